"""The toolbar, the menu and the layers' right-click menus. Windows are imported when first opened."""

from __future__ import annotations

import importlib
from contextlib import ExitStack
from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapLayerType,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.base import group_names
from ..core.text import tr
from ..resources import ROOT, icon_path

_DIALOGS = {
    "reproject": ("reproject_dialog", "ReprojectDialog"),
    "fit": ("fit.dialog", "FitDialog"),
    "heights": ("heights_dialog", "HeightsDialog"),
}


def _is_vector(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isSpatial()


def _is_points(layer: QgsMapLayer) -> bool:
    return _is_vector(layer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry


def _is_lines(layer: QgsMapLayer) -> bool:
    return _is_vector(layer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry


def _is_raster(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"


def _is_data(layer: QgsMapLayer) -> bool:
    return _is_vector(layer) or _is_raster(layer)


class Menus:
    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (the plugin passes on its own)
        self._iface, self._undo = iface, ExitStack()
        self._windows: dict[str, Any] = {}
        self.menu = QMenu(tr("Ukrainian Geodesy"), iface.mainWindow())
        self.layer_menu = QMenu(tr("Ukrainian Geodesy"), iface.mainWindow())
        self._conditions: list[tuple[Any, Callable[[QgsMapLayer], bool]]] = []
        for menu in (self.menu, self.layer_menu):
            menu.setIcon(QIcon(icon_path("plugin")))
            self._undo.callback(menu.deleteLater)
        self._build_menu_and_toolbar()
        self._build_layer_menu()

    def remove(self) -> None:
        for window in self._windows.values():
            window.dispose()
        self._windows.clear()
        self._undo.close()

    def open_dialog(self, name: str, layer: QgsMapLayer | None = None) -> Any:
        if name not in self._windows:
            module, kind = _DIALOGS[name]
            dialog_class = getattr(importlib.import_module(f".{module}", __package__), kind)
            self._windows[name] = dialog_class(self._iface, self._iface.mainWindow())
        dialog = self._windows[name]
        if layer is not None:
            dialog.set_layer(layer)
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()
        return dialog

    def open_calculator(self) -> Any:
        if "calculator" not in self._windows:
            from .calculator import Calculator

            self._windows["calculator"] = Calculator(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._windows["calculator"])
        self._windows["calculator"].setUserVisible(True)
        return self._windows["calculator"]

    def open_algorithm(self, identifier: str, parameters: dict[str, Any] | None = None) -> None:
        import processing

        processing.execAlgorithmDialog(f"uageodesy:{identifier}", parameters or {})

    def _build_menu_and_toolbar(self) -> None:
        toolbar = self._iface.addToolBar(tr("Ukrainian Geodesy"))
        toolbar.setObjectName("uageodesyToolbar")
        self._undo.callback(toolbar.deleteLater)
        for icon, text, job in (
            ("coordinates", tr("Reproject…"), lambda: self.open_dialog("reproject")),
            ("fitting", tr("Fit a transformation…"), lambda: self.open_dialog("fit")),
            ("heights", tr("Heights…"), lambda: self.open_dialog("heights")),
            ("calculator", tr("Coordinate calculator"), self.open_calculator),
        ):
            toolbar.addAction(_add(self.menu, text, job, icon))
        self.menu.addSeparator()
        provider = QgsApplication.processingRegistry().providerById("uageodesy")
        algorithms = sorted(provider.algorithms(), key=lambda each: each.displayName())
        for group, title in group_names().items():
            submenu = self.menu.addMenu(QIcon(icon_path(group)), title)
            for algorithm in (each for each in algorithms if each.groupId() == group):
                _add(submenu, f"{algorithm.displayName()}…", partial(self.open_algorithm, algorithm.name()))
        self.menu.addSeparator()
        _add(
            self.menu, tr("Manual"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(ROOT / "docs")))
        )
        self._iface.pluginMenu().addMenu(self.menu)
        self._undo.callback(self._iface.pluginMenu().removeAction, self.menu.menuAction())

    def _build_layer_menu(self) -> None:
        active = self._iface.activeLayer
        for icon, text, name, fits in (
            ("coordinates", tr("Reproject…"), "reproject", _is_data),
            ("fitting", tr("Fit a transformation…"), "fit", _is_points),
            ("heights", tr("Heights…"), "heights", _is_data),
        ):
            action = _add(self.layer_menu, text, lambda name=name: self.open_dialog(name, active()), icon)
            self._conditions.append((action, fits))
        self.layer_menu.addSeparator()
        for identifier, parameter, fits in (
            ("identifycrs", "INPUT", _is_vector),
            ("addcoordinates", "INPUT", _is_points),
            ("exportpoints", "INPUT", _is_points),
            ("quasigeoid", "EXTENT", _is_data),
            ("fitquasigeoid", "INPUT", _is_points),
            ("geodesicinverse", "INPUT", _is_lines),
        ):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"uageodesy:{identifier}")
            job = partial(self._open_with_layer, identifier, parameter)
            self._conditions.append((_add(self.layer_menu, f"{algorithm.displayName()}…", job), fits))

        action = self.layer_menu.menuAction()
        for kind in (QgsMapLayerType.VectorLayer, QgsMapLayerType.RasterLayer):
            self._iface.addCustomActionForLayerType(action, "", kind, True)
            self._undo.callback(self._iface.removeCustomActionForLayerType, action)
        self._iface.currentLayerChanged.connect(self._offer_what_fits)
        self._undo.callback(self._iface.currentLayerChanged.disconnect, self._offer_what_fits)
        self._offer_what_fits(active())

    def _open_with_layer(self, identifier: str, parameter: str) -> None:
        layer = self._iface.activeLayer()
        is_extent = parameter == "EXTENT"
        self.open_algorithm(
            identifier,
            {parameter: QgsReferencedRectangle(layer.extent(), layer.crs()) if is_extent else layer},
        )

    def _offer_what_fits(self, layer: QgsMapLayer | None) -> None:
        for action, fits in self._conditions:
            action.setVisible(fits(layer))
        self.layer_menu.menuAction().setVisible(_is_data(layer))


def _add(menu: QMenu, text: str, job: Callable[..., object], icon: str = "") -> Any:
    action = menu.addAction(QIcon(icon_path(icon)) if icon else QIcon(), text)
    action.triggered.connect(lambda: job())
    return action
