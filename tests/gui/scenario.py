"""What a user does with the plugin, run inside the real QGIS desktop by test_desktop.py."""

import sys
import threading
from pathlib import Path

import numpy as np
import qgis.utils
from qgis import processing
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QMenu, QTextEdit, QWidget
from qgis.utils import iface

from scripts.desktop import wait

PARCEL = "Polygon ((3370000 5575000, 3370100 5575000, 3370100 5575100, 3370000 5575000))"


def messages(dialog):
    return " | ".join(each.text() for each in dialog.bar.items())


def click_run(dialog):
    before = set(QgsProject.instance().mapLayers())
    dialog.run_button.click()
    wait(lambda: dialog.job is None)
    return [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]


def preview(widget):
    wait(seconds=0.3)
    widget.refresh()
    return widget.toPlainText()


def offered(layer):
    """The visible entries of our submenu in the layer's real right-click menu."""
    iface.setActiveLayer(layer)
    menu = iface.layerTreeView().menuProvider().createContextMenu()
    ours = [each for each in menu.actions() if each.text() == "Ukrainian Geodesy" and each.isVisible()]
    return {
        each.text(): each
        for entry in ours
        for each in entry.menu().actions()
        if each.isVisible() and each.text()
    }


def use_everything(folder):
    heavy_at_start = sorted(
        name for name in sys.modules if name.startswith(("pyproj", "uageodesy.plugin.core.gravity"))
    )
    from tests.rasters import write_raster
    from tests.support import make_layer, point_layer, run

    project, menus = QgsProject.instance(), qgis.utils.plugins["uageodesy"].menus
    parcels = project.addMapLayer(make_layer([PARCEL], "EPSG:7827", name=["007"]))
    points = project.addMapLayer(point_layer([(30.5, 50.4, 200), (30.6, 50.5, 210)], level=[174.3, 184.8]))
    dem = write_raster(
        Path(folder, "dem.tif"), np.full((4, 4), 200, "float32"), "EPSG:4326", 30.5, 50.4, 0.01
    )
    dem = project.addMapLayer(QgsRasterLayer(str(dem), "dem"))
    table = project.addMapLayer(make_layer([None], None, name=["a"]))
    seen = {"heavy_at_start": heavy_at_start, "file": qgis.utils.plugins["uageodesy"].__module__}
    seen["menus"] = [sorted(offered(each)) for each in (parcels, points, dem, table)]
    seen["reproject"] = _reproject(menus, parcels, dem)
    seen["heights"] = _heights(menus, points, dem)
    seen["calculator"] = _calculator(menus)
    offered(points)["Fit a transformation…"].trigger()

    run("useinproject")
    before = len(project.transformContext().coordinateOperations())
    project.addMapLayer(point_layer([(6.4e6, 5.5e6)], "EPSG:28406"))
    wait(seconds=0.5)
    seen["operations_added"] = len(project.transformContext().coordinateOperations()) - before
    seen["removed_under_a_run"] = _remove_a_layer_under_the_toolbox()
    seen["left_behind"] = _unload(points)
    qgis.utils.loadPlugin("uageodesy")
    qgis.utils.startPlugin("uageodesy")
    seen["remembered"] = (
        qgis.utils.plugins["uageodesy"].menus.open_dialog("reproject", parcels).target.definition()
    )
    return seen


def _reproject(menus, parcels, dem):
    parcels.renderer().symbol().setColor(QColor("#123456"))
    offered(parcels)["Reproject…"].trigger()
    dialog = menus.open_dialog("reproject")
    seen = {"filled": dialog.layer.currentLayer() is parcels, "suggested": dialog.target.definition()}
    seen["preview"] = preview(dialog.preview)
    (layer,) = click_run(dialog)
    vertex = next(layer.getFeatures()).geometry().vertexAt(0)
    seen["result"] = [layer.crs().authid(), layer.renderer().symbol().color().name(), vertex.x(), vertex.y()]
    seen["abstract"], seen["bar"] = layer.metadata().abstract(), messages(dialog)
    dialog.source.set_definition("EPSG:7828")
    seen["refusal"] = [preview(dialog.preview), len(click_run(dialog)), messages(dialog)]
    dialog.set_layer(dem)
    dialog.target.set_definition("EPSG:5564")
    seen["raster"] = [each.crs().authid() for each in click_run(dialog)]
    dialog.close()
    return seen


