"""A quasigeoid grid as receivers and PROJ need it: at longitudes and latitudes, over a chosen ellipsoid."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..errors import InputError, LimitError
from ..gravity.areas import METRES_PER_DEGREE
from ..grid import Grid, Lattice
from ..progress import SILENT, Progress
from ..systems.system import Bounds, System
from ..text import tr
from .conversion import HeightConverter
from .labels import Base
from .quasigeoid import GridQuasigeoid, HeightGrid, frame_of

_MOST_NODES = 40_000_000
_STRIP_NODES = 500_000


def export_frame(quasigeoid: GridQuasigeoid, base: Base | None) -> System:
    return quasigeoid.frame if base in (None, quasigeoid.labels.base) else frame_of(base or Base.WGS84)


def for_export(
    quasigeoid: GridQuasigeoid, base: Base | None, bounds: Bounds | None, progress: Progress = SILENT
) -> tuple[HeightGrid, bool]:
    """The grid, cut to cover `bounds` in degrees, and whether it had to be resampled."""
    quasigeoid = replace(quasigeoid, source=_to_its_edges(quasigeoid.source))
    source, frame = quasigeoid.source, export_frame(quasigeoid, base)
    is_kept = frame is quasigeoid.frame and source.lies_on(frame)
    whole = source.grid.lattice if source.grid.lattice.in_degrees else _geographic_lattice(source, frame)
    lattice, window = _cut(whole, bounds)
    if is_kept:
        bands = [each.values[window] for each in (source.grid, source.errors) if each]
    else:
        bands = _resample(HeightConverter(quasigeoid, frame), lattice, progress)[: 2 if source.errors else 1]
    if min(lattice.shape) < 2 or np.isnan(bands[0]).all():
        raise InputError(tr("An exported grid needs at least two rows and two columns of nodes with values."))
    zeta, *errors = (Grid(lattice, each) for each in bands)
    labels = replace(quasigeoid.labels, base=base or quasigeoid.labels.base)
    if errors:
        # Most formats have no room for an error band.
        labels = replace(labels, accuracy=float(np.sqrt(np.nanmean(bands[1] ** 2))))
    return HeightGrid(source.name, zeta, labels, frame, next(iter(errors), None)), not is_kept


def _to_its_edges(source: HeightGrid) -> HeightGrid:
    """Other software stops at the outer nodes, so a raster gets one more ring of them to keep its whole extent."""
    old = source.grid.lattice
    is_at_limit = old.in_degrees and (
        np.abs(old.y).max() + old.step_y > 90 or (old.columns + 2) * old.step_x > 360
    )
    if not source.fills_pixels or is_at_limit:
        return source
    lattice = replace(
        old,
        west=old.west - old.step_x,
        north=old.north + old.step_y,
        columns=old.columns + 2,
        rows=old.rows + 2,
    )
    zeta = Grid(lattice, np.pad(source.grid.values, 1, "reflect", reflect_type="odd"))
    errors = source.errors and Grid(lattice, np.pad(source.errors.values, 1, "edge"))
    return replace(source, grid=zeta, errors=errors)


def _cut(lattice: Lattice, bounds: Bounds | None) -> tuple[Lattice, tuple[slice, slice]]:
    """The fewest nodes that surround the bounds."""
    if bounds is None:
        return lattice, np.s_[:, :]
    west, south, east, north = bounds
    turn = 360 * round(((lattice.x[0] + lattice.x[-1]) - (west + east)) / 720)
    across = (np.array([west, east]) + turn - lattice.x[0]) / lattice.step_x
    down = (lattice.y[0] - np.array([north, south])) / lattice.step_y
    rows, columns = (
        range(max(math.floor(first + 1e-6), 0), min(math.ceil(last - 1e-6) + 1, count))
        for (first, last), count in zip((down, across), lattice.shape)
    )
    if min(len(rows), len(columns)) < min(2, *lattice.shape):
        raise InputError(tr("The extent lies outside the quasigeoid grid."))
    part = lattice.strip(rows.start, len(rows))
    part = replace(part, west=lattice.west + columns.start * lattice.step_x, columns=len(columns))
    return part, np.s_[rows.start : rows.stop, columns.start : columns.stop]


def _geographic_lattice(source: HeightGrid, frame: System) -> Lattice:
    """About as fine as a projected grid, and covering it."""
    own = source.grid.lattice
    west, south, east, north = own.bounds
    x, y = np.meshgrid(np.linspace(west, east, 33), np.linspace(south, north, 33))
    longitude, latitude = source.geographic(frame, x, y)
    west, south, east, north = (
        float(extreme(each)) for extreme in (np.nanmin, np.nanmax) for each in (longitude, latitude)
    )
    step_y = own.step_y * (source.system.metres_per_unit if source.system else 1) / METRES_PER_DEGREE
    step_x = step_y * own.step_x / own.step_y / math.cos(math.radians((south + north) / 2))
    columns, rows = math.ceil((east - west) / step_x), math.ceil((north - south) / step_y)
    if columns * rows > _MOST_NODES:
        raise LimitError(tr("In degrees this grid would have too many nodes. Crop it first."))
    return Lattice(west, north, step_x, step_y, columns, rows)


def _resample(converter: HeightConverter, lattice: Lattice, progress: Progress) -> list[np.ndarray]:
    bands = np.empty((2, *lattice.shape), np.float32)
    for rows, strip, _ in lattice.strips(_STRIP_NODES, progress):
        heights = converter.to_normal(*strip.centres(), 0.0)
        bands[:, rows] = heights.zeta, heights.error
    return list(bands)
