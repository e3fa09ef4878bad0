"""Quantities of the ellipsoid, in closed form. Angles are in degrees and lengths in metres."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..ellipsoid import Ellipsoid
from ..proj import geodesics


def prime_vertical_radius(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    """N."""
    sine = np.sin(np.radians(latitude))
    return ellipsoid.semi_major_axis / np.sqrt(1 - ellipsoid.eccentricity_squared * sine**2)


def meridian_radius(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    """M."""
    cube = prime_vertical_radius(ellipsoid, latitude) ** 3
    return cube * (1 - ellipsoid.eccentricity_squared) / ellipsoid.semi_major_axis**2


def mean_radius(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    """Gauss's R = √(MN)."""
    return np.sqrt(meridian_radius(ellipsoid, latitude) * prime_vertical_radius(ellipsoid, latitude))


def section_radius(ellipsoid: Ellipsoid, latitude: ArrayLike, azimuth: ArrayLike) -> np.ndarray:
    """Of the normal section in an azimuth, by Euler's theorem."""
    east_share = np.sin(np.radians(azimuth)) ** 2
    meridian, prime_vertical = (
        meridian_radius(ellipsoid, latitude),
        prime_vertical_radius(ellipsoid, latitude),
    )
    return 1 / ((1 - east_share) / meridian + east_share / prime_vertical)


def parallel_radius(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    return prime_vertical_radius(ellipsoid, latitude) * np.cos(np.radians(latitude))


def reduced_latitude(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    return _scale_tangent(latitude, 1 - ellipsoid.flattening)


def geocentric_latitude(ellipsoid: Ellipsoid, latitude: ArrayLike) -> np.ndarray:
    """Of the point on the ellipsoid itself."""
    return _scale_tangent(latitude, 1 - ellipsoid.eccentricity_squared)


def meridian_arc(ellipsoid: Ellipsoid, start: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    """From one latitude to another, positive northwards."""
    return (
        np.sign(np.subtract(latitude, start)) * geodesics.inverse(ellipsoid, 0, start, 0, latitude).distance
    )


def parallel_arc(
    ellipsoid: Ellipsoid, latitude: ArrayLike, start: ArrayLike, longitude: ArrayLike
) -> np.ndarray:
    """From one longitude to another the shorter way round, positive eastwards."""
    return parallel_radius(ellipsoid, latitude) * np.radians(geodesics.turn(start, longitude))


def _scale_tangent(latitude: ArrayLike, factor: float) -> np.ndarray:
    angle = np.radians(latitude)
    return np.degrees(np.arctan2(factor * np.sin(angle), np.cos(angle)))
