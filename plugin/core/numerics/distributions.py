"""The distributions of least-squares testing, good to about ten digits. `freedom` is degrees of freedom."""

from __future__ import annotations

import math
from functools import lru_cache
from statistics import NormalDist
from typing import Callable

_TINY = 1e-300
_PRECISION = 1e-15
_MOST_TERMS = 100_000


def normal_quantile(probability: float) -> float:
    return NormalDist().inv_cdf(probability)


def t_quantile(probability: float, freedom: float) -> float:
    """For a two-sided 95% interval, ask for 0.975."""
    tail = min(probability, 1 - probability)
    size = 0.0 if tail == 0.5 else math.sqrt(f_critical(2 * tail, 1, freedom))
    return math.copysign(size, probability - 0.5)


def chi2_tail(value: float, freedom: float) -> float:
    """The probability of exceeding the value."""
    if value <= 0 or math.isinf(value):
        return float(value <= 0)
    shape, x = freedom / 2, value / 2
    front = math.exp(shape * math.log(x) - x - math.lgamma(shape))
    if x > shape + 1:
        return front / _fraction(x + 1 - shape, lambda k: (k * (shape - k), x + 2 * k + 1 - shape))
    term = total = 1 / shape
    for k in range(1, _MOST_TERMS):
        term *= x / (shape + k)
        total += term
        if term < total * _PRECISION:
            break
    return 1 - front * total


@lru_cache(maxsize=1024)
def chi2_quantile(probability: float, freedom: float) -> float:
    return _value_with_tail(1 - probability, lambda value: chi2_tail(value, freedom))


def f_tail(value: float, numerator: float, denominator: float) -> float:
    """The probability of exceeding the value."""
    if value <= 0 or math.isinf(value):
        return float(value <= 0)
    total = denominator + numerator * value
    return _beta(denominator / total, numerator * value / total, denominator / 2, numerator / 2)


@lru_cache(maxsize=1024)
def f_critical(significance: float, numerator: float, denominator: float) -> float:
    """The value that is exceeded with this probability."""
    return _value_with_tail(significance, lambda value: f_tail(value, numerator, denominator))


def significance_of_each(overall: float, count: int) -> float:
    """Šidák's level for each of several tests, so that any false alarm has the overall probability."""
    return -math.expm1(math.log1p(-overall) / max(count, 1))


def _value_with_tail(tail: float, tail_of: Callable[[float], float]) -> float:
    """Bisection on the logarithm, which keeps the relative precision at any size."""
    if not 0 < tail < 1:
        raise ValueError("a probability must lie between 0 and 1")
    low, high = -200.0, 200.0
    for _ in range(52):
        middle = (low + high) / 2
        low, high = (middle, high) if tail_of(math.exp(middle)) > tail else (low, middle)
    return math.exp((low + high) / 2)


def _beta(x: float, rest: float, a: float, b: float) -> float:
    """The regularized incomplete beta function. `rest` is 1 − x, passed apart to keep its digits."""
    if x <= 0 or rest <= 0:
        return float(x > 0)
    if x > (a + 1) / (a + b + 2) and rest <= (b + 1) / (a + b + 2):
        return 1 - _beta(rest, x, b, a)

    def term(k: int) -> tuple[float, float]:
        m = k // 2
        top = -(a + m) * (a + b + m) if k % 2 else m * (b - m)
        return top * x / ((a + k - 1) * (a + k)), 1.0

    logarithm = a * math.log(x) + b * math.log(rest) + math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    return math.exp(logarithm) / (a * _fraction(1.0, term))


def _fraction(first: float, term: Callable[[int], tuple[float, float]]) -> float:
    """first + a₁/(b₁ + a₂/(b₂ + …)) by Lentz's method, where `term(k)` gives aₖ and bₖ."""
    value, upper, lower = first, first, 0.0
    for k in range(1, _MOST_TERMS):
        a, b = term(k)
        upper = (b + a / upper) or _TINY
        lower = 1 / ((b + a * lower) or _TINY)
        value *= upper * lower
        if abs(upper * lower - 1) < _PRECISION:
            break
    return value
