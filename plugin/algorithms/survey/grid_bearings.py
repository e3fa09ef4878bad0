"""Between geodetic azimuths and grid bearings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class GridBearings(GeodesyAlgorithm):
    ID = "gridbearings"

    def displayName(self) -> str:
        return tr("Azimuth to grid bearing and back")

    def keywords(self) -> str:
        return tr("azimuth, grid bearing, convergence, arc-to-chord, Gauss–Krüger")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Turns the geodetic azimuth A at each line's first point into the grid bearing α of its "
                "chord, or back: α = A − γ + δ. The layer is in a projected system. The line gives the "
                "station and the length, and its second point may be approximate. With no angle field, "
                "both angles come from the coordinates."
            ),
            tr(
                "“converg” is the meridian convergence γ, positive east of the central meridian. "
                "“d_chord” is the arc-to-chord correction δ, in seconds. They are exact for any "
                "projection."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.lines(),
            declare.field("ANGLE_FIELD", tr("Known angle"), optional=True),
            declare.choice("KNOWN", tr("The known angle is"), [tr("Geodetic azimuth"), tr("Grid bearing")]),
            *parameters.output(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey import plane
        from ...core.survey.deflections import SECONDS
        from ...core.survey.space import along_geodesic, geodesic_between
        from ...core.systems.factors import check_bearings
        from ._places import Places, Surface
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places = Places(run, 2, Surface.PROJECTION)
        check_bearings(places.system)
        system, ellipsoid = places.system, places.ellipsoid

        def solve(rows: Rows) -> Computed:
            start, end = places.geodetic(rows)
            length = geodesic_between(ellipsoid, start, end).distance
            rows.reject_coincident(length)
            if run.given("ANGLE_FIELD") and run.choice("KNOWN") == 0:
                end = along_geodesic(ellipsoid, start, rows.angle("ANGLE_FIELD"), length)
            elif run.given("ANGLE_FIELD"):
                line = plane.line_of(rows.angle("ANGLE_FIELD"), abs(plane.chord(system, start, end)))
                end = plane.chord_end(system, start, line)
            azimuth = geodesic_between(ellipsoid, start, end).azimuth
            bearing = plane.bearing_of(plane.chord(system, start, end))
            return {
                "azimuth": azimuth,
                "bearing": bearing,
                "converg": plane.convergence(system, start),
                "d_chord": plane.arc_to_chord(system, start, azimuth, bearing) * SECONDS,
            }

        columns = {"azimuth": Degrees, "bearing": Degrees, "converg": Degrees, "d_chord": float}
        return Sheet(run, places.source, columns, *places.notes).compute(solve)
