"""Generated rasters and shift grids, written and read without the plugin's own code."""

import struct

import numpy as np
from osgeo import gdal, gdal_array, osr


def write_raster(path, values, crs, west, north, pixel, nodata=None, palette=None, unit=""):
    bands = values.reshape(-1, *values.shape[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), bands.shape[2], bands.shape[1], len(bands), kind
    )
    dataset.SetGeoTransform((west, pixel, 0, north, 0, -pixel))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        dataset.GetRasterBand(1).SetColorTable(table)
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(band)
        dataset.GetRasterBand(number).SetUnitType(unit)
        if nodata is not None:
            dataset.GetRasterBand(number).SetNoDataValue(nodata)
    return path


def read_bands(path):
    """Values indexed [band, row, column], with NaN for no data."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float).reshape(-1, dataset.RasterYSize, dataset.RasterXSize)
    return np.where(values == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, values)


def write_ntv2(path, names=("SK42", "USK2000"), axes=(6378245.0, 6378245.0), order="<", east=0.1):
    """Shifts everything from 29° to 33° E and 49° to 52° N by 0.05″ north and `east` seconds east."""

    def record(name, kind, value):
        content = value.encode().ljust(8) if kind == "8s" else value
        return name.encode().ljust(8) + struct.pack(order + kind, content).ljust(8, b"\0")

    records = [
        ("NUM_OREC", "i", 11),
        ("NUM_SREC", "i", 11),
        ("NUM_FILE", "i", 1),
        ("GS_TYPE", "8s", "SECONDS"),
    ]
    records += [("VERSION", "8s", "NTv2.0"), ("SYSTEM_F", "8s", names[0]), ("SYSTEM_T", "8s", names[1])]
    for end, axis in zip("FT", axes):
        records += [(f"MAJOR_{end}", "d", axis), (f"MINOR_{end}", "d", axis * (1 - 1 / 298.3))]
    records += [(name, "8s", "NONE") for name in ("SUB_NAME", "PARENT", "CREATED", "UPDATED")]
    limits = {"S_LAT": 49, "N_LAT": 52, "E_LONG": -33, "W_LONG": -29, "LAT_INC": 1, "LONG_INC": 1}
    records += [*((name, "d", degrees * 3600.0) for name, degrees in limits.items()), ("GS_COUNT", "i", 20)]
    nodes = np.tile([0.05, -east, 0, 0], 20).astype(order + "f4").tobytes()
    path.write_bytes(b"".join(record(*each) for each in records) + nodes + b"END".ljust(16))
    return path
