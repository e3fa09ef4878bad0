from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature

from ...core.angles import format_dms
from ...core.errors import InputError
from ...core.systems.system import Kind, System
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _operation, _reproject

if TYPE_CHECKING:
    from ...core.proj.transform import Coordinates
    from ..run import Run


class Group(IntEnum):
    PLANE = 0
    DEGREES = 1
    DMS = 2
    HEIGHT = 3
    GEOCENTRIC = 4
    FACTORS = 5


_FIELDS: dict[Group, dict[str, type]] = {
    Group.PLANE: {"x_north": float, "y_east": float},
    Group.DEGREES: {"b_deg": float, "l_deg": float},
    Group.DMS: {"b_dms": str, "l_dms": str},
    Group.HEIGHT: {"h_ellips": float},
    Group.GEOCENTRIC: {"x_geoc": float, "y_geoc": float, "z_geoc": float},
    Group.FACTORS: {"gamma": float, "scale": float},
}
_OWN_GROUP = {Kind.GEOGRAPHIC: Group.DEGREES, Kind.GEOCENTRIC: Group.GEOCENTRIC}
_CONFORMAL = 1e-7  # the largest difference between the scales along the meridian and the parallel


class AddCoordinates(GeodesyAlgorithm):
    ID = "addcoordinates"

    def displayName(self) -> str:
        return tr("Add coordinate columns")

    def keywords(self) -> str:
        return tr("coordinates, columns, latitude, longitude, DMS, geocentric, convergence, scale")

    def shortHelpString(self) -> str:
        return tr(
            "Adds each point's coordinates in any system as fields, and leaves the geometry as it is. Lines and "
            "polygons get those of their centroid. The operation is chosen as in “Reproject layer”.\n"
            "The columns are x_north and y_east; b_deg and l_deg; b_dms and l_dms; h_ellips; x_geoc, y_geoc "
            "and z_geoc; gamma and scale. All are on the datum of the chosen system. If none is ticked, the "
            "system's own coordinates are added. A prefix keeps the columns of several systems apart.\n"
            "The height and the geocentric coordinates take Z for an ellipsoidal height, and stay empty where "
            "there is none. gamma is the meridian convergence in degrees, positive east of the central "
            "meridian: grid bearing = azimuth − gamma. scale is the projection's, on the ellipsoid."
        )

    def declare(self) -> list[Any]:
        groups = [
            tr("X (north) and Y (east)"),
            tr("B and L in degrees"),
            tr("B and L in degrees, minutes and seconds"),
            tr("Ellipsoidal height"),
            tr("Geocentric X, Y and Z"),
            tr("Convergence and scale"),
        ]
        return [
            declare.source("INPUT", tr("Input layer"), declare.ANY_GEOMETRY),
            declare.crs("TARGET_CRS", tr("System of the columns, if not the layer's own"), optional=True),
            declare.choices("COLUMNS", tr("Columns"), groups),
            declare.text("PREFIX", tr("Prefix of the fields' names"), optional=True),
            _operation.source_parameter(),
            *_operation.operation_parameters(),
            *declare.advanced(_reproject.strict_parameter()),
            declare.layer_output("OUTPUT", tr("With coordinates")),
            *_operation.operation_results(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.systems.real_heights import is_real_height
        from ...core.systems.transfer import Issue, Transfer
        from ...layers.crs import system_of
        from ...layers.features import batches
        from ...layers.sampling import sample_features

        layer = run.source("INPUT")
        source_crs = _operation.read_source_crs(run, layer.sourceCrs())
        target_crs = run.crs("TARGET_CRS") if run.given("TARGET_CRS") else source_crs
        operation = _operation.read_operation(run, source_crs, target_crs)
        target = system_of(target_crs)
        groups = _read_groups(run, target)
        is_own = not run.given("TARGET_CRS")
        source = target if is_own else _operation.source_system(source_crs, layer.sourceName(), operation)
        heights = bool({Group.HEIGHT, Group.GEOCENTRIC} & set(groups))
        route = _reproject.plan(
            run,
            sample_features(layer, source, target),
            source,
            target,
            partial(operation.route, heights=heights),
        )
        # A transformation may lead to bare local coordinates, whatever system was asked for.
        _check_groups(groups, route.target)
        results = _operation.announce(run, route)

        prefix = run.text("PREFIX").strip()
        output = run.output_like(
            "OUTPUT",
            layer,
            {prefix + name: kind for group in groups for name, kind in _FIELDS[group].items()},
        )
        transfer = Transfer(route, strict=run.flag("STRICT"))
        counts: Counter[Issue] = Counter()
        for features in batches(layer, run.progress):
            x, y, z = _places(run, features)
            moved = transfer(x, y, z)
            failed = np.zeros(len(x), bool)
            for issue, marked in moved.issues.items():
                counts[issue] += int((marked & ~failed).sum())
                failed |= marked & issue.is_fatal
            east, north, up = (np.where(failed, np.nan, each) for each in moved.coordinates)
            has_height = np.isfinite(z) if source.kind is Kind.GEOCENTRIC else is_real_height(z)
            output.add_columns(features, *_columns(run, groups, route.target, (east, north, up), has_height))
        if count := counts.pop(Issue.NO_HEIGHT, 0):
            message = tr(
                "Features with no Z, or a dummy one, get no height and no geocentric coordinates: {count}."
            )
            run.warn(message.format(count=count))
        for issue, count in (+counts).items():
            message = tr("Features left without coordinates: {count} ({reason}).")
            if not issue.is_fatal:
                message = tr("Features to check: {count} ({reason}).")
            run.warn(message.format(count=count, reason=transfer.explain(issue)))
        run.outputs.describe("OUTPUT", results["DESCRIPTION"], *run.warnings, route.pipeline)
        return results


def _read_groups(run: Run, target: System) -> list[Group]:
    chosen = run.choices("COLUMNS") if run.given("COLUMNS") else [_OWN_GROUP.get(target.kind, Group.PLANE)]
    return sorted({Group(each) for each in chosen})


def _check_groups(groups: list[Group], target: System) -> None:
    if target.kind is Kind.LOCAL and groups != [Group.PLANE]:
        raise InputError(
            tr("Local coordinates give only X and Y. Choose a system that is tied to the Earth.")
        )
    if target.kind in _OWN_GROUP and {Group.PLANE, Group.FACTORS} & set(groups):
        raise InputError(tr("X, Y, convergence and scale need a plane system, such as an MSK or a zone."))


def _places(run: Run, features: Sequence[QgsFeature]) -> Coordinates:
    from ...layers.features import point_coordinates

    x, y, z = point_coordinates(features)
    for index, feature in enumerate(features):
        if math.isnan(x[index]):
            centroid = feature.geometry().centroid()
            if centroid.isEmpty():
                run.warn(tr("Features with no geometry get empty columns."))
            else:
                run.warn(tr("Features that are not single points get the coordinates of their centroid."))
                x[index], y[index] = centroid.asPoint()
    return x, y, z


def _columns(
    run: Run, groups: Sequence[Group], target: System, moved: Coordinates, has_height: Any
) -> list[Any]:
    import numpy as np

    from ...core.proj.steps import TO_RADIANS, join
    from ...core.proj.transform import transform
    from ...core.systems.describe import to_geodetic
    from ...core.systems.factors import check_bearings, grid_factors

    east, north, up = moved
    columns: list[Any] = [north, east] if Group.PLANE in groups else []
    if target.kind is Kind.LOCAL:
        return columns
    longitude, latitude, height = to_geodetic(target, east, north, np.nan_to_num(up))
    height = np.where(has_height, height, np.nan)
    if Group.DEGREES in groups:
        columns += [latitude, longitude]
    if Group.DMS in groups:
        columns += [
            [format_dms(each) or None for each in angles.tolist()] for angles in (latitude, longitude)
        ]
    if Group.HEIGHT in groups:
        columns.append(height)
    if Group.GEOCENTRIC in groups:
        columns += transform(
            join([TO_RADIANS, f"+proj=cart {target.ellipsoid.proj}"]), longitude, latitude, height
        )
    if Group.FACTORS in groups:
        check_bearings(target)
        factors = grid_factors(target, longitude, latitude)
        columns += [factors.convergence + 0.0, factors.scale]  # adding zero turns -0.0 into 0.0
        if (np.abs(factors.scale - factors.parallel_scale) > _CONFORMAL).any():
            run.warn(
                tr(
                    "This projection's scale depends on the direction. The column gives it along the meridian."
                )
            )
    return columns
