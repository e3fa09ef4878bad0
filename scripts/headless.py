"""QGIS with Processing and our provider, for scripts and tests that have no window."""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProject

_alive: list[object] = []


def start_qgis() -> None:
    """Start QGIS on a throw-away profile, unless it already runs, and register the providers."""
    if QgsApplication.instance() is None:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        profile = tempfile.TemporaryDirectory(prefix="uageodesy-profile-")
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
        application = QgsApplication([], True)
        application.initQgis()
        _alive.extend([profile, application])
    registry = QgsApplication.processingRegistry()
    if registry.providerById("uageodesy") is None:
        sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
        from processing.core.Processing import Processing

        from uageodesy.plugin.algorithms.claims import release_layers
        from uageodesy.plugin.algorithms.provider import GeodesyProvider

        Processing.initialize()
        _alive.append(GeodesyProvider())
        registry.addProvider(_alive[-1])
        QgsProject.instance().layersWillBeRemoved.connect(release_layers)
