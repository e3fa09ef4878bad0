"""The points that two epochs of a network have in common."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.text import list_some, tr
from ...layers.features import all_features, point_coordinates
from ..run import Run
from ._places import Places, Surface
from ._rows import Rows

_LARGEST_ERROR = 10_000.0  # millimetres


@dataclass(frozen=True)
class Epochs:
    """The arrays hold the good rows of the first epoch, in order. Pairs are indexed [epoch, point]."""

    places: Places
    rows: Rows
    names: np.ndarray
    positions: np.ndarray  # north + i·east
    heights: np.ndarray  # NaN where there is none
    variances: np.ndarray  # of one coordinate's difference, in m²
    candidates: np.ndarray  # the points that may define the datum


def read_epochs(run: Run) -> Epochs:
    places, later_places = (Places(run, 1, Surface.PLANE, layer=name) for name in ("FIRST", "SECOND"))
    if not places.system.is_same_as(later_places.system):
        raise InputError(
            tr("The two epochs are in different coordinate systems. Reproject one of them first.")
        )
    rows, later = (
        Rows(run, all_features(each.source, run.progress.part(0, 0))) for each in (places, later_places)
    )
    names, index = rows.unique_names("FIRST_KEY")
    _, later_index = later.unique_names("SECOND_KEY")
    if not index.keys() & later_index.keys():
        raise InputError(tr("No name occurs in both epochs. Check the name fields."))
    if added := [name for name in later_index if name not in index]:
        run.warn(tr("These points are only in the second epoch: {points}.").format(points=list_some(added)))

    first, second = _read(run, places, rows, "FIRST"), _read(run, later_places, later, "SECOND")
    match = np.array([later_index.get(name, -1) for name in names])
    rows.reject(match < 0, tr("The point is not in the second epoch."))
    for reason in set(later.reasons[~later.good]):
        rows.reject(later.reasons[match] == reason, tr("In the second epoch: {reason}").format(reason=reason))
    marked = rows.number("REFERENCE_FIELD", blank=0.0) != 0
    candidates = marked if run.given("REFERENCE_FIELD") else ~marked
    good = rows.good
    if not good.any():
        raise InputError(tr("No point can be compared. {reason}").format(reason=rows.reasons[match >= 0][0]))
    positions, heights, errors = (
        np.array([one[good], other[match[good]]]) for one, other in zip(first, second)
    )
    return Epochs(places, rows, names[good], positions, heights, (errors**2).sum(axis=0), candidates[good])


def _read(run: Run, places: Places, rows: Rows, epoch: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    (positions,) = places.on_plane(rows)
    errors = rows.number(f"{epoch}_ERROR_FIELD", 0.001, _LARGEST_ERROR, blank=run.number("ERROR"))
    heights = point_coordinates(rows.features)[2]
    # A shapefile stores 0 where there is no height.
    has_heights = QgsWkbTypes.hasZ(places.source.wkbType()) and np.nan_to_num(heights).any()
    return positions, heights if has_heights else np.full(len(heights), np.nan), errors / 1000
