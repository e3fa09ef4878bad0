"""The toolbar, the menu and the layers' right-click menus. Windows are imported when first opened."""

from __future__ import annotations

from contextlib import ExitStack
from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapLayerType,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.base import group_names
from ..core.text import tr
from ..resources import icon_path, import_own
from .example_models import examples
from .layer_kinds import is_data, is_lines, is_points, is_vector, may_have_heights

_DIALOGS = {
    "reproject": ("reproject_dialog", "ReprojectDialog"),
    "fit": ("fit.dialog", "FitDialog"),
    "heights": ("heights_dialog", "HeightsDialog"),
    "manual": ("manual", "Manual"),
}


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
            dialog_class = getattr(import_own(f"gui.{module}"), kind)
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
        from .dialog import open_algorithm

        open_algorithm(identifier, **(parameters or {}))

    def open_example(self, name: str) -> Any:
        from processing.modeler.ModelerDialog import ModelerDialog

        title, build = examples()[name]
        designer = ModelerDialog.create(build(title))
        designer.resize(designer.size().expandedTo(self._iface.mainWindow().size() * 0.9))
        designer.show()
        return designer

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
        models = self.menu.addMenu(QgsApplication.getThemeIcon("/processingModel.svg"), tr("Example models"))
        for name, (title, _) in examples().items():
            _add(models, title, partial(self.open_example, name))
        _add(self.menu, tr("Manual"), lambda: self.open_dialog("manual"))
        self._iface.pluginMenu().addMenu(self.menu)
        self._undo.callback(self._iface.pluginMenu().removeAction, self.menu.menuAction())

    def _build_layer_menu(self) -> None:
        active = self._iface.activeLayer
        for icon, text, name, fits in (
            ("coordinates", tr("Reproject…"), "reproject", is_data),
            ("fitting", tr("Fit a transformation…"), "fit", is_points),
            ("heights", tr("Heights…"), "heights", may_have_heights),
        ):
            action = _add(self.layer_menu, text, lambda name=name: self.open_dialog(name, active()), icon)
            self._conditions.append((action, fits))
        self.layer_menu.addSeparator()
        for identifier, parameter, fits in (
            ("identifycrs", "INPUT", is_vector),
            ("addcoordinates", "INPUT", is_points),
            ("exportpoints", "INPUT", is_points),
            ("quasigeoid", "EXTENT", is_data),
            ("fitquasigeoid", "INPUT", is_points),
            ("geodesicinverse", "INPUT", is_lines),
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
        self.layer_menu.menuAction().setVisible(is_data(layer))


def _add(menu: QMenu, text: str, job: Callable[..., object], icon: str = "") -> Any:
    action = menu.addAction(QIcon(icon_path(icon)) if icon else QIcon(), text)
    action.triggered.connect(lambda: job())
    return action
