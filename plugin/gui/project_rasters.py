"""Choosing one of the project's rasters where a file is asked for."""

from __future__ import annotations

import os

from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ..core.text import tr


def offer_project_rasters(widget: QgsFileWidget) -> QgsFileWidget:
    """Add a button that lists them, and fills in the chosen one's file."""
    button = QToolButton(widget)
    button.setIcon(QgsApplication.getThemeIcon("/mIconRasterLayer.svg"))
    button.setToolTip(tr("Choose a raster of the project"))
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    menu = QMenu(button)
    menu.aboutToShow.connect(lambda: _fill(menu))
    menu.triggered.connect(lambda action: widget.setFilePath(action.data()))
    button.setMenu(menu)
    widget.layout().addWidget(button)
    return widget


def _fill(menu: QMenu) -> None:
    menu.clear()
    for layer in QgsProject.instance().layerTreeRoot().layerOrder():
        if isinstance(layer, QgsRasterLayer) and os.path.isfile(layer.source()):
            menu.addAction(layer.name().replace("&", "&&")).setData(layer.source())
    if menu.isEmpty():
        menu.addAction(tr("The project has no raster files")).setEnabled(False)
