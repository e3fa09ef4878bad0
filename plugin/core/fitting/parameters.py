"""A set of fitted parameters, and the PROJ steps that apply it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import InputError
from ..proj.steps import RESTORE_HEIGHT, SAVE_HEIGHT, Steps, invert, join, step
from ..systems.link import Link
from ..systems.system import Kind, System
from ..text import tr
from .ends import Ends
from .models import ROTATIONS, SHIFTS, Model
from .outline import Ring
from .rotations import PPM, SECOND, rotation_matrix


@dataclass(frozen=True)
class Parameters:
    """Shifts are in metres, rotations in seconds (coordinate frame) and scales in ppm.

    In space, X′ = pivot + T + (1 + scale)·R·(X − pivot). In the plane, x′ = T + M·x with east first.
    """

    model: Model
    ends: Ends
    values: Mapping[str, float]
    pivot: tuple[float, ...] = (0.0, 0.0, 0.0)
    transforms_heights: bool = False
    accuracy: float | None = None  # metres in position
    outline: Ring = ()
    point_count: int = 0
    warnings: tuple[str, ...] = ()
    example: tuple[float, ...] = ()  # a source point at which a reader can check the numbers

    def value(self, key: str) -> float:
        """Zero for a parameter that the model lacks."""
        return self.values.get(key, 0.0)

    @property
    def steps(self) -> Steps:
        """From the source's own coordinates to the target's."""
        if self.model.is_plane:
            return self.ends.around(self._plane_step())
        source, target = self.ends.source, self.ends.target
        ellipsoid = corrected_ellipsoid(source.ellipsoid, self.value("da"), self.value("de2"))
        return (*to_cartesian(source, ellipsoid), self.space_step, *invert(to_cartesian(target)))

    @property
    def pipeline(self) -> str:
        """For PROJ, with east first and degrees. A fit on position alone leaves heights as they are."""
        if self.transforms_heights or self.model.is_plane:
            return join(self.steps)
        return join([SAVE_HEIGHT, *self.steps, RESTORE_HEIGHT])

    def link(self) -> Link:
        description = tr("{model}, fitted to {count} common points").format(
            model=self.model.label, count=self.point_count
        )
        return Link(
            description,
            self.ends.source,
            self.ends.target,
            self.steps,
            self.accuracy,
            self.outline,
            self.transforms_heights,
            self.warnings,
        )

    @property
    def space_step(self) -> str:
        """Between Cartesian coordinates. Not for a plane model."""
        numbers = {key[1]: self.value(key) for key in SHIFTS}
        if self.model is Model.THREE_SHIFTS:
            return step("helmert", **numbers)
        numbers.update({key: self.value(key) for key in ROTATIONS}, s=self.value("scale"))
        method = "helmert"
        if self.model is Model.MOLODENSKY_BADEKAS:
            method = "molobadekas"
            numbers.update(zip(("px", "py", "pz"), self.pivot))
        return f"{step(method, **numbers)} +exact +convention=coordinate_frame"

    def _plane_step(self) -> str:
        source_unit, target_unit = plane_units(self.ends)
        (s11, s12), (s21, s22) = plane_matrix(self.values) * source_unit / target_unit
        east, north = self.value("tx") / target_unit, self.value("ty") / target_unit
        return step("affine", xoff=east, yoff=north, s11=s11, s12=s12, s21=s21, s22=s22)


def plane_matrix(values: Mapping[str, float]) -> np.ndarray:
    """M = R(rz)·[[1 + scale, shear], [0, 1 + scale_north]]."""
    scale = values.get("scale", 0.0)
    stretch = np.array([[scale, values.get("shear", 0.0)], [0.0, values.get("scale_north", scale)]])
    return rotation_matrix([0, 0, values["rz"] * SECOND])[:2, :2] @ (np.eye(2) + PPM * stretch)


def plane_units(ends: Ends) -> tuple[float, float]:
    """The metres in a unit of the source's plane, and of the target's."""
    return (
        1.0 if ends.source_plane else ends.source.metres_per_unit,
        1.0 if ends.target_plane else ends.target.metres_per_unit,
    )


def to_cartesian(system: System, ellipsoid: Ellipsoid | None = None) -> Steps:
    """From a system's own coordinates to X, Y, Z. Local coordinates are Cartesian already."""
    if system.kind in (Kind.LOCAL, Kind.GEOCENTRIC):
        return ()
    return (*invert(system.steps), f"+proj=cart {(ellipsoid or system.ellipsoid).proj}")


def corrected_ellipsoid(ellipsoid: Ellipsoid, axis_change: float, eccentricity_change: float) -> Ellipsoid:
    """With Δa in metres and Δe² added."""
    if not axis_change and not eccentricity_change:
        return ellipsoid
    squared = ellipsoid.eccentricity_squared + eccentricity_change
    if not (1e-12 < squared < 0.1 and abs(axis_change) < 0.1 * ellipsoid.semi_major_axis):
        raise InputError(
            tr("Δa and Δe² give no real ellipsoid. Estimating them takes points spread over a large region.")
        )
    inverse_flattening = (1 + math.sqrt(1 - squared)) / squared
    return Ellipsoid(ellipsoid.name, ellipsoid.semi_major_axis + axis_change, inverse_flattening)
