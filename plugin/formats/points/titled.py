"""The layout of a table that has a header, or whose columns the user lists."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.errors import InputError
from ...core.text import tr
from .header import CODES, HEIGHTS, NAMES, Role, is_header, role_of, roles_of
from .layout import HEADER_DEPTH, Columns, Layout, first_of, several_pairs, unclear_columns
from .rows import (
    Row,
    is_data,
    is_large,
    is_number,
    is_value,
    is_whole,
    refusal,
)
from .spans import angle_spans, is_geocentric, large_spans

_ANGLE_PARTS = re.compile(r"\W*((min|sec|хв|мин|сек)\w*|[msмс])?\W*", re.I)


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


def find_header(rows: Sequence[Row]) -> Row | None:
    """The last row of titles before the first point, completed from the row above it."""
    found = None
    for index, row in enumerate(rows[:HEADER_DEPTH]):
        if is_header(row.cells) and not is_data(row):
            found = index
        elif is_data(row) and (found is not None or large_spans(row.cells) or angle_spans(row.cells[:60])):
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


def layout_from_titles(header: Row, sample: Sequence[Row], angles: bool) -> Layout:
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
            raise several_pairs(header.line or sample[0].line)
        norths, easts = named
    north, east = norths[0], easts[0]
    if len(north) != len(east):
        raise unclear_columns(sample[0].line)
    is_plain = roles[north[0]] is Role.X and roles[east[0]] is Role.Y
    geocentric = (
        is_plain and Role.Z in roles and _mostly_geocentric(sample, north[0], east[0], roles.index(Role.Z))
    )
    # Beside north and east, a Z that goes with X and Y is not a height.
    height_roles = (Role.Z,) if geocentric else HEIGHTS if is_plain or Role.X not in roles else (Role.HEIGHT,)
    name = first_of(roles, NAMES)
    if name is None and min(*north, *east) > 0 and roles[0] is Role.OTHER and titles[0] != "-":
        name = 0
    layout = Layout(
        north,
        east,
        _height(roles, height_roles, max(*north, *east)),
        name,
        first_of(roles, CODES),
        tuple(titles),
        header.line,
        not is_plain,
    )
    _check_alignment(layout, sample)
    return layout


def _height(roles: Sequence[Role], kinds: Sequence[Role], last_coordinate: int) -> int | None:
    """A controller lists north, east, elevation and B, L, h, so the height next to our pair is its own."""
    following = last_coordinate + 1
    return following if following < len(roles) and roles[following] in kinds else first_of(roles, kinds)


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


def _mostly_geocentric(sample: Sequence[Row], *columns: int) -> bool:
    return sum(is_geocentric([row.cell(each) for each in columns]) for row in sample) > len(sample) / 2


def _check_alignment(layout: Layout, sample: Sequence[Row]) -> None:
    """A header with a title too many or too few would make a coordinate of a name or a height."""
    columns = {layout.north[0], layout.east[0]}
    shifted = [
        row
        for row in sample
        if sum(is_large(row.cell(each)) for each in columns) == 1
        and any(columns & {span.start, span.start + 1} for span in large_spans(row.cells[:60]))
    ]
    if len(shifted) > len(sample) / 2:
        raise refusal(
            shifted[0].line, tr("The coordinates do not stand under their titles. List the columns anew.")
        )
