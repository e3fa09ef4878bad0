"""A run's outputs. None reaches its destination until the whole run has succeeded."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSource,
    QgsFields,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.errors import OutputError
from ..core.text import tr
from ..formats.staging import Staging, incomplete
from ..layers.dress import Dress, Dresser, Style
from ..layers.features import batches
from ..layers.storable import geopackage_clashes, shapefile_fields, storable_fields
from ..layers.writer import Writer
from ..layers.written import finish_and_open, losses

_PROVIDER_PREFIX = re.compile(r"\w{3,}:")


@dataclass
class _Output:
    destination: str
    staged: Path | None = None
    writer: Writer | None = None
    deliver: Callable[[], str] | None = None
    shape: tuple[Any, QgsCoordinateReferenceSystem] | None = None  # a vector file's geometry type and system
    dress: Dress = field(default_factory=Dress)


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        staging: Staging,
        warn: Callable[[str], None],
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._staging, self._warn = staging, warn
        self._outputs: dict[str, _Output] = {}
        self._inputs: set[str] = set()
        self.sources: list[QgsFeatureSource] = []  # whose fields the outputs may carry

    def protect(self, source: str) -> None:
        """Never write over this input file."""
        self._inputs.add(os.path.normcase(os.path.realpath(source.split("|")[0])))

    def wanted(self, name: str) -> bool:
        return bool(self.requested(name))

    def file(self, name: str) -> Path | None:
        if not self.wanted(name):
            return None
        is_raster = isinstance(
            self._algorithm.parameterDefinition(name), QgsProcessingParameterRasterDestination
        )
        resolve = (
            self._algorithm.parameterAsOutputLayer if is_raster else self._algorithm.parameterAsFileOutput
        )
        return self.extra_file(name, resolve(self._parameters, name, self._context))

    def extra_file(self, name: str, destination: str) -> Path:
        """Stage a file under a name of the caller's choice."""
        staged = self._staging.path_for(destination)
        self._outputs[name] = _Output(destination, staged)
        return staged

    def layer(
        self, name: str, fields: QgsFields, geometry_type: Any, crs: QgsCoordinateReferenceSystem
    ) -> Writer:
        requested, definition = self.requested(name), self._parameters.get(name)
        appends = isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping()
        if (
            not appends
            and requested != QgsProcessing.TEMPORARY_OUTPUT
            and not _PROVIDER_PREFIX.match(requested)
        ):
            destination = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
            return self.extra_layer(name, self._with_suffix(destination), fields, geometry_type, crs)

        fields, nested = self._storable(fields, requested)

        def open_sink(nested: Sequence[int] = ()) -> tuple[Writer, str]:
            sink, identifier = self._algorithm.parameterAsSink(
                self._parameters, name, self._context, fields, geometry_type, crs
            )
            if sink is None:
                raise OutputError(self._algorithm.invalidSinkError(self._parameters, name))
            return Writer(sink, fields, nested=nested), identifier

        if requested == QgsProcessing.TEMPORARY_OUTPUT or requested.startswith("memory:"):
            writer, identifier = open_sink(nested)
            if not crs.isValid():
                # QGIS 3.22 labels a memory layer that has no system as WGS-84.
                self._context.temporaryLayerStore().mapLayer(identifier).setCrs(crs)
            self._outputs[name] = _Output(identifier, writer=writer)
            return writer

        # A table in a database cannot be swapped in, so it is not touched until all features are ready.
        sink, buffer = QgsProcessingUtils.createFeatureSink(
            "memory:", self._context, fields, geometry_type, crs
        )

        def deliver() -> str:
            writer, identifier = open_sink()
            for batch in batches(self._context.takeResultLayer(buffer)):
                writer.add(batch)
            writer.finish()
            # QGIS does not report a failure to write a table's last batch.
            table = QgsVectorLayer(identifier) if requested.startswith("ogr:") else None
            if table is not None and table.featureCount() < writer.count:
                raise OutputError(
                    tr("The table {name} did not take all the features.").format(name=identifier)
                )
            return identifier

        writer = Writer(sink, fields, nested=nested)
        self._outputs[name] = _Output(requested, writer=writer, deliver=deliver)
        return writer

    def extra_layer(
        self,
        name: str,
        destination: str,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
    ) -> Writer:
        """Stage a vector file under a name of the caller's choice."""
        staged = self.extra_file(name, destination)
        definition = self._parameters.get(name)
        options = (
            definition.createOptions if isinstance(definition, QgsProcessingOutputLayerDefinition) else {}
        )
        options = {"fileEncoding": "UTF-8", **options}
        fields, nested = self._storable(fields, destination)
        try:
            sink, _ = QgsProcessingUtils.createFeatureSink(
                str(staged), self._context, fields, geometry_type, crs, options
            )
        except QgsProcessingException as error:
            advice = tr("If this format cannot hold the layer's fields, save it as a GeoPackage.")
            raise OutputError(f"{str(error).replace(str(staged), destination)}\n{advice}") from None
        writer = Writer(sink, fields, guard_text=staged.suffix.lower() == ".csv", nested=nested)
        self._outputs[name].writer, self._outputs[name].shape = writer, (geometry_type, crs)
        return writer

    def _with_suffix(self, destination: str) -> str:
        """QGIS would add the suffix to the file but not to the name under which it is returned and opened."""
        if Path(destination).suffix or Path(destination).is_dir():
            return destination
        pending = self._context.layersToLoadOnCompletion()
        if destination in pending:
            pending[f"{destination}.gpkg"] = pending.pop(destination)
            self._context.setLayersToLoadOnCompletion(pending)
        return f"{destination}.gpkg"

    def _storable(self, fields: QgsFields, destination: str) -> tuple[QgsFields, list[int]]:
        reserved: set[str] = set()
        if re.search(r"\.gpkg('|$)", destination, re.I):
            reserved = reserved.union(*map(geopackage_clashes, self.sources))
        fields, renamed, nested = storable_fields(fields, reserved)
        if destination.lower().endswith(".shp"):
            fields, renamed = shapefile_fields(fields)
        for old, new in renamed.items():
            self._warn(tr("The input's field “{old}” is kept as “{new}”.").format(old=old, new=new))
        return fields, nested

    def style(self, name: str, style: Style) -> None:
        """Style an output: when QGIS loads it, and in a .qml beside its file."""
        if name in self._outputs:
            self._outputs[name].dress.style = style

    def describe(self, name: str, *notes: str) -> None:
        """Put words in the output layer's metadata, so that they outlive the log."""
        if name in self._outputs:
            self._outputs[name].dress.notes += notes

    def load(self, name: str, title: str) -> None:
        """Have QGIS open an extra output when the run ends."""
        details = QgsProcessingContext.LayerDetails(title, self._context.project(), name)
        details.forceName = True
        self._context.addLayerToLoadOnCompletion(self._outputs[name].destination, details)

    def skip_loading(self, *names: str) -> None:
        """Keep outputs out of the project, though the user asked to open them."""
        destinations = {self._outputs[name].destination for name in names}
        pending = self._context.layersToLoadOnCompletion()
        if destinations & set(pending):
            kept = {key: details for key, details in pending.items() if key not in destinations}
            self._context.setLayersToLoadOnCompletion(kept)

    def drop(self, name: str) -> None:
        """Forget an extra file that turned out to be of no use."""
        output = self._outputs.pop(name)
        if output.writer:
            output.writer.close()
        if output.staged:
            output.staged.unlink(missing_ok=True)

    def commit(self) -> dict[str, str]:
        """Move all outputs into place, and return each one's destination."""
        for output in self._outputs.values():
            if output.staged:
                self._complete_file(output, output.staged)
            elif output.writer:
                output.writer.finish()
        for output in self._outputs.values():
            if output.deliver:
                output.destination = output.deliver()
        self._staging.commit()
        for output in self._outputs.values():
            if (output.dress.style or output.dress.notes) and self._context.willLoadLayerOnCompletion(
                output.destination
            ):
                details = self._context.layerToLoadOnCompletionDetails(output.destination)
                details.setPostProcessor(Dresser(output.dress))
        return {name: output.destination for name, output in self._outputs.items()}

    def discard(self) -> None:
        for output in self._outputs.values():
            if output.writer:
                output.writer.close()
        self.skip_loading(*self._outputs)

    def _complete_file(self, output: _Output, staged: Path) -> None:
        if os.path.normcase(os.path.realpath(output.destination)) in self._inputs:
            raise OutputError(
                tr("The output {path} is also an input. Choose another file.").format(path=output.destination)
            )
        if output.writer:
            layer = finish_and_open(output.writer, staged)
            complete = layer is not None
        else:
            complete = staged.is_file()
            layer = QgsRasterLayer(str(staged), staged.stem) if complete and output.dress.style else None
        if not complete:
            raise incomplete(output.destination)
        if layer is not None and layer.isValid():
            for message in losses(layer, *output.shape, output.destination) if output.shape else ():
                self._warn(message)
            if output.writer:
                for message in output.writer.times.losses(staged, self._inputs, output.destination):
                    self._warn(message)
            output.dress.put_on(layer)
            if output.dress.style:
                layer.saveNamedStyle(str(staged.with_suffix(".qml")))
            if output.dress.notes and output.writer:
                layer.saveDefaultMetadata()

    def requested(self, name: str) -> str:
        """The destination as the user gave it; empty if the output is skipped."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return str(value) if value else ""
