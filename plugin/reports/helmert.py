"""The report of fitted parameters."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..core.fitting.common_points import is_geocentric, map_positions
from ..core.fitting.exports import operation_wkt, position_vector, towgs84
from ..core.fitting.models import Model, parameter_decimals, parameter_label, parameter_unit
from ..core.fitting.parameters import plane_matrix
from ..core.fitting.solution import Solution, rms, status_labels
from ..core.systems.catalogue import familiar_label
from ..core.systems.system import Kind
from ..core.text import list_some, tr
from .maps import arrow_map
from .page import MISSING, Number, Page, number
from .plots import histogram

_MOST_ROWS = 2000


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
    _residuals(page, solution)
    _blunders(page, solution)
    _comparison(page, solution, others)
    _coordinates(page, solution)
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
    """One line for each parameter, with its standard error."""
    lines = []
    for key, value in solution.parameters.values.items():
        decimals = parameter_decimals(key)
        error = f"± {number(solution.errors[key], decimals)}" if key in solution.free else f"({tr('fixed')})"
        label = parameter_label(key, solution.parameters.model)
        lines.append(f"{label} = {number(value, decimals)} {error} {parameter_unit(key)}".rstrip())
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


def _listed(solution: Solution) -> np.ndarray:
    """The points in the order of the tables: as given, or the worst first if not all can be shown."""
    if len(solution.points) <= _MOST_ROWS:
        return np.arange(len(solution.points))
    return np.argsort(-np.nansum(solution.residuals**2, axis=1))


def _residuals(page: Page, solution: Solution) -> None:
    points, residuals, fit = solution.points, solution.residuals, solution.adjustment
    statuses, labels = np.array(solution.statuses), status_labels()
    is_blunder = np.isin(np.arange(len(points)), [each.index for each in solution.blunders])
    in_plan = solution.used[:, 0]
    groups = {
        labels["used"]: in_plan & ~is_blunder,
        tr("blunder"): is_blunder,
        labels["check"]: points.check,
        labels["off"]: ~in_plan & ~is_blunder & ~points.check,
    }
    system, places = map_positions(points)
    page.heading(tr("Residuals"))
    page.figure(
        arrow_map(
            places[:, 0],
            places[:, 1],
            residuals[:, 0],
            residuals[:, 1],
            unit=tr("m"),
            names=points.names,
            groups=groups,
            geographic=system.kind is Kind.GEOGRAPHIC,
        ),
        tr("Residuals in plan: the target minus the transformed source. A dashed arrow is cut short."),
    )
    axes = {1: "N", 0: "E", **({2: "U"} if np.isfinite(residuals[:, 2]).any() else {})}
    blocks = (
        ("v", residuals, 3),
        ("τ", fit.standardized, 1),
        ("r", fit.redundancy, 2),
        ("e", fit.left_out, 3),
    )
    order = _listed(solution)
    page.paragraph(
        tr(
            "N, E and U are north, east and up. v is the residual in metres, τ the standardized residual, "
            "r the redundancy number, and e the residual in metres from a fit without that point."
        )
    )
    page.table(
        [
            tr("Point"),
            tr("Status"),
            *(f"{letter}{axis}" for letter, _, _ in blocks for axis in axes.values()),
        ],
        (
            [
                points.names[index],
                labels[statuses[index]],
                *(number(rows[index, axis], decimals) for _, rows, decimals in blocks for axis in axes),
            ]
            for index in order
        ),
        marked=set(np.flatnonzero(is_blunder[order]).tolist()),
        limit=_MOST_ROWS,
    )
    if np.isfinite(fit.standardized).sum() >= 20:
        page.figure(
            histogram(fit.standardized, tr("Standardized residual τ")),
            tr("Random errors give a bell shape, nearly all of it between −3 and 3."),
        )


def _blunders(page: Page, solution: Solution) -> None:
    if not solution.blunders:
        return
    page.heading(tr("Blunders"))
    page.paragraph(
        tr(
            "The worst point is tested against a fit to the others by Fisher's F, taken out, and the search "
            "repeated. The last column is the chance of so large a miss at a good point."
        )
    )
    page.table(
        [tr("Point"), tr("Part"), tr("Miss, m"), tr("Probability")],
        (
            [
                solution.points.names[each.index],
                tr("height") if each.in_height_only else tr("position"),
                number(each.miss),
                Number(f"{each.probability:.1e}"),
            ]
            for each in solution.blunders
        ),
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


def _coordinates(page: Page, solution: Solution) -> None:
    points, header, columns = solution.points, [tr("Point")], []
    sides = (
        (tr("Source"), points.source, points.source_xyz),
        (tr("Target"), points.target, points.target_xyz),
    )
    for side, system, rows in sides:
        axes = [(tr("north (X)"), 1, 3), (tr("east (Y)"), 0, 3), ("Z", 2, 3)]
        if system.kind is Kind.GEOGRAPHIC:
            axes = [("B, °", 1, 9), ("L, °", 0, 9), ("Z", 2, 3)]
        elif is_geocentric(system, rows):
            axes = [("X", 0, 3), ("Y", 1, 3), ("Z", 2, 3)]
        for label, axis, decimals in axes:
            if np.isfinite(rows[:, axis]).any():
                header.append(f"{side}: {label}")
                columns.append((rows[:, axis], decimals))
    if np.ptp(points.weights):
        header.append(tr("Weight"))
        columns.append((points.weights, 3))
    page.heading(tr("Coordinates used"))
    page.table(
        header,
        (
            [points.names[index], *(number(values[index], decimals) for values, decimals in columns)]
            for index in _listed(solution)
        ),
        limit=_MOST_ROWS,
    )
    page.facts(
        (label, list_some(names, _MOST_ROWS))
        for label, names in zip(
            (tr("Unmatched in the source"), tr("Unmatched in the target")), points.unmatched
        )
        if names
    )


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
