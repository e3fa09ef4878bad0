"""The inverse geodesic problem."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from ...core.text import tr
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class GeodesicInverse(GeodesyAlgorithm):
    ID = "geodesicinverse"

    def displayName(self) -> str:
        return tr("Inverse problem on the ellipsoid")

    def keywords(self) -> str:
        return tr("geodesic, inverse problem, azimuth, distance, ellipsoid")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Finds the shortest line on the ellipsoid from each line's first vertex to its last, at "
                "any distance. A table works too: choose its coordinate fields among the advanced "
                "parameters."
            ),
            tr(
                "“s” is the geodesic's length. “azimuth” is its direction at the first point. “back_az” "
                "is the direction at the second point back towards the first, so it differs from "
                "“azimuth” by about 180°. Both run clockwise from north, from 0° to 360°."
            ),
        )

    def declare(self) -> list[Any]:
        return [*parameters.lines(), *parameters.ellipsoid(), *parameters.output()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.space import Points, geodesic_between
        from ._places import Places
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places = Places(run, 2)

        def read(rows: Rows) -> Callable[[], Computed]:
            return partial(solve, rows, places.geodetic(rows, bends=True))

        def solve(rows: Rows, ends: list[Points]) -> Computed:
            line = geodesic_between(places.ellipsoid, *ends)
            rows.reject_coincident(line.distance, keep=["s"])
            return {"s": line.distance, "azimuth": line.azimuth, "back_az": line.back_azimuth}

        columns = {"s": float, "azimuth": Degrees, "back_az": Degrees}
        return Sheet(run, places.source, columns, *places.notes, parameters.back_azimuth_note()).compute(read)
