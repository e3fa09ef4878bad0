"""Thinning close points, and finding blunders by comparing each point with its neighbours."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...numerics.delaunay import as_rows
from ...numerics.neighbours import Neighbours
from ...progress import Progress
from .options import FieldOptions, Status
from .trend import robust_residuals

FEWEST_NEIGHBOURS = 6
MOST_NEIGHBOURS = 32
# Among fewer points, none can be singled out as the wrong one.
FEWEST_TO_SCREEN = 4
# Metres. Points closer than this are always thinned.
_COINCIDENT = 0.01


@dataclass(frozen=True)
class Screening:
    status: np.ndarray
    twin: np.ndarray  # for a thinned point, the one kept in its place; otherwise -1
    deviation: np.ndarray  # from what the neighbours imply; NaN if not compared
    limit: np.ndarray  # the tolerance that applies at each point
    thinning: float  # no two used points are closer


def screen(
    source: np.ndarray, target: np.ndarray, status: np.ndarray, options: FieldOptions, progress: Progress
) -> Screening:
    """Mark some of the points that `status` has as used as thinned, or as blunders."""
    unknown = np.full(len(source), np.nan)
    result = Screening(
        status.copy(), np.full(len(source), -1), unknown.astype(complex), unknown, options.thinning
    )
    candidates = np.flatnonzero(status == Status.USED)
    _thin(result, source, candidates, options.thinning)
    if options.tolerance and (result.status == Status.USED).sum() >= FEWEST_TO_SCREEN:
        _reject_blunders(result, source, target, options, progress.part(0.1, 0.9))
    return _thin_to_count(result, source, options.most_points, progress.part(0.9, 1))


def _reject_blunders(
    result: Screening, source: np.ndarray, target: np.ndarray, options: FieldOptions, progress: Progress
) -> None:
    used = np.flatnonzero(result.status == Status.USED)
    candidates = np.flatnonzero(np.isin(result.status, (Status.USED, Status.THINNED)))
    residuals = np.full(len(source), np.nan, dtype=complex)
    residuals[candidates] = robust_residuals(source[candidates], target[candidates])
    wrong, result.deviation[used], result.limit[used] = _find_blunders(
        source[used], residuals[used], options, progress
    )
    result.status[used[wrong]] = Status.BLUNDER
    thinned, sound = np.flatnonzero(result.status == Status.THINNED), used[~wrong]
    if len(thinned):
        # These are judged too, and one that gave way to a blunder gets its turn.
        _, indices = Neighbours(as_rows(source[sound])).nearest(as_rows(source[thinned]), MOST_NEIGHBOURS)
        _, result.limit[thinned], result.deviation[thinned] = _compare(
            source, residuals, thinned, sound[indices], np.ones(indices.shape, dtype=bool), options
        )
        is_wrong = abs(result.deviation[thinned]) > result.limit[thinned]
        result.status[thinned[is_wrong]], result.twin[thinned[is_wrong]] = Status.BLUNDER, -1
        _thin(
            result,
            source,
            np.concatenate([np.unique(sound[indices[:, 0]]), thinned[~is_wrong]]),
            options.thinning,
        )


def _thin_to_count(result: Screening, source: np.ndarray, most: int, progress: Progress) -> Screening:
    """Raise the thinning distance until no more than `most` points are used. Sparse areas lose none."""
    sound = np.flatnonzero(result.status == Status.USED)
    while (result.status == Status.USED).sum() > most:
        progress(0.5)
        result = replace(result, thinning=float(f"{1.1 * max(result.thinning, _COINCIDENT):.2g}"))
        # Counting cells is quick, and passes over the distances that are plainly too short.
        if len(np.unique(_cells(source[sound], result.thinning))) <= (len(sound) + most) / 2:
            _thin(result, source, sound, result.thinning)
    return result


def _cells(places: np.ndarray, size: float) -> np.ndarray:
    return np.floor(places.real / size) + 1j * np.floor(places.imag / size)


def _thin(result: Screening, source: np.ndarray, points: np.ndarray, distance: float) -> None:
    """Go through these points in order, and keep each unless one that is already kept is too close."""
    result.status[points], result.twin[points] = Status.USED, -1
    distance = max(distance, _COINCIDENT)
    cells = _cells(source[points], distance)
    around = [complex(east, north) for east in (-1, 0, 1) for north in (-1, 0, 1)]
    order = np.argsort(cells)
    ordered, company = cells[order], np.empty(len(points), dtype=int)
    company[order] = sum(
        np.searchsorted(ordered, ordered + (east + 1j), "right")
        - np.searchsorted(ordered, ordered + (east - 1j))
        for east in (-1, 0, 1)
    )
    crowded = company > 1
    # Only kept points are filed by cell, so even a dense cluster costs a few comparisons for each point.
    kept: dict[complex, list[tuple[int, complex]]] = {}
    for point, place, cell in zip(*(each[crowded].tolist() for each in (points, source[points], cells))):
        near = (each for step in around for each in kept.get(cell + step, ()))
        twin = next((other for other, at in near if abs(at - place) < distance), None)
        if twin is None:
            kept.setdefault(cell, []).append((point, place))
        else:
            result.status[point], result.twin[point] = Status.THINNED, twin


def _compare(
    places: np.ndarray,
    residuals: np.ndarray,
    points: np.ndarray,
    neighbours: np.ndarray,
    trusted: np.ndarray,
    options: FieldOptions,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """From a row of neighbours for each point, nearest first: their weights, its tolerance and its deviation."""
    arms, around = places[neighbours] - places[points, None], residuals[neighbours]
    distances = np.sqrt(arms.real**2 + arms.imag**2)
    is_among_nearest = trusted.cumsum(axis=1, dtype=np.int8) <= FEWEST_NEIGHBOURS
    weights = (trusted & (is_among_nearest | (distances <= options.radius))) / np.maximum(
        distances, _COINCIDENT
    )
    weights /= np.maximum(weights.sum(axis=1, keepdims=True), np.finfo(float).tiny)
    # Distortion builds up with distance, so far neighbours may differ by more without anyone being wrong.
    limits = options.tolerance * np.sqrt(np.maximum((weights * distances).sum(axis=1) / options.radius, 1))
    deviations = residuals[points] - (weights * around).sum(axis=1)
    # At the network's edge all neighbours lie to one side, and a mere slope would condemn a sound point.
    over = np.flatnonzero(abs(deviations) > limits)
    over = over[np.count_nonzero(weights[over], axis=1) >= FEWEST_NEIGHBOURS]
    if len(over):
        sloped = residuals[points[over]] - _plane_at_origin(arms[over], around[over], weights[over])
        is_sound = abs(sloped) <= limits[over] / 2
        deviations[over[is_sound]] = sloped[is_sound]
    return weights, limits, deviations


def _plane_at_origin(arms: np.ndarray, values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The value at arm 0 of each row's weighted least-squares plane."""
    design = np.dstack(
        [np.ones(arms.shape), as_rows(arms / (weights * abs(arms)).sum(axis=1, keepdims=True))]
    )
    weighted = design.transpose(0, 2, 1) * weights[:, None]
    # Neighbours in a row say nothing of the slope across it, which the damping then takes as zero.
    return np.linalg.solve(weighted @ design + np.diag([0, 1e-3, 1e-3]), weighted @ values[..., None])[
        :, 0, 0
    ]


