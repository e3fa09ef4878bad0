"""What the user is told about benchmarks and a fit to them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import numpy as np

from ..text import list_some, tr
from .fit import Fit, root_mean_square


def state_accuracy(misses: np.ndarray, used: np.ndarray) -> list[str]:
    """The leave-one-out RMS, never without what rejection took off it. Empty if there is none."""
    rms = root_mean_square(misses[used])
    if not np.isfinite(rms):
        return []
    message = tr("The leave-one-out RMS is {metres:.3f} m.")
    if not used.all():
        message = tr("The leave-one-out RMS is {metres:.3f} m, or {all:.3f} m with the rejected benchmarks.")
    return [message.format(metres=rms, all=root_mean_square(misses))]


def doubts_about_fit(fit: Fit, names: Sequence[str]) -> list[str]:
    doubts = name_blunders(fit.blunders, names, kept=bool(fit.used.all()))
    # Twice the error of a difference between two benchmarks that are as far apart as these.
    drift, size = fit.options.drift, float(np.linalg.norm(np.ptp(fit.method.solution.points, axis=0)))
    if fit.method.rms**2 > 8 * (fit.options.benchmark_error**2 + drift.variance - drift(size)):
        doubts.append(disagreement(fit.method.rms))
    return doubts


def name_blunders(blunders: np.ndarray, names: Sequence[str], *, kept: bool = False) -> list[str]:
    if not blunders.any():
        return []
    message = tr("{count} benchmark(s) disagree with the others and are left out: {names}.")
    if kept:
        message = tr("{count} benchmark(s) disagree with the others, and are kept as you asked: {names}.")
    return [message.format(count=blunders.sum(), names=list_some(compress(names, blunders)))]


def disagreement(rms: float) -> str:
    return tr(
        "The benchmarks miss one another by {metres:.3f} m RMS, far more than expected. "
        "Check their heights, and that all are in one height system."
    ).format(metres=rms)
