"""Which heights of the common points a fit in space can use, and doubts about them."""

from __future__ import annotations

import numpy as np

from ..systems.real_heights import is_real_height
from ..systems.system import Datum, Kind, System
from ..text import list_some, tr
from .common_points import CommonPoints, geodetic_rows, is_on_earth

_SURFACE_KINDS = (Kind.GEOGRAPHIC, Kind.PROJECTED)


def working_rows(points: CommonPoints) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Source and target rows with every Z filled, and a mask of the points that have both heights.

    A filled height is never an observation. It only says where on its normal a point is placed, which
    moves the result by about 2 mm for each 100 m.
    """
    source, target = points.source_xyz.copy(), points.target_xyz.copy()
    first, second = _heights(points.source, source), _heights(points.target, target)
    both = np.isfinite(first + second)
    change = float(np.median((second - first)[both])) if both.any() else 0.0
    # With no heights to go by, a source point is placed where `reproject` will place it.
    filled = np.where(np.isnan(first), np.nan_to_num(second - change) if both.any() else 0.0, first)
    source[np.isnan(first), 2] = filled[np.isnan(first)]
    target[np.isnan(second), 2] = filled[np.isnan(second)] + change
    return source, target, both


def height_remarks(points: CommonPoints) -> tuple[list[str], list[str]]:
    """Notes on how heights are used, and warnings about those that look wrong."""
    first, second = _heights(points.source, points.source_xyz), _heights(points.target, points.target_xyz)
    used = points.use_height & np.isfinite(first + second)
    notes, warnings = [], []
    if not used.any():
        notes.append(tr("No point has usable heights in both systems, so the fit is on position alone."))
    elif (lacking := points.use_height & ~used).any():
        message = tr("These points lack a height in one system, and are fitted on position alone: {names}.")
        warnings.append(message.format(names=list_some(points.named(lacking))))
    sides = (
        (tr("Source"), points.source, points.source_xyz, first),
        (tr("Target"), points.target, points.target_xyz, second),
    )
    for (side, system, rows, heights), is_sea_level in zip(sides, points.sea_level):
        if system.kind not in _SURFACE_KINDS:
            continue
        if (dummy := points.use_height & np.isfinite(rows[:, 2]) & np.isnan(heights)).any():
            message = tr("{side}: Z is a dummy value and is not used at {names}.")
            warnings.append(message.format(side=side, names=list_some(points.named(dummy))))
        if used.any():
            notes.append(tr("{side}: Z is taken as the ellipsoidal height.").format(side=side))
            doubts = _doubts(points, system, heights, used, is_sea_level)
            warnings += [f"{side}: {doubt} {_advice()}" for doubt in doubts]
    has_surface = points.source.kind in _SURFACE_KINDS or points.target.kind in _SURFACE_KINDS
    is_same = used.any() and np.median(np.abs(second - first)[used]) < 0.3
    if (
        has_surface
        and is_same
        and points.source.ellipsoid != points.target.ellipsoid
        and points.target.datum
        and points.source.datum
    ):
        doubt = tr(
            "The heights are the same over two different ellipsoids, so they look like normal heights."
        )
        warnings.append(f"{doubt} {_advice()}")
    return notes, warnings


def _doubts(
    points: CommonPoints, system: System, heights: np.ndarray, used: np.ndarray, is_sea_level: bool
) -> list[str]:
    values = heights[used]
    if np.ptp(values) == 0 and (len(values) > 1 or values[0] == 0):
        return [tr("every Z is {value:g}, which looks like a dummy height.").format(value=values[0])]
    if (values == 0).any() and np.abs(values[values != 0]).min() > 10:
        names = list_some(points.named(used & (heights == 0)))
        return [tr("Z is exactly 0 at {names}, which looks like a dummy height.").format(names=names)]
    if system.datum == Datum.SK42:
        return [tr("SK-42 and SK-63 catalogues give normal heights, not ellipsoidal ones.")]
    if is_sea_level:
        return [tr("the CRS has a vertical part, so Z is probably a normal height.")]
    return []


def _advice() -> str:
    return tr("If these are not ellipsoidal heights, set “Heights” to fit on position alone.")


def _heights(system: System, rows: np.ndarray) -> np.ndarray:
    """NaN where there is none."""
    if system.kind in _SURFACE_KINDS:
        return np.where(is_real_height(rows[:, 2]), rows[:, 2], np.nan)
    return geodetic_rows(system, rows)[:, 2] if is_on_earth(system, rows) else rows[:, 2].copy()
