"""Least-squares collocation: values are a trend, a correlated signal and noise.

Points are rows of Cartesian coordinates in metres, on a plane or from `on_sphere`. A trend is a matrix with
one row for each point and one column for each unknown parameter.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, LimitError
from ..progress import SILENT, Progress
from ..text import tr
from .neighbours import compact_groups

MAX_POINTS = 4000  # time grows with the cube of the count, and memory with its square
EARTH_RADIUS = 6_371_000.0

_FIT_BLOCK, _FIT_BLOCKS = 300, 4
_NOISE_RATIOS = np.geomspace(1e-6, 1e3, 55)
_CHUNK_CELLS = 200_000


class Shape(Enum):
    """Correlation functions, from the roughest signal to the smoothest."""

    EXPONENTIAL = "exponential"
    MARKOV2 = "markov2"
    MARKOV3 = "markov3"

    def correlation(self, ratio: np.ndarray) -> np.ndarray:
        """Of the distance over the correlation length, at which every shape is one half."""
        if self is Shape.EXPONENTIAL:
            return np.exp2(-ratio)
        if self is Shape.MARKOV2:
            scaled = 1.678346990 * ratio
            return (1 + scaled) * np.exp(-scaled)
        scaled = 2.330256192 * ratio
        return (1 + scaled + scaled**2 / 3) * np.exp(-scaled)


@dataclass(frozen=True)
class Covariance:
    shape: Shape
    variance: float  # of the signal
    length: float  # metres at which the signal's covariance halves
    noise: float = 0.0  # variance of one observation's own error

    def __call__(self, distance: ArrayLike) -> np.ndarray:
        """The signal's covariance, without the noise."""
        return self.variance * self.shape.correlation(np.asarray(distance, dtype=float) / self.length)


