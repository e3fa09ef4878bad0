"""Reading a file of points."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from ...core.errors import FormatError, InputError, LimitError
from ...core.progress import SILENT, Progress
from ...core.systems.system import Kind, System
from ...core.text import list_some, tr
from ..files import MEGABYTE, detect_encoding, read_bytes, read_text
from ..xlsx.reader import COLUMN_LIMIT, Workbook
from .delimited import SPACES, detect_delimiter, split_delimited
from .doubts import check_commas, check_instrument_records, check_last_line
from .interpreter import Interpreter, Options, PointList
from .layout import Layout, NoPoints
from .rows import (
    Row,
    is_data,
    refusal,
    seems_to_hold_coordinates,
    spread,
)
from .spaced import split_spaced
from .titled import declared_titles, find_header, layout_from_titles
from .untitled import layout_from_values

SIZE_LIMIT = 32 * MEGABYTE
LINE_LIMIT = 1_000_000
LINE_LENGTH_LIMIT = 10_000

_DETECT_ALL = Options()
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_points(
    path: os.PathLike[str] | str, system: System, options: Options = _DETECT_ALL, progress: Progress = SILENT
) -> PointList:
    """Read a text, CSV or xlsx file whose coordinates are in `system`, or are geocentric on its datum."""
    content = read_bytes(path, SIZE_LIMIT)
    if content.startswith(_OLD_OFFICE):
        raise FormatError(
            tr("The file {path} is an old or password-protected Office file. Save it as xlsx or CSV.").format(
                path=path
            )
        )
    if content.startswith(_ZIP):
        return _read_workbook(path, system, options, progress)
    encoding = options.encoding or detect_encoding(content)
    text = read_text(path, SIZE_LIMIT, encoding)
    if "\0" in text:
        raise FormatError(tr("The file {path} is not text. Check the encoding.").format(path=path))
    points = read_point_text(text, system, options, progress, may_be_cut=True)
    if not text.isascii():
        points.notes.insert(0, tr("Encoding: {encoding}.").format(encoding=encoding))
    return points


def read_point_text(
    text: str,
    system: System,
    options: Options = _DETECT_ALL,
    progress: Progress = SILENT,
    *,
    may_be_cut: bool = False,
) -> PointList:
    """With `may_be_cut`, a last line with no line end is checked against the others."""
    if text.count("\n") > LINE_LIMIT:
        raise LimitError(tr("The file has more than {limit} lines. Split it.").format(limit=LINE_LIMIT))
    lines = text.replace("\u200b", "").replace("\ufeff", "").replace("\f", " ").split("\n")
    for index, line in enumerate(lines):
        if len(line) > LINE_LENGTH_LIMIT:
            cause = tr("The line has more than {limit} characters, so this is not a list of points.")
            raise refusal(index + 1, cause.format(limit=LINE_LENGTH_LIMIT))
    check_instrument_records(lines)
    declared, angles = declared_titles(options.columns), system.kind is Kind.GEOGRAPHIC
    delimiter = options.delimiter or detect_delimiter([line for line in lines if line.strip()])
    if delimiter == SPACES:
        rows = split_spaced(lines, angles, declared, progress.part(0, 0.5))
    else:
        rows = split_delimited(lines, delimiter)
    rows = _usable(rows)
    layout = _find_layout(rows, angles, declared)
    if delimiter == "," and not layout.is_declared:
        check_commas(rows, layout)
    cut = check_last_line(rows, layout) if may_be_cut and rows[-1].line == len(lines) else []
    points = Interpreter(rows, layout, system, options).points(progress.part(0.5, 1))
    points.warnings += cut
    return points


def _read_workbook(
    path: os.PathLike[str] | str, system: System, options: Options, progress: Progress
) -> PointList:
    with Workbook(path) as workbook:
        sheets = workbook.sheets
        if options.sheet:
            by_number = {str(index): name for index, name in enumerate(sheets, 1)}
            chosen = options.sheet if options.sheet in sheets else by_number.get(options.sheet)
            if chosen is None:
                message = tr("The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.")
                raise InputError(message.format(sheet=options.sheet, sheets=list_some(sheets)))
            sheets = [chosen]
        for index, sheet in enumerate(sheets):
            table = workbook.rows(sheet, progress.part(0, 0.6))
            # A cover sheet has a few numbers too, but nothing like coordinates.
            has_coordinates = any(seems_to_hold_coordinates(" ".join(cells)) for _, cells in spread(table))
            try:
                points = _read_sheet(table, system, options, progress.part(0.6, 1))
            except FormatError as error:
                if index + 1 < len(sheets) and (isinstance(error, NoPoints) or not has_coordinates):
                    continue
                raise FormatError(tr("Sheet “{sheet}”. {error}").format(sheet=sheet, error=error)) from None
            unread = [each for each in sheets if each != sheet and workbook.rows(each, progress.part(1, 1))]
            if unread:
                warning = tr("Only the sheet “{sheet}” is read. To read another, name it: {sheets}.")
                points.warnings.append(warning.format(sheet=sheet, sheets=list_some(unread)))
            return points
    raise FormatError(tr("The workbook has no visible sheet."))


def _read_sheet(
    table: Sequence[tuple[int, list[str]]], system: System, options: Options, progress: Progress
) -> PointList:
    if table and all(len(cells) == 1 for _, cells in table):
        # A text file that was opened in a spreadsheet and landed in its first column.
        lines = {line: cells[0].replace("\n", " ") for line, cells in table}
        text = "\n".join(lines.get(line, "") for line in range(1, min(max(lines), LINE_LIMIT + 2) + 1))
        return read_point_text(text, system, options, progress)
    rows = _usable([Row(line, [cell.strip() for cell in cells]) for line, cells in table])
    layout = _find_layout(rows, system.kind is Kind.GEOGRAPHIC, declared_titles(options.columns))
    return Interpreter(rows, layout, system, options).points(progress)


def _usable(rows: Sequence[Row]) -> list[Row]:
    """Without the empty rows. If every point starts with #, that is part of its name and not a comment."""
    rows = [row for row in rows if any(row.cells)]
    for row in rows:
        if any(row.cells[COLUMN_LIMIT:]):
            raise refusal(row.line, tr("There are more than {limit} columns.").format(limit=COLUMN_LIMIT))
    if not any(seems_to_hold_coordinates(row.text) for row in rows if not row.is_comment):
        return [row._replace(is_comment=row.is_comment and not row.text[1:2].isdigit()) for row in rows]
    return rows


def _find_layout(rows: Sequence[Row], angles: bool, declared: Sequence[str]) -> Layout:
    """`angles` says whether degrees are wanted, for a file that has several kinds of coordinates."""
    sample = [row for row in spread(rows) if is_data(row)]
    header = find_header(rows)
    if not sample and header:
        sample = [row for row in spread(rows) if row.line > header.line]
    if not sample:
        raise NoPoints(
            tr(
                "No line has two coordinates. Check the delimiter and the encoding, and that this is a list of points."
            )
        )
    if declared:
        layout = layout_from_titles(Row(0, list(declared)), sample, angles)
        # The columns that the list passes over or leaves off keep the file's own titles.
        own = header.cells if header and len(header.cells) >= len(declared) else [""] * len(declared)
        listed = zip_longest(declared, own, fillvalue="-")
        titles = tuple(title if word == "-" else word for word, title in listed)
        return replace(layout, titles=titles, header_line=header.line if header else 0, is_declared=True)
    if header:
        return layout_from_titles(header, [row for row in sample if row.line > header.line] or sample, angles)
    return layout_from_values(rows, sample, angles)
