"""Widgets that keep their values from one job to the next."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QLineEdit, QWidget

from ..core.text import tr
from .settings import recall, remember
from .system_picker import SystemPicker

# How to read and set each kind of widget, and the type of what is saved.
_ACCESS: tuple[tuple[type, str, str, type], ...] = (
    (SystemPicker, "definition", "set_definition", str),
    (QComboBox, "currentIndex", "setCurrentIndex", int),
    (QCheckBox, "isChecked", "setChecked", bool),
    (QgsFileWidget, "filePath", "setFilePath", str),
    (QLineEdit, "text", "setText", str),
    (QDoubleSpinBox, "value", "setValue", float),
)


def save_widgets(name: str, widgets: dict[str, QWidget]) -> None:
    remember(name, {key: _value(widget) for key, widget in widgets.items()})


def restore_widgets(name: str, widgets: dict[str, QWidget]) -> None:
    for key, value in recall(name).items():
        if key in widgets:
            kind, _, setter, saved_type = _access(widgets[key])
            if type(value) is saved_type and (kind is not QComboBox or value in range(widgets[key].count())):
                getattr(widgets[key], setter)(value)


class Leftovers:
    """Choices that were made for another layer, and would change this one's numbers.

    Dropping them would spoil a series of like layers just as quietly, so they stay and are pointed out.
    Each widget is a list whose first option is its default, or holds text and is empty by default.
    """

    def __init__(self, by_label: dict[str, QWidget]) -> None:
        self._widgets = by_label
        self.note(None)

    def note(self, layer: QgsMapLayer | None) -> None:
        """The present values were chosen for this layer."""
        self._layer_id = None if layer is None else layer.id()
        self._values = {label: _value(widget) for label, widget in self._widgets.items()}

    def warnings(self, layer: QgsMapLayer | None) -> list[str]:
        kept = [
            f"{label}: {widget.currentText() if isinstance(widget, QComboBox) else _value(widget)}"
            for label, widget in self._widgets.items()
            if widget.isEnabled() and self._values[label] and _value(widget) == self._values[label]
        ]
        if not kept or layer is None or layer.id() == self._layer_id:
            return []
        message = tr("Check that these choices, kept from the last job, suit this layer. {choices}.")
        return [message.format(choices="; ".join(kept))]


def _value(widget: QWidget) -> Any:
    return getattr(widget, _access(widget)[1])()


def _access(widget: QWidget) -> tuple[type, str, str, type]:
    return next(each for each in _ACCESS if isinstance(widget, each[0]))
