"""The two ends of line features, as arrays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

_HEADER = 9  # bytes of WKB: the byte order, the type and a count


def line_ends(features: Sequence[QgsFeature]) -> tuple[np.ndarray, np.ndarray]:
    """East, north and Z of the first and last vertex, indexed [end, axis, feature], and the vertex counts.

    Z is NaN if absent. Everything is NaN, and the count 0, unless the geometry is exactly one line.
    """
    geometries = list(map(QgsFeature.geometry, features))
    ends = _two_point_lines(geometries)
    if ends is not None:
        return ends, np.full(len(features), 2)
    ends, counts = np.full((2, 3, len(features)), np.nan), np.zeros(len(features), dtype=int)
    for index, geometry in enumerate(geometries):
        if geometry.type() == QgsWkbTypes.GeometryType.LineGeometry and geometry.constGet().partCount() == 1:
            counts[index] = count = geometry.constGet().nCoordinates()
            if count > 1:
                vertices = geometry.vertexAt(0), geometry.vertexAt(count - 1)
                ends[:, :, index] = [(each.x(), each.y(), each.z()) for each in vertices]
    return ends, counts


def _two_point_lines(geometries: list[QgsGeometry]) -> np.ndarray | None:
    """The usual case, read from one block of WKB, which is ten times faster. None in any other case."""
    if not geometries or any(map(QgsGeometry.isEmpty, geometries)):
        return None
    kind = QgsWkbTypes.singleType(geometries[0].wkbType())
    if QgsWkbTypes.flatType(kind) != QgsWkbTypes.Type.LineString:
        return None
    has_z, size = QgsWkbTypes.hasZ(kind), QgsWkbTypes.coordDimensions(kind)
    record = np.dtype([("order", "u1"), ("kind", "u4"), ("count", "u4"), ("vertices", "f8", (2, size))])
    content = QgsGeometry.collectGeometry(geometries).asWkb().data()
    if len(content) != _HEADER + len(geometries) * record.itemsize:
        return None
    lines = np.frombuffer(content, record, offset=_HEADER)
    if (lines["count"] != 2).any() or (lines["kind"] != int(kind)).any():
        return None
    ends, axes = np.full((2, 3, len(geometries)), np.nan), 3 if has_z else 2
    ends[:, :axes] = lines["vertices"].transpose(1, 2, 0)[:, :axes]
    return ends
