"""The report of a quasigeoid fitted to benchmarks."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..core.heights.fit import Method
from ..core.heights.fitted_grid import FittedGrid
from ..core.heights.labels import Base, Labels
from ..core.numerics.collocation import Shape, empirical_covariance
from ..core.text import tr
from .maps import raster_map
from .page import Page, number
from .plots import Series, histogram, lines

_FEWEST_FOR_STATISTICS = 10


def fit_report(result: FittedGrid, labels: Labels, model_name: str, warnings: Iterable[str]) -> Page:
    page = Page(tr("Quasigeoid fitted to benchmarks"))
    _summary(page, result, labels, model_name)
    page.warnings(warnings)
    if result.fit.blunders.any():
        _blunders(page, result)
    _methods(page, result)
    _parameters(page, result.fit.method)
    if result.fit.used.sum() >= _FEWEST_FOR_STATISTICS:
        _statistics(page, result)
    page.heading(tr("Maps"))
    place = result.benchmarks.longitude, result.benchmarks.latitude
    for grid, label, caption in (
        (result.zeta, tr("ζ, m"), tr("The fitted quasigeoid, and the benchmarks.")),
        (result.corrections, tr("Correction, m"), tr("What the fit adds to the model.")),
        (result.errors, tr("Standard error, m"), tr("By how much the result would miss a new benchmark.")),
    ):
        page.figure(raster_map(grid.values, grid.lattice.bounds, label, points=place), caption)
    _benchmarks(page, result)
    return page


def _summary(page: Page, result: FittedGrid, labels: Labels, model_name: str) -> None:
    used = result.fit.used
    offsets = result.benchmarks.offsets[used]
    facts: list[tuple[str, object]] = [
        (tr("Model"), model_name),
        (tr("ζ is counted from"), (labels.base or Base.WGS84).label),
        (tr("Height system"), labels.height_system.label),
        (tr("Benchmarks used"), int(used.sum())),
        (tr("Benchmarks rejected"), int((~used).sum())),
        (tr("Mean offset from the model, m"), number(offsets.mean(), signed=True)),
        (
            tr("Standard deviation of the offsets, m"),
            number(offsets.std(ddof=1) if len(offsets) > 1 else None),
        ),
        (tr("Method"), result.fit.method.label),
        (tr("Leave-one-out RMS (m)"), number(result.rms)),
    ]
    if not used.all():
        facts.append((tr("Leave-one-out RMS with the rejected benchmarks (m)"), number(result.rms_of_all)))
    if result.terrain_rms >= 5e-4:
        facts.append((tr("Part of the RMS from uncertain terrain heights, m"), number(result.terrain_rms)))
    page.facts(facts)


def _blunders(page: Page, result: FittedGrid) -> None:
    page.heading(tr("Benchmarks that disagree"))
    page.paragraph(
        tr(
            "Check their heights, antenna heights and marks. If they are sound, the model has a local error "
            "there, and the RMS with them is the one to quote."
        )
    )
    _table(page, result, np.flatnonzero(result.fit.blunders))


def _methods(page: Page, result: FittedGrid) -> None:
    fit = result.fit
    page.heading(tr("Methods compared"))
    page.paragraph(
        tr(
            "Each benchmark in turn is left out and predicted from the others, with the model at its true height. "
            "Unless you choose a method, the simplest one that is about as good as the best is used. "
            "A surface that the benchmarks cannot fix over the extent is not tried."
        )
    )
    page.table(
        [tr("Method"), tr("Parameters"), tr("Leave-one-out RMS (m)"), tr("Largest miss, m"), ""],
        [
            [
                each.label,
                each.trend.unknowns,
                number(each.rms, 4),
                number(np.abs(each.misses).max()),
                tr("chosen") if each is fit.method else "",
            ]
            for each in fit.candidates
        ],
    )


def _parameters(page: Page, method: Method) -> None:
    trend, solution = method.trend, method.solution
    values = trend.combinations @ solution.parameters
    variances = np.diag(trend.combinations @ solution.parameter_covariance @ trend.combinations.T)
    page.heading(tr("Corrector surface"))
    page.table(
        [tr("Term"), tr("Coefficient, m"), tr("Standard error, m")],
        [
            [term, number(value, 4, signed=True), number(max(variance, 0) ** 0.5, 4)]
            for term, value, variance in zip(trend.surface.terms, values, variances)
        ],
    )
    x, y, z = trend.centre
    centre = f"B = {np.degrees(np.arcsin(z)):.6f}°, L = {np.degrees(np.arctan2(y, x)):.6f}°"
    covariance = solution.covariance
    facts: list[tuple[str, object]] = [(tr("Centre of the benchmarks"), centre)]
    if method.has_collocation:
        is_fitted = covariance.shape is Shape.MARKOV2
        facts += [
            (
                tr("Covariance function"),
                tr("second-order Markov, fitted") if is_fitted else tr("exponential, assumed"),
            ),
            (tr("Standard deviation of the signal, m"), number(covariance.variance**0.5)),
            (tr("Correlation length, km"), number(covariance.length / 1000, 1)),
        ]
    page.facts([*facts, (tr("Standard deviation of the noise, m"), number(covariance.noise**0.5))])


def _statistics(page: Page, result: FittedGrid) -> None:
    used, method = result.fit.used, result.fit.method
    page.heading(tr("Errors"))
    page.paragraph(
        tr(
            "Counting any rejected benchmarks, {one:.0%} of the misses are within one standard error and "
            "{two:.0%} within two. An honest error band gives about 68% and 95%."
        ).format(one=result.coverage(1), two=result.coverage(2))
    )
    page.figure(
        histogram(result.misses[used], tr("Leave-one-out miss, m")), tr("The benchmarks that were used.")
    )
    if method.has_collocation:
        solution = method.solution
        rest = result.benchmarks.offsets[used] - method.trend(solution.points) @ solution.parameters
        lags, products = empirical_covariance(solution.points, rest)
        along, covariance = np.linspace(0, max(lags[-1], 1.0), 60), solution.covariance
        # The surface absorbs any common level, so only the fall from distance zero can be compared.
        model = covariance.noise + covariance.variance - covariance(along)
        series = [
            Series(tr("Function used"), along / 1000, model * 1e4),
            Series(tr("Benchmarks"), lags[1:] / 1000, (products[0] - products[1:]) * 1e4, dots=True),
        ]
        page.figure(
            lines(series, tr("Distance, km"), tr("Variance less covariance, cm²")),
            tr("How the offsets that the surface leaves grow apart with distance."),
        )


def _benchmarks(page: Page, result: FittedGrid) -> None:
    page.heading(tr("Benchmarks"))
    page.paragraph(
        tr(
            "In metres. The offset is h − H less the model's ζ, the residual is h − H less the fitted ζ, and the "
            "miss is the residual of a fit made without that benchmark."
        )
    )
    _table(page, result, np.arange(len(result.misses)))


def _table(page: Page, result: FittedGrid, chosen: np.ndarray) -> None:
    benchmarks, fit = result.benchmarks, result.fit
    rows = [
        [
            benchmarks.names[index],
            *(number(each[index], 6) for each in (benchmarks.latitude, benchmarks.longitude)),
            *(number(each[index]) for each in (benchmarks.ellipsoidal, benchmarks.normal)),
            *(
                number(each[index], signed=True)
                for each in (benchmarks.offsets, result.residuals, result.misses)
            ),
            number(result.miss_errors[index]),
            (tr("suspect") if fit.used[index] else tr("rejected")) if fit.blunders[index] else "",
        ]
        for index in chosen
    ]
    header = [tr("Name"), "B, °", "L, °", "h", "H", tr("Offset"), tr("Residual"), tr("Miss"), "±", ""]
    page.table(header, rows, marked=set(np.flatnonzero(fit.blunders[chosen]).tolist()))
