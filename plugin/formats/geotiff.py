"""Rasters through GDAL, whether its exceptions are on or off."""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ..core.errors import FormatError, OutputError
from ..core.grid import Lattice
from ..core.text import tr
from .documents import damaged
from .staging import incomplete

NODATA = -32768.0

_METRES_IN = {
    "cm": 0.01,
    "centimetre": 0.01,
    "centimeter": 0.01,
    "mm": 0.001,
    "millimetre": 0.001,
    "millimeter": 0.001,
    "ft": 0.3048,
    "foot": 0.3048,
    "feet": 0.3048,
    "us survey foot": 1200 / 3937,
}
_OPTIONS = ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]


def write_geotiff(
    path: os.PathLike[str] | str,
    lattice: Lattice,
    wkt: str,
    bands: Mapping[str, str],
    strips: Iterable[Sequence[np.ndarray]],
    metadata: Mapping[str, str] | None = None,
) -> None:
    """Write 32-bit values, with NaN as no data. `bands` maps each band's name to its unit.

    A strip holds the next rows of every band, so a whole grid is `strips=[[first_band, second_band]]`.
    """
    file_name = os.path.basename(path)
    if os.path.splitext(path)[1].lower() not in (".tif", ".tiff"):
        raise OutputError(
            tr("The output {name} is a GeoTIFF, so its name must end in .tif.").format(name=file_name)
        )
    written: list[tuple[int, int, int, int]] = []
    dataset = None
    try:
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(
            os.fspath(path), lattice.columns, lattice.rows, len(bands), gdal.GDT_Float32, _OPTIONS
        )
        if dataset is None:
            raise incomplete(file_name)
        dataset.SetGeoTransform((lattice.west, lattice.step_x, 0, lattice.north, 0, -lattice.step_y))
        dataset.SetProjection(wkt)
        dataset.SetMetadata({"AREA_OR_POINT": "Area", **(metadata or {})})
        for number, (name, unit) in enumerate(bands.items(), 1):
            dataset.GetRasterBand(number).SetDescription(name)
            dataset.GetRasterBand(number).SetUnitType(unit)
            dataset.GetRasterBand(number).SetNoDataValue(NODATA)
        row = 0
        for strip in strips:
            for number, values in enumerate(strip, 1):
                content = np.where(np.isfinite(values), values, NODATA).astype(np.float32).tobytes()
                dataset.GetRasterBand(number).WriteRaster(0, row, lattice.columns, len(values), content)
                written.append((number, row, len(values), zlib.crc32(content)))
            row += len(strip[0])
        # GDAL writes as it closes, and may only log a failure then. Reading back is the sure check.
        dataset = None
        dataset = gdal.Open(os.fspath(path))
        for number, row, rows, checksum in written:
            content = dataset and dataset.GetRasterBand(number).ReadRaster(0, row, lattice.columns, rows)
            if not content or zlib.crc32(content) != checksum:
                raise incomplete(file_name)
    except RuntimeError:
        raise incomplete(file_name) from None
    finally:
        # A traceback would keep the file open, and Windows could not remove it.
        dataset = None


def open_raster(path: os.PathLike[str] | str) -> Any:
    """A GDAL dataset with at least one band."""
    try:
        dataset = gdal.OpenEx(os.fspath(path), gdal.OF_RASTER)
    except RuntimeError:
        dataset = None
    if dataset is None or not dataset.RasterCount:
        raise FormatError(tr("The file {path} cannot be read as a raster.").format(path=path))
    return dataset


def north_up_lattice(dataset: Any, *, in_degrees: bool) -> Lattice | None:
    """Where the pixels lie. None if the raster is rotated, mirrored or upside down."""
    west, step_x, skew_x, north, skew_y, step_y = dataset.GetGeoTransform()
    if skew_x or skew_y or step_x <= 0 or step_y >= 0:
        return None
    return Lattice(west, north, step_x, -step_y, dataset.RasterXSize, dataset.RasterYSize, in_degrees)


def band_names(dataset: Any) -> list[str]:
    return [dataset.GetRasterBand(index + 1).GetDescription() for index in range(dataset.RasterCount)]


def metres_per_unit(dataset: Any, number: int) -> float:
    """For a band of heights. One that names no other unit is in metres."""
    return _METRES_IN.get(dataset.GetRasterBand(number).GetUnitType().strip().lower(), 1.0)


def read_band(dataset: Any, number: int = 1, window: tuple[int, int, int, int] | None = None) -> np.ndarray:
    """Scaled values, with NaN for no data. `window` is the first column and row, and the counts of each."""
    band = dataset.GetRasterBand(number)
    window = window or (0, 0, dataset.RasterXSize, dataset.RasterYSize)
    try:
        content = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
    except RuntimeError:
        content = mask = None
    if content is None or mask is None:
        raise damaged(dataset.GetDescription(), tr("its pixels cannot be read"))
    values = np.frombuffer(content, float)
    values = np.where((np.frombuffer(mask, np.uint8) > 0) & np.isfinite(values), values, np.nan)
    return (values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)).reshape(window[3], window[2])
