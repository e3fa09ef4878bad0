"""The parts of the report of fitted parameters that go point by point."""

from __future__ import annotations

import numpy as np

from ..core.fitting.common_points import is_geocentric, map_positions
from ..core.fitting.solution import Solution, status_labels
from ..core.systems.system import Kind
from ..core.text import list_some, tr
from .maps import arrow_map
from .page import Number, Page, number
from .plots import histogram

_MOST_ROWS = 2000


def _listed(solution: Solution) -> np.ndarray:
    """The points in the order of the tables: as given, or the worst first if not all can be shown."""
    if len(solution.points) <= _MOST_ROWS:
        return np.arange(len(solution.points))
    return np.argsort(-np.nansum(solution.residuals**2, axis=1))


def add_residuals(page: Page, solution: Solution) -> None:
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


def add_blunders(page: Page, solution: Solution) -> None:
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


def add_coordinates(page: Page, solution: Solution) -> None:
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
