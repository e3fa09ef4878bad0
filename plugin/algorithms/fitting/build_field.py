"""Build a transformation field from common points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.fitting.field.options import FieldOptions, Method, Outside, Status
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._common_points import declare_common_points, layer_names, read_common_points
from ._field_layers import write_points, write_triangles

if TYPE_CHECKING:
    from ...core.fitting.field.expected import ExpectedError
    from ...core.fitting.field.surface import Surface
    from ...reports.field import Gridding
    from ..run import Run


class BuildField(GeodesyAlgorithm):
    ID = "buildfield"

    def displayName(self) -> str:
        return tr("Build transformation field")

    def keywords(self) -> str:
        return tr("field, common points, SK-42, USK-2000, TIN, tinshift, NTv2, grid, spline, distortion")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Builds a transformation that follows the local distortions of an old system, from points known in "
                "both systems. Any pair of systems will do, local ones too. Heights are not transformed."
            ),
            tr(
                "By the national method, close points are thinned, each point is compared with its neighbours and "
                "blunders are rejected worst first, and every Delaunay triangle gets its own affine transformation. "
                "The smooth method fits a thin-plate spline instead, and is usually more accurate. The accuracy comes "
                "from cross-validation and from check points. A residual is given minus computed, in metres."
            ),
            tr(
                "Give the transformation file to “Reproject layer”, which applies it in either direction. "
                "It needs no other file, and is also a PROJ tinshift file. Over 100 000 points are thinned to fit it."
            ),
            tr(
                "NTv2 and GeoTIFF grids serve other programs, and differ from the field by the stated gridding error. "
                "A grid is a rectangle, so it also shifts points outside the network, where its error is unknown."
            ),
        )
        return "\n".join(paragraphs)

    def declare(self) -> list[Any]:
        defaults = FieldOptions()
        methods = [tr("Triangles (the national method)"), tr("Smooth (thin-plate spline)")]
        return [
            *declare_common_points(),
            declare.choice("METHOD", tr("Method"), methods),
            declare.number("THINNING", tr("Thin points closer than, m"), defaults.thinning, minimum=0),
            declare.number("RADIUS", tr("Compare with neighbours within, m"), defaults.radius, minimum=1),
            declare.number(
                "TOLERANCE", tr("Reject above, m (0 keeps every point)"), defaults.tolerance, minimum=0
            ),
            declare.choice("OUTSIDE", tr("Outside the network"), [each.label for each in Outside]),
            declare.number(
                "MARGIN", tr("Margin outside the network, m"), defaults.margin, minimum=1, maximum=2e5
            ),
            declare.number(
                "GRID_STEP",
                tr("Grid step, ″ (automatic if not set)"),
                minimum=0.01,
                maximum=3600,
                optional=True,
            ),
            declare.file_output("OUTPUT", tr("Transformation file"), "JSON (*.json)"),
            declare.file_output("NTV2", tr("NTv2 grid"), "NTv2 (*.gsb)", optional=True),
            declare.file_output("GEOTIFF", tr("PROJ GeoTIFF grid"), "GeoTIFF (*.tif)", optional=True),
            declare.layer_output("REJECTED", tr("Rejected points"), declare.POINTS, optional=True),
            declare.layer_output("RESIDUALS", tr("Residuals"), declare.POINTS, optional=True),
            declare.layer_output("TRIANGLES", tr("Triangles"), declare.POLYGONS, optional=True),
            declare.raster_output("ERROR_MAP", tr("Expected error"), optional=True),
            declare.report_output(),
            declare.number_result("ACCURACY", tr("RMS error in position, m")),
            declare.number_result("RMS_NORTH", tr("Cross-validation RMS north, m")),
            declare.number_result("RMS_EAST", tr("Cross-validation RMS east, m")),
            declare.number_result("USED_COUNT", tr("Points used")),
            declare.number_result("REJECTED_COUNT", tr("Points rejected")),
            declare.number_result("GRID_ERROR", tr("Largest gridding error, m")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.fitting.field.expected import ExpectedError
        from ...core.fitting.field.fit import fit_field
        from ...core.fitting.field.surface import build_surface
        from ...formats.geotiff import write_geotiff
        from ...formats.tinshift import write_field
        from ...layers.raster_styles import colour_ramp
        from ...reports.field import field_report

        options = FieldOptions(
            Method(run.choice("METHOD")),
            run.number("THINNING"),
            run.number("RADIUS"),
            run.number("TOLERANCE"),
            Outside(run.choice("OUTSIDE")),
            run.number("MARGIN"),
        )
        fit = fit_field(read_common_points(run), options, run.progress.part(0.05, 0.4))
        surface = build_surface(fit, run.progress.part(0.4, 0.55))
        run.info(surface.description, options.describe_outside())
        run.warn(*surface.warnings, *fit.point_warnings)
        path, expected = run.output_file("OUTPUT"), ExpectedError(surface)
        write_field(path, surface)
        gridding = (
            _write_grids(run, surface, expected) if run.wanted("NTV2") or run.wanted("GEOTIFF") else None
        )

        for name, chosen in (("REJECTED", fit.rejected), ("RESIDUALS", np.arange(len(fit.points)))):
            if run.wanted(name):
                write_points(run, name, fit, chosen)
        if run.wanted("TRIANGLES"):
            write_triangles(run, "TRIANGLES", fit, expected)
        run.progress(0.95)
        if run.wanted("ERROR_MAP") or run.wanted("REPORT"):
            errors = expected.raster()
        if run.wanted("ERROR_MAP"):
            plane = fit.planes.source.definition
            write_geotiff(
                run.output_file("ERROR_MAP"), errors.lattice, plane, {"error": "m"}, [[errors.values]]
            )
            run.outputs.style("ERROR_MAP", colour_ramp(unit=tr("m")))
        if run.wanted("REPORT"):
            report = field_report(surface, errors, gridding, layer_names(run), path.name, run.warnings)
            report.write(run.output_file("REPORT"))
        for name in ("REJECTED", "RESIDUALS", "TRIANGLES", "ERROR_MAP"):
            run.outputs.describe(name, surface.description)
        east, north = fit.cross_validation.rms.tolist()
        return {
            "ACCURACY": fit.accuracy,
            "RMS_NORTH": north,
            "RMS_EAST": east,
            "USED_COUNT": fit.count(Status.USED),
            "REJECTED_COUNT": len(fit.rejected),
            "GRID_ERROR": gridding.error.largest if gridding else None,
        }


def _write_grids(run: Run, surface: Surface, expected: ExpectedError) -> Gridding:
    from ...core.fitting.field.gridding_error import gridding_error
    from ...core.fitting.field.shift_grid import choose_nodes, sample_grid
    from ...formats.ntv2_writer import write_ntv2
    from ...formats.shift_geotiff import write_shift_geotiff
    from ...reports.field import Gridding

    nodes = choose_nodes(surface, run.optional_number("GRID_STEP"))
    grid = sample_grid(surface, nodes, expected, run.progress.part(0.6, 0.7))
    error = gridding_error(surface, grid)
    summary = tr(
        "The grid has a step of {step:g}″. Its gridding error is {rms:.4f} m RMS, and at most {largest:.4f} m."
    )
    run.info(summary.format(step=nodes.step, rms=error.rms, largest=error.largest))
    run.warn(
        tr("A grid is a rectangle, so it also shifts points outside the network, where its error is unknown.")
    )
    if error.rms > max(surface.fit.accuracy / 3, 0.001):
        run.warn(tr("The grid is too coarse to keep the field's accuracy. Choose a smaller step."))
    elif error.largest > max(3 * surface.fit.accuracy, 0.01):
        message = tr(
            "In places the grid departs from the field by up to {largest:.3f} m, most near B {latitude:.4f}°, "
            "L {longitude:.4f}°. It cannot follow triangles thinner than its cells, which lie mainly along "
            "the network's edge. Use the transformation file there."
        )
        longitude, latitude = error.worst_place
        run.warn(message.format(largest=error.largest, latitude=latitude, longitude=longitude))
    if grid.source.shares_datum_with(grid.target):
        run.warn(
            tr("Both systems have the same datum, so programs cannot tell from the grid which way it leads.")
        )
    if run.wanted("NTV2"):
        write_ntv2(run.output_file("NTV2"), grid, run.progress.part(0.75, 0.8))
    if run.wanted("GEOTIFF"):
        write_shift_geotiff(
            run.output_file("GEOTIFF"), grid, surface.description, run.progress.part(0.8, 0.9)
        )
    return Gridding(nodes, error)
