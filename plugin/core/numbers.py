"""Numbers as people type and read them."""

from __future__ import annotations

import math
import re

_SPACES = re.compile(r"(?<=\d)[ \u00a0\u2009\u202f'’](?=\d{3}(?!\d))")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def parse_number(text: str) -> float:
    """Read a number with a decimal point or comma and spaced thousands. NaN if it is not one."""
    plain = _SPACES.sub("", text.strip()).replace("−", "-").replace(",", ".")
    value = float(plain) if _NUMBER.fullmatch(plain) else math.nan
    return value if math.isfinite(value) else math.nan


def nearest_round(value: float) -> float:
    """The nearest, by ratio, of 1, 2 and 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * min((1, 2, 5, 10), key=lambda each: abs(math.log(each * power / value)))
