"""Finding the coordinates among cells by their values alone."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...core.angles import parse_angle
from ...core.systems.areas import NEAR_UKRAINE
from .rows import HIGHEST, decimals, is_fractional, is_large, is_number, is_whole, number

EARTH_RADII = (6_350_000.0, 6_390_000.0)

_WHOLE_DEGREES = re.compile(r"[-NSEWСВЕ]?[0-9]+([°º][0-9]{0,2})?")  # navigators write N49 26.474


class Span(NamedTuple):
    """Two neighbouring coordinates, each of `width` cells: more than one for degrees, minutes and seconds."""

    start: int
    width: int = 1

    @property
    def end(self) -> int:
        return self.start + 2 * self.width


Evidence = tuple[int, ...]  # the greater, the likelier that a span is the coordinates


def large_spans(cells: Sequence[str]) -> dict[Span, Evidence]:
    """A name can be a large number too, but then it has no fraction."""
    large = [is_large(cell) for cell in cells]
    return {
        Span(start): (
            1,
            is_geocentric(cells[start : start + 3]),
            sum(map(is_fractional, cells[start : start + 2])),
        )
        for start in range(len(cells) - 1)
        if large[start] and large[start + 1] and not _starts_with_name(cells[start : start + 3])
    }


def _starts_with_name(cells: Sequence[str]) -> bool:
    """A whole number before two fractions, of which the second is too large for a height."""
    is_pattern = len(cells) == 3 and is_whole(cells[0]) and all(map(is_fractional, cells[1:]))
    return is_pattern and abs(number(cells[2])) > HIGHEST and not is_geocentric(cells)


def is_geocentric(cells: Sequence[str]) -> bool:
    """A northing and an easting can add up to the Earth's radius too, but not with a large third value."""
    return (
        len(cells) == 3
        and is_large(cells[2])
        and EARTH_RADII[0] < math.hypot(*map(number, cells)) < EARTH_RADII[1]
    )


def angle_spans(cells: Sequence[str]) -> dict[Span, Evidence]:
    found: dict[Span, Evidence] = {}
    for width in (1, 2, 3):
        groups = [cells[start : start + width] for start in range(len(cells) - width + 1)]
        angles = [_angle(group) for group in groups]
        for start in range(len(groups) - width):
            pair = angles[start], angles[start + width]
            if not (abs(pair[0]) <= 360 and abs(pair[1]) <= 360 and min(map(abs, pair)) <= 90):
                continue
            precise = sum(_is_precise(groups[index][-1]) for index in (start, start + width))
            at_home = in_ukraine(*pair) or in_ukraine(*pair[::-1])
            if width == 2 and not (at_home and precise == 2):
                continue
            if (at_home and (precise or width == 3)) or precise == 2:
                found[Span(start, width)] = (at_home or width == 3, width, precise == 2)
    return found


def in_ukraine(longitude: float, latitude: float) -> bool:
    west, south, east, north = NEAR_UKRAINE
    return west <= longitude <= east and south <= latitude <= north


def _angle(cells: Sequence[str]) -> float:
    """The angle in one cell, or in cells of degrees, minutes and perhaps seconds."""
    if len(cells) > 1 and not (
        _WHOLE_DEGREES.fullmatch(cells[0]) and all(cell[:1].isdigit() for cell in cells[1:])
    ):
        return math.nan
    return parse_angle(" ".join(cells))


def _is_precise(cell: str) -> bool:
    """It has a fraction, or the marks of an angle."""
    return decimals(cell) > 0 or not is_number(cell)
