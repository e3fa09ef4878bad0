"""The Heights dialog: converting heights, fitting the quasigeoid to benchmarks, and rasterizing it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..core.text import tr
from .dialog import JobDialog, open_report
from .heights_pages import ConvertPage, FitPage, RasterPage
from .job import Job
from .preview import Content, Preview
from .remembered import Leftovers


class HeightsDialog(JobDialog):
    NAME = "heights"

    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (all dialogs are made alike)
        super().__init__(tr("Heights"), tr("Run"), parent)
        self.convert, self.fit, self.raster = ConvertPage(), FitPage(), RasterPage(iface.mapCanvas())
        self.tabs = QTabWidget()
        self.tabs.addTab(self.convert, tr("Convert heights"))
        self.tabs.addTab(self.fit, tr("Fit to benchmarks"))
        self.tabs.addTab(self.raster, tr("Quasigeoid raster"))
        self.preview = Preview(self._describe, 7)
        self.body.addWidget(self.tabs)
        self.body.addWidget(self.preview, 1)

        self.keep(
            grid=self.convert.grid,
            ellipsoid=self.convert.ellipsoid,
            fit_grid=self.fit.grid,
            fit_ellipsoid=self.fit.ellipsoid,
            direction=self.convert.direction,
            height_system=self.fit.height_system,
            fit_resolution=self.fit.resolution,
            resolution=self.raster.resolution,
            raster_ellipsoid=self.raster.ellipsoid,
        )
        self._leftovers = {page: Leftovers(page.lasting_choices()) for page in (self.convert, self.fit)}
        self.preview.watch(
            self.tabs.currentChanged,
            *(signal for page in (self.convert, self.fit, self.raster) for signal in page.signals()),
        )
        self.set_layer(iface.activeLayer())
        self.resize(760, 560)

    def set_layer(self, layer: QgsMapLayer | None) -> None:
        if layer is not None and layer.isSpatial():
            self.convert.layer.setLayer(layer)
            self.tabs.setCurrentWidget(self.convert)

    def run(self) -> None:
        page = self.tabs.currentWidget()
        identifier, parameters = page.call()
        if page in self._leftovers:
            self._leftovers[page].note(page.layer.currentLayer())
        self.start(identifier, parameters, self._conclude_fit if page is self.fit else self._conclude)

    def _describe(self) -> Content:
        page = self.tabs.currentWidget()
        lines, warnings = page.describe()
        kept = self._leftovers[page].warnings(page.layer.currentLayer()) if page in self._leftovers else []
        return lines, [*kept, *warnings]

    def _conclude(self, job: Job) -> None:
        self.tell(tr("“{layer}” is added to the project.").format(layer=job.layers["OUTPUT"].name()))

    def _conclude_fit(self, job: Job) -> None:
        results = job.results or {}
        self.convert.grid.setFilePath(results["OUTPUT"])
        # Heights are converted as the benchmarks' were read.
        self.convert.ellipsoid.setCurrentIndex(self.fit.ellipsoid.currentIndex())
        self.tabs.setCurrentWidget(self.convert)
        self.tell(tr("The quasigeoid is fitted, and chosen below for converting heights."))
        open_report(results["REPORT"])
