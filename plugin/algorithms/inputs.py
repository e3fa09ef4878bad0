"""The parameters that QGIS looks up in the project, read before a run leaves the main thread.

Any of them may name a layer, even a CRS or an extent. Each lookup drops the project's cached expression scope,
so one from a worker thread crashes QGIS if the canvas is building that scope to draw itself.
"""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRectangle,
)

from .declare import GridFile


class Inputs:
    """Each mapping is by the parameter's name. One that is not given has None, or an empty or invalid value."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.sources: dict[str, QgsProcessingFeatureSource | None] = {}
        self.layers: dict[str, QgsMapLayer | None] = {}  # of rasters, and behind sources
        self.layer_lists: dict[str, list[QgsMapLayer]] = {}
        self.systems: dict[str, QgsCoordinateReferenceSystem] = {}  # of extents and points too
        self.extents: dict[str, QgsRectangle] = {}
        self.points: dict[str, QgsPointXY] = {}
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            arguments = parameters, name, context
            if kind == "source":
                self.sources[name] = algorithm.parameterAsSource(*arguments)
                self.layers[name] = _source_layer(algorithm, *arguments)
            elif isinstance(definition, GridFile):
                self.layers[name] = _grid_layer(algorithm, *arguments)
            elif kind == "raster":
                self.layers[name] = algorithm.parameterAsRasterLayer(*arguments)
            elif kind == "multilayer":
                self.layer_lists[name] = algorithm.parameterAsLayerList(*arguments)
            elif kind == "crs":
                self.systems[name] = algorithm.parameterAsCrs(*arguments)
            elif kind == "extent":
                self.extents[name] = algorithm.parameterAsExtent(*arguments)
                self.systems[name] = algorithm.parameterAsExtentCrs(*arguments)
            elif kind == "point":
                self.points[name] = algorithm.parameterAsPoint(*arguments)
                self.systems[name] = algorithm.parameterAsPointCrs(*arguments)

    def all_layers(self) -> list[QgsMapLayer]:
        listed = [each for layers in self.layer_lists.values() for each in layers]
        return [each for each in (*self.layers.values(), *listed) if each is not None]


def _source_layer(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> QgsMapLayer | None:
    value = parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        identifier = value.source.valueAsString(context.expressionContext())[0]
        return QgsProcessingUtils.mapLayerFromString(identifier, context)
    return algorithm.parameterAsVectorLayer(parameters, name, context)


def _grid_layer(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> QgsMapLayer | None:
    """None for a file, which we read ourselves."""
    if isinstance(parameters.get(name), QgsMapLayer):
        return parameters[name]
    text = algorithm.parameterAsString(parameters, name, context)
    return None if os.path.isfile(text) else QgsProcessingUtils.mapLayerFromString(text, context, False)
