"""Residuals at stations to cell means."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class GridGravity(GeodesyAlgorithm):
    ID = "gridgravity"

    def displayName(self) -> str:
        return tr("Grid residual gravity")

    def keywords(self) -> str:
        return tr("gravity, gridding, collocation, covariance, radial basis, inverse distance, cell means")

    def shortHelpString(self) -> str:
        return tr(
            "Interpolates residual gravity to the corners of cells in longitude and latitude, from the 20 nearest "
            "stations, and forms the cell means. Collocation fits a covariance function to the data, and suits "
            "nearly every case. Radial basis functions and inverse distance serve for comparison.\n"
            "The raster reaches 100 km past the stations. Away from them the residuals fade to zero, which leaves "
            "the global model in charge.\n"
            "Its bands are the residual in mGal, the support (1 near stations, 0 in a gap) and the stations' "
            "interpolated normal height. The limit is 8 million cells."
        )

    def declare(self) -> list[Any]:
        return [
            *shared.residuals(),
            *shared.gridding(),
            declare.raster_output("OUTPUT", tr("Residual gravity grid")),
            declare.report_output(),
            declare.number_result("GRIDDING_RMS", tr("Cross-validation RMS, mGal")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...reports.gravimetry import add_gridding, add_statistics
        from ...reports.page import Page
        from ._points import read_residuals
        from ._rasters import Residuals, write_residuals
        from ._residual_field import grid_points

        points = read_residuals(run, run.progress.part(0, 0.1))
        removal = points.removal()
        if removal and run.text("VALUE_FIELD") not in ("", "residual"):
            message = tr(
                "The removal wrote its result to the field “residual”. Make sure that “{field}” holds residuals too."
            )
            run.warn(message.format(field=run.text("VALUE_FIELD")))
        gridded, note = grid_points(run, points, None, run.progress.part(0.1, 0.95))
        write_residuals(
            run, "OUTPUT", Residuals.of(gridded, removal, has_heights=points.height is not None), [note]
        )
        if run.wanted("REPORT"):
            page = Page(tr("Gridding of residual gravity"))
            page.warnings(run.warnings)
            page.paragraph(note)
            steps = {tr("Stations"): points.values[0], tr("Cell means"): gridded.means[gridded.support > 0.5]}
            add_statistics(page, tr("Gravity, mGal"), steps)
            add_gridding(page, gridded)
            page.write(run.output_file("REPORT"))
        return {"GRIDDING_RMS": gridded.miss_rms}
