"""Quasigeoids: ζ and its standard error at any place, from a gravity model or from a grid."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..ellipsoid import GRS80, KRASOVSKY, WGS84
from ..gravity.egm2008 import egm2008
from ..gravity.model import GravityModel
from ..gravity.positions import route_for
from ..gravity.synthesis import zeta_at
from ..grid import Grid, bilinear
from ..progress import SILENT, Progress
from ..systems.datums import UKRAINIAN
from ..systems.describe import describe
from ..systems.system import Kind, System
from ..text import tr
from .labels import Base, HeightSystem, Labels

# Assumed standard errors in metres: of a global model that no benchmark ties down, and of a silent grid.
GLOBAL_ACCURACY, UNSTATED_ACCURACY = 0.2, 0.1


def truncated_accuracy(degree: int) -> float | None:
    """The standard error of a global model that ends at this degree. None if the end costs under a centimetre."""
    accuracy = math.hypot(GLOBAL_ACCURACY, 64 / degree)  # Kaula's rule for the degrees left out
    return round(accuracy, 2) if accuracy > GLOBAL_ACCURACY + 0.01 else None


def base_of(system: System) -> Base | None:
    """The ellipsoid that a system's own heights are over. None for a foreign one."""
    if system.datum in UKRAINIAN:
        return Base.USK2000
    return Base.WGS84 if system.ellipsoid in (GRS80, WGS84) else None


def frame_of(base: Base, like: System | None = None) -> System:
    """Longitude and latitude over an ellipsoid. ETRS89 stays itself, since its heights differ by 1 cm."""
    is_european = like is not None and re.match(r"ETR[SF]|European Terrestrial", like.datum)
    return describe("EPSG:4258" if base is Base.WGS84 and is_european else base.code)


@dataclass(frozen=True, eq=False)
class HeightGrid:
    """A grid as a file holds it: of ζ, or of the difference between two height systems."""

    name: str
    grid: Grid
    labels: Labels = Labels()  # noqa: RUF009 (frozen)
    system: System | None = None  # None for longitudes and latitudes on a datum that the file does not name
    errors: Grid | None = None
    fills_pixels: bool = False  # the values hold out to the raster's edges, and not only between its nodes

    def sample(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Bilinear values at the grid's own coordinates. NaN outside it and beside a missing node."""
        lattice = self.grid.lattice
        if not self.fills_pixels or lattice.circles_the_earth:
            return self.grid.sample(x, y, to_edges=self.fills_pixels)
        # Holding the outer pixel's value would cost centimetres, so the slope is carried on to the edge.
        row, column = lattice.locate(x, y)
        inner = np.clip(row, 0, lattice.rows - 1), np.clip(column, 0, lattice.columns - 1)
        values = bilinear(self.grid.values, *inner)
        if np.any(np.abs(row - inner[0]) + np.abs(column - inner[1]) > 0):
            return 2 * values - bilinear(self.grid.values, 2 * inner[0] - row, 2 * inner[1] - column)
        return values

    def positions(self, frame: System, longitude: np.ndarray, latitude: np.ndarray) -> tuple[np.ndarray, ...]:
        """The grid's own coordinates of longitudes and latitudes in `frame`."""
        own = self.system
        if own is None or self.lies_on(frame):
            return longitude, latitude
        return route_for(frame, own, longitude, latitude).apply(longitude, latitude)[:2]

    def lies_on(self, frame: System) -> bool:
        """Whether the nodes are at longitudes and latitudes over the same ellipsoid as the frame's."""
        own = self.system
        if own is None:
            return True
        base = Base.USK2000 if own.ellipsoid == KRASOVSKY else base_of(own)
        return own.kind is Kind.GEOGRAPHIC and base is base_of(frame)

    def geographic(self, frame: System, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, ...]:
        """The reverse of `positions`."""
        if self.system is None or self.lies_on(frame):
            return x, y
        return route_for(self.system, frame, x, y).apply(x, y)[:2]


@dataclass(frozen=True, eq=False)
class GridQuasigeoid:
    source: HeightGrid
    labels: Labels
    frame: System  # the longitudes, latitudes and ellipsoidal heights that `sample` works in
    warnings: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def accuracy(self) -> float:
        """One standard error for the whole grid, in metres."""
        if self.labels.accuracy is not None:
            return self.labels.accuracy
        return GLOBAL_ACCURACY if self.labels.height_system is HeightSystem.GLOBAL else UNSTATED_ACCURACY

    def sample(
        self, longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        """ζ and its standard error. A grid holds ζ at one height only, so `height` is not used."""
        x, y = self.source.positions(self.frame, longitude, latitude)
        zeta, band = self.source.sample(x, y), self.source.errors
        return zeta, np.full(zeta.shape, self.accuracy) if band is None else band.sample(x, y, to_edges=True)

    def description(self) -> list[str]:
        if self.source.errors is not None:
            accuracy = tr("The error of ζ comes from the grid's error band.")
        elif self.labels.accuracy is not None:
            accuracy = tr("The standard error of ζ is given as {metres:g} m.")
        else:
            accuracy = tr("The grid states no accuracy, so a standard error of {metres:g} m is assumed.")
        lines = [
            tr("Quasigeoid: the grid {name}, over {ellipsoid}. Height system: {system}.").format(
                name=self.name,
                ellipsoid=(self.labels.base or Base.WGS84).label,
                system=self.labels.height_system.label,
            ),
            self.labels.description,
            accuracy.format(metres=self.accuracy),
        ]
        return [line for line in lines if line]


@dataclass(frozen=True)
class ModelQuasigeoid:
    """A global model, taken at each point's own height."""

    model: GravityModel
    accuracy: float = GLOBAL_ACCURACY
    labels = Labels(Base.WGS84, HeightSystem.GLOBAL)
    warnings = ()

    @property
    def name(self) -> str:
        return self.model.name

    @property
    def frame(self) -> System:
        return frame_of(Base.WGS84)

    def sample(
        self, longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        zeta = zeta_at(self.model, longitude, latitude, height, progress)
        return zeta, np.full(zeta.shape, self.accuracy)

    def description(self) -> list[str]:
        return [
            tr(
                "Quasigeoid: {name} at each point's height. It is tied to no benchmarks, so against Baltic 1977 "
                "or EVRF2019 a standard error of {metres:g} m is assumed."
            ).format(name=self.name, metres=self.accuracy)
        ]


Quasigeoid = Union[GridQuasigeoid, ModelQuasigeoid]


def bundled_quasigeoid() -> ModelQuasigeoid:
    return ModelQuasigeoid(egm2008())
