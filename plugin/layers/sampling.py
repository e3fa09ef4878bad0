"""A first look at a layer's coordinates, before an operation is chosen."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from typing import Callable

import numpy as np
from qgis.core import QgsFeatureSource, QgsRectangle

from ..core.errors import InputError
from ..core.systems.areas import bounds_of, positions
from ..core.systems.doubts import Doubt, doubts_about_coordinates, doubts_about_definition
from ..core.systems.route import Route
from ..core.systems.system import Bounds, Kind, System
from ..core.text import tr
from .features import iterate

_SAMPLE_SIZE = 500


@dataclass(frozen=True)
class Sample:
    x: np.ndarray
    y: np.ndarray
    z: np.ndarray

    @classmethod
    def of_features(cls, source: QgsFeatureSource, *, spread: bool = False) -> Sample:
        """One vertex of each of the first features, or with `spread` of features from the whole layer."""
        stride = max(source.featureCount() // _SAMPLE_SIZE, 1) if spread else 1
        geometries = (feature.geometry() for feature in iterate(source))
        chosen = islice((each for each in geometries if not each.isEmpty()), 0, _SAMPLE_SIZE * stride, stride)
        rows = np.array(
            [(point.x(), point.y(), point.z()) for point in (each.vertexAt(0) for each in chosen)]
        )
        rows = rows.reshape(-1, 3)
        return cls(*rows[np.isfinite(rows[:, :2]).all(axis=1)].T)

    @classmethod
    def of_extent(cls, extent: QgsRectangle) -> Sample:
        x, y = np.meshgrid(
            np.linspace(extent.xMinimum(), extent.xMaximum(), 15),
            np.linspace(extent.yMinimum(), extent.yMaximum(), 15),
        )
        return cls(x.ravel(), y.ravel(), np.zeros(x.size))

    def area(self, system: System) -> Bounds | None:
        return None if system.kind is Kind.LOCAL else bounds_of(*positions(system, self.x, self.y, self.z))

    def doubts(self, source: System, target: System) -> list[Doubt]:
        definitions = [*doubts_about_definition(source), *doubts_about_definition(target)]
        return [*definitions, *doubts_about_coordinates(source, target, self.x, self.y, self.z)]


def sample_features(features: QgsFeatureSource, source: System, target: System) -> Sample:
    """The first features are enough, unless they raise a doubt that the rest might lift."""
    sample = Sample.of_features(features)
    if len(sample.x) == _SAMPLE_SIZE and sample.doubts(source, target):
        return Sample.of_features(features, spread=True)
    return sample


def checked_route(
    sample: Sample, source: System, target: System, find: Callable[..., Route], *, strict: bool = True
) -> tuple[Route, list[str]]:
    """The route that `find` gives for where the data lies, and the doubts that fall short of a refusal."""
    try:
        route = find(source, target, area=sample.area(source))
    except InputError as error:
        # Mislabelled data lies where no operation holds, and the label is what the user should hear of.
        doubts = _weigh(sample.doubts(source, target), strict)
        raise type(error)(" ".join([*doubts, str(error)])) from None
    return route, _weigh(sample.doubts(route.source, route.target), strict)


def _weigh(doubts: list[Doubt], strict: bool) -> list[str]:
    for doubt in doubts:
        if doubt.is_certain and strict:
            way_out = tr("If the layer is right as it is, untick “Refuse doubtful coordinates”.")
            raise InputError(f"{doubt.message} {way_out}")
    return [doubt.message for doubt in doubts]
