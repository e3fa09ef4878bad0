"""How far a shift grid departs from the triangles that it was sampled from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.delaunay import Triangulation, cross
from .shift_grid import METRES_PER_SECOND, ShiftGrid, angles_of, places_of
from .surface import Surface

_RANDOM_PLACES = 20_000
_EDGE_PLACES = 100_000
_PLACES_PER_CELL = 8
# The largest difference is found by sampling, so the stated one leaves room: a share, and metres for rounding.
_ALLOWANCE = 1.1, 0.0002


@dataclass(frozen=True)
class GriddingError:
    """Metres in position, wherever the field gives a result."""

    rms: float
    largest: float
    worst_place: tuple[float, float]  # longitude and latitude in the source's datum, in degrees


def gridding_error(surface: Surface, grid: ShiftGrid) -> GriddingError:
    """A cell reproduces a plane, so the error peaks where the field has a crease: on edges and at points."""
    fit, (mesh, corrections) = surface.fit, surface.extended()
    first, second, third = mesh.places[mesh.triangles.T]
    areas, chance = abs(cross(second - first, third - first)), np.random.default_rng(0)
    chosen = chance.choice(len(areas), _RANDOM_PLACES, p=areas / areas.sum())
    samples = (
        (mesh.triangles[chosen], chance.dirichlet(np.ones(3), _RANDOM_PLACES)),
        (np.arange(len(mesh.points))[:, None], np.ones(1)),
        _along_creases(mesh, corrections, grid.nodes.step * METRES_PER_SECOND),
    )
    places, own = (
        np.concatenate([(weights * each[corners]).sum(axis=1) for corners, weights in samples])
        for each in (mesh.places, corrections)
    )
    angles = angles_of(fit.planes.source, places)
    misses = abs(places_of(fit.planes.target, angles + grid.sample(angles)) - fit.trend(places) - own)
    worst = complex(angles[misses.argmax()]) / 3600
    return GriddingError(
        float(np.sqrt(np.mean(misses[:_RANDOM_PLACES] ** 2))),
        float(misses.max() * _ALLOWANCE[0] + _ALLOWANCE[1]),
        (worst.real, worst.imag),
    )


def _along_creases(
    mesh: Triangulation, corrections: np.ndarray, cell: float
) -> tuple[np.ndarray, np.ndarray]:
    """The ends of edges and weights along them, for as many of the sharpest creases as there is time for."""
    places, slopes = mesh.places[mesh.triangles], mesh.slopes(corrections)
    sides = places[:, [2, 0, 1]] - places[:, [1, 2, 0]]
    twice_areas = cross(sides[:, 0], sides[:, 1])
    bends = np.linalg.norm(slopes[:, None] - slopes[mesh.adjacent], axis=2) * (mesh.adjacent >= 0)
    # A triangle thinner than a cell has too little room for its slope to tell in full.
    heights = abs(twice_areas[:, None] / sides)
    ends, numbers = mesh.edges
    sharpness = np.full(len(ends), np.inf)
    np.minimum.at(sharpness, numbers, bends * np.minimum(heights, cell / 4))

    order = np.argsort(-sharpness)
    counts = np.clip(_PLACES_PER_CELL * mesh.edge_lengths[order] / cell, 4, _EDGE_PLACES / 50).astype(int)
    taken = np.cumsum(counts) <= _EDGE_PLACES
    shares = np.concatenate([(np.arange(count) + 0.5) / count for count in counts[taken]])
    return ends[np.repeat(order[taken], counts[taken])], np.column_stack([1 - shares, shares])
