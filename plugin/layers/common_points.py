"""Common points from two layers, or from one table of pairs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature

from ..core.angles import parse_angle
from ..core.errors import InputError
from ..core.fitting.axes import looks_swapped
from ..core.fitting.common_points import CommonPoints, geodetic_rows, looks_geocentric, looks_like_degrees
from ..core.fitting.matching import Pairs, match_names, match_nearest
from ..core.fitting.zones import from_named_zones, from_prefixed_zones, in_one_zone
from ..core.names import index_names, loose_match_warnings
from ..core.systems.describe import describe
from ..core.systems.system import Kind, System
from ..core.text import list_some, tr
from .crs import system_of
from .features import numbers, point_coordinates, texts
from .point_roles import with_roles, with_weights
from .vertical import declares_sea_level


class Match(IntEnum):
    NAME = 0
    NEARNESS = 1
    TABLE = 2


@dataclass(frozen=True)
class Side:
    """The source or the target. Coordinates come from the fields named here, or else from the geometry."""

    layer_name: str
    features: Sequence[QgsFeature]
    crs: QgsCoordinateReferenceSystem
    key: str = ""
    east: str = ""
    north: str = ""
    height: str = ""
    zone: str = ""
    swap: bool = False


@dataclass(frozen=True)
class Choices:
    """How points are paired and used. Fields are the source's; lists are of names."""

    match: Match = Match.NAME
    distance: float = 10.0
    weight_field: str = ""
    weights_are_errors: bool = False
    role_field: str = ""
    off: str = ""
    height_off: str = ""
    plan_off: str = ""
    check: str = ""


@dataclass
class _List:
    side: Side
    system: System
    rows: np.ndarray
    names: list[str]
    labels: list[str] = field(init=False)

    def __post_init__(self) -> None:
        self.labels = [name or f"#{each.id()}" for name, each in zip(self.names, self.side.features)]


def read_points(source: Side, target: Side, choices: Choices, warn: Callable[[str], None]) -> CommonPoints:
    """Everything that is left out or reinterpreted is passed to `warn`."""
    first, second = (_read_list(side, choices.match, warn) for side in (source, target))
    ours, theirs = _pair(first, second, choices)
    if choices.match is Match.NAME:
        for message in loose_match_warnings((first.names[i], second.names[j]) for i, j in zip(ours, theirs)):
            warn(message)
    unmatched = _unmatched(first, ours, warn), _unmatched(second, theirs, warn)
    labels = np.array(first.labels, dtype=object)
    is_whole = _is_placed(first)[ours] & _is_placed(second)[theirs]
    if not is_whole.all():
        message = tr("These points lack valid coordinates on one side, and are left out: {names}.")
        warn(message.format(names=list_some(labels[ours[~is_whole]])))
    ours, theirs = ours[is_whole], theirs[is_whole]
    if not ours.size:
        for each in (first, second):
            _warn_if_swapped(each, each.rows[np.isfinite(each.rows[:, :2]).all(axis=1)], warn)
        raise InputError(
            tr(
                "There are too few common points: none of “{source}” pairs with one of “{target}”. "
                "Check the name fields, the coordinates and the coordinate systems."
            ).format(source=source.layer_name, target=target.layer_name)
        )
    points = CommonPoints.of(
        first.system, second.system, first.rows[ours], second.rows[theirs], labels[ours].tolist()
    )
    sea_level = declares_sea_level(source.crs), declares_sea_level(target.crs)
    points, moved = in_one_zone(replace(points, unmatched=unmatched, sea_level=sea_level))
    if moved.any():
        message = tr(
            "These points have the prefix of another zone, and are brought to their layer's zone: {names}."
        )
        warn(message.format(names=list_some(points.named(moved))))
    # Only now: an easting with the next zone's prefix can pass for a northing.
    _warn_if_swapped(first, points.source_xyz, warn)
    _warn_if_swapped(second, points.target_xyz, warn)
    if np.array_equal(points.source_xyz, points.target_xyz, equal_nan=True):
        warn(tr("The source and the target have the very same coordinates. Check the choice of layers."))
    if source.swap:
        warn(
            tr("The result takes east first. Swap the axes of any layer like the source before applying it.")
        )
    features = [source.features[index] for index in ours]
    lists = choices.off, choices.plan_off, choices.height_off, choices.check
    points = with_roles(points, features, choices.role_field, lists)
    return with_weights(points, features, choices.weight_field, choices.weights_are_errors)


