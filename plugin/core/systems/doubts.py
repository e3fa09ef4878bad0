"""Signs that data is not in the system that it is labelled with, and the likely fix."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..text import tr
from .areas import NEAR_UKRAINE, contains, expected_area, is_confined_to_ukraine, positions, widen
from .catalogue import (
    UKRAINE,
    Entry,
    Family,
    catalogue,
    familiar_label,
    find_entry,
    lookalikes,
    projection_gap,
)
from .describe import describe
from .system import Datum, Kind, System

_MILLION = 1_000_000


@dataclass(frozen=True)
class Doubt:
    message: str
    is_certain: bool = False  # the result cannot be right


def doubts_about_definition(system: System) -> list[Doubt]:
    """SK-63 circulates with its origin of 0°05′ rounded, as lat_0=0.0833."""
    for entry in lookalikes(system, tolerance=400):
        gap = projection_gap(system.projection, entry.projection)
        if (
            entry.family is Family.SK63
            and system.projection
            and system.projection.origin_latitude
            and gap > 0.01
        ):
            message = tr(
                "{system} has its origin at lat_0={latitude:g}, a rounded form of that of {proper}. "
                "This moves every point {gap:.2f} m north or south. Use {proper} instead."
            ).format(
                system=system.name, latitude=system.projection.origin_latitude, proper=entry.label, gap=gap
            )
            return [Doubt(message)]
    return []


def doubts_about_coordinates(
    source: System, target: System, x: np.ndarray, y: np.ndarray, z: np.ndarray
) -> list[Doubt]:
    """Judge a sample of the data as a whole. A few stray features are counted later, one by one."""
    if source.kind is Kind.LOCAL or not x.size:
        return []
    longitude, latitude = positions(source, x, y, z)
    in_ukraine = contains(NEAR_UKRAINE, longitude, latitude).any()
    must_be_in_ukraine = is_confined_to_ukraine(source) or is_confined_to_ukraine(target)
    # A geographic system spans the world, so there the target says more of where the data should be.
    area = (source.kind is Kind.GEOGRAPHIC and expected_area(target)) or expected_area(source)
    in_area = contains(area, longitude, latitude).any() if area else np.isfinite(longitude).any()
    if in_area and in_ukraine:
        return _swapped_strays(source, x, y) if must_be_in_ukraine else []

    label = familiar_label(source)
    prefix_fix = _prefix_fix(source, x, y) if not in_area else None
    if prefix_fix:
        return [Doubt(prefix_fix, is_certain=True)]
    if source.kind is not Kind.GEOCENTRIC and _fits(source, y, x):
        message = tr(
            "The axes look swapped: the coordinates fit {system} in Ukraine only if north and east change places. "
            "“Identify coordinate system” can repair the layer."
        ).format(system=label)
        return [Doubt(message, is_certain=not in_ukraine and (must_be_in_ukraine or not in_area))]
    is_on_earth = contains((-360, -90, 360, 90), longitude, latitude).any()
    is_impossible = not is_on_earth or (must_be_in_ukraine and not in_ukraine)
    is_our_zone = source.kind is Kind.PROJECTED and find_entry(source) is not None
    if not is_impossible and (in_ukraine or not is_our_zone):
        return []
    others = [] if in_ukraine else _fitting_systems(x, y)
    if in_area and not is_impossible:
        # SK-63 shares its prefixes with the 6° zones of SK-42, where its numbers fall abroad but look right.
        others = [each for each in others if each.family is Family.SK63 and source.datum == Datum.SK42]
        if not others:
            return []
    message = tr(
        "As {system}, the coordinates (east {east:.10g}, north {north:.10g}) lie outside {area}."
    ).format(
        system=label,
        east=x[0],
        north=y[0],
        area=tr("Ukraine") if must_be_in_ukraine or (in_area and is_on_earth) else tr("the system's area"),
    )
    advice = tr("Check the layer's system with “Identify coordinate system”.")
    if others:
        advice = tr("They would fit {systems}.").format(systems=_listed(others)) + " " + advice
    return [Doubt(f"{message} {advice}", is_certain=is_impossible or (bool(others) and not in_area))]


def _swapped_strays(source: System, x: np.ndarray, y: np.ndarray) -> list[Doubt]:
    """Latitude and longitude are a place on the Earth in either order, so nothing later would stop them."""
    strays = ~contains(NEAR_UKRAINE, x, y)
    if source.kind is not Kind.GEOGRAPHIC or not strays.any() or not _fits(source, y[strays], x[strays]):
        return []
    message = tr(
        "Some features look swapped: they lie in Ukraine only if north and east change places. "
        "One is at east {east:.10g}, north {north:.10g}."
    )
    return [Doubt(message.format(east=x[strays][0], north=y[strays][0]))]


def _prefix_fix(source: System, x: np.ndarray, y: np.ndarray) -> str | None:
    entry = find_entry(source)
    if entry is None or entry.projection is None:
        return None
    expected, found = int(entry.projection.false_easting // _MILLION), int(np.median(x) // _MILLION)
    if found == expected:
        return None
    label = familiar_label(source)
    if found == 0 and _fits(source, x + expected * _MILLION, y):
        return tr(
            "The eastings have no zone prefix, but {system} needs the prefix {prefix}. Add {prefix} 000 000 m to "
            "them, or choose a system without a prefix, such as an MSK."
        ).format(system=label, prefix=expected)
    others = [each for each in _fitting_systems(x, y) if each.projection] if found > 0 else []
    # A country-wide layer spills over into the next prefix; only an own family's zone makes that a mistake.
    siblings = [each for each in others if each.family is entry.family]
    if not siblings and (not others or contains(NEAR_UKRAINE, *positions(source, x, y)).any()):
        return None
    return tr(
        "The eastings have the zone prefix {prefix}, which is foreign to {system}. They would fit {systems}."
    ).format(
        prefix=found,
        system=label,
        systems=_listed([*siblings, *(each for each in others if each not in siblings)]),
    )


def _fits(system: System, x: np.ndarray, y: np.ndarray) -> bool:
    longitude, latitude = positions(system, x, y)
    inside = contains(widen(UKRAINE, 0.1), longitude, latitude)
    if area := expected_area(system):
        inside &= contains(area, longitude, latitude)
    return bool(inside.mean() > 0.9)


def _fitting_systems(x: np.ndarray, y: np.ndarray) -> list[Entry]:
    return [
        each for each in catalogue() if not each.rare and _fits(describe(each.definition), x[:100], y[:100])
    ]


def _listed(entries: list[Entry]) -> str:
    return tr(" or ").join(each.label for each in entries[:3])
