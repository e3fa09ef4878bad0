"""Reading a raster layer's file, with what is set in the layer's properties."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsRasterLayer

from ..core.errors import InputError
from ..core.grid import Lattice
from ..core.systems.system import Kind
from ..core.text import tr
from ..formats.geotiff import band_names, north_up_lattice, open_raster, read_band
from ..formats.layer_settings import LayerSettings
from .crs import earth_system_of, system_of


def users_nodata(layer: QgsRasterLayer) -> tuple[tuple[int, float, float], ...]:
    """The ranges set in the layer's properties, each after its band's number."""
    # An open end of a range is NaN.
    return tuple(
        (band, float(np.fmax(each.min(), -math.inf)), float(np.fmin(each.max(), math.inf)))
        for band in range(1, layer.bandCount() + 1)
        for each in layer.dataProvider().userNoDataValues(band)
    )


def settings_of(layer: QgsRasterLayer) -> LayerSettings:
    system = None if layer.crs() == layer.dataProvider().crs() else system_of(layer.crs())
    return LayerSettings(system if system and system.kind is not Kind.LOCAL else None, users_nodata(layer))


class Raster:
    """A layer that has a place on the Earth. Use it on one thread."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.system = layer.name(), earth_system_of(layer.crs(), layer.name())
        self.dataset = open_raster(layer.source())
        self.band_names = band_names(self.dataset)
        self._settings = settings_of(layer)

    @property
    def lattice(self) -> Lattice:
        lattice = north_up_lattice(self.dataset, in_degrees=self.system.kind is Kind.GEOGRAPHIC)
        if lattice is None:
            raise InputError(
                tr("The raster “{layer}” is not north up. Warp it first.").format(layer=self.name)
            )
        return lattice

    def read(self, band: int, window: tuple[int, int, int, int] | None = None) -> np.ndarray:
        """As `read_band`, with NaN for the layer's no-data values too."""
        return self._settings.blank(read_band(self.dataset, band, window), band)
