"""The Heights dialog: converting heights, fitting the quasigeoid to benchmarks, and rasterizing it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QFormLayout, QTabWidget, QWidget

from ..core.text import tr
from .dialog import JobDialog, ellipsoid_box, open_report, quasigeoid_widget
from .heights_pages import ConvertPage, FitPage, RasterPage
from .job import Job
from .preview import Preview


class HeightsDialog(JobDialog):
    NAME = "heights"

    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (all dialogs are made alike)
        super().__init__(tr("Heights"), tr("Run"), parent)
        self.grid = quasigeoid_widget()
        self.ellipsoid = ellipsoid_box()
        self.convert, self.fit, self.raster = ConvertPage(), FitPage(), RasterPage(iface.mapCanvas())
        self.tabs = QTabWidget()
        self.tabs.addTab(self.convert, tr("Convert heights"))
        self.tabs.addTab(self.fit, tr("Fit to benchmarks"))
        self.tabs.addTab(self.raster, tr("Quasigeoid raster"))
        self.preview = Preview(
            lambda: self.tabs.currentWidget().describe(self.grid.filePath(), self.ellipsoid.currentIndex())
        )

        self._shared = QWidget()
        form = QFormLayout(self._shared)
        form.addRow(tr("Quasigeoid"), self.grid)
        form.addRow(tr("Ellipsoidal heights are over"), self.ellipsoid)
        self.body.addWidget(self.tabs)
        self.body.addWidget(self._shared)
        self.body.addWidget(self.preview, 1)

        self.keep(
            grid=self.grid,
            ellipsoid=self.ellipsoid,
            direction=self.convert.direction,
            height_system=self.fit.height_system,
            fit_resolution=self.fit.resolution,
            resolution=self.raster.resolution,
            raster_ellipsoid=self.raster.ellipsoid,
        )
        self.tabs.currentChanged.connect(
            lambda: self._shared.setVisible(self.tabs.currentWidget() is not self.raster)
        )
        self.preview.watch(
            self.tabs.currentChanged,
            self.grid.fileChanged,
            self.ellipsoid.currentIndexChanged,
            *(signal for page in (self.convert, self.fit, self.raster) for signal in page.signals()),
        )
        self.set_layer(iface.activeLayer())
        self.resize(680, 560)

    def set_layer(self, layer: QgsMapLayer | None) -> None:
        if layer is not None and layer.isSpatial():
            self.convert.layer.setLayer(layer)
            self.tabs.setCurrentWidget(self.convert)

    def run(self) -> None:
        page = self.tabs.currentWidget()
        identifier, parameters = page.call()
        if page is not self.raster:
            parameters |= {"GRID": self.grid.filePath() or None, "Z_ELLIPSOID": self.ellipsoid.currentIndex()}
        self.start(identifier, parameters, self._conclude_fit if page is self.fit else self._conclude)

    def _conclude(self, job: Job) -> None:
        self.tell(tr("“{layer}” is added to the project.").format(layer=job.layers["OUTPUT"].name()))

    def _conclude_fit(self, job: Job) -> None:
        results = job.results or {}
        self.grid.setFilePath(results["OUTPUT"])
        self.tabs.setCurrentWidget(self.convert)
        self.tell(tr("The quasigeoid is fitted, and chosen below for converting heights."))
        open_report(results["REPORT"])
