"""Fit Helmert or plane parameters to common points."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.fitting.models import Model, parameter_label, parameter_unit, parse_fixed
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._common_points import declare_common_points, layer_names, read_common_points

if TYPE_CHECKING:
    from ...core.fitting.helmert import Options
    from ...core.fitting.solution import Solution
    from ..run import Run


class FitHelmert(GeodesyAlgorithm):
    ID = "fithelmert"

    def displayName(self) -> str:
        return tr("Fit Helmert parameters")

    def keywords(self) -> str:
        return tr("helmert,seven parameters,bursa-wolf,molodensky-badekas,affine,common points,towgs84,datum")

    def shortHelpString(self) -> str:
        paragraphs = (
            tr(
                "Fits a transformation to points known in two systems, by least squares. The result is a "
                "file that “Reproject layer” applies in either direction, with residuals and a report."
            ),
            tr(
                "Points may be geographic, projected, geocentric or local (no CRS). They match by name, "
                "whatever its case, spaces or Latin and Cyrillic look-alikes; by nearness; or as rows of one "
                "table. Points with another zone's prefix are brought to their layer's zone."
            ),
            tr(
                "Z is taken as the ellipsoidal height. Old catalogues hold normal heights: for those, set "
                "“Heights” to fit on position alone. A point with no height is always fitted on position."
            ),
            tr(
                "Shifts are in metres, rotations in seconds in the coordinate frame convention, and the scale "
                "in ppm. In a plane model TX is east and TY is north. A residual is the target minus the "
                "transformed source. Parameters to hold fixed are tx, ty, tz, rx, ry, rz, scale, "
                "scale_north, shear, da and de2."
            ),
            tr(
                "Blunders are named, and left out only if you ask. The parameters hold only in the area "
                "of the points. Where the old network is distorted, build a transformation field instead."
            ),
        )
        return "".join(f"<p>{each}</p>" for each in paragraphs)

    def declare(self) -> list[Any]:
        return [
            *declare_common_points(weighted=True),
            declare.choice("MODEL", tr("Model"), [model.label for model in Model]),
            declare.choice("HEIGHTS", tr("Heights"), height_options()),
            declare.flag("REJECT", tr("Leave out the blunders that are found")),
            *declare.advanced(
                declare.text("FIXED", tr("Parameters held fixed (such as scale=0; rz=1.5)"), optional=True),
                declare.flag("ELLIPSOID", tr("Estimate the source's Δa and Δe² in place of the scale")),
                declare.number(
                    "HEIGHT_WEIGHT",
                    tr("Weight of a height relative to a position"),
                    1,
                    minimum=1e-6,
                    maximum=1e6,
                ),
                declare.number(
                    "SIGNIFICANCE",
                    tr("Significance of the blunder search (0 for none)"),
                    0.01,
                    minimum=0,
                    maximum=0.5,
                ),
                declare.flag("KEEP_ZONES", tr("Plane models: do not bring the source to the target's zone")),
            ),
            declare.file_output("OUTPUT", tr("Transformation file"), "JSON (*.json)"),
            declare.layer_output("RESIDUALS", tr("Residuals"), declare.POINTS, optional=True),
            declare.layer_output("PARAMETERS", tr("Table of parameters"), declare.TABLE, optional=True),
            declare.report_output(),
            *(declare.number_result(name, label) for name, (_, label) in _results().items()),
            declare.number_result("SIGMA0", tr("Error of unit weight σ₀")),
            declare.number_result("ACCURACY", tr("Accuracy, m")),
            declare.number_result("BLUNDERS", tr("Number of blunders found")),
            declare.text_result("OPERATION", tr("PROJ pipeline")),
            declare.text_result("TOWGS84", "+towgs84"),
            declare.text_result("WKT", "WKT2"),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.fitting.exports import operation_wkt, towgs84
        from ...core.fitting.helmert import compare_models, fit_parameters
        from ...formats.transformation import write_parameters
        from ...reports.helmert import helmert_report

        options = _read_options(run)
        solution = fit_parameters(read_common_points(run), options, run.progress.part(0.05, 0.7))
        parameters = solution.parameters
        run.info(*solution.notes, *_summary(solution))
        run.warn(*solution.warnings)
        write_parameters(run.output_file("OUTPUT"), parameters)
        if run.wanted("RESIDUALS"):
            _write_residuals(run, solution)
        if run.wanted("PARAMETERS"):
            _write_table(run, solution)
        if run.wanted("REPORT"):
            others = compare_models(solution, options, run.progress.part(0.7, 0.95))
            helmert_report(solution, others, layer_names(run), run.warnings).write(run.output_file("REPORT"))
        shift = towgs84(solution)
        return {
            **{name: parameters.value(key) for name, (key, _) in _results().items()},
            "SIGMA0": None if math.isnan(solution.sigma0) else solution.sigma0,
            "ACCURACY": parameters.accuracy,
            "BLUNDERS": len(solution.blunders),
            "OPERATION": parameters.pipeline,
            "TOWGS84": shift.text if shift else "",
            "WKT": operation_wkt(parameters),
        }


def height_options() -> list[str]:
    return [tr("Z is the ellipsoidal height"), tr("Normal or unknown: fit on position alone")]


def _results() -> dict[str, tuple[str, str]]:
    """Each output's parameter and label."""
    shift, rotation = tr("Shift {name}, m"), tr("Rotation {name}, ″ (coordinate frame)")
    return {
        **{name: (name.lower(), shift.format(name=name)) for name in ("TX", "TY", "TZ")},
        **{name: (name.lower(), rotation.format(name=name)) for name in ("RX", "RY", "RZ")},
        "SCALE_PPM": ("scale", tr("Scale, ppm")),
        "DA": ("da", tr("Δa, m")),
        "DE2": ("de2", "Δe²"),
    }


