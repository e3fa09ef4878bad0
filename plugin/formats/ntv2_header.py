"""Reading the header of an NTv2 grid. PROJ reads the shifts itself."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import Any

import numpy as np

from ..core.systems.grid_links import GridEnd, GridHeader
from ..core.text import tr
from .documents import damaged

_RECORD = 16  # bytes: NTv2 is a sequence of an 8-letter name and an 8-byte value
_HEADER = 11 * _RECORD
_SAMPLED_NODES = 65_536


def read_ntv2_header(path: Path) -> GridHeader:
    """What an NTv2 file says of its datums, once every subgrid is known to be whole."""
    size = path.stat().st_size
    with path.open("rb") as file:
        header = file.read(_HEADER)
        if len(header) < _HEADER:
            raise damaged(path, tr("it is cut short"))
        order = "<" if header[8] == 11 else ">"

        def value(block: bytes, record: int, kind: str) -> Any:
            return struct.unpack_from(order + kind, block, record * _RECORD + 8)[0]

        if value(header, 0, "i") != 11 or not 0 < value(header, 2, "i") <= size // _HEADER:
            raise damaged(path, tr("its NTv2 header is not valid"))
        for _ in range(value(header, 2, "i")):
            subgrid = file.read(_HEADER)
            nodes = value(subgrid, 10, "i") if len(subgrid) == _HEADER else 0
            if nodes <= 0 or file.seek(nodes * _RECORD, 1) > size:
                raise damaged(path, tr("it is cut short"))
        # From the middle of the last subgrid, as the edges may be filled with zeros.
        count = min(nodes, _SAMPLED_NODES)
        file.seek(-((nodes + count) // 2) * _RECORD, 1)
        shifts = np.frombuffer(file.read(count * _RECORD), order + "f4")[1::4]
    names = [value(header, record, "8s").decode("cp1251", "replace").strip(" \0") for record in (5, 6)]
    start, end = GridEnd(names[0], value(header, 7, "d")), GridEnd(names[1], value(header, 9, "d"))
    return GridHeader(start, end, float(np.abs(shifts[np.isfinite(shifts)]).max(initial=0)))
