"""A finished fit of parameters, with its statistics."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.distributions import chi2_quantile, t_quantile
from ..text import tr
from .adjustment import Adjustment
from .blunders import Blunder
from .common_points import CommonPoints
from .parameters import Parameters


def status_labels() -> dict[str, str]:
    """The words for each status that a residual layer stores."""
    return {
        "used": tr("used"),
        "plan": tr("plan only"),
        "height": tr("height only"),
        "suspect": tr("suspect"),
        "rejected": tr("rejected"),
        "check": tr("check point"),
        "off": tr("switched off"),
    }


def rms(rows: np.ndarray) -> float:
    """The root mean square length of the rows that are complete. NaN if there are none."""
    squares = (rows**2).sum(axis=1)
    squares = squares[np.isfinite(squares)]
    return math.sqrt(squares.mean()) if squares.size else math.nan


@dataclass(frozen=True, eq=False)
class Solution:
    """Arrays have a row for each point, and columns for east, north and up."""

    points: CommonPoints
    parameters: Parameters
    adjustment: Adjustment
    free: tuple[str, ...]
    has_height: np.ndarray
    blunders: tuple[Blunder, ...]
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def sigma0(self) -> float:
        return self.adjustment.sigma0

    @property
    def used(self) -> np.ndarray:
        return self.adjustment.weights > 0

    @cached_property
    def residuals(self) -> np.ndarray:
        """Target minus transformed source, in metres. Up is NaN where the fit says nothing of heights."""
        has_up = self.has_height & self.used[:, 2].any()
        return np.where(has_up[:, None] | (True, True, False), self.adjustment.residuals, np.nan)

    @property
    def errors(self) -> dict[str, float]:
        """The parameters' standard errors."""
        return dict(zip(self.parameters.values, self.adjustment.errors.tolist()))

    @property
    def margins(self) -> dict[str, float]:
        """Half the width of each parameter's 95% interval, by Student's t."""
        freedom = self.adjustment.freedom
        factor = t_quantile(0.975, freedom) if freedom else math.nan
        return {key: factor * error for key, error in self.errors.items()}

    @property
    def sigma0_interval(self) -> tuple[float, float]:
        """The 95% interval, by χ²."""
        freedom = self.adjustment.freedom
        if not freedom:
            return math.nan, math.nan
        low, high = (
            self.sigma0 * math.sqrt(freedom / chi2_quantile(each, freedom)) for each in (0.975, 0.025)
        )
        return low, high

    @property
    def agrees_with_errors(self) -> bool | None:
        """Whether σ₀ = 1 is in its interval. None with no redundancy."""
        low, high = self.sigma0_interval
        return None if math.isnan(low) else low <= 1 <= high

    @property
    def accuracy(self) -> float | None:
        """Metres in position at a new point: the leave-one-out RMS, or else σ₀ on two axes."""
        used = self.used[:, 0]
        misses = self.adjustment.left_out[used, :2]
        value = rms(misses)
        if np.isnan(misses).any():
            value = np.fmax(value, self.sigma0 * math.sqrt(2 / np.median(self.points.weights[used])))
        return None if math.isnan(value) else max(float(f"{value:.3g}"), 0.0001)

    @cached_property
    def statuses(self) -> list[str]:
        """Keys of `status_labels`."""
        plan, height = self.used[:, 0], self.used[:, 2]
        is_whole = plan if self.parameters.model.is_plane else plan & height
        statuses = np.select(
            [is_whole, plan, height, self.points.check], ["used", "plan", "height", "check"], "off"
        ).tolist()
        for blunder in self.blunders:
            is_in = self.used[blunder.index, 2 if blunder.in_height_only else 0]
            if is_in or not self.used[blunder.index].any():
                statuses[blunder.index] = "suspect" if is_in else "rejected"
        return statuses
