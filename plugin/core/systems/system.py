"""A coordinate system as a frozen value."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..ellipsoid import Ellipsoid
from ..proj.steps import Steps

Bounds = tuple[float, float, float, float]  # west, south, east, north


class Kind(Enum):
    GEOGRAPHIC = "geographic"
    PROJECTED = "projected"
    GEOCENTRIC = "geocentric"
    LOCAL = "local"  # plane coordinates with no tie to the Earth


class Datum:
    """Keys of the datums that we route ourselves. Any other datum's key is its name in PROJ."""

    USK2000 = "USK-2000"
    SK42 = "SK-42"
    WGS84 = "WGS-84"
    ETRS89 = "ETRS89"
    ITRF2000 = "ITRF2000"
    ITRF2005 = "ITRF2005"
    ITRF2008 = "ITRF2008"
    ITRF2014 = "ITRF2014"
    ITRF2020 = "ITRF2020"
    UNKNOWN = ""


@dataclass(frozen=True)
class Projection:
    """A transverse Mercator projection, in degrees and metres."""

    central_meridian: float
    origin_latitude: float = 0.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    scale: float = 1.0


@dataclass(frozen=True)
class System:
    """Coordinates are always east, north, up; or geocentric X, Y, Z."""

    name: str
    definition: str  # WKT; empty for unlabelled local coordinates
    kind: Kind
    datum: str
    ellipsoid: Ellipsoid
    steps: Steps  # from Greenwich longitude and latitude in radians, and height, to this system
    code: str = ""  # such as "EPSG:7828"
    area: Bounds | None = None  # degrees
    projection: Projection | None = None
    metres_per_unit: float = 1.0
    own_shift: Steps | None = None  # to WGS-84 in radians, if the definition has +towgs84 or +nadgrids
    north_first: bool = False  # in the official definition, which only GDAL's `-ct` follows

    @property
    def label(self) -> str:
        return f"{self.name} ({self.code})" if self.code else self.name

    def shares_datum_with(self, other: System) -> bool:
        """Two unnamed datums count as one only if nothing in their definitions differs."""
        if Kind.LOCAL in (self.kind, other.kind) or self.datum != other.datum:
            return False
        return bool(self.datum) or (self.ellipsoid, self.own_shift) == (other.ellipsoid, other.own_shift)

    def is_same_as(self, other: System) -> bool:
        if self.kind is Kind.LOCAL:
            return other.kind is Kind.LOCAL
        return self.shares_datum_with(other) and self.steps == other.steps
