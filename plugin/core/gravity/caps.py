"""Quadrature weights for the cells around a computation point, which lies at the middle cell's centre.

The rule is the midpoint rule with a corrected centre. The kernels are singular there, so the innermost cells
get whatever the plain sum misses of the exact integral of a constant, a slope or a bowl. For a wave that is
ten cells long, the error is under 0.2%.
Rows run north to south and columns west to east. Angles are radians, and areas are on the unit sphere.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import Lattice
from .kernels import Kernel
from .resampling import fade

CAP_CELLS = (3, 720)  # the range of a cap's radius, in the cells' longer side

_WINDOW_CELLS = 4.0
_SLOPE = np.array([1, -8, 0, 8, -1]) / 12  # a derivative from five values
_NODES, _NODE_WEIGHTS = np.polynomial.legendre.leggauss(80)


@dataclass(frozen=True)
class Stencil:
    """Cells of this width and height in longitude and latitude, centred on a point at this latitude."""

    latitude: float
    width: float
    height: float

    @classmethod
    def of(cls, lattice: Lattice, latitude: float) -> Stencil:
        """A lattice's cells, at a latitude in degrees."""
        return cls(math.radians(latitude), math.radians(lattice.step_x), math.radians(lattice.step_y))

    @property
    def cell(self) -> float:
        """The longer side of the middle cell."""
        return max(self.width * math.cos(self.latitude), self.height)

    def reach(self, radius: float) -> tuple[int, int]:
        """How many rows and columns on each side of the centre a cap touches."""
        radius += self.cell / 2
        across = math.asin(min(math.sin(radius) / math.cos(self.latitude), 1.0))
        return max(int(radius / self.height), 2), max(int(across / self.width), 2)

    def eastern_half(self, radius: float) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Each cell's distance, the cosine and sine of its azimuth, and its area, with none for the centre."""
        rows, columns = self.reach(radius)
        north = self.height * np.arange(rows, -rows - 1, -1)[:, None]
        east = self.width * np.arange(columns + 1)
        ring, turn = np.cos(self.latitude + north), np.sin(east / 2) ** 2
        haversine = np.sin(north / 2) ** 2 + math.cos(self.latitude) * ring * turn
        area = 2 * self.width * math.sin(self.height / 2) * ring * np.ones_like(east)
        haversine[rows, 0], area[rows, 0] = haversine[rows - 1, 0], 0.0
        sine = 2 * np.sqrt(haversine * (1 - haversine))
        northward = np.sin(north) + 2 * math.sin(self.latitude) * ring * turn
        return 2 * np.arcsin(np.sqrt(haversine)), northward / sine, ring * np.sin(east) / sine, area

    def inside(self, distance: np.ndarray, radius: float) -> np.ndarray:
        """The share of each cell that lies in the cap, so that the rim has no steps."""
        return np.clip((radius - distance) / self.cell + 0.5, 0.0, 1.0)

    def window(self, distance: np.ndarray) -> np.ndarray:
        """One near the centre, and so smooth that the midpoint rule errs only at the singularity."""
        return np.exp(-np.square(np.square(distance / (_WINDOW_CELLS * self.cell))))

    @property
    def window_radius(self) -> float:
        return 2 * _WINDOW_CELLS * self.cell

    def rings(self) -> tuple[np.ndarray, np.ndarray]:
        """Distances and areas that integrate a function of distance, times the window, exactly."""
        # Squaring the nodes crowds them at the centre, where the kernels have a logarithm.
        unit = (_NODES + 1) / 2
        distance = self.window_radius * unit**2
        area = 2 * np.pi * np.sin(distance) * self.window_radius * unit * _NODE_WEIGHTS
        return distance, area * self.window(distance)


def kernel_weights(kernel: Kernel, stencil: Stencil) -> np.ndarray:
    """For 1/4π times the integrals of the kernel, and of its derivative times cos α and times sin α."""
    cap = math.radians(kernel.cap)
    distance, north, east, area = stencil.eastern_half(cap)
    value, slope = kernel(distance)
    area *= stencil.inside(distance, cap)
    weights = np.array(
        [_mirror(value * area), _mirror(slope * north * area), _mirror(slope * east * area, sign=-1)]
    )

    distance, ring_area = stencil.rings()
    value, slope = kernel(distance)
    exact, exact_moment = value @ ring_area, (slope * distance) @ ring_area / 2
    distance, north, east, area = stencil.eastern_half(stencil.window_radius)
    value, slope = kernel(distance)
    area *= stencil.window(distance)
    moment = slope * distance * area
    row, column = (size // 2 for size in weights.shape[1:])
    weights[0, row, column] = exact - _mirror(value * area).sum()
    missed_north, missed_east = (exact_moment - _mirror(moment * each**2).sum() for each in (north, east))
    weights[1, row - 2 : row + 3, column] -= missed_north * _SLOPE / stencil.height
    weights[2, row, column - 2 : column + 3] += (
        missed_east * _SLOPE / (stencil.width * math.cos(stencil.latitude))
    )
    return weights / (4 * np.pi)


def gradient_weights(cap: float, stencil: Stencil) -> np.ndarray:
    """For 1/2π times the integral of (f − f₀)/l³, the upward derivative of a harmonic f. `cap` is in degrees."""
    radius = math.radians(cap)
    distance, _, _, area = stencil.eastern_half(radius)
    weights = _mirror(area * stencil.inside(distance, radius) / _chord(distance) ** 3)

    distance, ring_area = stencil.rings()
    exact = (distance**2 / _chord(distance) ** 3) @ ring_area / 2
    distance, north, east, area = stencil.eastern_half(stencil.window_radius)
    moment = area * stencil.window(distance) * distance**2 / _chord(distance) ** 3
    missed_north, missed_east = (exact - _mirror(moment * each**2).sum() for each in (north, east))
    row, column = (size // 2 for size in weights.shape)
    weights[[row - 1, row + 1], column] += missed_north / (2 * stencil.height**2)
    weights[row, [column - 1, column + 1]] += missed_east / (
        2 * (stencil.width * math.cos(stencil.latitude)) ** 2
    )
    weights[row, column] = -weights.sum()
    return weights[None] / (2 * np.pi)


def share_weights(cap: float, stencil: Stencil) -> np.ndarray:
    """For the mean over a cap of this many degrees."""
    radius = math.radians(cap)
    distance, _, _, area = stencil.eastern_half(radius)
    weights = _mirror(area * stencil.inside(distance, radius))
    row, column = (size // 2 for size in weights.shape)
    weights[row, column] = weights[row, column + 1]
    return weights[None] / weights.sum()


def ring_weights(inner: float, outer: float, stencil: Stencil) -> np.ndarray:
    """For the integrals of 1/l, cos α/l², sin α/l² and 1/l³ over a ring that fades in and out at these radii."""
    distance, north, east, area = stencil.eastern_half(outer)
    chord = _chord(distance)
    first = area * (fade(distance / outer) - fade(distance / inner)) / chord
    second = first / chord
    return np.array(
        [_mirror(first), _mirror(second * north), _mirror(second * east, -1), _mirror(second / chord)]
    )


def _mirror(eastern: np.ndarray, sign: int = 1) -> np.ndarray:
    return np.concatenate([sign * eastern[:, :0:-1], eastern], axis=1)


def _chord(distance: np.ndarray) -> np.ndarray:
    return 2 * np.sin(distance / 2)
