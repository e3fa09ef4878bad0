"""Lines on a projection's plane, and their ties to the ellipsoid, for any projection that PROJ runs.

Plane points are complex numbers, north + i·east in metres, so a line's argument is its grid bearing.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..curvature import mean_radius
from ..proj.geodesics import full_circle, turn
from ..systems.describe import from_geodetic, to_geodetic
from ..systems.factors import grid_factors
from ..systems.system import System
from .space import Points


def from_coordinates(system: System, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    return (north + 1j * east) * system.metres_per_unit


def to_coordinates(system: System, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """East and north in the system's own unit."""
    return points.imag / system.metres_per_unit, points.real / system.metres_per_unit


def project(system: System, points: Points) -> np.ndarray:
    return from_coordinates(system, *from_geodetic(system, points.longitude, points.latitude)[:2])


def unproject(system: System, points: np.ndarray) -> Points:
    return Points(*to_geodetic(system, *to_coordinates(system, points)))


def bearing_of(line: np.ndarray) -> np.ndarray:
    """Degrees clockwise from grid north."""
    return full_circle(np.degrees(np.angle(line)))


def line_of(bearing: ArrayLike, distance: ArrayLike) -> np.ndarray:
    return np.exp(1j * np.radians(bearing)) * distance


def chord(system: System, start: Points, end: Points) -> np.ndarray:
    return project(system, end) - project(system, start)


def chord_end(system: System, start: Points, line: np.ndarray) -> Points:
    """The reverse of `chord`."""
    return unproject(system, project(system, start) + line)


def convergence(system: System, points: Points) -> np.ndarray:
    """γ in degrees: the azimuth of grid north."""
    return grid_factors(system, points.longitude, points.latitude).convergence


def arc_to_chord(system: System, start: Points, azimuth: np.ndarray, bearing: np.ndarray) -> np.ndarray:
    """δ in degrees, such that bearing = azimuth − γ + δ."""
    return turn(azimuth - convergence(system, start), bearing)


def scale_factors(system: System, points: Points) -> tuple[np.ndarray, np.ndarray]:
    """Grid length over ellipsoid length, and ellipsoid length over ground length.

    Where the projection is not conformal, the first is the worse of those along the meridian and the parallel.
    """
    _, meridian, parallel = grid_factors(system, points.longitude, points.latitude)
    radius = mean_radius(system.ellipsoid, points.latitude)
    worse = np.where(abs(meridian - 1) >= abs(parallel - 1), meridian, parallel)
    return worse, radius / (radius + points.height)
