"""Reprojecting features in batches. Reading, PROJ and writing each work on a different batch at once."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import compress, islice
from typing import Any

import numpy as np
from qgis.core import QgsDistanceArea, QgsFeature, QgsFeatureSource, QgsWkbTypes

from ..core.progress import Progress
from ..core.systems.system import Kind, System
from ..core.systems.transfer import Issue, Moved, Transfer
from ..core.text import tr
from .features import iterate
from .fields import Columns
from .vertices import Vertices
from .writer import Writer

_BATCH_VERTICES = 100_000
_BATCH_FEATURES = 4000
_BATCHES_AHEAD = 2


def area_columns(geometry_type: Any) -> Columns:
    """The columns of the area check, in m². Only polygons have them."""
    is_polygon = QgsWkbTypes.geometryType(geometry_type) == QgsWkbTypes.GeometryType.PolygonGeometry
    return {"area_from": float, "area_to": float, "area_diff": float} if is_polygon else {}


class Reprojection:
    """Without a `rejected` writer, a feature that fails stays in the output with no geometry."""

    def __init__(
        self, transfer: Transfer, output: Writer, rejected: Writer | None = None, *, check_areas: bool = False
    ) -> None:
        self._transfer, self._output, self.rejected = transfer, output, rejected
        self.check_areas = check_areas
        self.counts: Counter[Issue] = Counter()
        self.moved = 0
        self.largest_area_change = (0.0, 0.0)  # m², and as a share of that feature's area

    def run(self, source: QgsFeatureSource, progress: Progress) -> None:
        total, done = max(source.featureCount(), 1), 0
        with ThreadPoolExecutor(_BATCHES_AHEAD) as computing, ThreadPoolExecutor(1) as writing:
            written: Future[None] | None = None
            for vertices, moved in self._ahead(source, computing):
                features = self._finish(vertices, moved)
                if written:
                    written.result()
                written = writing.submit(self._output.add, features)
                done += len(vertices.features)
                progress(done / total)
            if written:
                written.result()

    def warnings(self) -> list[str]:
        messages = []
        for issue in sorted(self.counts, key=lambda each: each.value):
            if not issue.is_fatal:
                template = tr("{count} feature(s): {reason}.")
            elif self.rejected:
                template = tr("{count} feature(s) went to the rejected features: {reason}.")
            else:
                template = tr("{count} feature(s) could not be transformed and have no geometry: {reason}.")
            messages.append(template.format(count=self.counts[issue], reason=self._transfer.explain(issue)))
        return messages

    def _ahead(
        self, source: QgsFeatureSource, computing: ThreadPoolExecutor
    ) -> Iterator[tuple[Vertices, Moved]]:
        waiting: deque[tuple[Vertices, Future[Moved]]] = deque()
        features, size = iterate(source), 16
        while True:
            if batch := list(islice(features, size)):
                vertices = Vertices(batch)
                waiting.append(
                    (vertices, computing.submit(self._transfer, vertices.x, vertices.y, vertices.z))
                )
                size = min(
                    max(len(batch) * _BATCH_VERTICES // (len(vertices.x) + 1), 1), 4 * size, _BATCH_FEATURES
                )
            if not waiting:
                return
            if not batch or len(waiting) > _BATCHES_AHEAD:
                oldest, future = waiting.popleft()
                yield oldest, future.result()

    def _finish(self, vertices: Vertices, moved: Moved) -> list[QgsFeature]:
        features, failed = list(vertices.features), np.zeros(len(vertices.features), dtype=bool)
        for issue, marked in moved.issues.items():
            affected = vertices.any_in_feature(marked) & ~failed
            if affected.any():
                self.counts[issue] += int(affected.sum())
                if issue.is_fatal:
                    failed |= affected
                    self._reject(list(compress(features, affected)), issue)
        self.moved += int((vertices.any_in_feature(np.isfinite(vertices.x)) & ~failed).sum())

        route = self._transfer.route
        before = _areas(features, route.source) if self.check_areas else None
        vertices.store(*moved.coordinates, skip=failed)
        if before is not None:
            self._add_areas(features, before, _areas(features, route.target))
        return list(compress(features, ~failed)) if self.rejected and failed.any() else features

    def _reject(self, features: list[QgsFeature], issue: Issue) -> None:
        if self.rejected:
            reasons = [self._transfer.explain(issue)] * len(features)
            self.rejected.add_columns([QgsFeature(each) for each in features], reasons)
        for feature in features:
            feature.clearGeometry()

    def _add_areas(
        self, features: list[QgsFeature], before: list[float | None], after: list[float | None]
    ) -> None:
        changes = [None if old is None or new is None else new - old for old, new in zip(before, after)]
        self._output.fill_columns(features, before, after, changes)
        for old, change in zip(before, changes):
            if old and change and abs(change) > abs(self.largest_area_change[0]):
                self.largest_area_change = (change, change / old)


def _areas(features: list[QgsFeature], system: System) -> list[float | None]:
    """Square metres: on the plane, or on the ellipsoid for a geographic system."""
    measure = QgsDistanceArea()
    if system.kind is Kind.GEOGRAPHIC:
        measure.setEllipsoid(system.ellipsoid.semi_major_axis, system.ellipsoid.semi_minor_axis)
    unit = system.metres_per_unit**2
    return [measure.measureArea(each.geometry()) * unit if each.hasGeometry() else None for each in features]
