"""Straight lines in space, seen from a station. Exact; angles are in degrees and lengths in metres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..curvature import meridian_radius
from ..ellipsoid import Ellipsoid
from ..proj import geodesics
from ..proj.steps import TO_DEGREES, TO_RADIANS, join
from ..proj.transform import transform


class Points(NamedTuple):
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray  # ellipsoidal

    def at(self, height: ArrayLike) -> Points:
        """The points at this height on the same normals."""
        return self._replace(height=np.zeros_like(self.latitude) + height)

    def select(self, rows: np.ndarray | slice | list[int]) -> Points:
        return Points(self.longitude[rows], self.latitude[rows], self.height[rows])


class Sight(NamedTuple):
    """A vector in a station's horizon system, whose up is the ellipsoid's normal."""

    north: np.ndarray
    east: np.ndarray
    up: np.ndarray

    @classmethod
    def from_polar(cls, azimuth: ArrayLike, zenith: ArrayLike, distance: ArrayLike = 1.0) -> Sight:
        azimuth, zenith = np.radians(azimuth), np.radians(zenith)
        level = np.sin(zenith) * distance
        return cls(level * np.cos(azimuth), level * np.sin(azimuth), np.cos(zenith) * distance)

    @property
    def level_distance(self) -> np.ndarray:
        return np.hypot(self.north, self.east)

    @property
    def distance(self) -> np.ndarray:
        return np.hypot(self.level_distance, self.up)

    @property
    def azimuth(self) -> np.ndarray:
        """Of the normal section, not of the geodesic."""
        return geodesics.full_circle(np.degrees(np.arctan2(self.east, self.north)))

    @property
    def zenith(self) -> np.ndarray:
        return np.degrees(np.arctan2(self.level_distance, self.up))


def geodesic_between(ellipsoid: Ellipsoid, start: Points, end: Points) -> geodesics.Inverse:
    return geodesics.inverse(ellipsoid, start.longitude, start.latitude, end.longitude, end.latitude)


def along_geodesic(
    ellipsoid: Ellipsoid, start: Points, azimuth: ArrayLike, distance: ArrayLike, height: ArrayLike = 0.0
) -> Points:
    """The point at this height over the end of a geodesic."""
    end = geodesics.direct(ellipsoid, start.longitude, start.latitude, azimuth, distance)
    return Points(end.longitude, end.latitude, np.zeros_like(end.latitude) + height)


def sight(ellipsoid: Ellipsoid, station: Points, target: Points) -> Sight:
    """The inverse problem: the target's topocentric coordinates."""
    return to_horizon(station, _geocentric(ellipsoid, target) - _geocentric(ellipsoid, station))


def sighted_point(ellipsoid: Ellipsoid, station: Points, vector: Sight) -> Points:
    """The direct problem."""
    position = _geocentric(ellipsoid, station) + from_horizon(station, vector)
    rough = Points(*transform(join([f"+inv +proj=cart {ellipsoid.proj}", TO_DEGREES]), *position))
    # PROJ's closed formula loses decimetres at the height of satellites; one Newton step restores them.
    miss = to_horizon(rough, position - _geocentric(ellipsoid, rough))
    radius = meridian_radius(ellipsoid, rough.latitude) + rough.height
    return Points(rough.longitude, rough.latitude + np.degrees(miss.north / radius), rough.height + miss.up)


def to_horizon(station: Points, vector: np.ndarray) -> Sight:
    """From geocentric components, which are the rows of `vector`."""
    return Sight(*np.einsum("ij...,j...->i...", _axes(station), vector))


def from_horizon(station: Points, vector: Sight) -> np.ndarray:
    return np.einsum("ij...,i...->j...", _axes(station), np.array(np.broadcast_arrays(*vector)))


def _axes(station: Points) -> np.ndarray:
    """The geocentric unit vectors north, east and up."""
    longitude, latitude = np.radians(station.longitude), np.radians(station.latitude)
    outward = np.array([np.cos(longitude), np.sin(longitude)])
    return np.array(
        [
            [*(-np.sin(latitude) * outward), np.cos(latitude)],
            [-outward[1], outward[0], np.zeros_like(longitude)],
            [*(np.cos(latitude) * outward), np.sin(latitude)],
        ]
    )


def _geocentric(ellipsoid: Ellipsoid, points: Points) -> np.ndarray:
    return np.array(transform(join([TO_RADIANS, f"+proj=cart {ellipsoid.proj}"]), *points))