def _find_blunders(
    places: np.ndarray, residuals: np.ndarray, options: FieldOptions, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which points are blunders, and every point's deviation and tolerance among the rest."""
    rows, count = as_rows(places), len(places)
    indices = Neighbours(rows).nearest(rows, MOST_NEIGHBOURS + 1, progress.part(0, 0.8))[1][:, 1:]
    weights, limits, deviations = np.empty(indices.shape), np.empty(count), np.empty(count, dtype=complex)
    trusted, pardoned, stale = np.ones(count, dtype=bool), np.zeros(count, dtype=bool), np.arange(count)
    while True:
        for part in np.array_split(stale, len(stale) // 1024 + 1):
            progress(0.8)
            weights[part], limits[part], deviations[part] = _compare(
                places, residuals, part, indices[part], trusted[indices[part]], options
            )
        excess = abs(deviations) / limits
        worst = _worst_around(excess * trusted, indices, weights)[: trusted.sum() - FEWEST_TO_SCREEN + 1]
        changed = np.zeros(count, dtype=bool)
        if len(worst):
            changed[worst] = True
        else:
            # A good point next to a blunder can look the worse of the two, until that blunder is gone.
            changed = ~trusted & ~pardoned & (excess <= 1)
            pardoned |= changed
        if not changed.any():
            return ~trusted, deviations, limits
        trusted ^= changed
        stale = np.flatnonzero(changed[indices].any(axis=1))


def _worst_around(excess: np.ndarray, indices: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The points over their tolerance that lean on no worse one, worst first. They can all go in one round."""
    over = np.flatnonzero(excess > 1)
    rivals = np.where(weights[over] > 0, excess[indices[over]], 0).max(axis=1)
    worst = over[excess[over] >= rivals]
    return worst[np.argsort(-excess[worst])]
