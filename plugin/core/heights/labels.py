"""What a grid of heights says about itself."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..text import tr


class Base(Enum):
    """The ellipsoid that ζ and ellipsoidal heights are counted from. The values are stored in files."""

    WGS84 = "WGS-84"  # or GRS80 in ETRS89 or ITRF
    USK2000 = "USK-2000"

    @property
    def code(self) -> str:
        """The longitudes and latitudes that go with it."""
        return "EPSG:4326" if self is Base.WGS84 else "EPSG:5561"

    @property
    def label(self) -> str:
        if self is Base.WGS84:
            return tr("the WGS-84/GRS80 ellipsoid")
        return tr("the USK-2000 (Krasovsky) ellipsoid")


class HeightSystem(Enum):
    """The zero of normal heights. The values are stored in files."""

    UNSTATED = "unstated"
    BALTIC_1977 = "Baltic 1977"
    EVRF2019 = "EVRF2019"
    GLOBAL = "global"  # a gravity model's own zero, tied to no benchmarks

    @property
    def label(self) -> str:
        return {
            HeightSystem.UNSTATED: tr("not stated"),
            HeightSystem.BALTIC_1977: tr("Baltic 1977"),
            HeightSystem.EVRF2019: "EVRF2019",
            HeightSystem.GLOBAL: tr("the global model's own, tied to no benchmarks"),
        }[self]


@dataclass(frozen=True)
class Labels:
    """None where a file does not say."""

    base: Base | None = None
    height_system: HeightSystem = HeightSystem.UNSTATED
    description: str = ""
    accuracy: float | None = None  # standard error of ζ in metres, for a grid with no error band
    on_ellipsoid: bool = False  # ζ was computed on the ellipsoid instead of at the terrain
