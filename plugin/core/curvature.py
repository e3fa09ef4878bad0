"""The radii of an ellipsoid, in metres, at latitudes in degrees."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .ellipsoid import Ellipsoid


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
    sine = np.sin(np.radians(latitude))
    return ellipsoid.semi_minor_axis / (1 - ellipsoid.eccentricity_squared * sine**2)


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
