"""EVRF2019 less Baltic 1977: from a grid, from benchmarks in both systems, or the national mean."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import InputError
from ..numerics.collocation import Covariance, Shape, on_sphere
from ..progress import SILENT, Progress
from ..systems.catalogue import UKRAINE
from ..text import list_some, tr
from .corrector import area_points
from .fit import Options, fit_offsets
from .labels import Base
from .quasigeoid import HeightGrid, frame_of

# EPSG:9902, in metres: the offsets' mean and range, the scatter of its grid, and its stated accuracy.
# Twice the last covers the whole range, so it serves as the standard error of the mean.
MEAN, LEAST, MOST = 0.151, 0.079, 0.285
GRID_ERROR, MEAN_ERROR = 0.034, 0.068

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
        west, south, east, north = UKRAINE
        inside = (longitude >= west) & (longitude <= east) & (latitude >= south) & (latitude <= north)
        return np.where(inside, MEAN, np.nan), np.where(inside, MEAN_ERROR, np.nan)

    warning = tr(
        "The true difference runs from {least} to {most} m across Ukraine, so the mean can be 0.13 m off. "
        "For centimetres, give a grid or benchmarks."
    ).format(least=LEAST, most=MOST)
    description = tr("EVRF2019 − Baltic 1977 is taken as the national mean, {mean} ± {error} m (EPSG:9902).")
    return Shift(at, description.format(mean=MEAN, error=MEAN_ERROR), (warning,))


def from_grid(source: HeightGrid) -> Shift:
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
    options = Options(benchmark_error=benchmark_error, drift=_DRIFT)
    points = on_sphere(place[0][usable], place[1][usable])
    fit = fit_offsets(points, differences[usable], area_points(area), options, progress)
    typical = float(np.median(differences[usable]))
    if not _is_plausible(typical):
        raise InputError(_implausible(typical))

    def at(longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        placed, (shift, error) = np.isfinite(longitude), np.full((2, len(longitude)), np.nan)
        if placed.any():
            shift[placed], error[placed] = fit.predict(on_sphere(longitude[placed], latitude[placed]))
        return shift, error

    warnings = []
    for message, rows in (
        (
            tr("{count} benchmark(s) lack a height or a position, and are left out: {names}."),
            np.flatnonzero(~usable),
        ),
        (
            tr("{count} benchmark(s) disagree with the others and are left out: {names}."),
            np.flatnonzero(usable)[fit.blunders],
        ),
    ):
        if rows.size:
            warnings.append(message.format(count=rows.size, names=list_some(names[row] for row in rows)))
    description = tr("EVRF2019 − Baltic 1977 is fitted to {count} benchmark(s). Method: {method}.").format(
        count=fit.used.sum(), method=fit.method.label
    )
    if np.isfinite(fit.method.rms):
        description += " " + tr("The leave-one-out RMS is {metres:.3f} m.").format(metres=fit.method.rms)
    return Shift(at, description, tuple(warnings))


def _is_plausible(shift: float) -> bool:
    return _PLAUSIBLE[0] < shift < _PLAUSIBLE[1]


def _implausible(shift: float) -> str:
    return tr(
        "EVRF2019 − Baltic 1977 comes out as {shift:+.3f} m, and in Ukraine it lies between {least} and {most} m. "
        "Check the sign and the units, and which height is which."
    ).format(shift=shift, least=LEAST, most=MOST)
