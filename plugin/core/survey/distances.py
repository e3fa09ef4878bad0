"""A slope distance reduced to the ellipsoid, by exact geometry."""

from __future__ import annotations

import numpy as np

from ..curvature import section_radius
from ..ellipsoid import Ellipsoid
from .space import Points, along_geodesic, sight

LONGEST_LINE = 1e6  # metres; up to here the iteration settles to a micrometre


def slope_to_geodesic(
    ellipsoid: Ellipsoid, start: Points, azimuth: np.ndarray, slope: np.ndarray, end_height: np.ndarray
) -> np.ndarray:
    """The length of the geodesic whose ends, raised to their heights, are `slope` apart in space.

    NaN where the slope distance is less than the height difference.
    """
    radius = section_radius(ellipsoid, start.latitude, azimuth)

    def on_sphere(distance: np.ndarray) -> np.ndarray:
        level_squared = distance**2 - (end_height - start.height) ** 2
        half_chord = np.sqrt(level_squared / ((radius + start.height) * (radius + end_height))) / 2
        return 2 * radius * np.arcsin(half_chord)

    # The osculating sphere gives the first value, and then converts each miss in space to a correction.
    length = wanted = on_sphere(slope)
    for _ in range(2):
        end = along_geodesic(ellipsoid, start, azimuth, length, end_height)
        reached = np.maximum(sight(ellipsoid, start, end).distance, np.abs(end_height - start.height))
        length = length + wanted - on_sphere(reached)
    return length
