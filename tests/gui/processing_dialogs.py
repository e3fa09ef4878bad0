"""Algorithms from a script, the toolbox and a batch, run in the QGIS desktop by test_processing_dialogs.py."""

import hashlib
import re
from pathlib import Path

from osgeo import gdal
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import processing
from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtWidgets import QDialog, QTextEdit

from scripts.desktop import wait
from tests.calls import sample_call
from tests.support import create, output_suffix, run


def run_every_way(home, names):
    """For each algorithm and each way to run it, what it wrote, and the dialogs' logs."""
    seen = {}
    for name in names:
        algorithm, folder = create(name), Path(home, "Мої дані", name)
        folder.mkdir(parents=True)
        inputs = {key: _as_chosen(key, value) for key, value in sample_call(name, folder).items()}
        ways = {way: folder / f"вихід {way}" for way in ("script", "toolbox", "row 1", "row 2")}
        script, toolbox, *rows = ({**inputs, **_destinations(algorithm, each)} for each in ways.values())
        run(name, **script)
        log = _run_toolbox(name, toolbox) + _run_batch(name, rows)
        QgsProject.instance().clear()
        seen[name] = {"log": log, "written": {way: _contents(each) for way, each in ways.items()}}
    return seen


def _as_chosen(name, value):
    if isinstance(value, list):
        return [_as_chosen(name, each) for each in value]
    if isinstance(value, QgsMapLayer):
        value.setName(f"шар {name}")
        return QgsProject.instance().addMapLayer(value).id()
    return str(value) if isinstance(value, Path) else value


def _destinations(algorithm, folder):
    folder.mkdir()
    return {
        each.name(): str(folder / (each.name() + output_suffix(each)))
        for each in algorithm.destinationParameterDefinitions()
    }


def _run_toolbox(name, parameters):
    dialog = processing.createAlgorithmDialog(f"uageodesy:{name}", parameters)
    # A run on the main thread shows its progress in a modal window, which would be taken for a question.
    dialog.createProgressDialog = lambda: QDialog(dialog)
    return _press_run(dialog)


def _run_batch(name, rows):
    dialog = BatchAlgorithmDialog(create(name))
    panel = dialog.mainWidget()
    panel.btnAdd.click()
    for row, parameters in enumerate(rows):
        for definition in dialog.algorithm().parameterDefinitions():
            column, value = panel.parameter_to_column[definition.name()], parameters.get(definition.name())
            cell = panel.tblParameters.cellWidget(row + 1, column)
            assert cell is not None, f"{name} has no widget for {definition.name()}"
            if definition.isDestination():
                cell.setValue(value)
            elif value is not None:
                panel.wrappers[row][column].setParameterValue(value, panel.processing_context)
    return _press_run(dialog)


def _press_run(dialog):
    dialog.show()
    dialog.runButton().click()
    wait(dialog.runButton().isEnabled)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    log += "\n".join(each.text() for each in dialog.messageBar().items())
    dialog.close()
    return log


def _contents(folder):
    return {
        str(path.relative_to(folder)): _read(path, folder)
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not path.name.endswith((".qml", ".aux.xml", ".qmd", "-wal", "-shm"))
    }


def _read(path, folder):
    if path.suffix == ".gpkg":
        source = gdal.OpenEx(str(path))
        layer = source.GetLayer(0)
        system = layer.GetSpatialRef()
        rows = [f"{each.items()} {each.geometry() and each.geometry().ExportToIsoWkt()}" for each in layer]
        return [system and system.ExportToWkt(), *rows]
    if path.suffix == ".tif":
        raster = gdal.Open(str(path))
        return [
            raster.GetProjection(),
            raster.GetGeoTransform(),
            hashlib.sha256(raster.ReadRaster()).hexdigest(),
        ]
    text = path.read_bytes().decode(errors="backslashreplace").replace(str(folder), "")
    return re.sub(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d)?", "", text).splitlines()
