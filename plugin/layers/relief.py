"""Residual terrain from a DEM layer."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsRasterLayer

from ..core.errors import InputError
from ..core.gravity.areas import METRES_PER_DEGREE, covering, widened
from ..core.gravity.relief import NEAR_ZONE, TIER_CELLS, WIDE_CELL, Relief, terrain_radius
from ..core.grid import Grid, Lattice
from ..core.progress import SILENT, Progress
from ..core.systems.system import Bounds
from ..core.text import tr
from .dem import Dem

_MOST_CELLS = 16_000_000
_FINEST_CELL = 20.0  # metres


class Ground(Dem):
    """A DEM in which the sea and all that lies below it have the height zero."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        super().__init__(layer)
        self._layer = layer

    def surface(self, lattice: Lattice, progress: Progress = SILENT) -> Grid:
        return Grid(lattice, np.maximum(self.mean_heights(lattice, progress).values, 0.0).astype(np.float32))

    def relief(self, area: Bounds, degree: int, progress: Progress = SILENT) -> Relief:
        """For points in this area, on the DEM's own pixels or, if they are too many, on blocks of them."""
        pixels = self._pattern((area[1] + area[3]) / 2)
        around = widened(area, NEAR_ZONE / METRES_PER_DEGREE)
        fine = _doubled_until(pixels, around, _FINEST_CELL)
        near = self.surface(covering(around, fine, margin=TIER_CELLS), progress.part(0, 0.4))
        # The masses count out to the radius, and smoothing them needs some relief beyond it.
        around = widened(area, 1.5 * terrain_radius(degree) / METRES_PER_DEGREE)
        wide = self.surface(
            covering(around, _doubled_until(fine, around, WIDE_CELL), 2), progress.part(0.4, 0.8)
        )
        if np.isnan(near.values).all() or np.isnan(wide.values).all():
            raise self.elsewhere()
        return Relief.above_degree(near, wide, degree, progress.part(0.8, 1))

    def elsewhere(self) -> InputError:
        message = tr("The DEM “{layer}” has no heights in this area. Check its coordinate system.")
        return InputError(message.format(layer=self.name))

    def _pattern(self, latitude: float) -> Lattice:
        layer = self._layer
        if layer.crs().isGeographic():
            steps = layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
            return Lattice(layer.extent().xMinimum(), layer.extent().yMaximum(), *steps, 1, 1)
        step = self.spacing / METRES_PER_DEGREE
        return Lattice(0.0, 0.0, step / math.cos(math.radians(5 * round(latitude / 5))), step, 1, 1)


def _doubled_until(pattern: Lattice, area: Bounds, metres: float) -> Lattice:
    """Cells that are at least this long, and few enough over the area."""
    while (
        pattern.step_y * METRES_PER_DEGREE < metres or math.prod(covering(area, pattern).shape) > _MOST_CELLS
    ):
        pattern = replace(pattern, step_x=2 * pattern.step_x, step_y=2 * pattern.step_y)
    return pattern
