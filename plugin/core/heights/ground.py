"""The terrain at which a global model is taken, from a DEM or else from the benchmarks."""

from __future__ import annotations

from functools import cached_property
from typing import Callable

import numpy as np

from ..gravity.model import GravityModel
from ..gravity.quantities import Quantity
from ..gravity.synthesis import at_points
from ..numerics.collocation import on_sphere
from ..numerics.neighbours import Neighbours

# Heights above sea level at longitudes and latitudes.
Terrain = Callable[[np.ndarray, np.ndarray], np.ndarray]

_NEIGHBOURS = 8
_PLATE = 1 / 0.1119  # metres of rock, at 2670 kg/m³, that attract with one milligal
_FEWEST_FOR_RELIEF = 10
_FLAT = 20.0  # metres of error in the terrain, which move ζ by under a millimetre


class Ground:
    """Where `terrain` gives no height, the benchmarks' normal heights are interpolated.

    In hills the model's own gravity shows the relief between the benchmarks. On plains it shows only geology,
    so it is followed as far as the benchmarks' heights follow it.
    """

    def __init__(
        self,
        model: GravityModel,
        place: tuple[np.ndarray, np.ndarray],
        heights: np.ndarray,
        terrain: Terrain | None,
    ) -> None:
        self._model, self._place, self._heights, self._terrain = model, place, heights, terrain
        self._index = Neighbours(on_sphere(*place))
        self.voids = 0

    def __call__(self, longitude: np.ndarray, latitude: np.ndarray, *, apart: bool = False) -> np.ndarray:
        """With `apart`, a benchmark at the very place is not used, unless it is the only one."""
        heights = self._terrain(longitude, latitude) if self._terrain else np.full(longitude.shape, np.nan)
        void = np.isnan(heights)
        if void.any():
            place, (factor, smooth) = (longitude[void], latitude[void]), self._relief
            guess = self._interpolate(smooth, place, apart) + (factor and factor * self._gravity(place))
            heights[void] = np.maximum(guess, min(self._heights.min(), 0))
            self.voids += int(void.sum()) if self._terrain and not apart else 0
        return heights

    @cached_property
    def _relief(self) -> tuple[float, np.ndarray]:
        """Metres of terrain for a milligal, and the benchmarks' heights less that part."""
        count, misses = len(self._heights), self._misses(self._heights)
        if count < _FEWEST_FOR_RELIEF or misses.std() < _FLAT:
            return 0.0, self._heights
        gravity = self._gravity(self._place)
        signs = self._misses(gravity)
        common, squares = float(signs @ misses), float(signs @ signs)
        # The correlation must be three times what chance would give.
        if common <= 3 * np.sqrt(squares * (misses @ misses) / (count + 7)):
            return 0.0, self._heights
        factor = min(common / squares, _PLATE)
        return factor, self._heights - factor * gravity

    def _gravity(self, place: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
        quantity = Quantity.DISTURBANCE
        return at_points(self._model, *place, np.median(self._heights), [quantity])[quantity]

    def _misses(self, values: np.ndarray) -> np.ndarray:
        return values - self._interpolate(values, self._place, apart=True)

    def _interpolate(
        self, values: np.ndarray, place: tuple[np.ndarray, np.ndarray], apart: bool
    ) -> np.ndarray:
        distances, nearest = self._index.nearest(on_sphere(*place), _NEIGHBOURS)
        # Weights that fade to nothing at the last neighbour leave no steps in the surface.
        reach = distances[:, -1:] + 1 if nearest.shape[1] == _NEIGHBOURS else np.inf
        weights = (1 / np.maximum(distances, 1e-3) - 1 / reach) ** 2
        if apart:
            weights[distances < 1e-3] = 1e-30
        return np.sum(weights * values[nearest], axis=1) / weights.sum(axis=1)
