"""What the grid formats share."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.errors import LimitError
from ...core.grid import Lattice
from ...core.numbers import parse_number
from ...core.systems.describe import describe
from ...core.systems.system import Kind, System
from ...core.text import tr
from ..documents import damaged
from ..files import MEGABYTE

MAX_NODES = 40_000_000
BINARY_LIMIT, TEXT_LIMIT = 512 * MEGABYTE, 128 * MEGABYTE

_SPACE = re.compile(r"\s")
_CHUNK = MEGABYTE


def check_nodes(path: Path, rows: float, columns: float) -> None:
    if not (rows >= 1 and columns >= 1):
        raise damaged(path, tr("its header does not describe a grid"))
    if rows * columns > MAX_NODES:
        raise LimitError(
            tr("The grid {path} has over {limit} million nodes. Crop it to your area.").format(
                path=path, limit=MAX_NODES // 10**6
            )
        )


def earth_system(definition: str) -> System | None:
    """None if a file names no system, or a local one."""
    system = describe(definition)
    return None if system.kind is Kind.LOCAL else system


def node_lattice(
    path: Path, first: tuple[float, float], steps: tuple[float, float], shape: tuple[int, int]
) -> Lattice:
    """From the south-western node's longitude and latitude, the steps in that order, and rows and columns."""
    (west, south), (step_x, step_y), (rows, columns) = first, steps, shape
    check_nodes(path, rows, columns)
    north = south + (rows - 1) * step_y
    is_valid = 0 < step_x <= 360 and 0 < step_y <= 180 and abs(west) <= 360 and (columns - 1) * step_x < 361
    if not (is_valid and south > -90.001 and north < 90.001):
        raise damaged(path, tr("its nodes are not at latitudes and longitudes in degrees"))
    return Lattice(west - step_x / 2, north + step_y / 2, step_x, step_y, columns, rows)


def count_steps(path: Path, span: float, step: float) -> int:
    """How many steps fill a span. Headers round the step, so it need not divide the span exactly."""
    steps = span / step if step > 0 else math.nan
    if not 0 <= steps <= MAX_NODES or abs(steps - round(steps)) > 0.3:
        raise damaged(path, tr("its header does not describe a grid"))
    return round(steps)


def read_numbers(path: Path, text: str) -> np.ndarray:
    """All the numbers of a text, separated by spaces. A comma in one is its decimal mark."""
    _check_last_number(path, text)
    parts = [np.zeros(0)]
    for chunk in _chunks(text):
        words = chunk.replace(",", ".").replace("−", "-").split()
        try:
            parts.append(np.array(words, dtype=float))
        except ValueError:
            word = next((each for each in words if math.isnan(parse_number(each))), "")
            raise damaged(path, tr("“{text}” is not a number").format(text=word[:30])) from None
    numbers = np.concatenate(parts)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def shaped(path: Path, numbers: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    if numbers.size != shape[0] * shape[1]:
        cause = tr("it holds {found} values, and its header calls for {expected}")
        raise damaged(path, cause.format(found=numbers.size, expected=shape[0] * shape[1]))
    return numbers.reshape(shape)


def without_marks(values: np.ndarray) -> np.ndarray:
    """NaN for the usual marks of a missing node, which files often leave undeclared."""
    values[~(np.abs(values) < 999)] = np.nan
    return values


def number_lines(row: np.ndarray, per_line: int, missing: float) -> str:
    cells = [f"{value:10.4f}" for value in np.where(np.isnan(row), missing, row).tolist()]
    return "".join(" ".join(cells[at : at + per_line]) + "\n" for at in range(0, len(cells), per_line))


def _chunks(text: str) -> Iterator[str]:
    """Splitting the whole text at once would take ten times its size in memory."""
    start = 0
    while start < len(text):
        space = _SPACE.search(text, start + _CHUNK)
        end = space.end() if space else len(text)
        yield text[start:end]
        start = end


def _check_last_number(path: Path, text: str) -> None:
    """A file that is cut inside its last number still has the right count of them."""
    words = text[-400:].split()[-19:]
    if len(words) < 4 or text[-1].isspace():
        return
    # Every third word is of the same kind, in a list of three columns as in a grid.
    last, *others = (len(word.replace(",", ".").partition(".")[2]) for word in words[::-3])
    if len(set(others)) == 1 and len(others) >= 3 and last < others[0]:
        raise damaged(path, tr("it ends in the middle of a number"))
