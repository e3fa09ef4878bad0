"""The integrals over a cap, on a grid."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._grid import grid_parameters
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class IntegrateGravity(GeodesyAlgorithm):
    ID = "integrategravity"

    def displayName(self) -> str:
        return tr("Integrate gravity on a grid")

    def keywords(self) -> str:
        return tr("gravity, Stokes, Vening Meinesz, Hotine, Neumann-Koch, Wong-Gore, Molodensky, FFT")

    def shortHelpString(self) -> str:
        return tr(
            "Turns cell means of residual gravity, in mGal, into residual ζ in metres and ξ, η in seconds. "
            "Anomalies go through the formulas of Stokes and Vening Meinesz, and disturbances through Hotine's "
            "(Neumann–Koch) and its derivative. The sums over the cap are made by FFT along the parallels.\n"
            "The Wong–Gore kernel leaves the long waves to the global model. Bringing it to zero at the rim makes "
            "the gravity outside the cap matter less. Give a DEM for Molodensky's first correction only if no "
            "terrain was removed.\n"
            "The raster must be in longitude and latitude. Cells with no data count as zero, and the coverage "
            "output gives the share of each cap that has data."
        )

    def declare(self) -> list[Any]:
        return [
            declare.raster("INPUT", tr("Residual gravity grid")),
            *grid_parameters(2.0),
            *shared.integration(),
            declare.raster_output("OUTPUT", tr("Residual quasigeoid")),
            shared.coverage_output(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...formats.residuals import GRAVITY
        from ._known_field import read_ground
        from ._rasters import read_residual_raster, read_target, write_coverage, write_residuals
        from ._residual_field import integrate, read_kernel

        target = read_target(run)
        gravity = read_residual_raster(run, "INPUT", GRAVITY).beside(target.west)
        kernel, note = read_kernel(run, gravity.removal)
        result = integrate(run, gravity, kernel, read_ground(run), target, run.progress.part(0, 0.95))
        write_residuals(run, "OUTPUT", result, [note])
        write_coverage(run, result)
        return {}
