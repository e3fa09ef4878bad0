"""WKT for the plane systems on SK-42 and USK-2000 that EPSG does not list."""

from __future__ import annotations

from .system import Datum, Projection

_DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
METRE = 'LENGTHUNIT["metre",1]'
UNITY = 'SCALEUNIT["unity",1]'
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


def base_wkt(datum: str) -> str:
    name, datum_name, code = _BASES[datum]
    return (
        f'BASEGEOGCRS["{name}",DATUM["{datum_name}",ELLIPSOID["Krassowsky 1940",6378245,298.3,{METRE}]],'
        f'PRIMEM["Greenwich",0,{_DEGREE}],ID["EPSG",{code}]]'
    )


def conversion_wkt(projection: Projection) -> str:
    parameters = (
        parameter("Latitude of natural origin", 8801, projection.origin_latitude, _DEGREE),
        parameter("Longitude of natural origin", 8802, projection.central_meridian, _DEGREE),
        parameter("Scale factor at natural origin", 8805, projection.scale, UNITY),
        parameter("False easting", 8806, projection.false_easting, METRE),
        parameter("False northing", 8807, projection.false_northing, METRE),
    )
    return f'CONVERSION["Gauss-Kruger",METHOD["Transverse Mercator",ID["EPSG",9807]],{",".join(parameters)}]'


def transverse_mercator_wkt(name: str, datum: str, projection: Projection) -> str:
    return f"PROJCRS[{quoted(name)},{base_wkt(datum)},{conversion_wkt(projection)},{PLANE_AXES}]"
