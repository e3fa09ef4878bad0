"""Deflections of the vertical, and what they do to measured angles. Exact rotations, no series.

Angles are in degrees; deflections and corrections are in seconds of arc.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..proj.geodesics import turn
from .space import Points, Sight, from_horizon, to_horizon

SECONDS = 3600.0  # in a degree
LARGEST_DEFLECTION = 300.0  # about three times the largest on Earth

_NORMAL_CURVATURE = 0.171e-3  # seconds for each metre of height, at latitude 45°


class Deflection(NamedTuple):
    """Positive when the astronomical zenith lies north (ξ) and east (η) of the reference zenith.

    The reference is the ellipsoid's normal for a geometric deflection, and the direction of normal
    gravity for a gravimetric one. Instruments feel the first; models and levelling use the second.
    """

    xi: np.ndarray
    eta: np.ndarray

    def geometric(self, points: Points) -> Deflection:
        return Deflection(self.xi + _normal_curvature(points), self.eta)

    def gravimetric(self, points: Points) -> Deflection:
        return Deflection(self.xi - _normal_curvature(points), self.eta)

    def along(self, azimuth: np.ndarray) -> np.ndarray:
        return self.xi * np.cos(np.radians(azimuth)) + self.eta * np.sin(np.radians(azimuth))


def astrogeodetic(points: Points, astronomical: Points) -> Deflection:
    """The geometric deflection: ξ = φ − B and η = (λ − L) cos B."""
    eta = turn(points.longitude, astronomical.longitude) * np.cos(np.radians(points.latitude))
    return Deflection((astronomical.latitude - points.latitude) * SECONDS, eta * SECONDS)


def plumb_line(points: Points, deflection: Deflection) -> Points:
    """Astronomical coordinates: the reverse of `astrogeodetic`."""
    longitude = points.longitude + deflection.eta / SECONDS / np.cos(np.radians(points.latitude))
    return Points(longitude, points.latitude + deflection.xi / SECONDS, points.height)


def laplace_azimuth(
    points: Points, astronomical: Points, azimuth: np.ndarray, zenith: np.ndarray
) -> np.ndarray:
    """The geodetic azimuth of the normal section, from an azimuth and zenith distance about the plumb line."""
    return to_horizon(points, from_horizon(astronomical, Sight.from_polar(azimuth, zenith))).azimuth


def geodetic_zenith(
    station: Points, deflection: Deflection, azimuth: np.ndarray, zenith: np.ndarray
) -> np.ndarray:
    """From the normal, of a sight in this geodetic azimuth whose zenith distance from the plumb line is given."""
    plumb = _plumb_vector(station, deflection)
    forward = plumb.north * np.cos(np.radians(azimuth)) + plumb.east * np.sin(np.radians(azimuth))
    in_section = np.arccos(np.cos(np.radians(zenith)) / np.hypot(forward, plumb.up))
    return np.degrees(np.arctan2(forward, plumb.up) + in_section)


def deflection_correction(
    station: Points, deflection: Deflection, azimuth: np.ndarray, zenith: np.ndarray
) -> np.ndarray:
    """To a direction, for tilting the instrument from the plumb line to the normal.

    The tilt is about a level axis. Laplace's term is left out, since it turns all directions alike.
    """
    plumb, target = _plumb_vector(station, deflection), Sight.from_polar(azimuth, zenith)
    lean = target.up + (plumb.north * target.north + plumb.east * target.east) / (1 + plumb.up)
    measured = np.arctan2(target.east - plumb.east * lean, target.north - plumb.north * lean)
    return turn(np.degrees(measured), azimuth) * SECONDS


def _plumb_vector(station: Points, deflection: Deflection) -> Sight:
    zero = np.zeros_like(station.latitude)
    return to_horizon(station, from_horizon(plumb_line(station, deflection), Sight(zero, zero, zero + 1)))


def _normal_curvature(points: Points) -> np.ndarray:
    return _NORMAL_CURVATURE * points.height * np.sin(np.radians(2 * points.latitude))
