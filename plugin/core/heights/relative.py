"""The relative method: H₂ = H₁ + (h₂ − h₁) − (ζ₂ − ζ₁) from each of the nearest benchmarks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from ..text import tr
from .benchmarks import Benchmarks
from .fit import Options, find_blunders, root_mean_square
from .remarks import disagreement, name_blunders


@dataclass(frozen=True)
class Ties:
    """For each point, in metres. NaN, or an empty name, where it has no position."""

    correction: np.ndarray  # to add to ζ
    error: np.ndarray  # the standard error of the corrected ζ
    names: list[str]  # of the nearest benchmark
    distance: np.ndarray  # to it
    spread: np.ndarray  # between the heights that the single benchmarks give; NaN with only one


class RelativeLevelling:
    """The mean of the heights carried from `count` benchmarks, weighted by inverse square distance.

    The error is propagated from the benchmarks' own and from the assumed drift of the model with distance.
    It is scaled up if the benchmarks miss one another by more than that predicts.
    """

    def __init__(
        self, benchmarks: Benchmarks, count: int, options: Options, progress: Progress = SILENT
    ) -> None:
        self.warnings = list(benchmarks.warnings)
        blunders = find_blunders(benchmarks.points, benchmarks.offsets, options, progress)
        self.warnings += name_blunders(blunders, benchmarks.names)
        self._names = np.array(benchmarks.names, dtype=object)[~blunders]
        self._points, self._offsets = benchmarks.points[~blunders], benchmarks.offsets[~blunders]
        self._index, self._count = Neighbours(self._points), count
        self._covariance = replace(options.drift, noise=options.benchmark_error**2)
        self._scale = 1.0
        self.check_rms: float | None = None  # of each benchmark's height carried from the others
        if len(self._points) == 1:
            self.warnings.append(tr("There is only one benchmark, so an error in it cannot be noticed."))
        else:
            self._check_against_each_other()

    def __call__(self, points: np.ndarray) -> Ties:
        placed = np.isfinite(points).all(axis=1)
        columns, names = np.full((4, len(points)), np.nan), np.full(len(points), "", dtype=object)
        if placed.any():
            distances, nearest = self._index.nearest(points[placed], self._count)
            correction, variance = self._carry(distances, nearest)
            spread = np.ptp(self._offsets[nearest], axis=1) + (0.0 if nearest.shape[1] > 1 else np.nan)
            columns[:, placed] = correction, self._scale * np.sqrt(variance), distances[:, 0], spread
            names[placed] = self._names[nearest[:, 0]]
        return Ties(columns[0], columns[1], names.tolist(), columns[2], columns[3])

    def _carry(self, distances: np.ndarray, nearest: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        covariance, points = self._covariance, self._points[nearest]
        # A benchmark within a millimetre takes all the weight.
        weights = np.maximum(distances, 1e-3) ** -2.0
        weights /= weights.sum(axis=1, keepdims=True)
        variance = covariance.variance + np.sum(
            weights * (weights * covariance.noise - 2 * covariance(distances)), axis=1
        )
        for index in range(nearest.shape[1]):
            apart = np.linalg.norm(points - points[:, index, None], axis=2)
            variance += weights[:, index] * np.sum(weights * covariance(apart), axis=1)
        return np.sum(weights * self._offsets[nearest], axis=1), np.maximum(variance, 0)

    def _check_against_each_other(self) -> None:
        own = np.arange(len(self._points))
        carried, variance = self._carry(*self._index.nearest_others(self._points, self._count, own))
        misses = self._offsets - carried
        self.check_rms = root_mean_square(misses)
        self._scale = max(float(np.sqrt(np.mean(misses**2 / (variance + self._covariance.noise)))), 1.0)
        if self._scale > 2.5:
            self.warnings.append(disagreement(self.check_rms))
