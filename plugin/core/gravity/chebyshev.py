"""Interpolation of band-limited functions from Chebyshev nodes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np


@dataclass(frozen=True)
class Window:
    """An interval with its nodes."""

    centre: float
    half: float
    count: int

    @classmethod
    def for_waves(cls, low: float, high: float, wavenumber: float) -> Window:
        """With enough nodes for waves up to this wavenumber, and for their slopes."""
        phase = wavenumber * (high - low) / 2
        return cls((low + high) / 2, (high - low) / 2, math.ceil(phase + 4 * phase ** (1 / 3)) + 3)

    @property
    def nodes(self) -> np.ndarray:
        # Symmetric to the last bit, so that windows on both sides of the equator share their circles.
        return self.centre + self.half * np.sin(
            np.arange(1 - self.count, self.count, 2) * np.pi / (2 * self.count)
        )

    @property
    def to_series(self) -> np.ndarray:
        """The matrix that turns values at the nodes into Chebyshev coefficients."""
        return _to_series(self.count)

    @property
    def slope(self) -> np.ndarray:
        """The matrix that turns Chebyshev coefficients into those of the derivative."""
        return _slope(self.count) / self.half

    def basis(self, places: np.ndarray) -> np.ndarray:
        """The Chebyshev polynomials, indexed [degree, place]."""
        x = (places - self.centre) / self.half
        rows = np.empty((self.count + 1, len(x)))
        rows[0], rows[1], last = 1, x, 1
        while last < self.count - 1:
            # T[k + j] = 2·T[k]·T[j] − T[k − j] doubles the rows in one step.
            new = rows[last + 1 : 2 * last + 1]
            np.multiply(rows[1 : len(new) + 1], 2 * rows[last], out=new)
            new -= rows[last - len(new) : last][::-1]
            last += len(new)
        return rows[: self.count]

    def weights(self, places: np.ndarray) -> np.ndarray:
        """The matrix that turns values at the nodes into values at these places."""
        return self.basis(places).T @ self.to_series


@lru_cache(maxsize=16)
def _to_series(count: int) -> np.ndarray:
    matrix = np.cos(np.outer(np.arange(count), np.arange(count - 0.5, 0, -1) * np.pi / count)) * (2 / count)
    matrix[0] /= 2
    return matrix


@lru_cache(maxsize=16)
def _slope(count: int) -> np.ndarray:
    row, column = np.indices((count, count))
    return np.where((column > row) & ((column - row) % 2 == 1), np.where(row, 2.0, 1.0) * column, 0.0)
