"""Which column of a point file holds what."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.errors import FormatError
from ...core.text import tr
from .header import Role
from .rows import Row, refusal

Columns = tuple[int, ...]  # several if degrees, minutes and seconds stand apart

HEADER_DEPTH = 500  # rows of title that may come before the header
_HEMISPHERES = ("NE", "NW", "SE", "SW", "EN", "WN", "ES", "WS")


@dataclass(frozen=True)
class Layout:
    north: Columns  # or X of geocentric coordinates
    east: Columns  # or Y
    height: int | None = None  # or Z
    name: int | None = None
    code: int | None = None
    titles: tuple[str, ...] = ()
    header_line: int = 0  # 0 if there is no header
    axes_are_named: bool = False  # as north and east, or as latitude and longitude; not as X and Y
    is_declared: bool = False  # by the user
    may_start_with_name: bool = False  # three small numbers lead each row: a name, X and Y, or X, Y and H

    @property
    def used(self) -> set[int]:
        return {
            *self.north,
            *self.east,
            *(each for each in (self.height, self.name, self.code) if each is not None),
        }

    def title(self, column: int) -> str:
        return self.titles[column] if column < len(self.titles) else ""


class NoPoints(FormatError):
    """Nothing in the rows looks like a point."""


def with_hemispheres(layout: Layout, rows: Sequence[Row]) -> Layout:
    """Join N or S and E or W to their angles, where both stand in columns beside them. One alone may be a code."""
    for first, second in (
        (layout.north[-1] + 1, layout.east[-1] + 1),
        (layout.north[0] - 1, layout.east[0] - 1),
    ):
        letters = (row.cell(first).upper() + row.cell(second).upper() for row in rows)
        if min(first, second) >= 0 and sum(each in _HEMISPHERES for each in letters) > len(rows) / 2:
            freed: dict[str, Any] = {
                name: None for name in ("height", "name", "code") if getattr(layout, name) in (first, second)
            }
            return replace(layout, north=(*layout.north, first), east=(*layout.east, second), **freed)
    return layout


def first_of(roles: Sequence[Role], wanted: Sequence[Role]) -> int | None:
    return next((roles.index(role) for role in wanted if role in roles), None)


def unclear_columns(line: int) -> FormatError:
    return refusal(
        line,
        tr(
            "The values do not show which columns are the coordinates. Add a header, or list the columns, "
            "as in “name north east h code”."
        ),
    )


def several_pairs(line: int) -> FormatError:
    return refusal(
        line,
        tr(
            "There is more than one pair of coordinates. List the columns, with - for those to pass over, "
            "as in “name - - north east”."
        ),
    )
