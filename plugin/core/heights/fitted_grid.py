"""A quasigeoid fitted to benchmarks, as a grid with an error band."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..gravity.positions import route_for
from ..grid import Grid, Lattice
from ..numerics.collocation import on_sphere
from ..progress import SILENT, Progress
from ..text import tr
from .benchmarks import Benchmarks
from .conversion import HeightConverter
from .corrector import area_points
from .fit import Fit, Options, fit_offsets, root_mean_square
from .ground import Ground, Terrain
from .quasigeoid import HeightGrid, ModelQuasigeoid, Quasigeoid
from .remarks import doubts_about_fit, state_accuracy

_STRIP_PIXELS = 250_000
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

    @property
    def rms_of_all(self) -> float:
        """The same with the rejected benchmarks, which is the accuracy if the fault was the model's."""
        return root_mean_square(self.misses)

    def summary(self, model_name: str) -> str:
        fitted = tr("{model} fitted to {count} benchmark(s). Method: {method}.").format(
            model=model_name, count=self.fit.used.sum(), method=self.fit.method.label
        )
        return " ".join([fitted, *state_accuracy(self.misses, self.fit.used)])

    def coverage(self, errors: float) -> float:
        """The share of all the misses, rejected ones included, that are within this many standard errors."""
        return float(np.mean(np.abs(self.misses) <= errors * self.miss_errors))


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
    ground = _ground(converter.quasigeoid, benchmarks, fit.used, terrain)
    frame, in_frame = converter.quasigeoid.frame, (benchmarks.longitude, benchmarks.latitude)
    place = route_for(frame, converter.system, *in_frame).apply(*in_frame)[:2]
    fitted = fit.predict(benchmarks.points)[0]
    misses, errors = fit.misses(benchmarks.points, benchmarks.offsets)

    # Left out of the fit, a benchmark would not lend the grid its height either.
    at_own_height = converter.to_ellipsoidal(*place, benchmarks.normal).zeta
    guessed = ground(*in_frame, apart=True) if ground else benchmarks.normal
    slips = np.nan_to_num(at_own_height - converter.to_ellipsoidal(*place, guessed).zeta)
    terrain_rms = root_mean_square(slips[fit.used])

    bands = np.empty((3, *lattice.shape), np.float32)
    for rows, strip, share in lattice.strips(_STRIP_PIXELS, progress.part(0.3, 1)):
        x, y = (each.ravel() for each in strip.centres())
        nodes = route_for(converter.system, frame, x, y).apply(x, y)[:2]
        model = converter.to_ellipsoidal(x, y, ground(*nodes) if ground else 0.0, share.part(0, 0.5))
        correction, error = fit.predict(on_sphere(*nodes), share.part(0.5, 1))
        values = np.array([model.zeta + correction, np.hypot(error, terrain_rms), correction])
        bands[:, rows] = np.where(np.isnan(model.zeta), np.nan, values).reshape(3, *strip.shape)
    zeta, band, corrections = (Grid(lattice, each) for each in bands)

    warnings = [*benchmarks.warnings, *_fit_warnings(fit, benchmarks)]
    warnings += _grid_warnings(zeta, place, np.where(fit.used, at_own_height + fitted, np.nan))
    if terrain is None and terrain_rms > _NOTICEABLE:
        warnings.append(
            tr(
                "With no DEM, the terrain between the benchmarks is estimated from their heights. That adds "
                "{metres:.3f} m RMS to the error, and more on summits. Give a DEM in hilly country."
            ).format(metres=terrain_rms)
        )
    elif ground and ground.voids:
        message = tr("The DEM has no height at {count} pixel(s), where the benchmarks' heights stand in.")
        warnings.append(message.format(count=ground.voids))
    errors = np.hypot(errors, terrain_rms)
    return FittedGrid(
        benchmarks,
        fit,
        zeta,
        band,
        corrections,
        benchmarks.offsets - fitted,
        misses + slips,
        errors,
        terrain_rms,
        tuple(warnings),
    )


def _ground(
    quasigeoid: Quasigeoid, benchmarks: Benchmarks, used: np.ndarray, terrain: Terrain | None
) -> Ground | None:
    """None for a grid, which holds ζ at one height only."""
    if not isinstance(quasigeoid, ModelQuasigeoid):
        return None
    place = benchmarks.longitude[used], benchmarks.latitude[used]
    return Ground(quasigeoid.model, place, benchmarks.normal[used], terrain)


def _fit_warnings(fit: Fit, benchmarks: Benchmarks) -> list[str]:
    warnings, method, count = doubts_about_fit(fit, benchmarks.names), fit.method, int(fit.used.sum())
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
