"""One point, as it is typed or pasted into a dialog."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

from ...core.errors import FormatError, InputError
from ...core.systems.describe import describe
from ...core.systems.system import Kind, System
from ...core.text import tr
from .interpreter import Options
from .reader import read_point_text
from .rows import is_number, seems_to_hold_coordinates
from .spans import angle_spans, large_spans
from .values import Zeros

_LABEL = re.compile(r"(?<![^\s,;])([XYZHBLNEХУНВЕφλ]|lat|lon|long)\s*[=:]\s*", re.I)
# What is typed after the coordinates is meant as the height, be it whole, small or zero.
_TYPED = Options(zeros=Zeros.REAL, trusts_height_column=True)


class TypedPoint(NamedTuple):
    """East, north and height (NaN if there is none); or geocentric X, Y and Z."""

    east: float
    north: float
    z: float
    kind: Kind  # LOCAL for plane coordinates read without a system
    name: str
    warnings: tuple[str, ...]


def parse_point(text: str, system: System | None = None) -> TypedPoint:
    """Read "[name] X Y [H]", "B L [H]" in degrees or DMS, geocentric "X Y Z", or "X=… Y=…".

    The rules are those of point files, so north comes first unless labels or the numbers say otherwise.
    Without a system, the numbers decide whether they are degrees.
    """
    if system is None:
        try:
            return parse_point(text, describe("EPSG:4326"))
        except InputError:
            system = describe("")
    line, options = _as_line(text)
    try:
        points = read_point_text(line, system, options)
    except FormatError as error:
        message = tr("Type a point as “X Y H”, or as “B L H” in degrees or DMS. {error}")
        raise InputError(message.format(error=error)) from None
    kind = Kind.GEOCENTRIC if points.is_geocentric else system.kind
    east, north, z = (float(each[0]) for each in (points.east, points.north, points.z))
    warnings = [*points.warnings]
    if points.codes[0] or points.others:
        warnings.append(tr("The text after the coordinates is ignored."))
    return TypedPoint(east, north, z, kind, points.names[0], tuple(warnings))


def _as_line(text: str) -> tuple[str, Options]:
    """The point as a line of a point file, and how to read it."""
    lines = text.strip().splitlines()
    if (
        len(lines) > 1
        and sum(len(each.split()) > 1 and seems_to_hold_coordinates(each) for each in lines) > 1
    ):
        raise InputError(tr("Give one point at a time. “Import points” reads a whole list."))
    line = " ".join(lines).strip("()[]")
    name, *labelled = _LABEL.split(line)
    if labelled:
        line = ";".join(each.strip(" ,;\t") for each in (name, *labelled[1::2]))
        return line, replace(_TYPED, columns=" ".join(["name", *labelled[::2]]), delimiter=";")
    # In a file the first of three numbers is a name, but here only if the other two are plainly coordinates.
    words = re.split(r",?\s+|\s*;\s*", line)
    if len(words) == 3 and all(map(is_number, words)):
        starts = {span.start for span in (*large_spans(words), *angle_spans(words))}
        if not starts:
            return ";".join(words), replace(_TYPED, columns="X Y h", delimiter=";")
    return line, _TYPED
