"""Measured directions and zenith distances to the ellipsoid and the plane."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    import numpy as np

    from ..run import Run
    from ._rows import Rows


class ReduceDirections(GeodesyAlgorithm):
    ID = "reducedirections"

    def displayName(self) -> str:
        return tr("Reduce directions and zenith distances")

    def keywords(self) -> str:
        return tr("direction, zenith distance, reduction, deflection of the vertical, arc-to-chord")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Each two-point line runs from the station to the target. Every correction is in seconds, "
                "has its own column, and is added to the measured value. The corrections are given even "
                "with no measured angles."
            ),
            tr(
                "Directions: “d_deflect” for the deflection of the vertical, “d_height” for the target's "
                "height, and “d_geodesic” from the normal section to the geodesic give “dir_ellips”. In a "
                "projected layer, the arc-to-chord correction “d_chord” then gives “dir_grid”. Laplace's "
                "term and the convergence are left out, because they turn all of a station's directions "
                "alike."
            ),
            tr(
                "Zenith distances: “d_refract” for refraction and “d_zenith” for the deflection give "
                "“zen_ellips”, from the ellipsoid's normal. With no measured zenith distance, the "
                "coordinates give the slope of the sight."
            ),
            tr(
                "Deflections at the station, in seconds, come from two fields, from a raster with the "
                "bands “xi” and “eta”, or else from the gravity model. Fields are used as they are, so "
                "they must hold the angles from the layer's ellipsoid's normal. A raster's or a model's "
                "values are converted to that. “xi_used” and “eta_used” show the result."
            ),
            parameters.line_heights_help(),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.lines(heights=True),
            declare.field("DIRECTION_FIELD", tr("Measured direction"), optional=True),
            declare.field("ZENITH_FIELD", tr("Measured zenith distance"), optional=True),
            declare.number(
                "REFRACTION", tr("Coefficient of refraction (about 0.13 by day)"), 0, minimum=-5, maximum=5
            ),
            *parameters.line_heights(),
            declare.flag("DEFLECT", tr("Correct for the deflection of the vertical"), True),
            declare.field("XI_FIELD", tr("Deflection ξ (″)"), optional=True),
            declare.field("ETA_FIELD", tr("Deflection η (″)"), optional=True),
            *parameters.gravimetric_sources(),
            *parameters.output(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.survey.deflections import Deflection
        from ...core.survey.directions import reduce_sight
        from ...core.systems.factors import check_bearings
        from ._gravity import Gravity
        from ._lines import MeasuredLines
        from ._places import Surface
        from ._sheet import Computed, Degrees, Sheet

        lines = MeasuredLines(run, Surface.ELLIPSOID)
        check_bearings(lines.places.system)
        gravity = Gravity(run, lines.places.system) if run.flag("DEFLECT") else None

        def solve(rows: Rows) -> Computed:
            station, target, _ = lines.read(rows)
            deflection = (
                gravity.deflection(rows, station) if gravity else Deflection(*np.zeros((2, len(rows.good))))
            )
            if gravity and not gravity.from_fields:
                deflection = deflection.geometric(station)
            direction, zenith = _measured_angles(rows, list(columns))
            reduced = reduce_sight(
                lines.places.system, station, target, deflection, direction, zenith, run.number("REFRACTION")
            )
            return {
                name: values for name, values in zip(columns, [*deflection, *reduced]) if values is not None
            }

        columns = {
            **dict.fromkeys(["xi_used", "eta_used", "d_deflect", "d_height", "d_geodesic"], float),
            "dir_ellips": Degrees,
            "d_chord": float,
            "dir_grid": Degrees,
            "d_refract": float,
            "d_zenith": float,
            "zen_ellips": Degrees,
        }
        note = gravity.note() if gravity else tr("The deflection of the vertical is taken as zero.")
        return Sheet(run, lines.places.source, columns, *lines.notes, note).compute(solve)


def _measured_angles(rows: Rows, columns: list[str]) -> tuple[np.ndarray | None, np.ndarray | None]:
    """A sight that lacks one of the two gets a reason, and still has the other reduced."""
    direction = zenith = None
    with rows.keeping(columns):
        if rows.run.given("DIRECTION_FIELD"):
            direction = rows.angle("DIRECTION_FIELD")
        if rows.run.given("ZENITH_FIELD"):
            zenith = rows.zenith("ZENITH_FIELD")
    return direction, zenith
