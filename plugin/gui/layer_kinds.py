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
