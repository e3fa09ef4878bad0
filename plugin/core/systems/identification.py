"""Which system bare coordinates are in.

Each system of the catalogue puts the numbers somewhere. It fits if that place is in Ukraine, in the system's
own zone or region, and agrees with the hint. Of those that fit equally, the more usual one ranks first.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..ellipsoid import KRASOVSKY, WGS84
from ..proj.steps import TO_DEGREES, join, step
from ..proj.transform import transform
from ..text import tr
from .areas import NEAR_UKRAINE, contains
from .catalogue import UKRAINE, Entry, Family, Region, catalogue, projection_gap
from .describe import describe, to_geodetic
from .outlines import KILOMETRES_PER_DEGREE, Outlines
from .real_heights import is_real_height
from .system import Datum

SAMPLE_SIZE = 100

# Kilometres over which the fit falls to 1/e.
_BORDER_SLACK = 10.0
_HINT_SLACK = 15.0
_REGION_SLACK = 35.0  # roads and pipelines keep one MSK as they leave its region
_ZONE_SLACK = 60.0  # a district keeps one zone, even where it reaches into the next
_CLICK_SLACK = 100.0
_CLICK_PRECISION = 10.0  # at this distance from the click, the score halves

_MSK_HALF_WIDTH = 2.0  # degrees, for use without outlines
_OFF_LAND = 0.05  # the fit of a place at sea or abroad, but within Ukraine's bounding box
_FITS = 0.5
_WORTH_LISTING = 0.01
_RIVAL_RATIO = 0.25
_SAME_PLACE = 1.0  # kilometres; datums differ by less

# How usual each case is. These weights are judgement, and only order the systems that fit.
_FAMILY_WEIGHTS = {
    Family.GEOGRAPHIC: 0.5,
    Family.MSK: 1.0,
    Family.SK63: 1.0,
    Family.USK2000_ZONES: 0.6,
    Family.SK42_ZONES: 0.5,
    Family.UTM: 0.5,
}
_RARE, _SWAPPED, _NO_PREFIX = 0.15, 0.55, 0.2


@dataclass(frozen=True)
class Hint:
    """What the user knows of where the data lies."""

    region: Region | None = None
    place: tuple[float, float] | None = None  # longitude and latitude


NO_HINT = Hint()


@dataclass(frozen=True)
class Candidate:
    """To repair the data, first swap the axes if `swapped`, and then add `prefix` millions to the easting."""

    entry: Entry
    swapped: bool
    prefix: int
    fit: float  # from 0 to 1: about the share of points that land where this system is used
    score: float  # the fit, weighted by how usual the case is and by the nearness of the hinted place
    longitude: float  # of the data's middle
    latitude: float

    @property
    def fits(self) -> bool:
        return self.fit >= _FITS

    @property
    def label(self) -> str:
        label = self.entry.label
        if self.swapped:
            label = tr("{system} with swapped axes").format(system=label)
        if self.prefix:
            label = tr("{system} without the zone prefix {zone}").format(system=label, zone=self.prefix)
        return label

    def is_same_place_as(self, other: Candidate) -> bool:
        return bool(_kilometres(self.longitude, self.latitude, other.longitude, other.latitude) < _SAME_PLACE)

    def is_equivalent_to(self, other: Candidate) -> bool:
        """Some regions share a meridian, so their systems differ in name only."""
        same_repair = (self.swapped, self.prefix) == (other.swapped, other.prefix)
        same_plane = projection_gap(self.entry.projection, other.entry.projection) < 0.001
        return same_repair and same_plane and self.entry.datum == other.entry.datum


def rank_systems(
    east: ArrayLike,
    north: ArrayLike,
    z: ArrayLike = math.nan,
    *,
    outlines: Outlines | None = None,
    hint: Hint = NO_HINT,
) -> list[Candidate]:
    """The systems that these numbers could be in, best first. `east` is what the geometry holds first.

    Without outlines, Ukraine is its bounding box and a hinted region counts only through its meridian.
    """
    x, y, up = _sample(east, north, z)
    if not len(x):
        return []
    candidates = []
    for entry, prefix in _cases(up):
        for swapped in (False, True):
            first, second = (y, x) if swapped else (x, y)
            longitude, latitude = _locate(entry, first + prefix * 1e6, second, up)
            near = contains(NEAR_UKRAINE, longitude, latitude)
            if not near.any():
                continue
            longitude, latitude = longitude[near], latitude[near]
            fit = float(_fit(entry, longitude, latitude, outlines, hint).sum()) / len(x)
            weight = _weight(entry) * (_SWAPPED if swapped else 1) * (_NO_PREFIX if prefix else 1)
            if hint.place:
                distance = float(_kilometres(longitude, latitude, *hint.place).min())
                fit *= math.exp(-((distance / _CLICK_SLACK) ** 2))
                weight /= 1 + (distance / _CLICK_PRECISION) ** 2
            if fit >= _WORTH_LISTING:
                middle = float(np.median(longitude)), float(np.median(latitude))
                candidates.append(Candidate(entry, swapped, prefix, fit, fit * weight, *middle))
    return sorted(candidates, key=lambda each: (not each.fits, -each.score))


def rivals(ranking: Sequence[Candidate]) -> list[Candidate]:
    """The other candidates that fit, are about as likely as the first, and would give other results."""
    return [
        each
        for each in ranking[1:]
        if each.fits
        and each.score >= _RIVAL_RATIO * ranking[0].score
        and not each.is_equivalent_to(ranking[0])
    ]


def _sample(east: ArrayLike, north: ArrayLike, z: ArrayLike) -> np.ndarray:
    rows = np.array([np.ravel(each) for each in np.broadcast_arrays(east, north, z)], dtype=float)
    rows = rows[:, np.isfinite(rows[:2]).all(axis=0)]
    count = rows.shape[1]
    return rows[:, np.linspace(0, count - 1, min(count, SAMPLE_SIZE)).astype(int)]


def _cases(z: np.ndarray) -> Iterator[tuple[Entry, int]]:
    """Each system, with the zone prefix that its eastings may have lost."""
    if (z > 1e6).mean() > 0.5:
        yield Entry(tr("WGS-84 geocentric"), "EPSG:4978", Family.GEOGRAPHIC, Datum.WGS84), 0
        yield Entry(tr("USK-2000 geocentric"), "EPSG:5558", Family.GEOGRAPHIC, Datum.USK2000), 0
    for entry in catalogue():
        yield entry, 0
        # The 6° zones have prefix-free systems of their own in the catalogue.
        if entry.family is Family.SK63 and entry.projection and not entry.rare:
            yield entry, int(entry.projection.false_easting // 1e6)
    yield Entry("Web Mercator", "EPSG:3857", Family.UTM, Datum.WGS84, rare=True), 0


def _locate(
    entry: Entry, east: np.ndarray, north: np.ndarray, z: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude on the system's own datum, which is near enough. NaN where there are none."""
    projection = entry.projection
    if projection is None:
        if entry.code in ("EPSG:4978", "EPSG:5558"):
            longitude, latitude, height = to_geodetic(describe(entry.code), east, north, z)
            return np.where(is_real_height(height), longitude, np.nan), latitude
        if entry.family is Family.GEOGRAPHIC:
            return east, north
        return to_geodetic(describe(entry.code), east, north)[:2]
    offset = east - projection.false_easting
    offset[np.abs(offset) > 1e6] = np.nan
    if np.isnan(offset).all():
        return offset, north
    # Zones differ by a shift alone, so a few pipelines serve the whole catalogue.
    ellipsoid = WGS84 if entry.datum == Datum.WGS84 else KRASOVSKY
    plane = step("tmerc", lat_0=projection.origin_latitude, k=projection.scale, y_0=projection.false_northing)
    longitude, latitude, _ = transform(join([f"+inv {plane} {ellipsoid.proj}", TO_DEGREES]), offset, north)
    return longitude + projection.central_meridian, latitude


