"""Our operations in a QGIS project, where the canvas and QGIS's own tools pick them up.

The project also records the user's choice and the operations that ours replaced, so that it can be undone.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ..core.errors import InputError
from ..core.proj.steps import files_in
from ..core.systems.areas import NEAR_UKRAINE
from ..core.systems.catalogue import familiar_label
from ..core.systems.datums import ROUTED
from ..core.systems.methods import Method
from ..core.systems.route import Route
from ..core.text import tr
from ..formats.proj_paths import warnings_for_keeping
from .crs import crs_of, definition_of, epoch_of, system_of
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
    """Set our operation for each pair of the project's systems that QGIS would link in another way."""
    record = read_record(project) or {"replaced": [], "systems": []}
    in_use = [project.crs(), *extra, *(layer.crs() for layer in project.mapLayers().values())]
    known = [*map(crs_of, [*_ALWAYS, *record["systems"]]), *in_use]
    systems = {definition_of(each): each for each in known if each.isValid()}
    context, result = project.transformContext(), Registration()
    epochs = _epochs(in_use, result) if operation.epoch is None else {}
    choices = {key: replace(operation, epoch=epoch) for key, epoch in epochs.items()}
    _restore(context, record["replaced"])

    replaced = []
    for keys in combinations(systems, 2):
        first, second = (systems[key] for key in keys)
        route = _route(choices.get(keys[0]) or choices.get(keys[1], operation), first, second, result)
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
        message = tr(
            "The transformation links no two different systems of this project. "
            "To correct data within one system, use “Reproject layer”."
        )
        raise InputError(" ".join([message, *result.warnings[:1]]))
    if any(files_in(route.pipeline) for route in result.routes):
        result.warnings += warnings_for_keeping(operation.file)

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


def _epochs(in_use: list[QgsCoordinateReferenceSystem], result: Registration) -> dict[str, float]:
    """The coordinate epochs that the user has set, by system. QGIS keeps one operation whatever the epoch."""
    epochs: dict[str, float] = {}
    for crs in in_use:
        epoch = epoch_of(crs)
        if epoch is not None and epochs.setdefault(definition_of(crs), epoch) != epoch:
            message = tr(
                "Layers in {system} have different epochs, but the canvas can use only one: {epoch:g}."
            )
            result.warnings.append(message.format(system=crs.description(), epoch=epochs[definition_of(crs)]))
    return epochs


def _route(
    operation: Operation,
    first: QgsCoordinateReferenceSystem,
    second: QgsCoordinateReferenceSystem,
    result: Registration,
) -> Route | None:
    try:
        source, target = system_of(first), system_of(second)
        if not (operation.file or {source.datum, target.datum} & set(ROUTED)):
            return None
        choice = Operation() if source.is_same_as(target) else operation
        route = choice.route_where_it_fits(source, target, area=NEAR_UKRAINE)
        if route.link and route.link.source.is_same_as(route.link.target):
            # The canvas cannot tell which layers of that system need the correction.
            return None
    except InputError as error:
        names = " ↔ ".join(familiar_label(system_of(each)) for each in (first, second))
        result.warnings.append(tr("{pair} is left to QGIS: {error}").format(pair=names, error=error))
        return None
    # On one datum QGIS already does what we would, unless a +towgs84 sends it round by WGS-84.
    return route if route.legs or source.own_shift or target.own_shift else None


def _restore(context: Any, replaced: list[list[Any]]) -> None:
    for start, end, earlier, allows_fallback in replaced:
        context.removeCoordinateOperation(crs_of(start), crs_of(end))
        if earlier:
            context.addCoordinateOperation(crs_of(start), crs_of(end), earlier, allows_fallback)
