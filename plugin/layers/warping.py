"""Reprojecting a raster by a route's pipeline, through GDAL."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterFileWriter, QgsRasterLayer

from ..core.errors import InputError, LimitError, OutputError
from ..core.progress import Progress
from ..core.systems.route import Route
from ..core.text import tr

RESAMPLING = ("near", "bilinear", "cubic", "average")
PIXEL_LIMIT = 20_000_000_000

# GDAL interpolates the transformation between exact points until it is off by this many pixels.
_PIXEL_ERROR = 0.01
_INTEGER_RANGES = {
    gdal.GDT_Byte: (255, 0),
    gdal.GDT_UInt16: (65535, 0),
    gdal.GDT_Int16: (-32768, 32767),
    gdal.GDT_UInt32: (4294967295, 0),
    gdal.GDT_Int32: (-2147483648, 2147483647),
}


def raster_path(layer: QgsRasterLayer) -> str:
    if layer.providerType() != "gdal":
        raise InputError(
            tr("“{layer}” is a web service or a virtual layer. Save it as a file first.").format(
                layer=layer.name()
            )
        )
    return layer.source().split("|")[0]


def warp(
    source: str,
    destination: Path,
    route: Route,
    progress: Progress,
    *,
    resampling: str = "near",
    resolution: float | None = None,
) -> list[str]:
    """Write the raster in the route's target system, and return warnings. Pixel values are never changed."""
    try:
        return _warp(source, destination, route, progress, resampling, resolution)
    except RuntimeError as error:
        progress(0)
        raise OutputError(tr("GDAL could not reproject the raster: {error}").format(error=error)) from None


def _warp(
    source: str,
    destination: Path,
    route: Route,
    progress: Progress,
    resampling: str,
    resolution: float | None,
) -> list[str]:
    gdal.ErrorReset()
    dataset, warnings = _checked(gdal.Open(source)), []
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    if dataset.GetGeoTransform(can_return_null=True) is None and not dataset.GetGCPCount():
        raise InputError(tr("The raster is not georeferenced."))
    if resampling != "near" and bands[0].GetColorTable():
        resampling = "near"
        warnings.append(tr("The raster has a palette, so the nearest pixel is taken whatever was chosen."))

    # The corners that turning a raster leaves empty must not read as zeros.
    is_marked = (
        bands[0].GetNoDataValue() is not None or bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
    )
    nodata = None if is_marked else _unused_value(bands)
    needs_mask = not is_marked and nodata is None
    warped = gdal.Warp(
        "",
        dataset,
        format="VRT",
        srcSRS=route.source.definition or route.target.definition,
        dstSRS=route.target.definition or route.source.definition,
        coordinateOperation=route.gdal_pipeline,
        resampleAlg=resampling,
        errorThreshold=_PIXEL_ERROR,
        dstNodata=nodata,
        dstAlpha=needs_mask,
        xRes=resolution,
        yRes=resolution,
        # Without it, GDAL 3.4 and later would shift a DEM's values between 3D systems.
        options=["-novshift"] if int(gdal.VersionInfo()) >= 3040000 else [],
    )
    if _checked(warped).RasterXSize * warped.RasterYSize > PIXEL_LIMIT:
        raise LimitError(
            tr(
                "The result would have {columns} × {rows} pixels, over the limit of {limit:.0e}. Choose a larger pixel."
            ).format(columns=warped.RasterXSize, rows=warped.RasterYSize, limit=PIXEL_LIMIT)
        )
    _copy_band_details(bands, warped)
    _write(warped, destination, len(bands), needs_mask, progress)
    return warnings


def _write(warped: Any, destination: Path, band_count: int, needs_mask: bool, progress: Progress) -> None:
    driver = QgsRasterFileWriter.driverForExtension(destination.suffix) or "GTiff"
    if driver == "VRT":
        raise OutputError(tr("A VRT cannot hold this result. Save it as a GeoTIFF."))

    def report(fraction: float, *_: Any) -> int:
        if progress.cancelled():
            return 0
        progress.report(progress.start + fraction * (progress.end - progress.start))
        return 1

    gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    try:
        gdal.ErrorReset()
        result = gdal.Translate(
            str(destination),
            warped,
            format=driver,
            bandList=list(range(1, band_count + 1)),
            maskBand=band_count + 1 if needs_mask else None,
            creationOptions=["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]
            if driver == "GTiff"
            else [],
            callback=report,
        )
        _checked(result).FlushCache()
        del result
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", None)
    if gdal.GetLastErrorType() >= gdal.CE_Failure and "PROJ" not in gdal.GetLastErrorMsg():
        raise RuntimeError(gdal.GetLastErrorMsg())


def _checked(dataset: Any) -> Any:
    """GDAL raises or returns None, depending on a global switch that is not ours to set."""
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return dataset


def _unused_value(bands: list[Any]) -> float | None:
    """A value that no pixel has, to serve as nodata."""
    if bands[0].DataType not in _INTEGER_RANGES:
        return math.nan if bands[0].DataType in (gdal.GDT_Float32, gdal.GDT_Float64) else None
    extremes = {value for band in bands for value in band.ComputeRasterMinMax(False)}
    return next((each for each in _INTEGER_RANGES[bands[0].DataType] if each not in extremes), None)


def _copy_band_details(bands: list[Any], warped: Any) -> None:
    for number, band in enumerate(bands, 1):
        copy = warped.GetRasterBand(number)
        if band.GetScale() is not None:
            copy.SetScale(band.GetScale())
            copy.SetOffset(band.GetOffset() or 0)
        if band.GetCategoryNames():
            copy.SetCategoryNames(band.GetCategoryNames())
