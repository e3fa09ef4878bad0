"""The whole operation from one system to another, with its accuracy in plain words."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..proj.steps import RESTORE_HEIGHT, SAVE_HEIGHT, SWAP_AXES, Steps, invert, join, split
from ..proj.transform import Coordinates, transform
from ..text import tr
from .bridges import bridge, datum_label
from .catalogue import familiar_label
from .datums import EPOCH_RANGE, Leg, datum_title
from .link import Link
from .real_heights import is_real_height
from .system import Bounds, Kind, System

_BARE_PLANE = 'LOCAL_CS["Local coordinates",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'


class LinkDoesNotFit(InputError):
    """A transformation belongs to other systems."""


def direction_needed() -> LinkDoesNotFit:
    return LinkDoesNotFit(
        tr("The systems do not show which way to apply the transformation. Choose a direction.")
    )


class Direction(IntEnum):
    AUTOMATIC = 0
    FORWARD = 1
    REVERSE = 2


@dataclass(frozen=True)
class Route:
    source: System
    target: System
    legs: tuple[Leg, ...]
    transforms_heights: bool = False
    link: Link | None = None
    to_link: Steps = ()  # from the source to the coordinates of the link's outline

    @property
    def steps(self) -> Steps:
        """From the source's coordinates to the target's, with ellipsoidal heights."""
        datum_steps = [each for leg in self.legs for each in leg.steps]
        return (*invert(self.source.steps), *datum_steps, *self.target.steps)

    @cached_property
    def pipeline(self) -> str:
        """For PROJ, with east first and angles in degrees."""
        whole = join(self.steps)
        if self.transforms_heights or "+proj=cart" not in whole:
            return whole
        datum_steps = [each for leg in self.legs for each in leg.steps]
        return join(
            [*invert(self.source.steps), SAVE_HEIGHT, *datum_steps, RESTORE_HEIGHT, *self.target.steps]
        )

    @property
    def gdal_systems(self) -> tuple[str, str]:
        """The two definitions that go with `gdal_pipeline`. GDAL needs one even for bare coordinates."""
        return self.source.definition or _BARE_PLANE, self.target.definition or _BARE_PLANE

    @property
    def gdal_pipeline(self) -> str:
        """For GDAL's `-ct`, which takes each system's axes in its official order."""
        first, last = ([SWAP_AXES] if each.north_first else [] for each in (self.source, self.target))
        return join([*first, *split(self.pipeline), *last])

    @property
    def accuracy(self) -> float | None:
        """Metres in position: the legs' accuracies added in squares. None if one is unknown."""
        if any(leg.accuracy is None for leg in self.legs):
            return None
        return float(f"{math.hypot(*(leg.accuracy or 0.0 for leg in self.legs)):.3g}")

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(warning for leg in self.legs for warning in leg.warnings))

    def is_cartesian(self, end: System) -> bool:
        """Whether Z at this end is a coordinate like the other two, and not a height."""
        is_local_frame = end.kind is Kind.LOCAL and self.link is not None and self.link.transforms_heights
        return end.kind is Kind.GEOCENTRIC or is_local_frame

    def with_heights(self, wanted: bool) -> Route:
        """This route, carrying Z if that is wanted or a Cartesian end needs it."""
        wanted = wanted or self.is_cartesian(self.source) or self.is_cartesian(self.target)
        flat = next((leg for leg in self.legs if not leg.transforms_heights), None)
        if wanted and flat:
            raise InputError(
                tr(
                    "The operation “{method}” is horizontal only, so it cannot carry heights from one ellipsoid "
                    "to another. Keep the heights, or use parameters fitted with heights."
                ).format(method=flat.method)
            )
        return replace(self, transforms_heights=wanted)

    def description(self) -> list[str]:
        """The operation and its accuracy, as lines for the log."""
        lines = [f"{familiar_label(self.source)} → {familiar_label(self.target)}"]
        lines += [f"{datum_title(leg.start)} → {datum_title(leg.end)}: {leg.method}" for leg in self.legs]
        if not self.legs:
            lines.append(tr("The datum stays the same, so the conversion is exact."))
        elif self.accuracy is None:
            lines.append(tr("The accuracy of this operation is not known."))
        else:
            lines.append(tr("Accuracy: {metres:.3g} m.").format(metres=self.accuracy))
        return lines

    def apply(self, x: ArrayLike, y: ArrayLike, z: ArrayLike = math.nan) -> Coordinates:
        """Transform east, north and ellipsoidal height. East and north are NaN where that fails.

        Where the height is NaN or a dummy, the position is computed on the ellipsoid and Z stays as it is.
        """
        z = np.asarray(z, dtype=float)
        if self.is_cartesian(self.source):
            return transform(self.pipeline, x, y, z)
        real = is_real_height(z)
        east, north, up = transform(self.pipeline, x, y, np.where(real, z, 0.0))
        if self.is_cartesian(self.target):
            return east, north, up
        return east, north, np.where(real & self.transforms_heights, up, z)


