"""Cutting text into cells at spaces.

Names, codes, thousands and angles hold spaces too, and an empty cell leaves no trace. So each line is
cut around its coordinates: what comes before them is the name, and what follows is the height and the code.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from typing import Callable, NamedTuple

from ...core.angles import hemisphere
from ...core.progress import Progress
from ...core.text import tr
from .header import CODES, HEIGHTS, NAMES, PAIRS, Role, is_header, roles_of, split_titles
from .layout import HEADER_DEPTH
from .rows import (
    Row,
    decimals,
    is_blank,
    is_comment,
    is_data,
    is_fractional,
    is_number,
    is_value,
    is_whole,
    seems_to_hold_coordinates,
)
from .spans import angle_spans, large_spans

_TOKEN = re.compile(r'"((?:[^"]|"")*)"(?!\S)|([^ \t]+)')
_QUOTED_NAME = re.compile(r'\s*"((?:[^"]|"")*)"(\s+[^\s"].*)')
_PLAIN_PAIR = re.compile(r"(?<!\S)-?\d{6,8}[.,]\d+\s+-?\d{6,8}[.,]\d+(?!\S)")
_GROUPS = r"(?:(?:[1-9]|1[0-3]) )?\d{3} \d{3}"
_GROUPED_RUNS = (
    re.compile(rf"(?<!\S)({_GROUPS}[.,]\d+)\s+({_GROUPS}[.,]\d+)(?:\s+(\d \d{{3}} \d{{3}}[.,]\d+))?(?!\S)"),
    re.compile(rf"(?<!\S)([45] \d{{3}} \d{{3}}(?:[.,]\d+)?)\s+({_GROUPS}(?:[.,]\d+)?)(?!\S)"),
)
_GAP_IN_ANGLE = re.compile(
    r"(?<=\d[°º˚]) +(?=\d\d?(?:[.,]\d+)?['′’])|(?<=\d['′’]) +(?=\d\d?(?:[.,]\d+)?[\"″”'′’])"
)
_GAP_IN_HEMISPHERE = re.compile(r"(?<=[а-я]\.) (?=[шд]\.)")
_LAST_GROUP = re.compile(r"\d{3}[.,]\d+")
_WHOLE_THOUSANDS = re.compile(r"\d{1,3}")
_COORDINATES = {role for pair in PAIRS for role in pair}
_HARD_SPACE = "\u00a0"


class _Parts(NamedTuple):
    before: list[str]
    coordinates: list[str]
    after: list[str]
    doubt: str = ""
    millions: str = ""  # the digits that only a space joins to the first coordinate


def split_spaced(lines: Sequence[str], angles: bool, titles: Sequence[str], progress: Progress) -> list[Row]:
    """`angles` says whether to look for degrees. `titles` replace the file's header, if there are any."""
    found = []
    for index, line in enumerate(lines):
        if not index % 2000:
            progress(index / len(lines))
        found.append(_cut(line, partial(_around_coordinates, angles=angles)))
    header = titles or _header(lines)
    # Small local coordinates do not stand out from names and heights, so they go by position.
    if not any(found):
        has_name = roles_of(header)[0] not in _COORDINATES if header else None
        found = [_cut(line, partial(_by_position, has_name=has_name)) for line in lines]
    points = [parts for parts in found if parts]
    left, right = _slots(header, points, angles)

    # In "4 312 345,67" the 4 is a zone or the end of a name. A zone is the same on every line.
    millions = {parts.millions for parts in points}
    is_zone = len(millions) == 1 and (len(points) > 1 or millions <= {"", "3", "4", "5"})

    rows = []
    for index, (line, parts) in enumerate(zip(lines, found)):
        if parts is None:
            cells = split_titles(line)
            rows.append(Row(index + 1, cells if is_header(cells) else [line.strip()], is_comment(line)))
        else:
            cells = [*_fill(parts.before, left, NAMES), *parts.coordinates, *_fill(parts.after, right, CODES)]
            doubt = _unclear() if parts.millions and not is_zone else parts.doubt or _doubt(parts, right)
            rows.append(Row(index + 1, cells, is_comment(line), doubt))
    return _mark_codes_taken_for_heights(rows, len(left) + 2, right, bool(header))


