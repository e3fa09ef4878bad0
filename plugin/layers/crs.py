"""Between QGIS's coordinate reference systems and the core's systems."""

from __future__ import annotations

import math

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ..core.errors import InputError, OutputError
from ..core.systems.catalogue import spelled_out
from ..core.systems.describe import describe
from ..core.systems.system import Kind, System
from ..core.text import tr


def system_of(crs: QgsCoordinateReferenceSystem) -> System:
    """An invalid CRS gives unlabelled local coordinates."""
    if not crs.isValid():
        return describe("")
    # WKT, because the pyproj of some installers has an older EPSG database than QGIS.
    return describe(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019) or crs.toProj())


def earth_system_of(crs: QgsCoordinateReferenceSystem, layer_name: str) -> System:
    """The system of a layer that must have a place on the Earth."""
    system = system_of(crs)
    if system.kind is Kind.LOCAL:
        raise InputError(
            tr(
                "The layer “{layer}” has no coordinate system (CRS). Assign it one; "
                "“Identify coordinate system” can find it from the numbers."
            ).format(layer=layer_name)
        )
    return system


def crs_of(system: System | str) -> QgsCoordinateReferenceSystem:
    """The CRS of a system, or of a code or WKT."""
    definition = system if isinstance(system, str) else system.code or system.definition
    crs = QgsCoordinateReferenceSystem()
    if not definition or ("[" not in definition and crs.createFromString(definition)):
        return crs
    if not crs.createFromWkt(spelled_out(definition) or definition):
        raise InputError(tr("QGIS does not know the coordinate system {name}.").format(name=definition[:60]))
    return crs


def definition_of(crs: QgsCoordinateReferenceSystem) -> str:
    """A code or WKT that means the same on any computer, which a USER: number does not. Empty if invalid."""
    is_shared = crs.authid() and not crs.authid().startswith("USER:")
    return crs.authid() if is_shared else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)


def epoch_of(crs: QgsCoordinateReferenceSystem) -> float | None:
    """The coordinate epoch that the user has set on a CRS."""
    return None if math.isnan(crs.coordinateEpoch()) else crs.coordinateEpoch()


def user_systems() -> list[tuple[str, QgsCoordinateReferenceSystem]]:
    """The names and systems that the user has defined in QGIS, town keys among them."""
    users = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
    return [(each.name, each.crs) for each in users if each.crs.isValid()]


def register_user_crs(definition: str, name: str) -> tuple[str, str]:
    """Add a system to the user's own, unless it is there, and return its id and name.

    Another system of the same name stays, because layers may rely on it.
    """
    registry, crs = QgsApplication.coordinateReferenceSystemRegistry(), crs_of(definition)
    system, existing = describe(definition), registry.userCrsList()
    for each in existing:
        if each.name.startswith(name) and each.crs.isValid() and system_of(each.crs).is_same_as(system):
            return f"USER:{each.id}", each.name
    candidates = [name, *(f"{name} ({number})" for number in range(2, len(existing) + 2))]
    name = next(each for each in candidates if each not in {entry.name for entry in existing})
    number = registry.addUserCrs(crs, name)
    if number < 0:
        raise OutputError(tr("QGIS could not save the system in the user's profile."))
    return f"USER:{number}", name
