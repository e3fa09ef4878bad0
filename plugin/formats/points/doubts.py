"""Signs that a file which reads without an error may still mean something else."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.text import list_some, tr
from .header import HEIGHTS, role_of
from .layout import Layout
from .rows import (
    Row,
    is_blank,
    is_fractional,
    is_large,
    is_number,
    is_value,
    is_whole,
    number,
    refusal,
    spread,
)

_LARGEST_ERROR = 1.0  # metres, of most points in a survey
_INSTRUMENT_RECORDS = {
    "Sokkia SDR": re.compile(r"00(NM|ED|CO)SDR|0[28](KI|TP|CO)[ \d]{4}.*\d\.\d"),
    "Leica GSI": re.compile(r"\*?11\d{4}\+\S{8,16} \d\d[\d.]{4}[+-]"),
    "Trimble M5": re.compile(r"For[ _]M5\|"),
}


def check_instrument_records(lines: Sequence[str]) -> None:
    """Their fixed-width fields touch, so a point's name would become the first digits of its X."""
    for index, line in enumerate(lines[:20]):
        for name, record in _INSTRUMENT_RECORDS.items():
            if record.match(line):
                cause = tr("This is a {format} record. Export the points from the instrument as CSV or text.")
                raise refusal(index + 1, cause.format(format=name))


def check_commas(rows: Sequence[Row], layout: Layout) -> None:
    """Decimal commas in a file separated by commas would each split a number in two."""
    columns = layout.north[0], layout.east[0]
    sample = spread(rows)
    if len(layout.north) > 1 or any(is_fractional(row.cell(at)) for row in sample for at in columns):
        return
    for row in sample:
        pair = [row.cell(at) for at in columns]
        large = sum(map(is_large, pair))
        has_four_parts = all(map(is_whole, pair)) and sum(map(is_whole, row.cells[min(columns) :])) >= 4
        if has_four_parts and (large == 1 or not (large or layout.titles)):
            raise refusal(
                row.line,
                tr(
                    "Commas seem to mark both the columns and the fractions. Save the file with semicolons, "
                    "or list the columns if the numbers are whole."
                ),
            )


def check_last_line(rows: Sequence[Row], layout: Layout) -> list[str]:
    """A file that was cut inside its last number still reads, but gives a wrong one."""
    last = rows[-1]
    others = [
        row for row in rows[-30:-1] if row.line > layout.header_line and is_value(row.joined(layout.north))
    ]
    if not others or not is_value(last.joined(layout.north)):
        return []
    column = max(index for index, cell in enumerate(last.cells) if cell)
    is_coordinate, value = column in (*layout.north, *layout.east), last.cell(column)
    usual = {_length(row.cell(column)) for row in others if not is_blank(row.cell(column))}
    is_short = (is_coordinate or column == layout.height) and len(usual) == 1 and _length(value) < min(usual)
    lacks_cells = sum(any(row.cells[column + 1 :]) for row in others) >= len(others) / 2
    cut = refusal(
        last.line, tr("The file seems to be cut short in this line. If it is whole, add a line end after it.")
    )
    # A height typed with one decimal less is common enough, and so is a bare 0.
    if is_short and (is_coordinate or not (is_fractional(value) or value == "0")):
        raise cut
    return [str(cut)] if lacks_cells or is_short else []


def _length(value: str) -> int:
    """The digits after the whole metres or degrees."""
    return sum(map(len, re.findall(r"\d+", value)[1:]))


def doubts_about_first_column(layout: Layout) -> list[str]:
    warning = tr(
        "Without a header, the first number could be a name or a coordinate. The coordinates are taken to "
        "start in column {column}. If that is wrong, list the columns."
    )
    return [warning.format(column=layout.north[0] + 1)] if layout.may_start_with_name else []


def doubts_about_height_column(rows: Sequence[Row], layout: Layout) -> list[str]:
    if layout.height is None or layout.is_declared:
        return []
    title = layout.title(layout.height)
    if role_of(title) in HEIGHTS:
        warning = tr(
            "Several columns could be the height, and “{title}” is used. To use another, list the columns."
        )
        is_alone = sum(role_of(each) in HEIGHTS for each in layout.titles) == 1
        return [] if is_alone else [warning.format(title=title)]

    # Only its place after the coordinates made this column the height.
    sample = spread(rows)
    cells = [cell for row in sample if is_number(cell := row.cell(layout.height)) and number(cell)]
    if not cells:
        return []
    small = sum(abs(number(cell)) < _LARGEST_ERROR for cell in cells)
    if all(map(is_whole, cells)) and not all(is_whole(row.cell(layout.north[-1])) for row in sample):
        warning = tr(
            "Column {column} holds whole numbers and is read as heights. If they are codes, list the columns."
        )
    elif small >= len(cells) / 2:
        warning = tr(
            "Column {column} is read as heights, but its values are small enough to be errors of position. "
            "If they are, list the columns with a dash for it, as in “name north east - h”."
        )
    else:
        return []
    return [warning.format(column=layout.height + 1)]


def doubts_about_names(names: Sequence[str], east: np.ndarray, north: np.ndarray) -> list[str]:
    places: dict[str, tuple[float, float]] = {}
    clashes = [
        name
        for name, place in zip(names, zip(east.tolist(), north.tolist()))
        if name and places.setdefault(name, place) != place
    ]
    dates = [name for name in names if re.fullmatch(r"\d{4}-\d\d-\d\d|\d\d\.[а-яіїє]{3}", name.lower())]
    warnings = []
    if clashes:
        warnings.append(
            tr("Different points share a name: {names}.").format(names=list_some(dict.fromkeys(clashes)))
        )
    if dates:
        warnings.append(
            tr("A spreadsheet may have turned these names into dates: {names}.").format(
                names=list_some(dates)
            )
        )
    return warnings
