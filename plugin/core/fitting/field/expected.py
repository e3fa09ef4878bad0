"""The error to expect of a field at any place, learnt from its cross-validation.

The variance is a local level times 1 + s/s₀. The spread s is the weighted mean squared distance to the three
points that a place depends on: zero at a common point, large in a gap, in a sliver and outside the network.
Cross-validation seldom meets a sliver, so there the points that it passes by have their say too.
"""

from __future__ import annotations

import numpy as np

from ...grid import Grid, Lattice
from ...numerics.delaunay import Triangulation, as_rows
from .meshes import add_skirt
from .options import Outside
from .surface import Surface
from .validation import nearest_weights

_RINGS = 3
# The weight of the whole network's level, beside 1 for the local one.
_PRIOR = 0.25
_ENOUGH_TO_FIT = 30
_LONG = 4.0  # times the usual spread
_RASTER_SIDE = 500  # pixels


class ExpectedError:
    def __init__(self, surface: Surface) -> None:
        fit = self._fit = surface.fit
        self._mesh, self._origins = add_skirt(fit.mesh, [surface.margin])
        counted = fit.validated[fit.used]
        squares, spread = (fit.residuals[fit.validated] ** 2).sum(axis=1) + 1e-12, fit.spread[counted]

        def misfit(doubling: float) -> float:
            """The negative log-likelihood of normal errors."""
            shape = 1 + spread / doubling
            return np.log(shape).mean() + np.log((squares / shape).mean())

        powers = np.arange(-4, 6) if len(spread) >= _ENOUGH_TO_FIT else np.zeros(1)
        self._doubling = min(np.median(spread) * 2.0**powers, key=misfit)
        levels = squares / (1 + spread / self._doubling)
        known = np.zeros(len(counted))
        known[counted] = levels
        self._levels = (_blur(fit.mesh, known) + _PRIOR * levels.mean()) / (
            _blur(fit.mesh, 1.0 * counted) + _PRIOR
        )
        # Far from all points a correction is as good as unrelated to the truth, and can get no worse.
        self._ceiling = max(2 * fit.trend_rms**2, squares.max())

    def __call__(self, places: np.ndarray) -> np.ndarray:
        """RMS in position, in metres, at places in the source's plane. NaN where the field gives no result."""
        fit = self._fit
        found, weights = self._mesh.locate(as_rows(places.ravel()))
        corners = self._mesh.triangles[found]
        origins = self._origins[corners]
        spread = (weights * abs(fit.mesh.places[origins] - places.reshape(-1, 1)) ** 2).sum(axis=1)
        variance = (weights * self._levels[origins]).sum(axis=1) * (1 + spread / self._doubling)
        if fit.spline is None:
            far = np.flatnonzero(spread > _LONG * np.median(fit.spread))
            own = (weights[far] * fit.corrections[origins[far]]).sum(axis=1)
            variance[far] = np.maximum(variance[far], self._passed_by(places.ravel()[far], own, spread[far]))
        if fit.options.outside == Outside.FADE:
            variance += abs((weights * (corners != origins) * fit.corrections[origins]).sum(axis=1)) ** 2
        return np.sqrt(np.clip(variance, 0, self._ceiling)).reshape(places.shape)

    def _passed_by(self, places: np.ndarray, corrections: np.ndarray, spread: np.ndarray) -> np.ndarray:
        """The squared difference from the nearest points, so far as they are nearer than the triangle's corners."""
        fit = self._fit
        indices, weights = nearest_weights(fit.mesh, places)
        nearness = 1 - (weights * abs(fit.mesh.places[indices] - places[:, None]) ** 2).sum(axis=1) / spread
        return nearness * abs(corrections - (weights * fit.corrections[indices]).sum(axis=1)) ** 2

    def raster(self) -> Grid:
        """The same over the whole field."""
        low, high = self._mesh.points.min(axis=0), self._mesh.points.max(axis=0)
        step = float((high - low).max()) / _RASTER_SIDE
        columns, rows = (int(each) for each in np.ceil((high - low) / step - 1e-9))
        lattice = Lattice(float(low[0]), float(high[1]), step, step, columns, rows, in_degrees=False)
        return Grid(lattice, self(lattice.x + 1j * lattice.y[:, None]))


def _blur(mesh: Triangulation, values: np.ndarray) -> np.ndarray:
    """Weighted means over a few rings of neighbours."""
    (start, end), count = mesh.edges[0].T, len(values)
    for _ in range(_RINGS):
        sums = values + np.bincount(start, values[end], count) + np.bincount(end, values[start], count)
        values = sums / (1 + mesh.neighbours[2])
    return values