def _cut(line: str, find: Callable[[str], _Parts | None]) -> _Parts | None:
    """A quoted name before bare values is a name, even if it looks like a coordinate."""
    if (quoted := _QUOTED_NAME.fullmatch(line)) and (parts := find(f"name{quoted[2]}")) and parts.before:
        return parts._replace(before=[quoted[1].replace('""', '"'), *parts.before[1:]])
    return find(line)


def _header(lines: Sequence[str]) -> list[str]:
    """The last line of titles before the first point."""
    header: list[str] = []
    for index, line in enumerate(lines[:HEADER_DEPTH]):
        if is_data(Row(index, line.split(), is_comment(line))):
            if header or seems_to_hold_coordinates(line):
                break
        elif is_header(titles := split_titles(line)):
            header = titles
    return header


def _tokens(line: str) -> list[str]:
    if " " not in line and "\t" not in line:
        line = line.replace(_HARD_SPACE, " ")
    tokens = (bare.strip() or quoted.replace('""', '"') for quoted, bare in _TOKEN.findall(line[:2000]))
    return [*tokens, *line[2000:].split(maxsplit=0)]


def _around_coordinates(line: str, angles: bool) -> _Parts | None:
    if angles and (parts := _around_angles(line)):
        return parts
    if plain := _PLAIN_PAIR.search(line):
        before = _tokens(line[: plain.start()])
        # A geocentric X that happens to be whole would pass for a name.
        if not (before and len(before[-1]) == 7):
            return _Parts(before, plain[0].split(), _tokens(line[plain.end() :]))
    tokens = _tokens(line)
    if spans := large_spans(tokens):
        span = max(spans, key=spans.__getitem__)
        return _Parts(tokens[: span.start], tokens[span.start : span.end], tokens[span.end :])
    for pattern in _GROUPED_RUNS:
        if run := pattern.search(line):
            values, before = list(filter(None, run.groups())), _tokens(line[: run.start()])
            after = [*values[2:], *_tokens(line[run.end() :])]
            return _Parts(before, values[:2], after, millions=values[0].rpartition(" ")[0][:-4])
    return None


def _around_angles(line: str) -> _Parts | None:
    tokens = _with_hemispheres(_tokens(_GAP_IN_HEMISPHERE.sub("", _GAP_IN_ANGLE.sub("", line))))
    spans = angle_spans(tokens[:40])
    if not spans:
        return None
    span = max(spans, key=spans.__getitem__)
    before, middle = tokens[: span.start], span.start + span.width
    is_tie = span.width > 1 and list(spans.values()).count(spans[span]) > 1
    doubt = _unclear() if is_tie or (len(before) > 1 and any(map(is_fractional, before[1:]))) else ""
    pair = [" ".join(tokens[span.start : middle]), " ".join(tokens[middle : span.end])]
    return _Parts(before, pair, tokens[span.end :], doubt)


def _with_hemispheres(tokens: list[str]) -> list[str]:
    """Join a latitude's and a longitude's hemisphere, written apart, to their angles."""
    marks = [(index, side[0]) for index, token in enumerate(tokens) if (side := hemisphere(token))]
    for (first, axis), (second, other_axis) in zip(marks, marks[1:]):
        size = second - first
        if axis == other_axis or not 2 <= size <= 4:
            continue
        # The letters stand after their angles or before them. The two angles are written alike.
        inner, readings = tokens[second - 1], []
        for start, outer in ((first - size + 1, first - 1), (first, second + size - 1)):
            pair = [" ".join(tokens[at : at + size]) for at in (start, start + size)]
            if start >= 0 and outer < len(tokens) and all(map(is_value, pair)):
                unlike = [test(tokens[outer]) != test(inner) for test in (is_number, is_whole, decimals)]
                readings.append((unlike, start, pair))
        if readings:
            unlike, start, pair = min(readings)
            # Decimals alone are too weak a reason to take the letters as leading.
            if start < first or len(readings) == 1 or unlike[:2] != readings[0][0][:2]:
                return [*tokens[:start], *pair, *tokens[start + 2 * size :]]
    return tokens


