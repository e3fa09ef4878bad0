"""Angles as people type them: decimal degrees, or degrees, minutes and seconds (DMS)."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

TYPOGRAPHIC_MARKS = "°′″"
KEYBOARD_MARKS = "°'\""

LATITUDE, LONGITUDE = "latitude", "longitude"

# English, Ukrainian and Russian. A lone Cyrillic е is the Latin letter typed in the wrong layout.
_HEMISPHERES = {
    (LATITUDE, 1): "n north пн пнш с сш",
    (LATITUDE, -1): "s south пд пдш ю юш",
    (LONGITUDE, 1): "e е east сх схд в вд",
    (LONGITUDE, -1): "w west зх зхд з зд",
}
_SIDES = {word: side for side, words in _HEMISPHERES.items() for word in words.split()}
_LONGEST_TEXT = 60

_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("º˚⁰∘*^", "°"),
        **dict.fromkeys("′’‘ʼʹ´`", "'"),
        **dict.fromkeys("″”“ʺ˝", '"'),
        **dict.fromkeys("−–", "-"),
        ",": ".",
    }
)
_MARK_WORDS = (
    (re.compile(r"(?<=\d) ?(?:deg|град\.?|гр\.?|[dгoо])(?= ?\d|$| )"), "°"),
    # "s" and "с" mean seconds only after minutes in letters. Otherwise they are south and north.
    (re.compile(r"(?<=\d) ?(?:min|мин\.?|хв\.?|[mм]) ?([\d.]+) ?(?:sec|сек\.?|[sс](?!\.? ?ш))"), "'\\1\""),
    (re.compile(r"(?<=\d) ?(?:min|мин\.?|хв\.?|[mм])"), "'"),
)
# Geodetic texts put the mark before the fraction: 12".345
_MARK_INSIDE = re.compile(r"(?<=\d)([°'\"])(\.\d+)")
_DECIMAL = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_PARTS = re.compile(r"([^\d+-]*)([+-]?) ?(\d(?:.*[\d°'\"])?)([^\d°'\"]*)")
_VALUE = r"(\d{1,2}(?:\.\d+)?)"
_BODIES = (
    re.compile(r"(\d+(?:\.\d+)?) ?°?()()", re.ASCII),
    re.compile(rf"(\d{{1,3}})(?: ?° ?|[ :_]){_VALUE} ?'?()", re.ASCII),
    re.compile(rf"(\d{{1,3}})(?: ?° ?|[ :_-])(\d\d?)(?: ?' ?|[ :_-]){_VALUE} ?\"?", re.ASCII),
    re.compile(r"(\d{1,3})\.(\d\d)\.(\d\d(?:\.\d+)?)", re.ASCII),
)


class Angle(NamedTuple):
    degrees: float
    axis: str  # LATITUDE or LONGITUDE if a hemisphere is named, else empty


def parse_angle(text: str) -> float:
    """Degrees from any usual spelling, negative to the south and west. NaN if the text is not an angle."""
    angle = read_angle(text)
    return math.nan if angle is None else angle.degrees


def read_angle(text: str) -> Angle | None:
    """Read 50.45, 50°27′00,1″, 50 27 00.1, 50:27:00.1, 50-27-00.1, 50d27m00.1s, N50°27.5′ and the like."""
    if len(text) > _LONGEST_TEXT:
        return None
    if _DECIMAL.fullmatch(text):
        return Angle(float(text), "")
    plain = " ".join(text.translate(_LOOKALIKES).lower().split()).replace("''", '"')
    for pattern, mark in _MARK_WORDS:
        plain = pattern.sub(mark, plain)
    parts = _PARTS.fullmatch(_MARK_INSIDE.sub(r"\2\1", plain))
    if not parts:
        return None
    before, sign, body, after = parts.groups()
    size = _size(body)
    if size is None:
        return None
    if not before and not after:
        return Angle(-size if sign == "-" else size, "")
    side = hemisphere(before + after)
    # A sign beside a hemisphere could repeat it or reverse it.
    if side is None or sign == "-" or (before and after) or size > (90 if side[0] == LATITUDE else 360):
        return None
    return Angle(side[1] * size, side[0])


def hemisphere(word: str) -> tuple[str, int] | None:
    """The axis and the sign that a word such as "N" or "сх. д." stands for."""
    return _SIDES.get(word.lower().replace(".", "").replace(" ", ""))


def _size(body: str) -> float | None:
    match = next(filter(None, (pattern.fullmatch(body) for pattern in _BODIES)), None)
    if match is None:
        return None
    degrees, minutes, seconds = (float(each or 0) for each in match.groups())
    # Programs that round carelessly print 60.00 seconds.
    return degrees + minutes / 60 + seconds / 3600 if minutes < 60 and seconds <= 60 else None


def format_dms(degrees: float, decimals: int = 5, *, marks: str = TYPOGRAPHIC_MARKS) -> str:
    """Such as 50°27′00.12345″, with `decimals` places of a second (5 is 0.3 mm). Empty for NaN."""
    if not math.isfinite(degrees):
        return ""
    # Rounding once, in whole units, carries 59.999999″ into the minutes.
    units = round(abs(float(degrees)) * 3600 * 10**decimals)
    seconds, fraction = divmod(units, 10**decimals)
    sign = "-" if degrees < 0 and units else ""
    tail = f".{fraction:0{decimals}}" if decimals else ""
    text = (
        f"{sign}{seconds // 3600}{marks[0]}{seconds // 60 % 60:02}{marks[1]}{seconds % 60:02}{tail}{marks[2]}"
    )
    return text.rstrip()
