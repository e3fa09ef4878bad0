"""The pixels of `quasigeoid`, computed strip by strip so that memory stays small."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.errors import InputError
from ...core.gravity.model import GravityModel
from ...core.gravity.positions import on_the_ellipsoid, over_usk2000, route_to_wgs84
from ...core.gravity.quantities import Quantity
from ...core.gravity.synthesis import Fields, at_points, on_grid
from ...core.grid import Lattice
from ...core.heights.labels import Base
from ...core.progress import Progress
from ...core.systems.describe import describe
from ...core.systems.route import Route
from ...core.systems.system import System
from ...core.text import tr
from ...layers.dem import Dem

_STRIP_PIXELS = 2**18
# Rows of one height take less memory for each pixel, and each strip of them has a fixed cost.
_PLAIN_STRIP_FACTOR = 4


@dataclass
class FieldRaster:
    """The last fields are filled in as the strips are made."""

    model: GravityModel
    quantities: Sequence[Quantity]
    lattice: Lattice
    system: System
    base: Base
    dem: Dem | None
    empty: int = field(default=0, init=False)
    below_sea: int = field(default=0, init=False)
    low: float = field(default=math.inf, init=False)  # of the first band
    high: float = field(default=-math.inf, init=False)

    def strips(self, progress: Progress) -> Iterator[list[np.ndarray]]:
        lattice = self.lattice
        route = route_to_wgs84(self.system, *np.meshgrid(lattice.x[[0, -1]], lattice.y[[0, -1]]))
        pixels = _STRIP_PIXELS * (_PLAIN_STRIP_FACTOR if self._is_wgs84 and not self.dem else 1)
        for _, strip, share in lattice.strips(pixels, progress):
            bands = list(self._compute(strip, route, share).values())
            known = bands[0][np.isfinite(bands[0])]
            self.empty += bands[0].size - known.size
            self.low, self.high = float(known.min(initial=self.low)), float(known.max(initial=self.high))
            yield bands
        if self.low > self.high:
            if self.dem:
                raise InputError(
                    tr("The DEM “{layer}” has no heights in the extent.").format(layer=self.dem.name)
                )
            raise InputError(
                tr("The extent lies outside the area of {system}.").format(system=self.system.label)
            )

    @property
    def _is_wgs84(self) -> bool:
        return self.system.is_same_as(describe(Base.WGS84.code))

    def _compute(self, strip: Lattice, route: Route, progress: Progress) -> Fields:
        longitude, latitude = strip.centres()
        if not self._is_wgs84:
            longitude, latitude, _ = on_the_ellipsoid(route, longitude, latitude)
        if self.dem:
            heights = self.dem.heights_at(longitude, latitude, progress.part(0, 0.2))
            # A sea floor is no place for the quasigeoid, which there is the water's surface.
            self.below_sea += int(np.count_nonzero(heights < 0))
            heights, progress = np.maximum(heights, 0), progress.part(0.2, 1)
            fields = at_points(
                self.model, longitude, latitude, heights, self.quantities, progress, normal_heights=True
            )
        elif self._is_wgs84:
            fields = on_grid(self.model, strip, self.quantities, progress)
        else:
            fields = at_points(self.model, longitude, latitude, 0.0, self.quantities, progress)
        return over_usk2000(fields, longitude, latitude) if self.base is Base.USK2000 else fields
