"""Esri ASCII grids. GDAL would read a mistyped cell as zero, and refuses a byte-order mark."""

from __future__ import annotations

import math
import re
from pathlib import Path

from ...core.grid import Grid, Lattice
from ...core.heights.quasigeoid import HeightGrid
from ...core.numbers import parse_number
from ...core.systems.system import Kind, System
from ...core.text import tr
from ..documents import damaged
from ..files import MEGABYTE, read_text
from .common import check_nodes, earth_system, node_lattice, read_numbers, shaped, without_marks

HEADER = re.compile(
    r"(?:\s*(?:ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|d[xy]|nodata_value)[ \t]+\S+){5,8}", re.I
)


def parse_esri(path: Path, head: str, body: str, system: System | None) -> HeightGrid:
    """`system` replaces the one in the .prj file."""
    words = head.lower().split()
    header = dict(zip(words[::2], map(parse_number, words[1::2])))
    rows, columns, size = (header.get(key, math.nan) for key in ("nrows", "ncols", "cellsize"))
    check_nodes(path, rows, columns)
    shape, (step_x, step_y) = (int(rows), int(columns)), (header.get(key, size) for key in ("dx", "dy"))
    x, y = (
        header.get(f"{axis}llcenter", header.get(f"{axis}llcorner", math.nan) + step / 2)
        for axis, step in (("x", step_x), ("y", step_y))
    )
    system = system or _system(path)
    if system is None or system.kind is Kind.GEOGRAPHIC:
        lattice = node_lattice(path, (x, y), (step_x, step_y), shape)
    elif math.isfinite(x + y + step_x + step_y) and min(step_x, step_y) > 0:
        corner = x - step_x / 2, y + (shape[0] - 0.5) * step_y
        lattice = Lattice(*corner, step_x, step_y, shape[1], shape[0], in_degrees=False)
    else:
        raise damaged(path, tr("its header does not describe a grid"))
    values = shaped(path, read_numbers(path, body), shape)
    values[values == header.get("nodata_value", math.nan)] = math.nan
    return HeightGrid(path.name, Grid(lattice, without_marks(values)), system=system, fills_pixels=True)


def _system(path: Path) -> System | None:
    beside = next((each for each in map(path.with_suffix, (".prj", ".PRJ")) if each.is_file()), None)
    return earth_system(read_text(beside, MEGABYTE)) if beside else None
