"""From the cells of the coordinates and the height to numbers."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ...core.angles import parse_angle
from ...core.numbers import parse_number
from ...core.systems.real_heights import is_real_height
from ...core.text import list_some, tr
from .packed import AngleStyle, unpacked
from .rows import GROUPED_BY, HIGHEST, is_blank, number

_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL_MARK = re.compile(r"\d([.,])\d+$")
_EXPONENT = re.compile(r"[+-]?\d(?:[.,](\d+))?[eE]\+?(\d\d?)")
_NINES = (-99.0, -99.9, -99.99, -99.999, 999.0, 999.9, 999.99, 999.999)
_RELIEF = 2500.0  # metres; more than from the sea to Hoverla
_ISOLATED = 20.0  # metres from every other height, for a 0 or 999 to be a dummy


class Zeros(IntEnum):
    """What a height of exactly 0 means."""

    AUTOMATIC = 0
    MISSING = 1
    REAL = 2


class Unreadable(Exception):
    """A cell's fault, in words for the user. The reader adds the line."""


class Lengths:
    """Reads 312,345 as the rest of the file shows that it is meant: with a decimal comma, or with thousands."""

    def __init__(self, cells: Sequence[str]) -> None:
        self._grouping = {mark for mark, pattern in GROUPED_BY.items() if any(map(pattern.fullmatch, cells))}
        plain = (cell for cell in cells if not _EITHER.fullmatch(cell))
        marks = (
            match[1] for cell in plain if (match := _DECIMAL_MARK.search(cell)) and cell.count(match[1]) == 1
        )
        self._decimal = set(marks)

    def read(self, text: str, largest: float = math.inf) -> float:
        """`largest` rules out a reading that is too large for this column."""
        if either := _EITHER.fullmatch(text):
            mark, whole = either[1], parse_number(text.replace(either[1], ""))
            if abs(whole) < largest:
                if mark in self._grouping and mark not in self._decimal:
                    return whole
                if mark in self._grouping or (self._decimal and mark not in self._decimal):
                    message = tr(
                        "“{value}” could have a fraction or thousands. Use one decimal mark throughout."
                    )
                    raise Unreadable(message.format(value=text))
        elif (short := _EXPONENT.fullmatch(text)) and len(short[1] or "") < int(short[2]) > 4:
            message = tr("A spreadsheet has rounded “{value}”. Widen the column and save the file again.")
            raise Unreadable(message.format(value=text))
        value = number(text)
        if math.isnan(value):
            raise _not_a(tr("“{value}” is not a number."), text)
        return value

    def height(self, text: str) -> float:
        return math.nan if is_blank(text) else self.read(text, largest=HIGHEST)


def read_degrees(text: str, style: AngleStyle) -> float:
    degrees = parse_angle(unpacked(text, style) if style.is_packed else text)
    if math.isnan(degrees) and not style.is_packed:
        degrees = parse_number(text)
    if math.isnan(degrees):
        raise _not_a(tr("“{value}” is not an angle. Minutes and seconds must be under 60."), text)
    if abs(degrees) > 360:
        message = tr(
            "“{value}” is too large for degrees. Choose a plane system, or the right form of angles."
        )
        raise _not_a(message, text)
    return degrees


def _not_a(message: str, text: str) -> Unreadable:
    return Unreadable(message.format(value=text[:40]) if text else tr("A coordinate is missing."))


def check_heights(heights: np.ndarray, lines: np.ndarray) -> list[str]:
    known = heights[~np.isnan(heights)]
    far = np.abs(heights - np.median(known if len(known) > 2 else 0)) > _RELIEF
    warning = tr("Some heights are kilometres from the usual. Check their decimal marks. Lines: {lines}.")
    return [warning.format(lines=list_some(lines[far]))] if far.any() else []


def without_dummies(heights: np.ndarray, lines: np.ndarray, zeros: Zeros) -> tuple[np.ndarray, list[str]]:
    """The heights with NaN for those that stand for "unknown", and a warning if there are any."""
    real = is_real_height(heights)
    suspect = np.isin(heights, (0.0, *_NINES))
    others = heights[real & ~suspect]
    for value in np.unique(heights[suspect]):
        is_dummy = not (np.abs(others - value) <= _ISOLATED).any()
        if value == 0 and zeros:
            is_dummy = zeros is Zeros.MISSING
        if is_dummy:
            real &= heights != value
    dummies = ~real & ~np.isnan(heights)
    if not dummies.any():
        return heights, []
    warning = tr("The heights {values} are taken as dummies and left empty. Lines: {lines}.").format(
        values=list_some(f"{each:.10g}" for each in np.unique(heights[dummies])),
        lines=list_some(lines[dummies]),
    )
    return np.where(real, heights, np.nan), [warning]
