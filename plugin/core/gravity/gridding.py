"""Residual gravity from scattered stations to cell means."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..errors import InputError, LimitError
from ..grid import Lattice
from ..numerics.collocation import Covariance, on_sphere
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from ..systems.system import Bounds
from ..text import tr
from .areas import METRES_PER_DEGREE, box_around, clipped, covering, widened
from .covariance import CovarianceFit, fit_gravity_covariance, sample
from .neighbourhoods import Neighbourhoods, neighbourhoods
from .resampling import cell_means, fade

FEWEST_STATIONS = 10
MOST_CELLS = 8_000_000

_USUAL_CELLS = 1_500_000
_CELL_MINUTES = (0.5, 1.0, 2.0, 3.0, 5.0)
_LONGEST_REACH = 25_000.0  # metres; no station speaks for the ground farther away than this
INFLUENCE = 4 * _LONGEST_REACH / METRES_PER_DEGREE  # degrees, beyond which a station changes nothing


class Method(IntEnum):
    COLLOCATION = 0
    RADIAL_BASIS = 1
    INVERSE_DISTANCE = 2


@dataclass(frozen=True, eq=False)
class Gridded:
    lattice: Lattice
    means: np.ndarray  # mGal; they fade to zero away from the stations
    support: np.ndarray  # 1 where a cell has stations near enough, falling to 0 in a gap
    heights: np.ndarray  # the surface that the stations stand on, in metres; it sinks to zero in a gap
    fit: CovarianceFit
    misses: np.ndarray  # of a sample of the stations, each predicted from the others, in mGal

    @property
    def miss_rms(self) -> float:
        return float(np.sqrt(np.mean(self.misses**2)))


def require_stations(count: int) -> None:
    if count < FEWEST_STATIONS:
        raise InputError(
            tr(
                "At least {least} gravity stations at different places are needed, and there are {count}. "
                "Stations in one quarter of a gravity cell count as one."
            ).format(least=FEWEST_STATIONS, count=count)
        )


def choose_cells(
    longitude: np.ndarray, latitude: np.ndarray, minutes: float | None = None, wanted: Bounds | None = None
) -> Lattice:
    """Cells over all that the stations can speak for, within `wanted`, with edges at multiples of their size.

    Unless given, the size is the largest of 0.5′, 1′ and 2′ that is below the stations' spacing, as memory allows.
    """
    require_stations(len(longitude))
    box = widened(box_around(longitude, latitude), INFLUENCE)
    box = box if wanted is None else clipped(box, wanted)
    if minutes is None:
        points = on_sphere(longitude, latitude)
        spacing = np.median(Neighbours(points).nearest(points[sample(len(points), 2000)], 5)[0][:, -1])
        resolved = max([_CELL_MINUTES[0], *(each for each in _CELL_MINUTES[:3] if each * 1852 <= spacing)])
        affordable = 60 * math.sqrt((box[2] - box[0]) * (box[3] - box[1]) / _USUAL_CELLS)
        minutes = next(
            (each for each in _CELL_MINUTES if each >= max(resolved, affordable)), _CELL_MINUTES[-1]
        )
    cells = covering(box, Lattice(0.0, 0.0, minutes / 60, minutes / 60, 1, 1), margin=1)
    if cells.rows * cells.columns > MOST_CELLS:
        raise LimitError(
            tr(
                "Cells of {minutes:g}′ over this area would number {count}, and the limit is {limit}. "
                "Choose larger cells or a smaller area."
            ).format(minutes=minutes, count=cells.rows * cells.columns, limit=MOST_CELLS)
        )
    return cells


def grid_residuals(
    longitude: np.ndarray,
    latitude: np.ndarray,
    values: np.ndarray,
    heights: np.ndarray,
    lattice: Lattice,
    method: Method = Method.COLLOCATION,
    noise: float | None = None,
    progress: Progress = SILENT,
) -> Gridded:
    """Predict at the cells' corners and form the means. `noise` is the stations' standard error in mGal."""
    longitude, latitude, values, heights = _merge_close(lattice, longitude, latitude, values, heights)
    require_stations(len(values))
    index = Neighbours(on_sphere(longitude, latitude))
    fit = fit_gravity_covariance(index, values, noise, progress.part(0, 0.1))
    # A station speaks for the ground out to the correlation length, or to its neighbours if they are farther.
    spacing = index.nearest(index.points, 5, progress.part(0.1, 0.15))[0][:, -1]
    least = max(fit.covariance.length, lattice.step_y * METRES_PER_DEGREE)
    reach = np.minimum(np.maximum(spacing, least), _LONGEST_REACH)

    east = lattice.west + lattice.step_x * np.arange(lattice.columns + 1)
    north = lattice.north - lattice.step_y * np.arange(lattice.rows + 1)
    corners = on_sphere(east, north[:, None]).reshape(-1, 3)
    nodes = np.zeros((3, len(corners)))
    for near in neighbourhoods(index, corners, progress.part(0.15, 1), within=4 * reach.max()):
        remoteness = (near.distance / reach[near.stations]).min(axis=1)
        support, trace = fade(remoteness / 2), fade(remoteness / 4)
        # Collocation fades by itself, and only its tail is cut.
        share = trace if method is Method.COLLOCATION else support
        nodes[:, near.rows] = (
            share * near.apply(_weights(near, method, fit.covariance), values),
            support,
            trace * near.apply(near.inverse_distance(), heights),
        )
    means, support, surface = (cell_means(each.reshape(len(north), len(east))) for each in nodes)

    checked = sample(len(values), 5000)
    misses = values[checked]
    for near in neighbourhoods(index, index.points[checked], progress.part(1, 1), own=checked):
        misses[near.rows] -= near.apply(_weights(near, method, fit.covariance), values)
    return Gridded(lattice, means, np.clip(support, 0, 1), surface, fit, misses)


def _weights(near: Neighbourhoods, method: Method, covariance: Covariance) -> np.ndarray:
    if method is Method.COLLOCATION:
        return near.collocation(covariance)
    if method is Method.RADIAL_BASIS:
        return near.multiquadric(flatness=0.25, smoothing=0.001)[0]
    return near.inverse_distance()


def _merge_close(
    lattice: Lattice, longitude: np.ndarray, latitude: np.ndarray, *others: np.ndarray
) -> list[np.ndarray]:
    """Average the stations of each quarter of a cell, so that a dense profile cannot fill a neighbourhood."""
    column, row = np.floor(2 * longitude / lattice.step_x), np.floor(2 * latitude / lattice.step_y)
    _, block, counts = np.unique(row * 1e7 + column, return_inverse=True, return_counts=True)
    return [np.bincount(block, each) / counts for each in (longitude, latitude, *others)]
