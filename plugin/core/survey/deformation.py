"""Displacements between two epochs, in the datum of the points that stayed in place.

Positions are complex, north + i·east in metres; heights are real. The points' errors are taken as
known, independent and the same in every direction.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..numerics.distributions import chi2_quantile
from ..progress import Progress

_MOST_SEEDS = 400  # with a fifth of the points stable, all seeds miss them once in ten million times
_SEEDS_REFINED = 8
_MOST_ROUNDS = 30


class Freedom(IntEnum):
    """What may differ between the two epochs' datums."""

    RIGID = 0
    SHIFT = 1
    SIMILARITY = 2
    NONE = 3


_PARAMETER_COUNTS = {Freedom.NONE: 0, Freedom.SHIFT: 2, Freedom.RIGID: 3, Freedom.SIMILARITY: 4}


class Displacements(NamedTuple):
    vectors: np.ndarray
    ratios: np.ndarray  # of each test statistic to its critical value; over 1 is significant
    stable: np.ndarray  # the points that were found stable, and define the datum
    factor: complex  # the rotation and scale applied to the second epoch
    found: bool = True  # if not, no group is stable and all candidates define the datum
    rival: int = 0  # the size of the largest other group that kept its shape


@dataclass(frozen=True)
class Comparison:
    positions: np.ndarray  # indexed [epoch, point]
    variances: np.ndarray  # of one coordinate's difference
    freedom: Freedom
    confidence: float

    @property
    def fewest_stable(self) -> int:
        """One more than defines the datum, so that the group is checked."""
        return 2 if self.freedom is Freedom.SHIFT else 3

    def displacements(self, candidates: np.ndarray, progress: Progress) -> Displacements:
        """In the datum of the largest group of candidates that kept its shape."""
        if self.freedom is Freedom.NONE:
            return self._in_datum_of(np.zeros_like(candidates))
        stable = self._largest_group(candidates, progress.part(0, 0.5))
        if not stable.any():
            return self._in_datum_of(candidates)._replace(stable=stable, found=False)
        rival = self._largest_group(candidates & ~stable, progress.part(0.5, 1))
        return self._in_datum_of(stable)._replace(rival=int(rival.sum()))

    def _largest_group(self, candidates: np.ndarray, progress: Progress) -> np.ndarray:
        """Grown from minimal sets, since a fit to all points spreads a movement over the stable ones."""
        limit, seeds, costs = 2 * self._critical, self._seeds(np.flatnonzero(candidates)), []

        def misfits(seed: np.ndarray) -> np.ndarray:
            return np.abs(self._fit(seed)[0]) ** 2 / self.variances

        for done, seed in enumerate(seeds):
            progress(done / len(seeds))
            costs.append(np.minimum(misfits(seed)[candidates], limit).sum())
        starts = [candidates & (misfits(seeds[each]) < limit) for each in np.argsort(costs)[:_SEEDS_REFINED]]
        groups = [self._refine(start, candidates) for start in starts]
        return max(groups, key=np.count_nonzero, default=np.zeros_like(candidates))

    def _seeds(self, indices: np.ndarray) -> list[np.ndarray]:
        size, chance = self.fewest_stable - 1, np.random.default_rng(0)
        if len(indices) ** size <= size * _MOST_SEEDS:
            return [np.array(each) for each in combinations(indices, size)]
        return [chance.choice(indices, size, replace=False) for _ in range(_MOST_SEEDS)]

    def _refine(self, group: np.ndarray, candidates: np.ndarray) -> np.ndarray:
        for done in range(_MOST_ROUNDS + len(group)):
            if group.sum() < self.fewest_stable:
                break
            ratios = self._in_datum_of(group).ratios
            failing, joining = group & (ratios > 1), candidates & ~group & (ratios <= 1)
            if failing.any():
                # The worst go first, because they make their neighbours look bad too.
                group = group & ~(failing & (ratios >= 0.8 * ratios[failing].max()))
            elif joining.any() and done < _MOST_ROUNDS:
                group = group | joining
            else:
                return group
        return np.zeros_like(group)

    def _fit(self, members: np.ndarray) -> tuple[np.ndarray, complex]:
        """All the displacements, after a weighted fit of the second epoch to the first at these points."""
        if self.freedom is Freedom.NONE:
            return self.positions[1] - self.positions[0], 1
        weights = 1 / self.variances[members]
        first, second = (each - np.average(each[members], weights=weights) for each in self.positions)
        product = np.sum(weights * first[members] * second[members].conj())
        if self.freedom is Freedom.SHIFT or product == 0:
            return second - first, 1
        divisor = abs(product) if self.freedom is Freedom.RIGID else weights @ np.abs(second[members]) ** 2
        return product / divisor * second - first, product / divisor

    def _in_datum_of(self, stable: np.ndarray) -> Displacements:
        vectors, factor = self._fit(stable)
        covariances = self.variances[:, None, None] * np.eye(self._dimension)
        if stable.any():
            design = self._design(stable)
            normal = np.einsum("nki,n,nkj->ij", design, stable / self.variances, design)
            # The fit absorbs part of a datum point's error, and adds its own error to any other point.
            signs = np.where(stable, -1.0, 1.0)[:, None, None]
            covariances = covariances + signs * (design @ np.linalg.pinv(normal) @ design.transpose(0, 2, 1))
        components = np.column_stack([vectors.real, vectors.imag])[:, : self._dimension]
        squares = np.einsum(
            "ni,nij,nj->n", components, np.linalg.pinv(covariances, hermitian=True), components
        )
        return Displacements(vectors, squares / self._critical, stable, factor)

    def _design(self, stable: np.ndarray) -> np.ndarray:
        """How each datum parameter moves each point, indexed [point, component, parameter]."""
        if self._dimension == 1:
            return np.ones((len(stable), 1, 1))
        arms = self.positions[0] - self.positions[0, stable].mean()
        arms = arms / (np.abs(arms[stable]).max() or 1.0)
        motions = np.column_stack(np.broadcast_arrays(1, 1j, 1j * arms, arms))[
            :, : _PARAMETER_COUNTS[self.freedom]
        ]
        return np.stack([motions.real, motions.imag], axis=1)

    @property
    def _dimension(self) -> int:
        return 2 if np.iscomplexobj(self.positions) else 1

    @property
    def _critical(self) -> float:
        return chi2_quantile(self.confidence, self._dimension)
