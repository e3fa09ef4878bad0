"""The report of a transformation field."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.fitting.field.fit import FieldFit
from ..core.fitting.field.gridding_error import GriddingError
from ..core.fitting.field.options import Status
from ..core.fitting.field.screening import FEWEST_NEIGHBOURS
from ..core.fitting.field.shift_grid import Nodes
from ..core.fitting.field.surface import Surface
from ..core.grid import Grid
from ..core.numerics.delaunay import as_rows
from ..core.proj.steps import join
from ..core.systems.catalogue import familiar_label
from ..core.text import list_some, tr
from .maps import arrow_map, raster_map
from .page import Page, number
from .plots import histogram

_LISTED_POINTS = 1000


@dataclass(frozen=True)
class Gridding:
    nodes: Nodes
    error: GriddingError


def field_report(
    surface: Surface,
    errors: Grid,
    gridding: Gridding | None,
    layers: Sequence[str],
    file_name: str,
    warnings: Sequence[str],
) -> Page:
    fit, page = surface.fit, Page(tr("Transformation field"))
    page.warnings(warnings)
    page.facts(
        [
            (tr("Source system"), familiar_label(fit.points.source)),
            (tr("Target system"), familiar_label(fit.points.target)),
            (tr("Layers"), ", ".join(layers)),
            (tr("Method"), fit.options.method.label),
            (tr("Common points"), len(fit.points)),
            *((f"— {status.label}", fit.count(status)) for status in Status if fit.count(status)),
            (tr("RMS error in position, m"), number(fit.accuracy)),
            (tr("File"), file_name),
        ]
    )
    page.paragraph(fit.options.describe_outside(), tr("Heights are not transformed."))
    _accuracy(page, fit, errors)
    _distortion(page, surface)
    _screening(page, fit)
    if gridding:
        _grid(page, gridding)
    page.heading(tr("Use in other programs"))
    page.paragraph(
        tr("In the file's folder, this PROJ pipeline takes east and north, or longitude and latitude.")
    )
    plain_name = file_name.replace('"', '""')
    page.code(join(fit.planes.ends.around(f'+proj=tinshift +file="./{plain_name}"')))
    _points(page, fit)
    return page


def _accuracy(page: Page, fit: FieldFit, errors: Grid) -> None:
    page.heading(tr("Accuracy"))
    page.paragraph(
        tr(
            "A residual is a point's given position minus the one from a field built without it. "
            "Cross-validation leaves out each inner point in turn; check points never take part. "
            "The stated error is the worse of the two."
        )
    )
    rows = []
    for label, found in ((tr("Cross-validation"), fit.cross_validation), (tr("Check points"), fit.checks)):
        if found:
            columns = (found.minimum, found.maximum, found.mean, found.rms)
            for axis, name in ((1, tr("North (X)")), (0, tr("East (Y)"))):
                rows.append([label, name, found.count, *(number(each[axis]) for each in columns)])
            rows.append([label, tr("Position"), found.count, None, None, None, number(found.position)])
    page.table(
        ["", tr("Axis"), tr("Count"), tr("Minimum, m"), tr("Maximum, m"), tr("Mean, m"), tr("RMS, m")], rows
    )
    groups = {each.label: fit.status == each for each in (Status.USED, Status.BLUNDER, Status.CHECK)}
    east, north = fit.places.real, fit.places.imag
    page.figure(
        arrow_map(east, north, *fit.residuals.T, unit=tr("m"), names=fit.points.names, groups=groups),
        tr("Residuals. Those on the network's edge are extrapolated, and so are larger."),
    )
    page.figure(
        histogram(np.hypot(*fit.residuals[fit.validated].T), tr("Residual in position, m")),
        tr("The residuals of cross-validation."),
    )
    # The slivers along the edge would take up the whole range of colours.
    largest = float(np.fmax.reduce(errors.values, axis=None))
    top = min(max(3 * fit.accuracy, 0.001), largest)
    capped, points = np.minimum(errors.values, top), tuple(fit.mesh.points.T)
    page.figure(
        raster_map(capped, errors.lattice.bounds, tr("m"), geographic=False, points=points),
        tr(
            "Expected error in position, with colours up to {top:.3f} m. It follows the nearby residuals, "
            "grows away from the points, and reaches {largest:.3f} m."
        ).format(top=top, largest=largest),
    )


def _distortion(page: Page, surface: Surface) -> None:
    fit = surface.fit
    page.heading(tr("Trend and distortion"))
    facts: list[tuple[str, object]] = [
        (tr("Working plane"), familiar_label(fit.planes.source)),
        (tr("Scale of the Helmert trend, ppm"), number(fit.trend.scale_ppm, signed=True)),
        (tr("Its change of bearings, ″"), number(fit.trend.rotation_seconds, signed=True)),
        (tr("RMS in position after the trend alone, m"), number(fit.trend_rms)),
        (tr("Triangles between the points"), len(fit.mesh.triangles)),
        (tr("Median side, m"), number(np.median(fit.mesh.edge_lengths), 0)),
        (tr("Longest side, m"), number(fit.mesh.edge_lengths.max(), 0)),
    ]
    if fit.spline:
        shifts = abs(surface.corrections[: len(fit.corrections)] - fit.corrections)
        facts += [
            (tr("Largest miss of the spline at a used point, m"), number(shifts.max())),
            (tr("Finer triangles that carry the spline in the file"), len(surface.mesh.triangles)),
            (tr("Their departure from the spline at the middles of sides, m"), number(surface.gap, 4)),
        ]
    page.facts(facts)
    page.figure(
        arrow_map(*fit.mesh.points.T, *as_rows(fit.corrections).T, unit=tr("m")),
        tr("The distortion: what the Helmert trend leaves at the used points, and the field removes."),
    )


def _screening(page: Page, fit: FieldFit) -> None:
    options, names = fit.options, fit.points.names
    page.heading(tr("Rejected points"))
    thinning = tr("Of points closer than {distance:g} m, the first is kept.").format(
        distance=fit.screening.thinning
    )
    screening = tr(
        "A point is a blunder if it differs by more than {tolerance:g} m from the distance-weighted mean of its "
        "neighbours within {radius:g} m, or of the nearest {count}. Where they lie beyond that radius on average, "
        "the tolerance grows with the square root of their distance. A point that is within half the tolerance of "
        "a sloping plane through them is kept."
    ).format(tolerance=options.tolerance, radius=options.radius, count=FEWEST_NEIGHBOURS)
    page.paragraph(thinning, screening if options.tolerance else tr("Screening is off."))
    if len(fit.rejected):
        rows = ([names[each], Status(fit.status[each]).label, fit.reason(each)] for each in fit.rejected)
        page.table([tr("Point"), tr("Status"), tr("Reason")], rows)
    else:
        page.paragraph(tr("No point was rejected."))
    labels = tr("Unmatched in the source"), tr("Unmatched in the target")
    page.facts((label, list_some(found, 200)) for label, found in zip(labels, fit.points.unmatched) if found)


def _grid(page: Page, gridding: Gridding) -> None:
    nodes = gridding.nodes
    page.heading(tr("Regular grid"))
    page.facts(
        [
            (tr("Step, ″"), f"{nodes.step:g}"),
            (tr("Columns × rows"), f"{nodes.columns} × {nodes.rows}"),
            (tr("Latitudes, °"), "{:.5f} … {:.5f}".format(*nodes.latitudes[[0, -1]] / 3600)),
            (tr("Longitudes, °"), "{:.5f} … {:.5f}".format(*nodes.longitudes[[0, -1]] / 3600)),
            (tr("RMS gridding error, m"), number(gridding.error.rms, 4)),
            (tr("Largest gridding error, m"), number(gridding.error.largest, 4)),
            (tr("Where it is largest"), "B {1:.4f}°, L {0:.4f}°".format(*gridding.error.worst_place)),
        ]
    )
    page.paragraph(
        tr(
            "The gridding error is the difference in position between the grid and the transformation file. "
            "It is usually largest in the thin triangles along the network's edge."
        )
    )


def _points(page: Page, fit: FieldFit) -> None:
    page.heading(tr("Residuals, largest first"))
    sizes = np.hypot(*fit.residuals.T)
    order = np.argsort(-sizes)
    rows = (
        [
            fit.points.names[each],
            Status(fit.status[each]).label,
            *(number(value, signed=True) for value in fit.residuals[each, ::-1]),
            number(sizes[each]),
            "" if fit.inside[each] else tr("extrapolated"),
        ]
        for each in order
    )
    header = [tr("Point"), tr("Status"), tr("North (X), m"), tr("East (Y), m"), tr("Position, m"), ""]
    page.table(
        header, rows, marked=set(np.flatnonzero(fit.status[order] == Status.BLUNDER)), limit=_LISTED_POINTS
    )
