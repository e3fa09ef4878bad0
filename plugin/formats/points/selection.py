"""Telling points from titles, remarks and signatures."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.systems.system import Kind
from ...core.text import list_some, tr
from .header import is_header, role_of
from .layout import Layout
from .rows import Row, count_angles, is_column_numbering, is_value, refusal, seems_to_hold_coordinates


def select_points(rows: Sequence[Row], layout: Layout, kind: Kind) -> tuple[list[Row], list[str]]:
    """The rows that are meant as points, well written or not, and a warning of the others that may matter."""
    points: list[Row] = []
    passed_over = []
    for row in rows:
        cells = row.joined(layout.north), row.joined(layout.east)
        if row.line <= layout.header_line or row.is_comment:
            if row.line != layout.header_line and seems_to_hold_coordinates(row.text):
                passed_over.append(row.line)
        elif is_column_numbering(row) and not (points and kind is Kind.LOCAL):
            continue
        elif all(map(is_value, cells)):
            points.append(row)
        elif is_header(row.cells):
            _check_repeated_header(row, layout)
        elif kind is not Kind.GEOGRAPHIC and not any(cells) and count_angles(row.text):
            # Cadastral catalogues put a side's bearing and length on a line between its two points.
            # With a name or a second angle, it may be a point that lacks its coordinates.
            if count_angles(row.text) > 1 or row.cell(layout.name) not in ("", row.text):
                passed_over.append(row.line)
        elif seems_to_hold_coordinates(row.text) or any(map(_is_mostly_digits, cells)):
            points.append(row)
        elif any(map(str.isalnum, row.text)) and (points or _is_mostly_digits(row.text)):
            passed_over.append(row.line)
    warning = tr("Some lines are not read as points. Lines: {lines}.")
    return points, [warning.format(lines=list_some(passed_over))] if passed_over else []


def _check_repeated_header(row: Row, layout: Layout) -> None:
    """A header may repeat on each page, but it must not change."""
    columns = (layout.north[0], layout.east[0], layout.height)
    differs = any(
        role_of(row.cell(at)) is not role_of(layout.title(at))
        for at in columns
        if at is not None and row.cell(at)
    )
    if differs and not layout.is_declared:
        raise refusal(
            row.line, tr("Another table begins here, with other columns. Put it in a file of its own.")
        )


def _is_mostly_digits(text: str) -> bool:
    return sum(map(str.isdigit, text)) > sum(map(str.isalpha, text))
