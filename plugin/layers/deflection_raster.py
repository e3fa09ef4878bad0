"""A raster layer of deflections of the vertical, and perhaps of ζ."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRasterLayer

from ..core.errors import InputError, LimitError
from ..core.gravity.quantities import Quantity
from ..core.grid import Grid
from ..core.systems.describe import describe
from ..core.text import tr
from ..formats.grid_labels import read_labels
from ..formats.grids.common import without_marks
from .raster import Raster

PIXEL_LIMIT = 25_000_000

_UNNAMED_BANDS = {2: ["xi", "eta"], 3: ["zeta", "xi", "eta"]}


class DeflectionRaster(Raster):
    """Bands are found by their names, or as ξ, η or ζ, ξ, η if they have none.

    `base` is the system whose ellipsoid the values refer to: the one in our labels, or else the layer's.
    """

    def __init__(self, layer: QgsRasterLayer) -> None:
        super().__init__(layer)
        labels, lattice = read_labels(self.dataset.GetMetadata(), layer.source()), self.lattice
        self.base = describe(labels.base.code) if labels and labels.base else self.system
        names = [name.lower() for name in self.band_names]
        self._names = names if any(names) else _UNNAMED_BANDS.get(len(names), [])
        if lattice.columns * lattice.rows > PIXEL_LIMIT:
            message = tr("The raster “{layer}” has over {limit:g} million pixels. Clip it first.")
            raise LimitError(message.format(layer=self.name, limit=PIXEL_LIMIT / 1e6))
        self._grids: dict[Quantity, Grid] = {}

    def sample(self, quantity: Quantity, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """At coordinates in the layer's system. NaN outside."""
        if quantity.value not in self._names:
            message = tr("The raster “{layer}” has no band named “{band}”.")
            raise InputError(message.format(layer=self.name, band=quantity.value))
        if quantity not in self._grids:
            band = 1 + self._names.index(quantity.value)
            self._grids[quantity] = Grid(self.lattice, without_marks(self.read(band)))
        return self._grids[quantity].sample(x, y)
