"""Anomalies to disturbances and back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ..heights._model import model_parameters, read_model
from . import _parameters as shared

if TYPE_CHECKING:
    from ..run import Run

_LARGEST_ZETA = 150.0  # metres


class ConvertGravity(GeodesyAlgorithm):
    ID = "convertgravity"

    def displayName(self) -> str:
        return tr("Convert anomalies and disturbances")

    def keywords(self) -> str:
        return tr("gravity, anomaly, disturbance, mixed, pure, convert")

    def shortHelpString(self) -> str:
        return tr(
            "Turns free-air anomalies with normal heights into disturbances with ellipsoidal heights, or the "
            "reverse. Choose the kind that you have. The two differ by the change of normal gravity over the "
            "quasigeoid height: δg ≈ Δg + 0.3086·ζ, which is 4 to 13 mGal in Ukraine.\n"
            "Anomalies get the fields disturb and h_ellips. Disturbances get anomaly and h_normal. Values are in "
            "mGal, and heights in metres over the WGS-84/GRS80 ellipsoid or above sea level.\n"
            "ζ comes from the global model, unless a field holds it. An error of 0.1 m in ζ costs 0.03 mGal."
        )

    def declare(self) -> list[Any]:
        return [
            *shared.stations(),
            declare.field("ZETA_FIELD", tr("ζ field (m; from the model if empty)"), optional=True),
            *model_parameters(),
            declare.layer_output("OUTPUT", tr("Converted gravity"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.gravity.kernels import GravityKind
        from ...core.gravity.plausibility import is_observed
        from ...core.gravity.reduction import to_other_kind
        from ...core.gravity.synthesis import zeta_at
        from ._known_field import read_kind
        from ._points import read_gravity

        points = read_gravity(run, run.progress.part(0, 0.4), *filter(None, [run.text("ZETA_FIELD")]))
        if is_observed(points.values[0]).mean() > 0.5:
            raise InputError(
                tr("The values are observed gravity. Run “Reduce observed gravity” on them instead.")
            )
        if run.given("ZETA_FIELD") and not (real := abs(points.values[1]) < _LARGEST_ZETA).all():
            run.warn(
                tr("Stations not used, since their ζ cannot be in metres: {count}.").format(
                    count=(~real).sum()
                )
            )
            points = points.only(real)
        kind, height = read_kind(run, points), points.known_height
        is_anomaly = kind is GravityKind.ANOMALY
        if run.given("ZETA_FIELD"):
            zeta = points.values[1]
        else:
            model, progress = read_model(run), run.progress.part(0.4, 0.9)
            zeta = zeta_at(
                model, points.longitude, points.latitude, height, progress, normal_heights=is_anomaly
            )
        names = ("disturb", "h_ellips") if is_anomaly else ("anomaly", "h_normal")
        converted = to_other_kind(kind, points.values[0], points.latitude, height, zeta)
        points.write(run, "OUTPUT", dict(zip(names, converted)))
        return {}
