"""The plane Helmert transformation that a field takes out first, and puts back last."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

_PAIRS = 2000
# A residual this many times the median one takes no part in the robust trend.
_OUTLIER = 6.0


@dataclass(frozen=True)
class Trend:
    centre: complex
    image: complex
    factor: complex

    def __call__(self, places: np.ndarray) -> np.ndarray:
        return self.image + self.factor * (places - self.centre)

    @property
    def scale_ppm(self) -> float:
        return (abs(self.factor) - 1) * 1e6

    @property
    def rotation_seconds(self) -> float:
        """What the trend adds to a bearing."""
        return -math.degrees(np.angle(self.factor)) * 3600


def fit_trend(source: np.ndarray, target: np.ndarray) -> Trend:
    """By least squares."""
    centre, image = source.mean(), target.mean()
    offsets = source - centre
    spread = np.vdot(offsets, offsets).real
    return Trend(centre, image, np.vdot(offsets, target - image) / spread if spread else 1.0)


def robust_residuals(source: np.ndarray, target: np.ndarray) -> np.ndarray:
    """The residuals from a trend that a minority of wrong points cannot pull, however far off they are."""
    if len(source) ** 2 <= 2 * _PAIRS:
        first, second = np.triu_indices(len(source), 1)
    else:
        first, second = np.random.default_rng(0).integers(len(source), size=(2, _PAIRS))
    bases = source[first] - source[second]
    factor = _median((target[first] - target[second])[bases != 0] / bases[bases != 0])
    shifts = target - factor * source
    sizes = abs(shifts - _median(shifts))
    good = sizes <= _OUTLIER * np.median(sizes)
    return target - fit_trend(source[good], target[good])(source)


def _median(values: np.ndarray) -> complex:
    return complex(np.median(values.real), np.median(values.imag))
