"""The regions' outlines, from the Natural Earth world map that QGIS ships."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsFeatureRequest, QgsVectorLayer

from ..core.systems.catalogue import Region, regions
from ..core.systems.outlines import Outlines


@lru_cache(maxsize=1)
def region_outlines() -> Outlines | None:
    """None if this QGIS has no world map, or one without all 27 regions."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(False)
    layer = QgsVectorLayer(f"{path}|layername=states_provinces", "regions", "ogr", options)
    if not layer.isValid():
        return None
    rings = {}
    for feature in layer.getFeatures(QgsFeatureRequest().setFilterExpression("fips LIKE 'UP%'")):
        geometry = feature.geometry()
        geometry.convertToMultiType()
        rings[feature["fips"]] = [
            np.array([(point.x(), point.y()) for point in ring])
            for polygon in geometry.asMultiPolygon()
            for ring in polygon
        ]
    return Outlines(rings) if set(rings) == {each.fips for each in regions()} else None


def region_at(longitude: float, latitude: float) -> Region | None:
    """The region at a place, or within 10 km of it. Near a boundary it can be the neighbour."""
    outlines = region_outlines()
    return outlines.region_at(longitude, latitude) if outlines else None
