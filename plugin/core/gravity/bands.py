"""The disturbing potential at scattered points, from cached tables.

A table covers a band of geocentric latitude, all longitudes, and a layer of heights. It holds Chebyshev series in
latitude and height for the knots of a spline in longitude, so a point costs a few thousand multiplications
where the whole series takes millions. Bands are fixed, so a point's value does not depend on its batch.
"""

from __future__ import annotations

import math
import threading
from collections import OrderedDict
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..ellipsoid import GRS80
from ..numerics.parallel import in_parallel
from ..progress import Progress
from .chebyshev import Window
from .circles import at_lone_points
from .legendre import highest_order, order_sums
from .model import GravityModel
from .normal import MEAN_RADIUS, meridian_position

_BAND = math.radians(2)
# The layer that holds all of Ukraine, as ln(r / the ellipsoid's r). Others are stacked on it.
_FLOOR, _LAYER = -500 / MEAN_RADIUS, 3000 / MEAN_RADIUS
_NEAR_POLE = math.radians(89.9)
_SPLINE_WIDTH = 8
_KNOT_COUNTS = sorted(factor * 2**power for factor in (4, 5, 6) for power in range(7, 12))  # fast for the FFT
_CACHE_BYTES = 200 * 2**20
# A call for ζ that lacks no more tables than this builds them all, since the next call is likely to be nearby.
_FEW_TABLES = 6
_TABLES_AT_ONCE = 4
_POINTS_AT_ONCE = 16384


@dataclass(frozen=True)
class _Key:
    model: GravityModel
    layer: int
    band: int
    gradient: bool

    @property
    def latitudes(self) -> Window:
        window = Window.for_waves(-_BAND / 2, _BAND / 2, self.model.max_degree)
        return replace(window, centre=(self.band + 0.5) * _BAND)

    @property
    def heights(self) -> Window:
        return Window(_FLOOR + (self.layer + 0.5) * _LAYER, _LAYER / 2, 6 if self.gradient else 4)


_lock = threading.Lock()
_cache: OrderedDict[_Key, np.ndarray] = OrderedDict()


def forget() -> None:
    """Free the tables."""
    with _lock:
        _cache.clear()


def potential(
    model: GravityModel,
    longitude: np.ndarray,
    latitude: np.ndarray,
    height: np.ndarray,
    gradient: bool,
    progress: Progress,
) -> np.ndarray:
    """T and its gradient, stacked as in `circles`. Longitudes run from 0° to 360°."""
    result = np.empty((4 if gradient else 1, len(latitude)))
    across, along = meridian_position(GRS80, latitude, height)
    angle = np.arctan2(along, across)
    lift = np.log(np.hypot(across, along) / _surface_radius(angle))
    groups, polar = _group(model, angle, lift, gradient)

    tables = {key: table for key in groups if (table := _recall(key)) is not None}
    missing, lone = [key for key in groups if key not in tables], [polar]
    if len(missing) > (0 if gradient else _FEW_TABLES):
        break_even = missing[0].latitudes.count * (1 if gradient else 2)
        lone += [groups[key] for key in missing if len(groups[key]) < break_even]
        missing = [key for key in missing if len(groups[key]) >= break_even]
    alone = np.concatenate(lone)
    batches = [list(tables), *_batches(missing)]
    steps = len(batches) + len(alone) / 200
    for index, batch in enumerate(batches):
        share = progress.part(index / steps, (index + 1) / steps)
        if index:
            tables.clear()
            tables = _build(batch, share.part(0, 0.8))
        for key, table in tables.items():
            for first in range(0, len(groups[key]), _POINTS_AT_ONCE):
                share(0.8)
                chosen = groups[key][first : first + _POINTS_AT_ONCE]
                result[:, chosen] = _evaluate(key, table, longitude[chosen], angle[chosen], lift[chosen])
    if len(alone):
        share = progress.part(len(batches) / steps, 1)
        result[:, alone] = at_lone_points(
            model, longitude[alone], latitude[alone], height[alone], gradient, share
        )
    return result


def _surface_radius(angle: np.ndarray) -> np.ndarray:
    return GRS80.semi_minor_axis / np.sqrt(1 - GRS80.eccentricity_squared * np.cos(angle) ** 2)


def _group(
    model: GravityModel, angle: np.ndarray, lift: np.ndarray, gradient: bool
) -> tuple[dict[_Key, np.ndarray], np.ndarray]:
    """The points of each table, and those so near a pole that a table cannot give the slope to the east."""
    is_polar = np.abs(angle) > (_NEAR_POLE if gradient else np.inf)
    half = round(math.pi / 2 / _BAND)
    band = np.clip(np.floor(angle / _BAND), -half, half - 1) + half
    code = (np.floor((lift - _FLOOR) / _LAYER) * 2 * half + band).astype(int)
    others = np.flatnonzero(~is_polar)
    others = others[np.argsort(code[others], kind="stable")]
    groups, model = {}, replace(model, zero_term=0.0)
    for members in np.split(others, np.flatnonzero(np.diff(code[others])) + 1) if len(others) else ():
        layer, index = divmod(int(code[members[0]]), 2 * half)
        groups[_Key(model, layer, index - half, gradient)] = members
    return groups, np.flatnonzero(is_polar)


