"""What the expression functions compute. They run once for each feature, so routes and grids are cached."""

from __future__ import annotations

import math
import os
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsMessageLog, QgsWkbTypes

from ..core.errors import InputError
from ..core.heights.conversion import HeightConverter
from ..core.heights.labels import Base
from ..core.heights.quasigeoid import Quasigeoid
from ..core.numbers import parse_number
from ..core.systems.real_heights import is_real_height
from ..core.systems.system import Kind, System
from ..core.systems.transfer import Issue, Transfer
from ..core.text import tr
from ..formats.files import check_size
from ..formats.grids.files import load_quasigeoid
from ..formats.links import GRID_LIMIT
from .crs import crs_of, definition_of, system_of
from .features import is_null
from .operation import Operation
from .vertices import Vertices


def evaluate(name: str, values: list[Any]) -> Any:
    """Null for a null or empty geometry."""
    geometry, *rest = (None if is_null(each) else each for each in values)
    if geometry is None:
        return None
    if not isinstance(geometry, QgsGeometry):
        raise InputError(tr("The first argument must be a geometry."))
    if geometry.isEmpty():
        return None
    if name == "transform":
        return _transform(geometry, *rest)
    zeta, height = _heights(geometry, *rest)
    value = zeta if name == "zeta" else height
    return value if math.isfinite(value) else None


def _heights(point: QgsGeometry, crs: Any, grid: Any, ellipsoid: Any) -> tuple[float, float]:
    """ζ and the normal height."""
    if point.type() != QgsWkbTypes.GeometryType.PointGeometry or point.constGet().nCoordinates() != 1:
        raise InputError(tr("The geometry must be a single point. Use centroid() or point_n() to get one."))
    converter = _converter(load_quasigeoid(str(grid or "")), _key(crs), str(ellipsoid or ""))
    vertex = point.vertexAt(0)
    x, y, z = np.array([[vertex.x()], [vertex.y()], [vertex.z()]])
    if converter.system.kind is not Kind.GEOCENTRIC and not is_real_height(z)[0]:
        return float(converter.to_ellipsoidal(x, y, 0.0).zeta[0]), math.nan
    heights = converter.to_normal(x, y, z)
    return float(heights.zeta[0]), float(heights.height[0])


@lru_cache(maxsize=4)
def _converter(quasigeoid: Quasigeoid, crs: str, ellipsoid: str) -> HeightConverter:
    bases = {"": None, **{each.value.replace("-", ""): each for each in Base}}
    key = ellipsoid.upper().replace("-", "").replace(" ", "")
    if key not in bases:
        raise InputError(tr("The ellipsoid must be 'WGS-84' or 'USK-2000'."))
    converter = HeightConverter(quasigeoid, _system(crs), bases[key])
    _log(converter.description(), converter.warnings)
    return converter


def _transform(
    geometry: QgsGeometry, source: Any, target: Any, file: Any, heights: Any, epoch: Any
) -> QgsGeometry | None:
    year = None if epoch is None else parse_number(str(epoch))
    path = Path(str(file)) if file else None
    version = (check_size(path, GRID_LIMIT), os.stat(path).st_mtime_ns) if path else None
    if heights not in (None, True, False):
        raise InputError(tr("The argument “heights” must be true or false."))
    transfer = _transfer(_key(source), _key(target), Operation(file=path, epoch=year), bool(heights), version)
    feature = QgsFeature()
    feature.setGeometry(geometry)
    vertices = Vertices([feature])
    moved = transfer(vertices.x, vertices.y, vertices.z)
    if any(issue.is_fatal and marked.any() for issue, marked in moved.issues.items()):
        return None
    if transfer.route.is_cartesian(transfer.route.target) and moved.issues[Issue.NO_HEIGHT].any():
        return None
    vertices.store(*moved.coordinates, skip=np.zeros(1, dtype=bool))
    return feature.geometry()


@lru_cache(maxsize=16)
def _transfer(source: str, target: str, operation: Operation, heights: bool, version: object) -> Transfer:
    has_file = operation.file is not None
    route = operation.route(_system(source, has_file), _system(target, has_file), heights=heights)
    _log(route.description(), route.warnings)
    return Transfer(route)


def _key(crs: Any) -> str:
    if isinstance(crs, QgsCoordinateReferenceSystem):
        return definition_of(crs)
    return f"EPSG:{crs}" if isinstance(crs, int) else str(crs or "")


def _system(key: str, may_be_local: bool = False) -> System:
    if not key and not may_be_local:
        raise InputError(
            tr("No coordinate system is given. For a layer in a custom one, pass its definition as WKT.")
        )
    return system_of(crs_of(key))


def _log(lines: list[str], warnings: tuple[str, ...]) -> None:
    """An expression has no log of its own."""
    title = tr("Ukrainian Geodesy")
    QgsMessageLog.logMessage("\n".join(lines), title, Qgis.MessageLevel.Info, False)
    for warning in warnings:
        QgsMessageLog.logMessage(warning, title, Qgis.MessageLevel.Warning)
