"""Reading a grid in whichever format it is, and writing one in the format that its name ends in."""

from __future__ import annotations

import os
import re
import zlib
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from ...core.errors import FormatError, OutputError
from ...core.grid import Grid
from ...core.heights.check import accept_grid
from ...core.heights.labels import Labels
from ...core.heights.quasigeoid import HeightGrid, Quasigeoid, bundled_quasigeoid
from ...core.systems.describe import describe
from ...core.systems.system import Kind, System
from ...core.text import tr
from ..documents import damaged, read_document, write_document
from ..files import MEGABYTE, check_size, read_text
from ..grid_labels import FORMAT, VERSION, ZETA_BAND, label_metadata, read_labels
from ..layer_settings import AS_IN_FILE, LayerSettings
from . import esri, isg
from .common import BINARY_LIMIT, TEXT_LIMIT
from .gravsoft import parse_gravsoft, write_gravsoft
from .gtx import read_gtx, write_gtx
from .node_list import DATA_LINE, parse_list
from .raster import PROJ_BAND, read_raster, write_proj_geotiff

SIDECAR_ENDING = ".uageodesy.json"

_RASTER_START = re.compile(rb"II[*+]\0|MM\0[*+]|DS(AA|BB|RB)")
_WRITERS = {".gtx": write_gtx, ".isg": isg.write_isg, ".gri": write_gravsoft}
_SIDECAR_SYSTEMS = ("EPSG:4326", "EPSG:4258", "EPSG:5561")
_HEAD = 200_000  # characters in which a text file must show what it is


def load_quasigeoid(
    path: os.PathLike[str] | str | None = None,
    stated: Labels | None = None,
    settings: LayerSettings = AS_IN_FILE,
) -> Quasigeoid:
    """The grid in this file, checked against EGM2008, or else EGM2008 itself. The last grids are cached."""
    if not path:
        model = bundled_quasigeoid()
        return (
            model if stated is None or stated.accuracy is None else replace(model, accuracy=stated.accuracy)
        )
    check_size(path, BINARY_LIMIT)
    files = path, f"{path}{SIDECAR_ENDING}", f"{path}.aux.xml", f"{os.path.splitext(path)[0]}.prj"
    statuses = (os.stat(each) for each in files if os.path.isfile(each))
    versions = tuple((each.st_mtime_ns, each.st_ctime_ns, each.st_size, each.st_ino) for each in statuses)
    return _checked(Path(os.path.abspath(path)), stated, settings, versions)


@lru_cache(maxsize=2)
def _checked(path: Path, stated: Labels | None, settings: LayerSettings, versions: object) -> Quasigeoid:
    return accept_grid(read_grid(path, settings), stated)


def read_grid(
    path: Path, settings: LayerSettings = AS_IN_FILE, bands: Sequence[str] = (ZETA_BAND, PROJ_BAND)
) -> HeightGrid:
    """`bands` are the descriptions by which the wanted band of a raster is known."""
    check_size(path, BINARY_LIMIT)
    with open(path, "rb") as file:
        start = file.read(64)
    if _RASTER_START.match(start):
        source = read_raster(path, bands, settings)
    else:
        is_gtx = path.suffix.lower() == ".gtx"
        source = _with_sidecar(path, read_gtx(path) if is_gtx else _read_text_grid(path, settings.system))
        settings.blank(source.grid.values)
        if settings.system and settings.system.kind is Kind.GEOGRAPHIC:
            source = replace(source, system=settings.system)
    lattice = replace(source.grid.lattice, columns=source.grid.lattice.columns - 1)
    if lattice.circles_the_earth and source.errors is None:
        # The last column of a global grid repeats the first.
        return replace(source, grid=Grid(lattice, source.grid.values[:, :-1]))
    return source


def write_grid(path: Path, source: HeightGrid) -> None:
    """Write a grid of longitudes and latitudes. Labels that its format cannot hold go in a file beside it."""
    suffix = path.suffix.lower()
    if suffix in (".tif", ".tiff"):
        write_proj_geotiff(path, source)
        return
    if suffix not in _WRITERS:
        raise OutputError(
            tr("The name {name} must end in .gtx, .tif, .isg or .gri, which chooses the format.").format(
                name=path.name
            )
        )
    _WRITERS[suffix](path, source)
    content = {
        "crc32": _checksum(path),
        "crs": source.system.code if source.system else "",
        "labels": label_metadata(source.labels),
    }
    write_document(f"{path}{SIDECAR_ENDING}", FORMAT, VERSION, content)


def _read_text_grid(path: Path, system: System | None) -> HeightGrid:
    text = read_text(path, TEXT_LIMIT)
    if isg.START in text[:_HEAD]:
        return isg.parse_isg(path, text)
    if header := esri.HEADER.match(text, 0, _HEAD):
        return esri.parse_esri(path, header[0], text[header.end() :], system)
    first = DATA_LINE.search(text, 0, _HEAD)
    if first is None:
        raise FormatError(
            tr(
                "The file {path} is not a grid in a known format: GeoTIFF, GTX, ISG, GRAVSOFT, Esri ASCII, "
                "Surfer, or a list of latitude, longitude and value."
            ).format(path=path)
        )
    head, body = text[: first.start()], text[first.start() :]
    is_untitled = not re.search(r"(?i)lon|дов", head) and len(body[:1000].partition("\n")[0].split()) == 6
    if is_untitled or path.suffix.lower() == ".gri":
        return parse_gravsoft(path, body)
    return parse_list(path, head, body)


def _with_sidecar(path: Path, source: HeightGrid) -> HeightGrid:
    sidecar = Path(f"{path}{SIDECAR_ENDING}")
    if not sidecar.is_file():
        return source
    document = read_document(sidecar, FORMAT, VERSION, MEGABYTE)
    if document.get("crc32") != _checksum(path):
        raise FormatError(
            tr(
                "The grid {path} has changed since its labels were written. Restore the grid, "
                "or delete {sidecar} if the change is meant."
            ).format(path=path, sidecar=sidecar.name)
        )
    items, code = document.get("labels"), document.get("crs")
    labels = isinstance(items, dict) and read_labels({key: str(each) for key, each in items.items()}, sidecar)
    if not labels:
        raise damaged(sidecar, tr("it holds no labels"))
    return replace(source, labels=labels, system=describe(code) if code in _SIDECAR_SYSTEMS else None)


def _checksum(path: Path) -> int:
    """Blind to the line ends, which copying a text file between systems may change."""
    checksum = 0
    with open(path, "rb") as file:
        while block := file.read(MEGABYTE):
            checksum = zlib.crc32(block.replace(b"\r", b""), checksum)
    return checksum
