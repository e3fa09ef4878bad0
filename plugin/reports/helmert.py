"""The report of fitted parameters."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..core.fitting.exports import operation_wkt, position_vector, towgs84
from ..core.fitting.models import Model, parameter_decimals, parameter_label, parameter_unit
from ..core.fitting.parameters import plane_matrix
from ..core.fitting.solution import Solution, rms, status_labels
from ..core.systems.catalogue import familiar_label
from ..core.text import tr
from .helmert_points import add_blunders, add_coordinates, add_residuals
from .page import MISSING, Number, Page, number


def helmert_report(
    solution: Solution, others: Mapping[Model, Solution | str], layers: Sequence[str], warnings: Sequence[str]
) -> Page:
    points = solution.points
    page = Page(tr("Transformation parameters from common points"))
    page.facts(
        [
            (tr("From"), familiar_label(points.source)),
            (tr("To"), familiar_label(points.target)),
            (tr("Layers"), ", ".join(layers)),
            (tr("Model"), solution.parameters.model.label),
            *quality_facts(solution),
        ]
    )
    page.warnings(warnings)
    page.paragraph(*([" ".join(solution.notes)] if solution.notes else []))
    _parameters(page, solution)
    _correlations(page, solution)
    add_residuals(page, solution)
    add_blunders(page, solution)
    _comparison(page, solution, others)
    add_coordinates(page, solution)
    _exports(page, solution)
    return page


def quality_facts(solution: Solution) -> list[tuple[str, str]]:
    """The figures that say how good a fit is, with their labels."""
    residuals, used, fit = solution.residuals, solution.used, solution.adjustment
    counts = [(label, solution.statuses.count(key)) for key, label in status_labels().items()]
    sigma0 = tr("{value} (95%: {low} to {high}), redundancy {count}").format(
        value=number(solution.sigma0, 4),
        low=number(solution.sigma0_interval[0], 4),
        high=number(solution.sigma0_interval[1], 4),
        count=fit.freedom,
    )
    lengths = [
        (tr("RMS residual in plan, m"), rms(residuals[used[:, 0], :2])),
        (tr("RMS residual in height, m"), rms(residuals[used[:, 2], 2:])),
        (tr("Leave-one-out RMS in plan, m"), rms(fit.left_out[:, :2])),
        (tr("Leave-one-out RMS in height, m"), rms(fit.left_out[:, 2:])),
        (tr("Check points' RMS in plan, m"), rms(residuals[solution.points.check, :2])),
        (tr("Check points' RMS in height, m"), rms(residuals[solution.points.check, 2:])),
    ]
    return [
        (tr("Points"), "; ".join(f"{label}: {count}" for label, count in counts if count)),
        ("σ₀" if solution.points.weights_are_errors else tr("σ₀, m"), sigma0 if fit.freedom else MISSING),
        *((label, number(value)) for label, value in lengths if not math.isnan(value)),
    ]


def parameter_lines(solution: Solution) -> list[str]:
    """One line for each parameter, with its standard error, and then what is needed to use them."""
    parameters, lines = solution.parameters, []
    for key, value in parameters.values.items():
        decimals = parameter_decimals(key)
        error = f"± {number(solution.errors[key], decimals)}" if key in solution.free else f"({tr('fixed')})"
        label = parameter_label(key, parameters.model)
        lines.append(f"{label} = {number(value, decimals)} {error} {parameter_unit(key)}".rstrip())
    if parameters.model is Model.MOLODENSKY_BADEKAS:
        lines.append(tr("Pivot X, Y, Z = {pivot} m").format(pivot=", ".join(map(number, parameters.pivot))))
    if "rz" in parameters.values:
        lines.append(tr("Rotations are in the coordinate frame convention."))
    return lines


def _parameters(page: Page, solution: Solution) -> None:
    parameters = solution.parameters
    model, other, errors, margins = (
        parameters.model,
        position_vector(parameters),
        solution.errors,
        solution.margins,
    )
    page.heading(tr("Parameters"))
    rows = []
    for key, value in parameters.values.items():
        decimals = parameter_decimals(key)
        quality: list[str] = [number(errors[key], decimals), Number(f"±{number(margins[key], decimals)}")]
        rows.append(
            [
                parameter_label(key, model),
                parameter_unit(key),
                number(value, decimals),
                number(other[key], decimals),
                *(quality if key in solution.free else [tr("fixed"), ""]),
            ]
        )
    header = [tr("Parameter"), tr("Unit"), tr("Coordinate frame"), tr("Position vector")]
    page.table([*header, tr("Standard error"), tr("95% interval")], rows)
    if model.is_plane:
        _plane_formula(page, solution)
        return
    page.paragraph(
        tr(
            "X′ = T + (1 + m)·R·X, with the full rotation matrix (PROJ's +exact). The two columns are one "
            "transformation in the two conventions for the sign of rotations; +towgs84 takes position vector."
        )
    )
    if model is Model.MOLODENSKY_BADEKAS:
        pivot = ", ".join(number(each) for each in parameters.pivot)
        page.paragraph(tr("X and X′ are counted from the pivot at {pivot} m.").format(pivot=pivot))
    if "da" in parameters.values:
        text = tr("Δa and Δe² are corrections to the source's ellipsoid, {name}.")
        page.paragraph(text.format(name=parameters.ends.source.ellipsoid.name))


def _plane_formula(page: Page, solution: Solution) -> None:
    parameters = solution.parameters
    matrix = plane_matrix(parameters.values)
    page.paragraph(tr("E is east (the surveyor's Y) and N is north (the surveyor's X), in metres."))
    page.code(
        "\n".join(
            f"{axis}′ = {parameters.value(key):.4f} {row[0]:+.12f}·E {row[1]:+.12f}·N"
            for axis, key, row in zip("EN", ("tx", "ty"), matrix)
        )
    )
    text = tr(
        "{side} coordinates are first brought to a transverse Mercator plane with central meridian "
        "{meridian:.10g}°, origin latitude {latitude:.10g}°, scale {scale:.10g}, false easting {east:.10g} m "
        "and false northing {north:.10g} m."
    )
    for side, plane in (
        (tr("Source"), parameters.ends.source_plane),
        (tr("Target"), parameters.ends.target_plane),
    ):
        if plane:
            page.paragraph(
                text.format(
                    side=side,
                    meridian=plane.central_meridian,
                    latitude=plane.origin_latitude,
                    scale=plane.scale,
                    east=plane.false_easting,
                    north=plane.false_northing,
                )
            )


def _correlations(page: Page, solution: Solution) -> None:
    if len(solution.free) < 2:
        return
    parameters = solution.parameters
    free = [list(parameters.values).index(key) for key in solution.free]
    matrix = solution.adjustment.correlations[np.ix_(free, free)]
    labels = [parameter_label(key, parameters.model) for key in solution.free]
    page.heading(tr("Correlations"))
    page.table(["", *labels], [[label, *map(number, row)] for label, row in zip(labels, matrix)])
    if (np.abs(matrix - np.eye(len(free))) > 0.8).any():
        page.paragraph(
            tr(
                "Strongly correlated parameters are poorly known one by one, yet accurate together within the "
                "area of the points. Use them as a set, with all their digits."
            )
        )


def _comparison(page: Page, solution: Solution, others: Mapping[Model, Solution | str]) -> None:
    page.heading(tr("Models compared"))
    page.paragraph(
        tr(
            "Each model is fitted to the same points with no parameter fixed. Figures are RMS in metres. "
            "Prefer the simplest model whose leave-one-out error is near the lowest."
        )
    )
    page.table(
        [
            tr("Model"),
            tr("Parameters"),
            tr("Redundancy"),
            "σ₀",
            tr("In plan"),
            tr("In height"),
            tr("Leave-one-out in plan"),
            tr("Check points in plan"),
        ],
        (
            [
                model.label,
                len(fit.free) - len(fit.adjustment.held),
                fit.adjustment.freedom,
                number(fit.sigma0, 4),
                number(rms(fit.residuals[fit.used[:, 0], :2])),
                number(rms(fit.residuals[fit.used[:, 2], 2:])),
                number(rms(fit.adjustment.left_out[:, :2])),
                number(rms(fit.residuals[solution.points.check, :2])),
            ]
            for model, fit in others.items()
            if not isinstance(fit, str)
        ),
    )
    for reason in dict.fromkeys(each for each in others.values() if isinstance(each, str)):
        models = ", ".join(model.label for model, each in others.items() if each == reason)
        page.paragraph(tr("Not fitted: {models}. {reason}").format(models=models, reason=reason))


def _exports(page: Page, solution: Solution) -> None:
    page.heading(tr("For other programs"))
    page.paragraph(tr("PROJ pipeline, with east first and angles in degrees:"))
    page.code(solution.parameters.pipeline)
    if (shift := towgs84(solution)) is None:
        page.paragraph(tr("No +towgs84 can reproduce this transformation."))
    else:
        text = tr(
            "For the definition of {system}, in position vector convention; within {millimetres:.1f} mm of the fit:"
        )
        if not shift.is_tied:
            page.paragraph(tr("The +towgs84 below is right only if the target is WGS-84."))
        page.paragraph(text.format(system=familiar_label(shift.system), millimetres=1000 * shift.departure))
        page.code(shift.text)
    page.paragraph("WKT2:")
    page.code(operation_wkt(solution.parameters))
