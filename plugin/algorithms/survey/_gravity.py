"""The gravity field at a layer's points, counted from that layer's own ellipsoid."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.errors import InputError
from ...core.gravity import synthesis
from ...core.gravity.model import GravityModel
from ...core.gravity.normal import GRS80_FIELD, MILLIGAL
from ...core.gravity.positions import route_for
from ...core.gravity.quantities import Quantity
from ...core.survey.deflections import Deflection, astrogeodetic, plumb_line
from ...core.survey.space import Points
from ...core.systems.describe import describe, from_geodetic, geographic_system, to_geodetic
from ...core.systems.system import Datum, System
from ...core.text import tr
from ...layers.deflection_raster import DeflectionRaster
from ..heights._model import read_model
from ..run import Run
from ._parameters import given
from ._rows import Rows


class Gravity:
    """From the fields `<prefix>XI_FIELD` and so on if they are chosen, else from RASTER, else from the model."""

    def __init__(self, run: Run, system: System, prefix: str = "") -> None:
        self._run, self._system, self._prefix = run, system, prefix
        fields = [f"{prefix}{each}_FIELD" for each in ("XI", "ETA", "ZETA")]
        chosen = [run.given(each) for each in fields if run.has(each)]
        self.from_fields = any(chosen)
        has_raster = given(run, "RASTER")
        if self.from_fields and (has_raster or not all(chosen)):
            raise InputError(tr("Give the deflections either in all of their fields or as a raster."))
        self._raster = DeflectionRaster(run.raster("RASTER")) if has_raster else None

    @cached_property
    def model(self) -> GravityModel:
        return read_model(self._run)

    def note(self) -> str:
        if self.from_fields:
            return tr("Deflections are taken from the fields as they are.")
        return tr("Deflections come from {source}, and are converted to the layer's ellipsoid.").format(
            source=self._raster.name if self._raster else self.model.name
        )

    def deflection(self, rows: Rows, points: Points, prefix: str | None = None) -> Deflection:
        """Gravimetric, unless it is read from fields. Another layer's fields have their own `prefix`."""
        if self.from_fields:
            prefix = prefix or self._prefix
            return rows.deflection(f"{prefix}XI_FIELD", f"{prefix}ETA_FIELD")
        if self._system.datum == Datum.SK42:
            self._run.warn(tr("SK-42 is taken as USK-2000, which is good to 3.5 m, or 0.1″ in a deflection."))
        if self._raster is None:
            there = self.on_wgs84(points)
            xi, eta = self._synthesize(there, [Quantity.XI, Quantity.ETA])
        else:
            there = self._carry(points, self._raster.base)
            xi, eta = self._sample(self._raster, rows, points, [Quantity.XI, Quantity.ETA])
        return astrogeodetic(points, plumb_line(there, Deflection(xi, eta)))

    def zeta(self, rows: Rows, points: Points) -> np.ndarray:
        if self.from_fields:
            return rows.number(f"{self._prefix}ZETA_FIELD", -1000, 1000)
        if self._raster is None:
            return self.model_zeta(points)
        (zeta,) = self._sample(self._raster, rows, points, [Quantity.ZETA])
        return zeta + points.height - self._carry(points, self._raster.base, heights=True).height

    def model_zeta(self, points: Points) -> np.ndarray:
        there = self.on_wgs84(points, heights=True)
        return self._synthesize(there, [Quantity.ZETA])[0] + points.height - there.height

    def on_wgs84(self, points: Points, *, heights: bool = False) -> Points:
        return self._carry(points, describe("EPSG:4326"), heights=heights)

    def anomaly(self, points: Points) -> np.ndarray:
        """The model's g − γ in mGal. Tens of metres do not matter to it, so the heights may be of any kind."""
        return self._synthesize(self.on_wgs84(points).at(points.height), [Quantity.ANOMALY])[0]

    def gravity(self, points: Points) -> np.ndarray:
        """The model's gravity in m/s², at normal heights."""
        return GRS80_FIELD.gravity(points.latitude, points.height) + self.anomaly(points) * MILLIGAL

    def _sample(
        self, raster: DeflectionRaster, rows: Rows, points: Points, quantities: list[Quantity]
    ) -> list[np.ndarray]:
        x, y, _ = from_geodetic(raster.system, *self._carry(points, raster.system))
        values = [raster.sample(each, x, y) for each in quantities]
        rows.reject(np.isnan(values).any(axis=0), tr("The point lies outside the raster, or in a gap of it."))
        return values

    def _synthesize(self, points: Points, quantities: list[Quantity]) -> list[np.ndarray]:
        # The caller reports the progress, but a long synthesis must still stop when cancelled.
        progress = replace(self._run.progress, report=lambda fraction: None)
        fields = synthesis.at_points(self.model, *points, quantities, progress)
        return [fields[each] for each in quantities]

    def _carry(self, points: Points, target: System, *, heights: bool = False) -> Points:
        """To another datum. With `heights`, a change that cannot carry them is refused."""
        source, target = geographic_system(self._system), geographic_system(target)
        x, y, z = from_geodetic(source, *points)
        route = route_for(source, target, x, y)
        carries_heights = all(leg.transforms_heights for leg in route.legs)
        if heights and not carries_heights:
            raise InputError(
                tr(
                    "The tie of {system} to WGS-84 is horizontal only, so ζ over its ellipsoid is unknown."
                ).format(system=self._system.label)
            )
        # SK-42's warning is about boundaries; `deflection` gives a fitting one.
        if self._system.datum != Datum.SK42:
            self._run.warn(*route.warnings)
        return Points(
            *to_geodetic(target, *replace(route, transforms_heights=carries_heights).apply(x, y, z))
        )
