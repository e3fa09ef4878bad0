"""Interpolating the difference between astrogeodetic and gravimetric deflections."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import InputError
from ..numerics.delaunay import triangulate
from ..text import tr
from .deflections import Deflection
from .space import Points, sight

_NARROWEST = 0.01  # the points' spread across their long axis, over that along it


class DeflectionDifferences:
    """`scatter` is the standard deviation about one plane, in seconds; None for three points."""

    def __init__(self, ellipsoid: Ellipsoid, points: Points, differences: Deflection) -> None:
        count = len(points.latitude)
        if count < 3:
            raise InputError(
                tr("At least three usable Laplace points are needed, and there are {count}.").format(
                    count=count
                )
            )
        self._ellipsoid, self._origin = ellipsoid, points.select(slice(1)).at(0.0)
        places, self._values = self._on_plane(points), differences.xi + 1j * differences.eta
        along, across = np.linalg.svd(places - places.mean(axis=0), compute_uv=False)
        if across <= _NARROWEST * along:
            raise InputError(tr("The Laplace points lie almost on one line. Add a point beside it."))
        if len(np.unique(places, axis=0)) < count:
            raise InputError(tr("Two Laplace points lie at one place. Keep one of them."))
        self._mesh = triangulate(places)
        self._plane = np.linalg.lstsq(_with_constant(places), self._values, rcond=None)[0]
        misfit = np.linalg.norm(_with_constant(places) @ self._plane - self._values)
        self.scatter = float(misfit / np.sqrt(2 * (count - 3))) if count > 3 else None

    def at(self, points: Points, *, by_plane: bool) -> tuple[Deflection, np.ndarray]:
        """The differences, and which points lie outside the triangles."""
        places = self._on_plane(points)
        linear = self._mesh.interpolate(self._values, places)
        values = _with_constant(places) @ self._plane if by_plane else linear
        return Deflection(values.real, values.imag), np.isnan(linear)

    def _on_plane(self, points: Points) -> np.ndarray:
        """Gnomonic, so that a point on the geodesic between two Laplace points stays on their triangle's edge."""
        north, east, up = sight(self._ellipsoid, self._origin, points.at(0.0))
        depth = self._ellipsoid.semi_major_axis + up
        return np.column_stack([east, north]) / np.where(depth > 0, depth, np.nan)[:, None]


def _with_constant(places: np.ndarray) -> np.ndarray:
    return np.column_stack([np.ones(len(places)), places])
