"""The scenes of the manual's pictures, each named after its page. They run inside QGIS; see screenshots.py."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any, Callable

import numpy as np
import qgis.utils
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle
from qgis.gui import QgsExpressionBuilderDialog
from qgis.PyQt.QtWidgets import QDockWidget, QWidget
from qgis.utils import iface

from scripts.desktop import wait
from tests.calls import sample_call
from tests.calls.field import distortion, pair, scattered
from tests.gravity_surveys import FIELDS, extent, hill_survey, model_truth, stations
from tests.support import create, make_layer, point_layer

# The pages whose picture is their algorithm's own dialog.
_ALGORITHMS = {
    "adjust-levelling": "adjustlevelling",
    "coordinate-columns": "addcoordinates",
    "deflections": "astrodeflections",
    "geodesic-problems": "geodesicinverse",
    "gravity-field": "gravityfield",
    "height-systems": "convertheightsystem",
    "identify-system": "identifycrs",
    "point-files": "importpoints",
    "town-systems": "townkey",
}


def take_all(folder: str, only: list[str]) -> None:
    iface.mainWindow().setGeometry(0, 0, 1100, 720)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    scenes = {
        name: lambda identifier=identifier: _algorithm(identifier) for name, identifier in _ALGORITHMS.items()
    }
    for name, scene in {**scenes, **_SCENES}.items():
        if not only or name in only:
            widget = scene()
            wait(lambda: not iface.mapCanvas().isDrawing(), seconds=1.5)
            image = widget.grab().toImage()
            image.save(f"{folder}/{name}.png", None, 0)
            if widget is not iface.mainWindow():
                widget.close()
            QgsProject.instance().clear()


def _menus() -> Any:
    return qgis.utils.plugins["uageodesy"].menus


def _add(layer: Any, name: str) -> Any:
    layer.setName(name)
    return QgsProject.instance().addMapLayer(layer)


def _algorithm(identifier: str) -> QWidget:
    parameters = sample_call(identifier, Path(tempfile.mkdtemp()))
    for name, value in parameters.items():
        if isinstance(value, Path):
            parameters[name] = value.name
        elif hasattr(value, "setName"):
            parameters[name] = _add(value, f"generated {name.lower()}").id()
    dialog = processing.createAlgorithmDialog(f"uageodesy:{identifier}", parameters)
    dialog.resize(900, 660)
    dialog.show()
    return dialog


def _map(identifier: str, crs: str, outputs: list[str], **parameters: Any) -> QWidget:
    """The main window with these outputs open."""
    from uageodesy.plugin.gui.job import Job, opened

    algorithm = create(identifier)
    opening = {name: opened("", algorithm.parameterDefinition(name).description()) for name in outputs}
    job = Job(identifier, {**parameters, "OUTPUT": "TEMPORARY_OUTPUT", **opening})
    job.start()
    wait(lambda: job.results is not None or job.feedback.errors)
    if job.results is None:
        raise RuntimeError(job.feedback.errors)
    wait(seconds=0.3)
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
    iface.setActiveLayer(job.layers[outputs[0]])
    box = QgsRectangle(
        iface.mapCanvas()
        .mapSettings()
        .layerExtentToOutputExtent(iface.activeLayer(), iface.activeLayer().extent())
    )
    box.scale(1.15)
    iface.mapCanvas().setExtent(box)
    iface.mapCanvas().refresh()
    iface.messageBar().clearWidgets()
    return iface.mainWindow()


def _reproject() -> QWidget:
    parcel = "Polygon ((3350000 5555000, 3350100 5555000, 3350100 5555100, 3350000 5555000))"
    return _menus().open_dialog("reproject", _add(make_layer([parcel], "EPSG:7827"), "generated parcels"))


def _common_points(count: int, size: float) -> dict[str, Any]:
    old = scattered(count, size)
    new = old + distortion(old) + np.random.default_rng(1).normal(0, 0.01, old.shape)
    new[3] += 0.6
    return pair(old, new, "EPSG:28406", "EPSG:5564")


def _fit() -> QWidget:
    points = _common_points(14, 5000)
    source, target = _add(points["SOURCE"], "generated SK-42"), _add(points["TARGET"], "generated USK-2000")
    dialog = _menus().open_dialog("fit", source)
    dialog.inputs.target.layer.setLayer(target)
    wait(lambda: not dialog.is_fitting, seconds=0.5)
    return dialog


def _benchmarks() -> Any:
    places = np.random.default_rng(2).uniform((30.2, 50.2), (30.8, 50.6), (12, 2))
    normal = 180 - model_truth(*places.T, 180)[0] + 0.15 + 0.05 * (places[:, 0] - 30.5)
    layer = point_layer(np.c_[places, [180] * 12], "EPSG:4258", normal=normal.round(3))
    return _add(layer, "generated GNSS points")


def _fit_quasigeoid() -> QWidget:
    dialog = _menus().open_dialog("heights", _benchmarks())
    dialog.tabs.setCurrentWidget(dialog.fit)
    dialog.fit.normal.setField("normal")
    return dialog


def _calculator() -> QWidget:
    calculator = _menus().open_calculator()
    calculator.setFloating(True)
    calculator.resize(640, 680)
    calculator.point.setText("50°15′00″ 30°12′00″ 180,0")
    return calculator


def _deformation() -> QWidget:
    generator = np.random.default_rng(3)
    first = generator.uniform((300_000, 5_580_000), (300_900, 5_580_600), (25, 2))
    slide = np.exp(-(((first - (300_650, 5_580_200)) / 180) ** 2).sum(axis=1))[:, None] * (0.06, -0.08)
    epochs = [
        point_layer(each, "EPSG:9821", name=[str(n) for n in range(25)])
        for each in (first, first + slide + generator.normal(0, 0.001, first.shape))
    ]
    keys = {"FIRST_KEY": "name", "SECOND_KEY": "name"}
    return _map("deformation", "EPSG:9821", ["OUTPUT", "STRAIN"], FIRST=epochs[0], SECOND=epochs[1], **keys)


def _expressions() -> QWidget:
    dialog = QgsExpressionBuilderDialog(_benchmarks(), "ua_normal_height($geometry, @layer_crs)")
    dialog.resize(900, 480)
    dialog.show()
    return dialog


def _model() -> QWidget:
    designer = _menus().open_example("field_to_parcels")
    designer.resize(1400, 680)
    return designer


_SCENES: dict[str, Callable[[], QWidget]] = {
    "reproject": _reproject,
    "fit-parameters": _fit,
    "normal-heights": lambda: _menus().open_dialog("heights", _benchmarks()),
    "fit-quasigeoid": _fit_quasigeoid,
    "calculator": _calculator,
    "expressions": _expressions,
    "build-field": lambda: _map(
        "buildfield", "EPSG:28406", ["RESIDUALS", "TRIANGLES"], **_common_points(80, 40_000)
    ),
    "quasigeoid-raster": lambda: _map(
        "quasigeoid", "EPSG:5564", ["OUTPUT", "CONTOURS"], EXTENT=extent((22, 44, 40.5, 52.5)), RESOLUTION=4
    ),
    "reduce-measurements": lambda: _map(
        "scaledistortion",
        "EPSG:9821",
        ["OUTPUT"],
        CRS="EPSG:9821",
        EXTENT=extent((29.2, 49.2, 32.2, 51.6)),
        HEIGHT=150,
    ),
    "gravimetric-quasigeoid": lambda: _map(
        "gravimetricquasigeoid",
        "EPSG:5562",
        ["OUTPUT"],
        INPUT=stations(*hill_survey(1500, (23, 47.5, 26, 49.3))),
        EXTENT=extent((23.8, 48, 25.2, 48.8)),
        RESOLUTION=1,
        **FIELDS,
    ),
    "deformation": _deformation,
    "models": _model,
}
