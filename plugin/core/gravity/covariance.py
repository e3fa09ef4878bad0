"""The covariance function of residual gravity."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.collocation import Covariance, Shape, distances
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from .neighbourhoods import neighbourhoods

_SHAPES = (Shape.EXPONENTIAL, Shape.MARKOV2, Shape.MARKOV3)
_NOISE_SHARES = (1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.2, 1.0)  # of the signal's variance
_NOISE_STEPS = (0.5, 1.0, 1.5, 2.2, 3.3)  # around the best of those
_CENTRES, _PARTNERS, _CHECKED = 600, 10_000, 1500
_LAG_RATIO, _FEWEST_PAIRS = 1.25, 20


@dataclass(frozen=True, eq=False)
class CovarianceFit:
    covariance: Covariance  # in mGal² and metres
    lags: np.ndarray  # metres, from zero
    empirical: np.ndarray  # mGal² at the lags


def fit_gravity_covariance(
    index: Neighbours, values: np.ndarray, noise: float | None = None, progress: Progress = SILENT
) -> CovarianceFit:
    """Fit each shape to the empirical covariances, and keep the shape and noise that cross-validate best.

    Unlike a fit by likelihood on a few compact blocks, this sees the whole area, hills and plains alike, and
    the long lags that decide how the residuals fade in a gap. `noise` fixes the stations' standard error.
    """
    lags, correlation = _correlations(index.points, values)
    total = max(float(np.mean(values**2)), 1e-12)
    candidates = []
    for shape in _SHAPES:
        share, length = _fit_shape(shape, lags, correlation)
        noises = [share * total * each for each in _NOISE_SHARES] if noise is None else [noise**2]
        candidates += [Covariance(shape, share * total, length, each) for each in noises]
    best = candidates[int(_mean_square_misses(index, values, candidates, progress.part(0, 0.8)).argmin())]
    if noise is None:
        finer = [replace(best, noise=best.noise * each) for each in _NOISE_STEPS]
        misses = _mean_square_misses(index, values, finer, progress.part(0.8, 1))
        best = finer[int(misses.argmin())]
        # Each miss holds its station's noise, so more noise than that is impossible, however well it smooths.
        best = replace(
            best, noise=min(best.noise, max(float(misses.min()), _NOISE_SHARES[0] * best.variance))
        )
    return CovarianceFit(best, np.r_[0, lags], total * np.r_[1, correlation])


def _mean_square_misses(
    index: Neighbours, values: np.ndarray, candidates: list[Covariance], progress: Progress
) -> np.ndarray:
    checked = sample(len(values), _CHECKED)
    misses = np.zeros(len(candidates))
    for near in neighbourhoods(index, index.points[checked], progress, own=checked):
        for number, each in enumerate(candidates):
            predicted = near.apply(near.collocation(each), values)
            misses[number] += np.sum((values[checked[near.rows]] - predicted) ** 2)
    return misses / len(checked)


def sample(count: int, most: int) -> np.ndarray:
    """Indices spread over all the stations, the same on every run."""
    return np.sort(np.random.default_rng(most).permutation(count)[:most])


def _correlations(points: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """In classes of distance that widen geometrically. The mean is not removed: it belongs to the signal."""
    centres, partners = sample(len(values), _CENTRES), sample(len(values), _PARTNERS)
    sums = np.zeros((4, 100))
    for some in np.array_split(centres, 10):
        apart = distances(points[some], points[partners]).ravel()
        own, other = values[some, None], values[partners]
        classes = (np.log(np.maximum(apart, 1.0)) / np.log(_LAG_RATIO)).astype(int)
        for total, each in zip(sums, (None, apart, own * other, (own**2 + other**2) / 2)):
            total += np.bincount(classes, None if each is None else each.ravel(), len(total))
    sums = sums[:, 1:]  # the first class holds each station paired with itself
    counts, lags, products, squares = sums[:, sums[0] >= min(_FEWEST_PAIRS, sums[0].max())]
    return lags / counts, products / np.maximum(squares, 1e-30)


def _fit_shape(shape: Shape, lags: np.ndarray, correlation: np.ndarray) -> tuple[float, float]:
    """The signal's share of the variance and its correlation length, from the lags before the function dies."""
    dead = np.flatnonzero(correlation < 0.15 * correlation.max())
    dead = dead[dead > correlation.argmax()]
    used = slice(max(dead[0] + 1, 3) if len(dead) else None)
    lengths = np.geomspace(lags[0], lags[-1], 200)
    models = shape.correlation(lags[used] / lengths[:, None])
    shares = np.clip(models @ correlation[used] / (models**2).sum(axis=1), 0.05, 1.0)
    best = ((shares[:, None] * models - correlation[used]) ** 2).sum(axis=1).argmin()
    return float(shares[best]), float(lengths[best])