def _by_position(line: str, has_name: bool | None) -> _Parts | None:
    """The coordinates are the first two numbers after the name. `has_name` is None if no header tells."""
    wide = [cell for cell in re.split(r"\s{2,}|\t", line.strip()) if cell]
    is_aligned = sum(map(is_fractional, wide)) >= 2 and all(is_number(cell) for cell in wide[1:-1])
    tokens = (
        [*wide[:-1], *([wide[-1]] if is_number(wide[-1]) else _tokens(wide[-1]))]
        if is_aligned
        else _tokens(line)
    )
    starts = [index for index in range(len(tokens) - 1) if all(map(is_value, tokens[index : index + 2]))]
    if not starts:
        return None
    start = starts[0]
    if start == 0 and 1 in starts and (is_whole(tokens[0]) if has_name is None else has_name):
        start = 1
    first, second, third = [*tokens[start:], ""][:3]
    splits_thousands = any(
        _WHOLE_THOUSANDS.fullmatch(one) and _LAST_GROUP.fullmatch(other)
        for one, other in ((first, second), (second, third))
    )
    ends_name = is_whole(first) and is_fractional(second) and is_fractional(third)
    doubt = _unclear() if (splits_thousands or ends_name) and not is_aligned else ""
    return _Parts(tokens[:start], [first, second], tokens[start + 2 :], doubt)


def _slots(titles: Sequence[str], points: Sequence[_Parts], angles: bool) -> tuple[list[Role], list[Role]]:
    """The roles of the columns before the coordinates, and of those after them."""
    roles = roles_of(titles)
    plane, geographic = ({Role.NORTH, Role.X}, {Role.EAST, Role.Y}), ({Role.LATITUDE}, {Role.LONGITUDE})
    for norths, easts in (geographic, plane) if angles else (plane, geographic):
        for start in range(len(roles) - 1):
            pair = set(roles[start : start + 2])
            if pair & norths and pair & easts:
                return roles[:start], roles[start + 2 :]
    numbered = len(points) > 1 and all(
        len(parts.before) > 1 and parts.before[0] == str(index) for index, parts in enumerate(points, 1)
    )
    left = [Role.ORDINAL, Role.NAME] if numbered else [Role.NAME] * any(parts.before for parts in points)
    return left, [Role.HEIGHT, Role.CODE]


def _fill(tokens: list[str], slots: Sequence[Role], roomy: Sequence[Role]) -> list[str]:
    """One cell for each slot. The name or the code takes the spare words."""
    if slots and slots[0] in HEIGHTS and tokens and not _could_be_height(tokens[0]):
        tokens = ["", *tokens]
    spare = len(tokens) - len(slots)
    at = next((slots.index(role) for role in roomy if role in slots), None)
    if spare > 0 and at is not None:
        return [*tokens[:at], " ".join(tokens[at : at + spare + 1]), *tokens[at + spare + 1 :]]
    return [*tokens, *[""] * -spare]


def _could_be_height(token: str) -> bool:
    """A mistyped height must be refused, not moved into the code."""
    return is_number(token) or is_blank(token) or bool(re.fullmatch(r"-?\w*\d\w*[.,]+\d\w*", token))


def _doubt(parts: _Parts, right: Sequence[Role]) -> str:
    after = parts.after
    height = next((index for index, role in enumerate(right) if role in HEIGHTS), None)
    if height is None:
        return ""
    is_unplaced = height > 0 and 0 < len(after) < len(right)
    # "1 234,56" is a height in the mountains, or a height of 1 m and a code.
    is_split = len(after) > 1 and after[0] in ("1", "2") and bool(_LAST_GROUP.fullmatch(after[1]))
    return _unclear() if is_unplaced or is_split else ""


def _mark_codes_taken_for_heights(
    rows: list[Row], height: int, right: Sequence[Role], has_header: bool
) -> list[Row]:
    """Where codes are numbers, a line with no height looks like a line with no code."""
    if len(right) < 2 or right[0] not in HEIGHTS:
        return rows
    points = [row for row in rows if is_number(row.cell(height))]
    has_numeric_codes = any(
        is_whole(row.cell(height + 1)) and is_fractional(row.cell(height)) for row in points
    )
    fills_one_of_two = has_header and all(
        is_whole(row.cell(height)) and not row.cell(height + 1) for row in points
    )
    if not (has_numeric_codes or fills_one_of_two):
        return rows
    return [
        row._replace(doubt=_unclear())
        if is_whole(row.cell(height)) and row.cell(height).strip("0") and not row.cell(height + 1)
        else row
        for row in rows
    ]


def _unclear() -> str:
    return tr(
        "The spaces do not show where one value ends and the next begins. "
        "Separate the columns with tabs or semicolons."
    )
