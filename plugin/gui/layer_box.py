"""Choosing the layer that a dialog works on."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureSource,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayerSelectedFeatureSource,
)
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout

from ..core.errors import InputError
from ..core.systems.system import System
from ..core.text import tr
from ..layers.sampling import Sample, sample_features
from .layer_kinds import is_vector

Filter = QgsMapLayerProxyModel.Filter
# A union of filters is a bare integer, which QGIS deprecates since it moved their type in 3.34.
_Filters = getattr(Qgis, "LayerFilters", None) or QgsMapLayerProxyModel.Filters


class LayerList(QgsMapLayerComboBox):
    """`switched` comes whenever another layer is shown, and only then.

    QGIS's `layerChanged` is silent when the box moves from a removed layer to its neighbour, which a dialog would
    then run with the old one's system. It also comes when the last other layer is removed, though nothing changed.
    """

    switched = pyqtSignal(object)

    def __init__(self, filters: Any, *, optional: bool) -> None:
        super().__init__()
        self.setFilters(filters)
        self.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
        self.setAllowEmptyLayer(optional)
        if optional:
            self.setLayer(None)
        self._announced = self._current_id()
        self.layerChanged.connect(self._announce)
        # The box's own model was connected earlier, so it has changed by then.
        QgsProject.instance().layersWillBeRemoved.connect(self._let_go)
        QgsProject.instance().layersAdded.connect(self._announce)

    def _current_id(self) -> str:
        layer = self.currentLayer()
        return "" if layer is None else layer.id()

    def _let_go(self, identifiers: list[str]) -> None:
        if self._announced in identifiers:
            self.setLayer(None)
        self._announce()

    def _announce(self, *_: object) -> None:
        if self._current_id() != self._announced:
            self._announced = self._current_id()
            self.switched.emit(self.currentLayer())


class LayerBox(LayerList):
    """`changed` comes with another layer, and when this one's system, features or selection change."""

    changed = pyqtSignal()
    crs_changed = pyqtSignal()

    def __init__(self, filters: Any = None, *, optional: bool = False) -> None:
        spatial = _Filters(Filter.HasGeometry | Filter.RasterLayer)
        super().__init__(spatial if filters is None else filters, optional=optional)
        self.selected = QCheckBox(tr("Selected only"), self)
        self.selected.hide()
        self._watched: QgsMapLayer | None = None
        self.switched.connect(self._follow)
        self.crs_changed.connect(self.changed)
        self.selected.toggled.connect(self._touch)
        self._follow()

    def with_selection(self) -> QHBoxLayout:
        """A form's row that also offers to take only the selected features."""
        row = QHBoxLayout()
        row.addWidget(self, 1)
        row.addWidget(self.selected)
        self.selected.show()
        return row

    def chosen(self) -> QgsMapLayer:
        layer = self.currentLayer()
        if layer is None:
            raise InputError(tr("Choose a layer."))
        if self.selected.isChecked() and not layer.selectedFeatureCount():
            raise InputError(tr("No features are selected. Select some, or untick “Selected only”."))
        return layer

    def features(self) -> QgsFeatureSource:
        layer = self.chosen()
        return QgsVectorLayerSelectedFeatureSource(layer) if self.selected.isChecked() else layer

    def sample(self, source: System, target: System) -> Sample:
        """The one that the algorithms take."""
        if is_vector(self.chosen()):
            return sample_features(self.features(), source, target)
        return Sample.of_extent(self.chosen().extent())

    def parameter(self) -> Any:
        """The choice as an algorithm takes it."""
        identifier = self.chosen().id()
        if self.selected.isChecked():
            return QgsProcessingFeatureSourceDefinition(identifier, selectedFeaturesOnly=True)
        return identifier

    def _follow(self, *_: object) -> None:
        for signal, slot in self._links():
            signal.disconnect(slot)
        self._watched = self.currentLayer()
        for signal, slot in self._links():
            signal.connect(slot)
        self.selected.setChecked(False)
        self._touch()

    def _links(self) -> list[tuple[Any, Any]]:
        layer = self._watched
        if layer is None or sip.isdeleted(layer):
            return []
        edits = [layer.selectionChanged, layer.layerModified] if is_vector(layer) else []
        return [
            (layer.crsChanged, self.crs_changed),
            *((each, self._touch) for each in (layer.dataChanged, *edits)),
        ]

    def _touch(self, *_: object) -> None:
        layer = self.currentLayer()
        # The tick outlasts its selection, lest a run take the whole layer unasked.
        self.selected.setEnabled(
            self.selected.isChecked() or (is_vector(layer) and layer.selectedFeatureCount() > 0)
        )
        self.changed.emit()
