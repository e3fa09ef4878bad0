"""The systems used in Ukraine, under the names that surveyors call them. Needs neither numpy nor PROJ."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import Callable

from ..ellipsoid import KRASOVSKY
from ..text import cached_for_language, tr
from .system import Bounds, Datum, Kind, Projection, System
from .wkt import transverse_mercator_wkt

UKRAINE: Bounds = (22.1, 43.1, 40.3, 52.4)  # with its waters

_METRES_PER_DEGREE_AT_EQUATOR = 110576.3  # along the meridian of the Krasovsky ellipsoid


class Family(Enum):
    GEOGRAPHIC = "geographic"
    MSK = "msk"
    USK2000_ZONES = "usk2000"
    SK63 = "sk63"
    SK42_ZONES = "sk42"
    UTM = "utm"


@dataclass(frozen=True)
class Region:
    number: int  # the first two digits of its KOATUU code, as in MSK-32
    fips: str  # as in Natural Earth and QGIS's world map
    name: str
    msk_code: int  # EPSG
    meridian: float


@dataclass(frozen=True)
class Entry:
    name: str
    definition: str  # an EPSG code, or WKT where EPSG has none
    family: Family
    datum: str
    projection: Projection | None = None
    half_width: float | None = None  # of a zone, in degrees
    region: Region | None = None
    rare: bool = False  # deprecated, unofficial or seldom met: recognised, but not suggested

    @property
    def code(self) -> str:
        return self.definition if self.definition.startswith("EPSG:") else ""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.code})" if self.code else self.name


def regions() -> list[Region]:
    """The 27 regions, each with its MSK."""
    rows = [
        (1, 11, tr("Crimea"), 9831, 34 + 30 / 60),
        (5, 23, tr("Vinnytsia region"), 9832, 28 + 40 / 60),
        (7, 24, tr("Volyn region"), 9833, 24 + 50 / 60),
        (12, 4, tr("Dnipropetrovsk region"), 9834, 35),
        (14, 5, tr("Donetsk region"), 9835, 37.5),
        (18, 27, tr("Zhytomyr region"), 9836, 28.5),
        (21, 25, tr("Zakarpattia region"), 9837, 23.5),
        (23, 26, tr("Zaporizhzhia region"), 9838, 36),
        (26, 6, tr("Ivano-Frankivsk region"), 9839, 24.75),
        (32, 13, tr("Kyiv region"), 9821, 30.5),
        (35, 10, tr("Kirovohrad region"), 9840, 32),
        (44, 14, tr("Luhansk region"), 9841, 39),
        (46, 15, tr("Lviv region"), 9851, 24),
        (48, 16, tr("Mykolaiv region"), 9852, 31 + 50 / 60),
        (51, 17, tr("Odesa region"), 9853, 30),
        (53, 18, tr("Poltava region"), 9854, 33 + 50 / 60),
        (56, 19, tr("Rivne region"), 9855, 27),
        (59, 21, tr("Sumy region"), 9856, 34.5),
        (61, 22, tr("Ternopil region"), 9857, 25.5),
        (63, 7, tr("Kharkiv region"), 9858, 36.5),
        (65, 8, tr("Kherson region"), 9859, 33.5),
        (68, 9, tr("Khmelnytskyi region"), 9860, 27),
        (71, 1, tr("Cherkasy region"), 9861, 31.5),
        (73, 3, tr("Chernivtsi region"), 9862, 26),
        (74, 2, tr("Chernihiv region"), 9863, 32),
        (80, 12, tr("Kyiv city"), 9864, 30.5),
        (85, 20, tr("Sevastopol"), 9865, 33),
    ]
    return [
        Region(number, f"UP{fips:02}", name, code, meridian) for number, fips, name, code, meridian in rows
    ]


@cached_for_language
def catalogue() -> tuple[Entry, ...]:
    return (*_geographic(), *_msk(), *_usk2000_zones(), *_sk63(), *_sk42_zones(), *_utm())


def _geographic() -> Iterator[Entry]:
    yield Entry(tr("USK-2000"), "EPSG:5561", Family.GEOGRAPHIC, Datum.USK2000)
    yield Entry(tr("SK-42"), "EPSG:4284", Family.GEOGRAPHIC, Datum.SK42)
    yield Entry("WGS-84", "EPSG:4326", Family.GEOGRAPHIC, Datum.WGS84)
    yield Entry("ETRS89", "EPSG:4258", Family.GEOGRAPHIC, Datum.ETRS89)
    frames = {Datum.ITRF2000: 8997, Datum.ITRF2008: 8999, Datum.ITRF2014: 9000, Datum.ITRF2020: 9990}
    for frame, code in frames.items():
        yield Entry(frame, f"EPSG:{code}", Family.GEOGRAPHIC, frame, rare=True)


def _msk() -> Iterator[Entry]:
    for region in regions():
        name = tr("MSK-{number:02}, {region}").format(number=region.number, region=region.name)
        projection = Projection(region.meridian, false_easting=300_000)
        yield Entry(name, f"EPSG:{region.msk_code}", Family.MSK, Datum.USK2000, projection, region=region)


def _usk2000_zones() -> Iterator[Entry]:
    common = Family.USK2000_ZONES, Datum.USK2000
    for zone in range(7, 14):
        name = tr("USK-2000, 3° zone {zone}").format(zone=zone)
        yield Entry(name, f"EPSG:{6374 + zone}", *common, Projection(3 * zone, false_easting=300_000), 1.5)
    codes = {6: lambda zone: (5558 + zone, 5562 + zone), 3: lambda zone: (5563 + zone, 5570 + zone)}
    for width in (6, 3):
        yield from _gauss_krueger(tr("USK-2000"), *common, width, codes[width])


def _sk42_zones() -> Iterator[Entry]:
    # EPSG deprecated the prefix-free 6° zones 28464 to 28467 in favour of 2494 to 2497.
    codes = {6: lambda zone: (28400 + zone, 2490 + zone), 3: lambda zone: (2516 + zone, 2575 + zone)}
    for width in (6, 3):
        yield from _gauss_krueger(tr("SK-42"), Family.SK42_ZONES, Datum.SK42, width, codes[width])


def _gauss_krueger(
    title: str, family: Family, datum: str, width: int, codes: Callable[[int], tuple[int, int]]
) -> Iterator[Entry]:
    for zone in range(4, 8) if width == 6 else range(7, 14):
        meridian = 6 * zone - 3 if width == 6 else 3 * zone
        prefixed, bare = codes(zone)
        names = (
            tr("{system}, 6° zone {zone}") if width == 6 else tr("{system}, 3° zone {zone} with prefix"),
            tr("{system}, {width}° zone {zone} without prefix"),
        )
        for name, code, prefix in zip(names, (prefixed, bare), (zone, 0)):
            yield Entry(
                name.format(system=title, zone=zone, width=width),
                f"EPSG:{code}",
                family,
                datum,
                Projection(meridian, false_easting=prefix * 1_000_000 + 500_000),
                width / 2,
                rare=width == 3 or not prefix,
            )


def _sk63() -> Iterator[Entry]:
    for zone in range(1, 8):
        projection = Projection(23.5 + 3 * (zone - 1), 5 / 60, zone * 1_000_000 + 300_000)
        name = tr("SK-63 zone {zone}").format(zone=zone)
        yield Entry(name, f"EPSG:{7824 + zone}", Family.SK63, Datum.SK42, projection, 1.5)
    districts = (
        ("C", range(5), 24 + 57 / 60, 6, 250_000),
        ("P", range(1, 5), 32 + 29 / 60, 7, 250_000),
        ("T", range(1, 3), 37 + 59 / 60, 6, 300_000),
    )
    for district, zones, first_meridian, minutes, easting in districts:
        for zone in zones:
            projection = Projection(first_meridian + 3 * (zone - 1), minutes / 60, zone * 1_000_000 + easting)
            template = tr("SK-63 district {district}, zone {zone}")
            if district != "C":
                template = tr("SK-63 district {district}, zone {zone} (unofficial values)")
            definition = transverse_mercator_wkt(
                f"Pulkovo 1942 / CS63 zone {district}{zone}", Datum.SK42, projection
            )
            if district == "C" and zone <= 2:
                definition = f"EPSG:{3350 + zone}"
            name = template.format(district=district, zone=zone)
            yield Entry(name, definition, Family.SK63, Datum.SK42, projection, 1.5, rare=True)


def _utm() -> Iterator[Entry]:
    for zone in range(34, 38):
        projection = Projection(6 * zone - 183, false_easting=500_000, scale=0.9996)
        name = tr("UTM zone {zone}N").format(zone=zone)
        yield Entry(name, f"EPSG:{32600 + zone}", Family.UTM, Datum.WGS84, projection, 3)


def spelled_out(code: str) -> str | None:
    """WKT for one of our zones, for a PROJ whose EPSG database predates it. PROJ 8.1 has no MSK."""
    for entry in catalogue():
        if entry.code == code and entry.projection and entry.datum in (Datum.USK2000, Datum.SK42):
            definition = transverse_mercator_wkt(entry.name, entry.datum, entry.projection)
            return f'{definition[:-1]},ID["EPSG",{code.partition(":")[2]}]]'
    return None


def lookalikes(system: System, tolerance: float = 5.0) -> list[Entry]:
    """The Ukrainian systems whose coordinates agree with this one's within a tolerance in metres."""
    if system.ellipsoid != KRASOVSKY:
        return []
    entries = [each for each in catalogue() if each.datum in (Datum.USK2000, Datum.SK42)]
    if system.kind is Kind.GEOGRAPHIC:
        return [each for each in entries if each.family is Family.GEOGRAPHIC]
    return [each for each in entries if projection_gap(system.projection, each.projection) <= tolerance]


