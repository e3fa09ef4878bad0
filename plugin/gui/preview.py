"""What a dialog shows before it runs: the operation, its accuracy, a sample point and any problem."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable
from typing import Any, Callable

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QTextBrowser

from ..core.angles import format_dms
from ..core.errors import GeodesyError
from ..core.systems.system import Kind, System
from ..core.text import tr

# The lines to show, and the warnings.
Content = tuple[Iterable[str], Iterable[str]]

_STYLE = "margin: 3px 0; color: #222; background-color: {}"


class Preview(QTextBrowser):
    """Calls `compute` shortly after any watched signal, and shows its lines or its refusal."""

    def __init__(self, compute: Callable[[], Content], lines: int = 9) -> None:
        super().__init__()
        self._compute = compute
        self.setMinimumHeight(lines * self.fontMetrics().lineSpacing())
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(150)
        self._timer.timeout.connect(self.refresh)

    def watch(self, *signals: Any) -> None:
        for signal in signals:
            signal.connect(self._schedule)

    def refresh(self) -> None:
        self._timer.stop()
        try:
            lines, warnings = self._compute()
            parts = [_paragraph(each, "#fff3c4") for each in warnings] + [_paragraph(each) for each in lines]
        except (GeodesyError, OSError) as error:
            parts = [_paragraph(str(error), "#ffd9d6")]
        self.setHtml("".join(parts))

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._schedule()

    def _schedule(self, *_: object) -> None:
        # A closed dialog still hears of the project's layers, and should not work on them.
        if self.isVisible():
            self._timer.start()


def _paragraph(text: str, background: str = "") -> str:
    style = _STYLE.format(background) if background else "margin: 1px 0"
    return f'<p style="{style}">{html.escape(text)}</p>'


def coordinate_texts(
    system: System, east: float, north: float, z: float, *, dms: bool = True
) -> list[tuple[str, str]]:
    """Labels and values in the surveyor's order: north first."""
    if system.kind is Kind.GEOCENTRIC:
        return [(label, f"{value:.3f}") for label, value in zip("XYZ", (east, north, z))]
    if system.kind is Kind.GEOGRAPHIC:
        texts = [
            (label, format_dms(value) if dms else f"{value:.9f}")
            for label, value in (("B", north), ("L", east))
        ]
    else:
        texts = [(tr("X (north)"), f"{north:.3f}"), (tr("Y (east)"), f"{east:.3f}")]
    return texts if math.isnan(z) else [*texts, (tr("height"), f"{z:.3f}")]


def point_text(system: System, east: float, north: float, z: float = math.nan) -> str:
    if math.isnan(east):
        return tr("no result")
    return ",  ".join(f"{label} {value}" for label, value in coordinate_texts(system, east, north, z))
