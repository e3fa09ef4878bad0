"""The screening, gridding and integration of residuals, with their parameters, checks and log."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.gravity import integration
from ...core.gravity.areas import box_around, check_latitudes
from ...core.gravity.gridding import Gridded, Method, choose_cells, grid_residuals, require_stations
from ...core.gravity.kernels import GravityKind, Kernel
from ...core.gravity.relief import fill_gaps
from ...core.gravity.resampling import resample
from ...core.gravity.screening import Screening, screen
from ...core.grid import Grid, Lattice
from ...core.progress import Progress
from ...core.systems.system import Bounds
from ...core.text import tr
from ...formats.residuals import Removal
from ...layers.relief import Ground
from ..run import Run
from ._parameters import PLAIN, SATELLITE_DEGREE, WONG_GORE_TO_ZERO
from ._points import Points
from ._rasters import Residuals

_FULL_CAP = 0.9
_MANY_BLUNDERS = 0.03


def screen_points(run: Run, points: Points, progress: Progress) -> Screening:
    """Of the points' first values. It also writes REJECTED."""
    require_stations(len(points.rows))
    place, threshold = (points.longitude, points.latitude), run.number("THRESHOLD")
    screening = screen(*place, points.values[0], points.height, threshold, progress)
    rejected = screening.rejected
    message = tr("Stations rejected as blunders: {count} of {total}.")
    (run.warn if rejected.any() else run.info)(message.format(count=rejected.sum(), total=len(rejected)))
    if rejected.mean() > _MANY_BLUNDERS:
        run.warn(tr("So many blunders can hide one another. Check the data before you trust the result."))
    if run.wanted("REJECTED"):
        write_screened(run, "REJECTED", points, screening, rejected)
    return screening


def write_screened(run: Run, name: str, points: Points, screening: Screening, some: np.ndarray) -> None:
    columns = {"miss": screening.miss[some], "score": screening.score[some]}
    points.only(some).write(run, name, columns, others=False)


def grid_points(run: Run, points: Points, wanted: Bounds | None, progress: Progress) -> tuple[Gridded, str]:
    place, method = (points.longitude, points.latitude), Method(run.choice("METHOD"))
    check_latitudes(wanted or box_around(*place))
    cells = choose_cells(*place, run.optional_number("CELL_SIZE"), wanted)
    noise = run.optional_number("NOISE")
    gridded = grid_residuals(*place, points.values[0], points.known_height, cells, method, noise, progress)
    note = tr("Gridding: {method}, on cells of {minutes:g}′. Cross-validation RMS: {rms:.2f} mGal.").format(
        method=run.choice_text("METHOD"), minutes=60 * cells.step_y, rms=gridded.miss_rms
    )
    run.info(note)
    return gridded, note


def read_kernel(run: Run, removal: Removal | None) -> tuple[Kernel, str]:
    kind, cap, choice = GravityKind(run.choice("KIND")), run.number("CAP"), run.choice("KERNEL")
    if removal and removal.kind is not kind:
        message = tr(
            "These residuals are not of the kind “{kind}”. Choose the kind that was used for the removal."
        )
        raise InputError(message.format(kind=run.choice_text("KIND")))
    formula = tr("Stokes and Vening Meinesz") if kind is GravityKind.ANOMALY else tr("Hotine (Neumann–Koch)")
    note = tr("Integration: {formula}, over a cap of {cap:g}°. Kernel: {kernel}.").format(
        formula=formula, cap=cap, kernel=run.choice_text("KERNEL")
    )
    degree = None
    if choice != PLAIN:
        degree = min(SATELLITE_DEGREE, removal.degree) if removal else SATELLITE_DEGREE
        degree = run.integer("KERNEL_DEGREE") if run.given("KERNEL_DEGREE") else degree
        if removal and degree > removal.degree:
            message = tr(
                "The kernel leaves out degrees up to {degree}, but the model ends at {last}, so those between "
                "would be lost. Lower the kernel's degree."
            )
            raise InputError(message.format(degree=degree, last=removal.degree))
        note += " " + tr("Degrees up to {degree} are left to the model.").format(degree=degree)
    if removal and cap < 180 / removal.degree:
        message = tr(
            "A model of degree {degree} leaves out waves that a cap of {cap:g}° cannot restore, so ζ may be off by "
            "decimetres or more. Raise the degree, or widen the cap to {least:.2g}° at least."
        )
        run.warn(message.format(degree=removal.degree, cap=cap, least=180 / removal.degree))
    run.info(note)
    return Kernel(kind, cap, degree, zero_at_rim=choice == WONG_GORE_TO_ZERO), note


def with_molodensky(
    run: Run, gravity: Residuals, ground: Ground | None, progress: Progress
) -> tuple[Residuals, np.ndarray | None]:
    """Given a DEM, the gravity with G₁ added, and the grid of the slope's terms for ζ, ξ and η."""
    if ground is None:
        return gravity, None
    if gravity.removal and gravity.removal.density:
        raise InputError(
            tr(
                "The terrain's effect was removed from these residuals, so Molodensky's correction does not apply. "
                "Leave the DEM out of this step."
            )
        )
    heights = ground.surface(gravity.lattice, progress.part(0, 0.3)).values.astype(float)
    if np.isnan(heights).all():
        raise ground.elsewhere()
    heights = fill_gaps(heights)
    term = integration.molodensky_term(gravity.gravity, heights, progress.part(0.3, 1))
    run.info(
        molodensky_note(ground),
        tr("G₁ is {low:.2f} to {high:.2f} mGal.").format(low=term.min(), high=term.max()),
    )
    return replace(gravity, values=gravity.values + term), integration.slope_term(gravity.gravity, heights)


def molodensky_note(ground: Ground) -> str:
    return tr("With Molodensky's first correction, from the DEM “{layer}”.").format(layer=ground.name)


def integrate(
    run: Run, gravity: Residuals, kernel: Kernel, ground: Ground | None, target: Lattice, progress: Progress
) -> Residuals:
    """Residual ζ, ξ and η. Their support is the share of each cap that has data."""
    gravity, tilt = with_molodensky(run, gravity, ground, progress.part(0, 0.3))
    values = integration.integrate_grid(gravity.gravity, kernel, target, progress.part(0.3, 0.8))
    if tilt is not None:
        values += resample(tilt, gravity.lattice, target) * _on(gravity.lattice, target)
    support = Grid(gravity.lattice, gravity.support)
    coverage = integration.cap_share(support, kernel.cap, target, progress.part(0.8, 1))
    warn_of_coverage(run, coverage)
    heights = gravity.heights
    if heights is not None:
        heights = resample(heights, gravity.lattice, target) * _on(gravity.lattice, target)
    return Residuals(target, values, coverage, heights, gravity.removal)


def warn_of_coverage(run: Run, coverage: np.ndarray) -> None:
    if coverage.max() < 1e-4:
        run.warn(
            tr(
                "There is no data coverage: no station lies within a cap of this area, so the gravity data adds "
                "nothing to the global model. Check the extent and the coordinate systems."
            )
        )
    elif coverage.min() < _FULL_CAP:
        message = tr(
            "Data coverage is incomplete at {share:.0f}% of the places: as little as {least:.0f}% of a cap has data. "
            "There the result falls back towards the global model."
        )
        run.warn(
            message.format(share=np.ceil(100 * np.mean(coverage < _FULL_CAP)), least=100 * coverage.min())
        )


def _on(lattice: Lattice, target: Lattice) -> np.ndarray:
    return np.isfinite(lattice.locate(*target.centres())[0])
