"""A transformation file of any kind as a `Link`: ours, NTv2, PROJ's tinshift or PROJ's GeoTIFF grid."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from ..core.errors import FormatError
from ..core.proj.steps import TO_DEGREES, TO_RADIANS
from ..core.systems.describe import describe, geographic_system
from ..core.systems.grid_links import grid_systems
from ..core.systems.link import Link
from ..core.systems.route import Direction
from ..core.systems.system import System
from ..core.text import tr
from .documents import damaged, read_json
from .files import MEGABYTE, check_size, detect_encoding
from .ntv2_header import read_ntv2_header
from .proj_paths import path_for_proj
from .transformation import read_transformation

GRID_LIMIT = 2048 * MEGABYTE
JSON_LIMIT = 100 * MEGABYTE

# The systems and the direction serve only where the file does not name its own.
LinkFor = Callable[[System, System, Direction], Link]


def open_link(path: Path) -> LinkFor:
    """Read the file once, for any number of pairs of systems."""
    check_size(path, GRID_LIMIT)
    with path.open("rb") as file:
        head = file.read(8)
    if head.upper() == b"NUM_OREC":
        header = read_ntv2_header(path)
        return lambda *request: _grid_link(path, *grid_systems(header, *request))
    if head[:2] in (b"II", b"MM") and head[2:4].strip(b"\0") in (b"*", b"+"):
        link = _grid_link(path, *_geotiff_systems(path), ())
        return lambda *_: link
    if path.suffix.lower() in (".gsb", ".tif", ".tiff"):
        raise damaged(path, tr("it does not start like an NTv2 or GeoTIFF grid"))
    document = read_json(path, JSON_LIMIT)
    if document.get("file_type") == "triangulation_file":
        if not detect_encoding(path.read_bytes()).startswith("utf-8"):
            message = tr("PROJ reads a triangulation only as UTF-8. Save {path} in that encoding.")
            raise FormatError(message.format(path=path))
        if not {"format", "transformation"} & set(document):
            return partial(_tinshift_link, path, document)
    link = read_transformation(path)
    return lambda *_: link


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


def _tinshift_link(
    path: Path, document: dict[str, Any], source: System, target: System, direction: Direction
) -> Link:
    components, names = (
        document.get("transformed_components"),
        [document.get(f"{end}put_crs") for end in ("in", "out")],
    )
    if not isinstance(components, list) or "horizontal" not in components:
        raise FormatError(tr("The triangulation {path} does not shift positions.").format(path=path))
    warnings = []
    names_systems = all(isinstance(each, str) and each for each in names)
    if names_systems:
        source, target = describe(str(names[0])), describe(str(names[1]))
    else:
        if direction == Direction.REVERSE:
            source, target = target, source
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
        names_systems=names_systems,
    )
