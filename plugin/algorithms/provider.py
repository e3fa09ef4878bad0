"""The Processing provider: it lists the algorithms found in the group folders."""

from __future__ import annotations

import pkgutil
from collections.abc import Iterator

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.text import tr
from ..resources import icon_path, import_own
from .base import GeodesyAlgorithm, group_names


def algorithm_classes() -> Iterator[type[GeodesyAlgorithm]]:
    """Modules whose names start with an underscore hold shared code, and are not imported here."""
    for group in group_names():
        package = import_own(f"algorithms.{group}")
        for entry in pkgutil.iter_modules(package.__path__):
            if not entry.name.startswith("_"):
                module = import_own(f"algorithms.{group}.{entry.name}")
                for value in vars(module).values():
                    defined_here = isinstance(value, type) and value.__module__ == module.__name__
                    if defined_here and issubclass(value, GeodesyAlgorithm):
                        yield value


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "uageodesy"

    def name(self) -> str:
        return tr("Ukrainian Geodesy")

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm_class in algorithm_classes():
            self.addAlgorithm(algorithm_class())
