"""Fitting a correction to height offsets at benchmarks: the choice of a method, blunders, and errors."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError, LimitError
from ..numerics.collocation import Collocation, Covariance, Shape, fit_covariance
from ..numerics.distributions import significance_of_each, t_quantile
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from ..text import tr
from .corrector import Trend
from .surfaces import Surface

MAX_BENCHMARKS = 2000
# How a good gravimetric model's error is assumed to vary, where the benchmarks cannot show it.
# Two points then differ by 1 cm at 1 km, 4 cm at 10 km and 8 cm at 50 km.
MODEL_DRIFT = Covariance(Shape.EXPONENTIAL, 0.08**2, 50_000.0)

_FEWEST_FOR_COVARIANCE = 10
_FALSE_ALARM = 0.01  # the chance of rejecting any of a set of sound benchmarks
_PRIOR_FREEDOM = 2  # the stated error of a benchmark counts as this many residuals
_SCREENINGS = 4
_GROSS = 2.0  # metres from the median offset, which no quasigeoid or height system explains
_COLLOCATION_UNKNOWNS = 2  # its length, and its ratio of noise to signal


@dataclass(frozen=True)
class Options:
    """None leaves a choice to cross-validation."""

    surface: Surface | None = None
    collocation: bool | None = None
    benchmark_error: float = 0.02  # the standard error of one offset, in metres
    reject_blunders: bool = True
    drift: Covariance = MODEL_DRIFT


@dataclass(frozen=True, eq=False)
class Method:
    """A surface, with or without collocation, fitted to the benchmarks."""

    trend: Trend
    solution: Collocation
    misses: np.ndarray  # each offset less its prediction from the others
    errors: np.ndarray  # the standard errors of those

    @property
    def has_collocation(self) -> bool:
        return self.solution.covariance.variance > 0

    @property
    def rms(self) -> float:
        """Of leave-one-out. NaN unless every benchmark can be left out."""
        return root_mean_square(self.misses)

    @property
    def label(self) -> str:
        surface = self.trend.surface.label
        return tr("{surface} with collocation").format(surface=surface) if self.has_collocation else surface


@dataclass(frozen=True, eq=False)
class Fit:
    method: Method
    candidates: tuple[Method, ...]
    used: np.ndarray  # for each benchmark
    blunders: np.ndarray  # found, whether or not they were rejected
    options: Options

    def predict(self, points: np.ndarray, progress: Progress = SILENT) -> tuple[np.ndarray, np.ndarray]:
        """The correction, and the standard error by which it would miss a new benchmark there.

        A benchmark's own error cannot be told from the model's finest detail, so both are counted in.
        """
        solution = self.method.solution
        values, errors = solution.predict(points, self.method.trend(points), progress)
        index = Neighbours(solution.points)
        # Cross-validation speaks for distances like those between the benchmarks, and no further.
        spacing = np.median(index.nearest(solution.points, 2)[0][:, 1]) if len(solution.points) > 1 else 0.0
        beyond = np.maximum(index.nearest(points, 1)[0][:, 0] - spacing, 0)
        drift = 2 * (self.options.drift.variance - self.options.drift(beyond))
        return values, np.sqrt(errors**2 + solution.covariance.noise + drift)

    def misses(self, points: np.ndarray, offsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each benchmark's offset less its prediction from the others, and that miss's standard error."""
        fitted, errors = self.predict(points)
        misses = offsets - fitted
        misses[self.used], errors[self.used] = self.method.misses, self.method.errors
        return misses, errors


def root_mean_square(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))


def fit_offsets(
    points: np.ndarray,
    offsets: np.ndarray,
    area: np.ndarray,
    options: Options,
    progress: Progress = SILENT,
) -> Fit:
    """Fit offsets in metres at points on the sphere, for use at points like those of `area`."""
    blunders = find_blunders(points, offsets, options, progress.part(0, 0.4))
    used = ~blunders if options.reject_blunders else np.ones(len(points), dtype=bool)
    candidates = _candidates(points[used], offsets[used], area, options, progress.part(0.4, 1))
    allowed = [each for each in candidates if _is_allowed(each, options)]
    best = min(allowed, key=_score)
    return Fit(best, tuple(candidates), used, blunders, options)


def check_count(count: int) -> None:
    if count > MAX_BENCHMARKS:
        raise LimitError(
            tr("There are {count} benchmarks, over the limit of {limit}. Work region by region.").format(
                count=count, limit=MAX_BENCHMARKS
            )
        )
    if not count:
        raise InputError(tr("There is no benchmark with both of its heights."))


