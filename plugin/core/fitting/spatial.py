"""The observation equations of the models in space.

Residuals are taken along the target's east, north and up. A point moved along its normal keeps the first
two, so a point with no height simply gives no third equation.
"""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..errors import InputError
from ..systems.system import Kind
from ..text import tr
from .adjustment import Equations, factorize, stack
from .common_points import CommonPoints, geodetic_rows, horizon_axes, is_on_earth
from .ends import Ends, through
from .heights import working_rows
from .models import ROTATIONS, SHIFTS, Model
from .parameters import corrected_ellipsoid, to_cartesian
from .rotations import PPM, SECOND, best_similarity, rotation_angles, rotation_axes, rotation_matrix

# The conditions that stand in for missing heights.
SAME_HEIGHT, LEVEL_EAST, LEVEL_NORTH = 0, 1, 2

# A condition is held if the points leave it less sure than 20 m in height, or 1″ in tilt.
_UNDETERMINED = 20.0
_TILT_ARM = _UNDETERMINED / SECOND


class SpatialProblem:
    def __init__(
        self, points: CommonPoints, model: Model, fixed: Mapping[str, float], with_ellipsoid: bool
    ) -> None:
        if with_ellipsoid and points.source.kind in (Kind.LOCAL, Kind.GEOCENTRIC):
            raise InputError(tr("Δa and Δe² need source points in geographic or projected coordinates."))
        self.ends, self.keys = Ends(points.source, points.target), model.parameters(with_ellipsoid)
        self._fixed = fixed
        self._free = [index for index, key in enumerate(self.keys) if key not in fixed]
        # Steps about the target's own axes meet no singularity, but cannot keep one angle fixed.
        self._turns_freely = "rx" in self.keys and not set(ROTATIONS) & set(fixed)
        source, target, self.has_height = working_rows(points)
        self.source = through(to_cartesian(points.source), source)
        self.target = through(to_cartesian(points.target), target)
        self._axes = np.broadcast_to(np.eye(3), (len(points), 3, 3))
        if is_on_earth(points.target, target):
            self._axes = horizon_axes(geodetic_rows(points.target, target))
        self._geodetic = geodetic_rows(points.source, source)
        centre = self.source[points.use_plan].mean(axis=0)
        self.pivot = tuple(centre.round(3).tolist()) if model is Model.MOLODENSKY_BADEKAS else (0.0, 0.0, 0.0)
        distances = np.linalg.norm(self.source - centre, axis=1)
        self._middle = int(np.where(points.use_plan, distances, np.inf).argmin())
        self._source_axes = np.nan_to_num(horizon_axes(self._geodetic[[self._middle]])[0])

    def start(self, used: np.ndarray) -> np.ndarray:
        source, target = self.source[used] - self.pivot, self.target[used] - self.pivot
        rotation, scale, _ = best_similarity(source, target)
        if used.sum() < 3 and self._source_axes[2] @ self._axes[self._middle, 2] > 0.99:
            rotation = np.eye(3)  # two points leave the turn about their line open
        guess = {**dict(zip(ROTATIONS, rotation_angles(rotation) / SECOND)), "scale": (scale - 1) / PPM}
        values = {key: self._fixed.get(key, guess.get(key, 0.0)) for key in self.keys}
        shifts = target.mean(axis=0) - _linear_part(values) @ source.mean(axis=0)
        return np.array(
            [*(self._fixed.get(key, shift) for key, shift in zip(SHIFTS, shifts)), *list(values.values())[3:]]
        )

    def linearize(self, values: np.ndarray) -> Equations:
        named = dict(zip(self.keys, values.tolist()))
        matrix, angles = _linear_part(named), _angles(named)
        source, changes = self._on_ellipsoid(named) if "da" in named else (self.source, {})
        turned = (source - self.pivot) @ matrix.T
        turning_axes = np.eye(3) if self._turns_freely else rotation_axes(angles).T
        columns = {
            **dict(zip(SHIFTS, np.eye(3))),
            **{key: SECOND * np.cross(turned, axis) for key, axis in zip(ROTATIONS, turning_axes)},
            "scale": PPM * (source - self.pivot) @ rotation_matrix(angles).T,
            **{key: change @ matrix.T for key, change in changes.items()},
        }
        # Datums have nearly parallel axes, so the vertical keeps its direction unless the site moves far.
        vertical = rotation_matrix(angles) @ self._source_axes[2]
        level = self._axes[self._middle]
        level = (self._source_axes if self._source_axes[2] @ level[2] > math.cos(60 * SECOND) else level)[:2]
        tilts = {key: SECOND * level @ np.cross(vertical, axis) for key, axis in zip(ROTATIONS, turning_axes)}

        design, tilt_design = np.zeros((len(source), 3, len(self._free))), np.zeros((2, len(self._free)))
        for column, index in enumerate(self._free):
            design[..., column] = columns[self.keys[index]]
            tilt_design[:, column] = tilts.get(self.keys[index], 0.0)
        design = self._axes @ design
        residuals = np.einsum("nij,nj->ni", self._axes, self.target - self.pivot - turned - values[:3])
        to_parameters = np.eye(len(values))
        if self._turns_freely:
            to_parameters[3:6, 3:6] = np.linalg.pinv(rotation_axes(angles))
        return Equations(
            residuals,
            design,
            to_parameters[:, self._free],
            np.array([residuals[self._middle, 2], *(-_TILT_ARM * level @ vertical)]),
            np.vstack([design[self._middle, 2], _TILT_ARM * tilt_design]),
        )

    def advance(self, values: np.ndarray, step: np.ndarray) -> np.ndarray:
        change = np.eye(len(values))[:, self._free] @ step
        advanced = values + change
        if self._turns_freely:
            rotation = rotation_matrix(change[3:6] * SECOND) @ rotation_matrix(values[3:6] * SECOND)
            advanced[3:6] = rotation_angles(rotation) / SECOND
        return advanced

    def _on_ellipsoid(self, named: Mapping[str, float]) -> tuple[np.ndarray, dict[str, np.ndarray]]:
        """The source points on the corrected ellipsoid, and their derivatives by Δa and Δe²."""
        ellipsoid = corrected_ellipsoid(self.ends.source.ellipsoid, named["da"], named["de2"])
        up, squared = horizon_axes(self._geodetic)[:, 2], ellipsoid.eccentricity_squared
        sine = up[:, 2:]
        w_squared = 1 - squared * sine**2
        radius = ellipsoid.semi_major_axis / np.sqrt(w_squared)
        foot = radius * up * (1, 1, 1 - squared)
        return foot + self._geodetic[:, 2:] * up, {
            "da": foot / ellipsoid.semi_major_axis,
            "de2": foot * sine**2 / (2 * w_squared) - radius * up * (0, 0, 1),
        }


