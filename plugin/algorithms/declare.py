"""Short forms for declaring parameters and outputs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector  # with or without geometry

_GRID_SUFFIXES = "*.tif *.tiff *.gtx *.isg *.gri *.grd *.asc *.xyz *.txt *.csv *.dat"


class GridFile(QgsProcessingParameterRasterLayer):
    """A raster of the project, or any file, since QGIS cannot open every grid as a layer."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return (isinstance(value, str) and bool(value)) or super().checkValueIsAcceptable(value, context)

    def fileFilter(self) -> str:
        return f"{tr('Grids')} ({_GRID_SUFFIXES});;{tr('All files')} (*.*)"


def advanced(*parameters: QgsProcessingParameterDefinition) -> list[QgsProcessingParameterDefinition]:
    """Fold these away under "Advanced parameters"."""
    for each in parameters:
        each.setFlags(each.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def source(name: str, label: str, *kinds: Any, optional: bool = False) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional)


def raster(name: str, label: str, *, optional: bool = False) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterRasterLayer(name, label, optional=optional)


def field(
    name: str, label: str, layer: str = "INPUT", *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    """A field of any type, since numbers often arrive as text."""
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=optional)


def crs(
    name: str, label: str, default: str | None = None, *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterCrs(name, label, default, optional=optional)


def extent(name: str, label: str, *, optional: bool = False) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterExtent(name, label, optional=optional)


def file(
    name: str, label: str, file_filter: str, *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    every_filter = f"{file_filter};;{tr('All files')} (*.*)"
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=every_filter)


def choice(name: str, label: str, options: Sequence[str]) -> QgsProcessingParameterDefinition:
    """The first option is the default. Models store positions, so only ever append."""
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=0)


def choices(
    name: str, label: str, options: Sequence[str], default: Sequence[int] = ()
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterEnum(
        name,
        label,
        list(options),
        allowMultiple=True,
        defaultValue=list(default) or None,
        optional=not default,
    )


def flag(name: str, label: str, default: bool = False) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterBoolean(name, label, default)


def text(
    name: str, label: str, default: str | None = None, *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterString(name, label, default, optional=optional)


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    minimum: float | None = None,
    maximum: float | None = None,
    optional: bool = False,
    integer: bool = False,
) -> QgsProcessingParameterDefinition:
    types = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, types.Integer if integer else types.Double, default, optional
    )
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return parameter


def layer_output(
    name: str, label: str, kind: Any = ANY_GEOMETRY, *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFeatureSink(
        name, label, kind, optional=optional, createByDefault=not optional
    )


def raster_output(name: str, label: str, *, optional: bool = False) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=not optional
    )


def file_output(
    name: str, label: str, file_filter: str, *, optional: bool = False
) -> QgsProcessingParameterDefinition:
    return QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=optional, createByDefault=not optional
    )


def report_output() -> QgsProcessingParameterDefinition:
    """Optional for scripts, but ticked in the toolbox."""
    return QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)


def number_result(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, label)


def text_result(name: str, label: str) -> Any:
    return QgsProcessingOutputString(name, label)


def flag_result(name: str, label: str) -> Any:
    return QgsProcessingOutputBoolean(name, label)
