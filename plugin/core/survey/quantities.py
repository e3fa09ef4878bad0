"""Auxiliary latitudes and arcs of the ellipsoid. Angles are in degrees and lengths in metres."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..curvature import parallel_radius
from ..ellipsoid import Ellipsoid
from ..proj import geodesics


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
