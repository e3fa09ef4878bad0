"""Displacements and strain between two epochs of a network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run


class Deformation(GeodesyAlgorithm):
    ID = "deformation"

    def displayName(self) -> str:
        return tr("Deformation between two epochs")

    def keywords(self) -> str:
        return tr("deformation, monitoring, displacement, strain, stable points, subsidence")

    def shortHelpString(self) -> str:
        return parameters.paragraphs(
            tr(
                "Compares two epochs of a network, matched by name, in one projected or local system. The "
                "largest group of points that kept its shape is found, and defines the datum. A field "
                "can limit that search to the reference points. Errors are taken as independent and equal "
                "in all directions, so give realistic ones."
            ),
            tr(
                "Each point gets its displacement in millimetres: “d_north”, “d_east”, “d_plan” and its "
                "“bearing”. “test” is the χ² statistic over its critical value, so a point has “moved” if "
                "it is over 1. “stable” marks the datum's points. If both layers have Z, heights are "
                "tested apart, on their own stable points: “d_up”, “test_up” and “moved_up”."
            ),
            tr(
                "Each Delaunay triangle gets its strain in millionths (mm/km), with extension positive: "
                "the tensor “e_north”, “e_east” and “e_shear”; the principal strains “e_max” and “e_min”, "
                "with the bearing “e_max_brg”; “dilatation” and its error “dilat_err”; “max_shear”; the "
                "clockwise “rotation”; and a test. A free scale takes the stable points' own dilatation "
                "out of the strain."
            ),
            tr("A row with missing or impossible values is left out, with the cause in “reason”."),
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("FIRST", tr("First epoch"), declare.POINTS),
            declare.field("FIRST_KEY", tr("Point name in the first epoch"), "FIRST"),
            declare.source("SECOND", tr("Second epoch"), declare.POINTS),
            declare.field("SECOND_KEY", tr("Point name in the second epoch"), "SECOND"),
            declare.number("ERROR", tr("Error of one coordinate in one epoch (mm)"), 3, minimum=0.001),
            declare.number("HEIGHT_ERROR", tr("Error of a height in one epoch (mm)"), 5, minimum=0.001),
            declare.choice(
                "DATUM",
                tr("The epochs' datums may differ by"),
                [tr("Shift and rotation"), tr("Shift"), tr("Shift, rotation and scale"), tr("Nothing")],
            ),
            declare.number("CONFIDENCE", tr("Confidence of each test (%)"), 99, minimum=50, maximum=99.9999),
            *declare.advanced(
                declare.field("REFERENCE_FIELD", tr("Reference point (1 or true)"), "FIRST", optional=True),
                declare.field(
                    "FIRST_ERROR_FIELD",
                    tr("Each point's error in the first epoch (mm)"),
                    "FIRST",
                    optional=True,
                ),
                declare.field(
                    "SECOND_ERROR_FIELD",
                    tr("Each point's error in the second epoch (mm)"),
                    "SECOND",
                    optional=True,
                ),
                declare.number(
                    "MIN_ANGLE", tr("Smallest angle of a triangle (°)"), 10, minimum=0, maximum=60
                ),
            ),
            *parameters.output(declare.POINTS, angles=False, label=tr("Displacements")),
            declare.layer_output("STRAIN", tr("Strain"), declare.POLYGONS),
            declare.number_result("STABLE", tr("Stable points")),
            declare.number_result("MOVED", tr("Points that moved in plan")),
            declare.number_result("MOVED_UP", tr("Points that moved in height")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ._deformation_output import write_displacements, write_strain
        from ._epochs import read_epochs
        from ._stability import compare_in_height, compare_in_plan

        epochs, notes = read_epochs(run), list[str]()
        plan, height = compare_in_plan(run, epochs, notes), compare_in_height(run, epochs, notes)
        results = write_displacements(run, epochs, plan, height, notes)
        write_strain(run, epochs, plan)
        return {
            **results,
            "STABLE": int(plan.stable.sum()),
            "MOVED": int((plan.ratios > 1).sum()),
            "MOVED_UP": int((height["test_up"] > 1).sum()) if height else None,
        }
