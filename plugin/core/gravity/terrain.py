"""The effect of the residual terrain on gravity, ζ and the deflections, at points on the ground.

The nearest cells are exact prisms. Out to 8 km or more they are vertical lines, on tiers that grow coarser with
distance and blend into one another, and beyond that a surface layer. The Earth's curvature is allowed for.
A plate is matched to 0.2%, and ridges that are 24 cells apart to 4%.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import bilinear
from ..progress import SILENT, Progress
from .areas import METRES_PER_DEGREE
from .kernels import GravityKind
from .normal import ARC_SECOND, GRS80_FIELD, MEAN_RADIUS, MILLIGAL
from .prisms import line_field, prism_field
from .relief import TIER_CELLS, Relief, Tier
from .resampling import fade

GRAVITATIONAL_CONSTANT = 6.67430e-11  # m³/(kg·s²), CODATA 2018

_PRISM_CELLS = 2  # on each side of the point
_CHUNK = 128


@dataclass(frozen=True, eq=False)
class TerrainEffect:
    zeta: np.ndarray  # metres
    xi: np.ndarray  # arc seconds
    eta: np.ndarray
    disturbance: np.ndarray  # mGal
    anomaly: np.ndarray

    def gravity(self, kind: GravityKind) -> np.ndarray:
        return self.anomaly if kind is GravityKind.ANOMALY else self.disturbance


def terrain_effect(
    relief: Relief,
    density: float,
    longitude: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray | None = None,
    progress: Progress = SILENT,
) -> TerrainEffect:
    """For a density in kg/m³. The points stand on the DEM, which is bent to pass through their heights if given.

    Off the DEM's lattice the effect is zero.
    """
    row, column = relief.dem.lattice.locate(longitude, latitude)
    own = np.full(len(row), np.nan) if height is None else height
    # Where the DEM has a gap there are no masses to bend.
    own = np.where(np.isnan(bilinear(relief.dem.values, row, column)), np.nan, own)
    inside = np.flatnonzero(np.isfinite(row))
    order = inside[np.lexsort((column[inside], row[inside] // 32))]
    field = np.zeros((4, len(row)))
    for start in range(0, len(order), _CHUNK):
        progress(start / len(order))
        some = order[start : start + _CHUNK]
        field[:, some] = _field(relief, row[some, None], column[some, None], own[some, None])
    potential, down, north, east = GRAVITATIONAL_CONSTANT * density * field
    gamma = GRS80_FIELD.gravity(latitude)
    return TerrainEffect(
        potential / gamma,
        -north / gamma / ARC_SECOND,
        -east / gamma / ARC_SECOND,
        down / MILLIGAL,
        (down - 2 * potential / MEAN_RADIUS) / MILLIGAL,
    )


def _field(relief: Relief, row: np.ndarray, column: np.ndarray, height: np.ndarray) -> np.ndarray:
    """Of unit G·ρ, at fractional indices of the finest tier. The arguments are columns."""
    finest = relief.tiers[0]
    lattice = finest.lattice
    place = lattice.west + (column + 0.5) * lattice.step_x, lattice.north - (row + 0.5) * lattice.step_y
    latitude = np.radians(place[1])
    field, height = _near_field(finest, row, column, latitude, height)
    inner = TIER_CELLS * finest.cell
    for tier in relief.tiers[1:]:
        row, column = (row - 0.5) / 2, (column - 0.5) / 2
        field += _ring_field(tier, row, column, latitude, height, inner, 2 * inner)
        inner *= 2
    potential, north, east, of_thickness, of_squares = (each.sample(*place) for each in relief.far)
    down = height * of_thickness - of_squares / 2 + potential / (2 * MEAN_RADIUS)
    return field + np.hstack([potential, down, north, east]).T


def _near_field(
    tier: Tier, row: np.ndarray, column: np.ndarray, latitude: np.ndarray, height: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The finest tier's share, and the points' heights. Its cells are centred anew on each point."""
    width, length = _cell_size(tier, latitude)
    radius = TIER_CELLS * tier.cell
    rows, columns = int(radius / length), int(radius / width.min())
    down, across = np.arange(-rows, rows + 1)[:, None], np.arange(-columns, columns + 1)
    reference, thickness = (
        _centred(each, row, column, rows, columns) for each in (tier.reference, tier.thickness)
    )
    x, y = across * width[:, :, None], -down * length
    distance = np.sqrt(x * x + y * y)

    ground = reference + thickness
    middle = ground[:, rows, columns, None]
    height = np.where(np.isnan(height), middle, height)
    ground += (height - middle)[:, :, None] * fade(0.5 + distance / (5 * tier.cell))
    drop = height[:, :, None] + distance**2 / (2 * MEAN_RADIUS)
    bottom, top = reference - drop, ground - drop

    # The count must not depend on the points' latitudes, or the effect would depend on their order.
    ring = math.cos(math.radians(float(tier.lattice.y.mean())))
    near_rows = min(round(_PRISM_CELLS * tier.cell / length), rows - 2)
    near_columns = min(
        round(_PRISM_CELLS * tier.cell / (METRES_PER_DEGREE * tier.lattice.step_x * ring)), columns - 2
    )
    near = (np.abs(down) <= near_rows) & (np.abs(across) <= near_columns)
    x, y = np.broadcast_arrays(x, y)
    field = prism_field(x[:, near], y[:, near], width / 2, length / 2, bottom[:, near], top[:, near]).sum(
        axis=2
    )

    share = _line_shares(near)
    far = (share != 0) & (distance.min(axis=0) < radius)
    area = width * length * share[far] * fade(distance[:, far] / radius)
    field += _total(line_field(x[:, far], y[:, far], bottom[:, far], top[:, far]), area)

    def slopes(surface: np.ndarray) -> np.ndarray:
        northward = (surface[:, rows - 1, columns] - surface[:, rows + 1, columns]) / (2 * length)
        return np.array(
            [northward, (surface[:, rows, columns + 1] - surface[:, rows, columns - 1]) / (2 * width[:, 0])]
        )

    # Under the reference surface the smoothed Earth's field is not harmonic. These terms make it so.
    depth = np.maximum(bottom[:, rows, columns], 0.0)
    field -= 4 * np.pi * depth * np.array([depth / 2, np.ones_like(depth), *slopes(reference)])
    field[2] += slopes(ground)[0] * _missed_by_flat_tops(length, width[:, 0], near_rows, near_columns)
    field[3] += slopes(ground)[1] * _missed_by_flat_tops(width[:, 0], length, near_columns, near_rows)
    return field, height


