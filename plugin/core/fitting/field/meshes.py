"""Growing a triangulation: finer triangles for a curved surface, and a skirt around the outline."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...numerics.delaunay import Triangulation, as_rows
from ...progress import Progress

_FAN_STEP = math.radians(15)
_SHORTEST_EDGE = 1.0
_MOST_ROUNDS = 14


def refine(
    mesh: Triangulation,
    surface: Callable[[np.ndarray, np.ndarray], np.ndarray],
    tolerance: float,
    most_points: int,
    progress: Progress,
) -> tuple[Triangulation, np.ndarray, float]:
    """Halve edges until they follow a surface, worst first. It takes places and their triangles in `mesh`.

    Returns the finer mesh, the values at its points, and a bound on the gaps left at the edges' middles.
    """
    parents, holders = np.arange(len(mesh.triangles)), np.empty(len(mesh.points), dtype=int)
    holders[mesh.triangles] = parents[:, None]
    values = surface(mesh.places, holders)
    known, waiting = 0, np.empty(0, dtype=complex)
    for done in range(_MOST_ROUNDS + 1):
        progress(done / _MOST_ROUNDS)
        ends, numbers = mesh.edges
        holders = np.empty(len(ends), dtype=int)
        holders[numbers] = parents[:, None]
        middles = mesh.places[ends].mean(axis=1)
        # An edge between older points has been tried before, and matters only if it is still waiting.
        exact, untried = values[ends].mean(axis=1), (ends[:, 1] >= known) | np.isin(middles, waiting)
        exact[untried] = surface(middles[untried], holders[untried])
        gaps = abs(exact - values[ends].mean(axis=1))
        wanted = np.flatnonzero((gaps > tolerance) & (mesh.edge_lengths > _SHORTEST_EDGE))
        known, waiting = len(values), middles[wanted]
        wanted = wanted[np.argsort(-gaps[wanted])]
        # Half of the room that is left stays free for the edges that this round makes.
        while len(split := _with_longest_sides(mesh, wanted)) > max(most_points - len(values), 0) // 2:
            wanted = wanted[: len(wanted) // 2]
        if not len(split) or done == _MOST_ROUNDS:
            break
        dragged = split[~untried[split]]
        exact[dragged] = surface(middles[dragged], holders[dragged])
        new_points = np.full(len(ends), -1)
        new_points[split] = len(values) + np.arange(len(split))
        places, values = np.concatenate([mesh.places, middles[split]]), np.concatenate([values, exact[split]])
        triangles, parents = _bisect(places, mesh.triangles, new_points[numbers], parents)
        mesh = Triangulation(as_rows(places), triangles)
    return mesh, values, max(float(gaps.max()), tolerance)


def _with_longest_sides(mesh: Triangulation, edges: np.ndarray) -> np.ndarray:
    """A triangle that is cut at all must be cut at its longest side, or it would only get thinner (Rivara)."""
    numbers = mesh.edges[1]
    longest = numbers[np.arange(len(numbers)), mesh.edge_lengths[numbers].argmax(axis=1)]
    marked = np.zeros(len(mesh.edge_lengths), dtype=bool)
    while len(edges):
        marked[edges] = True
        edges = longest[marked[numbers].any(axis=1) & ~marked[longest]]
    return np.flatnonzero(marked)


def _bisect(
    places: np.ndarray, triangles: np.ndarray, middles: np.ndarray, parents: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Cut triangles at `middles`, the new point (or -1) opposite each corner. Longest edges go first."""
    while (is_cut := (middles >= 0).any(axis=1)).any():
        corners, marks = triangles[is_cut], middles[is_cut]
        lengths = abs(places[corners[:, [1, 2, 0]]] - places[corners[:, [2, 0, 1]]])
        turn = (np.where(marks >= 0, lengths, -1).argmax(axis=1)[:, None] + np.arange(3)) % 3
        apex, left, right = np.take_along_axis(corners, turn, axis=1).T
        middle, opposite_left, opposite_right = np.take_along_axis(marks, turn, axis=1).T
        none = np.full(len(apex), -1)
        triangles = np.vstack([triangles[~is_cut], np.c_[apex, left, middle], np.c_[apex, middle, right]])
        middles = np.vstack(
            [middles[~is_cut], np.c_[none, none, opposite_right], np.c_[none, opposite_left, none]]
        )
        parents = np.concatenate([parents[~is_cut], parents[is_cut], parents[is_cut]])
    return triangles, parents


def add_skirt(mesh: Triangulation, distances: Sequence[float]) -> tuple[Triangulation, np.ndarray]:
    """Surround a mesh with rings of points at these distances. Its own points and triangles stay first.

    Also returns, for every point, the point of `mesh` that it is or that it stands opposite.
    """
    anchors, directions = _rays(mesh)
    places, triangles, inner = [mesh.places], [mesh.triangles], anchors
    for distance in distances:
        outer = sum(map(len, places)) + np.arange(len(anchors))
        places.append(mesh.places[anchors] + distance * directions)
        next_inner, next_outer = np.roll(inner, -1), np.roll(outer, -1)
        triangles += [
            np.c_[inner, outer, next_outer],
            np.c_[inner, next_outer, next_inner][inner != next_inner],
        ]
        inner = outer
    origins = np.concatenate([np.arange(len(mesh.points)), np.tile(anchors, len(distances))])
    return Triangulation(as_rows(np.concatenate(places)), np.vstack(triangles)), origins


def _rays(mesh: Triangulation) -> tuple[np.ndarray, np.ndarray]:
    """Points of the outline and directions away from it: one for a slight corner, a fan for a sharp one."""
    ring = mesh.boundary
    sides = np.roll(mesh.places[ring], -1) - mesh.places[ring]
    turns = np.angle(sides / np.roll(sides, 1))
    ahead = np.angle(-1j * sides[-1]) + np.cumsum(turns)
    fans = [
        np.linspace(end - turn, end, math.ceil(turn / _FAN_STEP) + 1)
        if turn > _FAN_STEP
        else [end - turn / 2]
        for turn, end in zip(turns, ahead)
    ]
    # The outline may be a hair short of convex, and rays that converged would cross.
    angles = np.maximum.accumulate(np.concatenate(fans))
    angles = np.minimum(angles, angles[0] + 2 * math.pi)
    return np.repeat(ring, [len(fan) for fan in fans]), np.exp(1j * angles)
