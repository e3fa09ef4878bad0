"""Writing a shift grid as a binary NTv2 file with one subgrid."""

from __future__ import annotations

import struct
from datetime import date
from pathlib import Path

import numpy as np

from ..core.fitting.field.shift_grid import ShiftGrid
from ..core.progress import SILENT, Progress
from ..core.systems.system import System

_NODES_AT_ONCE = 2**15
_UNKNOWN_ERROR = -1


def write_ntv2(path: Path, grid: ShiftGrid, progress: Progress = SILENT) -> None:
    """NTv2 counts longitudes and their shifts positive west, and runs each row from east to west."""
    nodes, today = grid.nodes, date.today().strftime("%Y%m%d")
    source, target = grid.source.ellipsoid, grid.target.ellipsoid
    header: dict[str, int | float | str] = {
        "NUM_OREC": 11,
        "NUM_SREC": 11,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": _short_name(grid.source),
        "SYSTEM_T": _short_name(grid.target),
        "MAJOR_F": float(source.semi_major_axis),
        "MINOR_F": float(source.semi_minor_axis),
        "MAJOR_T": float(target.semi_major_axis),
        "MINOR_T": float(target.semi_minor_axis),
        "SUB_NAME": "FIELD",
        "PARENT": "NONE",
        "CREATED": today,
        "UPDATED": today,
        "S_LAT": float(nodes.south),
        "N_LAT": float(nodes.latitudes[-1]),
        "E_LONG": -float(nodes.longitudes[-1]),
        "W_LONG": -float(nodes.west),
        "LAT_INC": float(nodes.step),
        "LONG_INC": float(nodes.step),
        "GS_COUNT": nodes.rows * nodes.columns,
    }
    height = max(_NODES_AT_ONCE // nodes.columns, 1)
    with open(path, "wb") as file:
        file.writelines(_record(*each) for each in header.items())
        for start in range(0, nodes.rows, height):
            progress(start / nodes.rows)
            shifts, errors = (each[start : start + height, ::-1] for each in (grid.shifts, grid.errors))
            errors = np.fmax(errors, _UNKNOWN_ERROR)
            file.write(
                np.stack([shifts.imag, -shifts.real, errors, errors], axis=-1).astype("<f4", copy=False).data
            )
        file.write(_record("END", 0.0))


def _record(name: str, value: int | float | str) -> bytes:
    label = name.ljust(8).encode("ascii")
    if isinstance(value, str):
        return label + value.ljust(8).encode("ascii")
    return label + struct.pack("<i4x" if isinstance(value, int) else "<d", value)


def _short_name(system: System) -> str:
    """The datum in eight ASCII letters: its key, or else its geographic system's name or code."""
    names = (system.datum, system.name, system.code.replace(":", ""))
    return next((name for name in names if 0 < len(name) <= 8 and name.isascii()), "UNKNOWN")
