"""The rows of a point file, and what can be told from one cell."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from ...core.angles import parse_angle
from ...core.errors import FormatError
from ...core.numbers import parse_number
from ...core.text import tr

Item = TypeVar("Item")

# Coordinates in every national and geocentric system have six to eight whole digits.
LARGE = (1e5, 1e8)
HIGHEST = 9000.0  # metres, for a height on the ground

GROUPED_BY = {
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})"),
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,})"),
}
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]+)?")  # nearly every cell, so it gets a fast path
_METRES = re.compile(r"(?<=\d)\s?[mм]\.?$")
_FRACTION = re.compile(r"[.,](\d+)\D*$")
_NO_VALUE = re.compile(r"[-–—−_.?*xх\s]*|#?n/?a|н[/.]?д\.?|#н/д|nan|null|none|немає|нема|нет|відсутня", re.I)
_COORDINATES = re.compile(
    r"(?<![\d.,:])\d{6,8}[.,]\d|(?<![\d.])\d+[.,]\d\w*[\s,;|]+-?\d\w*[.,]\d+(?![.\d])|\d{6}[\s,;|]+\d{6}"
    r"|\d\s\d{3}[.,]\d+[\s;|]+\d|\d[°º].*\d[°º]"
)


class Row(NamedTuple):
    line: int
    cells: list[str]
    is_comment: bool = False
    doubt: str = ""  # why the line could be cut into cells in more than one way

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def joined(self, columns: Sequence[int]) -> str:
        """One value from the cells of its degrees, minutes and seconds, or from its only cell."""
        return self.cell(columns[0]) if len(columns) == 1 else " ".join(map(self.cell, columns)).strip()

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


def refusal(line: int, cause: str) -> FormatError:
    return FormatError(tr("Line {line}: {cause}").format(line=line, cause=cause))


def spread(items: Sequence[Item], count: int = 200) -> Sequence[Item]:
    """The first `count` items, and as many from the rest."""
    return [*items[:count], *items[count :: max(len(items) // count, 1)]]


def number(text: str) -> float:
    """Also reads 5,591,234.56, 5.591.234,56 and 152.3 м. NaN if the cell is not a number."""
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    value = parse_number(text)
    if math.isnan(value):
        text = _METRES.sub("", text).replace("–", "-")
        mark = next((mark for mark, pattern in GROUPED_BY.items() if pattern.fullmatch(text)), "")
        return parse_number(text.replace(mark, ""))
    return value


def is_number(text: str) -> bool:
    return not math.isnan(number(text))


def is_value(text: str) -> bool:
    """A number or an angle."""
    return is_number(text) or not math.isnan(parse_angle(text))


def is_large(text: str) -> bool:
    return LARGE[0] <= abs(number(text)) < LARGE[1]


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit()


def is_fractional(text: str) -> bool:
    return decimals(text) > 0 and is_number(text)


def decimals(text: str) -> int:
    fraction = _FRACTION.search(text[-40:])
    return len(fraction[1]) if fraction else 0


def is_blank(text: str) -> bool:
    """Empty, or one of the ways to write that there is no value."""
    return bool(_NO_VALUE.fullmatch(text))


def seems_to_hold_coordinates(text: str) -> bool:
    """Such text is never passed over as a title or a remark."""
    return bool(_COORDINATES.search(text[:300]))


def count_angles(text: str) -> int:
    """Those written with a degree sign."""
    return len(re.findall(r"\d ?[°º]", text))


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "//"))


def is_column_numbering(row: Row) -> bool:
    """Official tables number their columns in a row below the header."""
    cells = [cell for cell in row.cells if cell] if row.cell(0) in ("", "1") else []
    cells = " ".join(cells).split()
    return len(cells) >= 3 and cells == [str(index) for index in range(1, len(cells) + 1)]


def is_data(row: Row) -> bool:
    return not row.is_comment and sum(map(is_value, row.cells[:60])) >= 2 and not is_column_numbering(row)
