"""All the vertices of a batch of features as arrays, read from their WKB and written back into it.

Only coordinates are touched, so arcs, parts, rings and M values survive as they are.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsGeometry
from qgis.PyQt.QtCore import QByteArray

_POINT = 1
_CURVES = (2, 8)  # line string, circular string
_RING_LISTS = (3, 17)  # polygon, triangle
_OLD_Z_FLAG = 0x80000000

# QGIS writes WKB in the machine's own byte order.
_type_and_count = struct.Struct("=xII").unpack_from
_count = struct.Struct("=I").unpack_from


class Vertices:
    """`x`, `y` and `z` (NaN where there is none) for every vertex, and `owner`, the index of its feature."""

    def __init__(self, features: Sequence[QgsFeature]) -> None:
        self.features = features
        blobs = list(map(QgsGeometry.asWkb, map(QgsFeature.geometry, features)))
        self._ends = np.cumsum(list(map(len, blobs)))
        self._starts = np.concatenate([[0], self._ends[:-1]])
        self._content = bytearray().join(blobs)

        offsets, counts, kinds = self._runs()
        has_z = (kinds // 1000 % 2 == 1) | (kinds >= _OLD_Z_FLAG)
        has_m = (kinds >= 2000) & (kinds < _OLD_Z_FLAG)
        strides = 8 * (2 + has_z.astype(np.int64) + has_m)
        firsts = np.cumsum(counts) - counts
        self._at = np.repeat(offsets - firsts * strides, counts) + np.arange(counts.sum()) * np.repeat(
            strides, counts
        )
        self._has_z = np.repeat(has_z, counts)
        self.owner = np.repeat(np.searchsorted(self._ends, offsets - 1, side="right"), counts)

        # A float at every byte, because WKB aligns nothing.
        self._floats: np.ndarray = np.ndarray(
            max(len(self._content) - 7, 0), float, self._content, strides=(1,)
        )
        self.x, self.y = self._floats[self._at], self._floats[8:][self._at]
        self.z = np.full(self.x.shape, np.nan)
        self.z[self._has_z] = self._floats[16:][self._at[self._has_z]]

    def any_in_feature(self, marked: np.ndarray) -> np.ndarray:
        """For each feature, whether any of its vertices is marked."""
        result = np.zeros(len(self.features), dtype=bool)
        result[self.owner[marked]] = True
        return result

    def store(self, x: np.ndarray, y: np.ndarray, z: np.ndarray, skip: np.ndarray) -> None:
        """Give the features these coordinates, except for the features marked in `skip`."""
        self._floats[self._at], self._floats[8:][self._at] = x, y
        self._floats[16:][self._at[self._has_z]] = z[self._has_z]
        part = QByteArray(self._content).mid
        lengths = np.where(skip, 0, self._ends - self._starts)
        for feature, start, length in zip(self.features, self._starts.tolist(), lengths.tolist()):
            if length:
                geometry = QgsGeometry()
                geometry.fromWkb(part(start, length))
                feature.setGeometry(geometry)

    def _runs(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The offset, the number of vertices and the WKB type of each unbroken run of coordinates."""
        starts = self._starts[self._ends > self._starts]
        content = self._content
        integers: np.ndarray = np.ndarray(max(len(content) - 3, 0), np.uint32, content, strides=(1,))
        kinds = integers[starts + 1].astype(np.int64)
        if np.all(kinds % _OLD_Z_FLAG % 1000 == _POINT):
            return starts + 5, np.ones_like(starts), kinds

        # A collection's members follow its header directly, so one flat pass reads any nesting.
        runs: list[int] = []
        position, end = 0, len(content)
        while position < end:
            kind, count = _type_and_count(content, position)
            shape = kind % _OLD_Z_FLAG % 1000
            stride = 24 if kind >= _OLD_Z_FLAG else (16, 24, 24, 32)[kind // 1000]
            position += 9
            if shape in _RING_LISTS:
                for _ in range(count):
                    (length,) = _count(content, position)
                    runs += (position + 4, length, kind)
                    position += 4 + length * stride
            elif shape in _CURVES:
                runs += (position, count, kind)
                position += count * stride
            elif shape == _POINT:
                runs += (position - 4, 1, kind)
                position += stride - 4
        table = np.array(runs, dtype=np.int64).reshape(-1, 3)
        return table[:, 0], table[:, 1], table[:, 2]
