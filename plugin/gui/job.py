"""Running one of our algorithms in the background."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..algorithms.inputs import Inputs
from .layer_kinds import is_lines, is_points, is_vector


def opened(destination: str, name: str) -> QgsProcessingOutputLayerDefinition:
    """An output that opens in the project under this name. An empty destination is a temporary one."""
    definition = QgsProcessingOutputLayerDefinition(destination or "TEMPORARY_OUTPUT", QgsProject.instance())
    definition.destinationName = name
    return definition


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)
        super().pushWarning(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)
        super().reportError(text, fatalError)


class Job(QObject):
    """When `finished` is emitted, `results` is None if the run failed, and `layers` are in the project."""

    finished = pyqtSignal()

    def __init__(self, identifier: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.feedback = _Feedback()
        self.results: dict[str, Any] | None = None
        self.layers: dict[str, QgsMapLayer] = {}
        self.algorithm = QgsApplication.processingRegistry().algorithmById(f"uageodesy:{identifier}")
        # The project may delete a layer while the run waits in the queue, so only its id is kept.
        self._parameters = {
            name: each.id() if _is_in_project(each) else each for name, each in parameters.items()
        }
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self) -> None:
        is_valid, problem = self.algorithm.checkParameterValues(self._parameters, self._context)
        if not is_valid:
            self.feedback.reportError(problem)
            self._announce_end()
            return
        self._task = QgsProcessingAlgRunnerTask(
            self.algorithm, self._parameters, self._context, self.feedback
        )
        # QGIS then asks before it closes the project.
        self._task.setDependentLayers(Inputs(self.algorithm, self._parameters, self._context).all_layers())
        self._task.executed.connect(self._finish)
        # The task uses the context and the feedback until it ends, whatever happens to the dialog.
        _running.add(self)
        if not QgsApplication.taskManager().addTask(self._task):
            self._finish(False, {})

    def cancel(self, *, wait: bool = False) -> None:
        if self._task is not None:
            task = self._task
            task.cancel()
            if wait:
                task.waitForFinished()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._task = None
        if succeeded:
            self.results = results
            self._open_layers()
        self._announce_end()

    def _announce_end(self) -> None:
        self.finished.emit()
        # A slot that holds this job makes a cycle, and the next run's thread would be the one to collect it.
        if self.receivers(self.finished):
            self.finished.disconnect()
        # The task that calls this still points at the context and the feedback.
        QTimer.singleShot(0, partial(_running.discard, self))

    def _open_layers(self) -> None:
        pending = [
            (
                QgsProcessingUtils.mapLayerFromString(
                    identifier, self._context, typeHint=details.layerTypeHint
                ),
                details,
            )
            for identifier, details in self._context.layersToLoadOnCompletion().items()
        ]
        # Each new layer goes on top, so rasters come first and points last.
        for layer, details in sorted(
            (each for each in pending if each[0] is not None), key=lambda each: _depth(each[0])
        ):
            layer.setName(details.name)
            if details.postProcessor():
                details.postProcessor().postProcessLayer(layer, self._context, self.feedback)
            self._context.temporaryLayerStore().takeMapLayer(layer)
            self.layers[details.outputName] = QgsProject.instance().addMapLayer(layer)


def _is_in_project(value: Any) -> bool:
    return isinstance(value, QgsMapLayer) and QgsProject.instance().mapLayer(value.id()) is not None


def _depth(layer: QgsMapLayer) -> tuple[bool, ...]:
    return is_points(layer), is_lines(layer), is_vector(layer)


_running: set[Job] = set()
