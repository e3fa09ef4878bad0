"""Choosing the common points: two layers, or one table of pairs."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from ...algorithms.fitting._common_points import (
    is_swapped,
    match_options,
    points_from,
    swap_options,
    weight_options,
)
from ...core.errors import InputError, LimitError
from ...core.fitting.common_points import CommonPoints
from ...core.text import tr
from ...layers.common_points import Match
from ..layer_box import Filter, LayerList
from ..number_box import metres_box
from ..system_picker import SystemPicker
from ..widgets import combo_box

_NAME_FIELDS = ("name", "назва", "ім'я", "пункт", "point", "номер", "number", "id")
_AXES = ("EAST", "NORTH", "HEIGHT")
_MOST_FEATURES = 50_000  # they are read on the main thread


class _SideWidgets:
    """One column of the form. `prefix` is that of its parameters in the algorithms."""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.layer = LayerList(Filter.PointLayer, optional=True)
        self.key, self.system = QgsFieldComboBox(), SystemPicker()
        self.columns = {axis: QgsFieldComboBox() for axis in _AXES}
        for box in (self.key, *self.columns.values()):
            box.setAllowEmptyFieldName(True)

    def follow(self, layer: QgsVectorLayer | None) -> None:
        """Offer this layer's fields, and guess the one that holds names."""
        self.key.setLayer(layer)
        fields = {each.name().lower(): each for each in layer.fields()} if layer else {}
        texts = [each for each in fields.values() if not each.isNumeric()]
        guesses = [fields[name] for name in _NAME_FIELDS if name in fields] + texts
        self.key.setField(guesses[0].name() if guesses else "")


