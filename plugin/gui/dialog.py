"""What our dialogs share: a message bar, background runs with progress, and remembered settings."""

from __future__ import annotations

import html
import math
from typing import Any, Callable, ClassVar

from qgis.core import Qgis, QgsMapLayer
from qgis.gui import QgsFileWidget, QgsMessageBar
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.heights._quasigeoid import grid_file
from ..core.errors import GeodesyError, InputError
from ..core.numbers import parse_number
from ..core.text import tr
from .job import Job
from .project_rasters import offer_project_rasters
from .settings import recall, remember
from .system_picker import SystemPicker

# How to read and set each kind of widget, and the type of what is saved.
_ACCESS: tuple[tuple[type, str, str, type], ...] = (
    (SystemPicker, "definition", "set_definition", str),
    (QComboBox, "currentIndex", "setCurrentIndex", int),
    (QCheckBox, "isChecked", "setChecked", bool),
    (QgsFileWidget, "filePath", "setFilePath", str),
    (QLineEdit, "text", "setText", str),
    (QDoubleSpinBox, "value", "setValue", float),
)


def save_widgets(name: str, widgets: dict[str, QWidget]) -> None:
    remember(name, {key: getattr(widget, _access(widget)[1])() for key, widget in widgets.items()})


def restore_widgets(name: str, widgets: dict[str, QWidget]) -> None:
    for key, value in recall(name).items():
        if key in widgets:
            kind, _, setter, saved_type = _access(widgets[key])
            if type(value) is saved_type and (kind is not QComboBox or value in range(widgets[key].count())):
                getattr(widgets[key], setter)(value)


def _access(widget: QWidget) -> tuple[type, str, str, type]:
    return next(each for each in _ACCESS if isinstance(widget, each[0]))


def file_widget(file_filter: str, placeholder: str = "", *, save: bool = False) -> QgsFileWidget:
    widget = QgsFileWidget()
    widget.setFilter(file_filter)
    widget.setStorageMode(QgsFileWidget.StorageMode.SaveFile if save else QgsFileWidget.StorageMode.GetFile)
    widget.lineEdit().setPlaceholderText(placeholder)
    return widget


def quasigeoid_widget() -> QgsFileWidget:
    return offer_project_rasters(file_widget(grid_file("GRID", "").fileFilter(), tr("The built-in EGM2008")))


def ellipsoid_box() -> QComboBox:
    """The choices of Z_ELLIPSOID."""
    return combo_box([tr("That of the layer's system"), "WGS-84/GRS80", tr("USK-2000 (Krasovsky)")])


def combo_box(options: list[str]) -> QComboBox:
    """One that does not make its dialog as wide as its longest option."""
    box = QComboBox()
    box.addItems(options)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(20)
    return box


def open_algorithm(identifier: str, **parameters: Any) -> None:
    """Show an algorithm's own Processing dialog, with these values filled in."""
    from qgis import processing

    processing.execAlgorithmDialog(f"uageodesy:{identifier}", parameters)


def open_report(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


class EpochEdit(QLineEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setPlaceholderText(tr("For ITRF and PPP coordinates, such as 2026.5"))

    def epoch(self) -> float | None:
        text = self.text().strip()
        if text and math.isnan(parse_number(text)):
            raise InputError(
                tr("The epoch “{text}” is not a decimal year, such as 2026.5.").format(text=text)
            )
        return parse_number(text) if text else None


class JobDialog(QDialog):
    """A subclass sets `NAME`, fills `body`, and writes `run` and `set_layer`."""

    NAME: ClassVar[str] = ""

    def __init__(self, title: str, run_label: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.job: Job | None = None
        self._remembered: dict[str, QWidget] = {}

        self.bar = QgsMessageBar()
        self.bar.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
        self.body = QVBoxLayout()
        self._progress = QProgressBar()
        self.buttons = QDialogButtonBox()
        self.run_button = self.buttons.addButton(run_label, QDialogButtonBox.ButtonRole.ActionRole)
        self._stop_button = QPushButton(tr("Stop"))
        self.buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        self.run_button.setDefault(True)
        self.run_button.clicked.connect(self._run_clicked)
        self._stop_button.clicked.connect(lambda: self.job and self.job.cancel())
        self.buttons.rejected.connect(self.reject)

        bottom, layout = QHBoxLayout(), QVBoxLayout(self)
        bottom.addWidget(self._progress, 1)
        bottom.addWidget(self._stop_button)
        bottom.addWidget(self.buttons)
        layout.addWidget(self.bar)
        layout.addLayout(self.body, 1)
        layout.addLayout(bottom)
        self._show_busy(False)

    def run(self) -> None:
        raise NotImplementedError

    def set_layer(self, layer: QgsMapLayer) -> None:
        """Fill in the layer that the user right-clicked."""
        raise NotImplementedError

    def keep(self, **widgets: QWidget) -> None:
        """Give these widgets the values that they had last time, and save theirs from now on."""
        self._remembered = widgets
        restore_widgets(self.NAME, widgets)

    def start(
        self, identifier: str, parameters: dict[str, Any], then: Callable[[Job], None] | None = None
    ) -> None:
        """Run an algorithm in the background, show its problems, and call `then` if it succeeded."""
        self.job = job = Job(identifier, parameters)
        job.feedback.progressChanged.connect(self._show_progress)
        job.finished.connect(lambda: self._finish(job, then))
        self._show_busy(True)
        job.start()

    def tell(self, text: str, level: Any = Qgis.MessageLevel.Success) -> None:
        """The message stays until the user closes it or runs again."""
        self.bar.pushMessage(html.escape(text, quote=False), level, 0)

    def done(self, result: int) -> None:
        save_widgets(self.NAME, self._remembered)
        super().done(result)

    def dispose(self) -> None:
        """Stop any run and go away, as the plugin is being unloaded."""
        if self.job:
            self.job.finished.disconnect()
            self.job.cancel(wait=True)
        self.close()
        self.deleteLater()

    def attempt(self, action: Callable[[], None]) -> None:
        """Do something that may be refused, and show the refusal in the message bar."""
        self.bar.clearWidgets()
        try:
            action()
        except GeodesyError as error:
            self.tell(str(error), Qgis.MessageLevel.Critical)

    def _run_clicked(self) -> None:
        save_widgets(self.NAME, self._remembered)
        self.attempt(self.run)

    def _finish(self, job: Job, then: Callable[[Job], None] | None) -> None:
        self.job = None
        self._show_busy(False)
        if job.results is not None and then:
            then(job)
        # The bar shows its newest message, and the worst one should be seen.
        for warning in job.feedback.warnings:
            self.tell(warning, Qgis.MessageLevel.Warning)
        if job.feedback.isCanceled() and job.results is None:
            self.tell(tr("Cancelled. Nothing was written."), Qgis.MessageLevel.Info)
        elif job.results is None:
            self.tell(" ".join(job.feedback.errors), Qgis.MessageLevel.Critical)
        if job.results is None or job.feedback.warnings:
            self.show()

    def _show_progress(self, percent: float) -> None:
        self._progress.setValue(int(percent))

    def _show_busy(self, busy: bool) -> None:
        self._progress.setValue(0)
        self._progress.setVisible(busy)
        self._stop_button.setVisible(busy)
        self.run_button.setEnabled(not busy)
