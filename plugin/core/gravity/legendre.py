"""The sums over degree that every synthesis needs. Nearly all its time is spent here.

Write x = sin φ, q = a/r and n = m + 2l + 1. Then P̄ₙₘ/x is a polynomial in x² with a three-term recursion in l,
and the degrees between follow from x·P̄ₙₘ = εₙ₊₁·P̄ₙ₊₁,ₘ + εₙ·P̄ₙ₋₁,ₘ (Ishioka, 2018). That halves the steps, and one
run serves both hemispheres. Each step works on many orders and circles at once; the sums are matrix products.
"""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from ..progress import SILENT, Progress
from .model import GravityModel

# The recursion runs on values this many powers of e too large, so that cosᵐφ does not underflow.
_LIFT = 620.0
_SMALLEST = -660.0
_STEP_SIZE = 12000
_BLOCK = 32
_THREADS = min(os.cpu_count() or 1, 4)


def highest_order(degree: int, cosine: float) -> int:
    """Above this order, P̄ₙₘ is too small to matter on a circle with this cos φ."""
    return min(degree, int(degree * cosine + 12 * (degree * cosine) ** (1 / 3)) + 8)


@dataclass(frozen=True)
class _Circles:
    sine: np.ndarray  # not negative
    cosine: np.ndarray
    ratio: np.ndarray


def order_sums(
    model: GravityModel,
    across: np.ndarray,
    along: np.ndarray,
    weights: np.ndarray,
    progress: Progress = SILENT,
) -> np.ndarray:
    """The Fourier series in longitude of the disturbing potential, on circles around the axis.

    A circle has the radius `across` and lies `along` from the equator, in metres. Each row of `weights` multiplies
    the degrees 0 to `max_degree`. The result F is indexed [weight, circle, order], and T = Re Σ F·exp(imλ).
    """
    places, circle_of = np.unique(np.abs(along) + 1j * across, return_inverse=True)
    distance = np.abs(places)
    circles = _Circles(places.real / distance, places.imag / distance, model.harmonics.radius / distance)
    count = highest_order(model.max_degree, circles.cosine.max()) + 1
    result = np.zeros((len(weights), len(across), count), dtype=complex)
    factor = (model.harmonics.gm / distance)[circle_of]

    def add(orders: range) -> None:
        even, odd = _sum_orders(model, orders, circles, weights)
        sums = (even[..., circle_of] + odd[..., circle_of] * np.sign(along)) * factor
        part = result[:, :, orders.start : orders.stop]
        part.real, part.imag = sums[:, :, 0].transpose(1, 2, 0), -sums[:, :, 1].transpose(1, 2, 0)

    width = max(min(_STEP_SIZE // len(places), 64), 1)
    chunks = [range(first, min(first + width, count)) for first in range(0, count, width)]
    with ThreadPoolExecutor(_THREADS) as pool:
        futures = [pool.submit(add, orders) for orders in chunks]
        try:
            for done, future in enumerate(futures):
                progress(1 - (1 - done / len(futures)) ** 2)
                future.result()
        finally:
            for future in futures:
                future.cancel()
    return result


def _sum_orders(
    model: GravityModel, orders: range, circles: _Circles, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The parts that are even and odd about the equator, each indexed [order, weight, C or S, circle]."""
    steps = (model.max_degree - orders.start) // 2 + 1
    factors, terms = _recursion(model, orders, steps, weights)
    width, size = len(orders), len(circles.sine)
    square = circles.ratio**2
    powers = np.stack([square * circles.sine**2, square])
    fourth = np.tile(square**2, (width, 1))
    table, scratch = np.empty((_BLOCK + 2, width, size)), np.empty((width, size))
    rows = list(table)
    table[0], table[1] = 0, _sectorals(orders, circles)
    sums = np.zeros((width, terms.shape[1], size))
    for first in range(0, steps, _BLOCK):
        count = min(_BLOCK, steps - first)
        for index in range(count):
            new = rows[index + 2]
            np.dot(factors[first + index], powers, out=new)
            new *= rows[index + 1]
            new -= np.multiply(rows[index], fourth, out=scratch)
        sums += terms[:, :, first : first + count] @ table[1 : count + 1].transpose(1, 0, 2)
        table[:2] = table[count : count + 2]
    own, following, odd = np.moveaxis(sums.reshape(width, 3, len(weights), 2, size), 1, 0) * np.exp(-_LIFT)
    return own + following * square, odd * (circles.ratio * circles.sine)


def _sectorals(orders: range, circles: _Circles) -> np.ndarray:
    """The recursion's first values, qᵐ·P̄ₘ₊₁,ₘ/x, lifted."""
    every = np.arange(1, orders.stop)
    growth = np.concatenate([[0.0], np.log(2) + np.cumsum(np.log1p(0.5 / every))])[orders.start :]
    order = np.array(orders)
    exponent = order[:, None] * np.log(np.maximum(circles.cosine * circles.ratio, 1e-300))
    exponent += (_LIFT + (growth + np.log(2 * order + 3)) / 2)[:, None]
    return np.where(exponent > _SMALLEST, np.exp(np.maximum(exponent, _SMALLEST)), 0.0)


def _recursion(
    model: GravityModel, orders: range, steps: int, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The factors A and B of p[l + 1] = (A·x² + B)·q²·p[l] − q⁴·p[l − 1], and the terms that multiply each p[l]."""
    width = len(orders)
    order = np.array(orders, dtype=float)[:, None]
    degree = order + np.arange(2 * steps + 2)
    epsilon2 = (degree**2 - order**2) / (4 * degree**2 - 1)
    epsilon = np.sqrt(epsilon2)
    own, following = epsilon[:, 1:-1:2], epsilon[:, 2::2]
    # With P̄ₙₘ = x·scale[l]·p[l], the recursion's last factor is 1 if scale[l]·scale[l + 1]·link[l] is constant.
    link = following * epsilon[:, 3::2]
    scale = np.ones((width, steps + 2))
    ratio = link[:, :-1] / link[:, 1:]
    scale[:, 2 : steps + 1 : 2] = np.cumprod(ratio[:, 0::2], axis=1)
    scale[:, 3 : steps + 1 : 2] = np.cumprod(ratio[:, 1::2], axis=1)
    scale = scale[:, :steps]
    factors = np.empty((steps, width, 2))
    slope = scale**2 / link[:, :1]
    factors[..., 0] = slope.T
    factors[..., 1] = -(slope * (epsilon2[:, 1:-1:2] + epsilon2[:, 2::2])).T

    values = np.zeros((width, 2, 2 * steps + 2))
    for row, each in zip(values, orders):
        row[:, : model.max_degree + 1 - each] = model.of_order(each)
    padded = np.pad(weights, ((0, 0), (0, width + 4)))[:, orders.start :]
    by_order = np.lib.stride_tricks.sliding_window_view(padded, 2 * steps + 2, axis=1)[:, :width].swapaxes(
        0, 1
    )
    terms = np.empty((width, 3, len(weights), 2, steps))
    for index, (offset, factor) in enumerate([(0, own * scale), (2, following * scale), (1, scale)]):
        part = slice(offset, offset + 2 * steps, 2)
        weight = np.ascontiguousarray(by_order[:, :, None, part])
        np.multiply((values[:, :, part] * factor[:, None])[:, None], weight, out=terms[:, index])
    return factors, terms.reshape(width, -1, steps)
