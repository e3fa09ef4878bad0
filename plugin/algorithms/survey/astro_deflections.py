"""Astrogeodetic deflections and Laplace azimuths."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class AstroDeflections(GeodesyAlgorithm):
    ID = "astrodeflections"

    def displayName(self) -> str:
        return tr("Astrogeodetic deflections and Laplace azimuth")

    def keywords(self) -> str:
        return tr("deflection of the vertical, astronomical, Laplace, azimuth, plumb line")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Compares astronomical latitude φ and longitude λ with each point's geodetic B and L. The "
                "deflections refer to the layer's ellipsoid, and are in seconds, positive when the "
                "astronomical zenith lies north and east of the geodetic one."
            ),
            tr(
                "“xi_geom” = φ − B and “eta” = (λ − L) cos B lie between the plumb line and the "
                "ellipsoid's normal; use them to reduce measured angles. “xi” = φ − B − 0.171″·h[km]·sin "
                "2B allows for the curvature of the normal plumb line; use it for levelling and to "
                "compare with a gravity model. “theta” is the size of (xi, eta)."
            ),
            tr(
                "With an astronomical azimuth α, “az_laplace” is the geodetic azimuth of the normal "
                "section and “d_laplace” the correction in seconds, close to −η tan B. The sight is taken "
                "as level unless its zenith distance is given."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(heights=True),
            declare.field("ASTRO_LATITUDE_FIELD", tr("Astronomical latitude")),
            declare.field("ASTRO_LONGITUDE_FIELD", tr("Astronomical longitude")),
            declare.field("AZIMUTH_FIELD", tr("Astronomical azimuth"), optional=True),
            declare.field("ZENITH_FIELD", tr("Zenith distance"), optional=True),
            *parameters.output(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.angles import LATITUDE, LONGITUDE
        from ...core.proj.geodesics import turn
        from ...core.survey.deflections import LARGEST_DEFLECTION, SECONDS, astrogeodetic, laplace_azimuth
        from ...core.survey.space import Points
        from ._places import Heights, Places
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places = Places(run, 1, heights=Heights.OPTIONAL)
        deflections = dict.fromkeys(["xi", "eta", "xi_geom", "theta"], float)

        def solve(rows: Rows) -> Computed:
            (points,) = places.geodetic(rows)
            latitude = rows.angle("ASTRO_LATITUDE_FIELD", -90, 90, LATITUDE)
            zenith_point = Points(
                rows.angle("ASTRO_LONGITUDE_FIELD", axis=LONGITUDE), latitude, points.height
            )
            geometric = astrogeodetic(points, zenith_point)
            reason = tr("The astronomical position is too far from the geodetic one.")
            rows.reject(np.hypot(*geometric) > LARGEST_DEFLECTION, reason)
            xi, eta = geometric.gravimetric(points)
            computed = {"xi": xi, "eta": eta, "xi_geom": geometric.xi, "theta": np.hypot(xi, eta)}
            if run.given("AZIMUTH_FIELD"):
                # Many astronomical points have no azimuth, and their deflections still hold.
                with rows.keeping(deflections):
                    azimuth = rows.angle("AZIMUTH_FIELD")
                    zenith = (
                        rows.zenith("ZENITH_FIELD") if run.given("ZENITH_FIELD") else np.full(len(xi), 90.0)
                    )
                geodetic = laplace_azimuth(points, zenith_point, azimuth, zenith)
                computed.update(az_laplace=geodetic, d_laplace=turn(azimuth, geodetic) * SECONDS)
            return computed

        columns = {**deflections, "az_laplace": Degrees, "d_laplace": float}
        return Sheet(run, places.source, columns, *places.notes).compute(solve)
