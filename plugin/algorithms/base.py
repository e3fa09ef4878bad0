"""What all our algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import GeodesyError
from ..core.text import tr
from ..resources import icon_path
from .claims import Claim
from .inputs import Inputs

if TYPE_CHECKING:
    from .run import Run


def group_names() -> dict[str, str]:
    """The toolbox groups, by the folder that holds their algorithms."""
    return {
        "coordinates": tr("Coordinates"),
        "fitting": tr("Fitting transformations"),
        "heights": tr("Quasigeoid and heights"),
        "gravimetry": tr("Gravimetry"),
        "survey": tr("Survey computations"),
    }


class GeodesyAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and writes `displayName`, `shortHelpString`, `keywords`, `declare` and `execute`.

    QGIS imports every algorithm at start, so numpy and the core are imported inside `execute`.
    """

    ID: ClassVar[str] = ""

    def keywords(self) -> str:
        """Search tags, separated by commas."""
        raise NotImplementedError

    def declare(self) -> list[Any]:
        """The parameters and the extra outputs, made with the `declare` module."""
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        """Do the work and return the plain outputs. Layers and files are added to the result for you."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_names()[self.groupId()]

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.keywords().split(",")]

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> GeodesyAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for each in self.declare():
            name = each.name()
            if not (self.addParameter(each) if hasattr(each, "isDestination") else self.addOutput(each)):
                raise ValueError(f"{self.ID} declares {name} twice")

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> bool:
        self.inputs = Inputs(self, parameters, context)
        self._claim = Claim(self.inputs.all_layers())
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            return self._run(parameters, context, feedback or QgsProcessingFeedback())
        except (GeodesyError, QgsProcessingException) as error:
            message = str(error)
        except (OSError, MemoryError) as error:
            message = tr("The run stopped and nothing was changed: {error}").format(
                error=str(error) or repr(error)
            )
        # PyQGIS never frees the exception, so it must not lead to the run's layers, whose files would stay open.
        del self, parameters, context, feedback
        raise QgsProcessingException(message)

    def _run(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..formats.staging import Staging
        from .run import Run

        with self._claim.held(), Staging() as staging:
            run = Run(self, parameters, context, feedback, staging, self.inputs, self._claim)
            try:
                run.progress(0)
                results = self.execute(run)
                run.progress(1)
                destinations = run.outputs.commit()
            except Exception:
                run.outputs.discard()
                raise
        declared = {each.name() for each in self.outputDefinitions()}
        return {**{name: path for name, path in destinations.items() if name in declared}, **results}
