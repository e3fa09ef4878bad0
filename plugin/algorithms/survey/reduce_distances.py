"""Slope distances to the ellipsoid and the plane."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class ReduceDistances(GeodesyAlgorithm):
    ID = "reducedistances"

    def displayName(self) -> str:
        return tr("Reduce distances to the ellipsoid and the plane")

    def keywords(self) -> str:
        return tr("slope distance, reduction, scale factor, ground to grid, total station")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Reduces the slope distance of each two-point line to the geodesic on the ellipsoid, "
                "“s_ellips”, and to the straight line on the projection's plane, “s_grid”. The geometry "
                "is exact for any projection. The distance must already be corrected for the atmosphere."
            ),
            tr(
                "The layer is in a projected system. Its coordinates give only the line's place and "
                "direction, so they may be approximate. “d_ellips” and “d_grid” are the two corrections, "
                "and “misclose” is “s_grid” less the length from the coordinates."
            ),
            parameters.line_heights_help(),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.lines(heights=True),
            declare.field("DISTANCE_FIELD", tr("Slope distance")),
            *parameters.line_heights(),
            *parameters.output(angles=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.survey.distances import LONGEST_LINE, slope_to_geodesic
        from ...core.survey.plane import chord
        from ...core.survey.space import along_geodesic
        from ._lines import MeasuredLines
        from ._places import Surface
        from ._rows import Rows
        from ._sheet import Computed, Sheet

        lines = MeasuredLines(run, Surface.PROJECTION)
        system, ellipsoid = lines.places.system, lines.places.ellipsoid

        def solve(rows: Rows) -> Computed:
            slope = rows.length("DISTANCE_FIELD", LONGEST_LINE)
            start, end, line = lines.read(rows)
            rows.reject(
                slope < abs(end.height - start.height),
                tr("The slope distance is less than the height difference."),
            )
            length = slope_to_geodesic(ellipsoid, start, line.azimuth, slope, end.height)
            grid = abs(chord(system, start, along_geodesic(ellipsoid, start, line.azimuth, length)))
            misclosure: np.ndarray = grid - abs(chord(system, start, end))
            if (abs(misclosure) > 0.1 * grid + 10)[rows.good].any():
                run.warn(tr("Some distances are far from the lengths of their lines. Check “misclose”."))
            return {
                "s_ellips": length,
                "s_grid": grid,
                "d_ellips": length - slope,
                "d_grid": grid - length,
                "misclose": misclosure,
            }

        columns = dict.fromkeys(["s_ellips", "s_grid", "d_ellips", "d_grid", "misclose"], float)
        return Sheet(run, lines.places.source, columns, *lines.notes).compute(solve)
