"""All the steps of remove–restore in a row, and their report."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.gravity.areas import box_around, clipped, unwrapped, widened
from ...core.gravity.gridding import FEWEST_STATIONS, INFLUENCE, require_stations
from ...core.systems.areas import contains
from ...core.systems.system import Bounds
from ...core.text import tr
from ...reports import gravimetry as report
from ...reports.page import Page
from ..heights._model import read_model
from ..run import Run
from ._known_field import known_field, read_ground, record_of, reduced_stations, remove, surface
from ._parameters import MOLODENSKY, RESIDUAL_TERRAIN, reduction_notes
from ._points import Points, read_gravity
from ._rasters import Residuals, read_target, write_coverage, write_quasigeoid, write_residuals
from ._residual_field import grid_points, integrate, molodensky_note, read_kernel, screen_points


def run_chain(run: Run) -> dict[str, Any]:
    part, target, model, ground = run.progress.part, read_target(run), read_model(run), read_ground(run)
    use = run.choice("TERRAIN")
    if use == MOLODENSKY and ground is None:
        raise InputError(tr("Molodensky's first correction needs a DEM."))
    # A little more than the cap, since the cells at its rim and their neighbours count too.
    wanted = widened(target.bounds, 1.1 * run.number("CAP") + 0.1)
    points = _near(run, read_gravity(run, part(0, 0.04)), wanted)
    points, stations = reduced_stations(run, points)

    area = _with_stations(target.bounds, points, widened(wanted, INFLUENCE))
    masses = ground if use == RESIDUAL_TERRAIN else None
    field, notes = known_field(run, model, masses, run.integer("DENSITY"), area, part(0.04, 0.15))
    removal = record_of(field, stations.kind, ground)
    kernel, kernel_note = read_kernel(run, removal)
    removed = remove(run, field, stations, part(0.15, 0.3))

    points = replace(points, values=removed.residual[None], height=removed.normal_height)
    screening = screen_points(run, points, part(0.3, 0.38))
    gridded, grid_note = grid_points(run, points.only(~screening.rejected), wanted, part(0.38, 0.7))
    gravity, slopes = Residuals.of(gridded, removal), ground if use == MOLODENSKY else None
    residual = integrate(run, gravity, kernel, slopes, target, part(0.7, 0.8))

    heights, surface_note = surface(run, ground, target.centres(), residual.heights, part(0.8, 0.81))
    of_model, of_terrain = field.restore(*target.centres(), heights, part(0.81, 0.97))
    notes += [
        *reduction_notes(run),
        grid_note,
        kernel_note,
        *([molodensky_note(slopes)] if slopes else []),
        surface_note,
    ]
    write_quasigeoid(run, target, residual.values + of_model + of_terrain, notes, on_ellipsoid=False)
    write_coverage(run, residual)
    if run.wanted("RESIDUAL_GRID"):
        write_residuals(run, "RESIDUAL_GRID", gravity, [grid_note])

    if run.wanted("REPORT"):
        steps = {
            tr("Given values, on GRS80"): stations.values,
            tr("Less the model"): stations.values - removed.model,
        }
        parts = {tr("Residual gravity"): residual.values, tr("Global model"): of_model}
        if field.relief:
            steps[tr("Less the residual terrain")] = removed.residual
            parts[tr("Residual terrain")] = of_terrain
        steps[tr("After screening")] = removed.residual[~screening.rejected]
        steps[tr("Cell means")] = gridded.means[gridded.support > 0.5]
        page = Page(tr("Gravimetric quasigeoid"))
        page.warnings(run.warnings)
        page.paragraph(tr("Gravity stations: “{layer}”.").format(layer=points.source.sourceName()), *notes)
        page.paragraph(tr("ζ is counted from the WGS-84/GRS80 ellipsoid, and is tied to no benchmarks."))
        report.add_statistics(page, tr("Gravity, mGal"), steps)
        report.add_blunders(page, screening, stations.longitude, stations.latitude, stations.values)
        report.add_gridding(page, gridded)
        report.add_coverage(page, residual.support, target)
        report.add_result(page, parts, residual.values, target)
        page.write(run.output_file("REPORT"))
    return {
        "REJECTED_COUNT": int(screening.rejected.sum()),
        "GRIDDING_RMS": gridded.miss_rms,
        "MEAN_COVERAGE": float(residual.support.mean()),
    }


def _near(run: Run, points: Points, wanted: Bounds) -> Points:
    """The stations that can affect these cells, and never too few to estimate a covariance."""
    require_stations(len(points.rows))
    middle = (wanted[0] + wanted[2]) / 2, (wanted[1] + wanted[3]) / 2
    points = replace(points, longitude=unwrapped(points.longitude, middle[0]))
    near = contains(widened(wanted, INFLUENCE), points.longitude, points.latitude)
    if near.sum() < 10 * FEWEST_STATIONS:
        away = np.hypot(points.longitude - middle[0], points.latitude - middle[1])
        near[np.argsort(away)[: 10 * FEWEST_STATIONS]] = True
    if not near.all():
        run.info(
            tr("Stations too far from the extent to matter: {count}.").format(count=np.count_nonzero(~near))
        )
    return points.only(near)


def _with_stations(extent: Bounds, points: Points, limits: Bounds) -> Bounds:
    """The box around the extent and the stations, within these limits."""
    return clipped(
        box_around(np.r_[points.longitude, extent[::2]], np.r_[points.latitude, extent[1::2]]), limits
    )
