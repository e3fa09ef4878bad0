"""Ellipsoidal heights to normal heights and back, in any coordinate system: h = H + ζ."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..gravity.positions import has_strayed
from ..progress import SILENT, Progress
from ..systems.catalogue import familiar_label
from ..systems.describe import to_geodetic
from ..systems.real_heights import is_real_height
from ..systems.route import Route, find_route
from ..systems.system import Datum, Kind, System
from ..text import tr
from .labels import Base
from .quasigeoid import Quasigeoid, base_of, frame_of


@dataclass(frozen=True)
class Heights:
    """Metres. The first three are NaN outside the quasigeoid, and where a height is missing or a dummy."""

    height: np.ndarray  # the converted one
    zeta: np.ndarray  # over the same ellipsoid as the ellipsoidal heights
    error: np.ndarray  # the standard error of ζ
    longitude: np.ndarray  # degrees in the quasigeoid's frame
    latitude: np.ndarray


class HeightConverter:
    """Converts heights at east and north in one system.

    Ellipsoidal heights are over `base`, or else over the system's own ellipsoid: Krasovsky's in USK-2000, an MSK
    or SK-63. WGS-84, ETRS89 and ITRF heights are taken as alike, as PROJ takes them for a geoid grid.
    """

    def __init__(
        self, quasigeoid: Quasigeoid, system: System, base: Base | None = None, epoch: float | None = None
    ) -> None:
        if system.kind is Kind.LOCAL:
            raise InputError(tr("Local coordinates have no place on the Earth, so they have no ζ."))
        if system.kind is Kind.GEOCENTRIC and base not in (None, base_of(system)):
            raise InputError(tr("Geocentric coordinates give heights over their own ellipsoid only."))
        self.quasigeoid, self.system, self.epoch = quasigeoid, system, epoch
        self.base = base or base_of(system)
        self._to_base: Route | None = None
        self._to_frame: Route | None = None
        start, frame = system, quasigeoid.frame
        if base is not None and base is not base_of(system):
            start = frame if base is base_of(frame) else frame_of(base)
            self._to_base = find_route(system, start, epoch=epoch)
        if self.base is not base_of(frame):
            self._to_frame = find_route(start, frame, heights=True, epoch=epoch)

    def to_normal(self, x: ArrayLike, y: ArrayLike, z: ArrayLike, progress: Progress = SILENT) -> Heights:
        """H from h, or from geocentric X, Y and Z."""
        x, y, z = np.broadcast_arrays(*(np.asarray(each, dtype=float) for each in (x, y, z)))
        is_geocentric = self.system.kind is Kind.GEOCENTRIC
        height = to_geodetic(self.system, x, y, z)[2] if is_geocentric else z
        is_real = is_real_height(height)
        above_frame = height = np.where(is_real, height, 0.0)
        z = z if is_geocentric else height
        if self._to_base:
            x, y, _ = self._to_base.apply(x, y, z)
        if self._to_frame:
            x, y, above_frame = self._to_frame.apply(x, y, z)
        elif not self._to_base:
            x, y, _ = to_geodetic(self.system, x, y, z)
        is_real = is_real & ~has_strayed(self.system, x, y)
        zeta, error = self.quasigeoid.sample(np.where(is_real, x, np.nan), y, above_frame, progress)
        zeta = zeta - (above_frame - height)
        return Heights(height - zeta, zeta, np.where(np.isnan(zeta), np.nan, error), x, y)

    def to_ellipsoidal(
        self, x: ArrayLike, y: ArrayLike, normal: ArrayLike, progress: Progress = SILENT
    ) -> Heights:
        """h from H."""
        if self.system.kind is Kind.GEOCENTRIC:
            raise InputError(tr("Geocentric coordinates hold no normal height to convert."))
        # ζ depends on h by less than a part in a thousand, so the second pass is good to 0.01 mm.
        first = self.to_normal(x, y, normal, progress.part(0, 0.5))
        second = self.to_normal(x, y, normal + first.zeta, progress.part(0.5, 1))
        return replace(
            second, height=normal + second.zeta, longitude=first.longitude, latitude=first.latitude
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        warnings = list(self.quasigeoid.warnings)
        if self.base is None and self._to_frame:
            warnings += self._to_frame.warnings
            warnings.append(
                tr(
                    "Heights over the ellipsoid of {system} depend on its datum shift, "
                    "which can be metres off in height."
                ).format(system=familiar_label(self.system))
            )
        elif self.system.datum == Datum.SK42 and self.base is Base.USK2000:
            warnings.append(
                tr(
                    "Ellipsoidal heights in SK-42 and SK-63 are taken as heights in USK-2000. "
                    "That is right for GNSS heights brought here through USK-2000, and not for old catalogues."
                )
            )
        return tuple(warnings)

    def description(self) -> list[str]:
        """The quasigeoid, its accuracy and the ellipsoid, as lines for the log."""
        ellipsoid = self.base.label if self.base else self.system.ellipsoid.name
        return [
            *self.quasigeoid.description(),
            tr("Ellipsoidal heights and ζ are counted from {ellipsoid}.").format(ellipsoid=ellipsoid),
        ]


def ellipsoid_gap(longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    """A height over WGS-84 less the same point's height over USK-2000: 14 to 37 m in Ukraine."""
    route = find_route(frame_of(Base.WGS84), frame_of(Base.USK2000), heights=True)
    return -route.apply(longitude, latitude, 0.0)[2]
