"""Choosing the layer that a dialog works on."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureSource,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsProcessingFeatureSourceDefinition,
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


class LayerBox(QgsMapLayerComboBox):
    """`changed` comes with another layer, and when this one's system, features or selection change."""

    changed = pyqtSignal()
    crs_changed = pyqtSignal()

    def __init__(self, filters: Any = None, *, optional: bool = False) -> None:
        super().__init__()
        self.setFilters(_Filters(Filter.HasGeometry | Filter.RasterLayer) if filters is None else filters)
        self.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
        self.setAllowEmptyLayer(optional)
        if optional:
            self.setLayer(None)
        self.selected = QCheckBox(tr("Selected only"), self)
        self.selected.hide()
        self._watched: QgsMapLayer | None = None
        self.layerChanged.connect(self._follow)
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
