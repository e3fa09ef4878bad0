from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _operation

if TYPE_CHECKING:
    from ..run import Run


class Pipeline(GeodesyAlgorithm):
    ID = "pipeline"

    def displayName(self) -> str:
        return tr("Pipeline for ogr2ogr, gdalwarp and PostGIS")

    def keywords(self) -> str:
        return tr("PROJ, pipeline, ogr2ogr, gdalwarp, PostGIS, cct")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the operation of “Reproject layer” as commands for other programs, so that they reach the "
            "same coordinates.\n"
            "The pipeline for cct and PostGIS (3.4 or later) takes east first. GDAL follows each system's "
            "official axis order, so its commands hold a different pipeline: do not mix them up. "
            "The commands are quoted for this computer's shell."
        )

    def declare(self) -> list[Any]:
        return [
            declare.crs("SOURCE_CRS", tr("Source system")),
            declare.crs("TARGET_CRS", tr("Target system")),
            declare.flag("ELLIPSOIDAL", tr("Move ellipsoidal heights to the target's ellipsoid")),
            *_operation.operation_parameters(),
            declare.file_output("OUTPUT", tr("Commands"), tr("Text") + " (*.txt)", optional=True),
            *_operation.operation_results(),
            declare.text_result("GDAL_OPERATION", tr("Pipeline for GDAL's -ct option")),
            declare.text_result("OGR2OGR", "ogr2ogr"),
            declare.text_result("GDALWARP", "gdalwarp"),
            declare.text_result("POSTGIS", "PostGIS"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.proj.steps import files_in
        from ...core.systems.doubts import doubts_about_definition
        from ...formats.commands import commands
        from ...formats.proj_paths import warnings_for_keeping
        from ...layers.crs import system_of

        ends = run.crs("SOURCE_CRS"), run.crs("TARGET_CRS")
        source, target = map(system_of, ends)
        run.warn(*(doubt.message for each in (source, target) for doubt in doubts_about_definition(each)))
        route = _operation.read_operation(run, *ends).route(source, target, heights=run.flag("ELLIPSOIDAL"))
        results, texts = _operation.announce(run, route), commands(route)
        run.info(*texts.values())
        if files_in(route.pipeline):
            run.warn(*warnings_for_keeping(run.path("TRANSFORMATION")))
        if run.wanted("OUTPUT"):
            parts = [results["DESCRIPTION"], *run.warnings, route.pipeline, *texts.values()]
            run.output_file("OUTPUT").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
        return {**results, **texts, "GDAL_OPERATION": route.gdal_pipeline}
