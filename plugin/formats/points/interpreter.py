"""From rows of cells to points, with nothing passed over in silence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.angles import LATITUDE, LONGITUDE, read_angle
from ...core.progress import Progress
from ...core.systems.system import Kind, System
from ...core.text import list_some, tr
from .doubts import doubts_about_first_column, doubts_about_height_column, doubts_about_names
from .guards import unguard
from .header import metres_per_unit
from .layout import Layout, NoPoints, with_hemispheres
from .packed import AngleStyle, check_packing
from .placement import check_area, degrees_in_plane_system, order_axes, strays
from .rows import Row, is_number, is_value, refusal, spread
from .selection import select_points
from .spans import EARTH_RADII, is_geocentric
from .values import Lengths, Unreadable, Zeros, check_heights, read_degrees, without_dummies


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
    trusts_height_column: bool = False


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
        self._bad: list[tuple[int, str]] = []
        self._rows, self._warnings = select_points(rows, layout, system.kind)
        sample = spread(self._rows)
        columns = (layout.north[0], layout.east[0], layout.height)
        triples = [[row.cell(column) for column in columns] for row in sample]
        self._lengths = Lengths([cell for triple in triples for cell in triple])
        self._is_geocentric = (
            system.kind is Kind.GEOCENTRIC or sum(map(is_geocentric, triples)) > len(sample) / 2
        )
        self._is_angular = system.kind is Kind.GEOGRAPHIC and not self._is_geocentric
        if self._is_angular:
            self._layout = with_hemispheres(layout, sample)

    def points(self, progress: Progress) -> PointList:
        rows, (north, east, z) = self._numbers(progress)
        notes = [self._columns_note()]
        if self._is_angular and self._options.angles is AngleStyle.USUAL:
            remarks, warnings = check_packing(rows, self._layout)
            notes += remarks
            self._warnings += warnings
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
        rows = [row for row, is_wrong in zip(rows, wrong) if not is_wrong]
        east, north, z = east[~wrong], north[~wrong], z[~wrong]
        self._need_points(rows)

        lines = np.array([row.line for row in rows])
        if not self._is_geocentric:
            z, dummies = without_dummies(z, lines, self._options.zeros)
            self._warnings += [
                *check_area(self._system, east, north, lines),
                *dummies,
                *check_heights(z, lines),
                *doubts_about_first_column(self._layout),
            ]
            if not self._options.trusts_height_column:
                self._warnings += doubts_about_height_column(rows, self._layout)
        names = [unguard(row.cell(self._layout.name)) for row in rows]
        self._warnings += [*doubts_about_names(names, east, north), *self._skipped()]
        codes = [self._code(row) for row in rows]
        return PointList(
            east, north, z, self._is_geocentric, names, codes, self._others(rows), notes, self._warnings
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
            raise Unreadable(
                tr("The coordinates are mistyped, missing, or not in the same columns as on the other lines.")
            )
        if self._is_angular:
            north, east = (read_degrees(cell, self._options.angles) for cell in cells)
        elif all(is_value(cell) and not is_number(cell) for cell in cells):
            raise degrees_in_plane_system(row.line)
        else:
            north, east = map(self._lengths.read, cells)
        third = row.cell(layout.height)
        z = self._lengths.read(third) if self._is_geocentric and third else self._lengths.height(third)
        if any(abs(each) > 1e9 for each in (north, east, z if self._is_geocentric else 0)):
            raise Unreadable(tr("A coordinate is too large. Check its decimal mark."))
        return north, east, z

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
