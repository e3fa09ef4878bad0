"""The two ends of line features, as arrays."""

from __future__ import annotations

import struct
import sys
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

_NATIVE_ORDER = int(sys.byteorder == "little")  # as WKB marks it


def line_ends(features: Sequence[QgsFeature]) -> tuple[np.ndarray, np.ndarray]:
    """East, north and Z of the first and last vertex, indexed [end, axis, feature], and the vertex counts.

    Z is NaN if absent. Everything is NaN, and the count 0, unless the geometry is exactly one line.
    """
    ends = _two_point_lines(features)
    if ends is not None:
        return ends, np.full(len(features), 2)
    ends, counts = np.full((2, 3, len(features)), np.nan), np.zeros(len(features), dtype=int)
    for index, geometry in enumerate(map(QgsFeature.geometry, features)):
        if geometry.type() == QgsWkbTypes.GeometryType.LineGeometry and geometry.constGet().partCount() == 1:
            counts[index] = count = geometry.constGet().nCoordinates()
            if count > 1:
                vertices = geometry.vertexAt(0), geometry.vertexAt(count - 1)
                ends[:, :, index] = [(each.x(), each.y(), each.z()) for each in vertices]
    return ends, counts


def _two_point_lines(features: Sequence[QgsFeature]) -> np.ndarray | None:
    """The usual case, read from one block of WKB, which is several times faster. None in any other case."""
    kind = features[0].geometry().wkbType() if features else QgsWkbTypes.Type.Unknown
    single = QgsWkbTypes.singleType(kind)
    if QgsWkbTypes.flatType(single) != QgsWkbTypes.Type.LineString:
        return None
    header = struct.pack("=BII", _NATIVE_ORDER, int(single), 2)
    if kind != single:
        header = struct.pack("=BII", _NATIVE_ORDER, int(kind), 1) + header
    record = np.dtype(
        [("header", "u1", len(header)), ("vertices", "f8", (2, QgsWkbTypes.coordDimensions(kind)))]
    )
    content = b"".join(map(QgsGeometry.asWkb, map(QgsFeature.geometry, features)))
    if len(content) != len(features) * record.itemsize:
        return None
    # The first shape of another kind or size would start at a record, and show in its header.
    lines = np.frombuffer(content, record)
    if (lines["header"] != np.frombuffer(header, "u1")).any():
        return None
    ends, axes = np.full((2, 3, len(features)), np.nan), 3 if QgsWkbTypes.hasZ(kind) else 2
    ends[:, :axes] = lines["vertices"].transpose(1, 2, 0)[:, :axes]
    return ends
