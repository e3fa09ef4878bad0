"""The removal of the global model and the residual terrain."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._model import model_parameters, read_model
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class RemoveGravity(GeodesyAlgorithm):
    ID = "removegravity"

    def displayName(self) -> str:
        return tr("Remove model and terrain")

    def keywords(self) -> str:
        return tr("gravity, remove-restore, residual terrain, RTM, EGM2008, prisms")

    def shortHelpString(self) -> str:
        return tr(
            "Subtracts a global model from free-air anomalies or disturbances, at the stations' heights. With a DEM "
            "it also subtracts the pull of the residual terrain: the relief that is too fine for the model.\n"
            "It adds the fields model, terrain and residual in mGal, and the normal height h_normal. The field "
            "removed records what was subtracted, so that the later steps restore just that.\n"
            "Values on another normal formula are first brought to GRS80. Values that seem to be in another unit, "
            "or to be Bouguer anomalies, get a warning. Stations must stand on the ground, and the DEM's sea counts "
            "as height zero."
        )

    def declare(self) -> list[Any]:
        return [
            *shared.stations(),
            declare.raster("DEM", tr("DEM"), optional=True),
            *model_parameters(),
            *shared.density(),
            *shared.origin_of_values(),
            declare.layer_output("OUTPUT", tr("Residual gravity"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.gravity.areas import box_around
        from ...formats.residuals import FIELD
        from ._known_field import known_field, read_ground, record_of, reduced_stations, remove
        from ._points import read_gravity

        model, ground, part = read_model(run), read_ground(run), run.progress.part
        points, stations = reduced_stations(run, read_gravity(run, part(0, 0.1)))
        area = box_around(points.longitude, points.latitude)
        field, notes = known_field(run, model, ground, run.integer("DENSITY"), area, part(0.1, 0.4))
        removed = remove(run, field, stations, part(0.4, 0.95))
        columns: dict[str, Any] = {
            "model": removed.model,
            "terrain": removed.terrain,
            "residual": removed.residual,
            "h_normal": removed.normal_height,
            FIELD: record_of(field, stations.kind, ground).text(),
        }
        points.write(run, "OUTPUT", columns)
        run.outputs.describe("OUTPUT", *notes)
        return {}
