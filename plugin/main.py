"""The plugin object. It only registers things, and takes them back on unloading."""

from __future__ import annotations

import sys
from contextlib import ExitStack
from typing import Any

from qgis.core import QgsApplication, QgsProject

from .algorithms.claims import release_layers
from .algorithms.provider import GeodesyProvider
from .core.proj import threads
from .core.text import use_translator
from .gui import expressions
from .translation import install_translation


class GeodesyPlugin:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (QGIS hands it to classFactory)
        self._iface = iface
        self._provider: GeodesyProvider | None = None
        self._undo = ExitStack()
        self.menus: Any = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        install_translation()
        self._undo.callback(use_translator, None)
        self._undo.callback(threads.shut_down)
        self._undo.callback(_free_gravity_tables)
        self._provider = GeodesyProvider()
        registry = QgsApplication.processingRegistry()
        if registry.addProvider(self._provider):
            self._undo.callback(registry.removeProvider, self._provider.id())
        # Not in the provider, which qgis_process unloads when the project is already gone.
        removal = QgsProject.instance().layersWillBeRemoved
        removal.connect(release_layers)
        self._undo.callback(removal.disconnect, release_layers)
        expressions.register()
        self._undo.callback(expressions.unregister)

    def initGui(self) -> None:
        from .gui.batch_reports import timed_results
        from .gui.menus import Menus
        from .gui.project_watcher import ProjectWatcher
        from .gui.unloading import withdraw_algorithms

        self.initProcessing()
        self._undo.callback(withdraw_algorithms)
        self._undo.enter_context(timed_results())
        self.menus = Menus(self._iface)
        self._undo.callback(self.menus.remove)
        self._undo.callback(ProjectWatcher(self._iface.messageBar()).stop)

    def unload(self) -> None:
        self._undo.close()
        _forget_packages()
        self._provider = self.menus = None


def _forget_packages() -> None:
    """QGIS drops our modules but misses some packages, which would hand old modules to an upgraded plugin."""
    for name, module in list(sys.modules.items()):
        if f"{name}.".startswith(f"{__package__}.") and hasattr(module, "__path__"):
            del sys.modules[name]


def _free_gravity_tables() -> None:
    """They take up to 200 MB. If their module was never imported, there are none."""
    if bands := sys.modules.get(f"{__package__}.core.gravity.bands"):
        bands.forget()
