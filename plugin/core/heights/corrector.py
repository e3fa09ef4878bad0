"""Corrector surfaces for ζ observed less ζ of a model, in a form that stays stable on any area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..ellipsoid import GRS80
from ..numerics.collocation import EARTH_RADIUS, on_sphere
from .surfaces import Surface

# A term is left out if the benchmarks' errors would reach the area through it more than this many times over.
_MAGNIFICATION = 5.0
# And so is a term that a kilometre of its parameter would not move by a micrometre.
_NEGLIGIBLE = 1e-9
_SLOPE_LENGTH = 1e5  # a plane's slopes are per 100 km


@dataclass(frozen=True, eq=False)
class Trend:
    """The combinations of a surface's terms that the benchmarks fix over an area."""

    surface: Surface
    centre: np.ndarray
    combinations: np.ndarray  # a row for each of the surface's terms, and a column for each unknown

    @classmethod
    def fixed_by(cls, surface: Surface, points: np.ndarray, area: np.ndarray) -> Trend:
        """`area` holds points spread over where the surface will be used."""
        centre = points.mean(axis=0) / max(float(np.linalg.norm(points.mean(axis=0))), 1.0)
        at_points = _columns(surface, points, centre)
        level = _level(surface, centre)[:, None]
        flat = at_points @ level
        # The level always stays. The other terms lose their share of it, so dropping one cannot tilt it.
        shapes = np.eye(len(level)) - level @ (flat.T @ at_points) / np.sum(flat**2)
        everywhere = _columns(surface, np.r_[points, area], centre) @ shapes
        _, sizes, directions = np.linalg.svd(everywhere / np.sqrt(len(everywhere)), full_matrices=False)
        shapes = shapes @ directions[sizes > _NEGLIGIBLE].T / sizes[sizes > _NEGLIGIBLE]
        if shapes.size:
            _, strengths, directions = np.linalg.svd(at_points @ shapes, full_matrices=False)
            shapes = shapes @ directions[strengths > 1 / _MAGNIFICATION].T
        return cls(surface, centre, np.c_[level, shapes])

    @property
    def unknowns(self) -> int:
        return self.combinations.shape[1]

    @property
    def is_whole(self) -> bool:
        return self.unknowns == len(self.combinations)

    def __call__(self, points: np.ndarray) -> np.ndarray:
        return _columns(self.surface, points, self.centre) @ self.combinations


def area_points(bounds: tuple[float, float, float, float]) -> np.ndarray:
    """Points spread over west, south, east, north in degrees."""
    west, south, east, north = bounds
    return on_sphere(*np.meshgrid(np.linspace(west, east, 15), np.linspace(south, north, 15))).reshape(-1, 3)


def _columns(surface: Surface, points: np.ndarray, centre: np.ndarray) -> np.ndarray:
    """The terms at points on the sphere. `centre` is a unit vector."""
    unit, one = points / EARTH_RADIUS, np.ones((len(points), 1))
    if surface is Surface.CONSTANT:
        return one
    if surface is Surface.PLANE:
        longitude = np.arctan2(centre[1], centre[0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
        return np.c_[one, points @ np.c_[np.cross(centre, east), east] / _SLOPE_LENGTH]
    if surface is not Surface.SEVEN_PARAMETERS:
        return unit if surface is Surface.THREE_SHIFTS else np.c_[one, unit]
    x, y, z = unit.T
    rest = np.c_[z * y, z * x, 1 - (GRS80.flattening * z) ** 2, z * z]
    return np.c_[unit, rest / np.sqrt(1 - GRS80.eccentricity_squared * z * z)[:, None]]


def _level(surface: Surface, centre: np.ndarray) -> np.ndarray:
    """The parameters that come nearest to raising the whole area by a metre."""
    if surface is Surface.THREE_SHIFTS:
        return centre
    if surface is Surface.SEVEN_PARAMETERS:
        return np.array([0, 0, 0, 0, 0, 1, -GRS80.eccentricity_squared / 2])
    return np.eye(len(surface.terms))[0]
