"""From rows of cells to points, with nothing passed over in silence."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.angles import LATITUDE, LONGITUDE, read_angle
from ...core.progress import Progress
from ...core.systems.system import Kind, System
from ...core.text import list_some, tr
from .guards import unguard
from .header import HEIGHTS, is_header, metres_per_unit, role_of
from .layout import Layout, NoPoints, is_column_numbering
from .placement import check_area, degrees_in_plane_system, order_axes, strays
from .rows import Row, is_number, is_value, is_whole, refusal, seems_to_hold_coordinates, spread
from .spans import EARTH_RADII, is_geocentric
from .values import (
    AngleStyle,
    Lengths,
    Unreadable,
    Zeros,
    check_heights,
    read_degrees,
    seem_packed,
    without_dummies,
)


@dataclass(frozen=True)
class Options:
    """Empty text leaves a choice to detection."""

    columns: str = ""
    delimiter: str = ""
    encoding: str = ""
    sheet: str = ""
    angles: AngleStyle = AngleStyle.USUAL
    zeros: Zeros = Zeros.AUTOMATIC
    skip_bad_lines: bool = False


@dataclass
class PointList:
    """East, north and height, NaN where there is none; or geocentric X, Y and Z."""

    east: np.ndarray
    north: np.ndarray
    z: np.ndarray
    is_geocentric: bool
    names: list[str]
    codes: list[str]
    others: list[tuple[str, list[str]]]  # the title and the cells of each remaining column
    notes: list[str] = field(default_factory=list)  # how the file was read
    warnings: list[str] = field(default_factory=list)


class Interpreter:
    """Reads one table."""

    def __init__(self, rows: Sequence[Row], layout: Layout, system: System, options: Options) -> None:
        self._layout, self._system, self._options = layout, system, options
        self._warnings: list[str] = []
        self._bad: list[tuple[int, str]] = []
        self._rows = self._point_rows(rows)
        sample = spread(self._rows)
        columns = (layout.north[0], layout.east[0], layout.height)
        triples = [[row.cell(column) for column in columns] for row in sample]
        self._lengths = Lengths([cell for triple in triples for cell in triple])
        self._is_geocentric = (
            system.kind is Kind.GEOCENTRIC or sum(map(is_geocentric, triples)) > len(sample) / 2
        )
        self._is_angular = system.kind is Kind.GEOGRAPHIC and not self._is_geocentric

    def points(self, progress: Progress) -> PointList:
        rows, (north, east, z) = self._numbers(progress)
        notes = [self._columns_note()]
        if self._is_geocentric:
            east, north = north, east
            radii = np.sqrt(east**2 + north**2 + z**2)
            wrong = ~((radii > EARTH_RADII[0]) & (radii < EARTH_RADII[1]))
            cause = tr("These are not the geocentric X, Y and Z of a point on the Earth. Check the system.")
        else:
            north, east, z = self._in_units(north, east, z, notes)
            if self._is_swapped(rows, north, east):
                north, east = east, north
                notes[0] = self._columns_note(swapped=True)
            wrong = strays(self._system, east, north)
            cause = tr(
                "The point lies far from the others. Check its digits, its zone and the order of its axes."
            )
            if self._is_angular:
                cause = tr("The latitude is over 90°.")
        for index in np.flatnonzero(wrong):
            self._reject(rows[index], cause)
        rows, east, north, z = (
            [row for row, bad in zip(rows, wrong) if not bad],
            east[~wrong],
            north[~wrong],
            z[~wrong],
        )
        self._need_points(rows)

        lines = np.array([row.line for row in rows])
        if not self._is_geocentric:
            z, dummies = without_dummies(z, lines, self._options.zeros)
            self._warnings += [
                *check_area(self._system, east, north, lines),
                *dummies,
                *check_heights(z, lines),
                *self._doubts(rows),
            ]
        names = [unguard(row.cell(self._layout.name)) for row in rows]
        self._warnings += [*_name_warnings(names, east, north), *self._skipped()]
        codes = [self._code(row) for row in rows]
        return PointList(
            east, north, z, self._is_geocentric, names, codes, self._others(rows), notes, self._warnings
        )

    def _point_rows(self, rows: Sequence[Row]) -> list[Row]:
        """The rows that are meant as points, well written or not."""
        layout = self._layout
        points: list[Row] = []
        passed_over = []
        for row in rows:
            cells = row.joined(layout.north), row.joined(layout.east)
            if row.line <= layout.header_line or row.is_comment:
                if row.line != layout.header_line and seems_to_hold_coordinates(row.text):
                    passed_over.append(row.line)
            elif is_column_numbering(row) and not (points and self._system.kind is Kind.LOCAL):
                continue
            elif all(map(is_value, cells)):
                points.append(row)
            elif is_header(row.cells):
                self._check_repeated_header(row)
            elif seems_to_hold_coordinates(row.text) or any(map(_is_mostly_digits, cells)):
                if self._is_side_of_boundary(row, cells):
                    passed_over.append(row.line)
                else:
                    points.append(row)
            elif any(map(str.isalnum, row.text)) and (points or _is_mostly_digits(row.text)):
                passed_over.append(row.line)
        if passed_over:
            warning = tr("Some lines are not read as points. Lines: {lines}.")
            self._warnings.append(warning.format(lines=list_some(passed_over)))
        return points

    def _is_side_of_boundary(self, row: Row, cells: Sequence[str]) -> bool:
        """Cadastral catalogues put a bearing and a length on a line between two points."""
        return (
            not any(cells)
            and bool(re.search(r"\d ?[°º]", row.text))
            and self._system.kind is not Kind.GEOGRAPHIC
        )

    def _check_repeated_header(self, row: Row) -> None:
        columns = (*self._layout.north[:1], *self._layout.east[:1])
        if any(role_of(row.cell(each)) is not role_of(self._layout.title(each)) for each in columns) and (
            sum(map(bool, row.cells)) > 1 and not self._layout.is_declared
        ):
            raise refusal(
                row.line, tr("Another table begins here, with other columns. Put it in a file of its own.")
            )

    def _numbers(self, progress: Progress) -> tuple[list[Row], np.ndarray]:
        rows, numbers = [], []
        for index, row in enumerate(self._rows):
            if not index % 2000:
                progress(index / len(self._rows))
            try:
                numbers.append(self._read(row))
                rows.append(row)
            except Unreadable as fault:
                self._reject(row, str(fault))
        self._need_points(rows)
        return rows, np.array(numbers).T

    def _read(self, row: Row) -> tuple[float, float, float]:
        layout = self._layout
        if row.doubt:
            raise Unreadable(row.doubt)
        if self._overflow(row)[:1].isdigit() and not layout.is_declared:
            raise Unreadable(
                tr(
                    "There are more values than the header has columns. A decimal comma may be splitting numbers."
                )
            )
        cells = row.joined(layout.north), row.joined(layout.east)
        if not any(cells):
            raise Unreadable(tr("The coordinates are not in the same columns as on the other lines."))
        if self._is_angular:
            north, east = (read_degrees(cell, self._options.angles) for cell in cells)
        elif all(is_value(cell) and not is_number(cell) for cell in cells):
            raise degrees_in_plane_system(row.line)
        else:
            north, east = map(self._lengths.read, cells)
        if max(abs(north), abs(east)) > 1e9:
            raise Unreadable(tr("A coordinate is too large. Check its decimal mark."))
        third = row.cell(layout.height)
        z = self._lengths.read(third) if self._is_geocentric and third else self._lengths.height(third)
        return north, east, z if math.isnan(z) else min(max(z, -1e12), 1e12)

    def _overflow(self, row: Row) -> str:
        """What a row holds beyond the header's last column."""
        width = max(len(self._layout.titles), *self._layout.east, *self._layout.north)
        if not self._layout.titles or len(row.cells) <= width:
            return ""
        return " ".join(filter(None, row.cells[max(width, max(self._layout.used) + 1) :]))

    def _code(self, row: Row) -> str:
        return " ".join(filter(None, (unguard(row.cell(self._layout.code)), self._overflow(row))))

    def _reject(self, row: Row, cause: str) -> None:
        if not self._options.skip_bad_lines:
            raise refusal(row.line, cause)
        self._bad.append((row.line, cause))

    def _need_points(self, rows: Sequence[Row]) -> None:
        if not rows:
            raise (
                refusal(*self._bad[0]) if self._bad else NoPoints(tr("There are no points below the header."))
            )

    def _skipped(self) -> list[str]:
        if not self._bad:
            return []
        lines = list_some(sorted(line for line, _ in self._bad), 100)
        summary = tr("Lines with errors are left out: {lines}.").format(lines=lines)
        return [summary, *(str(refusal(*each)) for each in self._bad[:10])]

    def _in_units(
        self, north: np.ndarray, east: np.ndarray, z: np.ndarray, notes: list[str]
    ) -> list[np.ndarray]:
        layout, converted = self._layout, []
        for values, column in ((north, layout.north[0]), (east, layout.east[0]), (z, layout.height)):
            is_height = values is z
            unit = None if column is None else metres_per_unit(layout.title(column))
            if column is not None and unit and (is_height or not self._is_angular):
                values = values * unit / (1 if is_height else self._system.metres_per_unit)
                notes.append(
                    tr("The column “{title}” is converted from its unit.").format(title=layout.title(column))
                )
            converted.append(values)
        return converted

    def _is_swapped(self, rows: Sequence[Row], north: np.ndarray, east: np.ndarray) -> bool:
        if self._is_angular:
            orders = [self._named_order(row) for row in rows]
            if any(order is not None for order in orders):
                first = next(order for order in orders if order is not None)
                for row, order in zip(rows, orders):
                    if order is not None and order != first:
                        raise refusal(row.line, tr("Latitude and longitude change places on this line."))
                return first
        layout = self._layout
        swapped, warnings = order_axes(self._system, north, east, layout.axes_are_named, rows[0].line)
        self._warnings += warnings
        return swapped

    def _named_order(self, row: Row) -> bool | None:
        """Whether the hemispheres' letters put the longitude first. None if there are no letters."""
        cells = row.joined(self._layout.north), row.joined(self._layout.east)
        if all(cell[:1].isdigit() and cell[-1:].isdigit() for cell in cells):
            return None
        first, second = (angle.axis if (angle := read_angle(cell)) else "" for cell in cells)
        if first and first == second:
            raise refusal(row.line, tr("Both angles are latitudes, or both are longitudes."))
        return (first == LONGITUDE or second == LATITUDE) if first or second else None

    def _doubts(self, rows: Sequence[Row]) -> list[str]:
        layout, sample, warnings = self._layout, spread(rows), []
        cells = [row.joined(each) for row in sample for each in (layout.north, layout.east)]
        says_packed = re.search(r"d[.,]mm|г[.,]мм", layout.title(layout.north[0]).lower())
        if self._is_angular and not self._options.angles and (says_packed or seem_packed(cells)):
            warnings.append(
                tr("The angles are read as decimal degrees, but look like DD.MMSS. Check the form of angles.")
            )
        if layout.height is None:
            return warnings
        heights = [row.cell(layout.height) for row in sample if row.cell(layout.height).strip("0")]
        if not layout.titles and heights and all(map(is_whole, heights)) and not all(map(is_whole, cells)):
            warning = tr(
                "Column {column} holds whole numbers and is read as heights. If they are codes, list the columns."
            )
            warnings.append(warning.format(column=layout.height + 1))
        if sum(role_of(title) in HEIGHTS for title in layout.titles) > 1:
            warning = tr(
                "Several columns could be the height, and “{title}” is used. To use another, list the columns."
            )
            warnings.append(warning.format(title=layout.title(layout.height)))
        return warnings

    def _others(self, rows: Sequence[Row]) -> list[tuple[str, list[str]]]:
        layout = self._layout
        width = len(layout.titles) or max(len(row.cells) for row in rows)
        columns = [each for each in range(width) if each not in layout.used]
        others = [(layout.title(each), [unguard(row.cell(each)) for row in rows]) for each in columns]
        return [(title, cells) for title, cells in others if any(cells)]

    def _columns_note(self, swapped: bool = False) -> str:
        layout = self._layout
        north, east = (layout.east, layout.north) if swapped else (layout.north, layout.east)
        labels = ("X", "Y", "Z") if self._is_geocentric else (tr("north (X)"), tr("east (Y)"), tr("height"))
        columns = zip(
            (tr("name"), *labels, tr("code")), (layout.name, north[0], east[0], layout.height, layout.code)
        )
        parts = (f"{label}: {column + 1}" for label, column in columns if column is not None)
        return tr("Columns read: {columns}.").format(columns=", ".join(parts))


def _is_mostly_digits(text: str) -> bool:
    digits = sum(map(str.isdigit, text))
    return digits > sum(map(str.isalpha, text))


def _name_warnings(names: Sequence[str], east: np.ndarray, north: np.ndarray) -> list[str]:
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
