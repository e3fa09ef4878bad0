"""A transformation file of any kind as a `Link`: ours, NTv2, PROJ's tinshift or PROJ's GeoTIFF grid."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import Any

from ..core.errors import FormatError
from ..core.proj.steps import TO_DEGREES, TO_RADIANS
from ..core.systems.describe import describe, geographic_system
from ..core.systems.grid_links import GridEnd, grid_systems
from ..core.systems.link import Link
from ..core.systems.route import Direction
from ..core.systems.system import System
from ..core.text import tr
from .documents import damaged, read_json
from .files import MEGABYTE, check_size
from .proj_paths import path_for_proj
from .transformation import read_transformation

GRID_LIMIT = 2048 * MEGABYTE
JSON_LIMIT = 100 * MEGABYTE

_RECORD = 16  # bytes: NTv2 is a sequence of an 8-letter name and an 8-byte value
_HEADER = 11 * _RECORD


def read_link(path: Path, source: System, target: System, direction: Direction = Direction.AUTOMATIC) -> Link:
    """The two systems and the direction serve only where the file does not name its own."""
    check_size(path, GRID_LIMIT)
    with path.open("rb") as file:
        head = file.read(8)
    if head.upper() == b"NUM_OREC":
        first, second, warnings = grid_systems(*read_ntv2_ends(path), source, target, direction)
        return _grid_link(path, first, second, warnings)
    if head[:2] in (b"II", b"MM") and head[2:4].strip(b"\0") in (b"*", b"+"):
        return _grid_link(path, *_geotiff_systems(path), ())
    if path.suffix.lower() in (".gsb", ".tif", ".tiff"):
        raise damaged(path, tr("it does not start like an NTv2 or GeoTIFF grid"))
    document = read_json(path, JSON_LIMIT)
    if not {"format", "transformation"} & set(document) and document.get("file_type") == "triangulation_file":
        ends = (target, source) if direction == Direction.REVERSE else (source, target)
        return _tinshift_link(path, document, *ends)
    return read_transformation(path)


def read_ntv2_ends(path: Path) -> tuple[GridEnd, GridEnd]:
    """The datums in an NTv2 header, once every subgrid is known to be whole."""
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
    names = [value(header, record, "8s").decode("cp1251", "replace").strip(" \0") for record in (5, 6)]
    return GridEnd(names[0], value(header, 7, "d")), GridEnd(names[1], value(header, 9, "d"))


def _grid_link(path: Path, source: System, target: System, warnings: tuple[str, ...]) -> Link:
    steps = (TO_RADIANS, f"+proj=hgridshift +grids={path_for_proj(path)}", TO_DEGREES)
    return Link(tr("the grid {name}").format(name=path.name), source, target, steps, None, warnings=warnings)


def _geotiff_systems(path: Path) -> tuple[System, System]:
    from osgeo import gdal

    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_RASTER, ["GTiff"])
    except RuntimeError:
        dataset = None
    if dataset is None:
        raise damaged(path, tr("GDAL cannot open it"))
    metadata = dataset.GetMetadata()
    code = metadata.get("target_crs_epsg_code")
    target = f"EPSG:{code}" if code else metadata.get("target_crs_wkt")
    if metadata.get("TYPE") != "HORIZONTAL_OFFSET" or not target or not dataset.GetProjection():
        raise FormatError(
            tr(
                "The raster {path} is not a PROJ grid of horizontal shifts that names both its systems."
            ).format(path=path)
        )
    return geographic_system(describe(dataset.GetProjection())), geographic_system(describe(target))


def _tinshift_link(path: Path, document: dict[str, Any], source: System, target: System) -> Link:
    components, names = (
        document.get("transformed_components"),
        [document.get(f"{end}put_crs") for end in ("in", "out")],
    )
    if not isinstance(components, list) or "horizontal" not in components:
        raise FormatError(tr("The triangulation {path} does not shift positions.").format(path=path))
    warnings = []
    if all(isinstance(each, str) and each for each in names):
        source, target = describe(str(names[0])), describe(str(names[1]))
    else:
        warnings.append(
            tr(
                "The triangulation does not name its systems, so it is taken to lead from {source} to {target}."
            ).format(source=source.label, target=target.label)
        )
    if document.get("fallback_strategy", "none") != "none":
        warnings.append(
            tr("This triangulation extrapolates outside its triangles, where its error is unknown.")
        )
    return Link(
        tr("the triangulation {name}").format(name=path.name),
        source,
        target,
        (f"+proj=tinshift +file={path_for_proj(path)}",),
        None,
        warnings=tuple(warnings),
    )
