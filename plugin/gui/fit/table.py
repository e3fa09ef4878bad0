"""The common points with their tick boxes and residuals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.fitting.common_points import CommonPoints
from ...core.text import tr
from ...layers.vector_styles import BLUE
from ...reports.page import number
from .preview import Preview

SORT_ROLE = Qt.ItemDataRole.UserRole


class Column(IntEnum):
    NAME = 0
    PLAN = 1
    HEIGHT = 2
    CHECK = 3
    NORTH = 4
    EAST = 5
    LENGTH = 6
    UP = 7
    STATUS = 8


_TICKS = (Column.PLAN, Column.HEIGHT, Column.CHECK)


class PointTable(QAbstractTableModel):
    """A check point takes no part in the fit, whatever its other two ticks."""

    ticked = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._points: CommonPoints | None = None
        self._ticks = np.zeros((0, 3), dtype=bool)
        self._preview: Preview | None = None
        self._uses_heights = True
        self._earlier: dict[str, Any] = {}

    def set_points(self, points: CommonPoints | None, *, keep_ticks: bool) -> None:
        # Ticks outlive a spell with no points, such as a refusal while the user changes a field.
        if self._points is not None:
            self._earlier.update(zip(self._points.names, self._ticks.tolist()))
        old = self._earlier = self._earlier if keep_ticks else {}
        self.beginResetModel()
        self._points, self._preview = points, None
        ticks = [old.get(name, (True, True, False)) for name in (points.names if points else ())]
        self._ticks = np.array(ticks, dtype=bool).reshape(-1, 3)
        self.endResetModel()

    def set_uses_heights(self, uses_heights: bool) -> None:
        self._uses_heights = uses_heights

    def set_preview(self, preview: Preview | None) -> None:
        self._preview = preview
        self._refresh()

    def points(self) -> CommonPoints | None:
        """With the roles that the ticks give them."""
        if self._points is None:
            return None
        plan, height, check = self._ticks.T.copy()
        height = height if self._uses_heights else plan
        usable = self._points.use_plan & ~check  # a weight of zero switches a point off too
        return replace(self._points, use_plan=plan & usable, use_height=height & usable, check=check)

    def roles(self) -> dict[str, str]:
        """The ticks as the algorithms' lists of names."""
        if (points := self.points()) is None:
            return {}
        plan, height, check = points.use_plan, points.use_height, points.check
        masks = {
            "OFF": ~plan & ~height & ~check,
            "CHECK": check,
            "PLAN_OFF": ~plan & height,
            "HEIGHT_OFF": plan & ~height,
        }
        return {name: "\n".join(points.named(mask)) for name, mask in masks.items() if mask.any()}

    def set_ticks(self, rows: Sequence[int], ticks: Sequence[bool]) -> None:
        """Plan, height and check."""
        self._ticks[list(rows)] = ticks
        self._refresh()
        self.ticked.emit()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self._ticks)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(Column)

    def headerData(self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or role != Qt.ItemDataRole.DisplayRole:
            return None
        return (
            tr("Point"),
            tr("Plan"),
            tr("Height"),
            tr("Check"),
            tr("North, m"),
            tr("East, m"),
            tr("In plan, m"),
            tr("Up, m"),
            tr("Status"),
        )[section]

    def flags(self, index: QModelIndex) -> Any:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() in _TICKS else flags

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row, column = index.row(), Column(index.column())
        value, roles = self._value(row, column), Qt.ItemDataRole
        if role == SORT_ROLE:
            return (abs(value) if math.isfinite(value) else -1.0) if isinstance(value, float) else value
        if column in _TICKS:
            state = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
            return state if role == roles.CheckStateRole else None
        if role == roles.DisplayRole:
            return str(number(value)) if isinstance(value, float) else value
        if role == roles.TextAlignmentRole and isinstance(value, float):
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == roles.ForegroundRole and self._preview and self._preview.colours[row] != BLUE:
            return QColor(self._preview.colours[row])
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if role != Qt.ItemDataRole.CheckStateRole or index.column() not in _TICKS:
            return False
        ticks = self._ticks[index.row()].tolist()
        ticks[index.column() - Column.PLAN] = Qt.CheckState(value) == Qt.CheckState.Checked
        self.set_ticks([index.row()], ticks)
        return True

    def _value(self, row: int, column: Column) -> str | bool | float:
        if column is Column.NAME:
            return self._points.names[row] if self._points else ""
        if column in _TICKS:
            return bool(self._ticks[row, column - Column.PLAN])
        if column is Column.STATUS:
            return self._preview.statuses[row] if self._preview else ""
        east, north, up = self._preview.residuals[row].tolist() if self._preview else [math.nan] * 3
        return (north, east, math.hypot(east, north), up)[column - Column.NORTH]

    def _refresh(self) -> None:
        if len(self._ticks):
            self.dataChanged.emit(self.index(0, 0), self.index(len(self._ticks) - 1, len(Column) - 1))