def find_blunders(
    points: np.ndarray, offsets: np.ndarray, options: Options, progress: Progress = SILENT
) -> np.ndarray:
    """Which benchmarks the others contradict. It takes three to tell, and the sound ones must be most."""
    count = len(points)
    check_count(count)
    # These go first: a benchmark that is misplaced far away would tilt any surface to fit itself.
    deviations = np.abs(offsets - np.median(offsets))
    blunders = deviations > max(_GROSS, 10 * float(np.median(deviations)))
    for screening in range(_SCREENINGS):
        rest = np.flatnonzero(~blunders)
        trend = Trend.fixed_by(
            Surface.PLANE if len(rest) >= 6 else Surface.CONSTANT, points[rest], points[rest]
        )
        share = progress.part(screening / _SCREENINGS, (screening + 1) / _SCREENINGS)
        # A blunder distorts the covariance, so it is estimated again once the worst ones are out.
        solution = _with_collocation(trend, points[rest], offsets[rest], options, share).solution
        most = min(count // 3 - int(blunders.sum()), len(rest) - trend.unknowns - 1)
        found = _outliers(solution, offsets[rest], most, options.benchmark_error)
        if not found:
            break
        blunders[rest[found]] = True
    return blunders


def _outliers(solution: Collocation, offsets: np.ndarray, most: int, stated_error: float) -> list[int]:
    """Take out the worst in turn, then keep those up to the last that failed, so that none hides another."""
    operator = solution.residual_operator()
    precision = operator.T @ operator
    centred = offsets - np.median(offsets)
    weights, diagonal = precision @ centred, np.diag(precision).copy()
    squares, freedom = float(centred @ weights), len(offsets) - len(solution.parameters)
    floor, typical = 1e-9 * diagonal.max(), float(np.median(diagonal))
    taken: list[int] = []
    updates = np.zeros((max(most, 0), len(offsets)))
    failed = 0
    for step in range(most):
        shares = np.where(diagonal > floor, weights**2 / np.maximum(diagonal, floor), 0.0)
        worst = int(np.argmax(shares))
        if not shares[worst]:
            break
        squares, freedom = max(squares - shares[worst], 0.0), freedom - 1
        variance = (squares + _PRIOR_FREEDOM * stated_error**2 * typical) / (freedom + _PRIOR_FREEDOM)
        miss, score = abs(weights[worst]) / diagonal[worst], math.sqrt(shares[worst] / variance)
        taken.append(worst)
        level = significance_of_each(_FALSE_ALARM, len(offsets) - step)
        if (
            miss > 3 * stated_error
            and score > 3
            and score > t_quantile(1 - level / 2, freedom + _PRIOR_FREEDOM)
        ):
            failed = len(taken)
        # Leaving one out changes the precision matrix by rank one.
        updates[step] = (precision[worst] - updates[:step, worst] @ updates[:step]) / math.sqrt(
            diagonal[worst]
        )
        weights = weights - updates[step] * weights[worst] / math.sqrt(diagonal[worst])
        diagonal = diagonal - updates[step] ** 2
    return taken[:failed]


def _candidates(
    points: np.ndarray, offsets: np.ndarray, area: np.ndarray, options: Options, progress: Progress
) -> list[Method]:
    """The surfaces that the benchmarks support, plain and then with collocation."""
    trends = [Trend.fixed_by(surface, points, area) for surface in Surface]
    trends = [each for each in trends if each.surface is options.surface or _is_supported(each, len(points))]
    methods = [_plain(each, points, offsets, options) for each in trends]
    if options.collocation or len(points) >= _FEWEST_FOR_COVARIANCE:
        for index, trend in enumerate(trends):
            share = progress.part(index / len(trends), (index + 1) / len(trends))
            methods.append(_with_collocation(trend, points, offsets, options, share))
    return methods


def _score(method: Method) -> float:
    """The leave-one-out RMS with a handicap for each unknown, or the richest method would often win by chance."""
    unknowns: float = method.trend.unknowns + _COLLOCATION_UNKNOWNS * method.has_collocation
    # Three shifts are a plane in all but name, so they get a little more.
    unknowns += 0.5 * (method.trend.surface is Surface.THREE_SHIFTS)
    rms = method.rms if math.isfinite(method.rms) else 1e6
    return (rms + 1e-4) * math.exp(unknowns / len(method.misses))


def _is_supported(trend: Trend, count: int) -> bool:
    return trend.surface is Surface.CONSTANT or (trend.is_whole and count >= 2 * trend.unknowns - 1)


def _is_allowed(method: Method, options: Options) -> bool:
    return options.surface in (None, method.trend.surface) and options.collocation in (
        None,
        method.has_collocation,
    )


def _plain(trend: Trend, points: np.ndarray, offsets: np.ndarray, options: Options) -> Method:
    columns = trend(points)
    residuals = offsets - columns @ np.linalg.lstsq(columns, offsets, rcond=None)[0]
    squares = float(residuals @ residuals) + _PRIOR_FREEDOM * options.benchmark_error**2
    noise = squares / (len(points) - trend.unknowns + _PRIOR_FREEDOM)
    return _solve(trend, points, offsets, replace(options.drift, variance=0.0, noise=noise))


def _with_collocation(
    trend: Trend, points: np.ndarray, offsets: np.ndarray, options: Options, progress: Progress
) -> Method:
    covariance = replace(options.drift, noise=options.benchmark_error**2)
    if len(points) >= max(_FEWEST_FOR_COVARIANCE, trend.unknowns + 5):
        covariance = fit_covariance(points, offsets, trend(points), progress=progress)
        # No fit may claim much more than the benchmarks are worth.
        covariance = replace(covariance, noise=max(covariance.noise, (options.benchmark_error / 4) ** 2))
    return _solve(trend, points, offsets, covariance)


def _solve(trend: Trend, points: np.ndarray, offsets: np.ndarray, covariance: Covariance) -> Method:
    solution = Collocation(points, offsets, covariance, trend(points))
    return Method(trend, solution, *solution.leave_one_out())
