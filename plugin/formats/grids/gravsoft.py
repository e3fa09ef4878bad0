"""GRAVSOFT grids: south, north, west, east and the two steps, then rows from north to south."""

from __future__ import annotations

from pathlib import Path

from ...core.grid import Grid
from ...core.heights.quasigeoid import HeightGrid
from ...core.text import tr
from ..documents import damaged
from .common import count_steps, node_lattice, number_lines, read_numbers, shaped, without_marks

_MISSING = 9999.0


def parse_gravsoft(path: Path, text: str) -> HeightGrid:
    numbers = read_numbers(path, text)
    if numbers.size < 7:
        raise damaged(path, tr("its header does not describe a grid"))
    south, north, west, east, step_y, step_x = numbers[:6].tolist()
    down, across = count_steps(path, north - south, step_y), count_steps(path, east - west, step_x)
    steps = (east - west) / across if across else step_x, (north - south) / down if down else step_y
    lattice = node_lattice(path, (west, south), steps, (down + 1, across + 1))
    return HeightGrid(path.name, Grid(lattice, without_marks(shaped(path, numbers[6:], lattice.shape))))


def write_gravsoft(path: Path, source: HeightGrid) -> None:
    lattice = source.grid.lattice
    header = (lattice.y[-1], lattice.y[0], lattice.x[0], lattice.x[-1], lattice.step_y, lattice.step_x)
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write(" ".join(f"{each:.10f}" for each in header) + "\n")
        file.writelines("\n" + number_lines(row, 8, _MISSING) for row in source.grid.values)
