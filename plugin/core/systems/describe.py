"""From a definition to a `System`, and between a system and its own latitude and longitude."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from numpy.typing import ArrayLike

from ..ellipsoid import KRASOVSKY
from ..errors import InputError
from ..proj.definitions import read_definition
from ..proj.operations import geographic_definition
from ..proj.steps import TO_DEGREES, TO_RADIANS, invert, join
from ..proj.transform import Coordinates, transform
from ..text import tr
from .catalogue import spelled_out
from .system import Datum, Kind, Projection, System

# Matched against the whole name in lower case, less punctuation and Esri's "D_".
_DATUM_NAMES = {
    Datum.USK2000: r"ukraine2000|u[cs][sk]2000|уск2000",
    Datum.SK42: r"pulkovo(19)?42|[sc][ks](19)?(42|63)|ск(42|63)",
    Datum.WGS84: r"(worldgeodeticsystem|wgs)(19)?84(ensemble|g\d+)?",
    Datum.ETRS89: r"europeanterrestrialreference(system1989(ensemble)?|frame2000)|etrs(19)?89|etrf2000",
    **{
        f"ITRF{year}": f"(internationalterrestrialreferenceframe|itrf){year}"
        for year in (2000, 2005, 2008, 2014, 2020)
    },
}


def recognise_datum(name: str) -> str | None:
    """The key of a datum that we route ourselves, from any usual spelling of its name."""
    plain = re.sub(r"[\W_]", "", re.sub(r"^D_", "", name).lower())
    return next((key for key, pattern in _DATUM_NAMES.items() if re.fullmatch(pattern, plain)), None)


@lru_cache(maxsize=512)
def describe(definition: str) -> System:
    """The system of an authority code, WKT or PROJ string. An empty one gives unlabelled local coordinates."""
    if not definition.strip():
        return System(tr("Local coordinates"), "", Kind.LOCAL, Datum.UNKNOWN, KRASOVSKY, ())
    if re.search(r"(?i:proj\s*=\W*pipeline)|\+step\b", definition):
        # A definition may come from a file, and must not smuggle steps into our pipelines.
        raise InputError(tr("A pipeline is not a coordinate system."))
    try:
        found = read_definition(definition)
    except InputError:
        if (own := spelled_out(definition)) is None:
            raise
        found = read_definition(own)
    datum = recognise_datum(found.datum_name)
    if datum in (Datum.USK2000, Datum.SK42) and found.ellipsoid != KRASOVSKY:
        datum = Datum.UNKNOWN
    if datum is None:
        is_unnamed = re.match(
            r"(D_)?(unknown|not.specified|unnamed|user|krass?ovsky)|$", found.datum_name, re.I
        )
        datum = Datum.UNKNOWN if is_unnamed else found.datum_name
    return System(
        name=tr("Unnamed system") if found.name == "unknown" else found.name,
        definition=found.wkt,
        kind=Kind(found.kind),
        datum=datum,
        ellipsoid=found.ellipsoid,
        steps=found.steps,
        code=found.code,
        area=found.area,
        projection=Projection(**found.transverse_mercator) if found.transverse_mercator else None,
        metres_per_unit=found.metres_per_unit,
        own_shift=found.own_shift,
        north_first=found.north_first,
    )


def geographic_system(system: System) -> System:
    """Longitude and latitude on this system's datum."""
    return system if system.kind is Kind.GEOGRAPHIC else describe(geographic_definition(system.definition))


def geocentric_system(system: System) -> System:
    """X, Y and Z on this system's datum, for routes. Its definition stays that of the geographic system."""
    base = geographic_system(system)
    name = tr("{system}, geocentric").format(system=base.name)
    return replace(
        base, name=name, code="", kind=Kind.GEOCENTRIC, steps=(f"+proj=cart {base.ellipsoid.proj}",)
    )


def to_geodetic(system: System, x: ArrayLike, y: ArrayLike, z: ArrayLike = 0.0) -> Coordinates:
    """Longitude and latitude in degrees, and height, on the system's own datum. NaN where PROJ fails."""
    return transform(join([*invert(system.steps), TO_DEGREES]), x, y, z)


def from_geodetic(
    system: System, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike = 0.0
) -> Coordinates:
    """The reverse of `to_geodetic`."""
    return transform(join([TO_RADIANS, *system.steps]), longitude, latitude, height)
