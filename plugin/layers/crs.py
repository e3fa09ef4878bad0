"""Between QGIS's coordinate reference systems and the core's systems."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateReferenceSystem

from ..core.errors import InputError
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
    if definition:
        is_code = "[" not in definition
        if not (crs.createFromString(definition) if is_code else crs.createFromWkt(definition)):
            raise InputError(
                tr("QGIS does not know the coordinate system {name}.").format(name=definition[:60])
            )
    return crs


def epoch_of(crs: QgsCoordinateReferenceSystem) -> float | None:
    """The coordinate epoch that the user has set on a CRS."""
    return None if math.isnan(crs.coordinateEpoch()) else crs.coordinateEpoch()
