"""The text format of the International Service for the Geoid, versions 1.0 to 2.0."""

from __future__ import annotations

import math
import re
from datetime import date
from pathlib import Path

from ...core.angles import parse_angle
from ...core.errors import FormatError
from ...core.grid import Grid, Lattice
from ...core.heights.labels import Base, HeightSystem, Labels
from ...core.heights.quasigeoid import HeightGrid
from ...core.numbers import parse_number
from ...core.text import tr
from ..documents import damaged
from .common import check_nodes, count_steps, node_lattice, number_lines, read_numbers, shaped, without_marks
from .node_list import grid_of_nodes

START = "begin_of_head"

_MISSING = -9999.0
_METRES = {"meters": 1.0, "metres": 1.0, "meter": 1.0, "metre": 1.0, "m": 1.0, "feet": 0.3048}
_BASES = {r"grs.?(19)?80|wgs.?(19)?84": Base.WGS84, r"krass?ov": Base.USK2000}
_SYSTEMS = {r"(baltic|bs|bhs).?(19)?77": HeightSystem.BALTIC_1977, r"evrf.?2019": HeightSystem.EVRF2019}


def parse_isg(path: Path, text: str) -> HeightGrid:
    head, end, body = text.partition(START)[2].partition("end_of_head")
    if not end:
        raise damaged(path, tr("its header has no end"))
    pairs = (re.split(r"[:=]", line, maxsplit=1) for line in head.splitlines()[:200])
    header = {" ".join(pair[0].lower().split()): pair[1].strip() for pair in pairs if len(pair) == 2}
    header = {key: value for key, value in header.items() if value.strip("-")}
    is_sparse = header.get("data format", "").lower() == "sparse"
    unit = _setting(path, header, "data units" if "data units" in header else "units", *_METRES)
    _setting(path, header, "coord type", "geodetic")
    _setting(path, header, "data ordering", "lat,lon,n" if is_sparse else "n-to-s,w-to-e")

    rows, columns = (parse_number(header.get(key, "")) for key in ("nrows", "ncols"))
    check_nodes(path, rows, columns)
    shape = int(rows), int(columns)
    values = shaped(path, read_numbers(path, body.partition("\n")[2]), shape)
    data = values[:, -1] if is_sparse else values
    data[data == parse_number(header.get("nodata", ""))] = math.nan
    without_marks(data)[...] *= _METRES[unit]
    if is_sparse:
        latitude, longitude, _ = shaped(path, values, (shape[0], 3)).T
        grid = grid_of_nodes(path, longitude, latitude, data)
    else:
        grid = Grid(_lattice(path, header, shape), values)

    datum = header.get("height datum", "")
    ellipsoid = header.get("ref ellipsoid", header.get("reference", ""))
    labels = Labels(
        next((base for name, base in _BASES.items() if re.search(name, ellipsoid, re.I)), None),
        next(
            (each for name, each in _SYSTEMS.items() if re.search(name, datum, re.I)), HeightSystem.UNSTATED
        ),
        ", ".join(filter(None, (header.get(key) for key in ("model name", "height datum", "tide system")))),
    )
    return HeightGrid(path.name, grid, labels)


def write_isg(path: Path, source: HeightGrid) -> None:
    lattice, labels = source.grid.lattice, source.labels
    is_national = labels.base is Base.USK2000
    # Version 2.0 gives the outer nodes, where 1.0 gave the cells' edges.
    (west, east), (north, south) = lattice.x[[0, -1]], lattice.y[[0, -1]]
    words = {
        "model name": re.sub(r"[^\w.-]+", "_", path.stem, flags=re.ASCII).strip("_")[:40],
        "model year": "",
        "model type": "",
        "data type": "quasi-geoid",
        "data units": "meters",
        "data format": "grid",
        "data ordering": "N-to-S, W-to-E",
        "ref ellipsoid": "Krassovsky 1940" if is_national else "GRS80",
        "ref frame": "UCS-2000" if is_national else source.system and source.system.datum,
        "height datum": labels.height_system.value if labels.height_system in _SYSTEMS.values() else "",
        "tide system": "",
        "coord type": "geodetic",
        "coord units": "deg",
        "map projection": "",
        "EPSG code": source.system and source.system.code.partition(":")[2],
    }
    limits = {"lat min": south, "lat max": north, "lon min": west, "lon max": east}
    limits.update({"delta lat": lattice.step_y, "delta lon": lattice.step_x})
    numbers = {
        **{key: f"{value:.12f}" for key, value in limits.items()},
        "nrows": lattice.rows,
        "ncols": lattice.columns,
        "nodata": f"{_MISSING:.4f}",
        "creation date": f"{date.today():%d/%m/%Y}",
        "ISG format": "2.0",
    }
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write(f"{START} {'=' * 48}\n")
        file.writelines(f"{key:15}: {value or '---'}\n" for key, value in words.items())
        file.writelines(f"{key:15}= {value:>11}\n" for key, value in numbers.items())
        file.write(f"end_of_head {'=' * 50}\n")
        file.writelines(number_lines(row, lattice.columns, _MISSING) for row in source.grid.values)


def _setting(path: Path, header: dict[str, str], key: str, *known: str) -> str:
    """The header's value, which must be a known one. The first is the default."""
    value = header.get(key, known[0]).lower().replace(" ", "")
    if value not in known:
        raise FormatError(
            tr(
                "The ISG file {path} has “{key}: {value}”, which is not supported. Convert it to GeoTIFF."
            ).format(path=path, key=key, value=header[key][:40])
        )
    return value


def _lattice(path: Path, header: dict[str, str], shape: tuple[int, int]) -> Lattice:
    """The limits are the outer nodes in some files and the cells' edges in others. The counts tell which."""
    axes = []
    for axis, count in (("lon", shape[1]), ("lat", shape[0])):
        keys = f"{axis} min", f"{axis} max", f"delta {axis}"
        low, high, step = (parse_angle(header.get(key, "")) for key in keys)
        steps = count_steps(path, high - low, step)
        if steps not in (count, count - 1):
            raise damaged(path, tr("its header does not describe a grid"))
        step = (high - low) / steps if steps else step
        axes.append((low + step / 2 if steps == count else low, step))
    (west, step_x), (south, step_y) = axes
    return node_lattice(path, (west, south), (step_x, step_y), shape)
