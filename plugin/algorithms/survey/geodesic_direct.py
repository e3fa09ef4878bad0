"""The direct geodesic problem."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsWkbTypes

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class GeodesicDirect(GeodesyAlgorithm):
    ID = "geodesicdirect"

    def displayName(self) -> str:
        return tr("Direct problem on the ellipsoid")

    def keywords(self) -> str:
        return tr("geodesic, direct problem, azimuth, distance, ellipsoid")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Follows a geodesic from each point, for a given azimuth (clockwise from north) and "
                "length on the ellipsoid. The output holds the end points, in the input's system."
            ),
            tr(
                "“lat2” and “lon2” are the end's latitude and longitude. “back_az” is the direction at "
                "the end back towards the start, from 0° to 360°."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(),
            declare.field("AZIMUTH_FIELD", tr("Geodetic azimuth")),
            declare.field("DISTANCE_FIELD", tr("Length on the ellipsoid")),
            *parameters.ellipsoid(),
            *parameters.output(declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.proj.geodesics import direct
        from ...core.systems.describe import from_geodetic
        from ._places import Places
        from ._rows import Rows
        from ._sheet import NEW_POINT, Computed, Degrees, Sheet

        places = Places(run, 1)

        def solve(rows: Rows) -> Computed:
            (start,) = places.geodetic(rows)
            azimuth, distance = rows.angle("AZIMUTH_FIELD"), rows.number("DISTANCE_FIELD", 0)
            end = direct(places.ellipsoid, start.longitude, start.latitude, azimuth, distance)
            return {
                "lat2": end.latitude,
                "lon2": end.longitude,
                "back_az": end.back_azimuth,
                NEW_POINT: from_geodetic(places.system, end.longitude, end.latitude)[
                    : 3 if places.is_geocentric else 2
                ],
            }

        columns = dict.fromkeys(["lat2", "lon2", "back_az"], Degrees)
        kind = QgsWkbTypes.Type.PointZ if places.is_geocentric else QgsWkbTypes.Type.Point
        notes = *places.notes, parameters.back_azimuth_note()
        return Sheet(run, places.source, columns, *notes, new_points=(kind, places.crs)).compute(solve)
