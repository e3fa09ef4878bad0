"""Stopping a run before the project deletes a layer that it reads, which would crash QGIS."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from weakref import WeakSet

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.errors import InputError
from ..core.text import tr

_LAYER_TYPES = ("source", "raster", "multilayer")

_claims: WeakSet[Claim] = WeakSet()
_claims_lock = threading.Lock()


class Claim:
    """Made when a run is prepared, since its layers may go while it waits in the queue."""

    def __init__(self, layers: list[QgsMapLayer]) -> None:
        self._names = {each.id(): each.name() for each in layers}
        self._lost: list[str] = []
        # Re-entrant, as a run on the main thread lets the user act while it reports progress.
        self._reading = threading.RLock()
        with _claims_lock:
            _claims.add(self)

    @contextmanager
    def held(self) -> Iterator[None]:
        with self._reading:
            self.check()
            yield

    def check(self) -> None:
        if self._lost:
            message = tr(
                "The layer “{layer}” was removed from the project, so the run stopped and wrote nothing."
            )
            raise InputError(message.format(layer=self._lost[0]))

    def give_up(self, identifiers: list[str]) -> None:
        self._lost += [self._names[each] for each in identifiers if each in self._names]
        if self._lost:
            with self._reading:
                self._names = {}


def release_layers(identifiers: list[str]) -> None:
    """Returns once no run reads these layers. For the project's `layersWillBeRemoved`."""
    with _claims_lock:
        claims = list(_claims)
    for claim in claims:
        claim.give_up(identifiers)


def input_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[QgsMapLayer]:
    """Those that are open already. A file that the run opens is its own."""
    layers = []
    for definition in algorithm.parameterDefinitions():
        if definition.type() in _LAYER_TYPES:
            value = parameters.get(definition.name())
            layers += [_open_layer(each, context) for each in (value if isinstance(value, list) else [value])]
    return [each for each in layers if each is not None]


def _open_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value if isinstance(value, QgsMapLayer) else None
