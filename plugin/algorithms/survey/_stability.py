"""Comparing two epochs in plan and in height, with warnings where the datum is in doubt."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.survey.deflections import SECONDS
from ...core.survey.deformation import Comparison, Displacements, Freedom
from ...core.text import list_some, tr
from ..run import Run
from ._epochs import Epochs
from ._rows import spread


def compare_in_plan(run: Run, epochs: Epochs, notes: list[str]) -> Displacements:
    """The words that describe the datum are added to `notes`."""
    freedom = Freedom(run.choice("DATUM"))
    comparison = Comparison(epochs.positions, epochs.variances, freedom, run.number("CONFIDENCE") / 100)
    if freedom is not Freedom.NONE and epochs.candidates.sum() < comparison.fewest_stable:
        message = tr("This datum needs at least {count} reference points that are in both epochs.")
        raise InputError(message.format(count=comparison.fewest_stable))
    result = comparison.displacements(epochs.candidates, run.progress.part(0, 0.5))
    notes += _judge(run, tr("In plan"), result, epochs.names, epochs.candidates)
    message = tr("The second epoch is rotated by {rotation:.2f}″ and scaled by {scale:.2f} ppm.")
    rotation, scale = np.angle(result.factor, deg=True) * SECONDS, 1e6 * (abs(result.factor) - 1)
    notes.append(message.format(rotation=rotation, scale=scale))
    return result


def compare_in_height(run: Run, epochs: Epochs, notes: list[str]) -> dict[str, np.ndarray]:
    """The output's columns; none if the epochs have no heights."""
    known = np.isfinite(epochs.heights).all(axis=0)
    candidates = epochs.candidates[known]
    if not candidates.any():
        return {}
    variances = np.full(known.sum(), 2 * (run.number("HEIGHT_ERROR") / 1000) ** 2)
    freedom = Freedom.NONE if run.choice("DATUM") == Freedom.NONE else Freedom.SHIFT
    comparison = Comparison(epochs.heights[:, known], variances, freedom, run.number("CONFIDENCE") / 100)
    result = comparison.displacements(candidates, run.progress.part(0.5, 0.9))
    notes += _judge(run, tr("In height"), result, epochs.names[known], candidates)
    columns = {"d_up": 1000 * result.vectors, "test_up": result.ratios, "moved_up": result.ratios > 1}
    return {name: spread(values, known) for name, values in columns.items()}


def _judge(
    run: Run, part: str, result: Displacements, names: np.ndarray, candidates: np.ndarray
) -> list[str]:
    count, doubt = int(result.stable.sum()), ""
    if not result.found:
        doubt = tr(
            "{part}, no group of points is stable, so all reference points define the datum. Check "
            "the errors that you gave."
        )
    elif count and result.rival >= count:
        doubt = tr(
            "{part}, another group is as stable as the chosen one. Mark the reference points to say "
            "which stayed in place."
        )
    elif count and 2 * count <= candidates.sum():
        doubt = tr(
            "{part}, no more than half of the reference points are stable. Check the datum and the "
            "errors that you gave."
        )
    if doubt:
        run.warn(doubt.format(part=part))
    message = tr("{part}, the stable points are {points}.")
    return [message.format(part=part, points=list_some(names[result.stable], 30))] if count else []
