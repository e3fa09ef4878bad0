"""The two systems that a fit links, and the planes in which a plane fit works."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..proj.steps import Steps, invert, join, step
from ..proj.transform import transform
from ..systems.describe import to_geodetic
from ..systems.system import Kind, Projection, System
from ..text import tr

# A stray point lies this many times farther from the middle than most do, and as far as a mistyped degree puts it.
_STRAY_RATIO, _NEAREST_STRAY = 10.0, 0.9


@dataclass(frozen=True)
class Ends:
    """A plane is a projection of that system's own ellipsoid. None means the system's own coordinates."""

    source: System
    target: System
    source_plane: Projection | None = None
    target_plane: Projection | None = None

    @property
    def source_steps(self) -> Steps:
        """From the source's own coordinates to its plane."""
        return _into_plane(self.source, self.source_plane)

    @property
    def target_steps(self) -> Steps:
        """From the target's own coordinates to its plane."""
        return _into_plane(self.target, self.target_plane)

    def around(self, plane_step: str) -> Steps:
        """From the source's own coordinates to the target's, by a step between the planes."""
        return (*self.source_steps, plane_step, *invert(self.target_steps))


def common_plane(source: System, target: System, source_xy: np.ndarray, target_xy: np.ndarray) -> Ends:
    """Planes in one zone for two systems that are not geocentric, given rows of points in each.

    Projected and local coordinates stay as they are, unless they lie in different zones.
    """
    if Kind.GEOGRAPHIC not in (source.kind, target.kind):
        first, second = source.projection, target.projection
        is_apart = first and second and abs(first.central_meridian - second.central_meridian) > 1e-9
        return Ends(source, target, second if is_apart else None)
    if source.kind is not Kind.GEOGRAPHIC:
        return Ends(source, target, None, source.projection or _central_plane(target, target_xy))
    if target.kind is not Kind.GEOGRAPHIC:
        return Ends(source, target, target.projection or _central_plane(source, source_xy))
    plane = _central_plane(target, target_xy)
    return Ends(source, target, plane, plane)


def through(steps: Steps, rows: np.ndarray) -> np.ndarray:
    """Rows of two or three coordinates through PROJ steps."""
    return np.column_stack(transform(join(steps), *rows.T)[: rows.shape[1]])


def middle_longitude(system: System, rows: np.ndarray) -> float:
    """The median point's. A mistyped point would pull a mean, as would the 180th meridian."""
    longitudes = to_geodetic(system, rows[:, 0], rows[:, 1])[0]
    longitudes = np.sort(longitudes[np.isfinite(longitudes)])
    if not len(longitudes):
        raise InputError(
            tr("The points do not lie in {system}. Check the layer's coordinate system.").format(
                system=system.label
            )
        )
    return float(longitudes[len(longitudes) // 2])


def plane_near(longitude: float) -> Projection:
    return Projection(round(longitude, 1), false_easting=500_000.0)


def _central_plane(system: System, rows: np.ndarray) -> Projection:
    """At the mean longitude of all but stray points. The median point of a few may lie at the site's edge."""
    middle = middle_longitude(system, rows)
    offsets = (to_geodetic(system, rows[:, 0], rows[:, 1])[0] - middle + 180) % 360 - 180
    reach = max(_STRAY_RATIO * np.nanmedian(np.abs(offsets)), _NEAREST_STRAY)
    return plane_near(middle + float(offsets[np.abs(offsets) <= reach].mean()))


def _into_plane(system: System, plane: Projection | None) -> Steps:
    if plane is None:
        return ()
    projection = step(
        "tmerc",
        lat_0=plane.origin_latitude,
        lon_0=plane.central_meridian,
        k=plane.scale,
        x_0=plane.false_easting,
        y_0=plane.false_northing,
    )
    return (*invert(system.steps), f"{projection} {system.ellipsoid.proj}")
