"""A measured sight, reduced step by step. Angles are in degrees, and corrections in seconds to be added."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..curvature import section_radius
from ..proj.geodesics import full_circle, turn
from ..systems.system import Kind, System
from . import plane
from .deflections import SECONDS, Deflection, deflection_correction, geodetic_zenith
from .space import Points, geodesic_between, sight


class ReducedSight(NamedTuple):
    """None where the angle was not measured, or the system has no plane."""

    for_deflection: np.ndarray
    for_height: np.ndarray
    for_geodesic: np.ndarray
    on_ellipsoid: np.ndarray | None
    for_chord: np.ndarray | None
    on_plane: np.ndarray | None
    zenith_for_refraction: np.ndarray
    zenith_for_deflection: np.ndarray
    zenith: np.ndarray | None


def reduce_sight(
    system: System,
    station: Points,
    target: Points,
    deflection: Deflection,
    direction: np.ndarray | None,
    zenith: np.ndarray | None,
    refraction: float,
) -> ReducedSight:
    """The deflection is geometric. `refraction` is the Earth's radius over that of the ray."""
    ellipsoid = system.ellipsoid
    raised, grounded = sight(ellipsoid, station, target), sight(ellipsoid, station, target.at(0.0))
    azimuth, geodesic = raised.azimuth, geodesic_between(ellipsoid, station, target).azimuth
    bending = np.degrees(
        refraction * raised.level_distance / (2 * section_radius(ellipsoid, station.latitude, azimuth))
    )
    measured = np.zeros(azimuth.shape, dtype=bool) if zenith is None else np.isfinite(zenith)
    unbent = raised.zenith if zenith is None else np.where(measured, zenith + bending, raised.zenith)
    from_normal = geodetic_zenith(station, deflection, azimuth, unbent)
    for_deflection = deflection_correction(
        station, deflection, azimuth, np.where(measured, from_normal, unbent)
    )

    on_ellipsoid = for_chord = on_plane = None
    if direction is not None:
        on_ellipsoid = full_circle(direction + for_deflection / SECONDS + turn(azimuth, geodesic))
    if system.kind is Kind.PROJECTED:
        bearing = plane.bearing_of(plane.chord(system, station, target))
        for_chord = plane.arc_to_chord(system, station, geodesic, bearing) * SECONDS
        on_plane = None if on_ellipsoid is None else full_circle(on_ellipsoid + for_chord / SECONDS)
    return ReducedSight(
        for_deflection=for_deflection,
        for_height=turn(azimuth, grounded.azimuth) * SECONDS,
        for_geodesic=turn(grounded.azimuth, geodesic) * SECONDS,
        on_ellipsoid=on_ellipsoid,
        for_chord=for_chord,
        on_plane=on_plane,
        zenith_for_refraction=bending * SECONDS,
        zenith_for_deflection=(from_normal - unbent) * SECONDS,
        zenith=None if zenith is None else np.where(measured, from_normal, np.nan),
    )
