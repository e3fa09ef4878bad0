"""Residual terrain: the part of the relief that is too fine for the global model to hold."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..grid import Grid, Lattice
from ..progress import SILENT, Progress
from .areas import METRES_PER_DEGREE, covering
from .caps import ring_weights
from .convolution import convolve
from .normal import MEAN_RADIUS
from .resampling import fade, resample

TIER_CELLS = 8  # each tier serves out to this many of its own cells
WIDE_CELL = 1000.0  # metres; past eight such cells, differences in height are small beside the distance
NEAR_ZONE = 2.5 * TIER_CELLS * WIDE_CELL  # the most that the tiers of a finer DEM reach, with their halving

# Halving with these weights keeps the masses' centre and spread, so they act from afar as the fine cells do.
_HALVING = np.array([-3, -9, 29, 111, 111, 29, -9, -3]) / 256
_LARGEST_RADIUS = 400_000.0


@dataclass(frozen=True, eq=False)
class Tier:
    """The masses between the smooth reference surface and the ground, on one size of cell."""

    lattice: Lattice
    reference: np.ndarray  # metres
    thickness: np.ndarray  # ground less reference; zero where the DEM has no value
    roughness: np.ndarray | None = None  # the ground's variance within a cell, in m²

    @property
    def squares(self) -> np.ndarray:
        """The ground's squared height less the reference's, which sets a far column's upward pull."""
        squares = self.thickness * (self.thickness + 2 * self.reference)
        return squares if self.roughness is None else squares + self.roughness

    @property
    def cell(self) -> float:
        """The longer side of a cell, in metres."""
        ring = math.cos(math.radians(float(np.abs(self.lattice.y).min())))
        return METRES_PER_DEGREE * max(self.lattice.step_y, self.lattice.step_x * ring)


@dataclass(frozen=True, eq=False)
class Relief:
    """The residual masses: ever coarser tiers for the zone near a point, and ready sums for the zone beyond.

    `far` holds the integrals of the thickness times 1/l, cos α/l², sin α/l² and 1/l³, and of `Tier.squares`
    times 1/l³. A near DEM needs to reach only `NEAR_ZONE` past the points, and a wide one can be coarse.
    """

    dem: Grid
    tiers: tuple[Tier, ...]
    far: tuple[Grid, ...]

    @classmethod
    def between(
        cls, near: Grid, wide: Grid, reference: np.ndarray, radius: float, progress: Progress = SILENT
    ) -> Relief:
        """`reference` lies on the wide DEM. The masses fade out from half of `radius`, in metres, to all of it."""
        under_near = resample(reference, wide.lattice, near.lattice)
        tiers = [Tier(near.lattice, under_near, np.nan_to_num(near.values - under_near))]
        inner = TIER_CELLS * tiers[0].cell
        while inner < TIER_CELLS * WIDE_CELL:
            tiers.append(_coarser(tiers[-1]))
            inner *= 2
        tier = Tier(wide.lattice, reference, np.nan_to_num(wide.values - reference))
        while 2 * TIER_CELLS * tier.cell < 1.01 * inner:
            tier = _coarser(tier)
        lattice = covering(near.lattice.bounds, tier.lattice, margin=1)
        far, left = np.zeros((5, *lattice.shape)), 1.0
        while inner < radius:
            outer, part = min(4 * inner, radius), covering(lattice.bounds, tier.lattice, margin=2)
            sums = _ring_sums(tier, part, inner, outer, progress.part(1 - left, 1 - left / 8))
            far += resample(sums, part, lattice)
            tier, inner, left = _coarser(_coarser(tier)), outer, left / 8
        return cls(near, tuple(tiers), tuple(Grid(lattice, each) for each in far))

    @classmethod
    def above_degree(cls, near: Grid, wide: Grid, degree: int, progress: Progress = SILENT) -> Relief:
        return cls.between(near, wide, smooth_to_degree(wide, degree), terrain_radius(degree), progress)


def terrain_radius(degree: int) -> float:
    """Two of the model's shortest wavelengths. Farther out, the residual hills and valleys cancel."""
    return min(2 * 360 / degree * METRES_PER_DEGREE, _LARGEST_RADIUS)


