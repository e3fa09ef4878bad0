"""The direct problem in space."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class SpatialDirect(GeodesyAlgorithm):
    ID = "spatialdirect"

    def displayName(self) -> str:
        return tr("Direct problem in space")

    def keywords(self) -> str:
        return tr("direct problem, slope distance, zenith distance, topocentric, ENU")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Finds the point at the end of a straight line from each station. Z is the ellipsoidal "
                "height. Give either the slope distance, the azimuth and the zenith distance, or the "
                "three topocentric coordinates. All refer to the ellipsoid's normal, so reduce measured "
                "angles first."
            ),
            tr(
                "The output holds the end points, with latitude “lat2”, longitude “lon2” and ellipsoidal "
                "height “h2”. “back_az” and “back_zen” hold at the end, looking back at the station."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(heights=True),
            declare.field("DISTANCE_FIELD", tr("Slope distance"), optional=True),
            declare.field("AZIMUTH_FIELD", tr("Geodetic azimuth"), optional=True),
            declare.field("ZENITH_FIELD", tr("Zenith distance"), optional=True),
            declare.field("D_NORTH_FIELD", tr("Or topocentric north"), optional=True),
            declare.field("D_EAST_FIELD", tr("Topocentric east"), optional=True),
            declare.field("D_UP_FIELD", tr("Topocentric up"), optional=True),
            *parameters.ellipsoid(),
            *parameters.output(declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.space import Sight, sight, sighted_point
        from ...core.systems.describe import from_geodetic
        from ._places import Heights, Places
        from ._rows import Rows
        from ._sheet import NEW_POINT, Computed, Degrees, Sheet

        polar, topocentric = (
            ["AZIMUTH_FIELD", "ZENITH_FIELD", "DISTANCE_FIELD"],
            ["D_NORTH_FIELD", "D_EAST_FIELD", "D_UP_FIELD"],
        )
        chosen = [name for name in polar + topocentric if run.given(name)]
        if chosen not in (polar, topocentric):
            raise InputError(
                tr(
                    "Choose either the distance, azimuth and zenith distance, or the three topocentric coordinates."
                )
            )
        places = Places(run, 1, heights=Heights.ANY)

        def solve(rows: Rows) -> Computed:
            (start,) = places.geodetic(rows)
            if chosen == polar:
                angles = rows.angle("AZIMUTH_FIELD"), rows.angle("ZENITH_FIELD", 0, 180)
                vector = Sight.from_polar(*angles, rows.number("DISTANCE_FIELD", 0))
            else:
                vector = Sight(*map(rows.number, topocentric))
            end = sighted_point(places.ellipsoid, start, vector)
            back = sight(places.ellipsoid, end, start)
            position = {
                "lat2": end.latitude,
                "lon2": end.longitude,
                "h2": end.height,
                NEW_POINT: from_geodetic(places.system, *end),
            }
            rows.reject_coincident(vector.level_distance, keep=position)
            return {**position, "back_az": back.azimuth, "back_zen": back.zenith}

        columns = {"lat2": Degrees, "lon2": Degrees, "h2": float, "back_az": Degrees, "back_zen": Degrees}
        notes, new_points = (
            (*places.notes, parameters.back_azimuth_note()),
            (QgsWkbTypes.Type.PointZ, places.crs),
        )
        return Sheet(run, places.source, columns, *notes, new_points=new_points).compute(solve)
