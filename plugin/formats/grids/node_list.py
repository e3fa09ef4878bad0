"""A grid as a list of `latitude longitude value`, in any order of rows."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...core.errors import FormatError
from ...core.grid import Grid
from ...core.heights.quasigeoid import HeightGrid
from ...core.text import tr
from ..documents import damaged
from .common import node_lattice, read_numbers, without_marks

_NUMBER = r"[-+−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"
_SEPARATOR = r"""[ \t;|,"'\xa0]"""
DATA_LINE = re.compile(rf"^{_SEPARATOR}*{_NUMBER}(?:{_SEPARATOR}+{_NUMBER}){{2}}", re.MULTILINE)

_COMMENT = re.compile(r"^[ \t]*(?:#|//|%).*", re.MULTILINE)
_LATITUDE = re.compile(r"lat.*|phi|fi|φ|b|шир.*|в", re.IGNORECASE)
_LONGITUDE = re.compile(r"lon.*|lng|lam.*|λ|l|дов.*|долг.*", re.IGNORECASE)
_VALUE = re.compile(r"d?zeta|ζ|n|value|geoid.*|undulation|shift|дзета", re.IGNORECASE)


def parse_list(path: Path, head: str, body: str) -> HeightGrid:
    """`head` is the text above the first row of numbers."""
    above = _plain_columns(head.rstrip().rpartition("\n")[2][:500]).split()
    if len(above) <= 5 and sum(bool(re.fullmatch(_NUMBER, each)) for each in above) >= 2:
        # A broken first row must not pass for a title.
        raise _ragged(path, " ".join(above), 3)
    body = _plain_columns(body)
    width = len(body.lstrip().partition("\n")[0].split())
    columns = _columns(path, head, width)
    if ragged := re.search(rf"^(?![^\S\n]*$)(?!(?:[^\S\n]*\S+(?!\S)){{{width}}}[^\S\n]*$).*", body, re.M):
        raise _ragged(path, ragged[0], width)
    if (needed := max(columns) + 1) < width:
        # The columns after the last needed one may hold text.
        body = re.sub(rf"^((?:[^\S\n]*\S+(?!\S)){{{needed}}}).+", r"\1", body, flags=re.M)
    latitude, longitude, values = read_numbers(path, body).reshape(-1, needed).T[columns]
    return HeightGrid(path.name, grid_of_nodes(path, longitude, latitude, values))


def grid_of_nodes(path: Path, longitude: np.ndarray, latitude: np.ndarray, values: np.ndarray) -> Grid:
    """Nodes may be left out, as they are beyond a country's border."""
    if not np.isfinite([longitude, latitude]).all():
        raise _irregular(path)
    (west, step_x, column), (south, step_y, row) = _axis(path, longitude), _axis(path, latitude)
    shape = int(row.max()) + 1, int(column.max()) + 1
    if values.size < 0.1 * shape[0] * shape[1]:
        raise _irregular(path)
    lattice = node_lattice(path, (west, south), (step_x, step_y), shape)
    grid, listed = np.full(shape, np.nan), np.zeros(shape, dtype=bool)
    grid[row, column], listed[row, column] = values, True
    if (np.abs(grid[row, column] - values) > 1e-6).any():
        raise damaged(path, tr("it gives one node two different values"))
    missing = listed.size - np.count_nonzero(listed)
    # The only gap is the rest of the row or column that the file ends in.
    last = listed[row[-1]] if row[-1] == row[0] or column[0] != column[1] else listed[:, column[-1]]
    if missing and missing == np.count_nonzero(~last):
        raise damaged(path, tr("it ends in the middle of a row of nodes"))
    return Grid(lattice, without_marks(grid[::-1]))


def _plain_columns(body: str) -> str:
    """Spaces between the columns. A comma that remains is a decimal mark."""
    body = _COMMENT.sub("", body)
    sample = body[:2000]
    if re.search(r'"[-−]?\d+,\d+"', sample):
        body = re.sub(r'"([-−]?\d+),(\d+)"', r"\1.\2", body)
    elif not ("." in sample or re.search(r",\s", sample) or not re.search(r"\d[ \t;|]+[-−\d]", sample)):
        body = body.replace(",", ".")
    return body.translate(str.maketrans(";|,\"'\xa0", " " * 6))


def _columns(path: Path, head: str, width: int) -> list[int]:
    """Where latitude, longitude and the value are."""
    for line in reversed(head.splitlines()[-20:]):
        line = re.sub(r"\(.*?\)|\[.*?\]|[#%/\"']", " ", line[:500]).strip()
        separator = next((each for each in ";\t|," if each in line), None)
        names = [re.split(r"[\s,_]", each.strip())[0] for each in line.strip(";,|").split(separator)]
        found = [
            [index for index, name in enumerate(names) if pattern.fullmatch(name)]
            for pattern in (_LATITUDE, _LONGITUDE, _VALUE)
        ]
        if len(names) == width and len(found[0]) == len(found[1]) == 1:
            rest = [index for index in range(width) if index not in found[0] + found[1]]
            if len(rest) == 1 or len(found[2]) == 1:
                return [*found[0], *found[1], *(rest if len(rest) == 1 else found[2])]
    if width != 3:
        raise FormatError(
            tr(
                "The file {path} has {count} columns. Leave only latitude, longitude and the value, "
                "or name them lat, lon and value in a header."
            ).format(path=path, count=width)
        )
    return [0, 1, 2]


def _axis(path: Path, coordinates: np.ndarray) -> tuple[float, float, np.ndarray]:
    """The first node, the step, and each coordinate's index. Rounded coordinates are allowed for."""
    distinct, position = np.unique(coordinates.round(6), return_inverse=True)
    if distinct.size < 2 or np.abs(distinct).max() > 360:
        raise _irregular(path)
    gaps = np.diff(distinct)
    indices = np.r_[0, np.cumsum(np.round(gaps / np.median(gaps[gaps < 1.5 * gaps.min()])))]
    step = (distinct[-1] - distinct[0]) / indices[-1]
    first = float(np.mean(distinct - step * indices))
    if np.abs(distinct - first - step * indices).max() > 0.06 * step:
        raise _irregular(path)
    return first, float(step), indices.astype(np.int64)[position]


def _ragged(path: Path, row: str, count: int) -> FormatError:
    cause = tr("the row “{text}” does not hold {count} numbers")
    return damaged(path, cause.format(text=" ".join(row[:60].split()), count=count))


def _irregular(path: Path) -> FormatError:
    return FormatError(
        tr(
            "The points in {path} do not form a regular grid of latitudes and longitudes in degrees. "
            "For scattered benchmarks, use “Fit quasigeoid to benchmarks”."
        ).format(path=path)
    )
