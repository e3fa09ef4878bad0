"""Opening a vector file that was just written, to see that it is whole. QGIS reports no failure on closing one."""

from __future__ import annotations

import struct
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataProvider, QgsVectorLayer

from .writer import Writer

# Formats that give back one feature for each one written.
_COUNTABLE = {".gpkg", ".shp", ".geojson", ".csv", ".sqlite", ".gml", ".xlsx", ".ods"}


def finish_and_open(writer: Writer, path: Path) -> QgsVectorLayer | None:
    """Close the file and open it as a layer. None if it came out incomplete."""
    suffix = path.suffix.lower()
    gdal.ErrorReset()
    writer.finish()
    if suffix in _COUNTABLE and gdal.GetLastErrorType() >= gdal.CE_Failure:
        return None
    layer = QgsVectorLayer(str(path), path.stem, "ogr")
    if suffix == ".gpkg" and layer.isValid():
        # Metadata is saved only for a table that is opened by name.
        table = layer.dataProvider().subLayers()[0].split(QgsDataProvider.sublayerSeparator())[1]
        layer = QgsVectorLayer(f"{path}|layername={table}", path.stem, "ogr")
    if writer.count and suffix in _COUNTABLE and layer.featureCount() != writer.count:
        return None
    return (
        layer
        if suffix != ".shp"
        or all(
            map(_is_as_long_as_it_says, (each for each in path.parent.iterdir() if each.stem == path.stem))
        )
        else None
    )


def _is_as_long_as_it_says(path: Path) -> bool:
    """A shapefile's headers are written even when the records after them are not."""
    suffix = path.suffix.lower()
    if suffix not in (".shp", ".shx", ".dbf"):
        return True
    with path.open("rb") as file:
        header = file.read(32).ljust(32, b"\xff")
    records, header_size, record_size = struct.unpack_from("<IHH", header, 4)
    size = (
        header_size + records * record_size
        if suffix == ".dbf"
        else 2 * struct.unpack_from(">I", header, 24)[0]
    )
    # A .dbf may end with one more byte.
    return path.stat().st_size - size in (0, 1)