def on_sphere(longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    """Points from degrees. Their distances are chords, for which every shape stays positive definite."""
    east, north = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    ring = np.cos(north)
    return EARTH_RADIUS * np.stack([ring * np.cos(east), ring * np.sin(east), np.sin(north)], axis=-1)


def distances(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """From every point of `first` (rows) to every point of `second` (columns)."""
    squares = np.zeros((len(first), len(second)))
    for axis in range(first.shape[1]):
        difference = np.subtract.outer(first[:, axis], second[:, axis])
        squares += np.square(difference, out=difference)
    return np.sqrt(squares, out=squares)


class Collocation:
    """The best linear prediction from these values. A trend's columns must be independent."""

    def __init__(
        self, points: np.ndarray, values: np.ndarray, covariance: Covariance, trend: np.ndarray | None = None
    ) -> None:
        count = len(points)
        if count > MAX_POINTS:
            raise LimitError(
                tr("Collocation takes at most {limit} points at once, and there are {count}.").format(
                    limit=MAX_POINTS, count=count
                )
            )
        self.points, self.covariance = points, covariance
        trend = np.zeros((count, 0)) if trend is None else trend
        matrix = covariance(distances(points, points))
        # The floor keeps coincident points and smooth shapes solvable.
        matrix[np.diag_indices(count)] += max(covariance.noise, 1e-9 * covariance.variance, 1e-30)
        # Working with the inverse Cholesky factor turns every quadratic form into a sum of squares.
        self._whiten = np.linalg.inv(np.linalg.cholesky(matrix))
        self._basis, triangle = _orthonormal(self._whiten @ trend)
        self._to_parameters = np.linalg.inv(triangle)
        white = self._whiten @ values
        self.parameters = self._to_parameters @ (self._basis.T @ white)
        self.parameter_covariance = self._to_parameters @ self._to_parameters.T
        self._weights = self._whiten.T @ (white - self._basis @ (self._basis.T @ white))

    def predict(
        self, points: np.ndarray, trend: np.ndarray | None = None, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        """Trend plus signal, and its standard error. A new observation would add its noise to that."""
        trend = np.zeros((len(points), 0)) if trend is None else trend
        values, variances = trend @ self.parameters, np.empty(len(points))
        size = max(_CHUNK_CELLS // len(self.points), 1)
        for start in range(0, len(points), size):
            progress(start / len(points))
            rows = slice(start, start + size)
            unexplained = trend[rows] @ self._to_parameters
            variances[rows] = self.covariance.variance
            if self.covariance.variance:
                cross = self.covariance(distances(points[rows], self.points))
                values[rows] += cross @ self._weights
                white = cross @ self._whiten.T
                variances[rows] -= np.einsum("ij,ij->i", white, white)
                unexplained -= white @ self._basis
            variances[rows] += np.einsum("ij,ij->i", unexplained, unexplained)
        return values, np.sqrt(np.maximum(variances, 0))

    def residual_operator(self) -> np.ndarray:
        """The matrix that takes values to residuals whose sum of squares is χ²."""
        return self._whiten - self._basis @ (self._basis.T @ self._whiten)

    def leave_one_out(self) -> tuple[np.ndarray, np.ndarray]:
        """Each value less its prediction from the others, and that miss's standard error, noise included.

        The trend is fitted again each time and the covariance is not. NaN where the others fix no trend.
        """
        free = self.residual_operator()
        precision = np.einsum("ij,ij->j", free, free)
        precision[precision < 1e-12 * np.einsum("ij,ij->j", self._whiten, self._whiten)] = np.nan
        return self._weights / precision, precision**-0.5


def fit_covariance(
    points: np.ndarray, values: np.ndarray, trend: np.ndarray, progress: Progress = SILENT
) -> Covariance:
    """The likeliest length, variance and noise of a second-order Markov signal, by restricted maximum likelihood.

    The lengths tried span the points' spacing and extent. Any number of points will do: a large set is
    judged by a few compact blocks of it, which cannot show a length much above their own size.
    """
    blocks = []
    for rows in _sample_blocks(points):
        # Contrasts are the combinations of the values that no trend can change.
        left, singular, _ = np.linalg.svd(np.c_[trend[rows], np.zeros(len(rows))])
        contrasts = left[:, np.count_nonzero(singular > 1e-10 * singular[0]) :]
        blocks.append((distances(points[rows], points[rows]), contrasts, contrasts.T @ values[rows]))
    freedom = sum(len(block[2]) for block in blocks)
    if freedom < 2:
        raise InputError(tr("There are too few points to estimate a covariance function."))

    shape, lengths = Shape.MARKOV2, _likely_lengths([block[0] for block in blocks]).tolist()
    fits = []
    for index, length in enumerate(lengths):
        progress(index / len(lengths))
        squares, log_determinant = np.zeros((2, len(_NOISE_RATIOS)))
        for apart, contrasts, observed in blocks:
            # One decomposition serves every ratio of noise to signal.
            eigenvalues, vectors = np.linalg.eigh(contrasts.T @ shape.correlation(apart / length) @ contrasts)
            spectrum = np.maximum(eigenvalues, 0) + _NOISE_RATIOS[:, None]
            squares += ((vectors.T @ observed) ** 2 / spectrum).sum(axis=1)
            log_determinant += np.log(spectrum).sum(axis=1)
        variances = np.maximum(squares / freedom, 1e-30)
        costs = freedom * np.log(variances) + log_determinant
        best = int(np.argmin(costs))
        variance = float(variances[best])
        fits.append((costs[best], Covariance(shape, variance, length, variance * float(_NOISE_RATIOS[best]))))
    return min(fits, key=lambda fit: fit[0])[1]


def empirical_covariance(
    points: np.ndarray, values: np.ndarray, bins: int = 12
) -> tuple[np.ndarray, np.ndarray]:
    """Mean distances and mean products of centred values, out to half the extent. The first is at zero."""
    every = math.ceil(len(points) / 1500)
    points, centred = points[::every], values[::every] - values.mean()
    pairs = np.triu_indices(len(points), 1)
    apart, products = distances(points, points)[pairs], np.outer(centred, centred)[pairs]
    index = (apart * 2 * bins / max(apart.max(initial=0), 1e-9)).astype(int)
    counts, lags, sums = (np.bincount(index, each, bins)[:bins] for each in (None, apart, products))
    used = counts > 0
    return np.r_[0, lags[used] / counts[used]], np.r_[np.mean(centred**2), sums[used] / counts[used]]


def _orthonormal(matrix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if not matrix.shape[1]:
        return matrix, np.zeros((0, 0))
    basis, triangle = np.linalg.qr(matrix)
    pivots = np.abs(np.diag(triangle))
    if len(pivots) < matrix.shape[1] or (pivots <= 1e-12 * np.linalg.norm(matrix, axis=0)).any():
        raise InputError(tr("The points are too few, or too nearly in line, to fix the trend."))
    return basis, triangle


def _sample_blocks(points: np.ndarray) -> list[np.ndarray]:
    blocks = compact_groups(points, _FIT_BLOCK)
    chosen = np.linspace(0, len(blocks) - 1, min(len(blocks), _FIT_BLOCKS))
    return [blocks[round(index)] for index in chosen]


def _likely_lengths(blocks: list[np.ndarray]) -> np.ndarray:
    extent = max(max(apart.max() for apart in blocks), 1.0)
    nearest = np.concatenate([np.where(apart > 0, apart, extent).min(axis=1) for apart in blocks])
    # Below the spacing, signal cannot be told from noise.
    return np.geomspace(0.7 * np.median(nearest), extent, 12)
