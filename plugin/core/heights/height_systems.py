"""EVRF2019 less Baltic 1977: from a grid, from benchmarks in both systems, or the national mean."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import compress
from typing import Callable

import numpy as np

from ..errors import InputError
from ..numerics.collocation import Covariance, Shape, on_sphere
from ..progress import SILENT, Progress
from ..systems.areas import contains
from ..systems.catalogue import UKRAINE
from ..text import list_some, tr
from .benchmarks import merge_repeats
from .corrector import area_points
from .fit import Options, fit_offsets
from .labels import Base
from .quasigeoid import HeightGrid, frame_of
from .remarks import doubts_about_fit, state_accuracy

# EPSG:9902's remarks, in metres: the offsets' mean and range, and its grid's standard deviation at 154 points.
# The accuracy that it states, 0.068 m, is twice that.
MEAN, LEAST, MOST, GRID_ERROR = 0.151, 0.079, 0.285, 0.034
# It gives no error for the mean. This is the RMS of offsets that fill the range evenly, with the grid's error.
MEAN_ERROR = round(math.hypot((MOST - LEAST) / math.sqrt(12), (MOST + LEAST) / 2 - MEAN, GRID_ERROR), 3)

_PLAUSIBLE = (0.0, 0.5)
_DRIFT = Covariance(Shape.EXPONENTIAL, MEAN_ERROR**2 / 2, 200_000.0)


@dataclass(frozen=True)
class Shift:
    """`at` takes longitudes and latitudes, and gives the shift and its standard error in metres, or NaN."""

    at: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
    description: str
    warnings: tuple[str, ...] = ()


def national_mean() -> Shift:
    def at(longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        inside = contains(UKRAINE, longitude, latitude)
        return np.where(inside, MEAN, np.nan), np.where(inside, MEAN_ERROR, np.nan)

    warning = tr(
        "The true difference runs from {least} to {most} m across Ukraine, so the mean can be 0.13 m off. "
        "For centimetres, give a grid or benchmarks."
    ).format(least=LEAST, most=MOST)
    description = tr(
        "EVRF2019 − Baltic 1977 is taken as the national mean of EPSG:9902, {mean} m. "
        "Its standard error is estimated at {error} m."
    )
    return Shift(at, description.format(mean=MEAN, error=MEAN_ERROR), (warning,))


def from_grid(source: HeightGrid) -> Shift:
    # An exact zero is a mark for "no value" that the file does not declare.
    known = np.where(source.grid.values == 0, np.nan, source.grid.values)
    source = replace(source, grid=replace(source.grid, values=known))
    values = source.grid.values[np.isfinite(source.grid.values)]
    if not values.size:
        raise InputError(tr("The grid {name} holds no values.").format(name=source.name))
    typical, extreme = float(np.median(values)), float(values[np.abs(values).argmax()])
    if not _is_plausible(typical) or abs(extreme) > 1:
        raise InputError(_implausible(extreme if _is_plausible(typical) else typical))
    error = GRID_ERROR if source.labels.accuracy is None else source.labels.accuracy

    def at(longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = source.positions(frame_of(Base.WGS84), longitude, latitude)
        shift = source.sample(x, y)
        # Such grids end at the border, and vary by millimetres in a cell, so there the nearest node will do.
        row, column = source.grid.lattice.locate(x, y)
        gap = np.isnan(shift) & np.isfinite(row)
        nearest = (
            np.clip(np.rint(index[gap]), 0, count - 1).astype(int)
            for index, count in zip((row, column), source.grid.lattice.shape)
        )
        shift[gap] = source.grid.values[tuple(nearest)]
        return shift, np.where(np.isnan(shift), np.nan, error)

    description = tr("EVRF2019 − Baltic 1977 comes from the grid {name}, with a standard error of {error} m.")
    return Shift(at, description.format(name=source.name, error=error))


def from_benchmarks(
    names: list[str],
    place: tuple[np.ndarray, np.ndarray],
    differences: np.ndarray,
    area: tuple[float, float, float, float],
    benchmark_error: float,
    progress: Progress = SILENT,
) -> Shift:
    """`differences` are EVRF2019 less Baltic 1977 at longitudes and latitudes, for use within `area`."""
    usable = np.isfinite(differences) & np.isfinite(place[0])
    warnings = []
    if not usable.all():
        message = tr("{count} benchmark(s) lack a height or a position, and are left out: {names}.")
        warnings.append(message.format(count=np.sum(~usable), names=list_some(compress(names, ~usable))))
    points, names = on_sphere(place[0][usable], place[1][usable]), list(compress(names, usable))
    rows, differences, notes = merge_repeats(points, differences[usable], names, benchmark_error)
    points, names = points[rows], [names[row] for row in rows]
    typical = float(np.median(differences))
    if not _is_plausible(typical):
        raise InputError(_implausible(typical))
    options = Options(benchmark_error=benchmark_error, drift=_DRIFT)
    fit = fit_offsets(points, differences, area_points(area), options, progress)

    def at(longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        placed, (shift, error) = np.isfinite(longitude), np.full((2, len(longitude)), np.nan)
        if placed.any():
            shift[placed], error[placed] = fit.predict(on_sphere(longitude[placed], latitude[placed]))
        return shift, error

    description = tr("EVRF2019 − Baltic 1977 is fitted to {count} benchmark(s). Method: {method}.").format(
        count=fit.used.sum(), method=fit.method.label
    )
    accuracy = state_accuracy(fit.misses(points, differences)[0], fit.used)
    return Shift(at, " ".join([description, *accuracy]), (*warnings, *notes, *doubts_about_fit(fit, names)))


def _is_plausible(shift: float) -> bool:
    return _PLAUSIBLE[0] < shift < _PLAUSIBLE[1]


def _implausible(shift: float) -> str:
    return tr(
        "EVRF2019 − Baltic 1977 comes out as {shift:+.3f} m, and in Ukraine it lies between {least} and {most} m. "
        "Check the sign and the units, and which height is which."
    ).format(shift=shift, least=LEAST, most=MOST)
