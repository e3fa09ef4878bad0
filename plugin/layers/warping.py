"""Reprojecting a raster by a route's pipeline, through GDAL."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterFileWriter, QgsRasterLayer

from ..core.errors import Cancelled, InputError, LimitError, OutputError
from ..core.progress import Progress
from ..core.systems.route import Route
from ..core.text import tr
from ..formats.staging import incomplete
from .raster import users_nodata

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
    """The file of a raster that can be warped."""
    if layer.providerType() != "gdal":
        raise InputError(
            tr("“{layer}” is a web service or a virtual layer. Save it as a file first.").format(
                layer=layer.name()
            )
        )
    path = layer.source().split("|")[0]
    dataset = gdal.Open(path)
    if dataset and dataset.GetGeoTransform(can_return_null=True) is None and not dataset.GetGCPCount():
        raise InputError(tr("The raster is not georeferenced."))
    return path


def warp(
    layer: QgsRasterLayer,
    destination: Path,
    route: Route,
    progress: Progress,
    *,
    resampling: str = "near",
    resolution: float | None = None,
) -> list[str]:
    """Write the raster in the route's target system, and return warnings. Pixel values are never changed."""
    try:
        return _warp(layer, destination, route, progress, resampling, resolution)
    except RuntimeError as error:
        progress(0)
        raise OutputError(tr("GDAL could not reproject the raster: {error}").format(error=error)) from None


def _warp(
    layer: QgsRasterLayer,
    destination: Path,
    route: Route,
    progress: Progress,
    resampling: str,
    resolution: float | None,
) -> list[str]:
    gdal.ErrorReset()
    dataset, warnings = _checked(gdal.Open(raster_path(layer))), []
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    if resampling != "near" and bands[0].GetColorTable():
        resampling = "near"
        warnings.append(tr("The raster has a palette, so the nearest pixel is taken whatever was chosen."))

    users = _nodata_for_gdal(layer, bands, warnings)
    # The corners that turning a raster leaves empty must not read as zeros.
    is_marked = (
        users is not None
        or bands[0].GetNoDataValue() is not None
        or bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
    )
    nodata = users if is_marked else _unused_value(bands)
    needs_mask = not is_marked and nodata is None
    virtual_warp = partial(
        gdal.Warp,
        "",
        dataset,
        format="VRT",
        srcSRS=route.gdal_systems[0],
        dstSRS=route.gdal_systems[1],
        coordinateOperation=route.gdal_pipeline,
        resampleAlg=resampling,
        errorThreshold=_PIXEL_ERROR,
        srcNodata=users,
        # As in QGIS, each band has its own gaps.
        warpOptions=[] if users is None else ["UNIFIED_SRC_NODATA=NO"],
        dstNodata=nodata,
        dstAlpha=needs_mask,
        # Without it, GDAL 3.4 and later would shift a DEM's values between 3D systems.
        options=["-novshift"] if int(gdal.VersionInfo()) >= 3040000 else [],
    )
    warped = _checked(virtual_warp())
    # Before asking for the pixel size: GDAL 3.10 works for minutes on even a virtual raster that is too large.
    _check_size(warped, resolution)
    if resolution:
        warped = _checked(virtual_warp(xRes=resolution, yRes=resolution))
    _copy_band_details(bands, warped)
    warped.SetMetadataItem("REPROJECTION", " | ".join(route.description()))
    _write(warped, destination, len(bands), needs_mask, progress)
    return warnings


def _nodata_for_gdal(layer: QgsRasterLayer, bands: list[Any], warnings: list[str]) -> float | None:
    """The no-data value set in the layer's properties, which GDAL does not see. It can take only one."""
    ranges = users_nodata(layer)
    if not ranges:
        return None
    values = {end for _, *ends in ranges for end in ends}
    values |= {band.GetNoDataValue() for band in bands} - {None}
    value = values.pop()
    limits = _INTEGER_RANGES.get(bands[0].DataType)
    if (
        not values
        and {band for band, *_ in ranges} >= set(range(1, len(bands) + 1))
        and (not limits or (value % 1 == 0 and min(limits) <= value <= max(limits)))
    ):
        return value
    warnings.append(
        tr(
            "The no-data values set in the layer's properties are reprojected as data, and any resampling but the "
            "nearest pixel blends them with their neighbours. Export the raster with one no-data value first."
        )
    )
    return None


def _check_size(warped: Any, resolution: float | None) -> None:
    ratio = warped.GetGeoTransform()[1] / resolution if resolution else 1
    columns, rows = round(warped.RasterXSize * ratio), round(warped.RasterYSize * ratio)
    if columns * rows > PIXEL_LIMIT:
        raise LimitError(
            tr(
                "The result would have {columns} × {rows} pixels, over the limit of {limit:.0e}. Choose a larger pixel."
            ).format(columns=columns, rows=rows, limit=PIXEL_LIMIT)
        )
    if not columns * rows:
        raise InputError(
            tr("A pixel of {size:g} is larger than the raster. Its size is in the target's units.").format(
                size=resolution
            )
        )


def _write(warped: Any, destination: Path, band_count: int, needs_mask: bool, progress: Progress) -> None:
    driver = QgsRasterFileWriter.driverForExtension(destination.suffix) or "GTiff"
    if driver == "VRT":
        raise OutputError(tr("A VRT cannot hold this result. Save it as a GeoTIFF."))

    def report(fraction: float, *_: Any) -> int:
        try:
            progress(fraction)
        except Cancelled:  # it cannot pass through GDAL, so `warp` asks the progress again
            return 0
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
    if driver == "GTiff" and not _is_whole(destination, needs_mask):
        raise incomplete(destination.name)


def _is_whole(path: Path, has_mask: bool) -> bool:
    """Whether a GeoTIFF holds its last tile. GDAL 3.10 does not report a failure to write it."""
    dataset = _checked(gdal.Open(str(path)))
    band = dataset.GetRasterBand(dataset.RasterCount)
    for part in (band, band.GetMaskBand()) if has_mask else (band,):
        width, height = part.GetBlockSize()
        tile = f"{(part.XSize - 1) // width}_{(part.YSize - 1) // height}"
        offset, size = (
            int(part.GetMetadataItem(f"BLOCK_{key}_{tile}", "TIFF") or 0) for key in ("OFFSET", "SIZE")
        )
        if not size or offset + size > path.stat().st_size:
            return False
    return True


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
        copy.SetDescription(band.GetDescription())
        copy.SetUnitType(band.GetUnitType())
        if band.GetScale() is not None:
            copy.SetScale(band.GetScale())
            copy.SetOffset(band.GetOffset() or 0)
        if band.GetCategoryNames():
            copy.SetCategoryNames(band.GetCategoryNames())
