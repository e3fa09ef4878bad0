"""One point in every system that serves its place, with ζ and both heights."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ..core.errors import InputError
from ..core.heights.conversion import HeightConverter
from ..core.heights.quasigeoid import Quasigeoid
from ..core.systems.areas import NEAR_UKRAINE, contains, expected_area, positions
from ..core.systems.describe import describe, geocentric_system
from ..core.systems.route import Route
from ..core.systems.system import Datum, Kind, System
from ..core.systems.transfer import Issue, Transfer
from ..core.text import tr
from ..layers.crs import system_of, user_systems
from ..layers.operation import Operation
from ..layers.sampling import Sample
from .system_picker import entries_at


@dataclass(frozen=True)
class Reading:
    name: str
    route: Route
    coordinates: tuple[float, float, float]  # east, north, and the height over this system's ellipsoid or NaN


@dataclass
class Readings:
    rows: list[Reading] = field(default_factory=list)
    zeta: float = math.nan  # over the ellipsoid of the point's own system
    normal_height: float = math.nan
    height_error: float = math.nan
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_point(
    system: System,
    point: tuple[float, float, float],
    operation: Operation,
    quasigeoid: Quasigeoid,
    *,
    is_normal: bool,
) -> Readings:
    """`point` is east, north and a height that may be NaN; or geocentric X, Y and Z."""
    x, y, z = (np.array([each]) for each in point)
    wgs84, result = describe("EPSG:4326"), Readings()
    for doubt in Sample(x, y, z).doubts(system, wgs84):
        if doubt.is_certain:
            raise InputError(doubt.message)
        result.warnings.append(doubt.message)
    longitude, latitude = positions(system, x, y, z)
    area = (float(longitude[0]), float(latitude[0])) * 2

    converter = HeightConverter(quasigeoid, system, epoch=operation.epoch)
    known = np.nan_to_num(z)
    heights = converter.to_ellipsoidal(x, y, known) if is_normal else converter.to_normal(x, y, known)
    result.zeta, result.height_error = float(heights.zeta[0]), float(heights.error[0])
    if not math.isnan(point[2]):
        result.normal_height, z = (point[2], heights.height) if is_normal else (float(heights.height[0]), z)
    result.notes += converter.description()
    result.warnings += converter.warnings

    for name, target in _systems_at(longitude, latitude, has_height=not np.isnan(z[0])):
        try:
            route = operation.route_where_it_fits(system, target, area=area)
        except InputError as error:
            result.warnings.append(f"{name}: {error}")
            continue
        carries_heights = all(leg.transforms_heights for leg in route.legs)
        transfer = Transfer(route.with_heights(carries_heights), strict=False)
        moved = transfer(x, y, z)
        east, north, up = (float(each[0]) for each in moved.coordinates)
        result.rows.append(Reading(name, route, (east, north, up if carries_heights else math.nan)))
        result.warnings += route.warnings
        for issue in (Issue.FAILED, Issue.OUTSIDE_LINK):
            if moved.issues.get(issue, [False])[0]:
                result.warnings.append(tr("The point is {reason}.").format(reason=transfer.explain(issue)))
    result.warnings = list(dict.fromkeys(result.warnings))
    return result


def _systems_at(longitude: np.ndarray, latitude: np.ndarray, *, has_height: bool) -> list[tuple[str, System]]:
    entries = entries_at(float(longitude[0]), float(latitude[0]))
    if not contains(NEAR_UKRAINE, longitude, latitude)[0]:
        entries = [each for each in entries if each.datum == Datum.WGS84]
    systems = [(each.name, describe(each.definition)) for each in entries]
    for name, crs in user_systems():
        town = system_of(crs)
        area = expected_area(town)
        if town.kind is Kind.PROJECTED and area and contains(area, longitude, latitude)[0]:
            systems.append((name, town))
    if has_height:
        for entry in entries:
            if entry.projection is None and entry.datum in (Datum.USK2000, Datum.WGS84):
                name = tr("{system}, geocentric").format(system=entry.name)
                systems.append((name, geocentric_system(describe(entry.definition))))
    return systems
