"""The EXTENT and RESOLUTION parameters of the algorithms that write a grid."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError, LimitError
from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.grid import Lattice
    from ...core.systems.system import Bounds, System
    from ..run import Run

PIXEL_LIMIT = 25_000_000

_METRES_PER_MINUTE = 1852.0
_SAMPLES = 33  # along each side of an extent that changes its system


def grid_parameters(resolution: float = 1.0) -> list[Any]:
    return [
        declare.extent("EXTENT", tr("Extent")),
        declare.number("RESOLUTION", tr("Pixel size (minutes of arc)"), resolution, minimum=0.0),
    ]


def read_lattice(run: Run, system: System | None = None, limit: int = PIXEL_LIMIT) -> Lattice:
    """Pixels that fill the extent, in this system or else in WGS-84 degrees. A minute is 1852 m on a plane."""
    from ...core.grid import Lattice
    from ...core.systems.describe import describe
    from ...core.systems.system import Kind

    system = system or describe("EPSG:4326")
    in_degrees, minutes = system.kind is Kind.GEOGRAPHIC, run.number("RESOLUTION")
    if minutes <= 0:
        raise InputError(tr("The pixel size must be above zero."))
    step = minutes / 60 if in_degrees else minutes * _METRES_PER_MINUTE / system.metres_per_unit
    west, south, east, north = bounds = read_bounds(run, system)
    if max(east - west, north - south) <= limit * step:
        lattice = Lattice.filling(bounds, step, in_degrees=in_degrees)
        if lattice.rows * lattice.columns <= limit:
            return lattice
    raise LimitError(
        tr(
            "The raster would have {columns:.0f} × {rows:.0f} pixels, over the limit of {limit:g} million. "
            "Choose larger pixels or a smaller extent."
        ).format(columns=(east - west) / step, rows=(north - south) / step, limit=limit / 1e6)
    )


def read_bounds(run: Run, target: System) -> Bounds:
    """The extent in this system."""
    import numpy as np

    from ...core.systems.areas import NEAR_UKRAINE, contains, is_confined_to_ukraine, positions
    from ...core.systems.describe import describe
    from ...core.systems.system import Kind
    from ...layers.crs import earth_system_of

    box, crs = run.inputs.extents["EXTENT"], run.inputs.systems["EXTENT"]
    west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not (math.isfinite(east - west + north - south) and west < east and south < north):
        raise InputError(tr("The extent has no area. Give west, east, south and north edges that differ."))
    source = earth_system_of(crs, run.label("EXTENT")) if crs.isValid() else describe("EPSG:4326")
    if source.kind is Kind.GEOGRAPHIC:
        # A map canvas may show a margin around the world, but metres are far beyond any.
        if max(abs(west), abs(east), abs(south), abs(north)) > 720 or south >= 90 or north <= -90:
            raise InputError(tr("The extent is not in degrees. Give its coordinate system with it."))
        south, east, north = max(south, -90.0), min(east, west + 360), min(north, 90.0)
        # Whole minutes were typed, not taken from a layer, so they stay round on another datum.
        is_round = all(abs(60 * each - round(60 * each)) < 1e-6 for each in (west, south, east, north))
        if is_round and target.kind is Kind.GEOGRAPHIC and source.steps == target.steps:
            return west, south, east, north
    bounds = west, south, east, north
    if is_confined_to_ukraine(source):
        middle = positions(source, np.array([(west + east) / 2]), np.array([(south + north) / 2]))
        if not contains(NEAR_UKRAINE, *middle).any():
            run.warn(
                tr(
                    "The extent is given in {system}, but its centre lies far from Ukraine. "
                    "Check the zone, and that east (Y) comes before north (X)."
                ).format(system=source.label)
            )
    return bounds if source.is_same_as(target) else _transform_bounds(bounds, source, target)


def _transform_bounds(bounds: Bounds, source: System, target: System) -> Bounds:
    import numpy as np

    from ...core.gravity.areas import box_around, unwrapped
    from ...core.gravity.positions import route_for
    from ...core.systems.describe import from_geodetic
    from ...core.systems.system import Kind

    west, south, east, north = bounds
    x, y = np.meshgrid(np.linspace(west, east, _SAMPLES), np.linspace(south, north, _SAMPLES))
    x, y, _ = route_for(source, target, x, y).apply(x, y)
    if not np.isfinite(x).all():
        raise InputError(
            tr("The extent reaches beyond where {source} can be transformed to {target}.").format(
                source=source.label, target=target.label
            )
        )
    if target.kind is not Kind.GEOGRAPHIC:
        return box_around(x, y)
    pole_x, pole_y, _ = from_geodetic(source, 0.0, np.array([-90.0, 90.0]))
    has_south, has_north = (west < pole_x) & (pole_x < east) & (south < pole_y) & (pole_y < north)
    if has_south or has_north:
        return -180.0, -90.0 if has_south else float(y.min()), 180.0, 90.0 if has_north else float(y.max())
    # An extent across 180° runs on past it.
    return box_around(unwrapped(x, x[_SAMPLES // 2, _SAMPLES // 2]), y)
