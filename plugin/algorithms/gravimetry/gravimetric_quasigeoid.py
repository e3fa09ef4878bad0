"""The whole of remove–restore in one algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._grid import grid_parameters
from ..heights._model import model_parameters
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class GravimetricQuasigeoid(GeodesyAlgorithm):
    ID = "gravimetricquasigeoid"

    def displayName(self) -> str:
        return tr("Gravimetric quasigeoid")

    def keywords(self) -> str:
        return tr(
            "gravity, quasigeoid, geoid, deflection of the vertical, remove-restore, Stokes, Hotine, Molodensky"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Computes the quasigeoid and the deflections of the vertical from gravity stations, by remove–restore. "
            "It removes a global model and the residual terrain, rejects blunders, grids the residuals, integrates "
            "them over a cap, and restores what it removed. Each step is also an algorithm of its own.\n"
            "Give free-air anomalies with normal heights, or disturbances with GNSS heights, in mGal on GRS80. The "
            "advanced parameters take observed gravity and older systems. Bouguer anomalies will not do. In "
            "mountains give a DEM, since stations there miss most of the relief.\n"
            "The raster's bands are ζ in metres over the WGS-84/GRS80 ellipsoid, and ξ and η in seconds, all at the "
            "terrain. Pixels fill the extent, and values hold at their centres. ζ is tied to no benchmarks, so fit "
            "it to them before you use it for normal heights.\n"
            "The data should reach one cap radius past the extent. Where it does not, the result falls back "
            "smoothly to the global model, and the coverage output shows where."
        )

    def declare(self) -> list[Any]:
        uses = [
            tr("Remove and restore the residual terrain"),
            tr("Molodensky's first correction"),
            tr("Only for the heights of the result"),
        ]
        return [
            *shared.stations(),
            declare.raster("DEM", tr("DEM"), optional=True),
            *grid_parameters(2.0),
            *model_parameters(),
            *declare.advanced(declare.choice("TERRAIN", tr("Use of the DEM"), uses)),
            *shared.density(),
            *shared.origin_of_values(),
            *declare.advanced(shared.threshold(), *shared.gridding(), *shared.kernel()),
            declare.raster_output("OUTPUT", tr("Gravimetric quasigeoid")),
            shared.coverage_output(),
            declare.raster_output("RESIDUAL_GRID", tr("Residual gravity grid"), optional=True),
            shared.rejected_output(),
            declare.report_output(),
            declare.number_result("REJECTED_COUNT", tr("Number of rejected stations")),
            declare.number_result("GRIDDING_RMS", tr("Cross-validation RMS, mGal")),
            declare.number_result("MEAN_COVERAGE", tr("Mean share of a cap that has data")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ._chain import run_chain

        return run_chain(run)
