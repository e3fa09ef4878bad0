"""Moving vertices along a route, with a verdict on each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING

import numpy as np

from ..proj.steps import files_in, join
from ..proj.transform import Coordinates, transform
from ..text import tr
from .areas import NEAR_UKRAINE, box_in, contains, expected_area, inside_ring, is_confined_to_ukraine
from .catalogue import familiar_label
from .real_heights import is_real_height
from .route import Route

if TYPE_CHECKING:
    from ..heights.conversion import HeightConverter


class Issue(Enum):
    """In order of precedence. The first four leave a vertex without a result."""

    NOT_A_NUMBER = 0
    NOT_IN_UKRAINE = 1
    FAILED = 2
    NO_QUASIGEOID = 3
    OUTSIDE_SOURCE = 4
    OUTSIDE_TARGET = 5
    OUTSIDE_LINK = 6
    NO_HEIGHT = 7

    @property
    def is_fatal(self) -> bool:
        return self.value <= Issue.NO_QUASIGEOID.value


@dataclass(frozen=True)
class Moved:
    coordinates: Coordinates
    issues: Mapping[Issue, np.ndarray]  # which vertices have each


class Transfer:
    """`to_normal` works in the source system, and `from_normal` in the target, so any route serves them."""

    def __init__(
        self,
        route: Route,
        *,
        strict: bool = True,
        to_normal: HeightConverter | None = None,
        from_normal: HeightConverter | None = None,
    ) -> None:
        self.route, self._to_normal, self._from_normal = route, to_normal, from_normal
        self._converts_heights = bool(to_normal or from_normal)
        source, target = route.source, route.target
        self._possible = box_in(source, NEAR_UKRAINE) if strict and is_confined_to_ukraine(source) else None
        self._source_box, self._target_box = (box_in(each, expected_area(each)) for each in (source, target))

    def __call__(self, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> Moved:
        route, issues = self.route, {}
        is_cartesian = route.is_cartesian(route.source)
        # An empty point is NaN in both coordinates, and stays so.
        present = ~(np.isnan(x) & np.isnan(y))
        issues[Issue.NOT_A_NUMBER] = present & ~(
            np.isfinite(x) & np.isfinite(y) & (np.isfinite(z) | (not is_cartesian))
        )
        if self._possible:
            issues[Issue.NOT_IN_UKRAINE] = present & ~contains(self._possible, x, y)
        has_height = np.isfinite(z) if is_cartesian else is_real_height(z)

        east, north, up = route.apply(x, y, z)
        issues[Issue.FAILED] = present & np.isnan(east)
        if self._to_normal:
            up = self._to_normal.to_normal(x, y, z).height
        elif self._from_normal:
            up = self._from_normal.to_ellipsoidal(east, north, z).height
        if self._converts_heights:
            issues[Issue.NO_QUASIGEOID] = present & has_height & np.isnan(up)
        if self._converts_heights or route.transforms_heights:
            issues[Issue.NO_HEIGHT] = present & ~has_height
        if self._source_box:
            issues[Issue.OUTSIDE_SOURCE] = present & ~contains(self._source_box, x, y)
        if self._target_box:
            issues[Issue.OUTSIDE_TARGET] = present & ~contains(self._target_box, east, north)
        if route.link and len(route.link.outline) >= 3:
            at_link = transform(join(route.to_link), x, y, z if is_cartesian else 0.0)
            issues[Issue.OUTSIDE_LINK] = present & ~inside_ring(route.link.outline, *at_link[:2])
        return Moved((east, north, up), {issue: issues[issue] for issue in Issue if issue in issues})

    def explain(self, issue: Issue) -> str:
        source, target = familiar_label(self.route.source), familiar_label(self.route.target)
        failed = tr("outside the range of the coordinate systems")
        if files_in(self.route.pipeline):
            failed = tr("outside the transformation's grid or network")
        no_height = tr("no height or a dummy one, so Z is left as it was")
        if self._converts_heights or self.route.is_cartesian(self.route.target):
            no_height = tr("no height or a dummy one, so the result has no true height")
        return {
            Issue.NOT_A_NUMBER: tr("a coordinate is not a number"),
            Issue.NOT_IN_UKRAINE: tr("far outside Ukraine as {system}: check its zone and axes").format(
                system=source
            ),
            Issue.FAILED: failed,
            Issue.NO_QUASIGEOID: tr("outside the quasigeoid grid"),
            Issue.OUTSIDE_SOURCE: tr("outside the area of {system}: check its zone and axes").format(
                system=source
            ),
            Issue.OUTSIDE_TARGET: tr("outside the area for which {system} is meant").format(system=target),
            Issue.OUTSIDE_LINK: tr(
                "outside the area in which the transformation was fitted, so its accuracy is unknown"
            ),
            Issue.NO_HEIGHT: no_height,
        }[issue]
