"""Weighted least squares on points that each give up to three observations: east, north and up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from ..errors import InputError
from ..text import tr

_MOST_ITERATIONS = 60
_SETTLED = 1e-6  # metres that a last step may move a point
_SINGULAR = 1e-13
UNCONTROLLED = 1e-9  # a redundancy number below this is zero


@dataclass(frozen=True)
class Equations:
    """A model linearized at some values. The last axis of each design runs over the free unknowns."""

    residuals: np.ndarray  # (points, 3): target minus transformed source, in metres
    design: np.ndarray  # (points, 3, unknowns)
    to_parameters: np.ndarray  # (parameters, unknowns): how a step changes each parameter
    condition_residuals: np.ndarray  # (conditions,): quantities that can be held at zero
    condition_design: np.ndarray


class Problem(Protocol):
    def start(self, used: np.ndarray) -> np.ndarray: ...

    def linearize(self, values: np.ndarray) -> Equations: ...

    def advance(self, values: np.ndarray, step: np.ndarray) -> np.ndarray: ...


@dataclass(frozen=True, eq=False)
class Adjustment:
    values: np.ndarray
    cofactors: np.ndarray  # of the parameters; zero for a fixed one
    residuals: np.ndarray  # of every point, used or not
    weights: np.ndarray  # (points, 3); zero where an observation is not used
    redundancy_blocks: np.ndarray  # (points, 3, 3): each point's block of I − H, for weighted residuals
    freedom: int
    held: tuple[int, ...]  # the conditions in force

    @cached_property
    def weighted(self) -> np.ndarray:
        return np.sqrt(self.weights) * self.residuals

    @cached_property
    def squares(self) -> float:
        return float((self.weighted**2).sum())

    @property
    def sigma0(self) -> float:
        """The error of unit weight. NaN with no redundancy."""
        return math.sqrt(self.squares / self.freedom) if self.freedom else math.nan

    @property
    def errors(self) -> np.ndarray:
        return self.sigma0 * np.sqrt(np.diag(self.cofactors))

    @property
    def correlations(self) -> np.ndarray:
        spread = np.sqrt(np.diag(self.cofactors))
        spread = np.where(spread > 0, spread, np.nan)
        return np.clip(self.cofactors / np.outer(spread, spread), -1, 1)

    @cached_property
    def redundancy(self) -> np.ndarray:
        """The share of an observation's error that shows in its residual. NaN where it is not used."""
        shares = np.clip(np.einsum("nii->ni", self.redundancy_blocks), 0, 1)
        return np.where(self.weights > 0, shares, np.nan)

    @cached_property
    def standardized(self) -> np.ndarray:
        """Each residual over its own standard error (Pope's τ)."""
        spread = self.sigma0 * np.sqrt(np.where(self.redundancy > UNCONTROLLED, self.redundancy, np.nan))
        return self.weighted / np.where(spread > 0, spread, np.nan)

    @cached_property
    def left_out(self) -> np.ndarray:
        """The residuals that each point would get from a fit without it. NaN where no such fit exists."""
        misses, is_controlled = self.without(slice(None))
        return np.where(is_controlled[:, None] & (self.weights > 0), misses, np.nan)

    def without(self, axes: slice) -> tuple[np.ndarray, np.ndarray]:
        """For each point, the residuals on these axes if they alone took no part, and whether they exist."""
        blocks, weights = self.redundancy_blocks[:, axes, axes], self.weights[:, axes]
        is_controlled = np.linalg.eigvalsh(blocks)[:, 0] > UNCONTROLLED
        safe = np.where(is_controlled[:, None, None], blocks, np.eye(blocks.shape[1]))
        misses = np.linalg.solve(safe, self.weighted[:, axes, None])[..., 0]
        return misses / np.sqrt(np.where(weights > 0, weights, 1.0)), is_controlled


def adjust(
    problem: Problem, weights: np.ndarray, values: np.ndarray, held: tuple[int, ...] = ()
) -> Adjustment:
    """Iterate from these values by Gauss–Newton."""
    used = weights > 0
    for _ in range(_MOST_ITERATIONS):
        equations = problem.linearize(values)
        design, misfit = stack(equations, weights, held)
        basis, inverse, is_regular = factorize(design)
        if not is_regular:
            raise InputError(
                tr(
                    "The common points do not determine all the parameters: they are too few, coincide "
                    "or are collinear. Add points, fix a parameter or choose a simpler model."
                )
            )
        step = inverse @ (basis.T @ misfit)
        values = problem.advance(values, step)
        if np.abs(equations.design[used] @ step).max() < _SETTLED * max(
            1, np.abs(equations.residuals[used]).max()
        ):
            break
    else:
        raise InputError(
            tr(
                "The fit does not converge. Look for gross errors and wrong systems, check the fixed "
                "parameters, or choose a simpler model."
            )
        )
    rows = np.zeros((*weights.shape, basis.shape[1]))
    rows[used] = basis[: used.sum()]
    spread = equations.to_parameters @ inverse
    return Adjustment(
        values,
        spread @ spread.T,
        problem.linearize(values).residuals,
        weights,
        np.eye(3) - rows @ rows.transpose(0, 2, 1),
        design.shape[0] - design.shape[1],
        held,
    )


def stack(equations: Equations, weights: np.ndarray, held: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """The weighted design and residuals of the observations in use, and then of the conditions."""
    used, conditions = weights > 0, list(held)
    roots = np.sqrt(weights[used])
    firm = 100 * roots.max()
    return (
        np.vstack([equations.design[used] * roots[:, None], firm * equations.condition_design[conditions]]),
        np.concatenate([equations.residuals[used] * roots, firm * equations.condition_residuals[conditions]]),
    )


def factorize(design: np.ndarray) -> tuple[np.ndarray, np.ndarray, bool]:
    """U and G such that G·Uᵀ solves the design and G·Gᵀ holds the cofactors, and whether it has full rank.

    Normal equations would lose all their digits here: on a small area shifts and rotations are nearly one.
    """
    count, unknowns = design.shape
    if not unknowns:
        return design, np.zeros((0, 0)), True
    norms = np.linalg.norm(design, axis=0)
    norms[norms == 0] = 1.0
    padded = np.pad(design / norms, ((0, max(unknowns - count, 0)), (0, 0)))
    basis, sizes, right = np.linalg.svd(padded, full_matrices=False)
    return basis[:count], right.T / np.maximum(sizes, _SINGULAR) / norms[:, None], bool(sizes[-1] > _SINGULAR)
