"""Boxes in longitude and latitude, and the cells that cover them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..grid import Lattice
from ..systems.system import Bounds
from ..text import tr
from .normal import MEAN_RADIUS

METRES_PER_DEGREE = math.radians(MEAN_RADIUS)
LATITUDE_LIMIT = 75.0  # so that no cap comes near a pole


def check_latitudes(bounds: Bounds) -> None:
    if max(-bounds[1], bounds[3]) > LATITUDE_LIMIT:
        raise InputError(
            tr("The area reaches past {limit:g}° of latitude, where this method does not work.").format(
                limit=LATITUDE_LIMIT
            )
        )


def box_around(longitude: np.ndarray, latitude: np.ndarray) -> Bounds:
    """Of finite coordinates, which may run past 180° or be in metres."""
    return float(longitude.min()), float(latitude.min()), float(longitude.max()), float(latitude.max())


def widened(bounds: Bounds, degrees: float) -> Bounds:
    """The box that holds a cap of this radius around every point of another."""
    west, south, east, north = bounds
    south, north = max(south - degrees, -89.0), min(north + degrees, 89.0)
    across = min(degrees / math.cos(math.radians(max(-south, north))), 90.0)
    return west - across, south, east + across, north


def clipped(bounds: Bounds, limits: Bounds) -> Bounds:
    """The part within the limits. If there is none, it is a piece of their edge."""
    west, south, east, north = np.clip(bounds, np.tile(limits[:2], 2), np.tile(limits[2:], 2)).tolist()
    return west, south, east, north


def unwrapped(longitude: np.ndarray, middle: float) -> np.ndarray:
    """Longitudes within 180° of this one."""
    return longitude - 360 * np.round((longitude - middle) / 360)


def covering(bounds: Bounds, pattern: Lattice, margin: int = 0) -> Lattice:
    """Cells in line with the pattern's that cover the box, and `margin` more on each side."""
    west, south, east, north = bounds
    left, right = ((each - pattern.west) / pattern.step_x for each in (west, east))
    top, bottom = ((pattern.north - each) / pattern.step_y for each in (north, south))
    left, top = math.floor(left) - margin, math.floor(top) - margin
    return replace(
        pattern,
        west=pattern.west + left * pattern.step_x,
        north=pattern.north - top * pattern.step_y,
        columns=math.ceil(right) + margin - left,
        rows=math.ceil(bottom) + margin - top,
    )