def smooth_to_degree(dem: Grid, degree: int) -> np.ndarray:
    """The relief as a model of this degree sees it. The cut is softened over ±20% so that it rings less."""
    # Empty margins are left out, so that the surface does not depend on how much of them was read.
    rows, columns = (np.flatnonzero(np.isfinite(dem.values).any(axis=axis)) for axis in (1, 0))
    strip = dem.lattice.strip(rows[0], rows[-1] + 1 - rows[0])
    lattice = replace(
        strip, west=strip.west + columns[0] * strip.step_x, columns=columns[-1] + 1 - columns[0]
    )
    heights = fill_gaps(dem.values[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1])
    while max(lattice.step_x, lattice.step_y) < 360 / degree / 16 and min(lattice.shape) > 16:
        lattice, heights = _halved_lattice(lattice), _halve(heights)
    # Mirroring makes the field periodic with no step at its edges.
    mirrored = np.pad(heights, [(0, size) for size in heights.shape], mode="symmetric")
    ring = math.cos(math.radians(float(lattice.y.mean())))
    degrees = 360 * np.hypot(
        np.fft.fftfreq(mirrored.shape[0], lattice.step_y)[:, None],
        np.fft.rfftfreq(mirrored.shape[1], lattice.step_x * ring),
    )
    passed = np.fft.rfft2(mirrored) * fade(0.75 + (degrees / degree - 1) / 0.8)
    smooth = np.fft.irfft2(passed, mirrored.shape)[: lattice.rows, : lattice.columns]
    return resample(smooth.astype(dem.values.dtype), lattice, dem.lattice)


def fill_gaps(values: np.ndarray) -> np.ndarray:
    """Continue the known values smoothly into the NaNs, from ever coarser means. Zero if none is known."""
    known = np.isfinite(values)
    if known.all() or values.size == 1:
        return np.nan_to_num(values)
    rows, columns = values.shape
    sums, counts = (
        np.pad(each, [(0, rows % 2), (0, columns % 2)]).reshape((rows + 1) // 2, 2, -1, 2).sum(axis=(1, 3))
        for each in (np.nan_to_num(values), known)
    )
    coarse = fill_gaps(np.where(counts > 0, sums / np.maximum(counts, 1), np.nan).astype(values.dtype))
    cells = Lattice(0, 0, 1, 1, columns, rows, in_degrees=False)
    return np.where(known, values, resample(coarse, _halved_lattice(cells), cells))


def _ring_sums(tier: Tier, part: Lattice, inner: float, outer: float, progress: Progress) -> np.ndarray:
    weigh, lattice = partial(ring_weights, inner / MEAN_RADIUS, outer / MEAN_RADIUS), tier.lattice
    of_thickness = convolve(Grid(lattice, tier.thickness), weigh, part, progress.part(0, 0.7))
    of_squares = convolve(
        Grid(lattice, tier.squares), lambda each: weigh(each)[3:], part, progress.part(0.7, 1)
    )
    return (
        np.concatenate([of_thickness, of_squares])
        * MEAN_RADIUS ** np.array([1.0, 0, 0, -1, -1])[:, None, None]
    )


def _coarser(tier: Tier) -> Tier:
    smooth = Tier(_halved_lattice(tier.lattice), _halve(tier.reference), _halve(tier.thickness))
    return replace(smooth, roughness=_halve(tier.squares) - smooth.squares)


def _halved_lattice(lattice: Lattice) -> Lattice:
    columns, rows = (lattice.columns + 1) // 2, (lattice.rows + 1) // 2
    return replace(lattice, step_x=2 * lattice.step_x, step_y=2 * lattice.step_y, columns=columns, rows=rows)


def _halve(values: np.ndarray) -> np.ndarray:
    for _ in range(2):
        count = (len(values) + 1) // 2
        padded = np.pad(values, [(3, 4), (0, 0)], mode="edge")
        values = np.zeros((count, values.shape[1]), dtype=values.dtype)
        for at, weight in enumerate(_HALVING.astype(values.dtype)):
            values += weight * padded[at : at + 2 * count : 2]
        values = values.T
    return np.ascontiguousarray(values)
