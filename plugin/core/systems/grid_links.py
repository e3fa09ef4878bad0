"""Which systems a user's shift grid links, judged from the little that its header says."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..ellipsoid import KRASOVSKY
from ..errors import InputError
from ..text import tr
from .catalogue import Family, catalogue
from .datums import UKRAINIAN, datum_title
from .describe import describe, geographic_system, recognise_datum
from .route import Direction, LinkDoesNotFit, direction_needed
from .system import Datum, Kind, System

# Seconds of longitude. In Ukraine, SK-42 lies a few tenths from USK-2000 and about six from WGS-84.
_LARGEST_TO_HUB = 2.0


@dataclass(frozen=True)
class GridEnd:
    """A datum as an NTv2 header gives it. Either part may be blank."""

    name: str
    semi_major_axis: float

    def known_system(self) -> System | None:
        datum = recognise_datum(self.name)
        entry = next(
            (each for each in catalogue() if each.family is Family.GEOGRAPHIC and each.datum == datum), None
        )
        return describe(entry.definition) if entry else None

    def allows(self, system: System) -> bool:
        if recognise_datum(self.name) not in (None, system.datum):
            return False
        is_blank = not 6.3e6 < self.semi_major_axis < 6.5e6
        return is_blank or abs(self.semi_major_axis - system.ellipsoid.semi_major_axis) < 0.5

    def is_named_in(self, system: System) -> bool:
        name = re.sub(r"\W", "", self.name).lower()
        return len(name) > 2 and re.sub(r"\W", "", system.name).lower().startswith(name[:5])


@dataclass(frozen=True)
class GridHeader:
    start: GridEnd
    end: GridEnd
    largest_shift: float  # in longitude, seconds


def grid_systems(
    header: GridHeader, source: System, target: System, direction: Direction
) -> tuple[System, System, tuple[str, ...]]:
    """The geographic systems from and to which the grid leads, and a warning if that is an assumption."""
    start, end = header.start, header.end
    first, second = start.known_system(), end.known_system()
    if first and second and first.datum != second.datum:
        return first, second, ()
    if Kind.LOCAL in (source.kind, target.kind):
        raise InputError(tr("A shift grid needs a coordinate system at both ends."))

    ends = geographic_system(source), geographic_system(target)
    ways = {Direction.FORWARD: ends, Direction.REVERSE: ends[::-1]}
    possible = [way for key, way in ways.items() if direction in (key, Direction.AUTOMATIC)]
    possible = [(a, _through_hub(header, a, b)) for a, b in possible]
    possible = [
        (a, b) for a, b in possible if start.allows(a) and end.allows(b) and _is_to_size(header, a, b)
    ]
    named = [(a, b) for a, b in possible if _is_named(start, a) or _is_named(end, b)]
    from_sk42 = [(a, b) for a, b in possible if a.datum == Datum.SK42 != b.datum]
    if not possible:
        raise LinkDoesNotFit(
            tr(
                "The grid leads from “{start}” to “{end}”, and its datums, ellipsoids or shifts are not those of "
                "these systems."
            ).format(start=start.name, end=end.name)
        )
    if len(named) == 1 or direction:
        return (*(named or possible)[0], ())
    if from_sk42:
        warning = tr(
            "The grid does not name its systems, so it is taken to lead from SK-42 to {datum}. "
            "If it leads the other way, choose the direction yourself."
        )
        return (*from_sk42[0], (warning.format(datum=datum_title(from_sk42[0][1].datum)),))
    # The Krasovsky ellipsoid alone is no sign of USK-2000: such grids are mostly for SK-42.
    if len(possible) == 1 and Datum.USK2000 not in (source.datum, target.datum):
        return (*possible[0], ())
    raise direction_needed()


def _is_named(end: GridEnd, system: System) -> bool:
    return end.is_named_in(system) or recognise_datum(end.name) == system.datum


def _is_to_size(header: GridHeader, start: System, end: System) -> bool:
    return {start.datum, end.datum} != set(UKRAINIAN) or header.largest_shift < _LARGEST_TO_HUB


def _through_hub(header: GridHeader, start: System, other: System) -> System:
    """A grid from SK-42 that stays on the Krasovsky ellipsoid leads to USK-2000, wherever the data goes next."""
    stays = not header.end.allows(other) or header.largest_shift < _LARGEST_TO_HUB
    is_onward = start.datum == Datum.SK42 and other.ellipsoid != KRASOVSKY and stays
    return describe("EPSG:5561") if is_onward else other
