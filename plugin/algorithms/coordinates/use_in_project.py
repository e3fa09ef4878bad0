from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _operation

if TYPE_CHECKING:
    from ..run import Run


class UseInProject(GeodesyAlgorithm):
    ID = "useinproject"

    def displayName(self) -> str:
        return tr("Use in this project")

    def keywords(self) -> str:
        return tr("project, canvas, on the fly, datum transformation, undo")

    def shortHelpString(self) -> str:
        return tr(
            "Registers this plugin's operations in the project, so that the map canvas and QGIS's own tools "
            "agree with “Reproject layer”. It covers the systems of the project and its layers, WGS-84 and web "
            "maps. Name one more system if you will export to it with QGIS's tools. While the plugin is loaded, "
            "layers that you add later are covered too.\n"
            "The operations are saved with the project and work without the plugin, as long as any grid or "
            "field file stays where it is. “Undo” puts back the operations that the project had before."
        )

    def flags(self) -> Any:
        flags = QgsProcessingAlgorithm.Flag
        return super().flags() | flags.FlagNoThreading | flags.FlagRequiresProject

    def declare(self) -> list[Any]:
        return [
            declare.choice("ACTION", tr("Action"), [tr("Register the operations"), tr("Undo")]),
            declare.crs("EXTRA_CRS", tr("One more system to cover"), optional=True),
            *_operation.operation_parameters(typed=False),
            declare.number_result("COUNT", tr("Operations registered")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...layers.project_operations import register, unregister

        project = run.context.project()
        if project is None:
            raise InputError(tr("This algorithm needs an open project."))
        if run.choice("ACTION") == 1:
            undone = unregister(project)
            run.info(tr("The earlier operations are back.") if undone else tr("Nothing was registered."))
            return {"COUNT": 0}
        operation = _operation.read_operation(run)
        run.progress(1)
        registration = register(project, operation, [run.crs("EXTRA_CRS")])
        for route in registration.routes:
            run.info("", *route.description())
            run.warn(*route.warnings)
        run.warn(*registration.warnings)
        return {"COUNT": len(registration.routes)}
