"""The area in which a fit holds."""

from __future__ import annotations

import numpy as np

Ring = tuple[tuple[float, float], ...]

_DIRECTIONS = 32
_MARGIN = 0.1


def outline_around(rows: np.ndarray) -> Ring:
    """A closed convex ring around the points, widened by a share of their mean distance from the centre."""
    centre = rows[:, :2].mean(axis=0)
    offsets = rows[:, :2] - centre
    angles = np.arange(_DIRECTIONS) * 2 * np.pi / _DIRECTIONS
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    reach = (offsets @ normals.T).max(axis=0) + _MARGIN * np.hypot(*offsets.T).mean()
    # Each corner is where two neighbouring supporting lines cross.
    sides = np.stack([normals, np.roll(normals, -1, axis=0)], axis=1)
    corners = centre + np.linalg.solve(sides, np.column_stack([reach, np.roll(reach, -1)])[..., None])[..., 0]
    return tuple((east, north) for east, north in [*corners.tolist(), corners[0].tolist()])
