"""What importing and exporting points share. Models store the positions of the choices."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.systems.system import Kind, System
from ...core.text import tr


def system_of_points(crs: QgsCoordinateReferenceSystem) -> System:
    from ...core.systems.describe import from_geodetic
    from ...layers.crs import system_of

    system = system_of(crs)
    if system.kind is Kind.GEOGRAPHIC and abs(float(from_geodetic(system, 0.0, 45.0)[1]) - 45) > 1:
        message = tr("Point files hold degrees, but {system} has another unit. Use a system in degrees.")
        raise InputError(message.format(system=system.label))
    return system


def delimiters() -> dict[str, str]:
    return {";": tr("Semicolon"), ",": tr("Comma"), "\t": tr("Tab"), " ": tr("Spaces")}


def encodings() -> dict[str, str]:
    return {
        "utf-8-sig": "UTF-8",
        "cp1251": "Windows-1251",
        "cp866": tr("DOS (cp866)"),
        "cp1125": tr("Ukrainian DOS (cp1125)"),
        "utf-16": "UTF-16",
    }