def _heights(menus, points, dem):
    dialog = menus.open_dialog("heights", points)
    seen = {"preview": preview(dialog.preview)}
    seen["normal"] = next(click_run(dialog)[0].getFeatures())["h_normal"]
    dialog.set_layer(dem)
    seen["dem"] = click_run(dialog)[0].dataProvider().sample(QgsPointXY(30.501, 50.399), 1)[0]

    dialog.tabs.setCurrentWidget(dialog.fit)
    dialog.fit.layer.setLayer(points)
    dialog.fit.normal.setField("level")
    seen["fit_preview"] = preview(dialog.preview)
    browser = _Browser()
    QDesktopServices.setUrlHandler("file", browser.open)
    click_run(dialog)
    seen["reports"] = browser.paths
    dialog.set_layer(points)
    seen["fitted"] = next(click_run(dialog)[0].getFeatures())["h_normal"]

    dialog.tabs.setCurrentWidget(dialog.raster)
    dialog.raster.resolution.setValue(30)
    (raster,) = click_run(dialog)
    seen["raster"] = [raster.width(), raster.height(), raster.renderer().type()]
    dialog.close()
    return seen


class _Browser(QWidget):
    """Takes the place of the user's web browser."""

    def __init__(self):
        super().__init__()
        self.paths = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.paths.append(url.fileName())


def _calculator(menus):
    calculator = menus.open_calculator()

    def copied():
        notes = preview(calculator.notes)
        calculator.table.copy()
        return [
            {
                line.split("\t")[0]: line.split("\t")[1:]
                for line in QApplication.clipboard().text().splitlines()
            },
            notes,
        ]

    calculator.point.setText("50°24′00″ 30°30′00″ 200,0")
    typed = copied()
    iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:9821"))
    calculator.pick.click()
    calculator.tool.canvasClicked.emit(QgsPointXY(300_000, 5_580_000), Qt.MouseButton.LeftButton)
    clicked = copied()
    calculator.point.setText("nonsense")
    return {
        "typed": typed,
        "clicked": clicked,
        "nonsense": [preview(calculator.notes), calculator.table.rowCount()],
    }


def _remove_a_layer_under_the_toolbox():
    from tests.support import point_layer

    layer = QgsProject.instance().addMapLayer(point_layer([(30.5, 50.4, 200)] * 60_000))
    toolbox = processing.createAlgorithmDialog("uageodesy:normalheights", {"INPUT": layer.id()})
    toolbox.show()
    toolbox.runButton().click()
    wait(lambda: any(each.progress() > 0 for each in QgsApplication.taskManager().activeTasks()))
    QgsProject.instance().removeMapLayer(layer.id())
    wait(toolbox.runButton().isEnabled)
    log = toolbox.findChild(QTextEdit, "txtLog").toPlainText()
    toolbox.close()
    return log


def _unload(layer):
    # With a toolbox run under way, whose end would crash QGIS once the provider is gone.
    toolbox = processing.createAlgorithmDialog("uageodesy:normalheights", {"INPUT": layer.id()})
    toolbox.show()
    toolbox.runButton().click()
    qgis.utils.unloadPlugin("uageodesy")
    wait(seconds=0.3)
    left = [
        type(each).__name__
        for each in QApplication.allWidgets()
        if type(each).__module__.startswith("uageodesy")
    ]
    left += [
        each.objectName()
        for each in iface.mainWindow().findChildren(QWidget)
        if "uageodesy" in each.objectName()
    ]
    left += [
        each.title() for each in iface.mainWindow().findChildren(QMenu) if each.title() == "Ukrainian Geodesy"
    ]
    left += [
        each.id() for each in QgsApplication.processingRegistry().providers() if each.id() == "uageodesy"
    ]
    left += [each.name() for each in QgsExpression.Functions() if "Ukrainian Geodesy" in each.groups()]
    left += [each.name for each in threading.enumerate() if "uageodesy" in each.name]
    left += [name for name in sys.modules if name.startswith("uageodesy")]
    if not sip.isdeleted(toolbox) and toolbox.isVisible():
        left.append(toolbox.windowTitle())
    return [*left, *offered(layer)]


def speak():
    menus = qgis.utils.plugins["uageodesy"].menus
    calculator = menus.open_calculator()
    calculator.point.setText("50,4 30,5 200,5")
    preview(calculator.notes)
    calculator.table.copy()
    manual = menus.open_dialog("manual")
    return {
        "title": menus.open_dialog("reproject").windowTitle(),
        "algorithm": QgsApplication.processingRegistry().algorithmById("uageodesy:reproject").displayName(),
        "copied": QApplication.clipboard().text(),
        "model": menus.open_example("gnss_to_msk").model().name(),
        "manual": manual.browser.toPlainText(),
    }
