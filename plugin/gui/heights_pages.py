"""The tabs of the Heights dialog. Each gives its preview, the signals that change it, and its algorithm call."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ..algorithms.heights._points import coordinates
from ..algorithms.heights._quasigeoid import BASES, HEIGHT_SYSTEMS, base_names
from ..core.errors import InputError
from ..core.heights.conversion import HeightConverter
from ..core.systems.areas import widen
from ..core.systems.real_heights import is_real_height
from ..core.text import tr
from ..formats.grids.files import load_quasigeoid
from ..layers.crs import crs_of, earth_system_of, epoch_of, system_of
from ..layers.features import all_features, batches, numbers, point_coordinates
from ..layers.sampling import Sample
from .job import opened
from .layer_box import Filter, LayerBox
from .layer_kinds import is_points
from .number_box import pixel_size_box
from .preview import Content, point_text
from .widgets import ExtentBox, OutputFile, combo_box, ellipsoid_box, quasigeoid_widget

Call = tuple[str, dict[str, Any]]

# Degrees by which a fitted grid reaches beyond its benchmarks.
_FIT_MARGIN = 0.1


class _FieldBox(QgsFieldComboBox):
    """The fields of the point layer that is chosen in another box."""

    def __init__(self, layer_box: LayerBox) -> None:
        super().__init__()
        self.setAllowEmptyFieldName(True)
        # A method, as Python may collect a closure while a disposed dialog still hears of the project's layers.
        layer_box.switched.connect(self._follow)
        self._follow(layer_box.currentLayer())

    def _follow(self, layer: QgsMapLayer | None) -> None:
        self.setLayer(layer if is_points(layer) else None)
        self.setField("")
        self.setEnabled(is_points(layer))


class _LayerPage(QWidget):
    """A tab that takes a layer's heights through a quasigeoid.

    Each has its own quasigeoid: a fit on top of the last fit would be judged by benchmarks that it already knows.
    """

    def __init__(self, layer: LayerBox) -> None:
        super().__init__()
        self.layer, self.output = layer, OutputFile()
        self.grid, self.ellipsoid = quasigeoid_widget(), ellipsoid_box()

    def signals(self) -> list[Any]:
        return [self.layer.changed, self.grid.fileChanged, self.ellipsoid.currentIndexChanged]

    def lasting_choices(self) -> dict[str, QWidget]:
        return {tr("Quasigeoid"): self.grid, tr("Ellipsoidal heights are over"): self.ellipsoid}

    def _finish_form(self, form: QFormLayout) -> None:
        form.addRow(tr("Quasigeoid"), self.grid)
        form.addRow(tr("Ellipsoidal heights are over"), self.ellipsoid)
        form.addRow(tr("Save as"), self.output)

    def _look(self) -> tuple[HeightConverter, Sample, list[str]]:
        layer = self.layer.chosen()
        system, base = earth_system_of(layer.crs(), layer.name()), BASES[self.ellipsoid.currentIndex()]
        converter = HeightConverter(
            load_quasigeoid(self.grid.filePath()), system, base, epoch_of(layer.crs())
        )
        sample = self.layer.sample(system, system)
        return (
            converter,
            sample,
            [*(each.message for each in sample.doubts(system, system)), *converter.warnings],
        )

    def _parameters(self, title: str) -> dict[str, Any]:
        return {
            "INPUT": self.layer.parameter(),
            "GRID": self.grid.filePath() or None,
            "Z_ELLIPSOID": self.ellipsoid.currentIndex(),
            "OUTPUT": opened(self.output.destination(), title),
        }


class ConvertPage(_LayerPage):
    def __init__(self) -> None:
        super().__init__(LayerBox())
        self.direction = combo_box([tr("Ellipsoidal to normal"), tr("Normal to ellipsoidal")])
        self.benchmarks = LayerBox(Filter.PointLayer, optional=True)
        self.field = _FieldBox(self.layer)
        self.normal, self.ellipsoidal = _FieldBox(self.benchmarks), _FieldBox(self.benchmarks)
        form = QFormLayout(self)
        form.addRow(tr("Layer or DEM"), self.layer.with_selection())
        form.addRow(tr("Direction"), self.direction)
        form.addRow(tr("Height field (Z if empty)"), self.field)
        form.addRow(tr("Benchmarks, for the relative method"), self.benchmarks)
        form.addRow(tr("Benchmarks' normal height"), self.normal)
        form.addRow(tr("Benchmarks' ellipsoidal height (Z if empty)"), self.ellipsoidal)
        self._finish_form(form)
        self.layer.switched.connect(self._take_layer)
        self._take_layer(self.layer.currentLayer())

    def signals(self) -> list[Any]:
        own = (self.benchmarks.switched, self.direction.currentIndexChanged, self.field.fieldChanged)
        return [*super().signals(), *own]

    def lasting_choices(self) -> dict[str, QWidget]:
        return {tr("Direction"): self.direction, **super().lasting_choices()}

    def describe(self) -> Content:
        layer, (converter, sample, warnings) = self.layer.chosen(), self._look()
        lines = converter.description()
        if self.benchmarks.currentLayer() is not None:
            lines.append(tr("The nearest benchmarks will correct this result."))
        if not len(sample.x):
            return lines, warnings
        x, y, z = sample.x[0], sample.y[0], sample.z[0]
        if isinstance(layer, QgsRasterLayer):
            centre = layer.extent().center()
            x, y, z = centre.x(), centre.y(), layer.dataProvider().sample(centre, 1)[0]
        elif self.field.currentField():
            first = next(batches(self.layer.features(), size=1))
            x, y, z = (each[0] for each in coordinates(first, self.field.currentField()))
        convert = converter.to_ellipsoidal if self.direction.currentIndex() else converter.to_normal
        heights = convert(x, y, z)
        lines.append(tr("Sample point: {point}").format(point=point_text(converter.system, x, y, z)))
        if math.isnan(heights.height):
            return lines, [*warnings, tr("The sample point has no height, or lies outside the quasigeoid.")]
        result = tr("ζ = {zeta:.3f} m, so its height becomes {height:.3f} ± {error:.2f} m.")
        values = {"zeta": float(heights.zeta), "height": float(heights.height), "error": float(heights.error)}
        return [*lines, result.format(**values)], warnings

    def call(self) -> Call:
        layer, direction = self.layer.chosen(), self.direction.currentIndex()
        title = tr("{layer}: ellipsoidal heights") if direction else tr("{layer}: normal heights")
        parameters = self._parameters(title.format(layer=layer.name()))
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
        return "normalheights", {
            **parameters,
            "DIRECTION": direction,
            "HEIGHT_FIELD": self.field.currentField(),
            "BENCHMARKS": None if self.benchmarks.currentLayer() is None else self.benchmarks.parameter(),
            "NORMAL_FIELD": self.normal.currentField(),
            "ELLIPSOIDAL_FIELD": self.ellipsoidal.currentField(),
        }

    def _take_layer(self, layer: QgsMapLayer | None) -> None:
        self.benchmarks.setEnabled(is_points(layer))
        if not is_points(layer):
            self.benchmarks.setLayer(None)
        self.output.reset(is_raster=isinstance(layer, QgsRasterLayer))


class FitPage(_LayerPage):
    def __init__(self) -> None:
        super().__init__(LayerBox(Filter.PointLayer))
        self.normal, self.ellipsoidal, self.names = (_FieldBox(self.layer) for _ in range(3))
        self.height_system = combo_box([tr("Not stated"), *(each.label for each in HEIGHT_SYSTEMS[1:])])
        self.resolution = pixel_size_box(0.5)
        form = QFormLayout(self)
        form.addRow(tr("Benchmarks"), self.layer.with_selection())
        form.addRow(tr("Benchmarks' names"), self.names)
        form.addRow(tr("Benchmarks' normal height"), self.normal)
        form.addRow(tr("Benchmarks' ellipsoidal height (Z if empty)"), self.ellipsoidal)
        form.addRow(tr("The benchmarks' height system"), self.height_system)
        form.addRow(tr("Pixel size"), self.resolution)
        self._finish_form(form)

    def signals(self) -> list[Any]:
        return [*super().signals(), self.normal.fieldChanged, self.ellipsoidal.fieldChanged]

    def lasting_choices(self) -> dict[str, QWidget]:
        return {tr("The benchmarks' height system"): self.height_system, **super().lasting_choices()}

    def describe(self) -> Content:
        converter, _, warnings = self._look()
        if not self.normal.currentField():
            return [
                *converter.description(),
                tr("Choose the field with the benchmarks' normal heights."),
            ], warnings
        features = next(batches(self.layer.features()), [])
        normal = numbers(features, self.normal.currentField())
        heights = converter.to_normal(*coordinates(features, self.ellipsoidal.currentField()))
        gaps = np.where(is_real_height(normal), heights.height - normal, np.nan)
        if not np.isfinite(gaps).any():
            raise InputError(tr("No benchmark has both heights and lies inside the quasigeoid."))
        summary = tr(
            "At {count} benchmarks the quasigeoid misses by {mean:+.3f} m on average, with a spread of {spread:.3f} m."
        )
        values = {"count": np.isfinite(gaps).sum(), "mean": np.nanmean(gaps), "spread": np.nanstd(gaps)}
        return [*converter.description(), summary.format(**values)], warnings

    def call(self) -> Call:
        layer = self.layer.chosen()
        x, y, z = point_coordinates(all_features(self.layer.features()))
        area = Sample(x, y, z).area(earth_system_of(layer.crs(), layer.name()))
        if not self.normal.currentField() or area is None:
            raise InputError(tr("Choose the field with the benchmarks' normal heights."))
        return "fitquasigeoid", {
            **self._parameters(tr("Fitted quasigeoid")),
            "NAME_FIELD": self.names.currentField(),
            "NORMAL_FIELD": self.normal.currentField(),
            "ELLIPSOIDAL_FIELD": self.ellipsoidal.currentField(),
            "HEIGHT_SYSTEM": self.height_system.currentIndex(),
            "EXTENT": QgsReferencedRectangle(QgsRectangle(*widen(area, _FIT_MARGIN)), crs_of("EPSG:4326")),
            "RESOLUTION": self.resolution.value(),
            "RESIDUALS": opened("", tr("Residuals")),
            "REPORT": "TEMPORARY_OUTPUT",
        }


class RasterPage(QWidget):
    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.extent = ExtentBox()
        self.extent.setMapCanvas(canvas, False)
        self.extent.setOutputCrs(crs_of("EPSG:4326"))
        self.extent.setOutputExtentFromUser(QgsRectangle(22, 44, 40.5, 52.5), crs_of("EPSG:4326"))
        self.resolution = pixel_size_box(1)
        self.dem = LayerBox(Filter.RasterLayer, optional=True)
        self.ellipsoid = combo_box(base_names())
        self.output = OutputFile()
        form = QFormLayout(self)
        form.addRow(tr("Extent"), self.extent)
        form.addRow(tr("Pixel size"), self.resolution)
        form.addRow(tr("DEM, to compute at the terrain"), self.dem)
        form.addRow(tr("Ellipsoid"), self.ellipsoid)
        form.addRow(tr("Save as"), self.output)

    def signals(self) -> list[Any]:
        return [
            self.extent.extentChanged,
            self.extent.edit.textChanged,
            self.resolution.valueChanged,
            self.dem.switched,
        ]

    def describe(self) -> Content:
        on_ellipsoid = tr(
            "Without a DEM, ζ is computed on the ellipsoid. In the Carpathians that costs up to 14 cm."
        )
        box, step = self.extent.rectangle(), self.resolution.value() / 60
        area = Sample.of_extent(box).area(system_of(box.crs()))
        if area is None:
            raise InputError(tr("Choose an extent."))
        west, south, east, north = area
        line = tr(
            "EGM2008 over B {south:g}°…{north:g}°, L {west:g}°…{east:g}°: about {columns} × {rows} pixels."
        ).format(
            south=south,
            north=north,
            west=west,
            east=east,
            columns=round((east - west) / step),
            rows=round((north - south) / step),
        )
        return [line], [on_ellipsoid] if self.dem.currentLayer() is None else []

    def call(self) -> Call:
        dem = self.dem.currentLayer()
        return "quasigeoid", {
            "EXTENT": self.extent.rectangle(),
            "RESOLUTION": self.resolution.value(),
            "DEM": None if dem is None else dem.id(),
            "ELLIPSOID": self.ellipsoid.currentIndex(),
            "OUTPUT": opened(self.output.destination(), tr("Quasigeoid")),
        }
