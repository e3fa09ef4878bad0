"""Sampling a field onto a regular grid of latitude and longitude shifts, and what that costs in accuracy."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from ...errors import InputError, LimitError
from ...numerics.delaunay import as_rows
from ...progress import SILENT, Progress
from ...systems.describe import from_geodetic, geographic_system, to_geodetic
from ...systems.system import Kind, System
from ...text import tr
from .expected import ExpectedError
from .fit import FieldFit
from .scanlines import runs_of_nodes
from .surface import Surface, ring_around

MOST_NODES = 30_000_000
METRES_PER_SECOND = 30.9  # of latitude

_STEPS = (0.1, 0.2, 0.5, 1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 300, 600)
_MOST_AUTOMATIC_NODES = 9_000_000
_CELLS_PER_EDGE = 16
_DEGREE = 15
_BLOCK = 32_768
_ERROR_NODES = 65_536


@dataclass(frozen=True)
class Nodes:
    """Counted from the south-west corner. All three angles are in seconds."""

    west: float
    south: float
    step: float
    columns: int
    rows: int

    @property
    def longitudes(self) -> np.ndarray:
        return self.west + self.step * np.arange(self.columns)

    @property
    def latitudes(self) -> np.ndarray:
        return self.south + self.step * np.arange(self.rows)

    def cells(self, angles: np.ndarray) -> np.ndarray:
        """Longitude + i·latitude as column + i·row."""
        return (angles - complex(self.west, self.south)) / self.step


@dataclass(frozen=True)
class ShiftGrid:
    """Rows run south to north, and columns west to east."""

    source: System  # geographic, as is the target
    target: System
    nodes: Nodes
    shifts: np.ndarray  # longitude (positive east) + i·latitude, in seconds
    errors: np.ndarray  # expected along each axis, in metres; NaN where the field has no result

    def sample(self, angles: np.ndarray) -> np.ndarray:
        """The bilinear shift at longitude + i·latitude, in seconds."""
        cells = self.nodes.cells(angles)
        column, row = cells.real.astype(int), cells.imag.astype(int)
        east, north = cells.real - column, cells.imag - row
        below, above = (
            self.shifts[each, column] * (1 - east) + self.shifts[each, column + 1] * east
            for each in (row, row + 1)
        )
        return below * (1 - north) + above * north


def angles_of(plane: System, places: np.ndarray) -> np.ndarray:
    """Longitude + i·latitude in seconds."""
    longitude, latitude, _ = to_geodetic(plane, places.real, places.imag)
    return 3600 * (longitude + 1j * latitude)


def places_of(plane: System, angles: np.ndarray) -> np.ndarray:
    east, north, _ = from_geodetic(plane, angles.real / 3600, angles.imag / 3600)
    return east + 1j * north


def choose_nodes(surface: Surface, step: float | None = None) -> Nodes:
    """Nodes at whole multiples of a step in seconds, by default about a sixteenth of a triangle's side."""
    fit = surface.fit
    if Kind.LOCAL in (fit.planes.source.kind, fit.planes.target.kind):
        raise InputError(
            tr(
                "NTv2 and GeoTIFF grids shift latitudes and longitudes, which local coordinates do not have. "
                "Assign both layers their systems, or leave these outputs out."
            )
        )
    # PROJ looks a point up in the grid before reversing the shift, so the target's area must be covered too.
    ring = ring_around(fit.mesh, surface.margin + 2 * abs(fit.corrections).max())
    angles = np.concatenate(
        [angles_of(fit.planes.source, ring), angles_of(fit.planes.target, fit.trend(ring))]
    )
    if not (np.ptp(angles.real) < 60 * 3600 and abs(angles.imag).max() < 85 * 3600):
        raise InputError(
            tr(
                "A grid cannot span more than 60° of longitude, cross the 180th meridian or pass 85° of latitude."
            )
        )

    def covering(step: float) -> Nodes:
        low, high = (
            np.floor(as_rows(angles).min(axis=0) / step) - 1,
            np.ceil(as_rows(angles).max(axis=0) / step) + 1,
        )
        return Nodes(
            float(low[0] * step), float(low[1] * step), step, *(int(each) + 1 for each in high - low)
        )

    if step is None:
        wanted = np.median(fit.mesh.edge_lengths) / _CELLS_PER_EDGE / METRES_PER_SECOND
        finer = sum(each <= wanted for each in _STEPS[1:])
        choices = (covering(each) for each in _STEPS[finer:])
        return next(each for each in choices if each.rows * each.columns <= _MOST_AUTOMATIC_NODES)
    nodes = covering(step)
    if nodes.rows * nodes.columns > MOST_NODES:
        raise LimitError(
            tr(
                "A step of {step:g}″ gives {count} nodes, over the limit of {limit}. Choose a larger step."
            ).format(step=step, count=nodes.rows * nodes.columns, limit=MOST_NODES)
        )
    return nodes


