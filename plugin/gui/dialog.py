"""What our dialogs share: a message bar, background runs with progress, and remembered settings."""

from __future__ import annotations

import html
from typing import Any, Callable, ClassVar

from qgis.core import Qgis, QgsMapLayer
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..core.errors import Cancelled, GeodesyError
from ..core.text import tr
from .job import Job
from .remembered import restore_widgets, save_widgets

_MOST_MESSAGE_LINES = 5


def open_algorithm(identifier: str, **parameters: Any) -> None:
    """Show an algorithm's own Processing dialog, with these values filled in."""
    from qgis import processing

    processing.execAlgorithmDialog(f"uageodesy:{identifier}", parameters)


def open_report(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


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
        # QGIS gives a message one line, and ours name both the cause and the way out.
        browser = self.bar.currentItem().findChild(QTextBrowser)
        metrics = browser.fontMetrics()
        # The icon and the buttons take the rest of the width.
        box = metrics.boundingRect(
            0, 0, self.width() - 12 * metrics.height(), 0, Qt.TextFlag.TextWordWrap, text
        )
        height = min(box.height(), _MOST_MESSAGE_LINES * metrics.height()) + metrics.height() * 3 // 4
        browser.setStyleSheet(
            f"{browser.styleSheet()} QTextEdit {{ min-height: {height}px; max-height: {height}px }}"
        )

    def keyPressEvent(self, event: Any) -> None:
        # Enter finishes typing in a box, and must not start a run whose preview nobody has seen.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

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
        except Cancelled:
            self.tell(tr("Cancelled. Nothing was written."), Qgis.MessageLevel.Info)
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
