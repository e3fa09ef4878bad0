"""A quasigeoid fitted to benchmarks, as a grid with an error band."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import InputError
from ..gravity.positions import route_for
from ..grid import Grid, Lattice
from ..numerics.collocation import on_sphere
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from ..text import tr
from .benchmarks import Benchmarks
from .conversion import HeightConverter
from .corrector import area_points
from .fit import Fit, Options, fit_offsets
from .quasigeoid import HeightGrid, ModelQuasigeoid
from .relative import disagreement

Terrain = Callable[
    [np.ndarray, np.ndarray], np.ndarray
]  # heights above sea level at longitudes and latitudes

_STRIP_PIXELS = 250_000
_TERRAIN_NEIGHBOURS = 8
_NOTICEABLE = 0.005  # metres


@dataclass(frozen=True, eq=False)
class FittedGrid:
    """All in metres. The arrays have a value for each benchmark, the rejected ones included."""

    benchmarks: Benchmarks
    fit: Fit
    zeta: Grid
    errors: Grid
    corrections: Grid
    residuals: np.ndarray  # ζ observed less ζ fitted
    misses: np.ndarray  # ζ observed less ζ fitted without this benchmark
    miss_errors: np.ndarray
    terrain_rms: float  # the share of the misses that comes from not knowing the terrain
    warnings: tuple[str, ...]

    @property
    def rms(self) -> float:
        """Of leave-one-out, over the benchmarks that were used. NaN with too few."""
        return root_mean_square(self.misses[self.fit.used])

    def summary(self, model_name: str) -> str:
        text = tr("{model} fitted to {count} benchmark(s). Method: {method}.").format(
            model=model_name, count=self.fit.used.sum(), method=self.fit.method.label
        )
        if np.isfinite(self.rms):
            text += " " + tr("The leave-one-out RMS is {metres:.3f} m.").format(metres=self.rms)
        return text

    def coverage(self, errors: float) -> float:
        """The share of the used benchmarks' misses that are within this many standard errors."""
        return float(np.mean((np.abs(self.misses) <= errors * self.miss_errors)[self.fit.used]))


def root_mean_square(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))


