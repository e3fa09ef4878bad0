"""PROJ's own choice of an operation between two datums."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import Any

from .definitions import read_ellipsoid, steps_from_geodetic, without_height_guards
from .steps import Steps, invert, split
from .threads import on_proj_thread

Bounds = tuple[float, float, float, float]


@dataclass(frozen=True)
class Operation:
    name: str
    steps: Steps  # between longitudes and latitudes in radians
    accuracy: float | None
    area: Bounds | None


@on_proj_thread
def best_operation(source: str, target: str, area: Bounds | None) -> tuple[Operation | None, tuple[str, ...]]:
    """The best usable operation that is not a ballpark one, and the missing grids of a better one."""
    from pyproj.aoi import AreaOfInterest
    from pyproj.transformer import TransformerGroup

    first, second = _geodetic(source), _geodetic(target)
    # PROJ ranks by the overlap with this area, and that of a single point is zero for all.
    interest = area and AreaOfInterest(
        max(area[0] - 0.01, -180), max(area[1] - 0.01, -90), min(area[2] + 0.01, 180), min(area[3] + 0.01, 90)
    )
    with warnings.catch_warnings():
        # pyproj warns of missing grids; we return them instead.
        warnings.simplefilter("ignore", UserWarning)
        group = TransformerGroup(first, second, always_xy=True, area_of_interest=interest)
    missing: tuple[str, ...] = ()
    if not group.best_available and group.unavailable_operations:
        missing = tuple(
            each.short_name for each in group.unavailable_operations[0].grids if not each.available
        )
    for candidate in group.transformers:
        if "ballpark" not in candidate.description.lower():
            into, out_of = (
                steps_from_geodetic(each, read_ellipsoid(each.ellipsoid)) for each in (first, second)
            )
            parts = [each for each in candidate.description.split(" + ") if not each.startswith("axis order")]
            return Operation(
                name=" + ".join(parts),
                steps=without_height_guards([*into, *split(candidate.definition), *invert(out_of)]),
                accuracy=candidate.accuracy if candidate.accuracy >= 0 else None,
                area=candidate.area_of_use.bounds if candidate.area_of_use else None,
            ), missing
    return None, missing


@on_proj_thread
def geographic_definition(definition: str) -> str:
    """The WKT of longitude and latitude in degrees on this system's datum."""
    from pyproj import CRS
    from pyproj.crs import BoundCRS, GeographicCRS

    whole, crs = CRS.from_user_input(definition), _geodetic(definition)
    if crs.is_geocentric:
        content = {key: value for key, value in crs.to_json_dict().items() if key != "id"}
        axes = GeographicCRS().to_json_dict()["coordinate_system"]
        crs = CRS.from_json_dict({**content, "type": "GeographicCRS", "coordinate_system": axes})
    if whole.is_bound:
        crs = BoundCRS(crs, whole.target_crs, whole.coordinate_operation)
    return crs.to_wkt()


def _geodetic(definition: str) -> Any:
    from pyproj import CRS

    return CRS.from_user_input(definition).geodetic_crs
