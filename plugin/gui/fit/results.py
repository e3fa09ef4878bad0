"""The table of points and the summary of the fit."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import QPoint, QSortFilterProxyModel, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QSplitter, QTableView, QTextBrowser

from ...core.text import tr
from .preview import Preview
from .table import SORT_ROLE, Column, PointTable


class Results(QSplitter):
    """Its signals carry the points' positions in the list, however the table is sorted."""

    selected = pyqtSignal(list)
    activated = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__()
        self.model, self._sorted = PointTable(self), QSortFilterProxyModel(self)
        self._sorted.setSourceModel(self.model)
        self._sorted.setSortRole(SORT_ROLE)
        # A row must not move from under the pointer when its tick changes the residuals.
        self._sorted.setDynamicSortFilter(False)
        self.view = view = QTableView()
        view.setModel(self._sorted)
        view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        view.horizontalHeader().setStretchLastSection(True)
        view.horizontalHeader().setResizeContentsPrecision(50)
        view.setSortingEnabled(True)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
        view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        view.setAlternatingRowColors(True)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._show_menu)
        view.selectionModel().selectionChanged.connect(lambda: self.selected.emit(self._selected_rows()))
        view.doubleClicked.connect(lambda index: self.activated.emit([self._sorted.mapToSource(index).row()]))
        self.summary = QTextBrowser()
        self.addWidget(view)
        self.addWidget(self.summary)
        self.setStretchFactor(0, 1)
        self.setSizes([770, 450])

    def show_heights(self, shown: bool) -> None:
        self.model.set_uses_heights(shown)
        for column in (Column.HEIGHT, Column.UP):
            self.view.setColumnHidden(column, not shown)

    def show_fit(self, preview: Preview | None, warnings: Sequence[str] = (), hint: str = "") -> None:
        self.model.set_preview(preview)
        self._fit_columns()
        warnings = [*(preview.warnings if preview else ()), *warnings]
        groups = [preview.quality, preview.details] if preview else [[hint]]
        first, *others = (f"<p>{'<br>'.join(map(escape, lines))}</p>" for lines in groups)
        doubts = (f'<p style="color: #b85c00">{escape(each)}</p>' for each in warnings)
        self.summary.setHtml("".join([*doubts, first, *others]))

    def _fit_columns(self) -> None:
        """Qt's own widths keep room for a sort mark in every title, which pushes the status out of sight."""
        metrics = self.view.horizontalHeader().fontMetrics()
        for column in Column:
            title = metrics.horizontalAdvance(self.model.headerData(column, Qt.Orientation.Horizontal))
            self.view.setColumnWidth(
                column, max(title + metrics.height(), self.view.sizeHintForColumn(column))
            )

    def _selected_rows(self) -> list[int]:
        return [self._sorted.mapToSource(each).row() for each in self.view.selectionModel().selectedRows()]

    def _show_menu(self, position: QPoint) -> None:
        rows, menu = self._selected_rows(), QMenu(self)
        for label, ticks in (
            (tr("Use in the fit"), (True, True, False)),
            (tr("Switch off"), (False, False, False)),
            (tr("Make check points"), (True, True, True)),
        ):
            action = menu.addAction(label, lambda ticks=ticks: self.model.set_ticks(rows, ticks))
            action.setEnabled(bool(rows))
        menu.addSeparator()
        menu.addAction(tr("Zoom to all points"), lambda: self.activated.emit([]))
        menu.exec(self.view.viewport().mapToGlobal(position))
        menu.deleteLater()
