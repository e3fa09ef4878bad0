"""Geopotential numbers (m²/s²) and the heights made from them. Gravity is in m/s²."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..gravity.normal import GRS80_FIELD, MILLIGAL, WGS84_FIELD, helmert_1909

NormalGravity = Callable[[ArrayLike, ArrayLike], np.ndarray]

# In the order of the algorithms' choice.
NORMAL_FORMULAS: tuple[NormalGravity, ...] = (GRS80_FIELD.gravity, WGS84_FIELD.gravity, helmert_1909)

_HALF_PREY_GRADIENT = 0.0424 * MILLIGAL  # for each metre, in rock of 2670 kg/m³


class HeightKind(IntEnum):
    NORMAL = 0
    DYNAMIC = 1
    ORTHOMETRIC = 2
    GEOPOTENTIAL = 3


@dataclass(frozen=True)
class Benchmarks:
    latitude: np.ndarray
    gravity: np.ndarray  # at the marks
    normal_gravity: NormalGravity

    def geopotential(self, kind: HeightKind, heights: np.ndarray) -> np.ndarray:
        return heights * self._mean_gravity(kind, heights)

    def heights(self, kind: HeightKind, geopotential: np.ndarray) -> np.ndarray:
        heights = geopotential / self.gravity
        for _ in range(3):  # each round gains three digits
            heights = geopotential / self._mean_gravity(kind, heights)
        return heights

    def _mean_gravity(self, kind: HeightKind, heights: np.ndarray) -> np.ndarray | float:
        if kind is HeightKind.NORMAL:
            low, middle, high = (self.normal_gravity(self.latitude, share * heights) for share in (0, 0.5, 1))
            return (low + 4 * middle + high) / 6
        if kind is HeightKind.ORTHOMETRIC:
            return self.gravity + _HALF_PREY_GRADIENT * heights
        return self.normal_gravity(45.0, 0.0) if kind is HeightKind.DYNAMIC else 1.0


def gravity_in_si(values: np.ndarray) -> np.ndarray:
    """From mGal, Gal or m/s², which the size tells apart. NaN if it is no gravity on the Earth's surface."""
    gravity = values * np.select([values > 1e4, values > 100], [MILLIGAL, 0.01], 1.0)
    return np.where((gravity > 9.75) & (gravity < 9.84), gravity, np.nan)
