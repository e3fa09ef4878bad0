"""The meridian convergence and the scale of a plane system."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..curvature import meridian_radius, parallel_radius
from ..errors import InputError
from ..text import tr
from .describe import from_geodetic
from .system import System

_STEP = 0.0005  # degrees; here the errors of rounding and of curvature are about equal
# How PROJ writes an axis that points south or west.
_REVERSED_AXIS = re.compile(r"\+axis=\w?[sw]|\+czech|\+order=(\d,)?-")


class Factors(NamedTuple):
    convergence: np.ndarray  # γ in degrees, positive east of the central meridian: bearing = azimuth − γ
    scale: np.ndarray  # along the meridian
    parallel_scale: np.ndarray  # the same as `scale` in a conformal projection


def check_bearings(system: System) -> None:
    """Refuse a system in which bearings would come out mirrored or counted from the south. Lengths would hold."""
    if any(map(_REVERSED_AXIS.search, system.steps)):
        message = tr(
            "An axis of {system} points south or west, so it gives no bearings from north. "
            "Reproject the layer to a system whose axes point east and north."
        )
        raise InputError(message.format(system=system.label))


def grid_factors(system: System, longitude: ArrayLike, latitude: ArrayLike) -> Factors:
    """The factors at places in degrees on a projected system's own datum. NaN where PROJ fails.

    They come from central differences of the system's whole pipeline, so a town key's rotation and scale
    are included. They are good to 0.0001″ and 1e-10.
    """
    longitude, latitude = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
    east, north, _ = from_geodetic(
        system,
        np.stack([longitude, longitude, longitude + _STEP, longitude - _STEP]),
        np.stack([latitude + _STEP, latitude - _STEP, latitude, latitude]),
    )
    east, north = east[::2] - east[1::2], north[::2] - north[1::2]
    lengths = np.hypot(east, north) * system.metres_per_unit / np.radians(2 * _STEP)

    return Factors(
        -np.degrees(np.arctan2(east[0], north[0])),
        lengths[0] / meridian_radius(system.ellipsoid, latitude),
        lengths[1] / parallel_radius(system.ellipsoid, latitude),
    )
