"""Bringing a list of points that mixes zones into the zone of its layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from ..errors import InputError
from ..systems.catalogue import catalogue, find_entry
from ..systems.describe import describe
from ..systems.route import find_route
from ..systems.system import Kind, System
from ..text import tr
from .common_points import CommonPoints, geodetic_rows, horizon_axes, is_on_earth
from .rotations import best_similarity

_PREFIX = 1_000_000


def from_named_zones(system: System, rows: np.ndarray, codes: Sequence[str]) -> np.ndarray:
    """Rows that each name their own CRS, in the system's coordinates. An empty code means the system."""
    rows, labels = rows.copy(), np.array([code.strip() for code in codes])
    for code in sorted(set(labels.tolist()) - {""}):
        zone = describe(f"EPSG:{code}" if code.isdigit() else code)
        if not zone.shares_datum_with(system):
            raise InputError(
                tr(
                    "The zone {zone} is not on the datum of its layer, {system}. One list must hold one datum."
                ).format(zone=zone.label, system=system.label)
            )
        rows[labels == code] = np.column_stack(find_route(zone, system).apply(*rows[labels == code].T))
    return rows


def from_prefixed_zones(system: System, rows: np.ndarray) -> np.ndarray:
    """Rows in the system's coordinates, if the millions of each easting are its zone's number."""
    own = find_entry(system)
    if own is None or own.projection is None or own.projection.false_easting < _PREFIX:
        return rows
    codes = np.full(len(rows), "", dtype=object)
    for entry in catalogue():
        if entry.projection is None or (entry.family, entry.half_width) != (own.family, own.half_width):
            continue
        zones, rest = divmod(entry.projection.false_easting - own.projection.false_easting, _PREFIX)
        degrees = entry.projection.central_meridian - own.projection.central_meridian
        if zones and not rest and abs(degrees - zones * 2 * (own.half_width or 0)) < 1e-9:
            codes[rows[:, 0] // _PREFIX == entry.projection.false_easting // _PREFIX] = entry.definition
    return from_named_zones(system, rows, codes.tolist()) if any(codes) else rows


def in_one_zone(points: CommonPoints) -> tuple[CommonPoints, np.ndarray]:
    """The points with zone prefixes undone, and a mask of those that moved.

    An easting far outside its zone looks like one of the next zone, so the other side decides: a reading
    is taken only if it makes the two sides agree far better.
    """
    readings = []
    for system, rows in ((points.source, points.source_xyz), (points.target, points.target_xyz)):
        moved = from_prefixed_zones(system, rows)
        readings.append([rows] if moved is rows or np.isnan(moved[:, :2]).any() else [rows, moved])
    candidates = [
        replace(points, source_xyz=first, target_xyz=second) for first, second in product(*readings)
    ]
    best = points
    if len(candidates) > 1 and len(points) > 1:
        misfits = [_disagreement(each) for each in candidates]
        if min(misfits) < 0.1 * misfits[0]:
            best = candidates[int(np.argmin(misfits))]
    return best, (best.source_xyz[:, 0] != points.source_xyz[:, 0]) | (
        best.target_xyz[:, 0] != points.target_xyz[:, 0]
    )


def _disagreement(points: CommonPoints) -> float:
    """In metres, after a similarity; on the Earth also the distance between the two sides."""
    first, second = _shape(points.source, points.source_xyz), _shape(points.target, points.target_xyz)
    if not np.isfinite(first + second).all():
        return np.inf
    apart = 0.0
    if Kind.LOCAL not in (points.source.kind, points.target.kind):
        apart = float(np.linalg.norm(first - second, axis=1).mean())
    return best_similarity(first, second)[2] + 0.01 * apart


def _shape(system: System, rows: np.ndarray) -> np.ndarray:
    if not is_on_earth(system, rows):
        return np.column_stack([rows[:, :2], np.zeros(len(rows))])
    return horizon_axes(geodetic_rows(system, rows))[:, 2] * system.ellipsoid.semi_major_axis
