"""The Reproject dialog."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QWidget,
)

from ..algorithms.coordinates._operation import direction_names, source_system, transformation_filter
from ..algorithms.coordinates.reproject import Heights, height_modes
from ..algorithms.heights._quasigeoid import BASES
from ..core.errors import GeodesyError, InputError
from ..core.heights.conversion import HeightConverter
from ..core.systems.areas import NEAR_UKRAINE, covers
from ..core.systems.catalogue import familiar_label
from ..core.systems.methods import TYPED, Method, method_names
from ..core.systems.route import Direction, Route
from ..core.systems.system import System
from ..core.systems.transfer import Transfer
from ..core.text import tr
from ..formats.grids.files import load_quasigeoid
from ..layers.crs import epoch_of, system_of
from ..layers.operation import Operation
from ..layers.project_operations import register
from ..layers.reprojection import area_columns
from ..layers.sampling import Sample, checked_route
from .dialog import JobDialog, open_algorithm
from .job import Job, opened
from .layer_box import LayerBox
from .preview import Content, Preview, point_text
from .remembered import Leftovers
from .system_picker import SystemPicker
from .widgets import EpochEdit, OutputFile, combo_box, ellipsoid_box, file_widget, quasigeoid_widget


class ReprojectDialog(JobDialog):
    NAME = "reproject"

    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (all dialogs are made alike)
        super().__init__(tr("Reproject layer"), tr("Reproject"), parent)
        self.layer = LayerBox()
        self.source, self.target = SystemPicker(), SystemPicker()
        self.file = file_widget(
            transformation_filter(), tr("None: fitted parameters, a field or NTv2 improve SK-42")
        )
        self.heights = combo_box(height_modes())
        self.output = OutputFile()
        self.method, self.direction = combo_box(method_names()), combo_box(direction_names())
        self.parameters, self.epoch = QLineEdit(), EpochEdit()
        self.parameters.setPlaceholderText(tr("ΔX ΔY ΔZ (m), εx εy εz (″), scale (ppm)"))
        self.grid, self.ellipsoid = quasigeoid_widget(), ellipsoid_box()
        self.areas = QCheckBox(tr("Add each polygon's area before and after"))
        self.strict = QCheckBox(tr("Refuse doubtful coordinates"))
        self.strict.setChecked(True)
        self.preview = Preview(self._describe)
        self._lay_out()

        # The output, the source and a lifted check belong to one layer, so they are not remembered.
        names = ("target", "file", "heights", "method", "parameters", "epoch", "grid", "ellipsoid", "areas")
        self.keep(**{name: getattr(self, name) for name in names})
        self._leftovers = Leftovers(
            {
                tr("Transformation"): self.file,
                tr("Heights (Z)"): self.heights,
                tr("Operation"): self.method,
                tr("Parameters"): self.parameters,
                tr("Epoch"): self.epoch,
                tr("Quasigeoid"): self.grid,
                tr("Ellipsoidal heights are over"): self.ellipsoid,
            }
        )
        self._more.setCollapsed(not (self.method.currentIndex() or self.epoch.text() or self.grid.filePath()))
        self.layer.crs_changed.connect(lambda: self.source.set_crs(self.layer.currentLayer().crs()))
        self.layer.switched.connect(self._take_layer)
        self.source.changed.connect(self._suggest_target)
        for box in (self.method, self.heights):
            box.currentIndexChanged.connect(self._enable_what_applies)
        self.preview.watch(
            self.layer.changed,
            self.strict.toggled,
            *(each.changed for each in (self.source, self.target)),
            *(each.fileChanged for each in (self.file, self.grid)),
            *(each.textChanged for each in (self.parameters, self.epoch)),
            *(
                each.currentIndexChanged
                for each in (self.heights, self.method, self.direction, self.ellipsoid)
            ),
        )
        self.set_layer(iface.activeLayer())
        self.resize(700, 480)

    def set_layer(self, layer: QgsMapLayer | None) -> None:
        if layer is not None and layer.isSpatial():
            self.layer.setLayer(layer)
        self._take_layer()

    def run(self) -> None:
        layer, target = self.layer.currentLayer(), self.target.crs()
        if layer is None or not target.isValid():
            raise InputError(tr("Choose a layer and a target system."))
        operation = self._operation()
        self._source_system(operation)
        name = f"{layer.name()} — {familiar_label(system_of(target))}"
        parameters = {
            **self._operation_parameters(operation),
            "INPUT": self.layer.parameter(),
            "SOURCE_CRS": self.source.crs() if self.source.crs() != layer.crs() else None,
            "TARGET_CRS": target,
            "PARAMETERS": operation.parameters,
            "DIRECTION": int(operation.direction),
            "STRICT": self.strict.isChecked(),
            "OUTPUT": opened(self.output.destination(), name),
        }
        if not self._is_raster():
            parameters |= {
                "HEIGHTS": int(self._heights()),
                "GRID": self.grid.filePath() if self.grid.isEnabled() else None,
                "Z_ELLIPSOID": self.ellipsoid.currentIndex() if self.ellipsoid.isEnabled() else 0,
                "CHECK_AREAS": self.areas.isChecked() and self.areas.isEnabled(),
                "REJECTED": opened("", tr("{layer}: rejected features").format(layer=layer.name())),
            }
        self._leftovers.note(layer)
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        self.start(
            "reprojectraster" if self._is_raster() else "reproject",
            parameters,
            partial(self._conclude, style),
        )

    def _lay_out(self) -> None:
        form, self._more = QFormLayout(), QgsCollapsibleGroupBoxBasic(tr("More options"))
        form.addRow(tr("Layer"), self.layer.with_selection())
        form.addRow(tr("From"), self.source)
        form.addRow(tr("To"), self.target)
        form.addRow(tr("Transformation"), self.file)
        form.addRow(tr("Heights (Z)"), self.heights)
        form.addRow(tr("Save as"), self.output)
        more = QFormLayout(self._more)
        more.addRow(tr("Operation"), self.method)
        more.addRow(tr("Parameters"), self.parameters)
        more.addRow(tr("Direction"), self.direction)
        more.addRow(tr("Epoch"), self.epoch)
        more.addRow(tr("Quasigeoid"), self.grid)
        more.addRow(tr("Ellipsoidal heights are over"), self.ellipsoid)
        ticks = QHBoxLayout()
        ticks.addWidget(self.areas)
        ticks.addWidget(self.strict)
        more.addRow(ticks)
        self.body.addLayout(form)
        self.body.addWidget(self._more)
        self.body.addWidget(self.preview, 1)

        tools = QPushButton(tr("Tools"))
        tools.setAutoDefault(False)
        tools.setMenu(menu := QMenu(tools))
        for text, job in (
            (
                tr("Identify the layer's system…"),
                lambda: open_algorithm("identifycrs", INPUT=self.layer.currentLayer()),
            ),
            (
                tr("Reproject several layers…"),
                lambda: open_algorithm("reprojectlayers", TARGET_CRS=self.target.crs()),
            ),
            (tr("Enter a town key…"), self._enter_town_key),
            (tr("Use this operation in the project"), lambda: self.attempt(self._use_in_project)),
        ):
            menu.addAction(text).triggered.connect(lambda _=False, job=job: job())
        self.buttons.addButton(tools, QDialogButtonBox.ButtonRole.ResetRole)

    def _is_raster(self) -> bool:
        return isinstance(self.layer.currentLayer(), QgsRasterLayer)

    def _heights(self) -> Heights:
        return Heights(self.heights.currentIndex()) if self.heights.isEnabled() else Heights.KEEP

    def _take_layer(self, *_: object) -> None:
        layer = self.layer.currentLayer()
        self.source.set_definition("")
        if layer is not None:
            self.source.set_crs(layer.crs())
        self.strict.setChecked(True)
        self.direction.setCurrentIndex(0)
        self.output.reset(is_raster=self._is_raster())
        self._enable_what_applies()

    def _enable_what_applies(self, *_: object) -> None:
        layer, method = self.layer.currentLayer(), self.method.currentIndex()
        is_vector = layer is not None and not self._is_raster()
        self.heights.setEnabled(is_vector and QgsWkbTypes.hasZ(layer.wkbType()))
        self.areas.setEnabled(is_vector and bool(area_columns(layer.wkbType())))
        self.grid.setEnabled(self._heights() >= Heights.TO_NORMAL)
        self.ellipsoid.setEnabled(self.grid.isEnabled())
        self.parameters.setEnabled(method in TYPED)
        self.file.setEnabled(method == Method.RECOMMENDED)

    def _suggest_target(self) -> None:
        try:
            system = system_of(self.source.crs())
            area = self.layer.sample(system, system).area(system)
        except GeodesyError:
            return  # The preview names the cause.
        if area and covers(NEAR_UKRAINE, area):
            self.target.suggest((area[0] + area[2]) / 2, (area[1] + area[3]) / 2)

    def _source_system(self, operation: Operation) -> System:
        layer = self.layer.chosen()
        if layer.crs().isValid() and not self.source.definition():
            raise InputError(tr("Choose the system that the layer is in."))
        return source_system(self.source.crs(), layer.name(), operation)

    def _operation(self) -> Operation:
        layer, file = self.layer.currentLayer(), self.file.filePath() if self.file.isEnabled() else ""
        return Operation(
            Method(self.method.currentIndex()),
            Path(file) if file else None,
            self.parameters.text() if self.parameters.isEnabled() else "",
            Direction(self.direction.currentIndex()),
            self.epoch.epoch() or (None if layer is None else epoch_of(layer.crs())),
        )

    @staticmethod
    def _operation_parameters(operation: Operation) -> dict[str, Any]:
        file = str(operation.file) if operation.file else None
        return {"METHOD": int(operation.method), "TRANSFORMATION": file, "EPOCH": operation.epoch}

    def _describe(self) -> Content:
        layer = self.layer.currentLayer()
        if layer is None or not self.target.definition():
            return [tr("Choose a layer and a target system.")], []
        operation = self._operation()
        source, target = self._source_system(operation), system_of(self.target.crs())
        sample = self.layer.sample(source, target)
        find = partial(operation.route, heights=self._heights() is Heights.ELLIPSOIDAL)
        route, doubts = checked_route(sample, source, target, find, strict=self.strict.isChecked())
        lines, warnings = self._sample_lines(route, sample, operation.epoch)
        kept = self._leftovers.warnings(layer)
        return [*route.description(), *lines], [*kept, *doubts, *route.warnings, *warnings]

    def _sample_lines(self, route: Route, sample: Sample, epoch: float | None) -> Content:
        if not len(sample.x):
            return [], []
        middle = slice(len(sample.x) // 2, len(sample.x) // 2 + 1)
        x, y, z = (
            sample.x[middle],
            sample.y[middle],
            sample.z[middle] + (math.nan if self._is_raster() else 0),
        )
        lines, warnings, changes = [], [], {}
        if self._heights() >= Heights.TO_NORMAL:
            to_normal = self._heights() is Heights.TO_NORMAL
            system = route.source if to_normal else route.target
            converter = HeightConverter(
                load_quasigeoid(self.grid.filePath()), system, BASES[self.ellipsoid.currentIndex()], epoch
            )
            lines, warnings = converter.description(), [*converter.warnings]
            changes = {"to_normal" if to_normal else "from_normal": converter}
        transfer = Transfer(route, strict=self.strict.isChecked(), **changes)
        moved = transfer(x, y, z)
        warnings += [
            tr("The sample point: {reason}.").format(reason=transfer.explain(issue))
            for issue, marked in moved.issues.items()
            if marked[0]
        ][:1]
        after = point_text(route.target, *(float(each[0]) for each in moved.coordinates))
        lines += [
            tr("Sample point: {point}").format(point=point_text(route.source, x[0], y[0], z[0])),
            tr("It becomes: {point}").format(point=after),
        ]
        return lines, warnings

    def _conclude(self, style: QgsMapLayerStyle, job: Job) -> None:
        layer = job.layers["OUTPUT"]
        metadata = layer.metadata()
        style.writeToLayer(layer)
        layer.setMetadata(metadata)
        layer.triggerRepaint()
        self.tell(tr("“{layer}” is added to the project.").format(layer=layer.name()))

    def _enter_town_key(self) -> None:
        open_algorithm("townkey")
        for picker in (self.source, self.target):
            picker.reload()

    def _use_in_project(self) -> None:
        operation = self._operation()
        if operation.method in TYPED:
            raise InputError(
                tr("Typed parameters do not say which datums they link, so a project cannot use them.")
            )
        registration = register(QgsProject.instance(), operation, [self.target.crs()])
        self.tell(
            tr("The canvas and QGIS's own tools now use these operations. “Use in this project” can undo it.")
        )
        for warning in registration.warnings:
            self.tell(warning, Qgis.MessageLevel.Warning)
