"""NOAA's GTX: a big-endian header, then float32 rows from south to north."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np

from ...core.grid import Grid
from ...core.heights.quasigeoid import HeightGrid
from ...core.text import tr
from ..documents import damaged
from ..files import check_size
from .common import BINARY_LIMIT, node_lattice, without_marks

_HEADER = struct.Struct(">4d2i")
_MISSING = np.float32(-88.8888)


def read_gtx(path: Path) -> HeightGrid:
    size = check_size(path, BINARY_LIMIT)
    with open(path, "rb") as file:
        south, west, step_y, step_x, rows, columns = _HEADER.unpack(
            file.read(_HEADER.size).ljust(_HEADER.size, b"\0")
        )
        lattice = node_lattice(path, (west, south), (step_x, step_y), (rows, columns))
        if size != _HEADER.size + 4 * rows * columns:
            raise damaged(path, tr("its size does not match its header"))
        values = np.fromfile(file, ">f4").astype(np.float32).reshape(rows, columns)[::-1]
    values[values == _MISSING] = np.nan
    return HeightGrid(path.name, Grid(lattice, without_marks(values)))


def write_gtx(path: Path, source: HeightGrid) -> None:
    lattice, values = source.grid.lattice, source.grid.values[::-1]
    with open(path, "wb") as file:
        file.write(_HEADER.pack(lattice.y[-1], lattice.x[0], lattice.step_y, lattice.step_x, *lattice.shape))
        file.write(np.where(np.isnan(values), _MISSING, values).astype(">f4").tobytes())
