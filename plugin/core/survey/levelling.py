"""The least-squares adjustment of a levelling network in geopotential numbers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from .geopotential import Benchmarks, HeightKind
from .network import Network, Traverse
from .sparse import solve_differences

ENOUGH_REDUNDANCY = 10  # below it a small σ₀ may be luck


class Misclosure(NamedTuple):
    traverse: Traverse
    length: float  # kilometres
    raw: float  # metres, of the measured differences against normal heights
    corrected: float  # metres: the misclosure in geopotential numbers, over gravity


@dataclass(frozen=True)
class Adjustment:
    """Errors and corrections are in metres; unit errors are those of one kilometre."""

    geopotential: np.ndarray
    errors: np.ndarray
    corrections: np.ndarray  # adjusted less measured
    standardized: np.ndarray  # each correction over its expected error; NaN where nothing checks the section
    redundancy: int
    unit_error: float | None  # from the corrections; None with no redundancy
    unit_error_used: float
    misclosures: list[Misclosure]


def adjust(
    network: Network,
    benchmarks: Benchmarks,
    fixed_geopotential: np.ndarray,
    differences: np.ndarray,
    expected_error: float,
    progress: Progress,
) -> Adjustment:
    """Weights are inverse to the sections' lengths in kilometres. The network must have no loose points."""
    start, end = network.pairs.T
    gravity = (benchmarks.gravity[start] + benchmarks.gravity[end]) / 2
    observed = gravity * differences
    approximate = network.carry(fixed_geopotential, observed)
    misfits, variances = observed - (approximate[end] - approximate[start]), network.lengths * gravity**2
    changes, cofactors, section_cofactors = solve_differences(
        network.fixed | np.isnan(approximate), network.pairs, misfits, 1 / variances, progress.part(0, 0.6)
    )
    corrections = changes[end] - changes[start] - misfits
    unexplained = variances - section_cofactors
    unexplained[unexplained < 1e-7 * variances] = np.nan

    traverses = network.traverses(progress.part(0.6, 1))
    unit_error = math.sqrt(np.sum(corrections**2 / variances) / len(traverses)) if traverses else None
    used = max(unit_error or 0.0, expected_error if len(traverses) < ENOUGH_REDUNDANCY else 0.0)
    geopotential = approximate + changes
    heights = benchmarks.heights(HeightKind.NORMAL, geopotential)
    return Adjustment(
        geopotential=geopotential,
        errors=used * np.sqrt(cofactors) / benchmarks.gravity,
        corrections=corrections / gravity,
        standardized=corrections / (expected_error * np.sqrt(unexplained)),
        redundancy=len(traverses),
        unit_error=unit_error,
        unit_error_used=used,
        misclosures=[
            Misclosure(
                each,
                float(network.lengths[each.sections].sum()),
                each.misclosure(differences, heights),
                each.misclosure(observed, geopotential) / float(gravity[each.sections].mean()),
            )
            for each in traverses
        ],
    )
