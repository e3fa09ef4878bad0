"""What a layer's CRS says of its heights."""

from __future__ import annotations

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..core.systems.system import System

_COMPOUND = ("COMPOUNDCRS", "COMPD_CS")


def declares_sea_level(crs: QgsCoordinateReferenceSystem, file_wkt: str = "") -> bool:
    """Whether the CRS, or the WKT in the layer's file, has a vertical part.

    A `System` cannot tell: QGIS 3.22 leaves that part out of a CRS's WKT, and keeps it only in the code.
    """
    reference = osr.SpatialReference()
    if crs.authid().startswith("EPSG:"):
        reference.SetFromUserInput(crs.authid())
    texts = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019), file_wkt
    return bool(reference.IsCompound()) or any(each.startswith(_COMPOUND) for each in texts)


def horizontal_wkt(system: System) -> str:
    """The system without its kind of height, which a conversion makes untrue."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(system.definition)
    reference.DemoteTo2D("")
    return reference.ExportToWkt(["FORMAT=WKT2_2019"])
