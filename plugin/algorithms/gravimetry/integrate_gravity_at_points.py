"""The integrals over a cap, at given points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class IntegrateGravityAtPoints(GeodesyAlgorithm):
    ID = "integrategravityatpoints"

    def displayName(self) -> str:
        return tr("Integrate gravity at points")

    def keywords(self) -> str:
        return tr("gravity, Stokes, Vening Meinesz, Hotine, direct summation, deflection, points")

    def shortHelpString(self) -> str:
        return tr(
            "Sums the integrals of “Integrate gravity on a grid” directly at given points, such as benchmarks or "
            "astronomical stations. At the centres of the gravity cells the two agree to rounding.\n"
            "It adds the residual ζ as zeta_res in metres, and ξ and η as xi_res and eta_res in seconds. The field "
            "coverage is the share of the point's cap that has data. Pass the output to “Restore model and terrain "
            "at points”.\n"
            "A point takes a few milliseconds, so use the grid for more than some thousands."
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Points"), declare.POINTS),
            declare.raster("GRID", tr("Residual gravity grid")),
            *shared.integration(),
            declare.layer_output("OUTPUT", tr("Residual ζ, ξ and η"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.gravity.integration import cap_share_at, integrate_points
        from ...core.grid import Grid
        from ...formats.residuals import FIELD, GRAVITY
        from ._known_field import read_ground
        from ._points import read_points
        from ._rasters import RESIDUAL_NAMES, read_residual_raster
        from ._residual_field import read_kernel, warn_of_coverage, with_molodensky

        part = run.progress.part
        points = read_points(run, [], "", part(0, 0.05))
        place = points.longitude, points.latitude
        gravity = read_residual_raster(run, "GRID", GRAVITY).beside(points.longitude[0])
        kernel, note = read_kernel(run, gravity.removal)
        gravity, tilt = with_molodensky(run, gravity, read_ground(run), part(0.05, 0.2))
        values = integrate_points(gravity.gravity, kernel, *place, part(0.2, 0.8))
        if tilt is not None:
            values += np.nan_to_num([Grid(gravity.lattice, each).sample(*place) for each in tilt])
        coverage = cap_share_at(Grid(gravity.lattice, gravity.support), kernel.cap, *place, part(0.8, 0.95))
        warn_of_coverage(run, coverage)
        record = gravity.removal.text() if gravity.removal else ""
        points.write(
            run, "OUTPUT", {**dict(zip(RESIDUAL_NAMES, values)), "coverage": coverage, FIELD: record}
        )
        run.outputs.describe("OUTPUT", note)
        return {}