def _read_options(run: Run) -> Options:
    from ...core.fitting.helmert import Options

    return Options(
        Model(run.choice("MODEL")),
        parse_fixed(run.text("FIXED")),
        with_ellipsoid=run.flag("ELLIPSOID"),
        use_heights=run.choice("HEIGHTS") == 0,
        height_weight=run.number("HEIGHT_WEIGHT"),
        keep_zones=run.flag("KEEP_ZONES"),
        reject=run.flag("REJECT"),
        significance=run.number("SIGNIFICANCE"),
    )


def _summary(solution: Solution) -> list[str]:
    from ...reports.helmert import parameter_lines, quality_facts

    facts = [f"{label}: {value}" for label, value in quality_facts(solution)]
    return [solution.parameters.link().description, *parameter_lines(solution), *facts]


def _write_residuals(run: Run, solution: Solution) -> None:
    from qgis.core import QgsWkbTypes

    from ...layers import residuals

    columns = residuals.columns(solution)
    kinds = {name: str if isinstance(column, list) else float for name, column in columns.items()}
    crs, geometries = residuals.places(solution.points)
    run.output_layer("RESIDUALS", kinds, QgsWkbTypes.Type.Point, crs).add_rows(geometries, *columns.values())
    run.outputs.style("RESIDUALS", residuals.style(solution))
    run.outputs.describe(
        "RESIDUALS", tr("Residuals in metres: the target minus the transformed source."), *_summary(solution)
    )


def _write_table(run: Run, solution: Solution) -> None:
    from ...core.fitting.exports import position_vector

    parameters, errors, margins = solution.parameters, solution.errors, solution.margins
    conventions = {"coordinate frame": parameters.values, "position vector": position_vector(parameters)}
    pivot = zip(("px", "py", "pz"), parameters.pivot) if any(parameters.pivot) else ()
    pivot_rows = [(key, key.upper(), value, tr("m"), None, None, True) for key, value in pivot]
    columns = {"convention": str, "key": str, "parameter": str, "value": float, "unit": str}
    writer = run.output_layer("PARAMETERS", {**columns, "error": float, "margin95": float, "fixed": bool})
    for convention, values in conventions.items():
        rows = [
            (
                key,
                parameter_label(key, parameters.model),
                value,
                parameter_unit(key),
                errors[key],
                margins[key],
                key not in solution.free,
            )
            for key, value in values.items()
        ]
        writer.add_rows(None, [convention] * (len(rows) + len(pivot_rows)), *zip(*rows, *pivot_rows))
