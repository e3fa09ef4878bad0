"""Grid distances back to the ground."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class SetOutDistances(GeodesyAlgorithm):
    ID = "setoutdistances"

    def displayName(self) -> str:
        return tr("Distances for setting out")

    def keywords(self) -> str:
        return tr("setting out, stakeout, grid to ground, slope distance, scale factor")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Takes the grid distance of each two-point line back to the ground. The layer is in a "
                "projected system. The grid distance comes from the coordinates, or from a field."
            ),
            tr(
                "“s_grid” is on the plane and “s_ellips” on the ellipsoid. “s_slope” is the straight "
                "distance from the instrument to the target, and “s_level” is its part in the "
                "instrument's horizon. “ppm” is by how much the grid distance exceeds a level one at the "
                "line's mean height."
            ),
            parameters.line_heights_help(),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.lines(heights=True),
            declare.field("DISTANCE_FIELD", tr("Grid distance, instead of the line's length"), optional=True),
            *parameters.line_heights(),
            *parameters.output(angles=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey import plane
        from ...core.survey.distances import LONGEST_LINE
        from ...core.survey.space import geodesic_between, sight
        from ._lines import MeasuredLines
        from ._places import Surface
        from ._rows import Rows
        from ._sheet import Computed, Sheet

        lines = MeasuredLines(run, Surface.PROJECTION)
        system, ellipsoid = lines.places.system, lines.places.ellipsoid

        def solve(rows: Rows) -> Computed:
            start, end, _ = lines.read(rows)
            line = plane.chord(system, start, end)
            if run.given("DISTANCE_FIELD"):
                line = line / abs(line) * rows.length("DISTANCE_FIELD", LONGEST_LINE)
                end = plane.chord_end(system, start, line).at(end.height)
            vector, middle = sight(ellipsoid, start, end), (start.height + end.height) / 2
            length = geodesic_between(ellipsoid, start, end).distance
            raised, lowered = (
                sight(ellipsoid, start.at(each), end.at(each)).distance for each in (middle, 0.0)
            )
            return {
                "s_grid": abs(line),
                "s_ellips": length,
                "s_slope": vector.distance,
                "s_level": vector.level_distance,
                "ppm": 1e6 * (abs(line) / length * lowered / raised - 1),
            }

        columns = dict.fromkeys(["s_grid", "s_ellips", "s_slope", "s_level", "ppm"], float)
        return Sheet(run, lines.places.source, columns, *lines.notes).compute(solve)