def projection_gap(first: Projection | None, second: Projection | None) -> float:
    """About how many metres apart two projections with origins near the equator put a point in Ukraine."""
    if first is None or second is None:
        return float("inf")
    northing = first.false_northing - second.false_northing
    northing -= (first.origin_latitude - second.origin_latitude) * _METRES_PER_DEGREE_AT_EQUATOR
    return (
        abs(northing)
        + abs(first.false_easting - second.false_easting)
        + abs(first.central_meridian - second.central_meridian) * 73_000
        + abs(first.scale - second.scale) * 5_500_000
    )


def find_entry(system: System) -> Entry | None:
    """The catalogue's entry for a system, by its code or else by its datum and projection."""
    entries = catalogue()
    by_code = (each for each in entries if each.code and each.code == system.code)
    by_shape = (
        each
        for each in entries
        if each.datum == system.datum
        and system.metres_per_unit == 1
        and (
            each.family is Family.GEOGRAPHIC
            if system.kind is Kind.GEOGRAPHIC
            else projection_gap(system.projection, each.projection) < 0.01
        )
    )
    return next(by_code, None) or next(by_shape, None)


def familiar_label(system: System) -> str:
    """The name that a surveyor knows, with the EPSG code if there is one."""
    entry = find_entry(system)
    # Regions share meridians, so only the code tells which MSK is meant.
    if entry is None or (entry.family is Family.MSK and entry.code != system.code):
        return system.label
    return f"{entry.name} ({system.code})" if system.code else entry.name
