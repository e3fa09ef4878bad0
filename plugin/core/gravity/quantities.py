"""The quantities that follow from the disturbing potential T."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..ellipsoid import GRS80
from ..text import tr
from .normal import ARC_SECOND, GRS80_FIELD, MILLIGAL, meridian_position


class Quantity(Enum):
    """The values are the names of output fields and bands."""

    ZETA = "zeta"  # metres, with ζ₀
    XI = "xi"  # seconds; positive where the zenith leans north
    ETA = "eta"  # seconds; positive where the zenith leans east
    ANOMALY = "anomaly"  # Δg, mGal
    DISTURBANCE = "disturb"  # δg, mGal

    @property
    def unit(self) -> str:
        """As GDAL and PROJ spell it."""
        return {"zeta": "metre", "xi": "arc-second", "eta": "arc-second"}.get(self.value, "mGal")

    @property
    def unit_label(self) -> str:
        return {"metre": tr("m"), "arc-second": "″", "mGal": tr("mGal")}[self.unit]


def needs_gradient(quantities: Sequence[Quantity]) -> bool:
    return any(each is not Quantity.ZETA for each in quantities)


def from_potential(
    potential: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray,
    zero_term: float,
    quantities: Sequence[Quantity],
) -> dict[Quantity, np.ndarray]:
    """`potential` stacks T and, for all but ζ, r times its gradient: up, north and east on the sphere."""
    gravity = GRS80_FIELD.gravity(latitude, height)
    radius = np.hypot(*meridian_position(GRS80, latitude, height))
    formulas = {
        Quantity.ZETA: lambda: potential[0] / gravity + zero_term,
        Quantity.XI: lambda: potential[2] / (-radius * gravity * ARC_SECOND),
        Quantity.ETA: lambda: potential[3] / (-radius * gravity * ARC_SECOND),
        Quantity.ANOMALY: lambda: (potential[1] + 2 * potential[0]) / (-radius * MILLIGAL),
        Quantity.DISTURBANCE: lambda: potential[1] / (-radius * MILLIGAL),
    }
    return {each: formulas[each]() for each in quantities}
