"""The adjustment of levelling in geopotential numbers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._model import model_parameters
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class AdjustLevelling(GeodesyAlgorithm):
    ID = "adjustlevelling"

    def displayName(self) -> str:
        return tr("Adjust a levelling network")

    def keywords(self) -> str:
        return tr(
            "levelling, adjustment, geopotential number, normal height, dynamic height, orthometric height, misclosure"
        )

    def shortHelpString(self) -> str:
        return parameters.paragraphs(
            tr(
                "Turns measured height differences into differences of geopotential, and adjusts lines "
                "and loops by least squares, with weights inverse to length. A benchmark with a known "
                "height is held fixed; leave that field empty for the others. A section's difference is "
                "its end's height less its start's, in metres. Benchmarks that are not connected to a "
                "fixed one are named, and the run is refused."
            ),
            tr(
                "Gravity is the full value at the mark, in mGal, Gal or m/s². Where it is empty, the "
                "gravity model gives it. An error of 10 mGal costs 1 mm in 100 m of height. Benchmarks "
                "need only approximate positions."
            ),
            tr(
                "Benchmarks get the geopotential number “geopot” (m²/s²), the heights “h_normal”, "
                "“h_dynamic” and “h_ortho” (Helmert's), and the standard error “error_mm”. Sections get "
                "the normal correction “normal_mm”, the adjustment “v_mm”, and “w_test”, which is the "
                "adjustment over its expected error. Each independent line and loop gets its misclosure "
                "as measured, “raw_mm”, and with gravity, “misclos_mm”."
            ),
            tr("A row with missing or impossible values is left out, with the cause in “reason”."),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(label=tr("Benchmarks")),
            declare.field("NAME_FIELD", tr("Name of the benchmark")),
            declare.field("FIXED_FIELD", tr("Known height (empty for new benchmarks)")),
            declare.choice(
                "FIXED_KIND",
                tr("Known heights are"),
                [
                    tr("Normal heights"),
                    tr("Dynamic heights"),
                    tr("Orthometric heights"),
                    tr("Geopotential numbers (m²/s²)"),
                ],
            ),
            declare.field("GRAVITY_FIELD", tr("Observed gravity"), optional=True),
            declare.source("SECTIONS", tr("Sections"), declare.TABLE),
            declare.field("FROM_FIELD", tr("From benchmark"), "SECTIONS"),
            declare.field("TO_FIELD", tr("To benchmark"), "SECTIONS"),
            declare.field("DIFFERENCE_FIELD", tr("Measured height difference (m)"), "SECTIONS"),
            declare.field("LENGTH_FIELD", tr("Length (km)"), "SECTIONS", optional=True),
            declare.number("ERROR", tr("Expected error of 1 km (mm)"), 2, minimum=0.01),
            declare.number(
                "TOLERANCE", tr("Tolerance, mm/√km (3, 5, 10, 20 for classes I–IV)"), 5, minimum=0
            ),
            *declare.advanced(parameters.normal_gravity(), *model_parameters()),
            *parameters.output(angles=False, label=tr("Adjusted benchmarks")),
            declare.layer_output("ADJUSTED", tr("Adjusted sections"), declare.TABLE, optional=True),
            declare.layer_output(
                "MISCLOSURES", tr("Misclosures of lines and loops"), declare.LINES, optional=True
            ),
            declare.report_output(),
            declare.number_result("SIGMA0", tr("Error of 1 km, from the corrections (mm)")),
            declare.number_result("EXCEEDED", tr("Misclosures over the tolerance")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.survey.levelling import adjust
        from ._levelling_input import read_levelling
        from ._levelling_output import write_levelling

        levelling = read_levelling(run)
        adjustment = adjust(
            levelling.network,
            levelling.benchmarks,
            levelling.fixed_geopotential,
            levelling.differences,
            run.number("ERROR") / 1000,
            run.progress.part(0.1, 0.9),
        )
        return write_levelling(run, levelling, adjustment)
