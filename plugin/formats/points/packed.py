"""Angles whose minutes and seconds are packed into one number, such as 50.2730 for 50°27′30″."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ...core.text import tr
from .header import words_of
from .layout import Layout
from .rows import Row, refusal, spread

# One number, perhaps with a sign, a hemisphere or a degree sign.
_ONE_NUMBER = re.compile(r"(\D*)(\d+)(?:[.,](\d*))? ?[°º]?([^\d'′’\"″]*)")
_PACKED_TITLE = re.compile(r"[dгg°][.,]?(mm|мм)\.?(ss|сс)|[dг][.,](mm|мм)")
# GIS and navigators use these titles, and do not pack.
_GIS_TITLES = {"lat", "latitude"}

_PLACES = np.arange(10_000)  # the first four decimals, MMSS
_IS_VALID = (_PLACES // 100 < 60) & (_PLACES % 100 < 60)
_MISTYPED = 0.05  # the share of a packed column that may have 60 or more all the same
# Multiples of 0.005°, as on a regular grid, have valid seconds anyway. Only many of them earn a warning.
_ROUND, _MANY_ROUND = 50, 12
# How seldom decimal degrees must look like these, for a warning and for a refusal.
_LIKELY, _CERTAIN = 0.05, 0.001


class AngleStyle(IntEnum):
    USUAL = 0  # decimal degrees, or degrees, minutes and seconds kept apart
    POINT_PACKED = 1  # DD.MMSSsss
    PACKED = 2  # DDMMSS.sss
    DECIMAL = 3  # read as USUAL is, with no doubts

    @property
    def is_packed(self) -> bool:
        return self in (AngleStyle.POINT_PACKED, AngleStyle.PACKED)


def unpacked(text: str, style: AngleStyle) -> str:
    """The angle with its minutes and seconds apart. Any other spelling stays as it is."""
    parts = _ONE_NUMBER.fullmatch(text)
    if not parts:
        return text
    before, whole, fraction, after = parts.groups("")
    if style is AngleStyle.PACKED:
        whole = whole.zfill(5)
        return f"{before}{whole[:-4]} {whole[-4:-2]} {whole[-2:]}.{fraction}0{after}"
    fraction = fraction.ljust(5, "0")
    return f"{before}{whole} {fraction[:2]} {fraction[2:4]}.{fraction[4:]}{after}"


def check_packing(rows: Sequence[Row], layout: Layout) -> tuple[list[str], list[str]]:
    """Notes and warnings for angles that are read as decimal degrees. Those surely packed are refused."""
    sample, title = spread(rows), layout.title(layout.north[0])
    columns = [[row.joined(each) for row in sample] for each in (layout.north, layout.east)]
    is_titled_packed = bool(_PACKED_TITLE.search(title.lower()))
    fitting = _PLACES >= 0 if is_titled_packed else _IS_VALID
    example = next((at for at, cell in enumerate(columns[0]) if fitting[_places([cell])].any()), None)
    if example is None:
        return [], []
    places = [_places(cells) for cells in columns]
    if any(len(each) and fitting[each].mean() < 1 - _MISTYPED for each in places):
        return [], []

    value = columns[0][example]
    message = tr(
        "“{value}” could be decimal degrees, or degrees, minutes and seconds packed as DD.MMSS ({packed}). "
        "Under “Form of angles”, choose “Packed: DD.MMSSsss” or “Decimal degrees”."
    ).format(value=value, packed=unpacked(value, AngleStyle.POINT_PACKED))
    chance, both = _chance(places[0]) * _chance(places[1]), np.union1d(*places)
    are_round = (both % _ROUND == 0).mean() > 0.5
    if is_titled_packed or (chance < _CERTAIN and not are_round):
        raise refusal(sample[example].line, message)
    doubt = [tr("The angles are read as decimal degrees.") + " " + message]
    if are_round:
        return ([], doubt) if len(both) >= _MANY_ROUND else (doubt, [])
    # The digits of one small site can never tell, so there the kind of file decides.
    is_catalogue = len(set(zip(*columns))) >= 3 and not _GIS_TITLES & set(words_of(title))
    return ([], doubt) if chance < _LIKELY or is_catalogue else (doubt, [])


def _places(cells: Sequence[str]) -> np.ndarray:
    """The distinct first four decimals, of the values that have any."""
    fractions = (parts[3] or "" for parts in map(_ONE_NUMBER.fullmatch, cells) if parts)
    return np.array(sorted({int(each[:4].ljust(4, "0")) for each in fractions if each.strip("0")}), int)


def _chance(places: np.ndarray) -> float:
    """How often decimal degrees that lie as these do, but anywhere, would pass for DD.MMSS as well.

    Neighbouring points share their leading digits, so rows are not independent: one small site gives 0.36
    however many points it has. The chance falls as the points fill the valid minutes and seconds.
    """
    valid = np.zeros(len(_PLACES), int)
    for place in places:
        valid += np.roll(_IS_VALID, -place)
    return float((valid >= valid[0]).mean())