def _read_list(side: Side, match: Match, warn: Callable[[str], None]) -> _List:
    system = system_of(side.crs)
    rows = _coordinates(side, system)
    if match is Match.TABLE and side.east and not side.height:
        rows[:, 2] = np.nan  # the geometry's Z may well be the other side's height
    placed = rows[np.isfinite(rows[:, :2]).all(axis=1)]
    is_past_degrees = (
        system.kind is Kind.GEOGRAPHIC and (np.abs(placed[:, :2]).max(axis=1) > 360).sum() > len(placed) / 2
    )
    is_cartesian = system.kind is Kind.PROJECTED and looks_geocentric(placed)
    if is_past_degrees or is_cartesian:
        message = tr(
            "The numbers in “{layer}” cannot be in its system, {system}, so they are taken as having no CRS."
        )
        warn(message.format(layer=side.layer_name, system=system.label))
        system = describe("")
    if side.zone:
        rows = from_named_zones(system, rows, texts(side.features, side.zone))
    if looks_like_degrees(system, placed):
        message = tr(
            "The numbers in “{layer}” look like degrees, but are taken as metres. If they are degrees, every "
            "residual and accuracy is wrong: give these points their geographic system."
        )
        warn(message.format(layer=side.layer_name))
    names = texts(side.features, side.key) if side.key else [""] * len(rows)
    return _List(side, system, rows, [" ".join(name.split()) for name in names])


def _warn_if_swapped(points: _List, rows: np.ndarray, warn: Callable[[str], None]) -> None:
    if looks_swapped(points.system, rows):
        message = tr(
            "The axes of “{layer}” look swapped: its points lie in the area of {system} only with east "
            "and north exchanged. See “Swap east and north”."
        )
        warn(message.format(layer=points.side.layer_name, system=points.system.label))


def _coordinates(side: Side, system: System) -> np.ndarray:
    columns = list(point_coordinates(side.features))
    if bool(side.east) != bool(side.north):
        raise InputError(tr("Give both the east and the north field, or neither."))
    for axis, name in enumerate((side.east, side.north, side.height)):
        if name:
            columns[axis] = numbers(side.features, name)
        if name and axis < 2 and system.kind is Kind.GEOGRAPHIC:
            angles = [parse_angle(text) for text in texts(side.features, name)]
            columns[axis] = np.where(np.isnan(columns[axis]), angles, columns[axis])
    return np.column_stack(columns)[:, [1, 0, 2] if side.swap else [0, 1, 2]]


def _is_placed(points: _List) -> np.ndarray:
    if points.system.kind is not Kind.LOCAL:
        geodetic = geodetic_rows(points.system, points.rows)
        return np.isfinite(geodetic[:, 0]) & (np.abs(geodetic[:, 1]) <= 90)
    return np.isfinite(points.rows[:, : 3 if looks_geocentric(points.rows) else 2]).all(axis=1)


def _pair(first: _List, second: _List, choices: Choices) -> Pairs:
    # Reports and the lists of points that are off go by the source's names, however points are paired.
    index = index_names(first.names, first.side.layer_name)
    if choices.match is Match.TABLE:
        if not (first.side.east or second.side.east):
            raise InputError(tr("For a table of pairs, choose the fields that hold east and north."))
        return np.arange(len(first.rows)), np.arange(len(first.rows))
    if choices.match is Match.NAME:
        if not (first.side.key and second.side.key):
            raise InputError(tr("Choose the name field of both layers, or match the points by nearness."))
        return match_names(index, index_names(second.names, second.side.layer_name))
    readings = (
        (first.rows, second.rows),
        (from_prefixed_zones(first.system, first.rows), from_prefixed_zones(second.system, second.rows)),
    )
    if readings[1][0] is first.rows and readings[1][1] is second.rows:
        return match_nearest(first.system, second.system, *readings[0], choices.distance)
    found = (match_nearest(first.system, second.system, *rows, choices.distance) for rows in readings)
    return max(found, key=lambda pairs: len(pairs[0]))


def _unmatched(points: _List, paired: np.ndarray, warn: Callable[[str], None]) -> tuple[str, ...]:
    names = tuple(points.labels[index] for index in np.setdiff1d(np.arange(len(points.rows)), paired))
    if names:
        message = tr("Unmatched points of “{layer}” ({count}): {names}.")
        warn(message.format(layer=points.side.layer_name, count=len(names), names=list_some(names, 30)))
    return names
