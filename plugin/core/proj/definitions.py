"""What PROJ reads in a coordinate system's definition."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ..ellipsoid import GRS80, KRASOVSKY, WGS84, Ellipsoid
from ..errors import InputError
from ..text import tr
from . import steps as text
from .threads import on_proj_thread

# The fields of a transverse Mercator projection, by EPSG parameter code.
_PROJECTION_PARAMETERS = {
    "8801": "origin_latitude",
    "8802": "central_meridian",
    "8805": "scale",
    "8806": "false_easting",
    "8807": "false_northing",
}


@dataclass(frozen=True)
class Definition:
    name: str
    wkt: str
    kind: str  # geographic, projected, geocentric or local
    code: str = ""
    datum_name: str = ""
    ellipsoid: Ellipsoid = KRASOVSKY
    steps: text.Steps = ()
    area: tuple[float, float, float, float] | None = None
    transverse_mercator: dict[str, float] | None = None
    metres_per_unit: float = 1.0
    own_shift: text.Steps | None = None
    north_first: bool = False


@on_proj_thread
def read_definition(definition: str) -> Definition:
    """Read an authority code, WKT in any dialect, or a PROJ string."""
    from pyproj import CRS
    from pyproj.exceptions import ProjError

    try:
        return _read(CRS.from_user_input(definition))
    except ProjError as error:
        raise InputError(tr("PROJ cannot use this coordinate system: {error}").format(error=error)) from None


def _read(whole: Any) -> Definition:
    from pyproj import CRS

    bound = whole.sub_crs_list[0] if whole.is_compound else whole
    crs = bound.source_crs if bound.is_bound else bound
    if crs.is_compound:
        crs = crs.sub_crs_list[0]
    if crs.is_engineering or crs.geodetic_crs is None:
        return Definition(whole.name, whole.to_wkt(), "local")

    kind = "geocentric" if crs.is_geocentric else "geographic" if crs.is_geographic else "projected"
    ellipsoid = read_ellipsoid(crs.ellipsoid)
    steps = steps_from_geodetic(crs, ellipsoid)
    identifier = crs.to_json_dict().get("id") or {}
    own_shift = None
    if bound.is_bound:
        own_shift = without_height_guards(
            [*steps, *operation_steps(bound, CRS.from_epsg(4326)), text.TO_RADIANS]
        )
    return Definition(
        name=crs.name,
        wkt=whole.to_wkt(),
        kind=kind,
        code=f"{identifier['authority']}:{identifier['code']}" if identifier else "",
        datum_name=crs.geodetic_crs.datum.name,
        ellipsoid=ellipsoid,
        steps=steps,
        area=crs.area_of_use.bounds if crs.area_of_use else None,
        transverse_mercator=_transverse_mercator(crs),
        metres_per_unit=1.0 if kind == "geographic" else crs.axis_info[0].unit_conversion_factor,
        own_shift=own_shift,
        north_first=[axis.direction for axis in crs.axis_info[:2]] == ["north", "east"],
    )


def read_ellipsoid(source: Any) -> Ellipsoid:
    for known in (KRASOVSKY, GRS80, WGS84):
        same_axis = abs(source.semi_major_metre - known.semi_major_axis) < 1e-6
        if same_axis and abs(source.semi_minor_metre - known.semi_minor_axis) < 5e-5:
            return known
    return Ellipsoid(source.name, source.semi_major_metre, source.inverse_flattening)


def operation_steps(source: Any, target: Any) -> text.Steps:
    """The steps of the one operation that two definitions imply. For PROJ threads only."""
    from pyproj.transformer import TransformerGroup

    try:
        candidates = TransformerGroup(source, target, always_xy=True).transformers
    except IndexError:  # pyproj looks for the missing grid of an operation that lacks a method instead
        candidates = []
    if not candidates:
        raise InputError(
            tr("PROJ cannot run the definition of {name}. It may lack its projection or its grid.").format(
                name=target.name if source.is_geographic and not source.is_bound else source.name
            )
        )
    return text.split(candidates[0].definition)


def steps_from_geodetic(crs: Any, ellipsoid: Ellipsoid) -> text.Steps:
    """From Greenwich radians on the system's own datum to its coordinates. For PROJ threads only."""
    if crs.is_geocentric:
        return (f"+proj=cart {ellipsoid.proj}",)
    base = crs.source_crs if crs.is_derived and crs.is_geographic else crs.geodetic_crs
    unit, meridian = base.axis_info[0].unit_conversion_factor, base.prime_meridian
    to_base = [text.TO_DEGREES]
    if not math.isclose(unit, math.radians(1)):
        to_base = [f"+proj=unitconvert +xy_in=rad +xy_out={unit!r}"]
        if math.isclose(unit, math.pi / 200):
            to_base = ["+proj=unitconvert +xy_in=rad +xy_out=grad"]
    if meridian.longitude:
        degrees = math.degrees(meridian.longitude * meridian.unit_conversion_factor)
        to_base.insert(0, f"+proj=longlat {ellipsoid.proj} +pm={degrees!r}")
    conversion = () if crs.is_geographic and not crs.is_derived else operation_steps(base, crs)
    return text.split(text.join([*to_base, *conversion]))


def without_height_guards(steps: list[str]) -> text.Steps:
    """PROJ keeps the height in an operation between 2D systems; our routes decide that themselves."""
    return text.split(
        text.join(each for each in steps if each not in (text.SAVE_HEIGHT, text.RESTORE_HEIGHT))
    )


def _transverse_mercator(crs: Any) -> dict[str, float] | None:
    conversion = crs.coordinate_operation
    if conversion is None or conversion.method_name != "Transverse Mercator":
        return None
    values = {}
    for parameter in conversion.params:
        if parameter.code in _PROJECTION_PARAMETERS:
            value = parameter.value * parameter.unit_conversion_factor
            is_angle = parameter.unit_category == "angular"
            values[_PROJECTION_PARAMETERS[parameter.code]] = (
                round(math.degrees(value), 12) if is_angle else value
            )
    return values if "central_meridian" in values else None
