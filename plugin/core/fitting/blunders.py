"""The search for blunders, one point at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import InputError
from ..numerics.distributions import f_tail, significance_of_each
from ..progress import Progress
from .adjustment import Adjustment

_WHOLE, _PLAN, _HEIGHT = slice(0, 3), slice(0, 2), slice(2, 3)
_ROUNDING = 0.002  # metres; a smaller miss is no blunder, however well the others agree
_MOST_BLUNDERS = 500
# Blunders hide each other, so the search goes this many points past the first that passes.
_LOOK_AHEAD, _FREEDOM_TO_LOOK_AHEAD = 2, 12
_DOMINANT = 0.2  # a redundancy number


@dataclass(frozen=True)
class Blunder:
    index: int
    in_height_only: bool
    miss: float  # metres from the fit to the remaining points
    probability: float  # of so large a miss by chance, at this one point


def search_blunders(
    first: Adjustment, refit: Callable[[np.ndarray], Adjustment], significance: float, progress: Progress
) -> tuple[list[Blunder], Adjustment]:
    """Take out the worst point, refit with the weights that remain, and repeat, for up to a third of them.

    Returns the blunders in the order found, and the fit without them. `significance` is the chance that
    good points raise any alarm.
    """
    removed: list[Blunder] = []
    found, clean, current = 0, first, first
    limit = min(int(first.weights.any(axis=1).sum()) // 3, _MOST_BLUNDERS)
    while len(removed) < limit:
        progress(len(removed) / limit)
        suspects, tests = _suspects(current)
        trials = [trial for suspect in suspects if (trial := _try_without(current, *suspect, refit))]
        if not trials:
            break
        worst, without = min(trials, key=lambda trial: trial[0].probability)
        removed.append(worst)
        if worst.probability < significance_of_each(significance, tests):
            found, clean = len(removed), without
        elif len(removed) - found > _LOOK_AHEAD or without.freedom < _FREEDOM_TO_LOOK_AHEAD:
            break
        current = without
    return removed[:found], clean


def _suspects(fit: Adjustment) -> tuple[set[tuple[int, bool]], int]:
    """Points worth a refit, each with whether only its height is in doubt; and the number of tests made.

    Each point is tested as a whole, and in height alone, on the linearized model.
    """
    used, tests, candidates = fit.weights > 0, 0, []
    for axes in (_WHOLE, _PLAN, _HEIGHT):
        size, eligible = axes.stop - axes.start, used[:, axes].all(axis=1)
        if axes is _PLAN:
            eligible &= ~used[:, 2]
        if fit.freedom <= size or not eligible.any():
            continue
        misses, is_controlled = fit.without(axes)
        tests += int((eligible & is_controlled).sum())
        gains = (misses * fit.weights[:, axes] * fit.residuals[:, axes]).sum(axis=1)
        gains[~(eligible & is_controlled & (np.linalg.norm(misses, axis=1) > _ROUNDING))] = 0
        index = int(gains.argmax())
        if gains[index] > 0:
            probability = _chance(fit.squares - gains[index], gains[index], size, fit.freedom - size)
            candidates.append((probability, -gains[index] / math.sqrt(size), index, axes is _HEIGHT))
    suspects = {min(candidates)[2:]} if candidates else set()
    # A mistyped source point far from the rest drags the fit to itself, past what linearizing can see.
    control = np.fmin.reduce(fit.redundancy, axis=1)
    if suspects and np.nanmin(control) < _DOMINANT:
        suspects.add((int(np.nanargmin(control)), False))
    return suspects, tests


def _try_without(
    fit: Adjustment, index: int, in_height_only: bool, refit: Callable[[np.ndarray], Adjustment]
) -> tuple[Blunder, Adjustment] | None:
    """None if the other points cannot do without this one, and so cannot judge it."""
    weights = fit.weights.copy()
    weights[index, _HEIGHT if in_height_only else _WHOLE] = 0
    try:
        without = refit(weights)
    except InputError:
        return None
    size = fit.freedom - without.freedom
    miss = float(np.linalg.norm(without.residuals[index, weights[index] != fit.weights[index]]))
    if size < 1 or without.freedom < 1 or miss <= _ROUNDING:
        return None
    probability = _chance(without.squares, fit.squares - without.squares, size, without.freedom)
    return Blunder(index, in_height_only, miss, probability), without


def _chance(rest: float, gain: float, size: int, freedom: int) -> float:
    """That leaving out `size` good observations lowers the sum of squares by this much, by Fisher's F."""
    return f_tail(gain / size / max(rest / freedom, 1e-14 * abs(gain), 1e-300), size, freedom)
