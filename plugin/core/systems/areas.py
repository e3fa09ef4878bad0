"""Where a system's coordinates can be expected to lie."""

from __future__ import annotations

import numpy as np

from .catalogue import UKRAINE, find_entry
from .describe import from_geodetic, to_geodetic
from .system import Bounds, Datum, Kind, System

# Sheets and parcels overlap a zone's edge, and surveys cross the border.
ZONE_MARGIN = 0.5
BORDER_MARGIN = 1.0


def widen(bounds: Bounds, degrees: float) -> Bounds:
    west, south, east, north = bounds
    return west - degrees, max(south - degrees, -90), east + degrees, min(north + degrees, 90)


NEAR_UKRAINE = widen(UKRAINE, BORDER_MARGIN)


def contains(bounds: Bounds, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """False for NaN. A west above the east means that the bounds cross 180°."""
    west, south, east, north = bounds
    along = (x >= west) & (x <= east) if west <= east else (x >= west) | (x <= east)
    return along & (y >= south) & (y <= north)


def covers(outer: Bounds, inner: Bounds) -> bool:
    return bool(contains(outer, np.array(inner[::2]), np.array(inner[1::2])).all())


def bounds_of(longitude: np.ndarray, latitude: np.ndarray) -> Bounds | None:
    valid = contains((-180, -90, 180, 90), longitude, latitude)
    if not valid.any():
        return None
    x, y = longitude[valid], latitude[valid]
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def expected_area(system: System) -> Bounds | None:
    """In degrees. EPSG leaves Ukraine out of some zones that are used here, such as district C of SK-63."""
    entry, area = find_entry(system), system.area
    if entry and entry.projection and entry.half_width:
        meridian, known = entry.projection.central_meridian, area or UKRAINE
        south, north = min(known[1], UKRAINE[1]), max(known[3], UKRAINE[3])
        area = (meridian - entry.half_width, south, meridian + entry.half_width, north)
    elif area is None and system.datum == Datum.USK2000:
        area = UKRAINE
    return area and widen(area, ZONE_MARGIN)


def is_confined_to_ukraine(system: System) -> bool:
    is_local_zone = system.area is not None and covers(NEAR_UKRAINE, system.area)
    return system.datum == Datum.USK2000 or (system.datum == Datum.SK42 and is_local_zone)


def positions(
    system: System, x: np.ndarray, y: np.ndarray, z: np.ndarray | float = 0.0
) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude, NaN for numbers that the system cannot hold."""
    height = z if system.kind is Kind.GEOCENTRIC else 0.0
    longitude, latitude, _ = to_geodetic(system, x, y, height)
    if system.kind is Kind.PROJECTED:
        # Far outside its range, a projection's inverse can wrap round to a plausible place.
        east, north, _ = from_geodetic(system, longitude, latitude)
        longitude[~(np.hypot(east - x, north - y) < 1)] = np.nan
    return longitude, latitude


def box_in(system: System, area: Bounds | None) -> Bounds | None:
    """The box around an area in the system's own coordinates, where it has one."""
    if area is None or area[0] > area[2] or system.kind in (Kind.LOCAL, Kind.GEOCENTRIC):
        return None
    longitudes = np.linspace(max(area[0], -180), min(area[2], 180), 25)
    x, y, _ = from_geodetic(system, longitudes[None, :], np.linspace(area[1], area[3], 25)[:, None])
    if np.isnan(x).any():
        return None
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def inside_ring(ring: tuple[tuple[float, float], ...], x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Whether points lie inside a ring, or on it as far as rounding can tell."""
    corners = np.array(ring)
    centre = corners.mean(axis=0)
    corners = (corners - centre) * (1 + 1e-4)
    x, y, inside = x - centre[0], y - centre[1], np.zeros(np.shape(x), dtype=bool)
    for (x1, y1), (x2, y2) in zip(corners, np.roll(corners, -1, axis=0)):
        if y1 != y2:
            inside ^= ((y1 > y) != (y2 > y)) & (x < x1 + (y - y1) * ((x2 - x1) / (y2 - y1)))
    return inside
