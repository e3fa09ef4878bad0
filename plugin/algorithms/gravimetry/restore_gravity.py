"""The restoration of the model and the terrain, on a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._model import model_parameters

if TYPE_CHECKING:
    from ..run import Run


class RestoreGravity(GeodesyAlgorithm):
    ID = "restoregravity"

    def displayName(self) -> str:
        return tr("Restore model and terrain on a grid")

    def keywords(self) -> str:
        return tr("gravity, remove-restore, quasigeoid, residual terrain, deflection")

    def shortHelpString(self) -> str:
        return tr(
            "Adds the global model and the residual terrain back to the output of “Integrate gravity on a grid”. "
            "The result has the bands ζ in metres over the WGS-84/GRS80 ellipsoid, and ξ and η in seconds. It can "
            "be fitted to benchmarks, or used for normal heights.\n"
            "The input records what was removed. The degree and the density are taken from that record, and another "
            "model or DEM is refused.\n"
            "Values hold at the terrain: at the DEM's heights, or else at those interpolated from the stations."
        )

    def declare(self) -> list[Any]:
        return [
            declare.raster("INPUT", tr("Residual quasigeoid")),
            declare.raster("DEM", tr("DEM"), optional=True),
            *model_parameters(),
            declare.raster_output("OUTPUT", tr("Gravimetric quasigeoid")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...formats.residuals import QUASIGEOID
        from ._known_field import field_to_restore, read_ground, surface
        from ._rasters import read_residual_raster, write_quasigeoid

        residual = read_residual_raster(run, "INPUT", QUASIGEOID)
        ground, part = read_ground(run), run.progress.part
        lattice, place = residual.lattice, residual.lattice.centres()
        field, notes = field_to_restore(run, residual.removal, ground, lattice.bounds, part(0, 0.25))
        heights, note = surface(run, ground, place, residual.heights, part(0.25, 0.3))
        model, terrain = field.restore(*place, heights, part(0.3, 0.95))
        on_ellipsoid = ground is None and residual.heights is None
        write_quasigeoid(run, lattice, residual.values + model + terrain, [*notes, note], on_ellipsoid)
        return {}
