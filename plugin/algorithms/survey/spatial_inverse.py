"""The inverse problem in space."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class SpatialInverse(GeodesyAlgorithm):
    ID = "spatialinverse"

    def displayName(self) -> str:
        return tr("Inverse problem in space")

    def keywords(self) -> str:
        return tr("inverse problem, slope distance, zenith distance, topocentric, ENU")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Finds the straight line in space between the two ends of each line. Z is the ellipsoidal "
                "height."
            ),
            tr(
                "“s_slope” is the slope distance. “azimuth” (of the normal section, clockwise from north) "
                "and “zenith” (from the ellipsoid's normal, with no refraction) hold at the first point. "
                "“back_az” and “back_zen” hold at the second point, looking back at the first. "
                "“d_north”, “d_east” and “d_up” are the second point's topocentric coordinates at the "
                "first."
            ),
        )

    def declare(self) -> list[Any]:
        return [*parameters.lines(heights=True), *parameters.ellipsoid(), *parameters.output()]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.space import sight
        from ._places import Heights, Places
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places = Places(run, 2, heights=Heights.ANY)
        lengths = dict.fromkeys(["s_slope", "d_north", "d_east", "d_up"], float)

        def solve(rows: Rows) -> Computed:
            start, end = places.geodetic(rows, bends=True)
            forward, back = sight(places.ellipsoid, start, end), sight(places.ellipsoid, end, start)
            rows.reject_coincident(forward.distance, keep=lengths)
            rows.reject_coincident(forward.level_distance, keep=[*lengths, "zenith", "back_zen"])
            return {
                **dict(zip(lengths, [forward.distance, *forward])),
                "azimuth": forward.azimuth,
                "zenith": forward.zenith,
                "back_az": back.azimuth,
                "back_zen": back.zenith,
            }

        columns = {**lengths, **dict.fromkeys(["azimuth", "zenith", "back_az", "back_zen"], Degrees)}
        return Sheet(run, places.source, columns, *places.notes, parameters.back_azimuth_note()).compute(
            solve
        )
