"""The parameters by which the user chooses an operation, shared by the algorithms that transform."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.systems.methods import Method, method_names
from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.systems.route import Route
    from ...core.systems.system import System
    from ...layers.operation import Operation
    from ..run import Run


def transformation_filter() -> str:
    return tr("Transformations") + " (*.json *.gsb *.tif *.JSON *.GSB *.TIF)"


def direction_names() -> list[str]:
    return [tr("From the systems"), tr("Forward"), tr("Reverse")]


def operation_parameters(*, typed: bool = True) -> list[Any]:
    """TRANSFORMATION, EPOCH, METHOD, PARAMETERS and DIRECTION.

    Typed parameters say nothing of their datums, so an algorithm that serves many systems leaves them out.
    """
    methods = method_names() if typed else method_names()[: Method.COORDINATE_FRAME]
    for_one_pair = [
        declare.text(
            "PARAMETERS", tr("Typed parameters: ΔX ΔY ΔZ (m), εx εy εz (″), scale (ppm)"), optional=True
        ),
        declare.choice("DIRECTION", tr("Direction of the file or the typed parameters"), direction_names()),
    ]
    return [
        declare.file(
            "TRANSFORMATION",
            tr("Transformation file (fitted, NTv2 or tinshift)"),
            transformation_filter(),
            optional=True,
        ),
        declare.number("EPOCH", tr("Epoch of ITRF or WGS-84 coordinates (such as 2026.5)"), optional=True),
        *declare.advanced(
            declare.choice("METHOD", tr("Operation"), methods), *(for_one_pair if typed else [])
        ),
    ]


def source_parameter() -> Any:
    return declare.crs(
        "SOURCE_CRS", tr("Source system, if the layer's own is wrong or missing"), optional=True
    )


def operation_results() -> list[Any]:
    return [
        declare.text_result("OPERATION", tr("PROJ pipeline")),
        declare.number_result("ACCURACY", tr("Accuracy (m)")),
        declare.text_result("DESCRIPTION", tr("The operation in words")),
    ]


def read_operation(run: Run, *systems: QgsCoordinateReferenceSystem) -> Operation:
    """Without EPOCH, a coordinate epoch that the user has set on the source, or else the target, serves."""
    from ...core.systems.route import Direction
    from ...layers.crs import epoch_of
    from ...layers.operation import Operation

    typed = run.has("PARAMETERS")
    epochs = [run.optional_number("EPOCH"), *map(epoch_of, systems)]
    epoch = next((each for each in epochs if each is not None), None)
    if epochs[-1] not in (None, epoch):
        message = tr(
            "The target system has the epoch {target:g}, but the coordinates stay at {epoch:g}. "
            "To move them between epochs, reproject to ETRS89 first, and from there with the new epoch."
        )
        run.warn(message.format(target=epochs[-1], epoch=epoch))
    return Operation(
        method=Method(run.choice("METHOD")),
        file=run.path("TRANSFORMATION"),
        parameters=run.text("PARAMETERS") if typed else "",
        direction=Direction(run.choice("DIRECTION") if typed else 0),
        epoch=epoch,
    )


def read_source_crs(run: Run, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """SOURCE_CRS if it is given, and otherwise the layer's own."""
    return run.crs("SOURCE_CRS") if run.given("SOURCE_CRS") else own


def source_system(crs: QgsCoordinateReferenceSystem, layer_name: str, operation: Operation) -> System:
    """A layer needs a system, unless a transformation file may start from bare local coordinates."""
    from ...layers.crs import earth_system_of, system_of

    return system_of(crs) if operation.file else earth_system_of(crs, layer_name)


def announce(run: Run, route: Route, *more: str) -> dict[str, Any]:
    """Log a route and its warnings, and return the values of `operation_results`."""
    lines = [*route.description(), *more]
    run.info(*lines, tr("PROJ pipeline: {pipeline}").format(pipeline=route.pipeline))
    run.warn(*route.warnings)
    return {"OPERATION": route.pipeline, "ACCURACY": route.accuracy, "DESCRIPTION": "\n".join(lines)}
