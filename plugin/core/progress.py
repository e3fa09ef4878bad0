"""Progress and cancellation for long computations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

from .errors import Cancelled
from .text import tr


@dataclass(frozen=True)
class Progress:
    """Call it with the fraction done. It raises `Cancelled` once the user has cancelled."""

    report: Callable[[float], None] = lambda fraction: None
    cancelled: Callable[[], bool] = lambda: False
    start: float = 0.0
    end: float = 1.0

    def __call__(self, fraction: float) -> None:
        self.report(self._overall(fraction))
        if self.cancelled():
            raise Cancelled(tr("Cancelled. Nothing was written."))

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that takes up this share of the whole."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Progress()
