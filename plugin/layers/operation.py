"""The user's choice of operation, which gives the route between any two systems."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ..core.errors import InputError
from ..core.systems.bridges import proj_leg
from ..core.systems.link import Link
from ..core.systems.methods import TYPED, Method
from ..core.systems.parameters import legacy_warning, published_link, typed_link
from ..core.systems.route import Direction, LinkDoesNotFit, Route, find_route
from ..core.systems.system import Bounds, Kind, System
from ..core.text import tr
from ..formats.links import LinkFor, open_link


@dataclass(frozen=True)
class Operation:
    method: Method = Method.RECOMMENDED
    file: Path | None = None
    parameters: str = ""
    direction: Direction = Direction.AUTOMATIC
    epoch: float | None = None

    def __post_init__(self) -> None:
        if self.file and self.method is not Method.RECOMMENDED:
            raise InputError(
                tr("Both a transformation file and another operation are chosen. Keep one of them.")
            )
        if self.parameters.strip() and self.method not in TYPED:
            raise InputError(
                tr("Parameters are typed, but the operation does not say their rotation convention.")
            )

    def route(
        self, source: System, target: System, *, heights: bool = False, area: Bounds | None = None
    ) -> Route:
        """`area` is where the data lies, in degrees."""
        is_on_earth = Kind.LOCAL not in (source.kind, target.kind)
        if self.method is Method.STOCK and is_on_earth and not source.shares_datum_with(target):
            # QGIS ranks operations by the systems' own areas, wherever the data lies.
            leg = proj_leg(source, target, None)
            legs = (replace(leg, warnings=(*leg.warnings, legacy_warning())),)
            return Route(source, target, legs).with_heights(heights)
        direction = self.direction
        if self.method in TYPED and direction is Direction.AUTOMATIC:
            direction = Direction.FORWARD
        link = self._link(source, target)
        return find_route(
            source, target, heights=heights, epoch=self.epoch, area=area, link=link, direction=direction
        )

    def route_where_it_fits(self, source: System, target: System, *, area: Bounds | None = None) -> Route:
        """Among many systems, a chosen transformation serves the pairs that it links, and the default the rest."""
        try:
            route = self.route(source, target, area=area)
            if route.link and not route.link.names_systems:
                raise InputError(
                    tr(
                        "The triangulation does not name its systems, so it cannot be matched to several. "
                        "Use it in “Reproject layer”, or add input_crs and output_crs to the file."
                    )
                )
            if route.target.is_same_as(target):
                return route
        except LinkDoesNotFit:
            if source.kind is Kind.LOCAL:
                raise
        return Operation(epoch=self.epoch).route(source, target, area=area)

    @cached_property
    def _file_link(self) -> LinkFor | None:
        return open_link(self.file) if self.file else None

    def _link(self, source: System, target: System) -> Link | None:
        if self._file_link:
            return self._file_link(source, target, self.direction)
        if self.method in TYPED:
            ends = (target, source) if self.direction is Direction.REVERSE else (source, target)
            return typed_link(self.method, self.parameters, *ends)
        return None if self.method in (Method.RECOMMENDED, Method.STOCK) else published_link(self.method)
