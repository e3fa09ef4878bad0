"""Opening a vector file that was just written, to see that it is whole. QGIS reports no failure on closing one."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsDataProvider, QgsVectorLayer, QgsWkbTypes

from ..core.systems.system import Datum, Kind
from ..core.text import tr
from .crs import system_of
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
    # GDAL reads a sheet's header as a row if all the cells below it are text.
    counts = (writer.count, writer.count + (suffix in (".xlsx", ".ods")))
    if writer.count and suffix in _COUNTABLE and layer.featureCount() not in counts:
        return None
    parts = (each for each in path.parent.iterdir() if each.stem == path.stem)
    if suffix == ".shp" and not all(map(_is_as_long_as_it_says, parts)):
        return None
    return layer


def losses(
    layer: QgsVectorLayer, geometry_type: Any, crs: QgsCoordinateReferenceSystem, path: str
) -> list[str]:
    """Warnings of what the file's format has dropped."""
    messages = []
    if layer.isSpatial() and crs.isValid() and layer.crs() != crs and _has_lost_system(layer.crs(), crs):
        messages.append(tr("The file {path} cannot hold this coordinate system. A GeoPackage can."))
    if layer.isSpatial() and QgsWkbTypes.isCurvedType(geometry_type) > QgsWkbTypes.isCurvedType(
        layer.wkbType()
    ):
        messages.append(tr("The file {path} cannot hold arcs, so any became short lines. A GeoPackage can."))
    return [each.format(path=path) for each in messages]


def _has_lost_system(found: QgsCoordinateReferenceSystem, given: QgsCoordinateReferenceSystem) -> bool:
    """GeoJSON and KML fall back on WGS-84, and other formats on nothing."""
    if not found.isValid():
        return True
    before, after = ((each.kind, each.datum) for each in map(system_of, (given, found)))
    return before != after and (after[0] is Kind.LOCAL or after == (Kind.GEOGRAPHIC, Datum.WGS84))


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
