"""The operations that a user can choose in place of the recommended one. Needs neither numpy nor PROJ."""

from __future__ import annotations

from enum import IntEnum

from ..text import tr


class Method(IntEnum):
    """Models store these positions, so only ever append."""

    RECOMMENDED = 0
    STOCK = 1
    EPSG_5840 = 2
    EPSG_5590 = 3
    EPSG_15865 = 4
    EPSG_5044 = 5
    EPSG_1267 = 6
    EPSG_1254 = 7
    COORDINATE_FRAME = 8
    POSITION_VECTOR = 9
    ABRIDGED_MOLODENSKY = 10


TYPED = (Method.COORDINATE_FRAME, Method.POSITION_VECTOR, Method.ABRIDGED_MOLODENSKY)


def method_names() -> list[str]:
    return [
        tr("Recommended: through USK-2000, or the transformation file"),
        tr("As stock QGIS: whatever PROJ ranks first"),
        tr("USK-2000 ↔ WGS-84: rounded shifts, as in stock QGIS (EPSG:5840)"),
        tr("USK-2000 ↔ WGS-84: early parameters (EPSG:5590)"),
        tr("SK-42 ↔ WGS-84: for the whole USSR, as in stock QGIS (EPSG:15865)"),
        tr("SK-42 ↔ WGS-84: GOST R 51794-2008 (EPSG:5044)"),
        tr("SK-42 ↔ WGS-84: GOST R 51794-2001 (EPSG:1267)"),
        tr("SK-42 ↔ WGS-84: three shifts, as in handheld receivers (EPSG:1254)"),
        tr("Typed parameters, coordinate frame rotation"),
        tr("Typed parameters, position vector rotation (+towgs84)"),
        tr("Typed shifts, abridged Molodensky formulas"),
    ]
