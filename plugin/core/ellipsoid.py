"""Ellipsoids of revolution."""

from __future__ import annotations

from dataclasses import dataclass, field

from .errors import InputError
from .text import tr


@dataclass(frozen=True)
class Ellipsoid:
    """The semi-major axis is in metres. A sphere has an inverse flattening of 0."""

    name: str = field(compare=False)
    semi_major_axis: float
    inverse_flattening: float

    def __post_init__(self) -> None:
        shape_is_valid = self.inverse_flattening == 0 or 1 < self.inverse_flattening < float("inf")
        if not (0 < self.semi_major_axis < float("inf") and shape_is_valid):
            raise InputError(
                tr("a = {axis} m and 1/f = {flattening} do not describe an ellipsoid.").format(
                    axis=self.semi_major_axis, flattening=self.inverse_flattening
                )
            )

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def semi_minor_axis(self) -> float:
        return self.semi_major_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def proj(self) -> str:
        """The parameters that give this ellipsoid to a PROJ step."""
        if self in _PROJ_NAMES:
            return f"+ellps={_PROJ_NAMES[self]}"
        if not self.inverse_flattening:
            return f"+R={float(self.semi_major_axis)!r}"
        return f"+a={float(self.semi_major_axis)!r} +rf={float(self.inverse_flattening)!r}"


KRASOVSKY = Ellipsoid("Krasovsky 1940", 6378245.0, 298.3)  # EPSG:7024
GRS80 = Ellipsoid("GRS 1980", 6378137.0, 298.257222101)  # EPSG:7019
WGS84 = Ellipsoid("WGS 84", 6378137.0, 298.257223563)  # EPSG:7030

_PROJ_NAMES = {KRASOVSKY: "krass", GRS80: "GRS80", WGS84: "WGS84"}
