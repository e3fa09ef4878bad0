"""PROJ pipelines as text. A step is one string, such as "+inv +proj=cart +ellps=krass"."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable

from ..errors import InputError
from ..text import tr

Steps = tuple[str, ...]

TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
TO_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg"
SWAP_AXES = "+proj=axisswap +order=2,1"
SAVE_HEIGHT = "+proj=push +v_3"
RESTORE_HEIGHT = "+proj=pop +v_3"

_TOKEN = re.compile(r'[^\s"]+(?:"(?:[^"]|"")*")?')
_FILE = re.compile(r'\+(?:grids|file|xy_grids|z_grids)=(?:"((?:[^"]|"")*)"|(\S+))')
_UNITS = re.compile(r"\+proj=unitconvert \+xy_in=(\S+) \+xy_out=(\S+)")
_OPPOSITES = {SAVE_HEIGHT: RESTORE_HEIGHT, RESTORE_HEIGHT: SAVE_HEIGHT, SWAP_AXES: SWAP_AXES}


def step(method: str, **numbers: float) -> str:
    """A step whose parameters are all finite numbers, so that no text can get into it."""
    if not all(math.isfinite(value) for value in numbers.values()):
        raise InputError(tr("A transformation parameter is not a finite number."))
    return " ".join([f"+proj={method}", *(f"+{key}={float(value)!r}" for key, value in numbers.items())])


def quote_path(path: os.PathLike[str] | str) -> str:
    """An absolute file path as the value of `+grids=` or `+file=`."""
    text = os.path.abspath(path).replace(os.sep, "/")
    # PROJ splits a list of grids at commas even inside quotes, and QGIS edits pipelines as plain text.
    if re.search(r'[,"\x00-\x1f]|\s\+', text):
        raise InputError(
            tr(
                "PROJ cannot use the path {path}: it holds a comma, a quotation mark, a line break or a "
                "plus after a space. Rename the file or its folder."
            ).format(path=text)
        )
    return f'"{text}"'


def files_in(pipeline: str) -> list[str]:
    """The grid and triangulation files that a pipeline names."""
    return [name for quoted, bare in _FILE.findall(pipeline) for name in (quoted or bare).split(",")]


def invert(steps: Iterable[str]) -> Steps:
    """The steps that undo these."""
    return tuple(_invert_one(each) for each in reversed(tuple(steps)))


def _invert_one(text: str) -> str:
    if text in _OPPOSITES:
        return _OPPOSITES[text]
    if units := _UNITS.fullmatch(text):
        return f"+proj=unitconvert +xy_in={units[2]} +xy_out={units[1]}"
    return text[len("+inv ") :] if text.startswith("+inv ") else f"+inv {text}"


def join(steps: Iterable[str]) -> str:
    """One pipeline string, without the neighbouring steps that undo each other."""
    kept: list[str] = []
    for each in steps:
        # Restoring a height and saving it again is not a pair: the two may guard different values.
        if kept and kept[-1] == _invert_one(each) and each != SAVE_HEIGHT:
            kept.pop()
        else:
            kept.append(each)
    return " +step ".join(["+proj=pipeline", *kept]) if kept else "+proj=noop"


def split(pipeline: str) -> Steps:
    """The steps of a pipeline or a single operation, with or without plus signs."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(pipeline):
        word = token.lstrip("+")
        if word == "step":
            groups.append([])
        elif word == "inv":
            groups[-1].insert(0, "+inv")
        elif word != "proj=pipeline":
            groups[-1].append(f"+{word}")
    return tuple(" ".join(group) for group in groups if group and "+proj=noop" not in group)
