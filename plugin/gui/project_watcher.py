"""Keeps "Use in this project" true as layers come and the project's system changes."""

from __future__ import annotations

import html
from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QTimer

from ..core.errors import GeodesyError
from ..core.text import tr
from ..layers.project_record import is_registered


class ProjectWatcher:
    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar, self._project = bar, QgsProject.instance()
        self._told: set[str] = set()
        # One refresh for a burst of changes, and only once a project has been read to its end.
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.setInterval(200)
        self._timer.timeout.connect(self._refresh)
        self._signals = (self._project.layersAdded, self._project.crsChanged, self._project.readProject)
        self._project.layersAdded.connect(self._watch)
        self._watch(self._project.mapLayers().values())
        for signal in self._signals:
            signal.connect(self._schedule)

    def stop(self) -> None:
        self._timer.stop()
        self._project.layersAdded.disconnect(self._watch)
        for signal in self._signals:
            signal.disconnect(self._schedule)
        self._timer.timeout.disconnect()
        self._timer.deleteLater()

    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        # Qt drops these connections with the timer.
        for layer in layers:
            layer.crsChanged.connect(self._timer.start)

    def _schedule(self, *_: object) -> None:
        self._timer.start()

    def _refresh(self) -> None:
        if not is_registered(self._project):
            return
        from ..layers.project_operations import refresh

        try:
            registration = refresh(self._project)
            problems = registration.warnings if registration else []
        except GeodesyError as error:
            problems = [tr("This project's operations could not be updated: {error}").format(error=error)]
        for problem in problems:
            if problem not in self._told:
                self._bar.pushWarning(tr("Ukrainian Geodesy"), html.escape(problem, quote=False))
        self._told = set(problems)
