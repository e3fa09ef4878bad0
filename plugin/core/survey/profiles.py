"""Astronomical levelling: the change of the quasigeoid's height along a line of points."""

from __future__ import annotations

import numpy as np

from ..curvature import section_radius
from ..ellipsoid import Ellipsoid
from ..gravity.normal import ARC_SECOND, GRS80_FIELD, MILLIGAL
from .deflections import Deflection
from .space import Points, geodesic_between


def level_line(
    ellipsoid: Ellipsoid, points: Points, deflection: Deflection, anomaly: np.ndarray, known_zeta: np.ndarray
) -> np.ndarray:
    """Rows of: the chainage; Δζ from the point before by deflections, by gravity and in all; and ζ from 0.

    Deflections are gravimetric, and anomalies g − γ are in mGal. Both are taken to change linearly on a leg.
    For astrogravimetric levelling, give the gravimetric `known_zeta`, and only what it leaves unexplained.
    """
    start, end = points.select(slice(None, -1)), points.select(slice(1, None))
    line = geodesic_between(ellipsoid, start, end)
    leaving = Deflection(deflection.xi[:-1], deflection.eta[:-1]).along(line.azimuth)
    arriving = -Deflection(deflection.xi[1:], deflection.eta[1:]).along(line.back_azimuth)
    stretch = 1 + (start.height + end.height) / 2 / section_radius(ellipsoid, start.latitude, line.azimuth)
    relative = anomaly * MILLIGAL / GRS80_FIELD.gravity(points.latitude, points.height)
    by_deflections = -(leaving + arriving) / 2 * ARC_SECOND * line.distance * stretch
    by_gravity = np.diff(known_zeta) - (relative[:-1] + relative[1:]) / 2 * np.diff(points.height)
    change = by_deflections + by_gravity
    legs = [np.cumsum(line.distance), by_deflections, by_gravity, change, np.cumsum(change)]
    return np.pad(legs, ((0, 0), (1, 0)))
