"""Which systems a user's shift grid links, judged from the little that its header says."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..ellipsoid import KRASOVSKY
from ..errors import InputError
from ..text import tr
from .catalogue import Family, catalogue
from .describe import describe, geographic_system, recognise_datum
from .route import Direction, LinkDoesNotFit
from .system import Datum, Kind, System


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
        is_blank = not 6.3e6 < self.semi_major_axis < 6.5e6
        return is_blank or abs(self.semi_major_axis - system.ellipsoid.semi_major_axis) < 0.5

    def is_named_in(self, system: System) -> bool:
        name = re.sub(r"\W", "", self.name).lower()
        return len(name) > 2 and re.sub(r"\W", "", system.name).lower().startswith(name[:5])


def grid_systems(
    start: GridEnd, end: GridEnd, source: System, target: System, direction: Direction
) -> tuple[System, System, tuple[str, ...]]:
    """The geographic systems from and to which the grid leads, and a warning if that is an assumption."""
    first, second = start.known_system(), end.known_system()
    if first and second and first.datum != second.datum:
        return first, second, ()
    if Kind.LOCAL in (source.kind, target.kind):
        raise InputError(tr("A shift grid needs a coordinate system at both ends."))

    ends = geographic_system(source), geographic_system(target)
    ways = {Direction.FORWARD: ends, Direction.REVERSE: ends[::-1]}
    possible = [way for key, way in ways.items() if direction in (key, Direction.AUTOMATIC)]
    possible = [(a, _through_hub(end, a, b)) for a, b in possible]
    possible = [(a, b) for a, b in possible if start.allows(a) and end.allows(b)]
    named = [(a, b) for a, b in possible if _is_named(start, a) or _is_named(end, b)]
    from_sk42 = [(a, b) for a, b in possible if a.datum == Datum.SK42 != b.datum]
    if not possible:
        raise LinkDoesNotFit(
            tr(
                "The grid leads from “{start}” to “{end}”, whose ellipsoids are not those of these systems."
            ).format(start=start.name, end=end.name)
        )
    if len(named) == 1 or len(possible) == 1:
        return (*(named or possible)[0], ())
    if from_sk42:
        warning = tr(
            "The grid does not name its systems, so it is taken to lead from SK-42. "
            "If it leads to SK-42, choose the direction yourself."
        )
        return (*from_sk42[0], (warning,))
    raise InputError(tr("The systems do not show which way to apply the transformation. Choose a direction."))


def _is_named(end: GridEnd, system: System) -> bool:
    return end.is_named_in(system) or recognise_datum(end.name) == system.datum


def _through_hub(end: GridEnd, start: System, other: System) -> System:
    """A grid from SK-42 that stays on the Krasovsky ellipsoid leads to USK-2000, wherever the data goes next."""
    hub = describe("EPSG:5561")
    stays = start.datum == Datum.SK42 and other.ellipsoid != KRASOVSKY and not end.allows(other)
    return hub if stays else other
