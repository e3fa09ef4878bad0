"""Pairing the points of two lists, by name or by nearness."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..numerics.collocation import EARTH_RADIUS
from ..numerics.neighbours import Neighbours
from ..systems.describe import geographic_system
from ..systems.route import find_route
from ..systems.system import Kind, System
from ..text import tr
from .common_points import geodetic_rows, horizon_axes, is_on_earth, on_surface

Pairs = tuple[np.ndarray, np.ndarray]  # indices into the source, and into the target


def match_names(source: dict[str, int], target: dict[str, int]) -> Pairs:
    shared = [key for key in source if key in target]
    return np.array([source[key] for key in shared], int), np.array([target[key] for key in shared], int)


def match_nearest(
    source: System, target: System, source_xyz: np.ndarray, target_xyz: np.ndarray, distance: float
) -> Pairs:
    """Pairs within a distance in metres on the ground, where neither point has a rival nearly as close."""
    first, second = _comparable(source, target, source_xyz, target_xyz)
    known_first, known_second = (np.flatnonzero(np.isfinite(each).all(axis=1)) for each in (first, second))
    if not known_first.size or not known_second.size:
        return known_first[:0], known_second[:0]
    forward = _clear_nearest(first[known_first], second[known_second], distance)
    backward = _clear_nearest(second[known_second], first[known_first], distance)
    mutual = (forward >= 0) & (backward[forward] == np.arange(len(forward)))
    return known_first[mutual], known_second[forward[mutual]]


def _clear_nearest(queries: np.ndarray, points: np.ndarray, distance: float) -> np.ndarray:
    """Each query's nearest point, or −1."""
    distances, indices = Neighbours(points).nearest(queries, 2)
    rival = distances[:, 1] if len(points) > 1 else np.inf
    is_clear = (distances[:, 0] <= distance) & (rival > np.minimum(2 * distances[:, 0], distance))
    return np.where(is_clear, indices[:, 0], -1)


def _comparable(
    source: System, target: System, source_xyz: np.ndarray, target_xyz: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    if not (is_on_earth(source, source_xyz) and is_on_earth(target, target_xyz)):
        if Kind.GEOGRAPHIC in (source.kind, target.kind):
            raise InputError(tr("Local coordinates cannot be matched to degrees by nearness. Match by name."))
        return source_xyz[:, :2], target_xyz[:, :2]
    first, second = geodetic_rows(source, source_xyz), geodetic_rows(target, target_xyz)
    if source.datum and target.datum:
        source, source_xyz = on_surface(source, source_xyz)
        try:
            first = np.column_stack(find_route(source, geographic_system(target)).apply(*source_xyz.T))
        except InputError:
            # With no known operation, the distance has to cover the datum shift as well.
            first = geodetic_rows(source, source_xyz)
    return horizon_axes(first)[:, 2] * EARTH_RADIUS, horizon_axes(second)[:, 2] * EARTH_RADIUS