def fit_grid(
    converter: HeightConverter,
    benchmarks: Benchmarks,
    lattice: Lattice,
    options: Options,
    terrain: Terrain | None = None,
    progress: Progress = SILENT,
) -> FittedGrid:
    """`converter` gives the model in the lattice's system, and the result is over that system's ellipsoid.

    A global model's ζ depends on the height. Where `terrain` gives none, the benchmarks' heights stand in.
    """
    fit = fit_offsets(
        benchmarks.points, benchmarks.offsets, area_points(lattice.bounds), options, progress.part(0, 0.3)
    )
    # A single row or column of pixels could not hold the quasigeoid's slope across it.
    if lattice.columns == 1:
        lattice = replace(lattice, step_x=lattice.step_x / 2, columns=2)
    if lattice.rows == 1:
        lattice = replace(lattice, step_y=lattice.step_y / 2, rows=2)
    ground = _Ground(converter, benchmarks, fit.used, terrain)
    frame, in_frame = converter.quasigeoid.frame, (benchmarks.longitude, benchmarks.latitude)
    place = route_for(frame, converter.system, *in_frame).apply(*in_frame)[:2]
    fitted, errors = fit.predict(benchmarks.points)
    residuals = benchmarks.offsets - fitted
    misses = residuals.copy()
    misses[fit.used], errors[fit.used] = fit.method.misses, fit.method.errors

    # Left out of the fit, a benchmark would not lend the grid its height either.
    at_own_height = converter.to_ellipsoidal(*place, benchmarks.normal).zeta
    slips = np.nan_to_num(
        at_own_height - converter.to_ellipsoidal(*place, ground(*in_frame, apart=True)).zeta
    )
    terrain_rms = root_mean_square(slips[fit.used])

    bands, rows = np.empty((3, *lattice.shape), np.float32), max(_STRIP_PIXELS // lattice.columns, 1)
    for first in range(0, lattice.rows, rows):
        strip = lattice.strip(first, rows)
        share = progress.part(0.3, 1).part(first / lattice.rows, (first + strip.rows) / lattice.rows)
        x, y = (each.ravel() for each in strip.centres())
        nodes = route_for(converter.system, frame, x, y).apply(x, y)[:2]
        model = converter.to_ellipsoidal(x, y, ground(*nodes), share.part(0, 0.5))
        correction, error = fit.predict(on_sphere(*nodes), share.part(0.5, 1))
        values = np.array([model.zeta + correction, np.hypot(error, terrain_rms), correction])
        bands[:, first : first + rows] = np.where(np.isnan(model.zeta), np.nan, values).reshape(
            3, *strip.shape
        )
    zeta, band, corrections = (Grid(lattice, each) for each in bands)

    warnings = [*benchmarks.warnings, *_fit_warnings(fit, benchmarks)]
    warnings += _grid_warnings(zeta, place, np.where(fit.used, at_own_height + fitted, np.nan))
    if terrain is None and terrain_rms > _NOTICEABLE:
        warnings.append(
            tr(
                "With no DEM, the terrain between the benchmarks is interpolated from their heights. That adds "
                "{metres:.3f} m RMS to the error, and more on summits. Give a DEM in hilly country."
            ).format(metres=terrain_rms)
        )
    elif ground.voids:
        message = tr("The DEM has no height at {count} pixel(s), where the benchmarks' heights stand in.")
        warnings.append(message.format(count=ground.voids))
    errors = np.hypot(errors, terrain_rms)
    return FittedGrid(
        benchmarks,
        fit,
        zeta,
        band,
        corrections,
        residuals,
        misses + slips,
        errors,
        terrain_rms,
        tuple(warnings),
    )


class _Ground:
    """Normal heights of the terrain, at which a global model is taken."""

    def __init__(
        self, converter: HeightConverter, benchmarks: Benchmarks, used: np.ndarray, terrain: Terrain | None
    ) -> None:
        self._matters = isinstance(converter.quasigeoid, ModelQuasigeoid)
        self._terrain, self._heights = terrain, benchmarks.normal[used]
        self._index = Neighbours(benchmarks.points[used])
        self.voids = 0

    def __call__(self, longitude: np.ndarray, latitude: np.ndarray, *, apart: bool = False) -> np.ndarray:
        """With `apart`, a benchmark at the very place is not used, unless it is the only one."""
        if not self._matters:
            return np.zeros(longitude.shape)
        heights = self._terrain(longitude, latitude) if self._terrain else np.full(longitude.shape, np.nan)
        void = np.isnan(heights)
        if void.any():
            distances, nearest = self._index.nearest(
                on_sphere(longitude[void], latitude[void]), _TERRAIN_NEIGHBOURS
            )
            # Weights that fade to nothing at the last neighbour leave no steps in the surface.
            reach = distances[:, -1:] + 1 if nearest.shape[1] == _TERRAIN_NEIGHBOURS else np.inf
            weights = (1 / np.maximum(distances, 1e-3) - 1 / reach) ** 2
            if apart:
                weights[distances < 1e-3] = 1e-30
            heights[void] = np.sum(weights * self._heights[nearest], axis=1) / weights.sum(axis=1)
            self.voids += int(void.sum()) if self._terrain and not apart else 0
        return heights


def _fit_warnings(fit: Fit, benchmarks: Benchmarks) -> list[str]:
    warnings, method, count = [], fit.method, int(fit.used.sum())
    if fit.blunders.any():
        message = tr("{count} benchmark(s) disagree with the others and are left out: {names}.")
        if fit.used.all():
            message = tr("{count} benchmark(s) disagree with the others, and are kept as you asked: {names}.")
        warnings.append(message.format(count=fit.blunders.sum(), names=benchmarks.named(fit.blunders)))
    if not method.trend.is_whole:
        warnings.append(
            tr(
                "Over this extent the benchmarks fix only {fixed} of the surface's {all} parameters. "
                "The rest are left out, to keep the surface stable."
            ).format(fixed=method.trend.unknowns, all=len(method.trend.combinations))
        )
    if not np.isfinite(method.rms):
        warnings.append(
            tr("There are too few benchmarks to check this fit, so its error band rests on assumed errors.")
        )
    elif count < 5:
        warnings.append(
            tr("With only {count} benchmarks, the errors are rough estimates.").format(count=count)
        )
    # Twice the error of a difference between two benchmarks that are as far apart as these.
    drift, size = fit.options.drift, float(np.linalg.norm(np.ptp(benchmarks.points[fit.used], axis=0)))
    if method.rms**2 > 8 * (fit.options.benchmark_error**2 + drift.variance - drift(size)):
        warnings.append(disagreement(method.rms))
    return warnings


def _grid_warnings(zeta: Grid, place: tuple[np.ndarray, ...], expected: np.ndarray) -> list[str]:
    """`expected` is the fitted ζ at the benchmarks, which lie at `place`."""
    warnings, missing = [], int(np.isnan(zeta.values).sum())
    if missing == zeta.values.size:
        raise InputError(tr("The extent lies outside the quasigeoid grid."))
    if missing:
        warnings.append(
            tr("{count} pixel(s) lie outside the quasigeoid grid and have no value.").format(count=missing)
        )
    losses = HeightGrid("", zeta, fills_pixels=True).sample(*place) - expected
    losses = losses[np.isfinite(losses)]
    if not losses.size:
        warnings.append(tr("No benchmark lies within the extent, so all of the fit is extrapolated."))
    elif root_mean_square(losses) > _NOTICEABLE:
        warnings.append(
            tr(
                "Pixels of this size lose {metres:.3f} m RMS at the benchmarks, which the error band does not "
                "include. Choose smaller pixels."
            ).format(metres=root_mean_square(losses))
        )
    return warnings
