"""Checking the numbers against their system: which axis is north, and whether all points belong."""

from __future__ import annotations

import numpy as np

from ...core.errors import FormatError
from ...core.systems.areas import NEAR_UKRAINE, contains, expected_area, positions
from ...core.systems.catalogue import familiar_label
from ...core.systems.system import Kind, System
from ...core.text import list_some, tr
from .rows import LARGE, refusal

_NORTHINGS = (4.75e6, 5.85e6)  # of Ukraine, in every national system
_WORLD = (-180, -90, 360, 90)
_FAR = 800_000.0  # metres; a wrong prefix, a lost digit or swapped axes, for no zone is this wide


def order_axes(
    system: System, north: np.ndarray, east: np.ndarray, are_named: bool, line: int
) -> tuple[bool, list[str]]:
    """Whether the columns taken for north and east are the other way round, and any warnings."""
    orders = (east, north), (north, east)
    is_possible = _inside(system, east, north).mean() > 0.5
    straight, swapped = is_possible, _inside(system, north, east).mean() > 0.5
    at_home = [_in_ukraine(system, *each).mean() > 0.5 for each in orders]
    if not (straight or swapped or any(at_home)):
        # The system is wrong, but a northing is much the same in all of them.
        at_home = [_is_northing(each[1]).mean() > 0.5 for each in orders]
    if straight == swapped and at_home[0] != at_home[1]:
        straight, swapped = at_home
    if swapped and not straight:
        if not are_named:
            return True, [
                tr("The numbers show that X is east and Y is north in this file, and it is read so.")
            ]
        cause = tr(
            "The columns named north and east fit {system} only the other way round. Check the system, or list "
            "the columns in their true order."
        ).format(system=familiar_label(system))
        if not is_possible:
            raise refusal(line, cause)
        return False, [
            tr("The points would lie in Ukraine if north and east were exchanged. Check the columns.")
        ]
    if straight and swapped and not are_named and (system.area or _in_ukraine(system, east, north).any()):
        warning = tr(
            "The numbers fit with either axis as north. X, or else the first coordinate, is taken as north. "
            "If that is wrong, list the columns, as in “name east north h”."
        )
        return False, [warning]
    return False, []


def strays(system: System, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """The points that cannot be in the system that most of a Ukrainian file is in."""
    if system.kind is Kind.GEOGRAPHIC:
        return np.abs(north) > 90
    national = _is_northing(north) & (east >= LARGE[0]) & _in_ukraine(system, east, north)
    if national.mean() < 1 / 3:
        return np.zeros(len(east), bool)
    middle = [np.sort(each[national])[national.sum() // 2] for each in (east, north)]
    is_far = (np.abs(east - middle[0]) > _FAR) | (np.abs(north - middle[1]) > _FAR) | (np.abs(east) < 1000)
    return is_far & ~(_inside(system, east, north) & (system.area is not None))


def check_area(system: System, east: np.ndarray, north: np.ndarray, lines: np.ndarray) -> list[str]:
    inside = _inside(system, east, north)
    label = familiar_label(system)
    if not inside.any():
        if system.kind is Kind.PROJECTED and max(np.abs(east).max(), np.abs(north).max()) <= 90:
            raise degrees_in_plane_system(int(lines[0]))
        warning = tr(
            "The points lie outside the area of {system}. “Identify coordinate system” can find the right one."
        )
        return [warning.format(system=label)]
    if not inside.all():
        warning = tr("Some points lie outside the area of {system}. Lines: {lines}.")
        return [warning.format(system=label, lines=list_some(lines[~inside]))]
    at_home = _in_ukraine(system, east, north)
    if 0.5 <= at_home.mean() < 1:
        warning = tr("Some points lie far from Ukraine, unlike the rest. Lines: {lines}.")
        return [warning.format(lines=list_some(lines[~at_home]))]
    return []


def degrees_in_plane_system(line: int) -> FormatError:
    return refusal(
        line,
        tr(
            "The coordinates are degrees. Choose the geographic system that they are in, and reproject afterwards."
        ),
    )


def _inside(system: System, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """Whether each point is in the system's own area, if it has one."""
    if system.kind is Kind.LOCAL:
        return np.ones(len(east), bool)
    return contains(expected_area(system) or _WORLD, *positions(system, east, north))


def _in_ukraine(system: System, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    if system.kind is Kind.LOCAL:
        return _is_northing(north)
    return contains(NEAR_UKRAINE, *positions(system, east, north))


def _is_northing(values: np.ndarray) -> np.ndarray:
    return (values > _NORTHINGS[0]) & (values < _NORTHINGS[1])
