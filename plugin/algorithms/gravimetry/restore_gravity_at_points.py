"""The restoration of the model and the terrain, at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._model import model_parameters

if TYPE_CHECKING:
    from ..run import Run


class RestoreGravityAtPoints(GeodesyAlgorithm):
    ID = "restoregravityatpoints"

    def displayName(self) -> str:
        return tr("Restore model and terrain at points")

    def keywords(self) -> str:
        return tr("gravity, remove-restore, quasigeoid, deflection of the vertical, points")

    def shortHelpString(self) -> str:
        return tr(
            "Adds the global model and the residual terrain back to the fields zeta_res, xi_res and eta_res of "
            "“Integrate gravity at points”. It writes zeta in metres over the WGS-84/GRS80 ellipsoid, and xi and "
            "eta in seconds, positive where the zenith leans north and east.\n"
            "The input records what was removed. The degree and the density are taken from that record, and another "
            "model or DEM is refused.\n"
            "The points must stand on the ground. Their heights come from a field, or else from the DEM."
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Residual ζ, ξ and η"), declare.POINTS),
            declare.field("HEIGHT_FIELD", tr("Normal height field (the DEM if empty)"), optional=True),
            declare.raster("DEM", tr("DEM"), optional=True),
            *model_parameters(),
            declare.layer_output("OUTPUT", tr("ζ, ξ and η"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.gravity.areas import box_around
        from ...core.gravity.remove_restore import RESULTS
        from ._known_field import field_to_restore, read_ground, surface
        from ._points import read_points
        from ._rasters import RESIDUAL_NAMES

        ground, part = read_ground(run), run.progress.part
        points = read_points(run, RESIDUAL_NAMES, run.text("HEIGHT_FIELD"), part(0, 0.1))
        place, heights = (points.longitude, points.latitude), points.height
        field, notes = field_to_restore(run, points.removal(), ground, box_around(*place), part(0.1, 0.5))
        if heights is None:
            heights, note = surface(run, ground, place, None, part(0.5, 0.55))
            notes.append(note)
        model, terrain = field.restore(*place, heights, part(0.55, 0.95))
        totals = points.values + model + terrain
        points.write(run, "OUTPUT", {each.value: values for each, values in zip(RESULTS, totals)})
        run.outputs.describe("OUTPUT", *notes)
        return {}
