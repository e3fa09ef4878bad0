"""Which jobs a layer can serve. Each takes None too."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes


def is_vector(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isSpatial()


def is_points(layer: QgsMapLayer) -> bool:
    return is_vector(layer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry


def is_lines(layer: QgsMapLayer) -> bool:
    return is_vector(layer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry


def is_raster(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"


def is_data(layer: QgsMapLayer) -> bool:
    return is_vector(layer) or is_raster(layer)


def may_have_heights(layer: QgsMapLayer) -> bool:
    """Points may keep theirs in a field."""
    return is_raster(layer) or is_points(layer) or (is_vector(layer) and QgsWkbTypes.hasZ(layer.wkbType()))
