"""The calculator's table."""

from __future__ import annotations

import html
import math
from itertools import groupby
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemView, QApplication, QTableWidget, QTableWidgetItem

from ..core.text import tr
from ..formats.cells import guard_cell
from .preview import coordinate_texts
from .readings import Readings

_NAME, _NORTH, _EAST, _HEIGHT, _ACCURACY = _COLUMNS = range(5)


class _Line(NamedTuple):
    texts: list[str]  # one for each column
    explanation: str


class ReadingsTable(QTableWidget):
    """Where the dock is too narrow for five columns, each system's name and accuracy stand above its numbers."""

    def __init__(self) -> None:
        super().__init__(0, len(_COLUMNS))
        self._lines: list[_Line] = []
        self._is_stacked = False
        self.setHorizontalHeaderLabels(
            [tr("System"), tr("X (north), B"), tr("Y (east), L"), tr("Height, Z"), tr("± m")]
        )
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 4)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)

    def forget(self) -> None:
        self._lines = []
        self._fill()

    def show_readings(self, readings: Readings, *, dms: bool) -> None:
        self._lines = [
            _Line([name, "", "", f"{value:.3f}", f"{readings.height_error:.2f}"], "\n".join(readings.notes))
            for name, value in (
                (tr("Normal height H"), readings.normal_height),
                (tr("Quasigeoid height ζ"), readings.zeta),
            )
            if not math.isnan(value)
        ]
        for row in readings.rows:
            texts = [text for _, text in coordinate_texts(row.route.target, *row.coordinates, dms=dms)]
            texts = [] if math.isnan(row.coordinates[0]) else texts
            accuracy = "?" if row.route.accuracy is None else f"{row.route.accuracy:.2g}"
            self._lines.append(
                _Line([row.name, *[*texts, "", "", ""][:3], accuracy], "\n".join(row.route.description()))
            )
        self._fill()

    def copy(self) -> None:
        """As tab-separated lines, which paste into a spreadsheet's cells."""
        chosen = sorted((each.row(), each.column(), each.data() or "") for each in self.selectedIndexes())
        lines = [[cell[1:] for cell in line] for _, line in groupby(chosen, key=lambda cell: cell[0])]
        lines = lines or [list(enumerate(each.texts)) for each in self._lines]
        QApplication.clipboard().setText(
            "\n".join("\t".join(_for_spreadsheet(*cell) for cell in line) for line in lines)
        )

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self._is_stacked != self._is_narrow():
            self._fill()

    def _widths(self) -> list[int]:
        metrics = self.fontMetrics()
        titles = [self.horizontalHeaderItem(column).text() for column in _COLUMNS]
        columns = zip(titles, *(each.texts for each in self._lines))
        return [max(map(metrics.horizontalAdvance, texts)) + metrics.height() // 2 for texts in columns]

    def _is_narrow(self) -> bool:
        # Not the viewport's width, which changes with the scroll bar that stacking may bring.
        return sum(self._widths()) > self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()

    def _fill(self) -> None:
        self._is_stacked = self._is_narrow()
        self.clearSpans()
        self.setRowCount(0)
        for column, width in enumerate(self._widths()):
            self.setColumnHidden(column, self._is_stacked and column in (_NAME, _ACCURACY))
            self.setColumnWidth(column, width)
        for line in self._lines:
            self.insertRow(self.rowCount())
            columns = self._add_title(line) if self._is_stacked else _COLUMNS
            for column in columns:
                item = self._put(column, line.texts[column], line)
                if column != _NAME:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _add_title(self, line: _Line) -> range:
        """Returns the columns that are left to fill. A lone height shares its title's row."""
        title = tr("{name} (± {accuracy} m)").format(name=line.texts[_NAME], accuracy=line.texts[_ACCURACY])
        item = self._put(_NORTH, title, line)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        is_lone = not line.texts[_NORTH]
        self.setSpan(self.rowCount() - 1, _NORTH, 1, 2 if is_lone else 3)
        if is_lone:
            return range(_HEIGHT, _ACCURACY)
        item.setBackground(self.palette().window())
        self.insertRow(self.rowCount())
        return range(_NORTH, _ACCURACY)

    def _put(self, column: int, text: str, line: _Line) -> QTableWidgetItem:
        item = QTableWidgetItem(text)
        item.setToolTip(f"<p style='white-space: pre'>{html.escape(line.explanation)}</p>")
        self.setItem(self.rowCount() - 1, column, item)
        return item


def _for_spreadsheet(column: int, text: str) -> str:
    """Where the decimal mark is a comma, a spreadsheet takes 5568810.467 for text."""
    return guard_cell(text) if column == _NAME else text.replace(".", QLocale().decimalPoint())
