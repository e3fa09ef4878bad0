"""WKT for the plane systems on SK-42 and USK-2000 that EPSG does not list."""

from __future__ import annotations

from collections.abc import Sequence

from .system import Bounds, Datum, Projection

_DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
METRE = 'LENGTHUNIT["metre",1]'
_UNITY = 'SCALEUNIT["unity",1]'
PLANE_AXES = f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1],{METRE}],AXIS["(N)",north,ORDER[2],{METRE}]'

_BASES = {
    Datum.SK42: ("Pulkovo 1942", "Pulkovo 1942", 4284),
    Datum.USK2000: ("UCS-2000", "Ukraine 2000", 5561),
}


def quoted(text: str) -> str:
    """Any text as a WKT string. PROJ also ends a string at a typographic quotation mark."""
    return '"' + " ".join(text.replace("“", "'").replace("”", "'").split()).replace('"', '""') + '"'


def parameter(name: str, code: int, value: float, unit: str) -> str:
    return f'PARAMETER["{name}",{float(value)!r},{unit},ID["EPSG",{code}]]'


def _base(datum: str) -> str:
    name, datum_name, code = _BASES[datum]
    return (
        f'BASEGEOGCRS["{name}",DATUM["{datum_name}",ELLIPSOID["Krassowsky 1940",6378245,298.3,{METRE}]],'
        f'PRIMEM["Greenwich",0,{_DEGREE}],ID["EPSG",{code}]]'
    )


def _conversion(projection: Projection) -> str:
    parameters = (
        parameter("Latitude of natural origin", 8801, projection.origin_latitude, _DEGREE),
        parameter("Longitude of natural origin", 8802, projection.central_meridian, _DEGREE),
        parameter("Scale factor at natural origin", 8805, projection.scale, _UNITY),
        parameter("False easting", 8806, projection.false_easting, METRE),
        parameter("False northing", 8807, projection.false_northing, METRE),
    )
    return f'CONVERSION["Gauss-Kruger",METHOD["Transverse Mercator",ID["EPSG",9807]],{",".join(parameters)}]'


def transverse_mercator_wkt(name: str, datum: str, projection: Projection, area: Bounds | None = None) -> str:
    return f"PROJCRS[{quoted(name)},{_base(datum)},{_conversion(projection)},{PLANE_AXES}{_usage(area)}]"


def affine_wkt(name: str, datum: str, projection: Projection, affine: Sequence[float], area: Bounds) -> str:
    """A projection followed by east = A0 + A1·E + A2·N and north = B0 + B1·E + B2·N."""
    names, codes = ("A0", "A1", "A2", "B0", "B1", "B2"), (8623, 8624, 8625, 8639, 8640, 8641)
    parameters = map(parameter, names, codes, affine, (METRE, _UNITY, _UNITY) * 2)
    return (
        f'DERIVEDPROJCRS[{quoted(name)},BASEPROJCRS["Gauss-Kruger",{_base(datum)},{_conversion(projection)}],'
        f'DERIVINGCONVERSION["Town key",METHOD["Affine parametric transformation",ID["EPSG",9624]],'
        f"{','.join(parameters)}],{PLANE_AXES}{_usage(area)}]"
    )


def _usage(area: Bounds | None) -> str:
    if area is None:
        return ""
    west, south, east, north = area
    return f',USAGE[SCOPE["Town survey"],BBOX[{south:.2f},{west:.2f},{north:.2f},{east:.2f}]]'
