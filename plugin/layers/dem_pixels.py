"""A DEM's own pixels, a strip at a time."""

from __future__ import annotations

from collections.abc import Iterator

from osgeo import osr

from ..core.errors import InputError
from ..core.grid import Grid, Lattice
from ..core.systems.system import Kind
from ..core.text import tr
from ..formats.geotiff import north_up_lattice
from .dem import Dem

_STRIP_PIXELS = 2**20


class DemPixels(Dem):
    @property
    def lattice(self) -> Lattice:
        lattice = north_up_lattice(self._dataset, in_degrees=self._system.kind is Kind.GEOGRAPHIC)
        if lattice is None:
            raise InputError(
                tr("The DEM “{layer}” is rotated or upside down. Warp it to north up first.").format(
                    layer=self.name
                )
            )
        return lattice

    @property
    def band_name(self) -> str:
        return self._band.GetDescription()

    @property
    def file_wkt(self) -> str:
        """With the kind of height that the file states, which older QGIS leaves out of a layer's CRS."""
        return self._dataset.GetProjection()

    @property
    def horizontal_wkt(self) -> str:
        """The DEM's system without its kind of height, which a conversion makes untrue."""
        reference = osr.SpatialReference()
        reference.SetFromUserInput(self._system.definition)
        reference.DemoteTo2D("")
        return reference.ExportToWkt(["FORMAT=WKT2_2019"])

    def strips(self) -> Iterator[Grid]:
        """Heights in metres, from north to south."""
        lattice = self.lattice
        rows = max(_STRIP_PIXELS // lattice.columns, 1)
        for first in range(0, lattice.rows, rows):
            strip = lattice.strip(first, rows)
            yield Grid(strip, self._read((0, first, strip.columns, strip.rows)))
