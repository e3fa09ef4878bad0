"""Geodesics by PROJ (Karney's algorithms, good to 15 nm on the Earth). Angles are in degrees.

Azimuths run clockwise from north, from 0 up to 360. An impossible point gives NaN.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..ellipsoid import Ellipsoid
from .threads import on_proj_thread


class Inverse(NamedTuple):
    distance: np.ndarray
    azimuth: np.ndarray
    back_azimuth: np.ndarray  # at the second point, towards the first


class Direct(NamedTuple):
    longitude: np.ndarray
    latitude: np.ndarray
    back_azimuth: np.ndarray  # at the second point, towards the first


def inverse(
    ellipsoid: Ellipsoid,
    longitude1: ArrayLike,
    latitude1: ArrayLike,
    longitude2: ArrayLike,
    latitude2: ArrayLike,
) -> Inverse:
    """The shortest line between two points, the antipodal ones included."""
    azimuth, back_azimuth, distance = _solve(ellipsoid, "inv", longitude1, latitude1, longitude2, latitude2)
    return Inverse(distance, full_circle(azimuth), full_circle(back_azimuth))


def direct(
    ellipsoid: Ellipsoid, longitude: ArrayLike, latitude: ArrayLike, azimuth: ArrayLike, distance: ArrayLike
) -> Direct:
    """The end of a geodesic of this azimuth and length in metres."""
    end_longitude, end_latitude, back_azimuth = _solve(
        ellipsoid, "fwd", longitude, latitude, azimuth, distance
    )
    return Direct(end_longitude, end_latitude, full_circle(back_azimuth))


@on_proj_thread
def areas_and_perimeters(
    ellipsoid: Ellipsoid, rings: Iterable[tuple[np.ndarray, np.ndarray]]
) -> tuple[np.ndarray, np.ndarray]:
    """Of rings of (longitudes, latitudes) joined by geodesics. An area is positive if anticlockwise."""
    solver = _solver(ellipsoid)
    rows = np.array([solver.polygon_area_perimeter(*ring) for ring in rings], dtype=float).reshape(-1, 2)
    return rows[:, 0], rows[:, 1]


def full_circle(degrees: ArrayLike) -> np.ndarray:
    """The same direction, from 0 up to 360."""
    # The remainder of a tiny negative angle rounds to 360 itself.
    return np.asarray(degrees, dtype=float) % 360 % 360


def turn(start: ArrayLike, end: ArrayLike) -> np.ndarray:
    """The angle from one direction or longitude to another, the shorter way round."""
    return (np.subtract(end, start) + 180) % 360 - 180


@on_proj_thread
def _solve(ellipsoid: Ellipsoid, problem: str, *arguments: ArrayLike) -> list[np.ndarray]:
    arrays = np.broadcast_arrays(*arguments)
    columns = [np.array(each, dtype=float).reshape(-1) for each in arrays]
    # pyproj takes a one-element array for a scalar, which newer numpy warns about.
    given = [each.item() for each in columns] if columns[0].size == 1 else columns
    results = getattr(_solver(ellipsoid), problem)(*given)
    return [np.reshape(each, arrays[0].shape) for each in results]


def _solver(ellipsoid: Ellipsoid) -> Any:
    from pyproj import Geod

    return Geod(a=ellipsoid.semi_major_axis, f=ellipsoid.flattening)