def _batches(keys: list[_Key]) -> list[list[_Key]]:
    """Tables to build in one run. They share a layer, and mirror images stay together, since they cost as one."""
    batches: dict[tuple[int, int], list[_Key]] = {}
    for layer in {key.layer for key in keys}:
        rings = sorted({abs(key.band + 0.5) for key in keys if key.layer == layer})
        count = math.ceil(len(rings) / _TABLES_AT_ONCE)
        for key in keys:
            if key.layer == layer:
                batches.setdefault(
                    (layer, rings.index(abs(key.band + 0.5)) * count // len(rings)), []
                ).append(key)
    return list(batches.values())


def _recall(key: _Key) -> np.ndarray | None:
    with _lock:
        if key in _cache:
            _cache.move_to_end(key)
        return _cache.get(key)


def _build(keys: list[_Key], progress: Progress) -> dict[_Key, np.ndarray]:
    """Tables indexed [knot in longitude, term in height, term in latitude]."""
    model, heights = keys[0].model, keys[0].heights
    angle = np.concatenate([key.latitudes.nodes for key in keys])
    radius = _surface_radius(angle)
    weights = heights.to_series @ np.exp(-np.outer(heights.nodes, np.arange(1, model.max_degree + 2)))
    sums = order_sums(model, radius * np.cos(angle), radius * np.sin(angle), weights, progress)
    pairs = list(zip(keys, np.split(sums, len(keys), axis=1)))
    tables = dict(zip(keys, in_parallel(lambda pair: _tabulate(*pair), pairs, progress.part(1, 1))))
    with _lock:
        _cache.update(tables)
        while _cached_bytes() > _CACHE_BYTES:
            _cache.popitem(last=False)
    return tables


def _cached_bytes() -> int:
    """A table also keeps its model alive."""
    models = {key.model.harmonics for key in _cache}
    return sum(each.nbytes for each in _cache.values()) + sum(each.values.nbytes for each in models)


def _tabulate(key: _Key, series: np.ndarray) -> np.ndarray:
    orders = np.arange(highest_order(key.model.max_degree, np.cos(key.latitudes.nodes).max()) + 1)
    # A low-degree model ends in waves of decimetres, where a high-degree one ends in millimetres.
    needed = max(3.3 * len(orders), min(8 * len(orders), 3000))
    knots = next(each for each in _KNOT_COUNTS if each >= needed)
    # Dividing by the spline's spectrum makes it pass through the true values.
    sharpen = np.where(orders, knots / 2, knots) / np.sinc(orders / knots) ** _SPLINE_WIDTH
    table = np.empty((knots + _SPLINE_WIDTH, key.heights.count, key.latitudes.count))
    before, to_series = _SPLINE_WIDTH // 2 - 1, key.latitudes.to_series.T
    # Small products stay on this thread, where one large one would start the threads of BLAS beside ours.
    pieces = table[before : before + knots].reshape(-1, 64, *table.shape[1:])
    for term, rows in enumerate(series):
        values = np.fft.irfft(rows[:, : len(orders)] * sharpen, knots)
        np.matmul(values.T.reshape(-1, 64, len(rows)), to_series, out=pieces[:, :, term])
    table[:before], table[before + knots :] = table[knots : knots + before], table[before:_SPLINE_WIDTH]
    return table


@lru_cache(maxsize=1)
def _spline() -> np.ndarray:
    """The B-spline's weight for each of its knots, as a polynomial in the position between the middle two."""
    width, degree = _SPLINE_WIDTH, _SPLINE_WIDTH - 1

    def coefficient(power: int, knot: int) -> int:
        shifts = range(width - knot)
        total = sum((-1) ** k * math.comb(width, k) * (degree - knot - k) ** (degree - power) for k in shifts)
        return math.comb(degree, power) * total

    rows = [[coefficient(power, knot) for knot in range(width)] for power in range(width)]
    return np.array(rows) / math.factorial(degree)


def _evaluate(
    key: _Key, table: np.ndarray, longitude: np.ndarray, angle: np.ndarray, lift: np.ndarray
) -> np.ndarray:
    knots, latitudes, heights = len(table) - _SPLINE_WIDTH, key.latitudes, key.heights
    order = np.argsort(longitude)
    angle, position = angle[order], longitude[order] * (knots / 360)
    cell = position.astype(int)
    north = latitudes.basis(angle).T
    # Points between the same two knots share a piece of the table, and so one matrix product.
    factors = np.stack([north, north @ latitudes.slope], axis=1) if key.gradient else north[:, None]
    factors, parts = np.ascontiguousarray(factors).reshape(-1, latitudes.count), factors.shape[1]
    sums = np.empty((len(factors), _SPLINE_WIDTH * heights.count))
    edges = np.concatenate([[0], np.flatnonzero(np.diff(cell)) + 1])
    flat, bounds = table.reshape(-1, latitudes.count), [*(edges * parts).tolist(), len(factors)]
    for row, start, end in zip((cell[edges] * heights.count).tolist(), bounds, bounds[1:]):
        np.dot(factors[start:end], flat[row : row + sums.shape[1]].T, out=sums[start:end])
    sums = sums.reshape(len(cell), parts, _SPLINE_WIDTH, heights.count)

    powers, up = np.vander(position - cell, _SPLINE_WIDTH, increasing=True), heights.basis(lift[order]).T
    column = np.einsum("pkh,pk->ph", sums[:, 0], east := powers @ _spline())
    result = np.empty((4 if key.gradient else 1, len(cell)))
    result[0, order] = np.einsum("ph,ph->p", column, up)
    if key.gradient:
        radial = np.einsum("ph,ph->p", column, up @ heights.slope)
        cosine, e2 = np.cos(angle), GRS80.eccentricity_squared
        # The layer follows the ellipsoid, which falls towards the pole.
        fall = e2 * cosine * np.sin(angle) / (1 - e2 * cosine**2)
        east_slope = (powers[:, :-1] * np.arange(1, _SPLINE_WIDTH)) @ _spline()[1:] * (knots / math.tau)
        result[1:, order] = (
            radial,
            np.einsum("pkh,pk,ph->p", sums[:, 1], east, up) + radial * fall,
            np.einsum("pkh,pk,ph->p", sums[:, 0], east_slope, up) / cosine,
        )
    return result
