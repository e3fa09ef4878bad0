"""The normal gravity field. Latitudes are geodetic, in degrees; gravity is in m/s²."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..ellipsoid import GRS80, WGS84, Ellipsoid

MILLIGAL = 1e-5  # m/s²
ARC_SECOND = math.pi / 648000  # radians
MEAN_RADIUS = 6371008.7714  # metres; GRS80's (2a + b)/3


def meridian_position(
    ellipsoid: Ellipsoid, latitude: ArrayLike, height: ArrayLike = 0.0
) -> tuple[np.ndarray, np.ndarray]:
    """A point's distances from the axis and from the equator's plane, in metres."""
    angle = np.radians(latitude)
    sine = np.sin(angle)
    normal = ellipsoid.semi_major_axis / np.sqrt(1 - ellipsoid.eccentricity_squared * sine**2)
    return (normal + height) * np.cos(angle), (normal * (1 - ellipsoid.eccentricity_squared) + height) * sine


@dataclass(frozen=True)
class NormalField:
    """The field of a rotating level ellipsoid."""

    ellipsoid: Ellipsoid
    gm: float  # m³/s²
    angular_velocity: float = 7292115e-11  # rad/s

    def gravity(self, latitude: ArrayLike, height: ArrayLike = 0.0) -> np.ndarray:
        """Normal gravity at a height in metres, in closed form (Heiskanen and Moritz, section 2-8)."""
        major, focus, spin = self.ellipsoid.semi_major_axis, self._focus, self.angular_velocity**2
        across, along = meridian_position(self.ellipsoid, latitude, height)
        # The squared semi-axes of the confocal ellipsoid through the point, and the reduced latitude on it.
        half = (across**2 + along**2 - focus**2) / 2
        minor2 = half + np.sqrt(half**2 + (focus * along) ** 2)
        major2 = minor2 + focus**2
        sine2, cosine2 = along**2 / minor2, across**2 / major2
        ratio = focus / np.sqrt(minor2)
        q0 = _q(focus / self.ellipsoid.semi_minor_axis)
        flattening_term = spin * major**2 * focus * _q_prime(ratio) / q0 * (sine2 / 2 - 1 / 6)
        down = (self.gm + flattening_term) / major2 - spin * np.sqrt(minor2) * cosine2
        north2 = (spin * (major2 - major**2 * _q(ratio) / q0)) ** 2 / major2 * sine2 * cosine2
        return np.sqrt((down**2 + north2) * major2 / (minor2 + focus**2 * sine2))

    def zonal(self, degree: int, gm: float, radius: float) -> float:
        """The fully normalised coefficient of an even degree, rescaled to a model's GM and radius."""
        major, minor = self.ellipsoid.semi_major_axis, self.ellipsoid.semi_minor_axis
        e2, second, k = self.ellipsoid.eccentricity_squared, self._focus / minor, degree // 2
        spin_ratio = (self.angular_velocity * major) ** 2 * minor / self.gm
        j2 = e2 / 3 * (1 - 2 / 15 * spin_ratio * second / float(_q(second)))
        j = (-1) ** (k + 1) * 3 * e2**k * (1 - k + 5 * k * j2 / e2) / ((degree + 1) * (degree + 3))
        return -j / math.sqrt(2 * degree + 1) * self.gm / gm * (major / radius) ** degree

    @property
    def _focus(self) -> float:
        return self.ellipsoid.semi_major_axis * math.sqrt(self.ellipsoid.eccentricity_squared)


GRS80_FIELD = NormalField(GRS80, 3986005e8)
WGS84_FIELD = NormalField(WGS84, 3986004.418e8)


def helmert_1909(latitude: ArrayLike, height: ArrayLike = 0.0) -> np.ndarray:
    """The formula of old catalogues, with their gradient of 0.3086 mGal/m. It is in the Potsdam system."""
    angle = np.radians(latitude)
    surface = 9.78030 * (1 + 0.005302 * np.sin(angle) ** 2 - 0.000007 * np.sin(2 * angle) ** 2)
    return surface - 0.3086 * MILLIGAL * np.asarray(height)


def _q(ratio: np.ndarray | float) -> np.ndarray:
    return ((1 + 3 / ratio**2) * np.arctan(ratio) - 3 / ratio) / 2


def _q_prime(ratio: np.ndarray) -> np.ndarray:
    return 3 * (1 + 1 / ratio**2) * (1 - np.arctan(ratio) / ratio) - 1
