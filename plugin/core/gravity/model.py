"""A global gravity model as a frozen value."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..errors import InputError
from ..text import tr
from .normal import GRS80_FIELD, MEAN_RADIUS

# The Legendre recursion spans all the range of a double at about degree 3500.
DEGREE_LIMIT = 3000

# NGA's values of ζ₀, in metres, and the GM that the first belongs to.
_PUBLISHED_ZERO_TERMS = {"EGM2008": -0.41, "EGM96": -0.53}
_EGM2008_GM = 3986004.415e8
_MEAN_GRAVITY = 9.7976
_LAST_NORMAL_DEGREE = 20


class Tide(Enum):
    FREE = "tide_free"
    ZERO = "zero_tide"
    MEAN = "mean_tide"
    UNKNOWN = "unknown"

    @property
    def label(self) -> str:
        return {
            Tide.FREE: tr("tide-free"),
            Tide.ZERO: tr("zero-tide"),
            Tide.MEAN: tr("mean-tide"),
            Tide.UNKNOWN: tr("not stated"),
        }[self]


# The permanent tide's share of C̄₂₀: A₀H₀ of the IERS Conventions (2010), section 6.2.2, and k₂₀ times it.
_DIRECT_TIDE, _LOVE_NUMBER = 4.4228e-8 * -0.31460, 0.30190
_TIDE_IN_C20 = {
    Tide.FREE: 0.0,
    Tide.ZERO: _LOVE_NUMBER * _DIRECT_TIDE,
    Tide.MEAN: (1 + _LOVE_NUMBER) * _DIRECT_TIDE,
}


def packed_size(degree: int) -> int:
    return (degree + 1) * (degree + 2) // 2


def packed_index(top: int, degree: np.ndarray | int, order: np.ndarray | int) -> np.ndarray | int:
    """Where a coefficient lies in a model that ends at degree `top`: by order, then by degree."""
    return order * (2 * top + 1 - order) // 2 + degree


@dataclass(frozen=True, eq=False)
class Harmonics:
    """Fully normalised coefficients of the whole potential. `values` has a row of C and a row of S, packed."""

    gm: float  # m³/s²
    radius: float  # metres
    degree: int
    values: np.ndarray
    tide: Tide = Tide.UNKNOWN

    def __post_init__(self) -> None:
        self.values.setflags(write=False)


@dataclass(frozen=True)
class GravityModel:
    """The disturbing potential of some harmonics: a range of their degrees, less the GRS80 normal field."""

    name: str
    harmonics: Harmonics
    max_degree: int
    zero_term: float  # ζ₀ in metres, added to ζ alone
    tide: Tide
    min_degree: int = 2
    epoch: float | None = None  # the decimal year at which time-variable terms were summed

    @classmethod
    def whole(
        cls, name: str, harmonics: Harmonics, *, zero_term: float | None = None, epoch: float | None = None
    ) -> GravityModel:
        """All the degrees. A model with no published ζ₀ gets the one that puts it on EGM2008's level W₀."""
        if zero_term is None:
            same_level = (harmonics.gm - _EGM2008_GM) / (MEAN_RADIUS * _MEAN_GRAVITY)
            zero_term = _PUBLISHED_ZERO_TERMS.get(name.upper(), _PUBLISHED_ZERO_TERMS["EGM2008"] + same_level)
        return cls(name, harmonics, harmonics.degree, zero_term, harmonics.tide, epoch=epoch)

    def limited(self, max_degree: int | None = None, *, min_degree: int = 2) -> GravityModel:
        """Only these degrees, as far as the model goes. A range that starts above 2 has no ζ₀."""
        first = max(min_degree, self.min_degree)
        last = self.max_degree if max_degree is None else min(max_degree, self.max_degree)
        if first > last:
            raise InputError(
                tr("The lowest degree, {first}, is above the highest, {last}.").format(first=first, last=last)
            )
        return replace(
            self, min_degree=first, max_degree=last, zero_term=self.zero_term if first == 2 else 0.0
        )

    def in_tide_system(self, tide: Tide) -> GravityModel:
        if tide is not self.tide and Tide.UNKNOWN in (tide, self.tide):
            raise InputError(
                tr("The model {name} does not state its tide system, so it cannot be converted.").format(
                    name=self.name
                )
            )
        return replace(self, tide=tide)

    def of_order(self, order: int) -> np.ndarray:
        """A row of ΔC̄ and a row of S̄, for the degrees from `order` to `max_degree`."""
        harmonics = self.harmonics
        start = packed_index(harmonics.degree, order, order)
        values = harmonics.values[:, start : start + self.max_degree + 1 - order]
        if order < self.min_degree:
            values = values.copy()
            if order == 0:
                for degree in range(2, min(self.max_degree, _LAST_NORMAL_DEGREE) + 1, 2):
                    values[0, degree] -= GRS80_FIELD.zonal(degree, harmonics.gm, harmonics.radius)
                if self.tide is not harmonics.tide:
                    values[0, 2] += _TIDE_IN_C20[self.tide] - _TIDE_IN_C20[harmonics.tide]
            values[:, : self.min_degree - order] = 0
        return values

    def description(self) -> str:
        """The model and its conventions, for the log and for metadata."""
        text = tr(
            "Model {name}, degrees {first} to {last}, less the GRS80 normal field. "
            "Tide system: {tide}. ζ includes ζ₀ = {zero:.3f} m."
        ).format(
            name=self.name,
            first=self.min_degree,
            last=self.max_degree,
            tide=self.tide.label,
            zero=self.zero_term,
        )
        if self.epoch is None:
            return text
        return text + " " + tr("Time-variable terms are taken at {epoch:.2f}.").format(epoch=self.epoch)
