"""The docked calculator: type, paste or click a point, and read it in every system."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsPointXY
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDockWidget, QgsMapToolEmitPoint
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.coordinates._operation import transformation_filter
from ..core.errors import InputError
from ..core.systems.describe import geocentric_system
from ..core.systems.system import Kind
from ..core.text import tr
from ..formats.grids.files import load_quasigeoid
from ..formats.points.typed import parse_point
from ..layers.crs import system_of
from ..layers.operation import Operation
from .preview import Content, Preview
from .readings import read_point
from .readings_table import ReadingsTable
from .remembered import restore_widgets, save_widgets
from .system_picker import SystemPicker
from .widgets import EpochEdit, combo_box, file_widget, quasigeoid_widget


class Calculator(QgsDockWidget):
    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (the plugin passes on its own)
        super().__init__(tr("Coordinate calculator"), iface.mainWindow())
        self.setObjectName("uageodesyCalculator")
        self._iface = iface
        self.system, self.point = SystemPicker(), QLineEdit()
        self.system.set_definition("EPSG:4326")
        self.point.setPlaceholderText(tr("X (north) Y (east) height, or B L height"))
        self.point.setClearButtonEnabled(True)
        self.height_kind = combo_box([tr("Ellipsoidal, over this system's ellipsoid"), tr("Normal")])
        self.file, self.epoch = file_widget(transformation_filter()), EpochEdit()
        self.grid = quasigeoid_widget()
        self.dms = QCheckBox(tr("Degrees, minutes and seconds"))
        self.dms.setChecked(True)
        self.table, self.notes = ReadingsTable(), Preview(self._calculate, 4)
        self.tool, self.pick = QgsMapToolEmitPoint(iface.mapCanvas()), QToolButton()
        self._lay_out()

        self._remembered = {
            name: getattr(self, name) for name in ("system", "height_kind", "file", "epoch", "grid", "dms")
        }
        restore_widgets("calculator", self._remembered)
        self._more.setCollapsed(not (self.file.filePath() or self.epoch.text() or self.grid.filePath()))
        changes = [self.point.textChanged, self.system.changed, self.height_kind.currentIndexChanged]
        changes += [self.dms.toggled, self.file.fileChanged, self.epoch.textChanged, self.grid.fileChanged]
        self.notes.watch(*changes)
        for signal in changes:
            # Until the new result is in, the old one must not be there to be copied.
            signal.connect(lambda *_: self.table.forget())
        self.tool.setButton(self.pick)
        self.tool.canvasClicked.connect(self._take_click)
        self.pick.clicked.connect(self._toggle_tool)

    def dispose(self) -> None:
        self._iface.mapCanvas().unsetMapTool(self.tool)
        self.tool.deleteLater()
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _lay_out(self) -> None:
        self.pick.setIcon(QgsApplication.getThemeIcon("/cursors/mCapturePoint.svg"))
        self.pick.setToolTip(tr("Click a point on the map"))
        self.pick.setCheckable(True)
        copy = QPushButton(tr("Copy"))
        copy.setToolTip(tr("Copy the selected cells, or all of them"))
        copy.clicked.connect(self.table.copy)
        entry, bottom, form = QHBoxLayout(), QHBoxLayout(), QFormLayout()
        entry.addWidget(self.point)
        entry.addWidget(self.pick)
        bottom.addWidget(self.dms, 1)
        bottom.addWidget(copy)
        form.addRow(tr("System"), self.system)
        form.addRow(tr("Coordinates"), entry)
        form.addRow(tr("Height"), self.height_kind)
        self._more = QgsCollapsibleGroupBoxBasic(tr("More options"))
        more = QFormLayout(self._more)
        more.addRow(tr("Transformation"), self.file)
        more.addRow(tr("Epoch"), self.epoch)
        more.addRow(tr("Quasigeoid"), self.grid)
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.addLayout(form)
        layout.addWidget(self._more)
        layout.addWidget(self.table, 5)
        layout.addLayout(bottom)
        layout.addWidget(self.notes, 1)

    def _toggle_tool(self, is_on: bool) -> None:
        canvas = self._iface.mapCanvas()
        (canvas.setMapTool if is_on else canvas.unsetMapTool)(self.tool)

    def _take_click(self, point: QgsPointXY, *_: object) -> None:
        crs = self._iface.mapCanvas().mapSettings().destinationCrs()
        self.system.set_crs(crs)
        text = "B={:.9f} L={:.9f}" if crs.isGeographic() else "N={:.3f} E={:.3f}"
        self.point.setText(text.format(point.y(), point.x()))

    def _calculate(self) -> Content:
        self.table.forget()
        save_widgets("calculator", self._remembered)
        if not self.point.text().strip():
            return [tr("Type or paste a point, or click one on the map.")], []
        system, file = system_of(self.system.crs()), self.file.filePath()
        if system.kind is Kind.LOCAL:
            raise InputError(tr("Choose the point's system."))
        point = parse_point(self.point.text(), system)
        readings = read_point(
            geocentric_system(system) if point.kind is Kind.GEOCENTRIC else system,
            (point.east, point.north, point.z),
            Operation(file=Path(file) if file else None, epoch=self.epoch.epoch()),
            load_quasigeoid(self.grid.filePath()),
            is_normal=self.height_kind.currentIndex() == 1 and point.kind is not Kind.GEOCENTRIC,
        )
        self.table.show_readings(readings, dms=self.dms.isChecked())
        return readings.notes, [*point.warnings, *readings.warnings]
