"""Choosing a coordinate system by the name that surveyors use."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QCompleter, QHBoxLayout, QToolButton, QWidget

from ..core.errors import GeodesyError
from ..core.systems.catalogue import Entry, Family, catalogue, familiar_label
from ..core.systems.system import Datum
from ..core.text import tr
from ..layers.crs import crs_of, definition_of, system_of, user_systems
from ..layers.regions import region_at


def entries_at(longitude: float, latitude: float) -> list[Entry]:
    """The systems in which a surveyor would work at this place: one zone of each kind."""
    region = region_at(longitude, latitude)

    def serves(entry: Entry) -> bool:
        if entry.family is Family.MSK:
            return entry.region == region
        if entry.projection and entry.half_width:
            return -entry.half_width <= longitude - entry.projection.central_meridian < entry.half_width
        return True

    return [each for each in catalogue() if not each.rare and serves(each)]


class SystemPicker(QWidget):
    """A list that can be searched by typing, and a button for any other system that QGIS knows."""

    changed = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._box, other = QComboBox(), QToolButton()
        self._box.setEditable(True)
        self._box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._box.setMinimumContentsLength(24)
        self._box.setMaxVisibleItems(22)
        self._box.lineEdit().setPlaceholderText(tr("Choose or type a system"))
        self._box.completer().setFilterMode(Qt.MatchFlag.MatchContains)
        self._box.completer().setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        other.setIcon(QgsApplication.getThemeIcon("/mActionSetProjection.svg"))
        other.setToolTip(tr("Another system…"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._box, 1)
        layout.addWidget(other)

        self._is_chosen_by_hand = False
        self._fill([])
        self._box.activated.connect(self._note_choice)
        self._box.currentIndexChanged.connect(self._show_choice)
        self._box.currentIndexChanged.connect(self.changed)
        self._box.lineEdit().editingFinished.connect(self._take_typed)
        other.clicked.connect(self._choose_other)

    def definition(self) -> str:
        return self._box.currentData() or ""

    def crs(self) -> QgsCoordinateReferenceSystem:
        """Invalid while nothing is chosen."""
        try:
            return crs_of(self.definition())
        except GeodesyError:
            return QgsCoordinateReferenceSystem()

    def set_definition(self, definition: str) -> None:
        index = self._box.findData(definition) if definition else -1
        if index < 0 and definition:
            try:
                self._box.insertItem(0, familiar_label(system_of(crs_of(definition))), definition)
                index = 0
            except GeodesyError:
                index = -1
        self._box.setCurrentIndex(index)

    def set_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.set_definition(definition_of(crs))

    def suggest(self, longitude: float, latitude: float) -> None:
        """List this place's zones first. A zone left from another place gives way to the one of its kind here."""
        here, chosen = entries_at(longitude, latitude), self.definition()
        old = next((each for each in catalogue() if each.definition == chosen and not each.rare), None)
        kind = (old.family, old.datum, old.half_width) if old else (Family.MSK, Datum.USK2000, None)
        new = next((each for each in here if (each.family, each.datum, each.half_width) == kind), None)
        gives_way = not chosen or (old and not self._is_chosen_by_hand)
        self._refill(here, new.definition if new and gives_way else chosen)
        self.changed.emit()

    def reload(self) -> None:
        """List the user's systems again, as they may have added a town key."""
        self._refill(self._first, self.definition())

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.reload()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._is_chosen_by_hand = False

    def _note_choice(self, *_: object) -> None:
        self._is_chosen_by_hand = True

    def _take_typed(self) -> None:
        """Text that names one system chooses it. Any other chooses none, so that the last one is not run instead."""
        box, text = self._box, self._box.currentText().strip()
        if text == box.itemText(box.currentIndex()).strip():
            return
        found = [
            row for row in range(box.count()) if _words(text) and _words(text) <= _words(box.itemText(row))
        ]
        if len(found) == 1:
            box.setCurrentIndex(found[0])
        else:
            code = re.fullmatch(r"(?:EPSG\W*)?(\d{4,5})", text, re.IGNORECASE)
            self.set_definition(f"EPSG:{code[1]}" if code else "")
        self._note_choice()
        self._show_choice()

    def _refill(self, first: list[Entry], definition: str) -> None:
        self._box.blockSignals(True)
        self._fill(first)
        self.set_definition(definition)
        self._box.blockSignals(False)
        self._show_choice()

    def _fill(self, first: list[Entry]) -> None:
        self._first = first
        rest = [each for each in catalogue() if each not in first]
        groups = (
            [(each.label, each.definition) for each in first],
            [(name, definition_of(crs)) for name, crs in user_systems()],
            [(each.label, each.definition) for each in rest if not each.rare],
            [(each.label, each.definition) for each in rest if each.rare],
        )
        self._box.clear()
        for group in filter(None, groups):
            if self._box.count():
                self._box.insertSeparator(self._box.count())
            for label, definition in group:
                self._box.addItem(label, definition)
        self._box.setCurrentIndex(-1)

    def _show_choice(self) -> None:
        self._box.setEditText(self._box.itemText(self._box.currentIndex()))
        self._box.lineEdit().setCursorPosition(0)

    def _choose_other(self) -> None:
        dialog = QgsProjectionSelectionDialog(self)
        dialog.setCrs(self.crs())
        if dialog.exec():
            self.set_crs(dialog.crs())
            self._note_choice()
        dialog.deleteLater()


def _words(text: str) -> set[str]:
    return set(re.findall(r"\d+|[^\W\d]+", text.casefold()))
