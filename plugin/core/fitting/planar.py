"""The observation equations of the plane models."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ..errors import InputError
from ..systems.system import Kind
from ..text import tr
from .adjustment import Equations
from .common_points import CommonPoints, looks_geocentric
from .ends import Ends, common_plane, through
from .models import Model
from .parameters import plane_matrix, plane_units
from .rotations import PPM, SECOND, best_similarity, rotation_matrix


class PlanarProblem:
    """The points are not geocentric."""

    pivot = (0.0, 0.0, 0.0)

    def __init__(self, points: CommonPoints, ends: Ends, model: Model, fixed: Mapping[str, float]) -> None:
        self.ends, self.keys, self._fixed = ends, model.parameters(), fixed
        self._free = [index for index, key in enumerate(self.keys) if key not in fixed]
        self.source, self.target = _in_planes(points, ends)
        self.has_height = np.zeros(len(points), dtype=bool)
        if (lost := ~np.isfinite(self.source + self.target).all(axis=1)).any():
            message = tr("The point {name} is too far from the others to share a zone with them. Check it.")
            raise InputError(message.format(name=points.named(lost)[0]))

    def start(self, used: np.ndarray) -> np.ndarray:
        source, target = self.source[used], self.target[used]
        matrix, scale, _ = best_similarity(source, target)
        values = dict.fromkeys(("scale", "scale_north"), (scale - 1) / PPM)
        if "shear" in self.keys:
            centred = source - source.mean(axis=0), target - target.mean(axis=0)
            matrix = np.linalg.lstsq(*centred, rcond=None)[0].T
            values["scale"] = (math.hypot(*matrix[:, 0]) - 1) / PPM
        values.update(rz=math.atan2(-matrix[1, 0], matrix[0, 0]) / SECOND)
        values.update(self._fixed)
        return np.array([values.get(key, 0.0) for key in self.keys])

    def linearize(self, values: np.ndarray) -> Equations:
        named = dict(zip(self.keys, values.tolist()))
        turned = self.source @ plane_matrix(named).T
        east_axis, north_axis = PPM * rotation_matrix([0, 0, named["rz"] * SECOND])[:2, :2].T
        east, north = self.source[:, :1], self.source[:, 1:]
        columns = {
            "tx": (1.0, 0.0),
            "ty": (0.0, 1.0),
            "rz": SECOND * turned[:, ::-1] * (1, -1),
            "scale": east * east_axis + (0 if "scale_north" in named else north * north_axis),
            "scale_north": north * north_axis,
            "shear": north * east_axis,
        }
        design = np.zeros((len(turned), 3, len(self._free)))
        for column, index in enumerate(self._free):
            design[:, :2, column] = columns[self.keys[index]]
        residuals = np.pad(self.target - turned - values[:2], ((0, 0), (0, 1)))
        return Equations(residuals, design, np.eye(len(values))[:, self._free], np.zeros(0), design[:0, 0])

    def advance(self, values: np.ndarray, step: np.ndarray) -> np.ndarray:
        return values + np.eye(len(values))[:, self._free] @ step


def choose_ends(points: CommonPoints, keep_zones: bool) -> tuple[Ends, list[str]]:
    """The planes of the fit, and a warning if the points contradict their systems' zones."""
    for system, rows in ((points.source, points.source_xyz), (points.target, points.target_xyz)):
        if system.kind is Kind.LOCAL and looks_geocentric(rows):
            raise InputError(
                tr("A plane model cannot use geocentric coordinates that have no CRS. Assign them one.")
            )
    ends = common_plane(points.source, points.target, points.source_xyz, points.target_xyz)
    as_given = Ends(points.source, points.target)
    if ends == as_given or Kind.GEOGRAPHIC in (points.source.kind, points.target.kind):
        return ends, []
    if keep_zones:
        return as_given, []
    rezoned, plain = (_misfit(points, each) for each in (ends, as_given))
    if rezoned > 0.001 and plain < 0.3 * rezoned and points.use_plan.sum() > 2:
        warning = tr(
            "The two systems have different central meridians, yet the points agree far better as they are "
            "than in one zone. They are fitted as they are. Check the layers' coordinate systems."
        )
        return as_given, [warning]
    return ends, []


def _misfit(points: CommonPoints, ends: Ends) -> float:
    source, target = (rows[points.use_plan] for rows in _in_planes(points, ends))
    return best_similarity(source, target)[2] if np.isfinite(source + target).all() else math.inf


def _in_planes(points: CommonPoints, ends: Ends) -> tuple[np.ndarray, np.ndarray]:
    source_unit, target_unit = plane_units(ends)
    return (
        through(ends.source_steps, points.source_xyz[:, :2]) * source_unit,
        through(ends.target_steps, points.target_xyz[:, :2]) * target_unit,
    )
