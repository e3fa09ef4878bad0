"""Writing a shift grid in PROJ's Geodetic TIFF format."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core.fitting.field.shift_grid import ShiftGrid
from ..core.grid import Lattice
from ..core.progress import SILENT, Progress
from .geotiff import write_geotiff

# PROJ knows the bands by these names, and counts longitude positive east unless told otherwise.
_BANDS = {
    "latitude_offset": "arc-second",
    "longitude_offset": "arc-second",
    "latitude_offset_accuracy": "metre",
    "longitude_offset_accuracy": "metre",
}
_ROWS_AT_ONCE = 256


def write_shift_geotiff(path: Path, grid: ShiftGrid, description: str, progress: Progress = SILENT) -> None:
    nodes, step = grid.nodes, grid.nodes.step / 3600
    west, north = nodes.west / 3600 - step / 2, nodes.latitudes[-1] / 3600 + step / 2
    metadata = {
        "AREA_OR_POINT": "Point",
        "TYPE": "HORIZONTAL_OFFSET",
        "TIFFTAG_IMAGEDESCRIPTION": description,
    }
    if grid.target.code.startswith("EPSG:"):
        metadata["target_crs_epsg_code"] = grid.target.code.removeprefix("EPSG:")
    else:
        metadata["target_crs_wkt"] = grid.target.definition

    def strips() -> Iterator[list[np.ndarray]]:
        for start in range(0, nodes.rows, _ROWS_AT_ONCE):
            progress(start / nodes.rows)
            shifts, errors = (
                each[::-1][start : start + _ROWS_AT_ONCE] for each in (grid.shifts, grid.errors)
            )
            yield [shifts.imag, shifts.real, errors, errors]

    lattice = Lattice(west, north, step, step, nodes.columns, nodes.rows)
    write_geotiff(path, lattice, grid.source.definition, _BANDS, strips(), metadata)
