"""Which column holds what: from the header, or else from the values."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ...core.errors import FormatError, InputError
from ...core.text import tr
from .header import CODES, HEIGHTS, NAMES, Role, is_header, role_of, roles_of, words_of
from .rows import Row, is_blank, is_fractional, is_number, is_value, is_whole, refusal, spread
from .spans import Span, angle_spans, is_geocentric, large_spans

Columns = tuple[int, ...]  # several if degrees, minutes and seconds stand apart

_HEADER_DEPTH = 500  # rows of title that may come before the header
_ANGLE_PARTS = re.compile(r"\W*((min|sec|хв|мин|сек)\w*|[msмс])?\W*", re.I)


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

    @property
    def used(self) -> set[int]:
        return {
            *self.north,
            *self.east,
            *(each for each in (self.height, self.name, self.code) if each is not None),
        }

    def title(self, column: int) -> str:
        return self.titles[column] if column < len(self.titles) else ""


def declared_titles(columns: str) -> list[str]:
    """The user's list of columns, such as "name east north - h"."""
    titles = re.findall(r"[^\s,;]+", columns)
    for title in titles:
        if title != "-" and role_of(title) is Role.OTHER:
            message = tr(
                "“{word}” is not a kind of column. Use name, north, east, B, L, X, Y, Z, h, code or -."
            )
            raise InputError(message.format(word=title))
    if titles and not is_header(titles):
        raise InputError(tr("The list of columns needs two coordinates, as in “name north east h code”."))
    return titles


def find_layout(rows: Sequence[Row], angles: bool, declared: Sequence[str]) -> Layout:
    """`angles` says whether degrees are wanted, for a file that has several kinds of coordinates."""
    sample = [row for row in spread(rows) if _is_data(row)]
    header = _find_header(rows)
    if not sample and header:
        sample = [row for row in spread(rows) if row.line > header.line]
    if not sample:
        raise NoPoints(
            tr(
                "No line has two coordinates. Check the delimiter and the encoding, and that this is a list of points."
            )
        )
    if declared:
        layout = _from_titles(Row(0, list(declared)), sample, angles)
        titles = tuple("" if each == "-" else each for each in declared)
        line = header.line if header else 0
        return replace(layout, titles=titles, header_line=line, is_declared=True)
    if header:
        return _from_titles(header, [row for row in sample if row.line > header.line] or sample, angles)
    return _from_values(rows, sample, angles)


class NoPoints(FormatError):
    """Nothing in the rows looks like a point."""


def is_column_numbering(row: Row) -> bool:
    """Official tables number their columns in a row below the header."""
    cells = [cell for cell in row.cells if cell] if row.cell(0) in ("", "1") else []
    cells = " ".join(cells).split()
    return len(cells) >= 3 and cells == [str(index) for index in range(1, len(cells) + 1)]


def _is_data(row: Row) -> bool:
    return not row.is_comment and sum(map(is_value, row.cells[:60])) >= 2 and not is_column_numbering(row)


def _find_header(rows: Sequence[Row]) -> Row | None:
    """The last row of titles before the first point, completed from the row above it."""
    found = None
    for index, row in enumerate(rows[:_HEADER_DEPTH]):
        if is_header(row.cells) and not _is_data(row):
            found = index
        elif _is_data(row) and (found is not None or large_spans(row.cells) or angle_spans(row.cells[:60])):
            break
    if found is None:
        return None
    header = rows[found]
    for other in (*rows[max(found - 1, 0) : found], *rows[found + 1 : found + 2]):
        if sum(map(bool, other.cells)) > 1 and not any(map(is_value, other.cells)):
            width = max(len(header.cells), len(other.cells))
            header = header._replace(cells=[_merge(header.cell(at), other.cell(at)) for at in range(width)])
    return header


def _merge(title: str, other: str) -> str:
    """A neighbouring row of the header names a column that has no title, or gives a title its unit."""
    is_unit = bool(re.fullmatch(r"[(\[]?(km|км|[cm]m|[см]м|ft)[)\]]?", other.lower()))
    return f"{title} {other}" if title and is_unit else title or other


def _from_titles(header: Row, sample: Sequence[Row], angles: bool) -> Layout:
    titles, roles = header.cells, roles_of(header.cells)
    plane = ((Role.NORTH, Role.X), (Role.EAST, Role.Y))
    geographic = ((Role.LATITUDE,), (Role.LONGITUDE,))
    for kinds in (geographic, plane) if angles else (plane, geographic):
        norths, easts = (_groups(titles, roles, each, sample) for each in kinds)
        if norths and easts:
            break
    if len(norths) > 1 or len(easts) > 1:
        # North and east win over geocentric X and Y, which GNSS reports list beside them.
        named = [
            [each for each in groups if roles[each[0]] not in (Role.X, Role.Y)] for groups in (norths, easts)
        ]
        if not (Role.Z in roles and len(named[0]) == len(named[1]) == 1):
            raise _several_pairs(header.line or sample[0].line)
        norths, easts = named
    north, east = norths[0], easts[0]
    if len(north) != len(east):
        raise _unclear_columns(sample[0].line)
    is_plain = roles[north[0]] is Role.X and roles[east[0]] is Role.Y
    geocentric = (
        is_plain and Role.Z in roles and _mostly_geocentric(sample, north[0], east[0], roles.index(Role.Z))
    )
    # Beside north and east, a Z that goes with X and Y is not a height.
    height_roles = (Role.Z,) if geocentric else HEIGHTS if is_plain or Role.X not in roles else (Role.HEIGHT,)
    name = _first(roles, NAMES)
    if name is None and min(*north, *east) > 0 and roles[0] is Role.OTHER and titles[0] != "-":
        name = 0
    return Layout(
        north,
        east,
        _first(roles, height_roles),
        name,
        _first(roles, CODES),
        tuple(titles),
        header.line,
        not is_plain,
    )


