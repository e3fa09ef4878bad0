"""One run of an algorithm: its parameter values, its log and its outputs."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ..core.errors import InputError, OutputError
from ..core.progress import Progress
from ..core.text import tr
from ..formats.staging import Staging
from ..layers.features import is_null
from ..layers.fields import Columns, make_fields
from ..layers.writer import Writer
from .claims import Claim
from .inputs import Inputs
from .outputs import Outputs


class Run:
    """For an optional parameter, ask `given` (an input) or `wanted` (an output) first."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        staging: Staging,
        inputs: Inputs,
        claim: Claim,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback, self.inputs = feedback, inputs
        # Not self.warn: a cycle would leave the run's layers to be destroyed by whichever thread collects garbage.
        self.outputs = Outputs(algorithm, parameters, context, staging, feedback.pushWarning)
        self.warnings: list[str] = []

        def report(fraction: float) -> None:
            feedback.setProgress(100 * fraction)
            claim.check()

        self.progress = Progress(report, feedback.isCanceled)

    def info(self, *messages: str) -> None:
        for message in messages:
            self.feedback.pushInfo(message)

    def warn(self, *messages: str) -> None:
        for message in messages:
            if message not in self.warnings:
                self.warnings.append(message)
                self.feedback.pushWarning(message)

    def has(self, name: str) -> bool:
        """Whether the algorithm declares this parameter, for code that several share."""
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        if is_null(value):
            value = self.algorithm.parameterDefinition(name).defaultValue()
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return not is_null(value) and not (isinstance(value, (str, list)) and len(value) == 0)

    def wanted(self, name: str) -> bool:
        return self.outputs.wanted(name)

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise InputError(tr("“{label}” must be a finite number.").format(label=self.label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def choice_text(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).options()[self.choice(name)]

    def choices(self, name: str) -> list[int]:
        return self.algorithm.parameterAsEnums(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        """A string or a field's name; empty if not given."""
        return (
            self.algorithm.parameterAsString(self.parameters, name, self.context) if self.given(name) else ""
        )

    def path(self, name: str) -> Path | None:
        if not self.given(name):
            return None
        path = self.algorithm.parameterAsFile(self.parameters, name, self.context)
        self.outputs.protect(path)
        return Path(path)

    def required_path(self, name: str) -> Path:
        path = self.path(name)
        if path is None:
            raise InputError(tr("“{label}” is not given.").format(label=self.label(name)))
        return path

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Invalid only if not given."""
        crs = self.inputs.systems[name]
        if self.given(name) and not crs.isValid():
            raise InputError(tr("“{label}” is not a known coordinate system.").format(label=self.label(name)))
        text = self.parameters.get(name)
        if isinstance(text, str) and "+ellps=krass" in text and "+towgs84" not in text and crs.authid():
            message = tr(
                "The PROJ string names no datum, and QGIS took it for {name}. Check that: SK-42 and USK-2000 differ."
            )
            self.warn(message.format(name=f"{crs.description()} ({crs.authid()})"))
        return crs

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.inputs.sources[name]
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        if (layer := self.inputs.layers[name]) is not None:
            self.outputs.protect(layer.source())
        if source not in self.outputs.sources:
            self.outputs.sources.append(source)
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.inputs.layers[name]
        if layer is None or not layer.isValid():
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        self.outputs.protect(layer.source())
        return layer

    def output_file(self, name: str) -> Path:
        """Where to write a file or raster output. Files written beside it are delivered with it."""
        path = self.outputs.file(name)
        if path is None:
            raise self._no_destination(name)
        return path

    def output_layer(
        self,
        name: str,
        columns: Columns,
        geometry_type: Any = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
        inherited: QgsFields | None = None,
    ) -> Writer:
        if not self.wanted(name):
            raise self._no_destination(name)
        fields, renamed = make_fields(columns, inherited)
        for old, new in renamed.items():
            self.warn(tr("The input's field “{old}” is kept as “{new}”.").format(old=old, new=new))
        return self.outputs.layer(name, fields, geometry_type, crs or QgsCoordinateReferenceSystem())

    def output_like(self, name: str, source: QgsProcessingFeatureSource, columns: Columns) -> Writer:
        """An output with the source's geometry and fields, and these columns after them."""
        return self.output_layer(name, columns, source.wkbType(), source.sourceCrs(), source.fields())

    def warn_of_lost_geometry(self, name: str) -> None:
        """For an output whose geometry is the result. Where columns are, a table is a fine choice."""
        if self.outputs.requested(name).lower().endswith((".csv", ".xlsx", ".ods")):
            self.warn(
                tr(
                    "A table holds no geometry, so the resulting coordinates are not in this file. Save a layer, "
                    "and then use “Export points” or “Add coordinate columns”."
                )
            )

    def _no_destination(self, name: str) -> OutputError:
        return OutputError(tr("“{label}” has no destination.").format(label=self.label(name)))
