"""The Fit dialog. It previews with the core, and saves and applies through the algorithms."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QHBoxLayout, QLabel, QMessageBox, QPushButton, QWidget

from ...core.errors import GeodesyError
from ...core.fitting.common_points import CommonPoints, map_positions
from ...core.systems.system import Kind
from ...core.text import tr
from ...layers.common_points import Match
from ...layers.crs import crs_of
from ..dialog import JobDialog, open_report
from ..job import Job, opened
from ..settings import recall, remember
from .arrows import ResidualArrows
from .inputs import Inputs
from .method import MethodForm
from .preview import Preview, Previewer
from .results import Results

_TYPING_PAUSE = 150  # milliseconds
_FOLDER = "fit/folder"


class FitDialog(JobDialog):
    NAME = "fit/options"

    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (it may be a test's)
        super().__init__(tr("Fit a transformation to common points"), tr("Save…"), parent)
        self._canvas = iface.mapCanvas()
        self.inputs, self.method, self.results = Inputs(), MethodForm(), Results()
        self.layers = QgsCheckableComboBox()
        self.layers.setDefaultText(tr("Tick the layers to transform"))
        self.apply_button = QPushButton(tr("Apply"))
        self.with_report = QCheckBox(tr("Save a report too"))
        self.with_residuals = QCheckBox(tr("Open the residuals as a layer"))
        self.with_report.setChecked(True)
        self.preview: Preview | None = None
        self.arrows: ResidualArrows | None = None
        self._previewer, self._timer = Previewer(self), QTimer(self)
        self._timer.setSingleShot(True)
        self._reading_warnings: list[str] = []
        self._must_read, self._keeps_ticks = True, False
        self._refusal: Any = None
        self._lay_out()

        self.keep(
            match=self.inputs.match,
            distance=self.inputs.distance,
            report=self.with_report,
            residuals=self.with_residuals,
            **self.method.remembered(),
        )
        self.inputs.changed.connect(self._read_soon)
        self.method.changed.connect(self._refit_soon)
        self.results.model.ticked.connect(lambda: self._refit_soon(0))
        self.results.selected.connect(lambda rows: self.arrows and self.arrows.select(rows))
        self.results.activated.connect(lambda rows: self.arrows and self.arrows.bring_into_view(rows))
        self.apply_button.clicked.connect(lambda: self.attempt(self.apply))
        self._timer.timeout.connect(self._refit)
        self._previewer.ready.connect(self._show_fit)
        QgsProject.instance().layersAdded.connect(self._list_layers)
        QgsProject.instance().layersRemoved.connect(self._list_layers)
        self._list_layers()

    @property
    def is_fitting(self) -> bool:
        return self._timer.isActive() or self._previewer.is_busy

    def set_layer(self, layer: QgsMapLayer) -> None:
        """Points or a table become the source. Any other layer is ticked, to be transformed."""
        kinds = QgsWkbTypes.GeometryType
        kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
        if kind not in (kinds.PointGeometry, kinds.NullGeometry):
            self._list_layers(ticked=layer.id())
            return
        if kind == kinds.NullGeometry:
            self.inputs.match.setCurrentIndex(Match.TABLE)
        if self.inputs.target.layer.currentLayer() is layer:
            self.inputs.target.layer.setLayer(None)
        self.inputs.source.layer.setLayer(layer)

    def run(self) -> None:
        if not self._is_ready():
            return
        picker = QFileDialog(
            self, tr("Save the transformation"), str(recall(_FOLDER).get("path", "")), "JSON (*.json)"
        )
        picker.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        picker.setDefaultSuffix("json")
        if picker.exec() and self._may_write_report(path := Path(picker.selectedFiles()[0])):
            self.save(path)
        picker.deleteLater()

    def save(self, path: Path) -> None:
        remember(_FOLDER, {"path": str(path.parent)})
        outputs: dict[str, Any] = {"OUTPUT": str(path)}
        if self.with_report.isChecked():
            outputs["REPORT"] = str(path.with_suffix(".html"))
        if self.with_residuals.isChecked():
            outputs["RESIDUALS"] = opened("", tr("Residuals of {name}").format(name=path.stem))
        self._run_fit(outputs, self._announce_saved)

    def apply(self) -> None:
        """Transform the ticked layers, one after another, into new temporary layers."""
        identifiers = self.layers.checkedItemsData()
        if self.job or not self._is_ready() or (points := self.results.model.points()) is None:
            return
        if not identifiers:
            self.tell(tr("Tick the layers to transform"), Qgis.MessageLevel.Warning)
            return
        self.inputs.refuse_swapped(identifiers)
        self._run_fit(
            {"OUTPUT": "TEMPORARY_OUTPUT"},
            lambda job: self._apply_next(points, (job.results or {})["OUTPUT"], identifiers, 0),
        )

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self._read_soon(False)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._timer.stop()
            self._previewer.cancel()
            self._draw(None)

    def dispose(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._list_layers)
        QgsProject.instance().layersRemoved.disconnect(self._list_layers)
        self.inputs.release()
        self._previewer.cancel(wait=True)
        self._draw(None)
        super().dispose()

    def _may_write_report(self, path: Path) -> bool:
        """The file dialog has asked only about the transformation, which an old report of it goes with."""
        report = path.with_suffix(".html")
        if not self.with_report.isChecked() or path.exists() or not report.exists():
            return True
        question = tr("The report would replace {name}. Go on?").format(name=report.name)
        return QMessageBox.question(self, self.windowTitle(), question) == QMessageBox.StandardButton.Yes

    def _lay_out(self) -> None:
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.inputs, 7, Qt.AlignmentFlag.AlignTop)
        top.addSpacing(12)
        top.addWidget(self.method, 4, Qt.AlignmentFlag.AlignTop)
        bottom.addWidget(QLabel(tr("Layers")))
        bottom.addWidget(self.layers, 1)
        bottom.addWidget(self.apply_button)
        bottom.addSpacing(24)
        bottom.addWidget(self.with_residuals)
        bottom.addWidget(self.with_report)
        self.body.addLayout(top)
        self.body.addWidget(self.results, 1)
        self.body.addLayout(bottom)
        self.resize(1250, 680)

    def _list_layers(self, *unused: object, ticked: str = "") -> None:
        chosen = {*self.layers.checkedItemsData(), ticked}
        self.layers.clear()
        for layer in sorted(QgsProject.instance().mapLayers().values(), key=lambda each: each.name()):
            if isinstance(layer, (QgsVectorLayer, QgsRasterLayer)) and layer.isSpatial():
                state = Qt.CheckState.Checked if layer.id() in chosen else Qt.CheckState.Unchecked
                self.layers.addItemWithCheckState(layer.name(), state, layer.id())

    def _read_soon(self, are_other_points: bool) -> None:
        self._must_read, self._keeps_ticks = True, self._keeps_ticks and not are_other_points
        self._refit_soon()

    def _refit_soon(self, delay: int = _TYPING_PAUSE) -> None:
        self._previewer.cancel()
        if self.isVisible():
            self._timer.start(delay)

    def _refit(self) -> None:
        self.results.show_heights(self.method.uses_heights)
        if self.inputs.set_weighted(not self.method.is_field):
            self._must_read = True
        try:
            if self._must_read:
                self._read()
            if (points := self.results.model.points()) is None:
                self._show_fit("")
            else:
                self._previewer.request(points, self.method.options())
        except GeodesyError as refusal:
            self._show_fit(str(refusal))

    def _read(self) -> None:
        self._reading_warnings, points = [], None
        try:
            if self.inputs.is_complete():
                points = self.inputs.read(self._reading_warnings.append)
            self._must_read = False
        finally:
            self.results.model.set_points(points, keep_ticks=self._keeps_ticks)
            self._keeps_ticks = True
            self._draw(points)

    def _draw(self, points: CommonPoints | None) -> None:
        if self.arrows is not None:
            self.arrows.remove()
        self.arrows = None if points is None else ResidualArrows(self._canvas, points)

    def _show_fit(self, outcome: Preview | str) -> None:
        """A text is a refusal, or empty while the inputs are not chosen."""
        self.preview = None if isinstance(outcome, str) else outcome
        if self._refusal is not None and not sip.isdeleted(self._refusal):
            self.bar.popWidget(self._refusal)
        self._refusal = None
        if isinstance(outcome, str) and outcome:
            self.tell(outcome, Qgis.MessageLevel.Critical)
            self._refusal = self.bar.currentItem()
        self.results.show_fit(
            self.preview, self._reading_warnings, outcome if isinstance(outcome, str) and outcome else _hint()
        )
        if self.arrows is not None:
            self.arrows.show_residuals(self.preview)

    def _is_ready(self) -> bool:
        """Whether the table shows the points that a run would read."""
        if self._must_read:
            self._timer.stop()
            self._refit()
        if not self.inputs.is_complete():
            self.tell(_hint(), Qgis.MessageLevel.Warning)
        return self.results.model.points() is not None

    def _run_fit(self, outputs: dict[str, Any], then: Callable[[Job], None]) -> None:
        identifier, options = self.method.call()
        self.results.show_heights(self.method.uses_heights)
        self.start(
            identifier, {**self.inputs.parameters(), **self.results.model.roles(), **options, **outputs}, then
        )

    def _announce_saved(self, job: Job) -> None:
        results = job.results or {}
        message = self.bar.createMessage(
            html.escape(tr("Saved as {path}.").format(path=results["OUTPUT"]), quote=False)
        )
        if report := results.get("REPORT"):
            button = QPushButton(tr("Open the report"))
            button.clicked.connect(lambda: open_report(report))
            message.layout().addWidget(button)
        # The warnings that follow were all in the summary, so this message goes on top of them.
        QTimer.singleShot(
            0, lambda: sip.isdeleted(self) or self.bar.pushWidget(message, Qgis.MessageLevel.Success, 0)
        )

    def _apply_next(self, points: CommonPoints, path: str, identifiers: list[str], done: int) -> None:
        layers = list(filter(None, map(QgsProject.instance().mapLayer, identifiers)))
        if not layers:
            self.tell(
                tr("Layers transformed: {count}. They are temporary until you save them.").format(count=done)
            )
            return
        layer, source_layer = layers[0], self.inputs.source.layer.currentLayer()
        target = crs_of(map_positions(points)[0])
        parameters = {
            "INPUT": layer,
            # The algorithms need a system even where the file leads to bare local coordinates.
            "TARGET_CRS": target if target.isValid() else crs_of("EPSG:4326"),
            "TRANSFORMATION": path,
            "DIRECTION": int(Kind.LOCAL in (points.source.kind, points.target.kind)),
            "OUTPUT": opened("", tr("{layer} (transformed)").format(layer=layer.name())),
        }
        # A system chosen in place of the points' own label also stands for their neighbours with that label.
        if source_layer and layer.crs() == source_layer.crs() and points.source.kind is not Kind.LOCAL:
            parameters["SOURCE_CRS"] = crs_of(points.source)
        self.start(
            "reprojectraster" if isinstance(layer, QgsRasterLayer) else "reproject",
            parameters,
            lambda job: self._apply_next(points, path, [each.id() for each in layers[1:]], done + 1),
        )


def _hint() -> str:
    return tr("Choose the layers that hold the same points in the source and the target system.")
