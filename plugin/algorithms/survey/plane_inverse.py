"""The inverse problem on the plane."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class PlaneInverse(GeodesyAlgorithm):
    ID = "planeinverse"

    def displayName(self) -> str:
        return tr("Inverse problem on the plane")

    def keywords(self) -> str:
        return tr("inverse problem, grid bearing, distance, plane, COGO")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Finds the grid distance and the grid bearing from each line's first vertex to its last. "
                "The layer is in a projected system or in local coordinates."
            ),
            tr(
                "“d_north” and “d_east” are ΔX and ΔY, and “s_grid” is the distance. “bearing” runs "
                "clockwise from grid north, and “back_brg” points from the second point back to the "
                "first."
            ),
        )

    def declare(self) -> list[Any]:
        return [*parameters.lines(), *parameters.output()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.plane import bearing_of
        from ._places import Places, Surface
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places = Places(run, 2, Surface.PLANE)
        lengths = dict.fromkeys(["d_north", "d_east", "s_grid"], float)

        def solve(rows: Rows) -> Computed:
            start, end = places.on_plane(rows, bends=True)
            line = end - start
            rows.reject_coincident(abs(line), keep=lengths)
            return {
                "d_north": line.real,
                "d_east": line.imag,
                "s_grid": abs(line),
                "bearing": bearing_of(line),
                "back_brg": bearing_of(-line),
            }

        return Sheet(run, places.source, {**lengths, "bearing": Degrees, "back_brg": Degrees}).compute(solve)
