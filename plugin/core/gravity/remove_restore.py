"""Taking the known part of the field out of gravity, and putting it back into ζ, ξ and η."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import SILENT, Progress
from .kernels import GravityKind
from .model import GravityModel
from .quantities import Quantity
from .relief import Relief
from .synthesis import at_points
from .terrain import terrain_effect

RESULTS = (Quantity.ZETA, Quantity.XI, Quantity.ETA)


@dataclass(frozen=True, eq=False)
class Stations:
    """WGS-84 degrees, metres and mGal on GRS80. Anomalies have normal heights, and disturbances ellipsoidal."""

    kind: GravityKind
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray
    values: np.ndarray

    def only(self, chosen: np.ndarray) -> Stations:
        columns = self.longitude, self.latitude, self.height, self.values
        return Stations(self.kind, *(each[chosen] for each in columns))


@dataclass(frozen=True, eq=False)
class Removed:
    """For each station, in mGal and metres."""

    model: np.ndarray
    terrain: np.ndarray
    residual: np.ndarray
    normal_height: np.ndarray


@dataclass(frozen=True, eq=False)
class KnownField:
    """A global model and, if there is one, the relief that is too fine for it. The density is in kg/m³."""

    model: GravityModel
    relief: Relief | None = None
    density: float = 0.0

    def remove(self, stations: Stations, progress: Progress = SILENT) -> Removed:
        is_anomaly = stations.kind is GravityKind.ANOMALY
        quantity = Quantity.ANOMALY if is_anomaly else Quantity.DISTURBANCE
        place = stations.longitude, stations.latitude
        fields = at_points(
            self.model,
            *place,
            stations.height,
            [quantity, Quantity.ZETA],
            progress.part(0, 0.3),
            normal_heights=is_anomaly,
        )
        height = stations.height if is_anomaly else stations.height - fields[Quantity.ZETA]
        terrain = np.zeros(len(height))
        if self.relief:
            effect = terrain_effect(self.relief, self.density, *place, height, progress.part(0.3, 1))
            terrain = effect.gravity(stations.kind)
        return Removed(fields[quantity], terrain, stations.values - fields[quantity] - terrain, height)

    def restore(
        self, longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray, progress: Progress = SILENT
    ) -> tuple[np.ndarray, np.ndarray]:
        """The model's ζ, ξ and η and the terrain's, at points on the ground with these normal heights."""
        fields = at_points(
            self.model, longitude, latitude, height, RESULTS, progress.part(0, 0.3), normal_heights=True
        )
        model = np.array([fields[each] for each in RESULTS])
        if not self.relief:
            return model, np.zeros_like(model)
        effect = terrain_effect(
            self.relief,
            self.density,
            longitude.ravel(),
            latitude.ravel(),
            height.ravel(),
            progress.part(0.3, 1),
        )
        return model, np.reshape([effect.zeta, effect.xi, effect.eta], model.shape)
