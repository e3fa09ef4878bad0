"""From observed gravity to anomalies and disturbances, in mGal.

Normal heights give anomalies and ellipsoidal heights give disturbances, by the same formulas.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from .kernels import GravityKind
from .normal import GRS80_FIELD, MILLIGAL, WGS84_FIELD, helmert_1909

POTSDAM_ERROR = 14.0  # by so much the Potsdam system exceeds IGSN71 and absolute gravity
GRAVITY_RANGE = (970_000.0, 990_000.0)  # anywhere on the Earth's surface


class NormalFormula(IntEnum):
    GRS80 = 0
    WGS84 = 1
    HELMERT_1909 = 2
    HELMERT_1909_LOWERED = 3  # less the Potsdam error, as in catalogues made after 1971

    def gravity(self, latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
        formula = (GRS80_FIELD.gravity, WGS84_FIELD.gravity, helmert_1909, helmert_1909)[self]
        return formula(latitude, height) / MILLIGAL - POTSDAM_ERROR * (self is self.HELMERT_1909_LOWERED)


@dataclass(frozen=True)
class Reduction:
    formula: NormalFormula = NormalFormula.GRS80
    atmosphere: bool = False  # add the pull of the air, which normal gravity counts as lying below
    potsdam: bool = False  # the observations are in the Potsdam system

    def of_observed(self, gravity: np.ndarray, latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
        return gravity + self._corrections(height) - self.formula.gravity(latitude, height)

    def onto_grs80(self, values: np.ndarray, latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Values that were reduced with this formula and lack these corrections, as a global model needs them."""
        change = self.formula.gravity(latitude, height) - NormalFormula.GRS80.gravity(latitude, height)
        return values + change + self._corrections(height)

    def _corrections(self, height: np.ndarray) -> np.ndarray:
        # Wenzel's fit to the IAG's table, good up to 8 km.
        air = 0.874 - 9.9e-5 * height + 3.56e-9 * height**2
        return air * self.atmosphere - POTSDAM_ERROR * self.potsdam


def to_other_kind(
    kind: GravityKind, values: np.ndarray, latitude: np.ndarray, height: np.ndarray, zeta: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Disturbances and ellipsoidal heights from anomalies and normal heights, or the reverse."""
    other = height + zeta if kind is GravityKind.ANOMALY else height - zeta
    normal = NormalFormula.GRS80.gravity
    return values + normal(latitude, height) - normal(latitude, other), other
