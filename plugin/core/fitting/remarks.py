"""What a surveyor must be told about a finished fit of parameters."""

from __future__ import annotations

import numpy as np

from ..systems.system import Kind
from ..text import list_some, tr
from .adjustment import Adjustment
from .common_points import geodetic_rows, horizon_axes, is_on_earth
from .ends import through
from .solution import Solution, rms
from .spatial import SAME_HEIGHT

_POOR_AGREEMENT = 3.5  # metres: worse than using no transformation between SK-42 and USK-2000


def held_notes(fit: Adjustment) -> list[str]:
    notes = []
    if SAME_HEIGHT in fit.held:
        notes.append(
            tr("The points do not determine the change of height, so it is held at zero in their middle.")
        )
    if set(fit.held) - {SAME_HEIGHT}:
        notes.append(
            tr("The points do not determine the tilt between the two systems, so it is held at zero.")
        )
    if fit.held:
        notes.append(
            tr("These parameters hold for positions near the points only, and do not transform heights.")
        )
    return notes


def result_warnings(solution: Solution) -> list[str]:
    warnings = []
    if (misfit := rms(solution.residuals[solution.used[:, 0], :2])) > _POOR_AGREEMENT:
        message = tr(
            "The points agree poorly, to {metres:.1f} m RMS. Check their names, systems and the model."
        )
        warnings.append(message.format(metres=misfit))
    if solution.points.weights_are_errors and solution.agrees_with_errors is False:
        message = tr("σ₀ is {value:.2f} where the given errors imply 1, so the χ² test fails at 95%.")
        warnings.append(message.format(value=solution.sigma0))
    errors, axis = solution.errors, solution.points.source.ellipsoid.semi_major_axis
    if (error := max(errors.get("da", 0.0), axis * errors.get("de2", 0.0) / 2)) > 10:
        message = tr(
            "Weak geometry: the ellipsoid's axes are good to {metres:.0f} m only. Use a larger region."
        )
        warnings.append(message.format(metres=error))
    return warnings


def check_point_warnings(solution: Solution) -> list[str]:
    on_checks, expected = rms(solution.residuals[solution.points.check, :2]), solution.accuracy
    if expected is None or not on_checks > max(3 * expected, 0.002):
        return []
    message = tr("The check points miss by {metres:.3f} m RMS, over three times the accuracy of the fit.")
    return [message.format(metres=on_checks)]


def blunder_warnings(solution: Solution, are_rejected: bool) -> list[str]:
    if not solution.blunders:
        return []
    names = list_some(
        (
            tr("{name} ({miss:.3f} m in height)") if each.in_height_only else tr("{name} ({miss:.3f} m)")
        ).format(name=solution.points.names[each.index], miss=each.miss)
        for each in solution.blunders
    )
    if are_rejected:
        return [tr("Left out as blunders: {names}.").format(names=names)]
    return [
        tr(
            "Suspected blunders are still in the fit: {names}. Check them, or switch them off. "
            "Each miss is from a fit without that point, so it exceeds the residual."
        ).format(names=names)
    ]


def flat_layer_warnings(solution: Solution) -> list[str]:
    """A layer without Z is transformed at height 0, so a tilt between the systems displaces it."""
    parameters = solution.parameters
    source, target = parameters.ends.source, parameters.ends.target
    if parameters.model.is_plane or source.kind not in (Kind.GEOGRAPHIC, Kind.PROJECTED):
        return []
    rows = through(parameters.steps, np.array([parameters.example, (*parameters.example[:2], 0.0)]))
    if is_on_earth(target, rows):
        rows = horizon_axes(geodetic_rows(target, rows))[:, 2] * target.ellipsoid.semi_major_axis
    else:
        rows = rows[:, :2]
    if not (gap := float(np.linalg.norm(rows[0] - rows[1]))) > max(solution.accuracy or 0.0, 0.01):
        return []
    message = tr(
        "These parameters depend on height: a layer without Z lands about {metres:.2f} m off. "
        "For such layers, fit a plane model."
    )
    return [message.format(metres=gap)]
