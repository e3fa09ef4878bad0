"""Which column of a point file holds what."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.errors import FormatError
from ...core.text import tr
from .header import Role
from .rows import refusal

Columns = tuple[int, ...]  # several if degrees, minutes and seconds stand apart

HEADER_DEPTH = 500  # rows of title that may come before the header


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