def _missed_by_flat_tops(
    along: np.ndarray | float, across: np.ndarray | float, ahead: int, aside: int
) -> np.ndarray:
    """The sideways pull of a gentle unit slope over the block of prisms, less that of its steps."""
    half = (aside + 0.5) * across
    edges = [(index + 0.5) * along for index in range(ahead + 1)]
    steps = sum(np.arcsinh(half / edge) for edge in edges[:-1]) - ahead * np.arcsinh(half / edges[-1])
    return 4 * (half * np.arcsinh(edges[-1] / half) - along * steps)


def _line_shares(near: np.ndarray) -> np.ndarray:
    """One outside the block of prisms, with the end correction that the midpoint rule needs along its edge."""
    outside = np.pad(~near, 1, constant_values=True).astype(float)
    around = outside[:-2, 1:-1] + outside[2:, 1:-1] + outside[1:-1, :-2] + outside[1:-1, 2:]
    return ~near + (around - 4 * ~near) / 24


def _ring_field(
    tier: Tier,
    row: np.ndarray,
    column: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray,
    inner: float,
    outer: float,
) -> np.ndarray:
    """A coarse tier's share, which fades in as the finer one fades out."""
    width, length = _cell_size(tier, latitude)
    rows, columns = int(outer / length + 0.5), int(outer / width.min() + 0.5)
    down, across = np.mgrid[-rows : rows + 1, -columns : columns + 1]
    reached = np.hypot((np.abs(down) - 0.5) * length, (np.abs(across) - 0.5) * width.min()) < outer
    reached &= (down != 0) | (across != 0)
    down, across = np.rint(row).astype(int) + down[reached], np.rint(column).astype(int) + across[reached]
    y = (row - down) * length
    # Meridians converge, so the cells narrow and the parallels bend towards the pole.
    bend = np.tan(latitude) / MEAN_RADIUS
    width = width * (1 - bend * y)
    x = (across - column) * width
    y += bend / 2 * x * x
    square = x * x + y * y
    distance = np.sqrt(square)
    on_tier = (down >= 0) & (down < tier.lattice.rows) & (across >= 0) & (across < tier.lattice.columns)
    area = on_tier * width * length * (fade(distance / outer) - fade(distance / inner))
    cells = down * tier.lattice.columns + across
    bottom = tier.reference.take(cells, mode="clip") - height - square / (2 * MEAN_RADIUS)
    top = bottom + tier.thickness.take(cells, mode="clip")
    roughness = (
        0.0 if tier.roughness is None else np.maximum(tier.roughness.take(cells, mode="clip"), -square / 2)
    )
    return _total(line_field(x, y, bottom, top, roughness), area)


def _cell_size(tier: Tier, latitude: np.ndarray) -> tuple[np.ndarray, float]:
    return METRES_PER_DEGREE * tier.lattice.step_x * np.cos(latitude), METRES_PER_DEGREE * tier.lattice.step_y


def _centred(values: np.ndarray, row: np.ndarray, column: np.ndarray, rows: int, columns: int) -> np.ndarray:
    """For each point, the bilinear values at whole cells from it."""
    top, left = np.floor(row).astype(int), np.floor(column).astype(int)
    down = np.clip(top + np.arange(-rows, rows + 2), 0, values.shape[0] - 1)
    across = np.clip(left + np.arange(-columns, columns + 2), 0, values.shape[1] - 1)
    block = values[down[:, :, None], across[:, None, :]]
    block = block[:, :-1] + (row - top)[:, :, None] * np.diff(block, axis=1)
    return block[:, :, :-1] + (column - left)[:, :, None] * np.diff(block, axis=2)


def _total(parts: tuple[np.ndarray, ...], area: np.ndarray) -> np.ndarray:
    return np.array([np.einsum("ij,ij->i", part, area) for part in parts])