class Inputs(QWidget):
    """`changed` says whether other points are meant now, so that their ticks start afresh."""

    changed = pyqtSignal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.source, self.target = _SideWidgets("SOURCE"), _SideWidgets("TARGET")
        self.match, self.swap = combo_box(match_options()), combo_box(swap_options())
        self.distance, self.weight = metres_box(10, 100_000), QgsFieldComboBox()
        self.weight_kind = combo_box(weight_options())
        self.weight.setAllowEmptyFieldName(True)
        self._watched: list[QgsVectorLayer] = []

        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        grid.setColumnStretch(2, 1)
        source, target = self.source, self.target
        self._add_row("", QLabel(f"<b>{tr('Source')}</b>"), QLabel(f"<b>{tr('Target')}</b>"))
        self._add_row(tr("Layer"), source.layer, target.layer)
        self._add_row(tr("Name field"), source.key, target.key)
        self._add_row(tr("System"), source.system, target.system)
        labels = (tr("East (Y)"), tr("North (X)"), tr("Height"))
        self._table_only = [
            widget
            for axis, label in zip(_AXES, labels)
            for widget in self._add_row(label, source.columns[axis], target.columns[axis])
        ]
        self._add_row(tr("Match points"), self.match, self.distance)
        self._weighted_only = self._add_row(tr("Weight field"), self.weight, self.weight_kind)
        self._add_row(tr("Swap east and north"), self.swap)

        for side in (source, target):
            side.layer.switched.connect(lambda _, side=side: self._follow_layer(side))
            side.system.changed.connect(self._touch)
            for box in (side.key, *side.columns.values()):
                box.fieldChanged.connect(self._touch)
        self.weight_kind.hide()
        self.weight.fieldChanged.connect(lambda name: self.weight_kind.setVisible(bool(name)))
        self.weight.fieldChanged.connect(self._touch)
        self.distance.valueChanged.connect(self._touch)
        self.swap.currentIndexChanged.connect(self._touch)
        self.weight_kind.currentIndexChanged.connect(self._touch)
        self.match.currentIndexChanged.connect(self._follow_match)
        self._follow_match()

    @property
    def is_table(self) -> bool:
        return self.match.currentIndex() == Match.TABLE

    def set_weighted(self, weighted: bool) -> bool:
        """Returns whether that changes what `read` gives."""
        matters = weighted != self.weight.isEnabled() and bool(self.weight.currentField())
        for widget in self._weighted_only:
            widget.setEnabled(weighted)
        return matters

    def is_complete(self) -> bool:
        return bool(self.source.layer.currentLayer() and (self.is_table or self.target.layer.currentLayer()))

    def read(self, warn: Callable[[str], None]) -> CommonPoints:
        """The points, exactly as the algorithms will read them from `parameters`."""
        values = self.parameters()
        if not self.is_table and values["SOURCE"] is values["TARGET"]:
            raise InputError(tr("The source and the target are the same layer. Choose two layers."))
        for layer in (values[side] for side in ("SOURCE", "TARGET") if side in values):
            if layer.featureCount() > _MOST_FEATURES:
                message = tr(
                    "The layer “{layer}” has over {limit} features. Fit it from the Processing toolbox."
                )
                raise LimitError(message.format(layer=layer.name(), limit=_MOST_FEATURES))
        return points_from(values, warn)

    def parameters(self) -> dict[str, Any]:
        values: dict[str, Any] = {
            "MATCH": self.match.currentIndex(),
            "MATCH_DISTANCE": self.distance.value(),
            "SWAP": self.swap.currentIndex(),
        }
        if self.weight.isEnabled():
            values.update(
                WEIGHT_FIELD=self.weight.currentField(), WEIGHT_KIND=self.weight_kind.currentIndex()
            )
        for side in (self.source, self.target):
            if side is self.source or not self.is_table:
                values.update(
                    {side.prefix: side.layer.currentLayer(), f"{side.prefix}_KEY": side.key.currentField()}
                )
            if (crs := side.system.crs()).isValid():
                values[f"{side.prefix}_CRS"] = crs
            if self.is_table:
                values.update(
                    {f"{side.prefix}_{axis}": box.currentField() for axis, box in side.columns.items()}
                )
        return {name: value for name, value in values.items() if not (isinstance(value, str) and not value)}

    def refuse_swapped(self, identifiers: Collection[str]) -> None:
        """The fit reads the source's geometry swapped, and a layer is transformed as it is."""
        values = self.parameters()
        if (
            is_swapped(values, "SOURCE")
            and "SOURCE_EAST" not in values
            and values["SOURCE"].id() in identifiers
        ):
            message = tr(
                "The axes of “{layer}” are swapped for the fit only, so it would land in the wrong place. "
                "Swap its coordinates first, or untick it."
            )
            raise InputError(message.format(layer=values["SOURCE"].name()))

    def release(self) -> None:
        """Stop listening to the layers."""
        for layer in self._watched:
            layer.dataChanged.disconnect(self._touch)
            layer.layerModified.disconnect(self._touch)
            layer.crsChanged.disconnect(self._follow_crs)
        self._watched = []

    def _add_row(self, label: str, *widgets: QWidget) -> list[QWidget]:
        row, cells = self._grid.rowCount(), [QLabel(label), *widgets]
        for widget in widgets:
            # Long names of layers and systems must not push the dialog past a laptop's screen.
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            widget.setMinimumWidth(190)
        for column, widget in enumerate(cells):
            self._grid.addWidget(widget, row, column)
        return cells

    def _touch(self, *unused: object) -> None:
        self.changed.emit(False)

    def _follow_layer(self, side: _SideWidgets) -> None:
        layer = side.layer.currentLayer()
        side.follow(layer)
        side.system.set_crs(layer.crs() if layer else QgsCoordinateReferenceSystem())
        if side is self.source:
            for box in (self.weight, *self.source.columns.values(), *self.target.columns.values()):
                box.setLayer(layer)
                box.setField("")
        self.release()
        self._watched = list({each.layer.currentLayer() for each in (self.source, self.target)} - {None})
        for each in self._watched:
            each.dataChanged.connect(self._touch)
            each.layerModified.connect(self._touch)
            each.crsChanged.connect(self._follow_crs)
        self.changed.emit(side is self.source)

    def _follow_crs(self) -> None:
        for side in (self.source, self.target):
            if (layer := side.layer.currentLayer()) is self.sender():
                side.system.set_crs(layer.crs())

    def _follow_match(self) -> None:
        layer = self.source.layer.currentLayer()
        self.source.layer.setFilters(Filter.VectorLayer if self.is_table else Filter.PointLayer)
        self.source.layer.setLayer(layer)
        for widget in self._table_only:
            widget.setVisible(self.is_table)
        self.target.layer.setEnabled(not self.is_table)
        self.target.key.setEnabled(not self.is_table)
        self.distance.setVisible(self.match.currentIndex() == Match.NEARNESS)
        self._touch()
