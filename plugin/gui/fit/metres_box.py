"""A box for a length, which takes a decimal point or comma in any locale."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QDoubleSpinBox

from ...core.text import tr


class MetresBox(QDoubleSpinBox):
    """Qt's own box passes over the mark that its locale does not use, so that 0,45 becomes 45."""

    def __init__(self, value: float, maximum: float, minimum: float = 0) -> None:
        super().__init__()
        self.setDecimals(3)
        self.setRange(minimum, maximum)
        self.setSingleStep(0.05 if value < 1 else round(value / 10))
        self.setValue(value)
        self.setSuffix(" " + tr("m"))
        self.setKeyboardTracking(False)

    def validate(self, text: str, position: int) -> Any:
        return super().validate(re.sub("[.,]", self.locale().decimalPoint(), text), position)

    def textFromValue(self, value: float) -> str:
        return f"{value:.3f}".rstrip("0").rstrip(".").replace(".", self.locale().decimalPoint())
