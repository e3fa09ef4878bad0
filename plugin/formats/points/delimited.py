"""Cutting text into cells at tabs, semicolons, bars or commas."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ...core.errors import FormatError
from ...core.text import tr
from .rows import Row, is_comment, is_large, is_value, refusal, seems_to_hold_coordinates, spread
from .spans import angle_spans

SPACES = " "
DELIMITERS = (";", "\t", "|", ",", SPACES)

_BARS = str.maketrans(dict.fromkeys("│║┃¦", "|"))
_END = "\ue000"  # a last line that only an unclosed quotation mark can swallow


def detect_delimiter(lines: Sequence[str]) -> str:
    """The delimiter that leaves the most digits in cells that are numbers or angles."""
    sample = [line for line in spread(lines, 100) if not is_comment(line)] or lines[:100]
    tables = {each: [_quick_cells(line, each) for line in sample] for each in DELIMITERS}
    scores = {each: sum(map(_clean_digits, table)) for each, table in tables.items()}
    best = max(scores, key=scores.__getitem__)
    for delimiter in (";", "\t", "|"):
        # These are never part of a number, so even a file with bad values shows them.
        if scores[delimiter] > scores[best] / 2 and not (delimiter == "\t" and _is_ragged(tables["\t"])):
            return delimiter
    if scores[","] == scores[SPACES] > 0:
        data = [cells for cells in tables[SPACES] if _clean_digits(cells)]
        ukrainian_angles = any(each[0] for cells in tables[","] for each in angle_spans(cells[:60]).values())
        if ukrainian_angles or any(cell.endswith(",") for cells in data for cell in cells):
            return ","
        # Between commas, spaces could only group thousands or part an angle, and that leaves bare groups.
        if all("," in cell for cells in data for cell in cells[1:-1]):
            return SPACES
        raise FormatError(
            tr("Either commas or spaces could separate the values in this file. Choose the delimiter.")
        )
    if not scores[best]:
        return next((each for each in DELIMITERS if any(len(row) > 1 for row in tables[each])), SPACES)
    return "," if scores[","] > scores[SPACES] else SPACES


def _quick_cells(line: str, delimiter: str) -> list[str]:
    line = line[:1000].translate(_BARS)
    if delimiter == SPACES:
        return line.split()
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]


def _clean_digits(cells: Sequence[str]) -> int:
    clean = [cell for cell in cells if is_value(cell)]
    return sum(letter.isdigit() for cell in clean for letter in cell) if len(clean) >= 2 else 0


def _is_ragged(table: Sequence[Sequence[str]]) -> bool:
    """Whether runs of tabs only line the columns up for the eye."""
    starts, packed_starts = set(), set()
    for cells in table:
        large = [index for index, cell in enumerate(cells) if is_large(cell)]
        if len(large) >= 2:
            starts.add((large[0], large[1]))
            packed_starts.add(sum(map(bool, cells[: large[0]])))
    return len(starts) > 1 and len(packed_starts) == 1


def split_delimited(lines: Sequence[str], delimiter: str) -> list[Row]:
    if delimiter == "|":
        lines = [line.translate(_BARS) for line in lines]
    reader = csv.reader((f"{line}\n" for line in [*lines, _END]), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if reader.line_num > line and any(map(_swallows_lines, cells)):
                raise _unclosed(line)
            if line <= len(lines):
                rows.append(Row(line, [cell.strip() for cell in cells], is_comment(lines[line - 1])))
            line = reader.line_num + 1
    except csv.Error:
        raise _unclosed(line) from None
    return rows


def _swallows_lines(cell: str) -> bool:
    """A remark may run over several lines, but not over other points or to the end of the file."""
    return _END in cell or ("\n" in cell and any(map(seems_to_hold_coordinates, re.split("\n", cell))))


def _unclosed(line: int) -> FormatError:
    return refusal(line, tr("A quotation mark is never closed. Remove it, or check that the file is whole."))
