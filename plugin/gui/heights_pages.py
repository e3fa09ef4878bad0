"""The tabs of the Heights dialog. Each gives its preview, the signals that change it, and its algorithm call."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.gui import QgsExtentWidget, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QFormLayout, QWidget

from ..algorithms.heights._quasigeoid import BASES, HEIGHT_SYSTEMS
from ..core.errors import InputError
from ..core.heights.conversion import HeightConverter
from ..core.systems.areas import widen
from ..core.text import tr
from ..formats.grids.files import load_quasigeoid
from ..layers.crs import crs_of, earth_system_of, epoch_of
from ..layers.features import all_features, batches, numbers, point_coordinates
from ..layers.sampling import Sample
from .dialog import combo_box, file_widget
from .job import opened
from .layer_kinds import is_points
from .preview import Content, point_text, sample_of

Call = tuple[str, dict[str, Any]]

_FILTERS = QgsMapLayerProxyModel.Filter
# Degrees by which a fitted grid reaches beyond its benchmarks.
_FIT_MARGIN = 0.1


def _layer_box(filters: Any, *, optional: bool = False) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(filters)
    box.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
    box.setAllowEmptyLayer(optional)
    if optional:
        box.setLayer(None)
    return box


def _field_box(layer_box: QgsMapLayerComboBox) -> QgsFieldComboBox:
    box = QgsFieldComboBox()
    box.setAllowEmptyFieldName(True)

    def follow(layer: QgsMapLayer | None) -> None:
        box.setLayer(layer if is_points(layer) else None)
        box.setField("")
        box.setEnabled(is_points(layer))

    layer_box.layerChanged.connect(follow)
    follow(layer_box.currentLayer())
    return box


def _resolution_box(minutes: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setRange(0.05, 60)
    box.setSingleStep(0.5)
    box.setSuffix("′")
    box.setValue(minutes)
    return box


def _chosen(box: QgsMapLayerComboBox) -> QgsMapLayer:
    if box.currentLayer() is None:
        raise InputError(tr("Choose a layer."))
    return box.currentLayer()


def _converter(layer: QgsMapLayer, grid: str, ellipsoid: int) -> HeightConverter:
    system = earth_system_of(layer.crs(), layer.name())
    return HeightConverter(load_quasigeoid(grid), system, BASES[ellipsoid], epoch_of(layer.crs()))


class ConvertPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.layer = _layer_box(_FILTERS.HasGeometry | _FILTERS.RasterLayer)
        self.direction = combo_box([tr("Ellipsoidal to normal"), tr("Normal to ellipsoidal")])
        self.benchmarks = _layer_box(_FILTERS.PointLayer, optional=True)
        self.field, self.normal = _field_box(self.layer), _field_box(self.benchmarks)
        self.output = file_widget("", tr("Temporary layer"), save=True)
        form = QFormLayout(self)
        form.addRow(tr("Layer or DEM"), self.layer)
        form.addRow(tr("Direction"), self.direction)
        form.addRow(tr("Height field (Z if empty)"), self.field)
        form.addRow(tr("Benchmarks, for the relative method"), self.benchmarks)
        form.addRow(tr("Benchmarks' normal height"), self.normal)
        form.addRow(tr("Save as"), self.output)
        self.layer.layerChanged.connect(self._take_layer)
        self._take_layer(self.layer.currentLayer())

    def signals(self) -> list[Any]:
        layers = (self.layer.layerChanged, self.benchmarks.layerChanged)
        return [*layers, self.direction.currentIndexChanged, self.field.fieldChanged]

    def describe(self, grid: str, ellipsoid: int) -> Content:
        layer = _chosen(self.layer)
        converter, sample = _converter(layer, grid, ellipsoid), sample_of(layer)
        lines = converter.description()
        if self.benchmarks.currentLayer() is not None:
            lines.append(tr("The nearest benchmarks will correct this result."))
        if not len(sample.x):
            return lines, converter.warnings
        x, y, z = sample.x[0], sample.y[0], sample.z[0]
        if isinstance(layer, QgsRasterLayer):
            centre = layer.extent().center()
            x, y, z = centre.x(), centre.y(), layer.dataProvider().sample(centre, 1)[0]
        elif self.field.currentField():
            first = next(batches(layer, size=1))
            x, y, z = (
                each[0] for each in (*point_coordinates(first)[:2], numbers(first, self.field.currentField()))
            )
        heights = (converter.to_ellipsoidal if self.direction.currentIndex() else converter.to_normal)(
            x, y, z
        )
        lines.append(tr("Sample point: {point}").format(point=point_text(converter.system, x, y, z)))
        if math.isnan(heights.height):
            return lines, [
                *converter.warnings,
                tr("The sample point has no height, or lies outside the quasigeoid."),
            ]
        result = tr("ζ = {zeta:.3f} m, so its height becomes {height:.3f} ± {error:.2f} m.")
        values = {"zeta": float(heights.zeta), "height": float(heights.height), "error": float(heights.error)}
        return [*lines, result.format(**values)], converter.warnings

    def call(self) -> Call:
        layer, direction = _chosen(self.layer), self.direction.currentIndex()
        title = tr("{layer}: ellipsoidal heights") if direction else tr("{layer}: normal heights")
        parameters = {
            "INPUT": layer.id(),
            "OUTPUT": opened(self.output.filePath(), title.format(layer=layer.name())),
        }
        if isinstance(layer, QgsRasterLayer):
            return "demheights", {**parameters, "DIRECTION": direction}
        if not is_points(layer):
            rejected = opened("", tr("{layer}: rejected features").format(layer=layer.name()))
            return "reproject", {
                **parameters,
                "TARGET_CRS": layer.crs(),
                "HEIGHTS": 2 + direction,
                "REJECTED": rejected,
            }
        benchmarks = self.benchmarks.currentLayer()
        return "normalheights", {
            **parameters,
            "DIRECTION": direction,
            "HEIGHT_FIELD": self.field.currentField(),
            "BENCHMARKS": None if benchmarks is None else benchmarks.id(),
            "NORMAL_FIELD": self.normal.currentField(),
        }

    def _take_layer(self, layer: QgsMapLayer | None) -> None:
        self.benchmarks.setEnabled(is_points(layer))
        if not is_points(layer):
            self.benchmarks.setLayer(None)
        self.output.setFilePath("")
        self.output.setFilter(
            "GeoTIFF (*.tif)" if isinstance(layer, QgsRasterLayer) else "GeoPackage (*.gpkg)"
        )


class FitPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.layer = _layer_box(_FILTERS.PointLayer)
        self.normal, self.ellipsoidal, self.names = (_field_box(self.layer) for _ in range(3))
        self.height_system = combo_box([tr("Not stated"), *(each.label for each in HEIGHT_SYSTEMS[1:])])
        self.resolution = _resolution_box(0.5)
        self.output = file_widget("GeoTIFF (*.tif)", tr("Temporary layer"), save=True)
        form = QFormLayout(self)
        form.addRow(tr("Benchmarks"), self.layer)
        form.addRow(tr("Benchmarks' names"), self.names)
        form.addRow(tr("Benchmarks' normal height"), self.normal)
        form.addRow(tr("Benchmarks' ellipsoidal height (Z if empty)"), self.ellipsoidal)
        form.addRow(tr("The benchmarks' height system"), self.height_system)
        form.addRow(tr("Pixel size"), self.resolution)
        form.addRow(tr("Save as"), self.output)

    def signals(self) -> list[Any]:
        return [self.layer.layerChanged, self.normal.fieldChanged, self.ellipsoidal.fieldChanged]

    def describe(self, grid: str, ellipsoid: int) -> Content:
        layer = _chosen(self.layer)
        converter = _converter(layer, grid, ellipsoid)
        if not self.normal.currentField():
            return [*converter.description(), tr("Choose the field with the benchmarks' normal heights.")], []
        features = next(batches(layer), [])
        x, y, z = point_coordinates(features)
        z = numbers(features, self.ellipsoidal.currentField()) if self.ellipsoidal.currentField() else z
        gaps = converter.to_normal(x, y, z).height - numbers(features, self.normal.currentField())
        if not np.isfinite(gaps).any():
            raise InputError(tr("No benchmark has both heights and lies inside the quasigeoid."))
        summary = tr(
            "At {count} benchmarks the quasigeoid misses by {mean:+.3f} m on average, with a spread of {spread:.3f} m."
        )
        values = {"count": np.isfinite(gaps).sum(), "mean": np.nanmean(gaps), "spread": np.nanstd(gaps)}
        return [*converter.description(), summary.format(**values)], converter.warnings

    def call(self) -> Call:
        layer, path = _chosen(self.layer), self.output.filePath()
        x, y, z = point_coordinates(all_features(layer))
        area = Sample(x, y, z).area(earth_system_of(layer.crs(), layer.name()))
        if not self.normal.currentField() or area is None:
            raise InputError(tr("Choose the field with the benchmarks' normal heights."))
        return "fitquasigeoid", {
            "INPUT": layer.id(),
            "NAME_FIELD": self.names.currentField(),
            "NORMAL_FIELD": self.normal.currentField(),
            "ELLIPSOIDAL_FIELD": self.ellipsoidal.currentField(),
            "HEIGHT_SYSTEM": self.height_system.currentIndex(),
            "EXTENT": QgsReferencedRectangle(QgsRectangle(*widen(area, _FIT_MARGIN)), crs_of("EPSG:4326")),
            "RESOLUTION": self.resolution.value(),
            "OUTPUT": opened(path, tr("Fitted quasigeoid")),
            "RESIDUALS": opened("", tr("Residuals")),
            "REPORT": "TEMPORARY_OUTPUT",
        }


class RasterPage(QWidget):
    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.extent = QgsExtentWidget(None, QgsExtentWidget.WidgetStyle.CondensedStyle)
        self.extent.setMapCanvas(canvas, False)
        self.extent.setOutputCrs(crs_of("EPSG:4326"))
        self.extent.setOutputExtentFromUser(QgsRectangle(22, 44, 40.5, 52.5), crs_of("EPSG:4326"))
        self.resolution = _resolution_box(1)
        self.dem = _layer_box(_FILTERS.RasterLayer, optional=True)
        self.ellipsoid = combo_box(["WGS-84/GRS80", tr("USK-2000 (Krasovsky)")])
        self.output = file_widget("GeoTIFF (*.tif)", tr("Temporary layer"), save=True)
        form = QFormLayout(self)
        form.addRow(tr("Extent"), self.extent)
        form.addRow(tr("Pixel size"), self.resolution)
        form.addRow(tr("DEM, to compute at the terrain"), self.dem)
        form.addRow(tr("Ellipsoid"), self.ellipsoid)
        form.addRow(tr("Save as"), self.output)

    def signals(self) -> list[Any]:
        return [self.extent.extentChanged, self.dem.layerChanged]

    def describe(self, grid: str, ellipsoid: int) -> Content:
        on_ellipsoid = tr(
            "Without a DEM, ζ is computed on the ellipsoid. In the Carpathians that costs up to 14 cm."
        )
        return load_quasigeoid().description(), [on_ellipsoid] if self.dem.currentLayer() is None else []

    def call(self) -> Call:
        dem = self.dem.currentLayer()
        return "quasigeoid", {
            "EXTENT": QgsReferencedRectangle(self.extent.outputExtent(), self.extent.outputCrs()),
            "RESOLUTION": self.resolution.value(),
            "DEM": None if dem is None else dem.id(),
            "ELLIPSOID": self.ellipsoid.currentIndex(),
            "OUTPUT": opened(self.output.filePath(), tr("Quasigeoid")),
        }
