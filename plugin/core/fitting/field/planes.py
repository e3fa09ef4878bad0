"""The pair of planes in which a field works.

A triangle is affine, but the passage from one projection to another is not: between neighbouring zones it
bends by decimetres in 10 km. So both sides are first put in one transverse Mercator, each on its own datum.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import osr

from ...systems.describe import describe, geographic_system
from ...systems.system import Kind, Projection, System
from ..ends import Ends, middle_longitude, plane_near

# Degrees from a central meridian. Further out, lengths in the plane are off by more than a few percent.
_WIDEST = 20.0


@dataclass(frozen=True)
class Planes:
    """`ends` leads from the user's systems into the planes; `source` and `target` are the planes as systems."""

    ends: Ends
    source: System
    target: System


def choose_planes(source: System, target: System, source_rows: np.ndarray, target_rows: np.ndarray) -> Planes:
    """Keep the systems' own coordinates where they suit, so that the file needs no steps around it."""
    sides = [(source, source_rows), (target, target_rows)]
    centres = [
        (system, middle_longitude(system, rows)) for system, rows in sides if system.kind is not Kind.LOCAL
    ]
    if not centres:
        return Planes(Ends(source, target), source, target)
    own = (_own_projection(system, longitude) for system, longitude in centres)
    projection = next(filter(None, own), plane_near(centres[0][1]))
    first, second = (None if _suits(system, projection) else projection for system in (source, target))
    return Planes(Ends(source, target, first, second), _projected(source, first), _projected(target, second))


def _own_projection(system: System, longitude: float) -> Projection | None:
    own = system.projection
    is_plain = system.metres_per_unit == 1 and not any("+pm=" in each for each in system.steps)
    return own if own and is_plain and abs(own.central_meridian - longitude) < _WIDEST else None


def _suits(system: System, projection: Projection) -> bool:
    """Two transverse Mercators with one central meridian differ only by a shift and a scale."""
    own = _own_projection(system, projection.central_meridian)
    return system.kind is Kind.LOCAL or bool(own and own.central_meridian == projection.central_meridian)


def _projected(system: System, projection: Projection | None) -> System:
    if projection is None:
        return system
    reference = osr.SpatialReference()
    reference.ImportFromWkt(geographic_system(system).definition)
    prime_meridian = float(reference.GetAttrValue("PRIMEM", 1) or 0)
    reference.SetTM(
        projection.origin_latitude,
        projection.central_meridian - prime_meridian,
        projection.scale,
        projection.false_easting,
        projection.false_northing,
    )
    reference.SetProjCS(f"{reference.GetAttrValue('GEOGCS')} / TM {projection.central_meridian:g}")
    return describe(reference.ExportToWkt(["FORMAT=WKT2_2018"]))
