"""Points known in two systems."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..ellipsoid import WGS84
from ..proj.steps import TO_DEGREES, invert
from ..systems.areas import NEAR_UKRAINE, contains
from ..systems.describe import describe, geographic_system
from ..systems.system import Kind, System
from .ends import through

# Distances from the Earth's centre, in metres, at which survey points lie.
_SURFACE = (6.34e6, 6.40e6)


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """Rows are east, north and Z (NaN if absent), or geocentric X, Y, Z. A check point is never used."""

    names: tuple[str, ...]
    source: System
    target: System
    source_xyz: np.ndarray
    target_xyz: np.ndarray
    weights: np.ndarray
    use_plan: np.ndarray
    use_height: np.ndarray
    check: np.ndarray
    unmatched: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())  # names in the source, and in the target
    weights_are_errors: bool = False  # whether a weight is 1/σ², with σ in metres
    sea_level: tuple[bool, bool] = (False, False)  # whether each layer's CRS declares heights above it

    @classmethod
    def of(
        cls,
        source: System,
        target: System,
        source_rows: ArrayLike,
        target_rows: ArrayLike,
        names: Sequence[str] = (),
    ) -> CommonPoints:
        """Rows of two or three coordinates, all in use with equal weights."""
        first, second = (_with_z(np.array(rows, dtype=float)) for rows in (source_rows, target_rows))
        every = np.ones(len(first), dtype=bool)
        labels = tuple(names) or tuple(str(index + 1) for index in range(len(first)))
        return cls(labels, source, target, first, second, np.ones(len(first)), every, every.copy(), ~every)

    def __len__(self) -> int:
        return len(self.names)

    def named(self, mask: np.ndarray) -> list[str]:
        return [self.names[index] for index in np.flatnonzero(mask)]

    def on_surface(self) -> CommonPoints:
        """With geocentric coordinates turned into longitude, latitude and height."""
        source, source_xyz = on_surface(self.source, self.source_xyz)
        target, target_xyz = on_surface(self.target, self.target_xyz)
        return replace(self, source=source, target=target, source_xyz=source_xyz, target_xyz=target_xyz)


def on_surface(system: System, rows: np.ndarray) -> tuple[System, np.ndarray]:
    if system.kind is not Kind.GEOCENTRIC:
        return system, rows
    return geographic_system(system), geodetic_rows(system, rows)


def looks_geocentric(rows: np.ndarray) -> bool:
    """Whether most rows lie on the Earth's surface, with a Z that cannot be a height."""
    radii = np.linalg.norm(rows, axis=1)
    on_earth = (radii > _SURFACE[0]) & (radii < _SURFACE[1]) & (np.abs(rows[:, 2]) > 10_000)
    return bool(on_earth.sum() > len(rows) / 2)


def looks_like_degrees(system: System, rows: np.ndarray) -> bool:
    """Whether rows that are not labelled as degrees are all angles in or near Ukraine, in either order."""
    if system.kind not in (Kind.LOCAL, Kind.PROJECTED) or not len(rows):
        return False
    first, second = rows[:, :2].T
    return bool(contains(NEAR_UKRAINE, first, second).all() or contains(NEAR_UKRAINE, second, first).all())


def is_geocentric(system: System, rows: np.ndarray) -> bool:
    """By its CRS or, with none, by its numbers."""
    return system.kind is Kind.GEOCENTRIC or (system.kind is Kind.LOCAL and looks_geocentric(rows))


def map_positions(points: CommonPoints) -> tuple[System, np.ndarray]:
    """Where to draw the points: east and north in the target, or in degrees if that is geocentric."""
    system, rows = on_surface(points.target, points.target_xyz)
    if is_geocentric(system, rows):
        system, rows = describe("EPSG:4326"), geodetic_rows(system, rows)
    return system, rows[:, :2]


def is_on_earth(system: System, rows: np.ndarray) -> bool:
    """Whether the rows have a latitude and longitude, if only a rough one."""
    return system.kind is not Kind.LOCAL or looks_geocentric(rows)


def geodetic_rows(system: System, rows: np.ndarray) -> np.ndarray:
    """Longitude, latitude and height. Local rows are taken as geocentric, so ask `is_on_earth` first."""
    steps = (f"+proj=cart {WGS84.proj}",) if system.kind is Kind.LOCAL else system.steps
    if system.kind in (Kind.LOCAL, Kind.GEOCENTRIC):
        return through((*invert(steps), TO_DEGREES), rows)
    return np.column_stack([through((*invert(steps), TO_DEGREES), rows[:, :2]), rows[:, 2]])


def horizon_axes(geodetic: np.ndarray) -> np.ndarray:
    """For each row of longitude and latitude, the geocentric unit vectors east, north and up, as rows."""
    longitude, latitude = np.radians(geodetic[:, 0]), np.radians(geodetic[:, 1])
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(geodetic))])
    up = np.column_stack([np.cos(latitude) * east[:, 1], -np.cos(latitude) * east[:, 0], np.sin(latitude)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def plan_view(system: System, rows: np.ndarray) -> np.ndarray:
    """East and north from the points' centre, in rough metres, as seen from above."""
    if system.kind is Kind.PROJECTED or not is_on_earth(system, rows):
        return (rows[:, :2] - rows[:, :2].mean(axis=0)) * system.metres_per_unit
    geodetic = geodetic_rows(system, rows)
    turn = np.exp(1j * np.radians(geodetic[:, 0]))
    latitude = np.radians(geodetic[:, 1])
    view = np.column_stack([np.angle(turn * turn.sum().conjugate()) * np.cos(latitude.mean()), latitude])
    return (view - view.mean(axis=0)) * WGS84.semi_major_axis


def _with_z(rows: np.ndarray) -> np.ndarray:
    return rows if rows.shape[1] == 3 else np.column_stack([rows, np.full(len(rows), np.nan)])
