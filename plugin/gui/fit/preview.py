"""A fit of either kind, reduced to what the dialog shows, and computed in the background."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import GeodesyError
from ...core.fitting.common_points import CommonPoints
from ...core.fitting.field.fit import fit_field
from ...core.fitting.field.options import FieldOptions, Status
from ...core.fitting.helmert import Options, fit_parameters
from ...core.fitting.solution import status_labels
from ...core.progress import Progress
from ...core.text import tr
from ...layers.residuals import STATUS_COLOURS
from ...reports.helmert import parameter_lines, quality_facts
from ...reports.page import number


@dataclass(frozen=True)
class Preview:
    residuals: np.ndarray  # east, north and up
    statuses: list[str]  # in words
    colours: list[str]
    quality: list[str]
    details: list[str]
    warnings: list[str]


def make_preview(points: CommonPoints, options: Options | FieldOptions, progress: Progress) -> Preview:
    if isinstance(options, FieldOptions):
        return _field_preview(points, options, progress)
    solution, labels = fit_parameters(points, options, progress), status_labels()
    return Preview(
        solution.residuals,
        [labels[each] for each in solution.statuses],
        [STATUS_COLOURS[each] for each in solution.statuses],
        [f"{label}: {value}" for label, value in quality_facts(solution)],
        [*parameter_lines(solution), "", *solution.notes],
        list(solution.warnings),
    )


def _field_preview(points: CommonPoints, options: FieldOptions, progress: Progress) -> Preview:
    fit = fit_field(points, options, progress)
    counts = "; ".join(f"{each.label}: {fit.count(each)}" for each in Status if fit.count(each))
    facts = [
        (tr("Points"), counts),
        (tr("Leave-one-out RMS in plan, m"), number(fit.cross_validation.position)),
        *([(tr("Check points' RMS in plan, m"), number(fit.checks.position))] if fit.checks else []),
    ]
    statuses = [Status(each) for each in fit.status.tolist()]
    return Preview(
        np.column_stack([fit.residuals, np.full(len(points), np.nan)]),
        [each.label for each in statuses],
        [STATUS_COLOURS[each.key] for each in statuses],
        [f"{label}: {value}" for label, value in facts],
        [tr("Each residual is from a field built without that point."), options.describe_outside()],
        [*fit.warnings, *fit.point_warnings],
    )


class Previewer(QObject):
    """Emits `ready` with a `Preview`, or the text of a refusal, for the newest request only."""

    ready = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._newest: _Task | None = None
        self._running: set[_Task] = set()

    @property
    def is_busy(self) -> bool:
        return self._newest is not None

    def request(self, points: CommonPoints, options: Options | FieldOptions) -> None:
        self.cancel()
        self._newest = task = _Task(lambda progress: make_preview(points, options, progress), self._finish)
        self._running.add(task)
        QgsApplication.taskManager().addTask(task)

    def cancel(self, *, wait: bool = False) -> None:
        self._newest = None
        for task in list(self._running):
            task.is_stale = True
            if wait:
                task.waitForFinished()

    def _finish(self, task: _Task) -> None:
        self._running.discard(task)
        if task is self._newest:
            self._newest = None
            if isinstance(task.outcome, Exception):
                raise task.outcome
            self.ready.emit(task.outcome)


class _Task(QgsTask):
    def __init__(self, work: Callable[[Progress], Preview], then: Callable[[_Task], None]) -> None:
        # Each tick starts one, so they must not raise a notification when they end.
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        for name in ("Hidden", "Silent"):  # since QGIS 3.26
            flags |= getattr(QgsTask.Flag, name, QgsTask.Flag.CanCancel)
        super().__init__(tr("Fitting"), flags)
        self._work, self._then = work, then
        self.is_stale = False
        self.outcome: Preview | str | Exception = tr("Cancelled. Nothing was written.")

    def run(self) -> bool:
        try:
            self.outcome = self._work(Progress(cancelled=lambda: self.is_stale or self.isCanceled()))
        except GeodesyError as refusal:
            self.outcome = str(refusal)
        except Exception as bug:  # raised again on the main thread, where QGIS can show it
            self.outcome = bug
        return True

    def finished(self, succeeded: bool) -> None:
        self._then(self)
