"""The kinds of corrector surface."""

from __future__ import annotations

from enum import Enum

from ..text import tr


class Surface(Enum):
    """The values are positions among an algorithm's choices."""

    CONSTANT = 1
    PLANE = 2
    THREE_SHIFTS = 3
    FOUR_PARAMETERS = 4
    SEVEN_PARAMETERS = 5

    @property
    def terms(self) -> list[str]:
        """What each parameter multiplies."""
        shifts = ["cos B cos L", "cos B sin L", "sin B"]
        rest = ["sin B cos B sin L / W", "sin B cos B cos L / W", "(1 − f² sin²B) / W", "sin²B / W"]
        return {
            Surface.CONSTANT: ["1"],
            Surface.PLANE: ["1", tr("north from the centre / 100 km"), tr("east from the centre / 100 km")],
            Surface.THREE_SHIFTS: shifts,
            Surface.FOUR_PARAMETERS: ["1", *shifts],
            Surface.SEVEN_PARAMETERS: [*shifts, *rest],
        }[self]

    @property
    def label(self) -> str:
        labels = (
            tr("Constant"),
            tr("Plane"),
            tr("Three shifts"),
            tr("Four parameters"),
            tr("Seven parameters"),
        )
        return labels[self.value - 1]
