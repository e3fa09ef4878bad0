from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.errors import GeodesyError, InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _operation, _reproject

if TYPE_CHECKING:
    from ...core.progress import Progress
    from ...core.systems.route import Route
    from ..run import Run


class ReprojectLayers(GeodesyAlgorithm):
    ID = "reprojectlayers"

    def displayName(self) -> str:
        return tr("Reproject several layers")

    def keywords(self) -> str:
        return tr("reproject, batch, project, styles, vector, raster")

    def shortHelpString(self) -> str:
        return tr(
            "Moves several vector and raster layers into one system, each with its style. Each becomes a "
            "GeoPackage or a GeoTIFF in the output folder, with the style beside it. Heights are kept.\n"
            "A transformation file serves the layers whose systems it links, and the others take the "
            "recommended operation; the log says which. Features that cannot be transformed go to a file "
            "of their own. If one layer is refused, nothing is written."
        )

    def declare(self) -> list[Any]:
        return [
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Layers"), QgsProcessing.SourceType.TypeMapLayer
            ),
            declare.crs("TARGET_CRS", tr("Target system")),
            *_operation.operation_parameters(typed=False),
            declare.flag("CHECK_AREAS", tr("Add each polygon's area before and after")),
            declare.flag("LOAD", tr("Open the results in the project"), True),
            *declare.advanced(_reproject.strict_parameter()),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Output folder")),
            QgsProcessingOutputMultipleLayers("OUTPUT_LAYERS", tr("Reprojected layers")),
        ]

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        # Styles belong to the main thread, which is where QGIS calls this.
        self._layers = []
        for layer in self.inputs.layer_lists["LAYERS"]:
            style = QgsMapLayerStyle()
            style.readFromLayer(layer)
            self._layers.append((layer, style))
        return True

    def execute(self, run: Run) -> dict[str, Any]:
        folder = Path(self.parameterAsFileOutput(run.parameters, "OUTPUT", run.context))
        for layer, _ in self._layers:
            run.outputs.protect(layer.source())
        paths: list[str] = []
        is_linked = False
        for index, (layer, style) in enumerate(self._layers):
            run.info("", layer.name())
            path = _free_path(folder, layer, paths)
            progress = run.progress.part(index / len(self._layers), (index + 1) / len(self._layers))
            try:
                is_linked |= _reproject_one(run, layer, path, progress).link is not None
            except GeodesyError as error:
                raise type(error)(f"{layer.name()}: {error}") from None
            run.outputs.style(path, style.writeToLayer)
            if run.flag("LOAD"):
                run.outputs.load(path, layer.name())
            paths.append(path)
        if run.given("TRANSFORMATION") and not is_linked:
            raise InputError(
                tr("The transformation is not on the way from any of these layers to the target.")
            )
        return {"OUTPUT": str(folder), "OUTPUT_LAYERS": paths}


def _reproject_one(run: Run, layer: QgsMapLayer, path: str, progress: Progress) -> Route:
    from ...core.systems.transfer import Transfer
    from ...layers.crs import system_of
    from ...layers.fields import make_fields
    from ...layers.reprojection import Reprojection, area_columns
    from ...layers.sampling import sample_features

    if not isinstance(layer, (QgsVectorLayer, QgsRasterLayer)) or not layer.isSpatial():
        raise InputError(tr("Only vector layers with geometry and rasters can be reprojected."))
    target_crs, is_raster = run.crs("TARGET_CRS"), isinstance(layer, QgsRasterLayer)
    run.warnings.clear()
    operation = _operation.read_operation(run, layer.crs(), target_crs)
    source, target = _operation.source_system(layer.crs(), layer.name(), operation), system_of(target_crs)
    sample = _reproject.raster_sample(layer) if is_raster else sample_features(layer, source, target)
    route = _reproject.plan(run, sample, source, target, operation.route_where_it_fits)
    description = _operation.announce(run, route)["DESCRIPTION"]
    if is_raster:
        _reproject.warp_raster(run, layer, run.outputs.extra_file(path, path), route, progress)
    else:
        run.outputs.sources = [layer]
        columns = area_columns(layer.wkbType()) if run.flag("CHECK_AREAS") else {}
        output = run.outputs.extra_layer(
            path, path, make_fields(columns, layer.fields())[0], layer.wkbType(), target_crs
        )
        rejected_path, fields = (
            path[: -len(".gpkg")] + ".rejected.gpkg",
            make_fields({"reason": str}, layer.fields())[0],
        )
        rejected = run.outputs.extra_layer(rejected_path, rejected_path, fields, layer.wkbType(), layer.crs())
        reprojection = Reprojection(
            Transfer(route, strict=run.flag("STRICT")), output, rejected, check_areas=bool(columns)
        )
        reprojection.run(layer, progress)
        _reproject.conclude(run, reprojection)
        if not rejected.count:
            run.outputs.drop(rejected_path)
        elif run.flag("LOAD"):
            run.outputs.load(rejected_path, tr("{layer}: rejected features").format(layer=layer.name()))
    run.outputs.describe(path, description, *run.warnings, route.pipeline)
    return route


def _free_path(folder: Path, layer: QgsMapLayer, taken: list[str]) -> str:
    """Stems differ even between a raster and a vector, since each gets a .qml."""
    stem = re.sub(r"[^\w\- ]+", "_", layer.name()).strip()[:80] or "layer"
    stems = {Path(each).stem.lower() for each in taken}
    candidates = [stem, *(f"{stem} {number}" for number in range(2, len(taken) + 2))]
    suffix = ".tif" if isinstance(layer, QgsRasterLayer) else ".gpkg"
    return str(folder / (next(each for each in candidates if each.lower() not in stems) + suffix))
