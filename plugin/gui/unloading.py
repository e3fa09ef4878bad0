"""Taking our algorithms out of QGIS's own windows, which would outlive the plugin and crash without it."""

from __future__ import annotations

import gc

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtWidgets import QApplication

from ..algorithms.base import GeodesyAlgorithm


def withdraw_algorithms() -> None:
    """Call it before the provider is removed."""
    dialogs = [
        each
        for each in QApplication.topLevelWidgets()
        if isinstance(each, QgsProcessingAlgorithmDialogBase)
        and isinstance(each.algorithm(), GeodesyAlgorithm)
    ]
    names = {each.algorithm().displayName() for each in dialogs}
    for task in QgsApplication.taskManager().activeTasks():
        # A task tells its algorithm only in its description.
        if isinstance(task, QgsProcessingAlgRunnerTask) and any(name in task.description() for name in names):
            task.cancel()
            task.waitForFinished()
            # The dialog shows itself on hearing of the end, so it must hear before it is closed.
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    for dialog in dialogs:
        if not sip.isdeleted(dialog):
            dialog.close()
    # Models keep copies of their steps' algorithms, and each copy points at the provider.
    kinds = set(map(type, QgsApplication.processingRegistry().providerById("uageodesy").algorithms()))
    for each in gc.get_objects():
        if type(each) in kinds and not sip.isdeleted(each):
            each.setProvider(None)