def _groups(
    titles: Sequence[str], roles: Sequence[Role], kinds: Sequence[Role], sample: Sequence[Row]
) -> list[Columns]:
    """The columns of each coordinate of these kinds, with the minutes and seconds that follow it."""
    groups: list[Columns] = []
    for start, role in enumerate(roles):
        if role in kinds and not any(start in group for group in groups):
            group = [start]
            while len(group) < 3 and _continues_angle(titles, roles, group, sample):
                group.append(group[-1] + 1)
            groups.append(tuple(group))
    return groups


def _continues_angle(
    titles: Sequence[str], roles: Sequence[Role], group: list[int], sample: Sequence[Row]
) -> bool:
    column = group[-1] + 1
    title = titles[column] if column < len(titles) else ""
    is_part = _ANGLE_PARTS.fullmatch(title) or (
        roles[column] is roles[group[0]] and roles[column] in (Role.LATITUDE, Role.LONGITUDE)
    )
    fitting = [
        len(row.cell(group[-1])) <= 4
        and is_whole(row.cell(group[-1]).strip("-°º'′’"))
        and is_number(row.cell(column).rstrip("'′’\"″”"))
        for row in sample
    ]
    is_angle = roles[group[0]] in (Role.LATITUDE, Role.LONGITUDE)
    return is_angle and bool(is_part) and sum(fitting) > len(sample) / 2


def _first(roles: Sequence[Role], wanted: Sequence[Role]) -> int | None:
    return next((roles.index(role) for role in wanted if role in roles), None)


def _mostly_geocentric(sample: Sequence[Row], *columns: int) -> bool:
    return sum(is_geocentric([row.cell(each) for each in columns]) for row in sample) > len(sample) / 2


def _from_values(rows: Sequence[Row], sample: Sequence[Row], angles: bool) -> Layout:
    span = _evident_span(sample, angles) or _span_by_position(sample)
    north, east = (tuple(range(at, at + span.width)) for at in (span.start, span.start + span.width))
    points = [row for row in sample if is_value(row.joined(north)) and is_value(row.joined(east))]
    # A header that does not name the coordinates in words we know may still name the other columns.
    above = [
        row for row in rows[:_HEADER_DEPTH] if row.line < points[0].line and not is_column_numbering(row)
    ]
    has_titles = above and all(any(map(str.isalpha, above[-1].cell(each[0]))) for each in (north, east))
    titles = above[-1].cells if has_titles and not any(map(is_value, above[-1].cells)) else []
    roles = roles_of(titles)

    filled = [
        at for at in range(max(len(row.cells) for row in points)) if any(row.cell(at) for row in points)
    ]
    before, after = [at for at in filled if at < span.start], [at for at in filled if at >= span.end]
    if len(before) > 1 and _counts_up(points, before[0]) and _is_distinct(points, before[1]):
        del before[0]
    values = [row.cell(span.end) for row in points if not is_blank(row.cell(span.end))]
    has_height = span.end in after and sum(map(is_number, values)) >= len(values) / 2
    height = _first(roles, HEIGHTS)
    if height is None and has_height and not (titles and _names_something_else(titles, roles, span.end)):
        height = span.end
    rest = [at for at in (*after, *before[1:]) if at != height]
    name, code = _first(roles, NAMES), _first(roles, CODES)
    return Layout(
        north,
        east,
        height,
        next(iter(before), None) if name is None else name,
        next((at for at in rest if at != name), None) if code is None and not titles else code,
        tuple(titles),
        above[-1].line if titles else 0,
    )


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
        if votes and (find is large_spans or sum(votes.values()) >= len(sample) / 2):
            best = votes.most_common(1)[0][0]
            apart = [span for span in seen if span.start >= best.end or span.end <= best.start]
            if find is large_spans and any(seen[span] == seen[best] for span in apart):
                raise _several_pairs(sample[0].line)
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
        raise _unclear_columns(sample[0].line)
    return Span(run[0])


def _counts_up(rows: Sequence[Row], column: int) -> bool:
    cells = [row.cell(column).rstrip(".") for row in rows[:100]]
    return all(cell.lstrip("0") == str(index) for index, cell in enumerate(cells, 1))


def _is_distinct(rows: Sequence[Row], column: int) -> bool:
    """A boundary ends with its first point again, so one repeat is allowed."""
    return len({row.cell(column) for row in rows}) >= max(len(rows) - 1, min(len(rows), 2))


def _unclear_columns(line: int) -> FormatError:
    return refusal(
        line,
        tr(
            "The values do not show which columns are the coordinates. Add a header, or list the columns, "
            "as in “name north east h code”."
        ),
    )


def _several_pairs(line: int) -> FormatError:
    return refusal(
        line,
        tr(
            "There is more than one pair of coordinates. List the columns, with - for those to pass over, "
            "as in “name - - north east”."
        ),
    )
