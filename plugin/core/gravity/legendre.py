"""The sums over degree that every synthesis needs. Nearly all its time is spent here.

Write x = sin φ, q = a/r and n = m + 2l + 1. Then P̄ₙₘ/x is a polynomial in x² with a three-term recursion in l,
and the degrees between follow from x·P̄ₙₘ = εₙ₊₁·P̄ₙ₊₁,ₘ + εₙ·P̄ₙ₋₁,ₘ (Ishioka, 2018). That halves the steps, and one
run serves both hemispheres. Each step works on many orders and circles at once; the sums are matrix products.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.parallel import in_parallel
from ..progress import SILENT, Progress
from .model import GravityModel

# The recursion runs on values this many powers of e too large, so that cosᵐφ does not underflow.
_LIFT = 620.0
_SMALLEST = -660.0
# Values in one step: enough to outweigh Python's own cost, and few enough for the processor's cache.
_STEP_SIZE = 10000
_MOST_ORDERS = 96
_BLOCK = 32  # steps that share one matrix product


def highest_order(degree: int, cosine: float) -> int:
    """Above this order, P̄ₙₘ is too small to matter on a circle with this cos φ."""
    return min(degree, int(degree * cosine + 7 * (degree * cosine) ** (1 / 3)) + 8)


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

    width = max(min(_STEP_SIZE // len(places), _MOST_ORDERS), 1)
    chunks = [range(first, min(first + width, count)) for first in range(0, count, width)]
    # Low orders have more degrees, and take longer.
    in_parallel(add, chunks, lambda done: progress(1 - (1 - done) ** 2))
    return result


def _sum_orders(
    model: GravityModel, orders: range, circles: _Circles, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The parts that are even and odd about the equator, each indexed [order, weight, C or S, circle]."""
    steps = (model.max_degree - orders.start) // 2 + 1
    # P̄ₙₘ takes many degrees to grow from nothing, and those blocks need no sums.
    ends = range(orders.start + 2 * _BLOCK, model.max_degree, 2 * _BLOCK)
    cosine = float(circles.cosine.max())
    idle = _BLOCK * sum(highest_order(end, cosine) < orders.start for end in ends)
    factors, scales = _recursion(orders, steps)
    terms = _terms(model, orders, scales[..., idle:], weights, idle)

    width, size = len(orders), len(circles.sine)
    square = circles.ratio**2
    powers = np.stack([square * circles.sine**2, square])
    fourth = np.tile(square**2, (width, 1))
    table, scratch = np.empty((_BLOCK + 2, width, size)), np.empty((width, size))
    table[0], table[1] = 0, _sectorals(orders, circles)
    rows = list(table)
    sums, part = np.zeros((2, width, terms.shape[1], size))
    for first in range(0, steps, _BLOCK):
        count = min(_BLOCK, steps - first)
        np.matmul(factors[first : first + count], powers, out=table[2 : count + 2])
        for older, old, new in zip(rows, rows[1:], rows[2 : count + 2]):
            new *= old
            new -= np.multiply(older, fourth, out=scratch)
        if first >= idle:
            block = terms[:, :, first - idle : first - idle + count]
            sums += np.matmul(block, table[1 : count + 1].swapaxes(0, 1), out=part)
        table[:2] = table[count : count + 2]
    own, following, odd = sums.reshape(width, 3, len(weights), 2, size).swapaxes(0, 1)
    drop = math.exp(-_LIFT)
    return (own + following * square) * drop, odd * (circles.ratio * circles.sine * drop)


def _sectorals(orders: range, circles: _Circles) -> np.ndarray:
    """The recursion's first values, qᵐ·P̄ₘ₊₁,ₘ/x, lifted."""
    every = np.arange(1, orders.stop)
    growth = np.concatenate([[0.0], np.log(2) + np.cumsum(np.log1p(0.5 / every))])[orders.start :]
    order = np.array(orders)
    exponent = order[:, None] * np.log(np.maximum(circles.cosine * circles.ratio, 1e-300))
    exponent += (_LIFT + (growth + np.log(2 * order + 3)) / 2)[:, None]
    return np.where(exponent > _SMALLEST, np.exp(np.maximum(exponent, _SMALLEST)), 0.0)


def _recursion(orders: range, steps: int) -> tuple[np.ndarray, np.ndarray]:
    """The factors and the scales of p[l + 1] = (A·x² + B)·q²·p[l] − q⁴·p[l − 1].

    A and B are indexed [l, order, A or B]. The scales, indexed [order, degree, l], give the share of p[l] in the
    degrees n − 1 and n + 1, which are even about the equator, and in n itself.
    """
    order = np.array(orders, dtype=float)[:, None]
    degree2 = (order + np.arange(1, 2 * steps + 2)) ** 2
    epsilon2 = (degree2 - order**2) / (4 * degree2 - 1)
    epsilon = np.sqrt(epsilon2)
    # With P̄ₙₘ = x·scale[l]·p[l], the last factor is 1 if scale[l]·scale[l + 1]·link[l] is constant.
    link = epsilon[:, 1::2] * epsilon[:, 2::2]
    ratio = link[:, :-1] / link[:, 1:]
    scale = np.ones((len(orders), steps + 1))
    scale[:, 2::2], scale[:, 3::2] = np.cumprod(ratio[:, 0::2], axis=1), np.cumprod(ratio[:, 1::2], axis=1)
    scale = scale[:, :steps]
    slope = scale**2 / link[:, :1]
    factors = np.empty((steps, len(orders), 2))
    factors[..., 0], factors[..., 1] = slope.T, -(slope * (epsilon2[:, :-1:2] + epsilon2[:, 1::2])).T
    return factors, np.stack([scale * epsilon[:, :-1:2], scale * epsilon[:, 1::2], scale], axis=1)


def _terms(
    model: GravityModel, orders: range, scales: np.ndarray, weights: np.ndarray, idle: int
) -> np.ndarray:
    """What multiplies each p[l] from l = `idle` on, indexed [order, degree and weight and C or S, l]."""
    width, _, steps = scales.shape
    values = np.zeros((width, 2, 2 * (idle + steps) + 2))
    for row, order in zip(values, orders):
        row[:, : model.max_degree + 1 - order] = model.of_order(order)
    padded = np.pad(weights, ((0, 0), (0, width + 4)))[:, orders.start :]
    by_order = np.lib.stride_tricks.sliding_window_view(padded, values.shape[2], axis=1)[:, :width].swapaxes(
        0, 1
    )
    terms = np.empty((width, 3, len(weights), 2, steps))
    for index, offset in enumerate((0, 2, 1)):
        part = slice(offset + 2 * idle, offset + 2 * (idle + steps), 2)
        weight = np.ascontiguousarray(by_order[:, :, None, part])
        np.multiply((values[:, :, part] * scales[:, index, None])[:, None], weight, out=terms[:, index])
    return terms.reshape(width, -1, steps)
