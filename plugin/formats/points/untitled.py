"""The layout of a table that has no header, from its values."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from ...core.angles import parse_angle
from ...core.systems.areas import NEAR_UKRAINE
from .header import CODES, HEIGHTS, NAMES, Role, roles_of, words_of
from .layout import HEADER_DEPTH, Layout, first_of, several_pairs, unclear_columns
from .rows import (
    Row,
    count_angles,
    decimals,
    is_blank,
    is_column_numbering,
    is_fractional,
    is_large,
    is_number,
    is_value,
    is_whole,
    number,
)
from .spans import Span, angle_spans, is_geocentric, large_spans

_SIDE_TOLERANCE = 0.02  # metres; coordinates and lengths are rounded to the centimetre


def layout_from_values(rows: Sequence[Row], sample: Sequence[Row], angles: bool) -> Layout:
    evident = _evident_span(sample, angles)
    span = evident or _span_by_position(sample)
    north, east = (tuple(range(at, at + span.width)) for at in (span.start, span.start + span.width))
    points = [row for row in sample if is_value(row.joined(north)) and is_value(row.joined(east))]
    if sum(_leaves_a_coordinate_out(row, span, angles) for row in points) > len(points) / 2:
        raise unclear_columns(points[0].line)
    # A header that does not name the coordinates in words we know may still name the other columns.
    above = [row for row in rows[:HEADER_DEPTH] if row.line < points[0].line and not is_column_numbering(row)]
    has_titles = above and all(any(map(str.isalpha, above[-1].cell(each[0]))) for each in (north, east))
    titles = above[-1].cells if has_titles and not any(map(is_value, above[-1].cells)) else []
    roles = roles_of(titles)

    filled = [
        at for at in range(max(len(row.cells) for row in points)) if any(row.cell(at) for row in points)
    ]
    before, after = [at for at in filled if at < span.start], [at for at in filled if at >= span.end]
    if not angles:
        # A boundary's catalogue gives each side too, and that is no name, height or code.
        before, after = (
            [at for at in each if not _holds_sides(points, span, at)] for each in (before, after)
        )
    if len(before) > 1 and _counts_up(points, before[0]) and _could_be_names(points, before[1]):
        del before[0]
    values = [row.cell(span.end) for row in points if not is_blank(row.cell(span.end))]
    has_height = span.end in after and sum(map(is_number, values)) >= len(values) / 2
    height = first_of(roles, HEIGHTS)
    if height is None and has_height and not (titles and _names_something_else(titles, roles, span.end)):
        height = span.end
    rest = [at for at in (*after, *before[1:]) if at != height]
    name, code = first_of(roles, NAMES), first_of(roles, CODES)
    return Layout(
        north,
        east,
        height,
        next(iter(before), None) if name is None else name,
        next((at for at in rest if at != name), None) if code is None and not titles else code,
        tuple(titles),
        above[-1].line if titles else 0,
        may_start_with_name=not evident and not titles and _starts_with_three_numbers(points, filled),
    )


def _leaves_a_coordinate_out(row: Row, span: Span, angles: bool) -> bool:
    """Whether the span took a name for a coordinate, or two pieces of angles in an unknown spelling."""
    cells = row.cells[span.start : span.end + 1]
    if not angles:
        is_dummy = not row.cell(span.end).strip("-90.,")
        return all(map(is_large, cells)) and not is_dummy and not is_geocentric(cells)
    if span.width > 1 or not any(is_number(cell) and decimals(cell) < 4 for cell in cells[:2]):
        return False
    west, _, _, north = NEAR_UKRAINE
    rest = (" ".join(each).split() for each in (row.cells[: span.start], row.cells[span.end :]))
    return any(
        west <= parse_angle(" ".join(pair)) <= north for words in rest for pair in zip(words, words[1:])
    )


def _holds_sides(points: Sequence[Row], span: Span, column: int) -> bool:
    """Whether a column gives bearings, or the distance to the next point or from the last."""
    cells = [row.cell(column) for row in points[:50]]
    if sum(cell[:1].isdigit() and count_angles(cell) > 0 for cell in cells) > len(cells) / 2:
        return True
    places = [(number(row.cell(span.start)), number(row.cell(span.start + 1))) for row in points[:50]]
    sides = [math.dist(*pair) for pair in zip(places, places[1:])]
    return any(
        sum(
            side > 0 and is_fractional(cell) and abs(number(cell) - side) < _SIDE_TOLERANCE
            for cell, side in zip(lengths, sides)
        )
        > max(len(sides) / 2, 1)
        for lengths in (cells, cells[1:])
    )


def _starts_with_three_numbers(points: Sequence[Row], filled: Sequence[int]) -> bool:
    """Unless the first of them counts the points, which no coordinate does."""
    first = [row.cell(filled[0]) for row in points[:100]]
    steps = (
        {int(later) - int(earlier) for earlier, later in zip(first, first[1:])}
        if all(map(is_whole, first))
        else set()
    )
    is_count = steps == {1} or _counts_up(points, filled[0])
    return not is_count and any(all(is_number(row.cell(filled[0] + at)) for at in range(3)) for row in points)


def _names_something_else(titles: Sequence[str], roles: Sequence[Role], column: int) -> bool:
    """Titles such as "field_4" name nothing."""
    words = words_of(titles[column]) if column < len(titles) else []
    return bool(words) and (roles[column] is not Role.OTHER or not words[-1].isdigit())


def _evident_span(sample: Sequence[Row], angles: bool) -> Span | None:
    """The columns that most rows show to be the coordinates."""
    for find in (angle_spans, large_spans) if angles else (large_spans,):
        votes: Counter[Span] = Counter()
        seen: Counter[Span] = Counter()
        for row in sample:
            spans = find(row.cells[:60])
            seen.update(spans.keys())
            votes.update([max(spans, key=spans.__getitem__)] if spans else [])
        if sum(votes.values()) >= len(sample) / 3:
            best = votes.most_common(1)[0][0]
            apart = [span for span in seen if span.start >= best.end or span.end <= best.start]
            if find is large_spans and any(seen[span] == seen[best] for span in apart):
                raise several_pairs(sample[0].line)
            return best
    return None


def _span_by_position(sample: Sequence[Row]) -> Span:
    """Small local coordinates are the first numbers after the name."""
    width = min(max(len(row.cells) for row in sample), 60)
    numeric = [sum(is_value(row.cell(at)) for row in sample) > len(sample) / 2 for at in range(width)]
    runs = [list(run) for is_numeric, run in groupby(range(width), numeric.__getitem__) if is_numeric]
    run = next((each for each in runs if len(each) >= 2), [])
    fractional = [any(is_fractional(row.cell(at)) for row in sample) for at in run]
    if run and len(run) > 2 and not any(row.cell(at) for row in sample for at in range(run[0])):
        if not fractional[0] and (fractional[1] or _counts_up(sample, run[0])):
            del run[0], fractional[0]
        elif len(run) > 3 or not fractional[0]:
            run = []
    if (
        not run
        or fractional[:3] == [False, True, True]
        or not any(is_value(row.cell(run[0])) and is_value(row.cell(run[1])) for row in sample)
    ):
        raise unclear_columns(sample[0].line)
    return Span(run[0])


def _counts_up(rows: Sequence[Row], column: int) -> bool:
    cells = [row.cell(column).rstrip(".") for row in rows[:100]]
    return all(cell.lstrip("0") == str(index) for index, cell in enumerate(cells, 1))


def _could_be_names(rows: Sequence[Row], column: int) -> bool:
    """Distinct, and not measurements. A boundary ends with its first point again, so one repeat is allowed."""
    if all(is_number(row.cell(column)) and decimals(row.cell(column)) > 1 for row in rows):
        return False
    return len({row.cell(column) for row in rows}) >= max(len(rows) - 1, min(len(rows), 2))
