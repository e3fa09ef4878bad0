"""Stopping a run before the project deletes a layer that it reads, which would crash QGIS."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from weakref import WeakSet

from qgis.core import QgsMapLayer

from ..core.errors import Cancelled
from ..core.text import tr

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
            raise Cancelled(message.format(layer=self._lost[0]))

    def give_up(self, identifiers: list[str]) -> None:
        self._lost += [self._names[each] for each in identifiers if each in self._names]
        if self._lost:
            with self._reading:
                pass  # waiting for the run to let go is all that is needed


def release_layers(identifiers: list[str]) -> None:
    """Returns once no run reads these layers. For the project's `layersWillBeRemoved`."""
    with _claims_lock:
        claims = list(_claims)
    for claim in claims:
        claim.give_up(identifiers)
