"""The disturbing potential on circles of latitude: for the rows of a grid, and for lone points.

Results stack T and, with `gradient`, r·∂T/∂r, ∂T/∂φ and ∂T/∂λ/cos φ, with φ geocentric.
"""

from __future__ import annotations

import math

import numpy as np

from ..ellipsoid import GRS80
from ..progress import Progress
from .chebyshev import Window
from .legendre import order_sums
from .model import GravityModel
from .normal import meridian_position

_CIRCLES_AT_ONCE = 256
_COLUMNS_AT_ONCE = 512
# Half the base of the difference that gives the slope to the north, in radians.
_NUDGE = 2e-6


def at_lone_points(
    model: GravityModel,
    longitude: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray,
    gradient: bool,
    progress: Progress,
) -> np.ndarray:
    """Sum the whole series for each point."""
    result = np.empty((4 if gradient else 1, len(latitude)))
    by_latitude, size = np.argsort(np.abs(latitude)), _CIRCLES_AT_ONCE // (3 if gradient else 1)
    for first in range(0, len(latitude), size):
        chosen = by_latitude[first : first + size]
        share = progress.part(first / len(latitude), (first + len(chosen)) / len(latitude))
        series = _series(model, latitude[chosen], height[chosen], gradient, share)
        waves = _waves(longitude[chosen], series.shape[-1] // 2)
        result[:, chosen] = np.einsum("pck,ck->pc", series, waves)
    return result


def on_rows(
    model: GravityModel,
    longitude: np.ndarray,
    latitude: np.ndarray,
    gradient: bool,
    progress: Progress,
) -> np.ndarray:
    """Every pair of these longitudes and evenly spaced latitudes, on the ellipsoid: indexed [part, row, column]."""
    result = np.empty((4 if gradient else 1, len(latitude), len(longitude)))
    wavenumber = math.radians(1.007 * model.max_degree)  # the meridian's curvature varies by this much
    circles = min(np.ptp(latitude) * wavenumber / 2, len(latitude))
    strips = np.array_split(np.arange(len(latitude)), int(circles / _CIRCLES_AT_ONCE) + 1)
    for index, rows in enumerate(strips):
        share = progress.part(index / len(strips), (index + 1) / len(strips))
        window = Window.for_waves(latitude[rows].min(), latitude[rows].max(), wavenumber)
        # Along a meridian the field is band-limited, so a few nodes can stand for many rows.
        spread = window.weights(latitude[rows]) if window.count < len(rows) else None
        nodes = latitude[rows] if spread is None else window.nodes
        series = _series(model, nodes, 0.0, gradient, share.part(0, 0.9))
        for first in range(0, len(longitude), _COLUMNS_AT_ONCE):
            share(0.9 + 0.1 * first / len(longitude))
            columns = slice(first, first + _COLUMNS_AT_ONCE)
            values = series @ _waves(longitude[columns], series.shape[-1] // 2).T
            result[:, rows[0] : rows[-1] + 1, columns] = values if spread is None else spread @ values
    return result


def _series(
    model: GravityModel, latitude: np.ndarray, height: np.ndarray | float, gradient: bool, progress: Progress
) -> np.ndarray:
    """Each part's Fourier series, indexed [part, circle, term], to be multiplied by `_waves`."""
    across, along = meridian_position(GRS80, latitude, height)
    degrees = np.arange(model.max_degree + 1.0)
    if not gradient:
        return order_sums(model, across, along, np.ones((1, len(degrees))), progress).view(float)
    place = (across + 1j * along) * np.exp(1j * np.array([[0], [_NUDGE], [-_NUDGE]]))
    weights = np.stack([np.ones_like(degrees), -1 - degrees])
    sums = order_sums(model, np.abs(place.real).ravel(), place.imag.ravel(), weights, progress)
    sums = sums.reshape(2, *place.shape, -1)
    # A nudge over the pole comes down on the opposite meridian.
    sums[:, place.real < 0, 1::2] *= -1
    north = (sums[0, 1] - sums[0, 2]) / (2 * _NUDGE)
    east = sums[0, 0] * np.outer(1j * np.abs(place[0]) / across, np.arange(sums.shape[-1]))
    return np.stack([sums[0, 0], sums[1, 0], north, east]).view(float)


def _waves(longitude: np.ndarray, count: int) -> np.ndarray:
    """cos mλ and −sin mλ by turns, for each longitude. Products of two short tables spare most of the sines."""
    angle, side = -1j * np.radians(longitude)[:, None], math.isqrt(count) + 1
    waves = np.exp(angle * (side * np.arange(side)))[:, :, None] * np.exp(angle * np.arange(side))[:, None]
    return waves.reshape(len(longitude), -1).view(float)[:, : 2 * count]
