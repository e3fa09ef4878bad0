"""Observed gravity to anomalies or disturbances."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run


class ReduceGravity(GeodesyAlgorithm):
    ID = "reducegravity"

    def displayName(self) -> str:
        return tr("Reduce observed gravity")

    def keywords(self) -> str:
        return tr("gravity, free-air anomaly, disturbance, normal gravity, Helmert, Potsdam, atmosphere")

    def shortHelpString(self) -> str:
        return tr(
            "Subtracts normal gravity from observed gravity, in mGal, and writes the result as dg and normal "
            "gravity as gamma. Normal heights give the free-air anomaly Δg = g − γ(H). GNSS heights over the "
            "WGS-84/GRS80 ellipsoid give the disturbance δg = g − γ(h).\n"
            "GRS80 and WGS-84 are computed in closed form at the station's height. Helmert's formula of 1909 uses "
            "0.3086 mGal/m. The later steps assume GRS80 unless you tell them the formula.\n"
            "The atmospheric correction adds 0.87 mGal at sea level and less higher up. The Potsdam correction "
            "subtracts 14 mGal from gravity that was tied to the Potsdam system."
        )

    def declare(self) -> list[Any]:
        return [
            *shared.stations(tr("Observed gravity field (mGal)")),
            *shared.reduction(),
            declare.layer_output("OUTPUT", tr("Reduced gravity"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ._known_field import only_observed, read_kind, read_reduction
        from ._points import read_gravity

        points = only_observed(run, read_gravity(run, run.progress.part(0, 0.7)))
        reduction = read_reduction(run)
        # The arithmetic is the same for both kinds, and only the heights' meaning differs.
        read_kind(run, points)
        place = points.latitude, points.known_height
        columns = {
            "gamma": reduction.formula.gravity(*place),
            "dg": reduction.of_observed(points.values[0], *place),
        }
        points.write(run, "OUTPUT", columns)
        run.outputs.describe("OUTPUT", *shared.reduction_notes(run))
        return {}
