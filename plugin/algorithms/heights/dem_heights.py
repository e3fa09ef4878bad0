"""A DEM from ellipsoidal heights to normal ones, and back."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._quasigeoid import (
    direction_parameter,
    epoch_parameter,
    layer_converter,
    quasigeoid_parameters,
    warn_of_vertical_system,
    z_ellipsoid_parameter,
)

if TYPE_CHECKING:
    from ...core.heights.conversion import HeightConverter
    from ...layers.dem import Dem
    from ..run import Run


class DemHeights(GeodesyAlgorithm):
    ID = "demheights"

    def displayName(self) -> str:
        return tr("Convert a DEM's heights")

    def keywords(self) -> str:
        return tr("DEM, raster, normal height, ellipsoidal height, quasigeoid, geoid, drone, lidar")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Converts a DEM from ellipsoidal heights to normal heights, H = h − ζ, or back. The pixels stay "
            "where they are. The result is a 32-bit GeoTIFF in metres.</p>"
            "<p>Ellipsoidal heights are over the DEM's own ellipsoid: Krasovsky's in USK-2000, MSK and SK-63. "
            "For a drone survey with heights straight from GNSS, choose WGS-84/GRS80.</p>"
            "<p>With no grid, ζ comes from EGM2008 at each pixel's height and is good to decimetres. For "
            "centimetres, give a grid fitted to benchmarks. Pixels outside the grid are left empty.</p>"
        )

    def declare(self) -> list[Any]:
        return [
            declare.raster("INPUT", tr("DEM")),
            direction_parameter(),
            z_ellipsoid_parameter(),
            *quasigeoid_parameters(),
            *declare.advanced(epoch_parameter()),
            declare.raster_output("OUTPUT", tr("Converted DEM")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...formats.geotiff import write_geotiff
        from ...layers.dem import Dem
        from ...layers.raster_styles import colour_ramp
        from ...layers.vertical import horizontal_wkt

        layer, is_reverse = run.raster("INPUT"), run.choice("DIRECTION") == 1
        dem = Dem(layer)
        converter = layer_converter(run, layer.crs(), layer.name())
        if not is_reverse:
            warn_of_vertical_system(run, layer.crs(), dem.dataset.GetProjection())
        band = "h_ellips" if is_reverse else "h_normal"
        if dem.band_names[0] == band:
            run.warn(
                tr("The DEM's band is named “{band}”, so it seems to be converted already.").format(band=band)
            )
        notes = converter.description()
        write_geotiff(
            run.output_file("OUTPUT"),
            dem.lattice,
            horizontal_wkt(dem.system),
            {band: "m"},
            _converted(run, dem, converter, is_reverse),
            {"TIFFTAG_IMAGEDESCRIPTION": " ".join(notes)},
        )
        run.outputs.style("OUTPUT", colour_ramp(unit=tr("m")))
        run.outputs.describe("OUTPUT", *notes)
        return {}


def _converted(run: Run, dem: Dem, converter: HeightConverter, is_reverse: bool) -> Iterator[list[Any]]:
    import numpy as np

    from ...core.heights.rasters import zeta_of_pixels

    convert = converter.to_ellipsoidal if is_reverse else converter.to_normal
    lost = kept = 0
    for strip in dem.strips(run.progress.part(0, 0.98)):
        zeta = zeta_of_pixels(lambda x, y, z: convert(x, y, z).zeta, strip, dem.spacing)
        lost += int(np.sum(np.isnan(zeta) & np.isfinite(strip.values)))
        kept += int(np.sum(np.isfinite(zeta)))
        yield [strip.values + zeta if is_reverse else strip.values - zeta]
    if not kept:
        raise InputError(tr("No pixel of the DEM has a height and lies within the quasigeoid."))
    if lost:
        message = tr("{count} pixel(s) lie outside the quasigeoid, and are left empty.")
        run.warn(message.format(count=lost))