def _fit(
    entry: Entry, longitude: np.ndarray, latitude: np.ndarray, outlines: Outlines | None, hint: Hint
) -> np.ndarray:
    def beyond(meridian: float, half_width: float) -> np.ndarray:
        excess = np.maximum(np.abs(longitude - meridian) - half_width, 0)
        return excess * KILOMETRES_PER_DEGREE * np.cos(np.radians(latitude))

    fit = np.ones(len(longitude))
    if entry.projection and entry.half_width:
        fit *= _fade(beyond(entry.projection.central_meridian, entry.half_width), _ZONE_SLACK)
    for region, slack in ((entry.region, _REGION_SLACK), (hint.region, _HINT_SLACK)):
        if region and outlines:
            fit *= _fade(outlines.distance_to(region.fips, longitude, latitude), slack)
        elif region:
            fit *= _fade(beyond(region.meridian, _MSK_HALF_WIDTH), slack)
    in_box = contains(UKRAINE, longitude, latitude)
    if outlines is None or fit.max() < _WORTH_LISTING:
        return fit * in_box
    on_land = _fade(outlines.distance_to_country(longitude, latitude), _BORDER_SLACK)
    return fit * np.maximum(on_land, _OFF_LAND * in_box)


def _weight(entry: Entry) -> float:
    is_gnss = entry.family is Family.GEOGRAPHIC and entry.datum == Datum.WGS84
    return (1.0 if is_gnss else _FAMILY_WEIGHTS[entry.family]) * (_RARE if entry.rare else 1)


def _fade(distance: np.ndarray, slack: float) -> np.ndarray:
    return np.exp(-((distance / slack) ** 2))


def _kilometres(
    longitude: ArrayLike, latitude: ArrayLike, to_longitude: float, to_latitude: float
) -> np.ndarray:
    across = np.subtract(longitude, to_longitude) * math.cos(math.radians(to_latitude))
    return KILOMETRES_PER_DEGREE * np.hypot(across, np.subtract(latitude, to_latitude))
