"""Writing a file of points."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from ...core.angles import KEYBOARD_MARKS, format_dms
from ...core.errors import InputError
from ...core.systems.system import Kind
from ...core.text import tr
from ..xlsx.writer import write_workbook
from .delimited import SPACES
from .guards import guard
from .rows import is_comment, is_large, is_value, is_whole

Point = tuple[str, float, float, float, str]  # name, east, north, height and code; or geocentric X, Y and Z


@dataclass(frozen=True)
class Style:
    delimiter: str = ";"
    encoding: str = "utf-8-sig"  # Excel needs the byte-order mark to recognise UTF-8
    decimal_comma: bool = False
    decimals: int = 3  # of a metre; angles get as many as match that
    dms: bool = False
    east_first: bool = False
    header: bool = True


def write_points(path: Path, points: Iterable[Point], kind: Kind, style: Style) -> None:
    """Write an xlsx workbook or text, as the file's suffix says."""
    titles = {
        Kind.GEOCENTRIC: ["X", "Y", "Z"],
        Kind.GEOGRAPHIC: ["B (latitude)", "L (longitude)", "H"],
    }.get(kind, ["X (north)", "Y (east)", "H"])
    if style.east_first and kind is not Kind.GEOCENTRIC:
        titles[:2] = titles[1::-1]
    if style.delimiter == SPACES:
        titles = [title.replace(" ", "") for title in titles]
    header = [["name", *titles, "code"]] if style.header else []
    is_angular = kind is Kind.GEOGRAPHIC
    places = style.decimals + 6 * is_angular

    def rows() -> Iterator[list[str]]:
        for name, east, north, z, code in points:
            pair = (east, north) if style.east_first or kind is Kind.GEOCENTRIC else (north, east)
            if is_angular and style.dms:
                cells = [format_dms(each, style.decimals + 2, marks=KEYBOARD_MARKS) for each in pair]
            else:
                cells = [_fixed(each, places) for each in pair]
            yield [name, *cells, _fixed(z, style.decimals), code]

    if path.suffix.lower() in (".xls", ".ods"):
        raise InputError(
            tr("Points cannot be written as {suffix}. Choose xlsx, CSV or text.").format(suffix=path.suffix)
        )
    if path.suffix.lower() == ".xlsx":
        pair_places = None if is_angular and style.dms else places
        write_workbook(path, chain(header, rows()), [None, pair_places, pair_places, style.decimals, None])
    else:
        _write_text(path, header, rows(), style)


def _fixed(value: float, places: int) -> str:
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, places) + 0.0:.{places}f}" if math.isfinite(value) else ""


def _write_text(path: Path, header: Sequence[list[str]], rows: Iterable[list[str]], style: Style) -> None:
    if style.decimal_comma and style.delimiter == ",":
        raise InputError(
            tr("Commas cannot mark both the columns and the fractions. Choose another delimiter.")
        )
    with open(path, "w", encoding=style.encoding, newline="") as file:
        plain = csv.writer(file, delimiter=style.delimiter)
        quoted = csv.writer(file, delimiter=style.delimiter, quoting=csv.QUOTE_ALL)
        plain.writerows(header)
        for name, *values, code in rows:
            if style.decimal_comma:
                values = [value.replace(".", ",") for value in values]
            cells = [guard(name), *values, guard(code)]
            try:
                if style.delimiter == SPACES:
                    file.write(_spaced_line(cells))
                else:
                    # Unquoted, a name that starts with # would make the line a comment.
                    (quoted if is_comment(name) else plain).writerow(cells)
            except UnicodeError:
                message = tr("The point “{name}” has letters that {encoding} lacks. Choose UTF-8.")
                raise InputError(message.format(name=name, encoding=style.encoding)) from None


def _spaced_line(cells: list[str]) -> str:
    """An empty cell would leave no trace, so a missing height before a code is written as a dash."""
    name, first, second, height, code = cells
    # A name such as 1.1 could pass for a coordinate, unless those are much larger.
    is_confusable = is_value(name) and not is_whole(name) and (is_large(name) or not is_large(first))
    name, code = _quoted(name, is_confusable), _quoted(code)
    return " ".join([name or '""', first, second, height or ("-" if code else ""), code]).rstrip() + "\r\n"


def _quoted(text: str, always: bool = False) -> str:
    is_needed = always or " " in text or '"' in text or is_comment(text)
    return '"{}"'.format(text.replace('"', '""')) if is_needed else text