def sample_grid(
    surface: Surface, nodes: Nodes, expected: ExpectedError, progress: Progress = SILENT
) -> ShiftGrid:
    """A grid has no way to say "no result", so beyond the margin the nodes carry the margin's corrections on."""
    fit, smooth = surface.fit, _SmoothParts(surface.fit, nodes)
    corners = smooth.at(slice(None, None, nodes.rows - 1), slice(None, None, nodes.columns - 1))[0]
    reach = (
        abs(corners.reshape(-1, 1) + fit.trend.centre - fit.mesh.places[fit.mesh.boundary]).min(axis=1).max()
    )
    mesh, corrections = surface.extended(surface.margin + 1.5 * float(reach))
    starts, triangles = runs_of_nodes(
        mesh, lambda places: nodes.cells(angles_of(fit.planes.source, places)), nodes.columns, nodes.rows
    )
    slopes = mesh.slopes(corrections)
    offsets = as_rows(mesh.places[mesh.triangles[:, 0]] - fit.trend.centre)
    at_centre = corrections[mesh.triangles[:, 0]] - (slopes * offsets).sum(axis=1)
    elements = np.array([at_centre, *slopes.T], dtype=np.complex64)

    shifts = np.empty((nodes.rows, nodes.columns), dtype=np.complex64)
    height = max(_BLOCK // nodes.columns, 1)
    for row in range(0, nodes.rows, height):
        progress(0.9 * row / nodes.rows)
        places, trend, per_east, per_north = smooth.at(slice(row, row + height))
        first, last = row * nodes.columns, row * nodes.columns + places.size
        runs = slice(np.searchsorted(starts, first, "right") - 1, np.searchsorted(starts, last))
        lengths = np.diff(np.maximum(starts[runs], first), append=last)
        own, east, north = elements.take(triangles[runs].repeat(lengths), axis=1).reshape(3, *places.shape)
        own += east * places.real + north * places.imag
        shifts[row : row + height] = trend + per_east * own.real + per_north * own.imag

    stride = math.ceil(math.sqrt(shifts.size / _ERROR_NODES))
    coarse = slice(stride // 2, None, stride)
    places = smooth.at(coarse, coarse)[0].astype(complex) + fit.trend.centre
    errors = (expected(places) / math.sqrt(2)).astype(np.float32)
    for axis in (1, 0):
        nearest = np.arange(shifts.shape[axis]) // stride
        errors = errors.take(nearest, axis=axis, mode="clip")
    source, target = (geographic_system(each) for each in (fit.points.source, fit.points.target))
    return ShiftGrid(source, target, nodes, shifts, errors)


class _SmoothParts:
    """All that depends on the projections alone, as Chebyshev series: PROJ then runs on 256 nodes, not millions."""

    def __init__(self, fit: FieldFit, nodes: Nodes) -> None:
        knots = chebyshev.chebpts1(_DEGREE + 1)
        across, up = (
            np.interp(knots, (-1, 1), each[[0, -1]]) for each in (nodes.longitudes, nodes.latitudes)
        )
        angles = across + 1j * up[:, None]
        places = places_of(fit.planes.source, angles)

        def moved(correction: complex) -> np.ndarray:
            return angles_of(fit.planes.target, fit.trend(places) + correction)

        # A correction of c metres is taken as linear in the angles, which errs by c²/R: 0.02 mm for 10 m.
        parts = (
            places - fit.trend.centre,
            moved(0) - angles,
            (moved(50) - moved(-50)) / 100,
            (moved(50j) - moved(-50j)) / 100,
        )
        if not np.isfinite(parts).all():
            raise InputError(tr("The network is too wide for one grid. Build the field in parts."))
        to_series = np.linalg.inv(chebyshev.chebvander(knots, _DEGREE))
        rows, columns = (
            chebyshev.chebvander(np.linspace(-1, 1, count), _DEGREE) @ to_series
            for count in (nodes.rows, nodes.columns)
        )
        # Single precision, as in the files, places a node to a decimetre and halves the time.
        self._rows = rows.astype(np.float32)
        self._parts = [(each @ columns.T).astype(np.complex64, order="C") for each in parts]

    def at(self, rows: slice, columns: slice = np.s_[:]) -> list[np.ndarray]:
        """The nodes' offsets from the trend's centre, its shift, and the shift for a metre east and north."""
        return [
            (self._rows[rows] @ np.ascontiguousarray(each[:, columns]).view(np.float32)).view(np.complex64)
            for each in self._parts
        ]
