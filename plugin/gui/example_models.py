"""The example models, built in the user's language. `resources/examples` holds them as files, in English."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from ..algorithms import declare
from ..core.text import tr

Source = QgsProcessingModelChildParameterSource

_COLUMN, _ROW = 290, 75
_SIZE = QSizeF(250, 44)


class _Builder:
    """Inputs stand in the left column, the steps in the middle one, and their outputs on the right."""

    def __init__(self, name: str, description: str, *inputs: QgsProcessingParameterDefinition) -> None:
        self._model = QgsProcessingModelAlgorithm(name, tr("Ukrainian Geodesy"))
        self._model.setHelpContent({"ALG_DESC": description})
        self._names = [each.name() for each in inputs]
        self._row = 0
        for row, definition in enumerate(inputs):
            self._model.addModelParameter(
                definition, _placed(QgsProcessingModelParameter(definition.name()), 0, row)
            )
        self._model.setParameterOrder(self._names)

    def step(self, identifier: str, outputs: dict[str, str], **parameters: Any) -> None:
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

    def finish(self) -> QgsProcessingModelAlgorithm:
        self._model.updateDestinationParameters()
        return self._model


def _placed(component: Any, column: float, row: float) -> Any:
    component.setSize(_SIZE)
    component.setPosition(QPointF(150 + column * _COLUMN, 50 + row * _ROW))
    return component


def examples() -> dict[str, tuple[str, Callable[[str], QgsProcessingModelAlgorithm]]]:
    """By file name, each model's title and the function that builds it under that title."""
    return {
        "field_to_parcels": (tr("Common points → field → reprojected parcels"), _field_to_parcels),
        "gnss_to_msk": (tr("GNSS points → MSK with normal heights"), _gnss_to_msk),
        "gravity_to_gtx": (tr("Gravity → quasigeoid → fit to benchmarks → GTX"), _gravity_to_gtx),
    }


def _field_to_parcels(title: str) -> QgsProcessingModelAlgorithm:
    model = _Builder(
        title,
        tr(
            "Builds a transformation field from common points, and moves parcels by it with a check of their areas."
        ),
        declare.source("old_points", tr("Common points in the old system"), declare.POINTS),
        declare.field("old_names", tr("Their names (old)"), "old_points"),
        declare.source("new_points", tr("Common points in the new system"), declare.POINTS),
        declare.field("new_names", tr("Their names (new)"), "new_points"),
        declare.source("parcels", tr("Parcels"), declare.POLYGONS),
        declare.crs("system", tr("Target system")),
    )
    model.step(
        "buildfield",
        {"OUTPUT": tr("Transformation file"), "REPORT": tr("Report")},
        SOURCE="old_points",
        SOURCE_KEY="old_names",
        TARGET="new_points",
        TARGET_KEY="new_names",
    )
    model.step(
        "reproject",
        {"OUTPUT": tr("Reprojected parcels"), "REJECTED": tr("Rejected parcels")},
        INPUT="parcels",
        TARGET_CRS="system",
        TRANSFORMATION=("buildfield", "OUTPUT"),
        CHECK_AREAS=True,
    )
    return model.finish()


def _gnss_to_msk(title: str) -> QgsProcessingModelAlgorithm:
    model = _Builder(
        title,
        tr(
            "Reads a file of GNSS points with ellipsoidal heights, and gives them in an MSK with normal heights as Z."
        ),
        declare.file("file", tr("GNSS points"), "*.csv *.txt *.xlsx"),
        declare.crs("frame", tr("Source system"), "EPSG:4258"),
        declare.number("epoch", tr("Epoch of ITRF or WGS-84 coordinates (such as 2026.5)"), optional=True),
        declare.crs("system", tr("Target system")),
        declare.file(
            "quasigeoid", tr("Quasigeoid grid (the built-in EGM2008 if empty)"), "*.tif *.gtx", optional=True
        ),
    )
    model.step("importpoints", {}, FILE="file", CRS="frame")
    model.step(
        "reproject",
        {"OUTPUT": tr("Points with normal heights")},
        INPUT=("importpoints", "OUTPUT"),
        TARGET_CRS="system",
        EPOCH="epoch",
        HEIGHTS=2,
        GRID="quasigeoid",
    )
    return model.finish()


def _gravity_to_gtx(title: str) -> QgsProcessingModelAlgorithm:
    area = {"EXTENT": "extent", "RESOLUTION": "resolution"}
    model = _Builder(
        title,
        tr(
            "Computes a gravimetric quasigeoid, fits it to GNSS-levelling benchmarks, and exports it for a receiver."
        ),
        declare.source("stations", tr("Gravity stations"), declare.POINTS),
        declare.field("anomaly", tr("Free-air anomaly (mGal)"), "stations"),
        declare.field("height", tr("Stations' normal height"), "stations"),
        declare.raster("dem", tr("DEM"), optional=True),
        declare.extent("extent", tr("Extent")),
        declare.number("resolution", tr("Pixel size (minutes of arc)"), 1),
        declare.source("benchmarks", tr("Benchmarks with ellipsoidal Z"), declare.POINTS),
        declare.field("normal", tr("Benchmarks' normal height"), "benchmarks"),
    )
    model.step(
        "gravimetricquasigeoid",
        {"REPORT": tr("Gravity report")},
        INPUT="stations",
        VALUE_FIELD="anomaly",
        HEIGHT_FIELD="height",
        DEM="dem",
        **area,
    )
    model.step(
        "fitquasigeoid",
        {"OUTPUT": tr("Fitted quasigeoid"), "REPORT": tr("Fit report")},
        INPUT="benchmarks",
        NORMAL_FIELD="normal",
        GRID=("gravimetricquasigeoid", "OUTPUT"),
        **area,
    )
    model.step("exportquasigeoid", {"OUTPUT": "GTX"}, GRID=("fitquasigeoid", "OUTPUT"))
    return model.finish()
