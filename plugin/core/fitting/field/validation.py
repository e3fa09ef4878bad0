"""Predicting points that took no part, and the statistics of the differences."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...numerics.delaunay import Triangulation, as_rows, cross, triangulate
from ...numerics.neighbours import Neighbours
from .screening import FEWEST_NEIGHBOURS

# Up to this many neighbours, trying every triple is faster than triangulating them.
_MOST_FOR_TRIPLES = 16
_CHUNK = 200_000


@dataclass(frozen=True)
class Assessment:
    """Each pair is east and north, in metres."""

    count: int
    minimum: np.ndarray
    maximum: np.ndarray
    mean: np.ndarray
    rms: np.ndarray

    @property
    def position(self) -> float:
        return float(np.hypot(*self.rms))


def assess(residuals: np.ndarray) -> Assessment:
    """From rows of east and north."""
    rms = np.sqrt(np.mean(residuals**2, axis=0))
    return Assessment(
        len(residuals), residuals.min(axis=0), residuals.max(axis=0), residuals.mean(axis=0), rms
    )


def triangles_without_each(mesh: Triangulation) -> tuple[np.ndarray, np.ndarray]:
    """The corners of the triangle that would hold each point were it left out, and their weights.

    The weights are NaN for a point that would fall outside. Leaving a point out changes only the triangles
    among its neighbours, so nothing is triangulated again.
    """
    neighbours, starts, degrees = mesh.neighbours
    degrees = np.where(np.isin(np.arange(len(degrees)), mesh.boundary), 0, degrees)
    corners, weights = np.zeros((len(degrees), 3), dtype=int), np.full((len(degrees), 3), np.nan)
    for degree in np.unique(degrees[(degrees >= 3) & (degrees <= _MOST_FOR_TRIPLES)]):
        triples = np.array(list(combinations(range(degree), 3)))
        alike = np.flatnonzero(degrees == degree)
        for points in np.array_split(alike, len(alike) * len(triples) // _CHUNK + 1):
            options = neighbours[starts[points, None, None] + triples]
            corners[points], weights[points] = _delaunay_choice(mesh.places, points, options)
    for point in np.flatnonzero(degrees > _MOST_FOR_TRIPLES):
        ring = neighbours[starts[point] : starts[point] + degrees[point]]
        hole = triangulate(mesh.points[ring])
        (found,), (weights[point],) = hole.locate(mesh.points[[point]])
        corners[point] = ring[hole.triangles[found]]
    return corners, weights


def _delaunay_choice(
    places: np.ndarray, points: np.ndarray, options: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Of all triangles around a point, Delaunay's has the least weighted mean of squared distances to it."""
    offsets = places[options] - places[points, None, None]
    areas = cross(offsets[..., [1, 2, 0]], offsets[..., [2, 0, 1]])
    with np.errstate(divide="ignore", invalid="ignore"):
        weights = areas / areas.sum(axis=-1, keepdims=True)
        holds = np.isfinite(weights).all(axis=-1) & (weights.min(axis=-1) > -1e-9)
        spread = np.where(holds, (weights * abs(offsets) ** 2).sum(axis=-1), np.inf)
    best = np.arange(len(points)), spread.argmin(axis=1)
    return options[best], np.where(holds[best][:, None], weights[best], np.nan)


def nearest_weights(
    mesh: Triangulation, places: np.ndarray, *, skip: int = 0
) -> tuple[np.ndarray, np.ndarray]:
    """For places that no triangle holds: the nearest points after the first `skip`, and their weights."""
    distances, indices = Neighbours(mesh.points).nearest(as_rows(places), FEWEST_NEIGHBOURS + skip)
    weights = 1 / distances[:, skip:] ** 2
    return indices[:, skip:], weights / weights.sum(axis=1, keepdims=True)


def edge_residuals(
    mesh: Triangulation, corrections: np.ndarray, points: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Leave-one-out for points on the outline, from their neighbours and a trend fitted without them.

    Returns the residuals, and the weighted mean squared distances to those neighbours.
    """
    indices, weights = nearest_weights(mesh, mesh.places[points], skip=1)
    offsets = mesh.places - mesh.places.mean()
    own, size = offsets[points], np.vdot(offsets, offsets).real
    redundancy = 1 - 1 / len(offsets) - abs(own) ** 2 / size
    # How far the trend turns and stretches once this point no longer holds it.
    release = own.conj() / size * corrections[points] / np.maximum(redundancy, 1e-12)
    arms = offsets[indices] - own[:, None]
    values = corrections[indices] + release[:, None] * arms
    return corrections[points] - (weights * values).sum(axis=1), (weights * abs(arms) ** 2).sum(axis=1)
