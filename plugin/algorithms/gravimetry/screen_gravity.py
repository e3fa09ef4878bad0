"""The search for blunders among residuals."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class ScreenGravity(GeodesyAlgorithm):
    ID = "screengravity"

    def displayName(self) -> str:
        return tr("Screen gravity for blunders")

    def keywords(self) -> str:
        return tr("gravity, blunders, outliers, cross-validation, remove-restore")

    def shortHelpString(self) -> str:
        return tr(
            "Predicts each station's residual from its 20 nearest neighbours. A station is rejected only if it "
            "misses by more than 5 mGal and by more than the threshold, counted in standard deviations of the "
            "misses nearby. The worst go first, and their neighbours are then judged again.\n"
            "With heights, the part of a miss that follows a station's height is excused, so that summits and "
            "gorges keep their stations.\n"
            "Both outputs have the fields miss, in mGal, and score, in standard deviations. A whole survey that is "
            "offset is not found: look for it on the map of the gridded residuals."
        )

    def declare(self) -> list[Any]:
        return [
            *shared.residuals(),
            shared.threshold(),
            declare.layer_output("OUTPUT", tr("Accepted stations"), declare.POINTS),
            shared.rejected_output(),
            declare.number_result("REJECTED_COUNT", tr("Number of rejected stations")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ._points import read_residuals
        from ._residual_field import screen_points, write_screened

        points = read_residuals(run, run.progress.part(0, 0.2))
        screening = screen_points(run, points, run.progress.part(0.2, 0.95))
        write_screened(run, "OUTPUT", points, screening, ~screening.rejected)
        return {"REJECTED_COUNT": int(screening.rejected.sum())}
