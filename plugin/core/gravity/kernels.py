"""The kernels that turn gravity into quasigeoid heights and deflections of the vertical."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre

_TABLE_STEPS_PER_RADIAN_AND_DEGREE = 200  # linear interpolation then errs by under 3e-6 of the value


class GravityKind(IntEnum):
    ANOMALY = 0  # Δg = g − γ(H)
    DISTURBANCE = 1  # δg = g − γ(h)


@dataclass(frozen=True)
class Kernel:
    """Stokes's function for anomalies or Hotine's for disturbances, used out to `cap` degrees.

    With `dropped_degree` it is Wong and Gore's form, which leaves the degrees up to that one to the model.
    `zero_at_rim` subtracts its value at the rim (Heck and Grüninger). With no step there, the gravity outside
    the cap matters several times less, and ξ and η are exactly the slopes of ζ.
    """

    kind: GravityKind
    cap: float
    dropped_degree: int | None = None
    zero_at_rim: bool = False

    def __call__(self, distance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The function and its derivative, at spherical distances in radians above zero."""
        value, slope = self._unshifted(distance)
        return value - self._shift, slope

    @cached_property
    def _shift(self) -> float:
        return float(self._unshifted(np.radians(self.cap))[0]) if self.zero_at_rim else 0.0

    def _unshifted(self, distance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        sine = np.sin(distance / 2)
        value, slope = _stokes(sine) if self.kind is GravityKind.ANOMALY else _hotine(sine)
        if self.dropped_degree is None:
            return value, slope
        nodes, low_value, low_slope = self._dropped_part
        return value - np.interp(distance, nodes, low_value), slope - np.interp(distance, nodes, low_slope)

    @cached_property
    def _dropped_part(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        degrees = np.arange((self.dropped_degree or 0) + 1.0)
        if self.kind is GravityKind.ANOMALY:
            series = np.where(degrees < 2, 0.0, (2 * degrees + 1) / np.maximum(degrees - 1, 1))
        else:
            series = (2 * degrees + 1) / (degrees + 1)
        # The window that sets the innermost weights can reach past the cap, but never this far.
        reach = min(math.radians(4 * self.cap), math.pi)
        nodes = np.linspace(0, reach, int(reach * len(degrees) * _TABLE_STEPS_PER_RADIAN_AND_DEGREE) + 200)
        slope = -np.sin(nodes) * legendre.legval(np.cos(nodes), legendre.legder(series))
        return nodes, legendre.legval(np.cos(nodes), series), slope


def _stokes(sine: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Stokes's function and Vening Meinesz's, of the sine of half the distance."""
    square = sine * sine
    cosine, logarithm = 1 - 2 * square, np.log(sine + square)
    value = 1 / sine + 1 - 5 * cosine - 6 * sine - 3 * cosine * logarithm
    bracket = 1 / sine + 12 * sine - 32 * square + 3 / (1 + sine) - 12 * square * logarithm
    return value, -np.sqrt(1 - square) / (2 * sine) * bracket


def _hotine(sine: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    square = sine * sine
    return 1 / sine - np.log1p(1 / sine), -np.sqrt(1 - square) / (2 * square * (1 + sine))
