"""Exact neighbour searches in any number of dimensions, in near-linear time."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from ..progress import SILENT, Progress

_LEAF_SIZE = 32
_QUERY_BLOCK = 128
_MOST_DISTANCES = 250_000  # in one matrix


def compact_groups(points: np.ndarray, size: int) -> list[np.ndarray]:
    """Split rows of coordinates into compact groups of at most `size`. Returns the indices of each group."""
    order, bounds = _arrange(points, size)
    return np.split(order, bounds[1:-1]) if len(points) else []


def _arrange(points: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """An order of the points, and the bounds of the groups in it. Each round halves every group's longest side."""
    order, bounds = np.arange(len(points)), np.array([0, len(points)])
    while (sizes := np.diff(bounds)).max() > size:
        ordered, group = points[order], np.repeat(np.arange(len(sizes)), sizes)
        lows = np.minimum.reduceat(ordered, bounds[:-1])
        spans = np.maximum.reduceat(ordered, bounds[:-1]) - lows
        cell = np.arange(len(sizes)), spans.argmax(axis=1)
        along = ordered[np.arange(len(order)), cell[1][group]] - lows[cell][group]
        order = order[np.argsort(group + along / (2 * spans[cell] + 1e-300)[group])]
        bounds = np.union1d(bounds, bounds[:-1] + sizes // 2)
    return order, bounds


class Neighbours:
    """An index of points, given as rows of finite Cartesian coordinates. So are the queries."""

    def __init__(self, points: ArrayLike) -> None:
        self.points = _rows(points)
        order, bounds = _arrange(self.points, _LEAF_SIZE)
        starts = bounds[:-1] if len(order) else bounds[:0]
        self._leaves = [order[start:end] for start, end in zip(starts.tolist(), bounds[1:].tolist())]
        self._sizes = np.diff(bounds)
        self._lows, self._highs = (
            extreme.reduceat(self.points[order], starts).T.copy() for extreme in (np.minimum, np.maximum)
        )

    def nearest(
        self, queries: ArrayLike, count: int, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        """Distances and indices of each query's `count` nearest points (all, if fewer), nearest first."""
        queries, count = _rows(queries), min(count, len(self.points))
        distances, indices = np.empty((len(queries), count)), np.empty((len(queries), count), dtype=int)
        if not count:
            return distances, indices
        for block, candidates, squares in self._blocks(queries, count, progress):
            rows = np.arange(len(block))[:, None]
            best = np.argpartition(squares, count - 1, axis=1)[:, :count]
            best = best[rows, np.argsort(squares[rows, best], axis=1)]
            distances[block], indices[block] = np.sqrt(squares[rows, best]), candidates[best]
        return distances, indices

    def nearest_others(
        self, queries: ArrayLike, count: int, own: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """As `nearest`, but each query passes over the point that `own` names for it."""
        distances, indices = self.nearest(queries, count + 1)
        # Among coincident points, a point need not be its own first neighbour.
        others = np.argsort(indices == own[:, None], axis=1, kind="stable")[:, :-1]
        return np.take_along_axis(distances, others, 1), np.take_along_axis(indices, others, 1)

    def _blocks(
        self, queries: np.ndarray, count: int, progress: Progress
    ) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Groups of queries, the points that could answer them, and the squared distances between the two."""
        # Many queries for each point share their candidates, so larger groups cost nothing.
        size = min(max(2 * len(queries) // len(self.points), _QUERY_BLOCK), 8 * _QUERY_BLOCK)
        pending, done = compact_groups(queries, size), 0
        while pending:
            block = pending.pop()
            places = queries[block]
            low, high = places.min(axis=0)[:, None], places.max(axis=0)[:, None]
            gaps = (np.maximum(np.maximum(self._lows - high, low - self._highs), 0) ** 2).sum(axis=0)
            reach = self._reach(places, gaps, count)
            leaves = np.flatnonzero(gaps <= reach * (1 + 1e-12))
            if len(block) > 1 and len(block) * self._sizes[leaves].sum() > _MOST_DISTANCES:
                pending += [block[half] for half in compact_groups(places, (len(block) + 1) // 2)]
                continue
            done += len(block)
            progress(done / len(queries))
            yield (block, *self._squares(places, leaves))

    def _reach(self, places: np.ndarray, gaps: np.ndarray, count: int) -> float:
        """A squared distance within which each of these places has `count` points."""
        enough = min(2 * count // _LEAF_SIZE + 16, len(gaps))
        leaves = np.argpartition(gaps, enough - 1)[:enough]
        # A group no wider than a leaf's worth of points, as pixels are, is bounded well enough by its centre.
        centre = places.mean(axis=0, keepdims=True)
        radius = math.sqrt(np.square(places - centre).sum(axis=1).max())
        from_centre = np.sqrt(np.sort(self._squares(centre, leaves)[1][0]))
        if radius < from_centre[: _LEAF_SIZE // 2][-1]:
            return float(from_centre[count - 1] + radius) ** 2 * (1 + 1e-9)
        _, squares = self._squares(places, leaves)
        return float(np.partition(squares, count - 1, axis=1)[:, count - 1].max())

    def _squares(self, places: np.ndarray, leaves: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        candidates = np.concatenate([self._leaves[each] for each in leaves])
        squares = np.zeros((len(places), len(candidates)))
        for own, other in zip(places.T, self.points[candidates].T.copy()):
            difference = own[:, None] - other
            squares += np.square(difference, out=difference)
        return candidates, squares


def _rows(points: ArrayLike) -> np.ndarray:
    rows = np.asarray(points, dtype=float)
    if rows.ndim != 2 or not np.isfinite(rows).all():
        raise ValueError("points must be rows of finite coordinates")
    return rows
