"""Noticing that east and north were swapped."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..systems.describe import to_geodetic
from ..systems.system import Kind, System
from ..text import tr
from .common_points import CommonPoints, plan_view
from .rotations import best_similarity

_AREA_MARGIN = 6.0  # degrees; a zone is often used far beyond its own strip


def is_mirror_image(source: np.ndarray, target: np.ndarray) -> bool:
    """Whether rows of any dimension fit far better once one side is reflected."""
    if len(source) <= source.shape[1]:
        return False
    misfit = best_similarity(source, target)[2]
    mirrored = best_similarity(source[:, [1, 0, *range(2, source.shape[1])]], target)[2]
    # Points near one line, or in space near one plane, fit either way.
    return bool(mirrored < 0.5 * misfit and misfit > 0.002 * np.linalg.norm(target.std(axis=0)))


def is_mirrored_in_plan(points: CommonPoints) -> bool:
    used = points.use_plan
    return bool(used.any()) and is_mirror_image(
        plan_view(points.source, points.source_xyz[used]), plan_view(points.target, points.target_xyz[used])
    )


def mirror_message(points: CommonPoints) -> str:
    message = tr(
        "The source and the target are mirror images, so one of them has swapped axes: surveyors write "
        "X for north, and QGIS takes east first."
    )
    if looks_swapped(points.source, points.source_xyz):
        return message + " " + tr("It is the source: set “Swap east and north” for it.")
    if looks_swapped(points.target, points.target_xyz):
        return message + " " + tr("It is the target: set “Swap east and north” for it.")
    return message + " " + tr("Set “Swap east and north” for that side.")


def refuse_mirror(points: CommonPoints) -> None:
    if is_mirrored_in_plan(points):
        raise InputError(mirror_message(points))


def looks_swapped(system: System, rows: np.ndarray) -> bool:
    """Whether the points lie outside their system's area, and inside it once swapped."""
    if system.kind not in (Kind.GEOGRAPHIC, Kind.PROJECTED) or not len(rows):
        return False
    first, second = np.median(rows[:, :2], axis=0)
    return not _is_in_area(system, first, second) and _is_in_area(system, second, first)


def _is_in_area(system: System, east: float, north: float) -> bool:
    longitude, latitude, _ = to_geodetic(system, east, north)
    west_edge, south_edge, east_edge, north_edge = system.area or (-180, -90, 180, 90)
    width = (east_edge - west_edge) % 360 or 360
    return bool(
        (longitude - west_edge + _AREA_MARGIN) % 360 <= width + 2 * _AREA_MARGIN
        and max(south_edge - _AREA_MARGIN, -90) <= latitude <= min(north_edge + _AREA_MARGIN, 90)
    )
