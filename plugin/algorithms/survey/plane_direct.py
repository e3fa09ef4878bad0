"""The direct problem on the plane."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsWkbTypes

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class PlaneDirect(GeodesyAlgorithm):
    ID = "planedirect"

    def displayName(self) -> str:
        return tr("Direct problem on the plane")

    def keywords(self) -> str:
        return tr("direct problem, grid bearing, polar point, plane, COGO")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Lays off a grid distance along a grid bearing (clockwise from grid north) from each "
                "point. The layer is in a projected system or in local coordinates. Reduce measured "
                "distances to the plane first."
            ),
            tr(
                "The output holds the end points. “north2” and “east2” are their X and Y, in the system's "
                "own unit."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(),
            declare.field("BEARING_FIELD", tr("Grid bearing")),
            declare.field("DISTANCE_FIELD", tr("Distance on the plane")),
            *parameters.output(declare.POINTS, angles=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.plane import line_of, to_coordinates
        from ._places import Places, Surface
        from ._rows import Rows
        from ._sheet import NEW_POINT, Computed, Sheet

        places = Places(run, 1, Surface.PLANE)

        def solve(rows: Rows) -> Computed:
            (start,) = places.on_plane(rows)
            line = line_of(rows.angle("BEARING_FIELD"), rows.number("DISTANCE_FIELD", 0))
            east, north = to_coordinates(places.system, start + line)
            return {"north2": north, "east2": east, NEW_POINT: (east, north)}

        new_points = QgsWkbTypes.Type.Point, places.crs
        return Sheet(run, places.source, {"north2": float, "east2": float}, new_points=new_points).compute(
            solve
        )
