"""Town systems: a key on a state system, and the coordinate system that it defines."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..curvature import mean_radius
from ..ellipsoid import KRASOVSKY
from ..errors import InputError
from ..text import tr
from . import wkt
from .areas import NEAR_UKRAINE, covers, widen
from .datums import UKRAINIAN
from .describe import describe, from_geodetic, to_geodetic
from .system import Projection

# Degrees round the origin that count as the town system's area. A key's origin may lie far outside the town.
_REACH = 1.0


@dataclass(frozen=True)
class TownKey:
    """Town coordinates are the Gauss–Krüger ones on `meridian`, turned and scaled about the origin.

    A direction's bearing in the town system is its Gauss–Krüger bearing less `rotation`.
    """

    name: str
    datum: str  # Datum.SK42, which also serves SK-63, or Datum.USK2000
    base: Projection  # the state zone in which the origin is given
    meridian: float
    base_north: float
    base_east: float
    local_north: float = 0.0
    local_east: float = 0.0
    rotation: float = 0.0  # degrees, clockwise from grid north to the town's X axis
    scale: float = 1.0

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("A town key needs a name."))
        if self.datum not in UKRAINIAN:
            raise InputError(tr("A town key rests on a Gauss–Krüger zone of SK-42, SK-63 or USK-2000."))
        if not 0.99 <= self.scale <= 1.01:
            raise InputError(tr("The scale {scale:g} is not between 0.99 and 1.01.").format(scale=self.scale))
        if not abs(self.rotation) <= 360:
            raise InputError(
                tr("The rotation {rotation:g}° is more than a full turn.").format(rotation=self.rotation)
            )
        if not NEAR_UKRAINE[0] - 1 <= self.meridian <= NEAR_UKRAINE[2] + 1:
            raise InputError(
                tr("The central meridian {meridian:g}° is far from Ukraine.").format(meridian=self.meridian)
            )

    def origin(self) -> tuple[float, float]:
        """Its longitude and latitude."""
        base = describe(wkt.transverse_mercator_wkt("base", self.datum, self.base))
        longitude, latitude, _ = (float(each) for each in to_geodetic(base, self.base_east, self.base_north))
        # Many keys count from the equator, so only the longitude and the hemisphere can be checked.
        if not (abs(longitude - self.meridian) < 6 and -1 < latitude < NEAR_UKRAINE[3]):
            raise InputError(
                tr(
                    "The origin X = {north:.3f}, Y = {east:.3f} does not lie near the central meridian in the state "
                    "system. X is north and Y is east, with the zone prefix."
                ).format(north=self.base_north, east=self.base_east)
            )
        return longitude, latitude

    def with_surface_height(self, height: float) -> TownKey:
        """The key whose distances are true at this height above the ellipsoid."""
        radius = float(mean_radius(KRASOVSKY, max(self.origin()[1], NEAR_UKRAINE[1])))
        return replace(self, scale=1 + height / radius)

    def definition(self) -> str:
        """WKT. Without a rotation it is a plain transverse Mercator, which any file format can hold."""
        longitude, latitude = self.origin()
        centred = Projection(self.meridian)
        grid = describe(wkt.transverse_mercator_wkt("grid", self.datum, centred))
        east, north, _ = (float(each) for each in from_geodetic(grid, longitude, latitude))
        area = widen((longitude, latitude, longitude, latitude), _REACH)
        if not covers(widen(NEAR_UKRAINE, _REACH), area):
            area = (self.meridian - _REACH, NEAR_UKRAINE[1], self.meridian + _REACH, NEAR_UKRAINE[3])
        cosine, sine = (self.scale * each(math.radians(self.rotation)) for each in (math.cos, math.sin))
        east_offset = self.local_east - cosine * east + sine * north
        north_offset = self.local_north - sine * east - cosine * north
        if self.rotation == 0:
            projection = Projection(self.meridian, 0, east_offset, north_offset, self.scale)
            return wkt.transverse_mercator_wkt(self.name, self.datum, projection, area)
        affine = (east_offset, cosine, -sine, north_offset, sine, cosine)
        return wkt.affine_wkt(self.name, self.datum, centred, affine, area)
