"""Grids that GDAL reads: GeoTIFF and Surfer. The one written is PROJ's kind of GeoTIFF."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...core.errors import FormatError
from ...core.grid import Grid, Lattice
from ...core.heights.labels import Base, HeightSystem, Labels
from ...core.heights.quasigeoid import HeightGrid, base_of
from ...core.systems.describe import describe
from ...core.systems.system import Datum, Kind, System
from ...core.text import tr
from ..documents import damaged
from ..geotiff import band_names, metres_per_unit, open_raster, read_band, write_geotiff
from ..grid_labels import ERROR_BAND, label_metadata, read_labels
from ..layer_settings import LayerSettings
from .common import check_nodes, earth_system, node_lattice, without_marks

PROJ_BAND = "geoid_undulation"

_PROJ_TYPE = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"
_VERTICAL_CODES = {HeightSystem.BALTIC_1977: "5705", HeightSystem.EVRF2019: "9389"}
_CODES_3D = {Datum.WGS84: "EPSG:4979", Datum.ETRS89: "EPSG:4937", Datum.USK2000: "EPSG:5560"}
_STRIP_NODES = 2**20


def read_raster(path: Path, wanted: Sequence[str], settings: LayerSettings) -> HeightGrid:
    """The band with one of the `wanted` descriptions, or else the first if the file is not ours or PROJ's."""
    dataset = open_raster(path)
    check_nodes(path, dataset.RasterYSize, dataset.RasterXSize)
    # GDAL gives bytes for text that is not UTF-8.
    metadata = {str(key): str(value) for key, value in dataset.GetMetadata().items()}
    own = read_labels(metadata, path)
    names = band_names(dataset)
    number = next((index + 1 for index, name in enumerate(names) if name in wanted), None)
    if number is None and names[0] and (own or "TYPE" in metadata):
        raise FormatError(
            tr("The raster {path} holds “{found}”, and “{wanted}” is needed here.").format(
                path=path, found=names[0], wanted=wanted[0]
            )
        )
    system = settings.system or earth_system(dataset.GetProjection())
    lattice, is_south_up = _lattice(path, dataset, system)

    def grid(band: int) -> Grid:
        return Grid(lattice, _values(dataset, band, lattice, settings)[:: -1 if is_south_up else 1])

    return HeightGrid(
        path.name,
        grid(number or 1),
        own or _foreign_labels(metadata, system),
        system,
        grid(names.index(ERROR_BAND) + 1) if ERROR_BAND in names else None,
        fills_pixels=metadata.get("AREA_OR_POINT") != "Point",
    )


def write_proj_geotiff(path: Path, source: HeightGrid) -> None:
    labels = source.labels
    system = source.system or describe((labels.base or Base.WGS84).code)
    metadata = {**label_metadata(labels), "TYPE": _PROJ_TYPE, "AREA_OR_POINT": "Point"}
    if labels.height_system in _VERTICAL_CODES:
        metadata["target_crs_epsg_code"] = _VERTICAL_CODES[labels.height_system]
    bands = {PROJ_BAND: source.grid, **({ERROR_BAND: source.errors} if source.errors else {})}
    # PROJ's profile asks for the three-dimensional system.
    wkt = describe(_CODES_3D[system.datum]).definition if system.datum in _CODES_3D else system.definition
    strips = [[each.values for each in bands.values()]]
    write_geotiff(path, source.grid.lattice, wkt, dict.fromkeys(bands, "metre"), strips, metadata)


def _lattice(path: Path, dataset: Any, system: System | None) -> tuple[Lattice, bool]:
    """The lattice, and whether the file's rows run from south to north."""
    numbers = dataset.GetGeoTransform(can_return_null=True)
    if (
        not numbers
        or not np.isfinite(numbers).all()
        or numbers[2]
        or numbers[4]
        or numbers[1] <= 0
        or not numbers[5]
    ):
        raise damaged(path, tr("it is not georeferenced as a grid with north up"))
    west, step_x, _, top, _, down = numbers
    rows, columns, step_y = dataset.RasterYSize, dataset.RasterXSize, abs(down)
    north = max(top, top + rows * down)
    if system is not None and system.kind is not Kind.GEOGRAPHIC:
        return Lattice(west, north, step_x, step_y, columns, rows, in_degrees=False), down > 0
    first = west + step_x / 2, north - (rows - 0.5) * step_y
    return node_lattice(path, first, (step_x, step_y), (rows, columns)), down > 0


def _values(dataset: Any, number: int, lattice: Lattice, settings: LayerSettings) -> np.ndarray:
    values, unit = np.empty(lattice.shape, np.float32), metres_per_unit(dataset, number)
    for rows, part, _ in lattice.strips(_STRIP_NODES):
        strip = settings.blank(read_band(dataset, number, (0, rows.start, part.columns, part.rows)), number)
        # GTX's mark survives a careless conversion.
        strip[np.abs(strip + 88.8888) < 1e-5] = np.nan
        values[rows] = without_marks(strip * unit)
    return values


def _foreign_labels(metadata: dict[str, str], system: System | None) -> Labels:
    """Only PROJ's kind of file promises that the values are over the ellipsoid of its CRS."""
    code = metadata.get("target_crs_epsg_code")
    labels = Labels(
        height_system=next(
            (key for key, each in _VERTICAL_CODES.items() if each == code), HeightSystem.UNSTATED
        ),
        description=metadata.get("TIFFTAG_IMAGEDESCRIPTION", "")[:300],
    )
    return replace(labels, base=base_of(system)) if system and metadata.get("TYPE") == _PROJ_TYPE else labels
