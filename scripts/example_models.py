"""Write the example models. Run it on the oldest supported QGIS, so that every version opens them."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from scripts import ROOT
from scripts.headless import start_qgis
from uageodesy.plugin.algorithms import declare

Source = QgsProcessingModelChildParameterSource

_COLUMN, _ROW = 290, 75
_SIZE = QSizeF(250, 44)


class Model:
    """Inputs stand in the left column, the steps in the middle one, and their outputs on the right."""

    def __init__(
        self, file: str, name: str, description: str, *inputs: QgsProcessingParameterDefinition
    ) -> None:
        self._file, self._model = file, QgsProcessingModelAlgorithm(name, "Ukrainian Geodesy")
        self._model.setHelpContent({"ALG_DESC": description})
        self._names = [each.name() for each in inputs]
        self._row = 0
        for row, definition in enumerate(inputs):
            self._model.addModelParameter(
                definition, _placed(QgsProcessingModelParameter(definition.name()), 0, row)
            )
        self._model.setParameterOrder(self._names)

    def step(self, identifier: str, outputs: dict[str, str], **parameters: Any) -> Model:
        """A value is the name of an input, a (step, output) pair, or a constant."""
        child = _placed(QgsProcessingModelChildAlgorithm(f"uageodesy:{identifier}"), 1.4, self._row + 0.5)
        child.setChildId(identifier)
        child.setDescription(child.algorithm().displayName())
        # The designer wants a value even for a parameter that has a default.
        defaults = {each.name(): each.defaultValue() for each in child.algorithm().parameterDefinitions()}
        defaults = {name: value for name, value in defaults.items() if value is not None}
        for name, value in {**defaults, **parameters}.items():
            if isinstance(value, tuple):
                source = Source.fromChildOutput(*value)
            else:
                source = (
                    Source.fromModelParameter(value)
                    if value in self._names
                    else Source.fromStaticValue(value)
                )
            child.addParameterSources(name, [source])
        published = {}
        for row, (name, label) in enumerate(outputs.items()):
            published[label] = output = _placed(
                QgsProcessingModelOutput(label, label), 2.6, self._row + 1 + row
            )
            output.setChildId(identifier)
            output.setChildOutputName(name)
        child.setModelOutputs(published)
        self._model.addChildAlgorithm(child)
        self._row += max(len(outputs), 2)
        return self

    def write(self) -> None:
        self._model.updateDestinationParameters()
        path = ROOT / "resources" / "examples" / f"{self._file}.model3"
        path.parent.mkdir(exist_ok=True)
        if not self._model.toFile(str(path)):
            raise SystemExit(f"cannot write {path}")


def _placed(component: Any, column: float, row: float) -> Any:
    component.setSize(_SIZE)
    component.setPosition(QPointF(150 + column * _COLUMN, 50 + row * _ROW))
    return component


def main() -> None:
    Model(
        "field_to_parcels",
        "Common points → field → reprojected parcels",
        "Builds a transformation field from common points, and moves parcels by it with a check of their areas.",
        declare.source("old_points", "Common points in the old system", declare.POINTS),
        declare.field("old_names", "Their names (old)", "old_points"),
        declare.source("new_points", "Common points in the new system", declare.POINTS),
        declare.field("new_names", "Their names (new)", "new_points"),
        declare.source("parcels", "Parcels", declare.POLYGONS),
        declare.crs("system", "Target system"),
    ).step(
        "buildfield",
        {"OUTPUT": "Field", "REPORT": "Report"},
        SOURCE="old_points",
        SOURCE_KEY="old_names",
        TARGET="new_points",
        TARGET_KEY="new_names",
    ).step(
        "reproject",
        {"OUTPUT": "Reprojected parcels", "REJECTED": "Rejected parcels"},
        INPUT="parcels",
        TARGET_CRS="system",
        TRANSFORMATION=("buildfield", "OUTPUT"),
        CHECK_AREAS=True,
    ).write()

    Model(
        "gnss_to_msk",
        "GNSS points → MSK with normal heights",
        "Reads a file of GNSS points with ellipsoidal heights, and gives them in an MSK with normal heights as Z.",
        declare.file("file", "GNSS points", "Points (*.csv *.txt *.xlsx)"),
        declare.crs("frame", "Their system", "EPSG:4258"),
        declare.number("epoch", "Their epoch, for ITRF or WGS-84", optional=True),
        declare.crs("system", "MSK"),
        declare.file("quasigeoid", "Quasigeoid grid (EGM2008 if empty)", "GeoTIFF (*.tif)", optional=True),
    ).step("importpoints", {}, FILE="file", CRS="frame").step(
        "reproject",
        {"OUTPUT": "Points with normal heights"},
        INPUT=("importpoints", "OUTPUT"),
        TARGET_CRS="system",
        EPOCH="epoch",
        HEIGHTS=2,
        GRID="quasigeoid",
    ).write()

    Model(
        "gravity_to_gtx",
        "Gravity → quasigeoid → fit to benchmarks → GTX",
        "Computes a gravimetric quasigeoid, fits it to GNSS-levelling benchmarks, and exports it for a receiver.",
        declare.source("stations", "Gravity stations", declare.POINTS),
        declare.field("anomaly", "Free-air anomaly (mGal)", "stations"),
        declare.field("height", "Stations' normal height", "stations"),
        declare.raster("dem", "DEM", optional=True),
        declare.extent("extent", "Extent"),
        declare.number("resolution", "Pixel size (minutes of arc)", 1),
        declare.source("benchmarks", "Benchmarks with ellipsoidal Z", declare.POINTS),
        declare.field("normal", "Benchmarks' normal height", "benchmarks"),
    ).step(
        "gravimetricquasigeoid",
        {"REPORT": "Gravity report"},
        INPUT="stations",
        VALUE_FIELD="anomaly",
        HEIGHT_FIELD="height",
        DEM="dem",
        EXTENT="extent",
        RESOLUTION="resolution",
    ).step(
        "fitquasigeoid",
        {"OUTPUT": "Fitted quasigeoid", "REPORT": "Fit report"},
        INPUT="benchmarks",
        NORMAL_FIELD="normal",
        GRID=("gravimetricquasigeoid", "OUTPUT"),
        EXTENT="extent",
        RESOLUTION="resolution",
    ).step("exportquasigeoid", {"OUTPUT": "GTX"}, GRID=("fitquasigeoid", "OUTPUT")).write()


if __name__ == "__main__":
    start_qgis()
    main()
    # QGIS can crash while Python takes it apart.
    os._exit(0)
