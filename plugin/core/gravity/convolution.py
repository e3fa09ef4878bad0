"""Convolution on the sphere, by a 1D FFT along each parallel."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..grid import Grid, Lattice
from ..progress import Progress
from .caps import Stencil


def convolve(
    grid: Grid, weigh: Callable[[Stencil], np.ndarray], part: Lattice, progress: Progress
) -> np.ndarray:
    """Sums by each set of weights, at the cells of `part`, which lines up with the grid and may reach past it.

    Along a parallel the weights only shift, so the FFT makes no approximation.
    """
    lattice = grid.lattice
    count, rows, columns = weigh(Stencil.of(lattice, float(np.abs(part.y).max()))).shape
    halo_rows, halo_columns = rows // 2 + 1, columns // 2
    top = round((lattice.north - part.north) / lattice.step_y) - halo_rows
    left = round((part.west - lattice.west) / lattice.step_x) - halo_columns
    length = _fast_length(part.columns + 2 * halo_columns)
    spectra = np.fft.rfft(block_of(grid.values, top, left, part.rows + 2 * halo_rows, length))
    sums = np.empty((count, *part.shape))
    for row, latitude in enumerate(part.y):
        progress(row / part.rows)
        weights = weigh(Stencil.of(lattice, latitude))
        first, shift = row + halo_rows - weights.shape[1] // 2, halo_columns + weights.shape[2] // 2
        own = np.fft.rfft(weights[:, :, ::-1], length)
        total = np.einsum("kij,ij->kj", own, spectra[first : first + weights.shape[1]])
        sums[:, row] = np.fft.irfft(total, length)[:, shift : shift + part.columns]
    return sums


def _fast_length(least: int) -> int:
    return min(factor << max(math.ceil(math.log2(least / factor)), 0) for factor in (1, 3, 5, 9, 15, 25, 27))


def block_of(values: np.ndarray, top: int, left: int, rows: int, columns: int) -> np.ndarray:
    """A block of the array, with zeros where it reaches past the edges."""
    block = np.zeros((rows, columns))
    inner = values[max(top, 0) : max(top + rows, 0), max(left, 0) : max(left + columns, 0)]
    down, across = max(-top, 0), max(-left, 0)
    block[down : down + inner.shape[0], across : across + inner.shape[1]] = inner
    return block
