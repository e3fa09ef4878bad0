"""Regular grids. As in a raster, rows run north to south and values hold at pixel centres."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .progress import SILENT, Progress

# In pixels. Rounding must not push a point off the grid, or add a column to it.
_SLACK = 1e-6


@dataclass(frozen=True)
class Lattice:
    """Where the pixels lie: the outer corner of the first one, their size and their count.

    In degrees, x is longitude and may run past 180°. Otherwise the units are those of a plane system.
    """

    west: float
    north: float
    step_x: float
    step_y: float
    columns: int
    rows: int
    in_degrees: bool = True

    @classmethod
    def filling(
        cls, bounds: tuple[float, float, float, float], step: float, *, in_degrees: bool = True
    ) -> Lattice:
        """Pixels that fill west, south, east, north exactly; a little under `step` if it does not divide them."""
        west, south, east, north = bounds
        columns, rows = (max(math.ceil(span / step - 1e-3), 1) for span in (east - west, north - south))
        return cls(west, north, (east - west) / columns, (north - south) / rows, columns, rows, in_degrees)

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The outer edges: west, south, east, north."""
        east, south = self.west + self.columns * self.step_x, self.north - self.rows * self.step_y
        return self.west, south, east, self.north

    @property
    def x(self) -> np.ndarray:
        """The columns' centres, west to east."""
        return self.west + (np.arange(self.columns) + 0.5) * self.step_x

    @property
    def y(self) -> np.ndarray:
        """The rows' centres, north to south."""
        return self.north - (np.arange(self.rows) + 0.5) * self.step_y

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        """The x and y of every pixel, each in the grid's shape."""
        x, y = np.meshgrid(self.x, self.y)
        return x, y

    def strip(self, first_row: int, rows: int) -> Lattice:
        """At most this many rows, from `first_row` on."""
        north, rows = self.north - first_row * self.step_y, min(rows, self.rows - first_row)
        return Lattice(self.west, north, self.step_x, self.step_y, self.columns, rows, self.in_degrees)

    def strips(self, pixels: int, progress: Progress = SILENT) -> Iterator[tuple[slice, Lattice, Progress]]:
        """Whole rows, about this many pixels at a time: their slice, their lattice and their share of the progress."""
        count = max(pixels // self.columns, 1)
        for first in range(0, self.rows, count):
            strip = self.strip(first, count)
            share = progress.part(first / self.rows, (first + strip.rows) / self.rows)
            share(0)
            yield slice(first, first + strip.rows), strip, share

    @property
    def circles_the_earth(self) -> bool:
        return self.in_degrees and abs(360 / self.step_x - self.columns) < 1e-3

    def locate(self, x: ArrayLike, y: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """Fractional rows and columns, whole at pixel centres. Both are NaN outside the edges."""
        with np.errstate(invalid="ignore"):
            column = (np.asarray(x, dtype=float) - self.west) / self.step_x
            if self.in_degrees:
                column = (column + _SLACK) % (360 / self.step_x) - _SLACK
        row = (self.north - np.asarray(y, dtype=float)) / self.step_y
        inside = (np.abs(row - self.rows / 2) <= self.rows / 2 + _SLACK) & (
            np.abs(column - self.columns / 2) <= self.columns / 2 + _SLACK
        )
        return np.where(inside, row - 0.5, np.nan), np.where(inside, column - 0.5, np.nan)


@dataclass(frozen=True, eq=False)
class Grid:
    """Values in the lattice's shape, with NaN where there is none."""

    lattice: Lattice
    values: np.ndarray

    def __post_init__(self) -> None:
        if self.values.shape != self.lattice.shape:
            raise ValueError(f"{self.values.shape} values on a lattice of {self.lattice.shape}")

    def sample(self, x: ArrayLike, y: ArrayLike, *, to_edges: bool = False) -> np.ndarray:
        """Bilinear values, as PROJ takes them. NaN beside a missing value and beyond the outer centres.

        With `to_edges`, the outer pixels keep their values up to the grid's edges.
        """
        lattice = self.lattice
        row, column = lattice.locate(x, y)
        wraps = lattice.circles_the_earth
        values = bilinear(self.values, row, column, wraps=wraps)
        if to_edges:
            return values
        beyond = (row < -_SLACK) | (row > lattice.rows - 1 + _SLACK)
        if not wraps:
            beyond |= (column < -_SLACK) | (column > lattice.columns - 1 + _SLACK)
        return np.where(beyond, np.nan, values)


def bilinear(values: np.ndarray, row: np.ndarray, column: np.ndarray, *, wraps: bool = False) -> np.ndarray:
    """Interpolate at fractional indices, which are held within the array. A NaN index gives NaN."""
    rows, columns = values.shape
    known = np.isfinite(row) & np.isfinite(column)
    row = np.clip(np.where(known, row, 0.0), 0, rows - 1)
    column = np.where(known, column, 0.0) if wraps else np.clip(np.where(known, column, 0.0), 0, columns - 1)
    top, left = np.floor(row + _SLACK).astype(int), np.floor(column + _SLACK).astype(int)
    down, across = row - top, column - left
    # A point on a row or column does not depend on the next one, which may be missing.
    bottom, right = top + (down > _SLACK), (left + (across > _SLACK)) % columns
    upper = values[top, left % columns] * (1 - across) + values[top, right] * across
    lower = values[bottom, left % columns] * (1 - across) + values[bottom, right] * across
    return np.where(known, upper * (1 - down) + lower * down, np.nan)
