"""A raster layer of deflections of the vertical, and perhaps of ζ."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRasterLayer

from ..core.errors import InputError, LimitError
from ..core.gravity.quantities import Quantity
from ..core.grid import Grid
from ..core.systems.describe import describe
from ..core.systems.system import Kind
from ..core.text import tr
from ..formats.geotiff import band_names, north_up_lattice, open_raster, read_band
from ..formats.grid_labels import read_labels
from .crs import earth_system_of
from .nodata import UserNodata

PIXEL_LIMIT = 25_000_000

_UNNAMED_BANDS = {2: ["xi", "eta"], 3: ["zeta", "xi", "eta"]}


class DeflectionRaster:
    """Bands are found by their names, or as ξ, η or ζ, ξ, η if they have none.

    `base` is the system whose ellipsoid the values refer to: the one in our labels, or else the layer's.
    """

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.system = layer.name(), earth_system_of(layer.crs(), layer.name())
        self._dataset = dataset = open_raster(layer.source())
        self._user_nodata = UserNodata(layer)
        labels = read_labels(dataset.GetMetadata(), layer.source())
        self.base = describe(labels.base.code) if labels and labels.base else self.system
        names = [name.lower() for name in band_names(dataset)]
        self._names = names if any(names) else _UNNAMED_BANDS.get(len(names), [])
        lattice = north_up_lattice(dataset, in_degrees=self.system.kind is Kind.GEOGRAPHIC)
        if lattice is None:
            raise InputError(
                tr("The raster “{layer}” is not north up. Warp it first.").format(layer=self.name)
            )
        if lattice.columns * lattice.rows > PIXEL_LIMIT:
            message = tr("The raster “{layer}” has over {limit:g} million pixels. Clip it first.")
            raise LimitError(message.format(layer=self.name, limit=PIXEL_LIMIT / 1e6))
        self._lattice = lattice
        self._grids: dict[Quantity, Grid] = {}

    def sample(self, quantity: Quantity, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """At coordinates in the layer's system. NaN outside."""
        if quantity.value not in self._names:
            message = tr("The raster “{layer}” has no band named “{band}”.")
            raise InputError(message.format(layer=self.name, band=quantity.value))
        if quantity not in self._grids:
            band = 1 + self._names.index(quantity.value)
            values = self._user_nodata.blank(read_band(self._dataset, band), band)
            self._grids[quantity] = Grid(self._lattice, values)
        return self._grids[quantity].sample(x, y)
