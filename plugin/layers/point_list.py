"""A layer's vertices as the named points of a catalogue."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSource, QgsGeometry, QgsWkbTypes

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.systems.real_heights import is_real_height
from ..core.systems.system import Kind
from ..core.text import list_some, tr
from ..formats.points.writer import Point
from .features import batches, numbers, texts


class PointSource:
    """An empty field name means running numbers for names, Z for heights, and no codes."""

    def __init__(
        self, source: QgsFeatureSource, kind: Kind, name_field: str, height_field: str, code_field: str
    ) -> None:
        self._source, self._is_geocentric = source, kind is Kind.GEOCENTRIC
        self._name_field, self._height_field, self._code_field = name_field, height_field, code_field
        self._left_out: list[str] = []
        self._bad_heights: list[str] = []
        self._zero_heights = 0
        self.count = 0
        if self._is_geocentric and (height_field or not QgsWkbTypes.hasZ(source.wkbType())):
            raise InputError(tr("A geocentric layer must have Z, and no field of heights can replace it."))

    def read(self, progress: Progress) -> Iterator[Point]:
        for features in batches(self._source, progress):
            points = list(self._points(features))
            heights = np.array([point[3] for point in points])
            self._zero_heights += int((heights == 0).sum())
            usable = np.isfinite(heights) if self._is_geocentric else is_real_height(heights)
            for (name, x, y, z, code), is_usable in zip(points, usable):
                if not is_usable and not math.isnan(z):
                    self._bad_heights.append(name)
                yield name, x, y, z if is_usable else math.nan, code

    def _points(self, features: Sequence[QgsFeature]) -> Iterator[Point]:
        names, height_texts, codes = (
            texts(features, field) if field else [""] * len(features)
            for field in (self._name_field, self._height_field, self._code_field)
        )
        heights = numbers(features, self._height_field).tolist() if self._height_field else []
        for index, (feature, name, code) in enumerate(zip(features, names, codes)):
            vertices = list(_vertices(feature.geometry()))
            if not vertices or not all(math.isfinite(x + y) for x, y, _ in vertices):
                self._left_out.append(name or str(feature.id()))
                continue
            if height_texts[index] and math.isnan(heights[index]):
                self._bad_heights.append(name or str(self.count + 1))
            for position, (x, y, z) in enumerate(vertices, 1):
                self.count += 1
                label = f"{name}-{position}" if name and len(vertices) > 1 else name
                yield (
                    label if self._name_field else str(self.count),
                    x,
                    y,
                    heights[index] if heights else z,
                    code,
                )

    def warnings(self) -> list[str]:
        lists = {
            tr("Features with no coordinates are left out: {names}."): self._left_out,
            tr("Heights that are dummies or not numbers are left empty: {names}."): self._bad_heights,
        }
        warnings = [message.format(names=list_some(names)) for message, names in lists.items() if names]
        if self._zero_heights == self.count:
            warnings.append(tr("Every height is 0. If the true heights are in a field, choose it."))
        return warnings


def _vertices(geometry: QgsGeometry) -> Iterator[tuple[float, float, float]]:
    """Without the last vertex of each ring, which repeats its first."""
    if geometry.isEmpty():
        return
    is_polygon = geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry
    for part in geometry.constGet().coordinateSequence():
        for ring in part:
            for point in ring[:-1] if is_polygon else ring:
                yield point.x(), point.y(), point.z()
