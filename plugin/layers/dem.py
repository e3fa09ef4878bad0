"""Terrain heights from a raster layer of any size, in any coordinate system."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ..core.errors import InputError
from ..core.gravity.areas import METRES_PER_DEGREE, unwrapped
from ..core.gravity.positions import route_for
from ..core.grid import Grid, Lattice, bilinear
from ..core.progress import SILENT, Progress
from ..core.systems.describe import describe
from ..core.systems.system import Kind
from ..core.text import tr
from ..formats.geotiff import metres_per_unit
from .raster import Raster

# Beyond this, in metres up or down, a value is a no-data mark that the file does not declare.
_PLAUSIBLE = 9000.0
_DUMMY = -999.0  # and so is this
_TILE = 1024
_MOST_SAMPLES = 8  # along one side of a cell
_SAMPLES_AT_ONCE = 2**20


class Dem(Raster):
    """The first band of a layer, as heights in metres."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        if layer.providerType() != "gdal":
            message = tr("The DEM “{layer}” is not a raster file. Save it as a GeoTIFF first.")
            raise InputError(message.format(layer=layer.name()))
        super().__init__(layer)
        if self.dataset.GetRasterBand(1).GetColorInterpretation() == gdal.GCI_RedBand:
            raise InputError(
                tr("The DEM “{layer}” is a picture, and holds no heights.").format(layer=self.name)
            )
        self._transform = self.dataset.GetGeoTransform(can_return_null=True)
        self._inverse = self._transform and gdal.InvGeoTransform(self._transform)
        if not self._inverse:
            raise InputError(tr("The DEM “{layer}” is not georeferenced.").format(layer=self.name))

    @property
    def spacing(self) -> float:
        """A pixel's size from north to south, in metres."""
        size = math.hypot(self._transform[2], self._transform[5])
        return size * (
            METRES_PER_DEGREE if self.system.kind is Kind.GEOGRAPHIC else self.system.metres_per_unit
        )

    def heights_at(
        self, longitude: ArrayLike, latitude: ArrayLike, progress: Progress = SILENT
    ) -> np.ndarray:
        """Bilinear heights in metres at WGS-84 positions. NaN outside the DEM and in its voids."""
        longitude, latitude = np.broadcast_arrays(np.asarray(longitude, float), np.asarray(latitude, float))
        heights = np.full(longitude.size, np.nan)
        row, column = self._pixels(longitude.ravel(), latitude.ravel())
        rows, columns = self.dataset.RasterYSize, self.dataset.RasterXSize
        inside = np.flatnonzero(
            (np.abs(row / rows - 0.5) < 0.5 + 1e-9) & (np.abs(column / columns - 0.5) < 0.5 + 1e-9)
        )
        row, column = np.clip(row - 0.5, 0, rows - 1), np.clip(column - 0.5, 0, columns - 1)
        tiles = row[inside] // _TILE * columns + column[inside] // _TILE
        order = np.argsort(tiles, kind="stable")
        groups = np.split(inside[order], np.flatnonzero(np.diff(tiles[order])) + 1) if len(inside) else []
        for done, chosen in enumerate(groups):
            progress(done / len(groups))
            top, left = int(row[chosen].min()), int(column[chosen].min())
            size = math.ceil(column[chosen].max()) + 1 - left, math.ceil(row[chosen].max()) + 1 - top
            heights[chosen] = _interpolate(
                self._read((left, top, *size)), row[chosen] - top, column[chosen] - left
            )
        return heights.reshape(longitude.shape)

    def surface_at(
        self, longitude: np.ndarray, latitude: np.ndarray, progress: Progress = SILENT
    ) -> np.ndarray:
        """As `heights_at`, with the sea's surface in place of its floor."""
        return np.maximum(self.heights_at(longitude, latitude, progress), 0.0)

    def mean_heights(self, lattice: Lattice, progress: Progress = SILENT) -> Grid:
        """The mean of up to 8 × 8 samples in each cell of a WGS-84 lattice. NaN where a cell has none."""
        side = min(max(round(lattice.step_y * METRES_PER_DEGREE / self.spacing), 1), _MOST_SAMPLES)
        means = np.empty(lattice.shape)
        for rows, strip, share in lattice.strips(_SAMPLES_AT_ONCE // side**2, progress):
            steps = strip.step_x / side, strip.step_y / side
            fine = Lattice(strip.west, strip.north, *steps, strip.columns * side, strip.rows * side)
            samples = self.heights_at(*fine.centres(), share).reshape(strip.rows, side, strip.columns, side)
            count = np.isfinite(samples).sum(axis=(1, 3))
            means[rows] = np.nansum(samples, axis=(1, 3)) / np.where(count, count, np.nan)
        return Grid(lattice, means)

    def strips(self, progress: Progress = SILENT) -> Iterator[Grid]:
        """The DEM's own pixels, from north to south."""
        for rows, strip, _ in self.lattice.strips(_SAMPLES_AT_ONCE, progress):
            yield Grid(strip, self._read((0, rows.start, strip.columns, strip.rows)))

    def _pixels(self, longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Fractional rows and columns, counted from the DEM's outer corner."""
        x, y, _ = route_for(describe("EPSG:4326"), self.system, longitude, latitude).apply(
            longitude, latitude
        )
        if self.system.kind is Kind.GEOGRAPHIC:
            middle = self._transform[0] + self._transform[1] * self.dataset.RasterXSize / 2
            x = unwrapped(x, middle)
        inverse = self._inverse
        return inverse[3] + inverse[4] * x + inverse[5] * y, inverse[0] + inverse[1] * x + inverse[2] * y

    def _read(self, window: tuple[int, int, int, int]) -> np.ndarray:
        values = self.read(1, window)
        values[values == _DUMMY] = np.nan
        values *= metres_per_unit(self.dataset, 1)
        return np.where(np.abs(values) < _PLAUSIBLE, values, np.nan)


def _interpolate(values: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    """Beside a void, a point takes the height of its own pixel."""
    smooth = bilinear(values, row, column)
    return np.where(np.isnan(smooth), values[np.rint(row).astype(int), np.rint(column).astype(int)], smooth)
