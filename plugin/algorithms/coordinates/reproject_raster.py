from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _operation, _reproject

if TYPE_CHECKING:
    from ..run import Run


class ReprojectRaster(GeodesyAlgorithm):
    ID = "reprojectraster"

    def displayName(self) -> str:
        return tr("Reproject raster")

    def keywords(self) -> str:
        return tr("reproject, warp, raster, orthophoto, scanned map, USK-2000, SK-63")

    def shortHelpString(self) -> str:
        return tr(
            "Moves an orthophoto, a scanned map or a DEM by the same operation as “Reproject layer”, so that "
            "rasters and vectors stay together. Bands, data type, nodata and palettes are kept.\n"
            "Pixel values are not converted, so a DEM keeps its heights. If the raster has no nodata value, "
            "the empty corners get one that no pixel uses, or a mask."
        )

    def declare(self) -> list[Any]:
        methods = [tr("Nearest pixel"), tr("Bilinear"), tr("Cubic"), tr("Average")]
        return [
            declare.raster("INPUT", tr("Input raster")),
            declare.crs("TARGET_CRS", tr("Target system")),
            _operation.source_parameter(),
            *_operation.operation_parameters(),
            declare.choice("RESAMPLING", tr("Resampling"), methods),
            declare.number(
                "PIXEL_SIZE", tr("Pixel size, in the target's units"), minimum=1e-9, optional=True
            ),
            *declare.advanced(_reproject.strict_parameter()),
            declare.raster_output("OUTPUT", tr("Reprojected")),
            *_operation.operation_results(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...layers.crs import system_of
        from ...layers.warping import RESAMPLING

        layer = run.raster("INPUT")
        source_crs, target_crs = _operation.read_source_crs(run, layer.crs()), run.crs("TARGET_CRS")
        operation = _operation.read_operation(run, source_crs, target_crs)
        source, target = _operation.source_system(source_crs, layer.name(), operation), system_of(target_crs)
        route = _reproject.plan(run, _reproject.raster_sample(layer), source, target, operation.route)
        results = _operation.announce(run, route)
        _reproject.warp_raster(
            run,
            layer,
            run.output_file("OUTPUT"),
            route,
            run.progress,
            resampling=RESAMPLING[run.choice("RESAMPLING")],
            resolution=run.optional_number("PIXEL_SIZE"),
        )
        run.outputs.describe("OUTPUT", results["DESCRIPTION"], *run.warnings, route.pipeline)
        return results