def undetermined(equations: Equations, weights: np.ndarray) -> tuple[int, ...]:
    """The conditions to hold because positions alone leave them open.

    Over a whole country the Earth's curvature determines tilt and height, and over a town it does not.
    """
    wanted = (LEVEL_EAST, LEVEL_NORTH) if weights[:, 2].any() else (SAME_HEIGHT, LEVEL_EAST, LEVEL_NORTH)
    candidates = tuple(each for each in wanted if equations.condition_design[each].any())
    sigma = 0.05 * math.sqrt(weights.max())  # a guess, for when nothing is redundant
    for held, least_freedom in ((candidates, 1), ((), 4)):
        design, misfit = stack(equations, weights, held)
        if (freedom := design.shape[0] - design.shape[1]) >= least_freedom:
            basis = factorize(design)[0]
            sigma = float(np.linalg.norm(misfit - basis @ (basis.T @ misfit))) / math.sqrt(freedom)
    sigma = max(sigma, 1e-5 * math.sqrt(weights.max()))
    chosen: tuple[int, ...] = ()
    for condition in candidates:
        inverse = factorize(stack(equations, weights, chosen)[0])[1]
        if sigma * np.linalg.norm(equations.condition_design[condition] @ inverse) > _UNDETERMINED:
            chosen += (condition,)
    return chosen


def _angles(named: Mapping[str, float]) -> np.ndarray:
    return SECOND * np.array([named.get(key, 0.0) for key in ROTATIONS])


def _linear_part(named: Mapping[str, float]) -> np.ndarray:
    return (1 + PPM * named.get("scale", 0.0)) * rotation_matrix(_angles(named))
