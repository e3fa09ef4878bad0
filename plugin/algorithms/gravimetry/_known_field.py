"""The reduction, the removal and the restoration, with their parameters, checks and log."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.gravity.areas import METRES_PER_DEGREE, check_latitudes
from ...core.gravity.kernels import GravityKind
from ...core.gravity.model import GravityModel
from ...core.gravity.plausibility import doubts, is_observed, refuse_observed
from ...core.gravity.reduction import NormalFormula, Reduction
from ...core.gravity.remove_restore import KnownField, Removed, Stations
from ...core.progress import Progress
from ...core.systems.datums import UKRAINIAN
from ...core.systems.system import Bounds
from ...core.text import tr
from ...formats.residuals import Removal
from ...layers.relief import Ground
from ..heights._model import read_model
from ..run import Run
from ._points import Points

_LARGEST_HEIGHT_GAP = 100.0  # metres, between most stations and the DEM


def read_ground(run: Run) -> Ground | None:
    return Ground(run.raster("DEM")) if run.given("DEM") else None


def read_reduction(run: Run) -> Reduction:
    return Reduction(NormalFormula(run.choice("NORMAL_GRAVITY")), run.flag("ATMOSPHERE"), run.flag("POTSDAM"))


def read_kind(run: Run, points: Points) -> GravityKind:
    kind = GravityKind(run.choice("KIND"))
    if kind is GravityKind.DISTURBANCE and points.system.datum in UKRAINIAN:
        run.warn(
            tr(
                "The heights are taken as heights over the WGS-84/GRS80 ellipsoid, as GNSS gives them, "
                "although the layer's system is on the Krasovsky ellipsoid."
            )
        )
    return kind


def only_observed(run: Run, points: Points) -> Points:
    """The stations whose values can be whole gravity in mGal."""
    real = is_observed(points.values[0])
    if real.mean() < 0.5:
        message = tr(
            "Observed gravity is about 980 000 mGal, and these values are about {value:.6g}. "
            "Check the field and its unit."
        )
        raise InputError(message.format(value=np.median(points.values[0])))
    if not real.all():
        message = tr("Stations not used, since their values cannot be gravity in mGal: {count}.")
        run.warn(message.format(count=np.count_nonzero(~real)))
    return points.only(real)


def reduced_stations(run: Run, points: Points) -> tuple[Points, Stations]:
    """The usable points, and their anomalies or disturbances on GRS80."""
    points = only_observed(run, points) if run.flag("OBSERVED") else points
    reduction, values, place = read_reduction(run), points.values[0], (points.latitude, points.known_height)
    if run.flag("OBSERVED"):
        values = values - reduction.formula.gravity(*place)
    stations = Stations(
        read_kind(run, points), points.longitude, *place, reduction.onto_grs80(values, *place)
    )
    refuse_observed(stations)
    return points, stations


def known_field(
    run: Run, model: GravityModel, ground: Ground | None, density: float, area: Bounds, progress: Progress
) -> tuple[KnownField, list[str]]:
    """The model, with the residual terrain around this area if there is a DEM, and their description."""
    if ground is None:
        return KnownField(model), [model.description()]
    check_latitudes(area)
    relief = ground.relief(area, model.max_degree, progress)
    cell = relief.dem.lattice.step_y * METRES_PER_DEGREE
    note = tr(
        "Residual terrain from the DEM “{layer}”, on cells of {cell:.0f} m, at {density:g} kg/m³."
    ).format(layer=ground.name, cell=cell, density=density)
    run.info(note)
    if cell > 90 / model.max_degree * METRES_PER_DEGREE:
        run.warn(tr("The DEM is hardly finer than the global model, so the residual terrain adds little."))
    return KnownField(model, relief, density), [model.description(), note]


def remove(run: Run, field: KnownField, stations: Stations, progress: Progress) -> Removed:
    """Doubtful values and heights get a warning."""
    removed = field.remove(stations, progress.part(0, 0.8))
    run.warn(*doubts(stations, removed.residual if field.relief else None, progress.part(0.8, 1)))
    if field.relief:
        gaps = removed.normal_height - field.relief.dem.sample(stations.longitude, stations.latitude)
        off = np.isnan(gaps)
        if off.any():
            message = tr(
                "Stations where the DEM has no height, so that the terrain near them stays in: {count}."
            )
            run.warn(message.format(count=np.count_nonzero(off)))
        if not off.all() and (usual := np.median(np.abs(gaps[~off]))) > _LARGEST_HEIGHT_GAP:
            message = tr(
                "The stations' heights differ from the DEM's by {metres:.0f} m as a rule. "
                "Check the height field, its unit and both coordinate systems."
            )
            run.warn(message.format(metres=usual))
    message = tr(
        "Stations: {count}. The removal takes their standard deviation from {before:.2f} to {after:.2f} mGal."
    )
    run.info(
        message.format(count=len(stations.values), before=stations.values.std(), after=removed.residual.std())
    )
    return removed


def record_of(field: KnownField, kind: GravityKind, ground: Ground | None) -> Removal:
    terrain = (round(field.density), round(ground.spacing)) if ground and field.relief else (0, 0)
    return Removal(kind, field.model.max_degree, *terrain, field.model.name[:100])


def field_to_restore(
    run: Run, removal: Removal | None, ground: Ground | None, area: Bounds, progress: Progress
) -> tuple[KnownField, list[str]]:
    """Just what the record says was removed. Anything else is refused."""
    if removal and not run.given("MAX_DEGREE"):
        run.parameters = {**run.parameters, "MAX_DEGREE": removal.degree}
    model = read_model(run)
    if removal is None:
        run.warn(
            tr(
                "The residuals do not record what was removed. The chosen model is restored, and no terrain. "
                "Make sure that this matches."
            )
        )
    elif (model.name[:100], model.max_degree) != (removal.model, removal.degree):
        message = tr(
            "{removed} was removed to degree {degree}, so {chosen} to degree {last} cannot be restored."
        )
        raise InputError(
            message.format(
                removed=removal.model, degree=removal.degree, chosen=model.name, last=model.max_degree
            )
        )
    if removal is None or not removal.density:
        return known_field(run, model, None, 0, area, progress)
    if ground is None or round(ground.spacing) != removal.dem_spacing:
        message = tr("Terrain was removed with a DEM of {metres} m pixels. Give the same DEM to restore it.")
        raise InputError(message.format(metres=removal.dem_spacing))
    return known_field(run, model, ground, removal.density, area, progress)


def surface(
    run: Run,
    ground: Ground | None,
    place: tuple[np.ndarray, np.ndarray],
    stations: np.ndarray | None,
    progress: Progress,
) -> tuple[np.ndarray, str]:
    """The normal heights at which the field is restored, and where they come from."""
    heights = np.zeros(place[0].shape) if stations is None else stations
    if ground:
        from_dem = ground.surface_at(*place, progress)
        empty = np.isnan(from_dem)
        if empty.all():
            raise ground.elsewhere()
        if empty.any():
            message = tr(
                "Places with no height in the DEM, computed at the stations' heights or at sea level: {count}."
            )
            run.warn(message.format(count=np.count_nonzero(empty)))
        heights = np.where(empty, heights, from_dem)
        note = tr("Computed at the terrain of the DEM “{layer}”.").format(layer=ground.name)
    elif stations is not None:
        note = tr(
            "Computed at heights interpolated from the stations, and at sea level far from them. "
            "In mountains a DEM gives a better result."
        )
    else:
        note = tr(
            "Computed at sea level, since there are no heights. In mountains that costs up to decimetres in ζ."
        )
        run.warn(note)
        return heights, note
    run.info(note)
    return heights, note
