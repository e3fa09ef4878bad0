"""Astrogravimetric interpolation of deflections."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class InterpolateDeflections(GeodesyAlgorithm):
    ID = "interpolatedeflections"

    def displayName(self) -> str:
        return tr("Astrogravimetric interpolation of deflections")

    def keywords(self) -> str:
        return tr("deflection of the vertical, astrogravimetric, interpolation, Laplace points")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Gives astrogeodetic deflections at points that have no astronomical observations. The "
                "difference between the astrogeodetic and the gravimetric deflection is smooth, so it is "
                "interpolated between three or more Laplace points and added to each point's gravimetric "
                "deflection."
            ),
            tr(
                "Linear interpolation in triangles keeps the Laplace points' values, and gives nothing "
                "outside them. One least-squares plane smooths their errors, and reaches outside with a "
                "warning. Gravimetric deflections come from fields of both layers, from a raster with the "
                "bands “xi” and “eta”, or else from the gravity model."
            ),
            tr(
                "All deflections are in seconds, over the layers' common ellipsoid. Give the Laplace "
                "points' “xi” and “eta” from “Astrogeodetic deflections and Laplace azimuth”. The output "
                "has the same “xi”, “eta” and “xi_geom”, with the gravimetric “xi_grav” and “eta_grav” "
                "beside them."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(heights=True),
            declare.source("LAPLACE", tr("Laplace points"), declare.POINTS),
            declare.field("XI_FIELD", tr("Astrogeodetic ξ (″)"), "LAPLACE"),
            declare.field("ETA_FIELD", tr("Astrogeodetic η (″)"), "LAPLACE"),
            declare.choice(
                "METHOD", tr("Interpolation"), [tr("Linear in triangles"), tr("One least-squares plane")]
            ),
            *parameters.gravimetric_sources(),
            *declare.advanced(
                *parameters.gravimetric_fields(),
                declare.field(
                    "LAPLACE_GRAV_XI_FIELD",
                    tr("Gravimetric ξ of the Laplace points (″)"),
                    "LAPLACE",
                    optional=True,
                ),
                declare.field(
                    "LAPLACE_GRAV_ETA_FIELD",
                    tr("Gravimetric η of the Laplace points (″)"),
                    "LAPLACE",
                    optional=True,
                ),
            ),
            *parameters.output(angles=False),
            declare.number_result("RMS", tr("Scatter of the Laplace points about one plane (″)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.deflections import Deflection
        from ...core.survey.interpolation import DeflectionDifferences
        from ...layers.features import all_features
        from ._gravity import Gravity
        from ._places import Heights, Places
        from ._rows import Rows
        from ._sheet import Computed, Sheet

        places, laplace = (
            Places(run, 1, heights=Heights.OPTIONAL),
            Places(run, 1, heights=Heights.OPTIONAL, layer="LAPLACE"),
        )
        if not places.system.shares_datum_with(laplace.system):
            raise InputError(
                tr(
                    "Deflections depend on the datum. Reproject the points to the Laplace points' datum first."
                )
            )
        gravity, by_plane = Gravity(run, places.system, "GRAV_"), run.choice("METHOD") == 1
        if any(run.given(f"LAPLACE_GRAV_{each}_FIELD") != gravity.from_fields for each in ("XI", "ETA")):
            raise InputError(tr("Choose the gravimetric fields in both layers, or in neither."))
        known = Rows(run, all_features(laplace.source))
        (stations,) = laplace.geodetic(known)
        observed, computed = (
            known.deflection("XI_FIELD", "ETA_FIELD"),
            gravity.deflection(known, stations, "LAPLACE_GRAV_"),
        )
        known.warn_of_rejected(laplace.source.sourceName())
        xi, eta = ((one - other)[known.good] for one, other in zip(observed, computed))
        differences = DeflectionDifferences(
            places.ellipsoid, stations.select(known.good), Deflection(xi, eta)
        )

        def solve(rows: Rows) -> Computed:
            (points,) = places.geodetic(rows)
            gravimetric = gravity.deflection(rows, points)
            difference, outside = differences.at(points, by_plane=by_plane)
            if not by_plane:
                rows.reject(
                    outside, tr("The point lies outside the Laplace points. Only the plane reaches there.")
                )
            elif (outside & rows.good).any():
                run.warn(tr("Some points lie outside the Laplace points, so their values are extrapolated."))
            result = Deflection(gravimetric.xi + difference.xi, gravimetric.eta + difference.eta)
            return dict(zip(columns, [*result, result.geometric(points).xi, *gravimetric]))

        columns = dict.fromkeys(["xi", "eta", "xi_geom", "xi_grav", "eta_grav"], float)
        notes = [*places.notes, gravity.note()]
        if differences.scatter is not None:
            notes.append(
                tr("The Laplace points scatter about one plane by {rms:.2f}″.").format(
                    rms=differences.scatter
                )
            )
        return {**Sheet(run, places.source, columns, *notes).compute(solve), "RMS": differences.scatter}
