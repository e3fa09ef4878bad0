"""Area and perimeter on the ellipsoid, beside those on the plane."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class EllipsoidalArea(GeodesyAlgorithm):
    ID = "ellipsoidalarea"

    def displayName(self) -> str:
        return tr("Area and perimeter on the ellipsoid")

    def keywords(self) -> str:
        return tr("area, perimeter, parcel, ellipsoid, distortion")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Measures each polygon on the ellipsoid: “a_ellips” (m²) and “p_ellips” (m). For a "
                "projected layer, “a_grid” and “p_grid” are the same on the plane, and “a_diff” is the "
                "grid area less the ellipsoidal one. Holes are taken out of the area and added to the "
                "perimeter."
            ),
            tr(
                "Edges are geodesics between the vertices. Choose straight edges for a map sheet or "
                "another figure that is bounded by parallels or by long grid lines. An invalid polygon, "
                "such as one that crosses itself, has no area."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Polygons"), declare.POLYGONS),
            declare.choice(
                "EDGES", tr("Edges"), [tr("Geodesics"), tr("Straight in the layer's coordinates")]
            ),
            *parameters.ellipsoid(),
            *parameters.output(declare.POLYGONS, angles=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ._places import Places
        from ._polygons import measure_polygons
        from ._sheet import Sheet

        places, straight = Places(run, 0), run.choice("EDGES") == 1
        columns = dict.fromkeys(["a_ellips", "p_ellips", "a_grid", "p_grid", "a_diff"], float)
        sheet = Sheet(run, places.source, columns, *places.notes)
        return sheet.compute(lambda rows: measure_polygons(places, rows, straight))
