"""Our operations in a QGIS project, where the canvas and QGIS's own tools pick them up.

The project also records the user's choice and the operations that ours replaced, so that it can be undone.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ..core.errors import InputError
from ..core.systems.areas import NEAR_UKRAINE
from ..core.systems.catalogue import familiar_label
from ..core.systems.datums import ROUTED
from ..core.systems.methods import Method
from ..core.systems.route import Route
from ..core.text import tr
from .crs import crs_of, definition_of, system_of
from .operation import Operation
from .project_record import read_record, remove_record, write_record

# Web maps and GNSS receivers meet every project sooner or later.
_ALWAYS = ("EPSG:4326", "EPSG:3857")


@dataclass
class Registration:
    routes: list[Route] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def register(
    project: QgsProject, operation: Operation, extra: Iterable[QgsCoordinateReferenceSystem] = ()
) -> Registration:
    """Set our operation for each pair of the project's systems that lie on different datums."""
    record = read_record(project) or {"replaced": [], "systems": []}
    known = [*map(crs_of, [*_ALWAYS, *record["systems"]]), project.crs(), *extra]
    known += [layer.crs() for layer in project.mapLayers().values()]
    systems = {definition_of(each): each for each in known if each.isValid()}
    context, result = project.transformContext(), Registration()
    _restore(context, record["replaced"])

    replaced = []
    for first, second in combinations(systems.values(), 2):
        route = _route(operation, first, second, result)
        if route is None:
            continue
        for start, end in ((first, second), (second, first)):
            # A reversed lookup would also find the opposite pair's operation.
            is_own = context.hasTransform(start, end) and not context.mustReverseCoordinateOperation(
                start, end
            )
            earlier = context.calculateCoordinateOperation(start, end) if is_own else ""
            replaced.append(
                [
                    definition_of(start),
                    definition_of(end),
                    earlier,
                    context.allowFallbackTransform(start, end),
                ]
            )
        context.removeCoordinateOperation(second, first)
        if context.addCoordinateOperation(first, second, route.pipeline, False):
            result.routes.append(route)
    if operation.file and not any(route.link for route in result.routes):
        raise InputError(tr("The transformation links none of this project's systems."))

    file = project.writePath(str(operation.file)) if operation.file else None
    choice = {"method": int(operation.method), "file": file, "epoch": operation.epoch}
    write_record(project, {**choice, "systems": [*systems], "replaced": replaced})
    project.setTransformContext(context)
    return result


def refresh(project: QgsProject) -> Registration | None:
    """Register again as the user last chose, for new layers or a moved folder. None if they never did."""
    record = read_record(project)
    if record is None:
        return None
    file = Path(project.readPath(record["file"])) if record["file"] else None
    return register(project, Operation(Method(record["method"]), file, epoch=record["epoch"]))


def unregister(project: QgsProject) -> bool:
    """Put back what was there before. False if nothing was registered."""
    record = read_record(project)
    if record is None:
        return False
    context = project.transformContext()
    _restore(context, record["replaced"])
    project.setTransformContext(context)
    remove_record(project)
    return True


def _route(
    operation: Operation,
    first: QgsCoordinateReferenceSystem,
    second: QgsCoordinateReferenceSystem,
    result: Registration,
) -> Route | None:
    try:
        source, target = system_of(first), system_of(second)
        if source.is_same_as(target) or not (operation.file or {source.datum, target.datum} & set(ROUTED)):
            return None
        route = operation.route_where_it_fits(source, target, area=NEAR_UKRAINE)
    except InputError as error:
        names = " ↔ ".join(familiar_label(system_of(each)) for each in (first, second))
        result.warnings.append(tr("{pair} is left to QGIS: {error}").format(pair=names, error=error))
        return None
    # On one datum QGIS already does what we would.
    return route if route.legs else None


def _restore(context: Any, replaced: list[list[Any]]) -> None:
    for start, end, earlier, allows_fallback in replaced:
        context.removeCoordinateOperation(crs_of(start), crs_of(end))
        if earlier:
            context.addCoordinateOperation(crs_of(start), crs_of(end), earlier, allows_fallback)
