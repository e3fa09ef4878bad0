"""Which triangle holds each node of a grid, found row by row and with no search."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...numerics.delaunay import Triangulation

# Metres. An edge is curved on the grid, and a piece this long strays from its chord by under half a metre.
_PIECE = 4000.0


def runs_of_nodes(
    mesh: Triangulation, to_cells: Callable[[np.ndarray], np.ndarray], columns: int, rows: int
) -> tuple[np.ndarray, np.ndarray]:
    """The first node of each run of nodes in one triangle, counted along the rows, and that triangle.

    `to_cells` turns places into column + i·row, keeping the sense of rotation. The mesh must cover the grid.
    """
    ends, numbers = mesh.edges
    # The triangles to the left and to the right of each edge, seen from its first end.
    beside = np.zeros((len(ends), 2), dtype=int)
    is_right = mesh.triangles[:, [1, 2, 0]] > mesh.triangles[:, [2, 0, 1]]
    beside[numbers, is_right.astype(int)] = np.arange(len(numbers))[:, None]

    counts = np.ceil(mesh.edge_lengths / _PIECE).astype(int)
    edge, piece = _spread(counts)
    corners, is_inner = to_cells(mesh.places), piece > 0
    first, last = mesh.places[ends[edge[is_inner]].T]
    start = corners[ends[edge, 0]]
    start[is_inner] = to_cells(first + (last - first) * piece[is_inner] / counts[edge[is_inner]])
    end = np.where(np.roll(is_inner, -1), np.roll(start, -1), corners[ends[edge, 1]])

    low, high = np.sort(np.ceil(np.nan_to_num([start.imag, end.imag])).clip(0, rows).astype(int), axis=0)
    crossing, step = _spread((high - low) * np.isfinite(start + end))
    row, start, along = low[crossing] + step, start[crossing], (end - start)[crossing]
    column = start.real + (row - start.imag) * along.real / along.imag
    entered = beside[edge[crossing], (along.imag > 0).astype(int)]
    order = np.argsort(row + 0.5 + column / (4 * abs(column).max()))
    return (row * columns + np.ceil(column).clip(0, columns).astype(int))[order], entered[order]


def _spread(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For `counts[i]` items of each i: the i of every item, and its number among them."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
