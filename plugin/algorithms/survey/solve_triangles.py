"""Spheroidal triangles from one side and three angles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class SolveTriangles(GeodesyAlgorithm):
    ID = "solvetriangles"

    def displayName(self) -> str:
        return tr("Solve spheroidal triangles")

    def keywords(self) -> str:
        return tr("triangle, triangulation, spherical excess, Legendre, additaments, misclosure")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Solves each row's triangle from its three measured angles and the side a, which lies "
                "opposite the angle A. They must already be reduced to the ellipsoid. The mean latitude "
                "comes from a field, or from the geometry's centre. Sides may be up to 500 km long."
            ),
            tr(
                "“excess” is the spherical excess, and “misclose” is the sum of the angles less 180° and "
                "the excess, both in seconds. “adj_a”, “adj_b” and “adj_c” are the angles, each corrected "
                "by a third of the misclosure."
            ),
            tr(
                "The sides b and c are given three times: “side_b” and “side_c” by spherical trigonometry "
                "on the sphere of radius √(MN), “b_legendre” and “c_legendre” by Legendre's theorem, and "
                "“b_addit” and “c_addit” by additaments. The error of one angle is estimated from all "
                "the misclosures, by Ferrero's formula."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Triangles"), declare.TABLE),
            declare.field("ANGLE_A_FIELD", tr("Angle A")),
            declare.field("ANGLE_B_FIELD", tr("Angle B")),
            declare.field("ANGLE_C_FIELD", tr("Angle C")),
            declare.field("SIDE_FIELD", tr("Side a, opposite A")),
            declare.field("LATITUDE_FIELD", tr("Mean latitude, instead of the geometry"), optional=True),
            declare.number("MAX_MISCLOSURE", tr("Largest possible misclosure (″)"), 120, minimum=0),
            *parameters.ellipsoid(),
            *parameters.output(),
            declare.number_result("ANGLE_ERROR", tr("Error of one angle (″)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.curvature import mean_radius
        from ...core.survey.deflections import SECONDS
        from ...core.survey.triangles import LONGEST_SIDE, solve_triangle
        from ._centres import centre_latitudes
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        ellipsoid, latitudes, notes = centre_latitudes(run)
        angles = ["adj_a", "adj_b", "adj_c"]
        sides = ["side_b", "side_c", "b_legendre", "c_legendre", "b_addit", "c_addit"]
        misclosures: list[float] = []

        def solve(rows: Rows) -> Computed:
            measured = np.array([rows.angle(f"ANGLE_{letter}_FIELD", 0, 180) for letter in "ABC"])
            rows.reject((measured == 0).any(axis=0), tr("An angle is zero."))
            side = rows.length("SIDE_FIELD", LONGEST_SIDE)
            found = solve_triangle(measured, side, mean_radius(ellipsoid, latitudes(rows)))
            possible = (found.legendre > 0) & (found.legendre <= LONGEST_SIDE)
            rows.reject(~possible.all(axis=0), tr("These values give no triangle with sides under 500 km."))
            misclosure = found.misclosure * SECONDS
            reason = tr("The misclosure is too large. Check the angles.")
            rows.reject(abs(misclosure) > run.number("MAX_MISCLOSURE"), reason, keep=["misclose"])
            misclosures.extend(misclosure[rows.good])
            return {
                "excess": found.excess * SECONDS,
                "misclose": misclosure,
                **dict(zip(angles, found.angles)),
                **dict(zip(sides, [*found.sides, *found.legendre, *found.additaments])),
            }

        columns = {
            "excess": float,
            "misclose": float,
            **dict.fromkeys(angles, Degrees),
            **dict.fromkeys(sides, float),
        }
        results = Sheet(run, run.source("INPUT"), columns, *notes).compute(solve)
        error = float(np.sqrt(np.mean(np.square(misclosures)) / 3)) if misclosures else None
        if error is not None:
            run.info(tr("Error of one angle, by Ferrero's formula: {error:.2f}″.").format(error=error))
        return {**results, "ANGLE_ERROR": error}
