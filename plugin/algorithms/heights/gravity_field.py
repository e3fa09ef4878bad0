"""A global model's five quantities at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._model import ellipsoid_parameter, model_parameters, read_ellipsoid, read_model
from ._points import warn_of_doubts

if TYPE_CHECKING:
    import numpy as np

    from ...core.systems.system import System
    from ..run import Run

_ELLIPSOIDAL, _NORMAL, _IGNORED = range(3)
# Large, since points all over the globe need more tables than the cache keeps from one batch to the next.
_BATCH = 100_000
_TERRAIN = (-500.0, 9000.0)


class GravityField(GeodesyAlgorithm):
    ID = "gravityfield"

    def displayName(self) -> str:
        return tr("Gravity field at points")

    def keywords(self) -> str:
        return tr(
            "quasigeoid, EGM2008, deflection of the vertical, gravity anomaly, disturbance, ICGEM, points"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Adds five fields to a point layer, each computed at the point's own height from NGA's EGM2008, which "
            "is built in, or from your own .gfc or .egm model.\n"
            "zeta is the quasigeoid height ζ in metres, where h = H + ζ. xi and eta are the deflections of the "
            "vertical ξ and η in seconds, positive where the zenith leans north and east. anomaly is "
            "Δg = g − γ(H) and disturb is δg = g − γ(h), in mGal, against the GRS80 normal field.\n"
            "Heights come from Z or from a field. An ellipsoidal height is counted from the ellipsoid of the "
            "layer's own system. A point with no height gets nulls and is counted in a warning.\n"
            "EGM2008 resolves about 9 km, so in mountains real deflections and gravity have detail that it lacks."
        )

    def declare(self) -> list[Any]:
        kinds = [tr("Ellipsoidal"), tr("Normal (above sea level)"), tr("Not used: compute on the ellipsoid")]
        return [
            declare.source("INPUT", tr("Points"), declare.POINTS),
            declare.field("HEIGHT_FIELD", tr("Height field (Z if empty)"), optional=True),
            declare.choice("HEIGHT_KIND", tr("Kind of heights"), kinds),
            ellipsoid_parameter(),
            *model_parameters(min_degree=True),
            declare.layer_output("OUTPUT", tr("Gravity field"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.gravity.positions import over_usk2000
        from ...core.gravity.quantities import Quantity
        from ...core.gravity.synthesis import at_points
        from ...core.heights.labels import Base
        from ...layers.crs import earth_system_of
        from ...layers.features import batches, numbers, point_coordinates

        source, kind, field = run.source("INPUT"), run.choice("HEIGHT_KIND"), run.text("HEIGHT_FIELD")
        system = earth_system_of(source.sourceCrs(), source.sourceName())
        warn_of_doubts(run, source, system)
        model, (base, base_note) = read_model(run), read_ellipsoid(run)
        writer = run.output_like("OUTPUT", source, {each.value: float for each in Quantity})
        total, unplaced, heightless, off_terrain = max(source.featureCount(), 1), 0, 0, 0
        for features in batches(source, size=_BATCH):
            share = run.progress.part(writer.count / total, (writer.count + len(features)) / total)
            share(0)
            given = numbers(features, field) if field else None
            longitude, latitude, height = _positions(run, system, point_coordinates(features), given, kind)
            fields = at_points(
                model,
                longitude,
                latitude,
                height,
                progress=share.part(0.1, 0.9),
                normal_heights=kind == _NORMAL,
            )
            if base is Base.USK2000:
                fields = over_usk2000(fields, longitude, latitude)
            writer.add_columns(features, *fields.values())
            placed, computed = np.abs(latitude) <= 90, np.isfinite(fields[Quantity.ZETA])
            unplaced += np.count_nonzero(~placed)
            heightless += np.count_nonzero(placed & ~computed)
            off_terrain += np.count_nonzero(computed & ((height < _TERRAIN[0]) | (height > _TERRAIN[1])))
        _warn(run, unplaced, heightless, off_terrain)
        run.outputs.describe("OUTPUT", model.description(), base_note)
        return {}


def _positions(
    run: Run, system: System, coordinates: tuple[np.ndarray, ...], given: np.ndarray | None, kind: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """WGS-84 longitudes and latitudes, with heights that are normal or over its ellipsoid. `given` replaces Z."""
    import numpy as np

    from ...core.gravity.positions import has_strayed, on_the_ellipsoid, route_to_wgs84
    from ...core.systems.real_heights import HEIGHT_RANGE, is_real_height
    from ...core.systems.system import Kind

    x, y, z = coordinates
    route = route_to_wgs84(system, x, y)
    if system.kind is Kind.GEOCENTRIC:
        if given is None and kind == _NORMAL:
            raise InputError(tr("Geocentric coordinates hold no normal heights. Give a height field."))
        (longitude, latitude, z), between_ellipsoids = route.apply(x, y, z), np.zeros_like(z)
    else:
        longitude, latitude, between_ellipsoids = on_the_ellipsoid(route, x, y)
    latitude = np.where(has_strayed(system, longitude, latitude), np.nan, latitude)
    if kind == _IGNORED:
        return longitude, latitude, np.zeros_like(z)
    height = z if given is None else given
    # A model also holds at a satellite's height.
    height = np.where(is_real_height(height) | (height >= HEIGHT_RANGE[1]), height, np.nan)
    if kind == _NORMAL:
        return longitude, latitude, height
    if not route.transforms_heights:
        run.warn(tr("This system's heights cannot be transformed, so they are taken as heights over WGS-84."))
    return longitude, latitude, height + between_ellipsoids


def _warn(run: Run, unplaced: int, heightless: int, off_terrain: int) -> None:
    if unplaced:
        message = tr("Features left with nulls, not being one point with a place on the Earth: {count}.")
        run.warn(message.format(count=unplaced))
    if heightless:
        message = tr(
            "Points left with nulls, having no usable height: {count}. Give a height field, or choose to compute "
            "on the ellipsoid."
        )
        run.warn(message.format(count=heightless))
    if off_terrain:
        message = tr(
            "Points above or below any land, computed at that height: {count}. Check for dummy heights."
        )
        run.warn(message.format(count=off_terrain))
