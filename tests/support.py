"""Building layers and running algorithms in tests."""

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from uageodesy.plugin.layers.features import is_null
from uageodesy.plugin.layers.fields import make_fields

SAMPLES = Path(__file__).parent / "samples"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)


@dataclass
class Result:
    values: dict
    context: QgsProcessingContext
    log: str
    warnings: str

    def __getitem__(self, name):
        return self.values[name]

    def layer(self, name="OUTPUT"):
        """Valid while this result lives."""
        return QgsProcessingUtils.mapLayerFromString(self.values[name], self.context)

    def features(self, name="OUTPUT"):
        return list(self.layer(name).getFeatures())

    def column(self, field, name="OUTPUT"):
        return [None if is_null(each[field]) else each[field] for each in self.features(name)]

    def numbers(self, field, name="OUTPUT"):
        return np.array(self.column(field, name), dtype=float)

    def vertices(self, name="OUTPUT"):
        """East, north and Z of every vertex, as rows."""
        features = self.features(name)
        return np.array([(v.x(), v.y(), v.z()) for each in features for v in each.geometry().vertices()])


def create(identifier):
    full = identifier if ":" in identifier else f"uageodesy:{identifier}"
    return QgsApplication.processingRegistry().createAlgorithmById(full)


def with_outputs(algorithm, parameters):
    """Paths as text, and a temporary destination for each required output that has none."""
    required = [
        each for each in algorithm.destinationParameterDefinitions() if not each.checkValueIsAcceptable(None)
    ]
    given = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    return {**{each.name(): "TEMPORARY_OUTPUT" for each in required}, **given}


def output_suffix(definition):
    """For a file of the kind that a destination parameter takes."""
    usual = {"sink": ".gpkg", "folderDestination": ""}
    return usual.get(definition.type(), f".{definition.defaultFileExtension()}")


def run(identifier, log=None, **parameters):
    """Run an algorithm as `processing.run` does. A refusal raises QgsProcessingException."""
    algorithm, context, log = create(identifier), QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    parameters = with_outputs(algorithm, parameters)
    acceptable, message = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise QgsProcessingException(message)
    values, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        if "Traceback" in log.lines[-1]:
            raise AssertionError(f"a crash, not a refusal:\n{log.lines[-1]}")
        raise QgsProcessingException(log.lines[-1])
    return Result(values, context, "\n".join(log.lines), "\n".join(log.warnings))


def make_layer(geometries, crs="EPSG:4326", kind=None, **columns):
    """A memory layer from WKT strings (None for no geometry) and lists of attributes."""
    shapes = [QgsGeometry.fromWkt(each) if each else QgsGeometry() for each in geometries]
    kind = kind or next(
        (QgsWkbTypes.displayString(each.wkbType()) for each in shapes if not each.isNull()), "None"
    )
    layer = QgsVectorLayer(kind, "test", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    cells = {
        name: [v.item() if hasattr(v, "item") else v for v in values] for name, values in columns.items()
    }
    types = {name: next((type(v) for v in values if v is not None), float) for name, values in cells.items()}
    layer.dataProvider().addAttributes(make_fields(types)[0].toList())
    layer.updateFields()
    features = [QgsFeature(layer.fields()) for _ in shapes]
    for index, (feature, shape) in enumerate(zip(features, shapes)):
        feature.setGeometry(shape)
        feature.setAttributes([values[index] for values in cells.values()])
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def point_layer(coordinates, crs="EPSG:4326", **columns):
    """A memory layer from rows of (east, north) or (east, north, Z)."""
    texts = [
        f"Point{'Z' if len(row) == 3 else ''} ({' '.join(repr(float(each)) for each in row)})"
        for row in coordinates
    ]
    return make_layer(texts, crs, **columns)


def fit_plane(path, source, source_crs, target, target_crs):
    """The transformation file of a plane similarity between two arrays of points."""
    names = [str(each) for each in range(len(source))]
    first, second = point_layer(source, source_crs, name=names), point_layer(target, target_crs, name=names)
    keys = {"SOURCE_KEY": "name", "TARGET_KEY": "name"}
    return run("fithelmert", SOURCE=first, TARGET=second, MODEL=3, OUTPUT=path, **keys)["OUTPUT"]


def read_table(path):
    """A CSV file as a dictionary of columns: arrays where they are numeric."""
    with open(path, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {name: _array([row[name] for row in rows]) for name in rows[0]}


def _array(texts):
    try:
        return np.array(texts, dtype=float)
    except ValueError:
        return texts