def find_route(
    source: System,
    target: System,
    *,
    heights: bool = False,
    epoch: float | None = None,
    area: Bounds | None = None,
    link: Link | None = None,
    direction: Direction = Direction.AUTOMATIC,
) -> Route:
    """Choose the operation between two systems, through `link` if one is given.

    With `heights`, Z comes out over the target's ellipsoid; otherwise it is kept. `epoch` is the decimal year
    of coordinates in a moving frame. `area` is where the data lies, in degrees.
    """
    if epoch is not None and not EPOCH_RANGE[0] <= epoch <= EPOCH_RANGE[1]:
        raise InputError(
            tr("The epoch {epoch:g} is not a decimal year between {first:g} and {last:g}.").format(
                epoch=epoch, first=EPOCH_RANGE[0], last=EPOCH_RANGE[1]
            )
        )
    if link is None:
        route = Route(source, target, tuple(bridge(source, target, epoch, area)))
    else:
        route = _through(link, direction, source, target, epoch, area)
    return route.with_heights(heights)


def _through(
    link: Link, direction: Direction, source: System, target: System, epoch: float | None, area: Bounds | None
) -> Route:
    is_reversed = _choose_direction(link, source, target) if not direction else direction == Direction.REVERSE
    entry, leaving = (link.target, link.source) if is_reversed else (link.source, link.target)
    if entry.kind is Kind.LOCAL and source.kind is not Kind.LOCAL and not direction:
        raise LinkDoesNotFit(
            tr(
                "The transformation starts from bare local coordinates, but the data is labelled {system}. "
                "Clear that label, or choose the direction yourself."
            ).format(system=familiar_label(source))
        )
    leg = _link_leg(link).reverse() if is_reversed else _link_leg(link)
    before = [] if entry.kind is Kind.LOCAL else bridge(source, entry, epoch, area)
    after = [] if leaving.kind is Kind.LOCAL else bridge(leaving, target, epoch, area)

    # Reaching a link through the very datum that it leads to would apply that datum change twice.
    visited = [leg.start, *(each.start for each in before), *(each.end for each in after)]
    if leg.start != leg.end and (leg.end in visited or leg.start in visited[1:]):
        raise _does_not_fit(link, source, target)
    is_on_earth = Kind.LOCAL not in (entry.kind, leaving.kind)
    if not direction and is_on_earth and _is_detour([*before, *after], source, target, epoch, area):
        raise _does_not_fit(link, source, target)

    # Local coordinates are whatever the layer holds, so they pass no projection.
    source = entry if entry.kind is Kind.LOCAL else source
    target = leaving if leaving.kind is Kind.LOCAL else target
    approach = [*before, leg] if is_reversed else before
    to_link = (*invert(source.steps), *(each for part in approach for each in part.steps), *link.source.steps)
    return Route(source, target, (*before, leg, *after), link=link, to_link=to_link)


def _is_detour(
    approaches: list[Leg], source: System, target: System, epoch: float | None, area: Bounds | None
) -> bool:
    """Whether the way to and from a link is worse than the whole way without it.

    A fit of SK-42 to WGS-84 must not take WGS-84 to USK-2000 through SK-42.
    """
    try:
        return bool(approaches) and _variance(approaches) > _variance(bridge(source, target, epoch, area))
    except InputError:
        return False


def _variance(legs: list[Leg]) -> float:
    return math.fsum(math.inf if leg.accuracy is None else leg.accuracy**2 for leg in legs)


def _link_leg(link: Link) -> Leg:
    steps = link.steps if link.transforms_heights else (SAVE_HEIGHT, *link.steps, RESTORE_HEIGHT)
    start, end = (
        each.name if each.kind is Kind.LOCAL else datum_label(each) for each in (link.source, link.target)
    )
    is_local = Kind.LOCAL in (link.source.kind, link.target.kind)
    return Leg(
        start,
        end,
        link.description,
        (*link.source.steps, *steps, *invert(link.target.steps)),
        link.accuracy,
        link.warnings,
        # On one ellipsoid, heights that pass unchanged still mean the same.
        link.transforms_heights or (not is_local and link.source.ellipsoid == link.target.ellipsoid),
    )


def _choose_direction(link: Link, source: System, target: System) -> bool:
    """Whether the systems call for the link in reverse."""
    forward = _likeness(source, link.source) + _likeness(target, link.target)
    reverse = _likeness(source, link.target) + _likeness(target, link.source)
    is_correction = link.source.is_same_as(link.target)
    if forward and (is_correction or link.source.shares_datum_with(link.target)):
        # Within one datum a link corrects its source system alone. Applied to data of its target system as
        # well, it would move the two past each other.
        starts, ends = source.is_same_as(link.source), target.is_same_as(link.source) and not is_correction
        if starts == ends:
            raise direction_needed()
        return ends
    if forward == reverse:
        raise _does_not_fit(link, source, target)
    return reverse > forward


def _likeness(system: System, end: System) -> int:
    return 2 * system.is_same_as(end) or system.shares_datum_with(end)


def _does_not_fit(link: Link, source: System, target: System) -> LinkDoesNotFit:
    return LinkDoesNotFit(
        tr(
            "The transformation links {first} and {second}, which is not on the way from {source} to {target}."
        ).format(
            first=familiar_label(link.source),
            second=familiar_label(link.target),
            source=familiar_label(source),
            target=familiar_label(target),
        )
    )
