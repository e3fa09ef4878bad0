"""Boxes for numbers, which take a decimal point or comma in any locale."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QDoubleSpinBox

from ..core.text import tr


class NumberBox(QDoubleSpinBox):
    """Qt's own box passes over the mark that its locale does not use, so that 0,45 becomes 45."""

    def __init__(self, value: float, minimum: float, maximum: float, *, step: float, unit: str) -> None:
        super().__init__()
        self.setDecimals(3)
        self.setRange(minimum, maximum)
        self.setSingleStep(step)
        self.setValue(value)
        self.setSuffix(unit)
        self.setKeyboardTracking(False)

    def validate(self, text: str, position: int) -> Any:
        return super().validate(re.sub("[.,]", self.locale().decimalPoint(), text), position)

    def textFromValue(self, value: float) -> str:
        return f"{value:.3f}".rstrip("0").rstrip(".").replace(".", self.locale().decimalPoint())


def metres_box(value: float, maximum: float, minimum: float = 0) -> NumberBox:
    return NumberBox(
        value, minimum, maximum, step=0.05 if value < 1 else round(value / 10), unit=" " + tr("m")
    )


def pixel_size_box(minutes: float) -> NumberBox:
    return NumberBox(minutes, 0.05, 60, step=0.5, unit="′")
