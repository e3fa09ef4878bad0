"""The style and the notes of an output, and putting them on its layer."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, ClassVar

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip

Style = Callable[[QgsMapLayer], None]


@dataclass
class Dress:
    style: Style | None = None
    notes: list[str] = field(default_factory=list)

    def put_on(self, layer: QgsMapLayer) -> None:
        if self.style:
            self.style(layer)
        if self.notes:
            metadata = layer.metadata()
            metadata.setAbstract("\n".join(self.notes))
            layer.setMetadata(metadata)


class Dresser(QgsProcessingLayerPostProcessorInterface):
    """Dresses a layer when QGIS loads it."""

    # QGIS owns only the C++ half of each, and would be left with no method to call.
    _alive: ClassVar[set[Dresser]] = set()

    def __init__(self, dress: Dress) -> None:
        super().__init__()
        self._dress = dress
        self._alive.difference_update([each for each in list(self._alive) if sip.isdeleted(each)])
        self._alive.add(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self._dress.put_on(layer)
        layer.triggerRepaint()
