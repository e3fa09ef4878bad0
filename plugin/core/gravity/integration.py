"""Stokes's, Hotine's and Vening Meinesz's integrals over a cap, and Molodensky's first correction.

Gravity is in mGal, as cell means on a longitude and latitude grid, and counts as zero beyond it. Results are
ζ in metres and ξ, η in arc seconds. The Earth is a sphere of the local mean radius, which errs by 0.3%.
"""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..curvature import mean_radius
from ..ellipsoid import GRS80
from ..errors import InputError
from ..grid import Grid, Lattice
from ..progress import SILENT, Progress
from ..systems.areas import contains
from ..text import tr
from .areas import box_around, clipped, covering, widened
from .caps import CAP_CELLS, Stencil, gradient_weights, kernel_weights, share_weights
from .convolution import block_of, convolve
from .kernels import Kernel
from .normal import ARC_SECOND, GRS80_FIELD, MEAN_RADIUS, MILLIGAL
from .resampling import centre_values, cubic_weights, resample

_GRADIENT_CAP = 0.5  # degrees; the kernel of Molodensky's correction falls with the cube of distance


def integrate_grid(gravity: Grid, kernel: Kernel, target: Lattice, progress: Progress = SILENT) -> np.ndarray:
    """ζ, ξ and η at the target's pixel centres, by a 1D FFT along each parallel."""
    _check_cells(gravity.lattice, kernel)
    part = _cells_around(gravity.lattice, target, kernel.cap)
    values = centre_values(np.nan_to_num(gravity.values))
    sums = convolve(Grid(gravity.lattice, values), partial(kernel_weights, kernel), part, progress)
    return resample(sums * _units(part.y)[:, :, None], part, target)


def integrate_points(
    gravity: Grid, kernel: Kernel, longitude: np.ndarray, latitude: np.ndarray, progress: Progress = SILENT
) -> np.ndarray:
    """ζ, ξ and η by direct summation.

    The cells are centred anew on each point, since one off its cell's centre would feel the steps between cells.
    """
    lattice = gravity.lattice
    _check_cells(lattice, kernel)
    values = centre_values(np.nan_to_num(gravity.values))
    sums = np.zeros((3, len(latitude)))
    rows, columns = (
        (lattice.north - latitude) / lattice.step_y - 0.5,
        (longitude - lattice.west) / lattice.step_x - 0.5,
    )
    felt = contains(widened(lattice.bounds, 2 * kernel.cap), longitude, latitude)
    for index in np.flatnonzero(felt):
        progress(index / len(latitude))
        weights = kernel_weights(kernel, Stencil.of(lattice, latitude[index]))
        cells = _recentred(values, rows[index], columns[index], *weights.shape[1:])
        sums[:, index] = np.tensordot(weights, cells)
    return sums * _units(latitude)


def cap_share_at(
    support: Grid, cap: float, longitude: np.ndarray, latitude: np.ndarray, progress: Progress = SILENT
) -> np.ndarray:
    """As `cap_share`, at points."""
    cells = covering(
        clipped(box_around(longitude, latitude), widened(support.lattice.bounds, 2 * cap)), support.lattice, 1
    )
    return np.nan_to_num(Grid(cells, cap_share(support, cap, cells, progress)).sample(longitude, latitude))


def cap_share(support: Grid, cap: float, target: Lattice, progress: Progress = SILENT) -> np.ndarray:
    """The share of each target pixel's cap that has data, from each cell's share."""
    part = _cells_around(support.lattice, target, cap)
    known = Grid(support.lattice, np.nan_to_num(support.values))
    shares = convolve(known, partial(share_weights, cap), part, progress)[0]
    return np.clip(resample(shares, part, target), 0.0, 1.0)


def molodensky_term(gravity: Grid, heights: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """G₁ = 1/2π ∬ (h − h₀)·Δg / l³, in mGal, which is added to the gravity before it is integrated."""
    lattice, values = gravity.lattice, np.nan_to_num(gravity.values)
    weigh = partial(gradient_weights, max(_GRADIENT_CAP, 10 * max(lattice.step_x, lattice.step_y)))
    of_product = convolve(Grid(lattice, heights * values), weigh, lattice, progress.part(0, 0.5))[0]
    of_gravity = convolve(Grid(lattice, values), weigh, lattice, progress.part(0.5, 1))[0]
    return (of_product - heights * of_gravity) / MEAN_RADIUS


def slope_term(gravity: Grid, heights: np.ndarray) -> np.ndarray:
    """−Δg/γ·tan β, the rest of Molodensky's first correction to ξ and η. Its ζ is zero."""
    lattice = gravity.lattice
    southward, eastward = np.gradient(heights, math.radians(lattice.step_y), math.radians(lattice.step_x))
    slopes = np.array([0 * heights, -southward, eastward / np.cos(np.radians(lattice.y))[:, None]])
    return -np.nan_to_num(gravity.values) * slopes / MEAN_RADIUS * _units(lattice.y)[:, :, None]


def _units(latitude: np.ndarray) -> np.ndarray:
    """From sums in mGal on the unit sphere to metres and arc seconds."""
    angle = MILLIGAL / GRS80_FIELD.gravity(latitude)
    return np.array([mean_radius(GRS80, latitude) * angle, angle / ARC_SECOND, angle / ARC_SECOND])


def _check_cells(lattice: Lattice, kernel: Kernel) -> None:
    cell = math.degrees(Stencil.of(lattice, float(np.abs(lattice.y).min())).cell)
    fewest, most = CAP_CELLS
    if not fewest <= round(kernel.cap / cell, 6) <= most:
        raise InputError(
            tr(
                "A cap of {cap:g}° does not suit cells of {cell:.3g}′. Its radius must span {fewest} to {most} cells."
            ).format(cap=kernel.cap, cell=60 * cell, fewest=fewest, most=most)
        )


def _cells_around(lattice: Lattice, target: Lattice, cap: float) -> Lattice:
    """The cells that the target is interpolated from. They go on past the lattice until the sums are zero."""
    felt = widened(lattice.bounds, cap + 4 * max(lattice.step_x, lattice.step_y))
    return covering(clipped(target.bounds, felt), lattice, margin=2)


def _recentred(values: np.ndarray, row: float, column: float, rows: int, columns: int) -> np.ndarray:
    top, left = math.floor(row), math.floor(column)
    block = block_of(values, top - rows // 2 - 1, left - columns // 2 - 1, rows + 3, columns + 3)
    block = sum(weight * block[at : at + rows] for at, weight in enumerate(cubic_weights(row - top)))
    return sum(weight * block[:, at : at + columns] for at, weight in enumerate(cubic_weights(column - left)))
