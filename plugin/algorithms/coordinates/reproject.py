from __future__ import annotations

from enum import IntEnum
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.errors import InputError
from ...core.systems.system import Kind
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights import _quasigeoid
from . import _operation, _reproject

if TYPE_CHECKING:
    from ...core.systems.route import Route
    from ...core.systems.transfer import Transfer
    from ..run import Run


class Heights(IntEnum):
    KEEP = 0
    ELLIPSOIDAL = 1
    TO_NORMAL = 2
    FROM_NORMAL = 3


def height_modes() -> list[str]:
    return [
        tr("Keep as they are"),
        tr("Ellipsoidal: move to the target's ellipsoid"),
        tr("Ellipsoidal to normal"),
        tr("Normal to ellipsoidal"),
    ]


class Reproject(GeodesyAlgorithm):
    ID = "reproject"

    def displayName(self) -> str:
        return tr("Reproject layer")

    def keywords(self) -> str:
        return tr("reproject, transform, datum, USK-2000, SK-42, SK-63, MSK, WGS-84, zone")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a vector layer between WGS-84, ETRS89, ITRF, USK-2000, MSK, SK-42, SK-63, town systems and "
            "any other system that PROJ knows. Ukrainian systems are linked through USK-2000. The log and the "
            "layer's metadata state the operation and its accuracy.\n"
            "SK-42 and SK-63 are good to 3.5 m unless you give a transformation file: fitted parameters, a "
            "field, an NTv2 grid or a tinshift file. It is applied in whichever direction the systems call for.\n"
            "WGS-84 without an epoch is taken as ITRF2000 at 2005.0. Give the epoch for PPP and other "
            "coordinates in today's frame, or they land about 0.6 m off. RTK in a Ukrainian network usually "
            "gives ETRS89 or USK-2000, which need no epoch.\n"
            "Z is an ellipsoidal height unless the choice of heights says otherwise. Normal heights come from the "
            "built-in EGM2008, which is good to decimetres, or from your quasigeoid grid.\n"
            "Arcs, M values and attributes are kept. A feature that cannot be transformed goes to the rejected "
            "features with the reason; if that output is skipped, it stays in the result without its geometry."
        )

    def declare(self) -> list[Any]:
        rejected = declare.layer_output("REJECTED", tr("Rejected features"), optional=True)
        rejected.setCreateByDefault(True)
        return [
            declare.source("INPUT", tr("Input layer"), declare.ANY_GEOMETRY),
            declare.crs("TARGET_CRS", tr("Target system")),
            _operation.source_parameter(),
            declare.choice("HEIGHTS", tr("Heights (Z)"), height_modes()),
            *_operation.operation_parameters(),
            declare.flag("CHECK_AREAS", tr("Add each polygon's area before and after")),
            *declare.advanced(
                *_quasigeoid.quasigeoid_parameters(),
                _quasigeoid.z_ellipsoid_parameter(),
                _reproject.strict_parameter(),
            ),
            declare.layer_output("OUTPUT", tr("Reprojected")),
            rejected,
            *_operation.operation_results(),
            declare.number_result("REJECTED_COUNT", tr("Features that could not be transformed")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...layers.crs import system_of
        from ...layers.reprojection import Reprojection, area_columns
        from ...layers.sampling import sample_features

        features, heights = run.source("INPUT"), Heights(run.choice("HEIGHTS"))
        source_crs, target_crs = _operation.read_source_crs(run, features.sourceCrs()), run.crs("TARGET_CRS")
        operation = _operation.read_operation(run, source_crs, target_crs)
        source, target = (
            _operation.source_system(source_crs, features.sourceName(), operation),
            system_of(target_crs),
        )
        find = partial(operation.route, heights=heights is Heights.ELLIPSOIDAL)
        route = _reproject.plan(run, sample_features(features, source, target), source, target, find)
        _check_geometry(features.wkbType(), heights, route)
        if heights in (Heights.ELLIPSOIDAL, Heights.TO_NORMAL):
            _quasigeoid.warn_of_vertical_system(run, source_crs)
        if heights in (Heights.ELLIPSOIDAL, Heights.FROM_NORMAL):
            _quasigeoid.warn_of_vertical_system(run, target_crs)
        results = _operation.announce(run, route)
        transfer, height_notes = _transfer(run, route, heights, operation.epoch)
        results["DESCRIPTION"] = "\n".join([results["DESCRIPTION"], *height_notes])
        if route.target.kind is Kind.LOCAL and target.kind is not Kind.LOCAL:
            target_crs = QgsCoordinateReferenceSystem()

        columns = area_columns(features.wkbType()) if run.flag("CHECK_AREAS") else {}
        if run.flag("CHECK_AREAS") and not columns:
            run.warn(tr("The layer holds no polygons, so no areas are checked."))
        output = run.output_layer("OUTPUT", columns, features.wkbType(), target_crs, features.fields())
        run.warn_of_lost_geometry("OUTPUT")
        rejected = None
        if run.wanted("REJECTED"):
            rejected = run.output_layer(
                "REJECTED", {"reason": str}, features.wkbType(), source_crs, features.fields()
            )
        reprojection = Reprojection(transfer, output, rejected, check_areas=bool(columns))
        reprojection.run(features, run.progress)
        _reproject.conclude(run, reprojection)
        if rejected and not rejected.count:
            run.outputs.skip_loading("REJECTED")
        run.outputs.describe("OUTPUT", results["DESCRIPTION"], *run.warnings, route.pipeline)
        return {
            **results,
            "REJECTED_COUNT": sum(n for issue, n in reprojection.counts.items() if issue.is_fatal),
        }


def _transfer(run: Run, route: Route, heights: Heights, epoch: float | None) -> tuple[Transfer, list[str]]:
    """What moves the vertices, and lines that say what it does to heights."""
    from ...core.systems.transfer import Transfer

    strict, notes = run.flag("STRICT"), [tr("Heights: {mode}.").format(mode=height_modes()[heights])]
    run.info(*notes)
    if heights in (Heights.KEEP, Heights.ELLIPSOIDAL):
        if run.given("GRID") or run.choice("Z_ELLIPSOID"):
            run.warn(
                tr("The quasigeoid and the heights' ellipsoid serve normal heights only, and are not used.")
            )
        return Transfer(route, strict=strict), notes
    if route.is_cartesian(route.target) or (
        route.is_cartesian(route.source) and heights is Heights.FROM_NORMAL
    ):
        raise InputError(tr("Geocentric coordinates cannot hold a normal height. Use a geographic system."))
    to_normal = heights is Heights.TO_NORMAL
    converter = _quasigeoid.open_converter(run, route.source if to_normal else route.target, epoch)
    transfer = Transfer(route, strict=strict, **{"to_normal" if to_normal else "from_normal": converter})
    return transfer, [*notes, *converter.description()]


def _check_geometry(geometry_type: Any, heights: Heights, route: Route) -> None:
    is_flat = geometry_type != QgsWkbTypes.Type.Unknown and not QgsWkbTypes.hasZ(geometry_type)
    if is_flat and (route.is_cartesian(route.source) or route.is_cartesian(route.target)):
        raise InputError(
            tr("Geocentric coordinates need Z, and the layer has none. Add it with “Set Z value”.")
        )
    if is_flat and heights in (Heights.TO_NORMAL, Heights.FROM_NORMAL):
        raise InputError(
            tr("The layer has no Z, so it has no heights to convert. Add them with “Set Z value”.")
        )
