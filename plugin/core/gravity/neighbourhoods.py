"""Interpolation from the nearest stations alone, so that time grows only linearly with their number.

A station's weight fades to nothing before it drops out of a neighbourhood, so the surface has no steps.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.collocation import Covariance
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress

NEIGHBOURS = 20

_SEARCHED_AT_ONCE, _SOLVED_AT_ONCE = 50_000, 250


@dataclass(frozen=True, eq=False)
class Neighbourhoods:
    """One row for each place, and one column for each of its stations, nearest first. Lengths are metres."""

    rows: np.ndarray  # which of the places these are
    stations: np.ndarray
    distance: np.ndarray
    radius: np.ndarray  # a column: how far the first station that is left out lies
    offsets: np.ndarray  # from the place to each station

    @cached_property
    def apart(self) -> np.ndarray:
        """The distances between a neighbourhood's stations."""
        squares = self.offsets @ (-2 * self.offsets.swapaxes(1, 2))
        squares += self.distance[:, :, None] ** 2
        squares += self.distance[:, None, :] ** 2
        _diagonal(squares)[:] = 0
        return np.sqrt(np.abs(squares, out=squares), out=squares)

    def apply(self, weights: np.ndarray, values: np.ndarray) -> np.ndarray:
        return np.einsum("ij,ij->i", weights, values[self.stations])

    def collocation(self, covariance: Covariance) -> np.ndarray:
        """Weights for a signal of zero mean. They tend to zero far from the stations."""
        matrix, right = covariance(self.apart), covariance(self.distance)
        # Scaled to the signal's change across the neighbourhood, this spares all but the outermost stations.
        change = covariance.variance - covariance(self.radius)
        _diagonal(matrix)[:] += covariance.noise + 1e-9 * covariance.variance + change * self._handicap
        return np.linalg.solve(matrix, right[:, :, None])[:, :, 0]

    def multiquadric(self, flatness: float, smoothing: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """Weights for Hardy's basis √(d² + c²) with a constant, and a relative variance of the prediction.

        `flatness` is c and `smoothing` allows for noise; both are shares of the neighbourhood's radius.
        """
        count = self.stations.shape[1]
        matrix, right = np.ones((len(self.rows), count + 1, count + 1)), np.ones((len(self.rows), count + 1))
        matrix[:, :count, :count] = -np.sqrt((self.apart / self.radius[:, :, None]) ** 2 + flatness**2)
        matrix[:, count, count] = 0
        _diagonal(matrix)[:, :count] += smoothing + 1e-9 + self._handicap
        right[:, :count] = -np.sqrt((self.distance / self.radius) ** 2 + flatness**2)
        solution = np.linalg.solve(matrix, right[:, :, None])[:, :, 0]
        variance = smoothing - flatness - np.einsum("ij,ij->i", solution, right)
        return solution[:, :count], variance * self.radius[:, 0]

    def inverse_distance(self) -> np.ndarray:
        """Weights by the inverse square, which fall to zero at the neighbourhood's rim."""
        weights = (1 / np.maximum(self.distance, 1e-3) - 1 / self.radius) ** 2
        return weights / weights.sum(axis=1, keepdims=True)

    @property
    def _handicap(self) -> np.ndarray:
        """Added noise, which is negligible out to half the radius and unbounded at the rim."""
        ratio = self.distance / self.radius
        return 0.01 * ratio**12 / (1 - ratio)


def neighbourhoods(
    index: Neighbours,
    places: np.ndarray,
    progress: Progress = SILENT,
    *,
    own: np.ndarray | None = None,
    within: float = np.inf,
) -> Iterator[Neighbourhoods]:
    """In batches, for the places that have a station `within` so many metres.

    For cross-validation, `own` names the station to leave out at each place.
    """
    for first in range(0, len(places), _SEARCHED_AT_ONCE):
        rows = np.arange(first, min(first + _SEARCHED_AT_ONCE, len(places)))
        progress(first / len(places))
        if own is None:
            distance, stations = index.nearest(places[rows], NEIGHBOURS + 1)
        else:
            distance, stations = index.nearest_others(places[rows], NEIGHBOURS + 1, own[rows])
        near = np.flatnonzero(distance[:, 0] < within)
        for start in range(0, len(near), _SOLVED_AT_ONCE):
            some = near[start : start + _SOLVED_AT_ONCE]
            progress(rows[some[0]] / len(places))
            used = stations[some, :-1]
            offsets = index.points[used] - places[rows[some], None]
            # The margin keeps the stations that tie for the last place just inside the rim.
            radius = distance[some, -1:] * (1 + 1e-6) + 0.01
            yield Neighbourhoods(rows[some], used, distance[some, :-1], radius, offsets)


def _diagonal(matrices: np.ndarray) -> np.ndarray:
    """A view that can be written to."""
    return np.einsum("ijj->ij", matrices)
