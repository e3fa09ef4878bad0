"""A raster of the combined scale distortion."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._grid import grid_parameters, read_lattice
from ..heights._model import model_parameters
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run

_PIXELS_AT_ONCE = 100_000


class ScaleDistortion(GeodesyAlgorithm):
    ID = "scaledistortion"

    def displayName(self) -> str:
        return tr("Scale distortion raster")

    def keywords(self) -> str:
        return tr("scale factor, distortion, ppm, local system, low distortion projection")

    def shortHelpString(self) -> str:
        return parameters.paragraphs(
            tr(
                "Maps by how much a distance on the plane exceeds the same distance on the ground, in "
                "millionths (ppm, or mm/km). Use it to compare zones, or to choose a local system. The "
                "bands are “combined”, “projection” and “height”."
            ),
            tr(
                "The ground is a DEM, or one mean height. Heights above sea level get ζ over the system's "
                "ellipsoid from the gravity model. To try out a local system, give a central meridian: a "
                "transverse Mercator projection on the same ellipsoid then replaces the system's own."
            ),
            tr(
                "The log gives the range of the distortion, and the factor by which to multiply the "
                "system's scale so that the range is centred on zero. Where a projection is not "
                "conformal, the worse of the scales along the meridian and the parallel is shown."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            declare.crs("CRS", tr("Plane system")),
            *grid_parameters(0.25),
            declare.raster("DEM", tr("DEM"), optional=True),
            declare.number(
                "HEIGHT", tr("Height of the ground if there is no DEM (m)"), 0, minimum=-900, maximum=9000
            ),
            declare.choice("HEIGHTS", tr("Heights are"), [tr("Normal (above sea level)"), tr("Ellipsoidal")]),
            declare.number(
                "CENTRAL_MERIDIAN", tr("Trial central meridian (°)"), minimum=-180, maximum=180, optional=True
            ),
            declare.number("SCALE", tr("Trial factor on the scale"), 1, minimum=0.9, maximum=1.1),
            *declare.advanced(*model_parameters(360)),
            declare.raster_output("OUTPUT", tr("Scale distortion")),
            declare.number_result("MINIMUM", tr("Least distortion (ppm)")),
            declare.number_result("MAXIMUM", tr("Greatest distortion (ppm)")),
            declare.number_result("BEST_SCALE", tr("Factor on the scale that centres the distortion")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.survey.plane import scale_factors
        from ...core.survey.space import Points
        from ...core.systems.describe import describe, to_geodetic
        from ...core.systems.system import Kind
        from ...formats.geotiff import write_geotiff
        from ...layers.crs import system_of
        from ...layers.dem import Dem
        from ...layers.raster_styles import colour_ramp
        from ._gravity import Gravity

        system = trial = system_of(run.crs("CRS"))
        if system.kind is not Kind.PROJECTED:
            raise InputError(tr("Scale distortion needs a plane (projected) system."))
        if run.given("CENTRAL_MERIDIAN"):
            trial = describe(
                f"+proj=tmerc +lon_0={run.number('CENTRAL_MERIDIAN')!r} {system.ellipsoid.proj} +type=crs"
            )
        lattice, gravity, scale = read_lattice(run, system), Gravity(run, system), run.number("SCALE")
        dem = Dem(run.raster("DEM")) if run.given("DEM") else None
        if dem is None and run.number("HEIGHT") == 0:
            run.warn(
                tr(
                    "The ground is taken at the height 0. Each 100 m of real height lowers the distortion by 16 ppm."
                )
            )
        extremes: list[float] = []

        def strips() -> Iterator[list[np.ndarray]]:
            for _, strip, _ in lattice.strips(_PIXELS_AT_ONCE, run.progress):
                points = Points(*to_geodetic(system, *strip.centres()))
                points = points.at(
                    dem.heights_at(*gravity.on_wgs84(points)[:2]) if dem else run.number("HEIGHT")
                )
                if run.choice("HEIGHTS") == 0:
                    points = points.at(points.height + gravity.model_zeta(points))
                projection, height = scale_factors(trial, points)
                bands = [
                    1e6 * (each - 1) for each in (scale * projection * height, scale * projection, height)
                ]
                known = bands[0][np.isfinite(bands[0])]
                extremes.extend([known.min(), known.max()] if known.size else [])
                yield bands

        units = dict.fromkeys(["combined", "projection", "height"], "ppm")
        write_geotiff(run.output_file("OUTPUT"), lattice, system.definition, units, strips())
        if not extremes:
            raise InputError(tr("The extent lies wholly outside the DEM or the system."))
        low, high = float(min(extremes)), float(max(extremes))
        best = scale / (1 + (low + high) / 2e6)
        note = tr(
            "The distortion runs from {low:.1f} to {high:.1f} ppm. A factor of {best:.7f} on the scale "
            "would bring it within ±{half:.1f} ppm."
        ).format(low=low, high=high, best=best, half=(high - low) / 2)
        run.info(note)
        run.outputs.describe("OUTPUT", note)
        run.outputs.style("OUTPUT", colour_ramp(diverging=True, unit="ppm"))
        return {"MINIMUM": low, "MAXIMUM": high, "BEST_SCALE": best}
