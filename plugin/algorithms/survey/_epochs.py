"""The points that two epochs of a network have in common."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.names import find_names, loose_match_warnings
from ...core.systems.real_heights import is_real_height
from ...core.text import list_some, tr
from ...layers.features import all_features, point_coordinates
from ..run import Run
from ._places import Places, Surface
from ._rows import Rows

_LARGEST_ERROR = 10_000.0  # millimetres
_FAR_FROM_ZERO = 50.0  # metres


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
    names, later_names = rows.unique_names("FIRST_KEY"), later.unique_names("SECOND_KEY")
    match = _match(run, names, later_names)

    first, second = _read(places, rows, names, "FIRST"), _read(later_places, later, later_names, "SECOND")
    rows.reject(match < 0, tr("The point is not in the second epoch."))
    for reason in set(later.reasons[~later.good]):
        rows.reject(later.reasons[match] == reason, tr("In the second epoch: {reason}").format(reason=reason))
    candidates = rows.ticked("REFERENCE_FIELD") if run.given("REFERENCE_FIELD") else rows.good
    good = rows.good
    if not good.any():
        raise InputError(tr("No point can be compared. {reason}").format(reason=rows.reasons[match >= 0][0]))
    positions, heights, errors = (
        np.array([one[good], other[match[good]]]) for one, other in zip(first, second)
    )
    return Epochs(places, rows, names[good], positions, heights, (errors**2).sum(axis=0), candidates[good])


def _match(run: Run, names: np.ndarray, later_names: np.ndarray) -> np.ndarray:
    """The second epoch's row for each name of the first, or −1. Each must find the other."""
    forth, back = find_names(names, later_names.tolist()), find_names(later_names, names.tolist())
    match = np.array([to if to >= 0 and back[to] == row else -1 for row, to in enumerate(forth)], dtype=int)
    found = match >= 0
    if not found.any():
        raise InputError(tr("No name occurs in both epochs. Check the name fields."))
    run.warn(*loose_match_warnings(zip(names[found], later_names[match[found]])))
    if added := [name for name in np.delete(later_names, match[found]) if name]:
        run.warn(tr("These points are only in the second epoch: {points}.").format(points=list_some(added)))
    return match


def _read(
    places: Places, rows: Rows, names: np.ndarray, epoch: str
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    run = rows.run
    (positions,) = places.on_plane(rows)
    errors = rows.number(f"{epoch}_ERROR_FIELD", 0.001, _LARGEST_ERROR, blank=run.number("ERROR"))
    heights = point_coordinates(rows.features)[2]
    # A shapefile stores 0 where there is no height. Among heights of a few metres, 0 may be a local origin.
    heights[~is_real_height(heights)] = np.nan
    others = np.abs(heights[np.nan_to_num(heights) != 0])
    if not others.size or others.min() > _FAR_FROM_ZERO:
        heights[heights == 0] = np.nan
    if (lacking := rows.good & np.isnan(heights)).any() and others.size:
        message = tr(
            "These points have no real height in “{layer}”, and are compared in plan only: {points}."
        )
        run.warn(message.format(layer=places.source.sourceName(), points=list_some(names[lacking])))
    return positions, heights, errors / 1000
