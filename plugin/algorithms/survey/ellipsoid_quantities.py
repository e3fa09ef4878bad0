"""Radii, latitudes, arcs and normal gravity at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class EllipsoidQuantities(GeodesyAlgorithm):
    ID = "ellipsoidquantities"

    def displayName(self) -> str:
        return tr("Ellipsoid quantities at points")

    def keywords(self) -> str:
        return tr("radius of curvature, meridian arc, parallel arc, reduced latitude, normal gravity")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Radii of curvature: of the meridian, “r_meridian” (M); of the prime vertical, "
                "“r_vertical” (N); their mean √(MN), “r_mean”; of the parallel, “r_parallel”; and, with "
                "an azimuth, of that normal section, “r_section”."
            ),
            tr(
                "“lat_reduc” and “lat_geoc” are the reduced and geocentric latitudes of the point on the "
                "ellipsoid. “arc_merid” runs along the meridian from the starting latitude, positive "
                "northwards. “arc_parall” runs along the point's parallel from the starting longitude, "
                "positive eastwards."
            ),
            tr(
                "“gamma0” is normal gravity on the ellipsoid, and “gamma” at the point's height if it has "
                "one, in mGal. The formula is chosen apart from the ellipsoid. Helmert's 1909 formula "
                "goes with old catalogues in the Potsdam system."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(heights=True),
            declare.field("AZIMUTH_FIELD", tr("Azimuth of a normal section"), optional=True),
            declare.number(
                "START_LATITUDE", tr("Latitude where the meridian arc starts (°)"), 0, minimum=-90, maximum=90
            ),
            declare.number(
                "START_LONGITUDE",
                tr("Longitude where the parallel arc starts (°)"),
                0,
                minimum=-360,
                maximum=360,
            ),
            parameters.normal_gravity(),
            *parameters.ellipsoid(),
            *parameters.output(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core import curvature
        from ...core.gravity.normal import MILLIGAL
        from ...core.survey import quantities
        from ...core.survey.geopotential import NORMAL_FORMULAS
        from ...core.systems.real_heights import is_real_height
        from ._places import Places
        from ._rows import Rows
        from ._sheet import Computed, Degrees, Sheet

        places, gravity = Places(run, 1), NORMAL_FORMULAS[run.choice("NORMAL_GRAVITY")]
        ellipsoid = places.ellipsoid

        def solve(rows: Rows) -> Computed:
            ((longitude, latitude, height),) = places.geodetic(rows)
            computed = {
                "r_meridian": curvature.meridian_radius(ellipsoid, latitude),
                "r_vertical": curvature.prime_vertical_radius(ellipsoid, latitude),
                "r_mean": curvature.mean_radius(ellipsoid, latitude),
                "r_parallel": curvature.parallel_radius(ellipsoid, latitude),
                "lat_reduc": quantities.reduced_latitude(ellipsoid, latitude),
                "lat_geoc": quantities.geocentric_latitude(ellipsoid, latitude),
                "arc_merid": quantities.meridian_arc(ellipsoid, run.number("START_LATITUDE"), latitude),
                "arc_parall": quantities.parallel_arc(
                    ellipsoid, latitude, run.number("START_LONGITUDE"), longitude
                ),
                "gamma0": gravity(latitude, 0.0) / MILLIGAL,
            }
            if run.given("AZIMUTH_FIELD"):
                with rows.keeping([*computed, "gamma"]):
                    computed["r_section"] = curvature.section_radius(
                        ellipsoid, latitude, rows.angle("AZIMUTH_FIELD")
                    )
            if places.has_heights:
                rows.reject(
                    ~is_real_height(height),
                    tr("A height is missing or impossible on the Earth's surface."),
                    computed,
                )
                computed["gamma"] = gravity(latitude, height) / MILLIGAL
            return computed

        columns = {
            **dict.fromkeys(["r_meridian", "r_vertical", "r_mean", "r_parallel", "r_section"], float),
            **dict.fromkeys(["lat_reduc", "lat_geoc"], Degrees),
            **dict.fromkeys(["arc_merid", "arc_parall", "gamma0", "gamma"], float),
        }
        return Sheet(
            run,
            places.source,
            columns,
            *places.notes,
            ": ".join(parameters.describe_choice(run, "NORMAL_GRAVITY")),
        ).compute(solve)
