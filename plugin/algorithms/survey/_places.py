"""Where the rows of a layer or table lie: in which system, on which ellipsoid, at which coordinates."""

from __future__ import annotations

from enum import Enum

import numpy as np
from qgis.core import QgsProcessingFeatureSource, QgsWkbTypes

from ...core.angles import LATITUDE, LONGITUDE
from ...core.ellipsoid import Ellipsoid
from ...core.errors import InputError
from ...core.survey import plane
from ...core.survey.space import Points
from ...core.systems.describe import describe, to_geodetic
from ...core.systems.factors import check_bearings
from ...core.systems.real_heights import is_real_height
from ...core.systems.system import Kind, System
from ...core.text import tr
from ...layers.crs import crs_of, earth_system_of, system_of
from ...layers.features import point_coordinates
from ...layers.lines import line_ends
from ..heights._quasigeoid import warn_of_vertical_system
from ..run import Run
from ._parameters import ELLIPSOIDS, given
from ._rows import Rows

_FIELDS = (("EAST_FIELD", "NORTH_FIELD", "HEIGHT_FIELD"), ("EAST2_FIELD", "NORTH2_FIELD", "HEIGHT2_FIELD"))
_AREA_MARGIN = 5.0  # degrees
_ALOFT = 1e4, 1e9  # metres: from above the dummy 9999 to beyond the Moon


class Surface(Enum):
    ELLIPSOID = "any system on the Earth"
    PROJECTION = "a projected system"
    PLANE = "a projected system with bearings, or local coordinates"


class Heights(Enum):
    UNCHECKED = "as they come, or NaN"
    OPTIONAL = "of the terrain, or 0 if the layer has none"
    TERRAIN = "of the terrain"
    ANY = "of the terrain, or far above it"


class Places:
    """`ends` is 1 for points, 2 for lines, and 0 where the algorithm reads the geometry itself."""

    def __init__(
        self,
        run: Run,
        ends: int,
        surface: Surface = Surface.ELLIPSOID,
        heights: Heights = Heights.UNCHECKED,
        layer: str = "INPUT",
    ) -> None:
        self.run, self.ends, self.heights = run, ends, heights
        self.source: QgsProcessingFeatureSource = run.source(layer)
        # Only INPUT has parameters for coordinate fields.
        self._fields = [
            [each if layer == "INPUT" and given(run, each) else "" for each in end] for end in _FIELDS
        ]
        self._from_fields = any(self._fields[0][:2] + self._fields[1][:2])
        self._check_geometry()
        self.crs = self.source.sourceCrs()
        if self._from_fields and run.given("FIELDS_CRS"):
            self.crs = run.crs("FIELDS_CRS")
        elif layer == "INPUT" and given(run, "FIELDS_CRS"):
            raise InputError(
                tr("A system is given for the coordinate fields, but no such fields are chosen.")
            )
        self.system, self.ellipsoid = self._system_and_ellipsoid(surface)
        if surface is Surface.PLANE:
            check_bearings(self.system)
        self.is_geocentric = self.system.kind is Kind.GEOCENTRIC
        self.notes = [describe_ellipsoid(self.ellipsoid)]  # how the result is made
        self.has_heights = self._has_z or all(end[2] for end in self._fields[:ends])
        self._check_heights()

    def geodetic(self, rows: Rows, *, bends: bool = False) -> list[Points]:
        """Each end on the ellipsoid. With `bends`, a line may have vertices between its ends."""
        found = []
        for east, north, up in self._coordinates(rows, bends):
            if self.is_geocentric:
                points = Points(*to_geodetic(self.system, east, north, up))
            else:
                points = Points(*to_geodetic(self.system, east, north)[:2], up)
            possible = (np.abs(points.latitude) <= 90) & (np.abs(points.longitude) <= 360)
            rows.reject(~possible, tr("The coordinates are impossible in the layer's system."))
            self.check_area(points.select(possible))
            if self.heights is not Heights.UNCHECKED:
                usable = is_real_height(points.height)
                if self.heights is Heights.ANY:
                    usable |= (points.height >= _ALOFT[0]) & (points.height < _ALOFT[1])
                rows.reject(~usable, tr("A height is missing or impossible on the Earth's surface."))
            found.append(Points(*np.where(rows.good, points, np.nan)))
        return found

    def on_plane(self, rows: Rows, *, bends: bool = False) -> list[np.ndarray]:
        """Each end as north + i·east, in metres."""
        ends = [plane.from_coordinates(self.system, *each[:2]) for each in self._coordinates(rows, bends)]
        if self.system.kind is Kind.PROJECTED:
            for end in ends:
                # A point that PROJ cannot place is outside the area too.
                self.check_area(
                    Points(*np.nan_to_num(plane.unproject(self.system, end[rows.good]), nan=np.inf))
                )
        return ends

    def check_area(self, points: Points) -> None:
        """Warn of swapped axes or a wrong zone, which would still give numbers."""
        if self.system.kind is not Kind.PROJECTED or not self.system.area:
            return
        west, south, east, north = np.add(self.system.area, np.multiply((-1, -1, 1, 1), _AREA_MARGIN))
        beside = (points.longitude < west) | (points.longitude > east) if west < east else False
        if (beside | (points.latitude < south) | (points.latitude > north)).any():
            message = tr(
                "Some points lie far outside the area of {system}. Check the system and the axis order."
            )
            self.run.warn(message.format(system=self.system.label))

    def check_ellipsoidal(self) -> None:
        """Warn if Z is about to be read as an ellipsoidal height, though the CRS says otherwise."""
        if self._has_z and not self._fields[0][2]:
            warn_of_vertical_system(self.run, self.crs)

    def _coordinates(self, rows: Rows, bends: bool) -> np.ndarray:
        """Indexed [end, axis, row]."""
        if self._from_fields:
            coordinates = np.array([self._read_fields(rows, *end[:2]) for end in self._fields[: self.ends]])
        elif self.ends == 1:
            coordinates = np.array([point_coordinates(rows.features)])
        else:
            coordinates, counts = line_ends(rows.features)
            if not bends:
                rows.reject(
                    counts > 2, tr("The line has more than two vertices. Split it with “Explode lines”.")
                )
            elif (counts > 2).any():
                self.run.warn(tr("Some lines have bends. Only their first and last vertices are used."))
        reason = (
            tr("The geometry is not one point.") if self.ends == 1 else tr("The geometry is not one line.")
        )
        rows.reject(~np.isfinite(coordinates[:, :2]).all(axis=(0, 1)), reason)
        for end, (*_, height_field) in zip(coordinates, self._fields):
            if height_field:
                end[2] = rows.number(height_field, blank=np.nan)
            elif self.heights is Heights.OPTIONAL and not self._has_z:
                end[2] = 0.0
        return coordinates

    def _read_fields(self, rows: Rows, east_field: str, north_field: str) -> list[np.ndarray]:
        if self.system.kind is Kind.GEOGRAPHIC:
            north, east = rows.angle(north_field, -90, 90, LATITUDE), rows.angle(east_field, axis=LONGITUDE)
        else:
            north, east = rows.number(north_field), rows.number(east_field)
        if self.system.kind is Kind.PROJECTED and self.system.area:
            reason = tr("The coordinates look like degrees. Choose the system of the coordinate fields.")
            rows.reject((np.abs(north) <= 90) & (np.abs(east) <= 180), reason)
        return [east, north, np.full(len(east), np.nan)]

    @property
    def _has_z(self) -> bool:
        return not self._from_fields and QgsWkbTypes.hasZ(self.source.wkbType())

    def _check_geometry(self) -> None:
        if self._from_fields:
            if not all(all(end[:2]) for end in self._fields[: self.ends]):
                raise InputError(tr("Only some of the coordinate fields are chosen. Choose all or none."))
            return
        kind, kinds = QgsWkbTypes.geometryType(self.source.wkbType()), QgsWkbTypes.GeometryType
        if self.ends and kind not in (
            kinds.UnknownGeometry,
            (kinds.PointGeometry, kinds.LineGeometry)[self.ends - 1],
        ):
            if self.ends == 1:
                message = tr("The layer “{layer}” has no points. Give points, or choose coordinate fields.")
            else:
                message = tr("The layer “{layer}” has no lines. Give lines, or choose coordinate fields.")
            raise InputError(message.format(layer=self.source.sourceName()))

    def _check_heights(self) -> None:
        has_fields = [bool(end[2]) for end in self._fields[: self.ends]]
        if self.is_geocentric and (self._from_fields or any(has_fields) or not (self._has_z and self.ends)):
            raise InputError(tr("Geocentric coordinates are read only from points or lines with Z."))
        if any(has_fields) and not all(has_fields):
            raise InputError(tr("Only one end has a height field. Choose both fields, or neither to use Z."))
        if self.heights is Heights.ANY:
            self.check_ellipsoidal()
        if self.heights is Heights.UNCHECKED or self.has_heights:
            return
        if self.heights is not Heights.OPTIONAL:
            message = tr("The layer “{layer}” has no heights (Z). Give it Z, or choose the height fields.")
            raise InputError(message.format(layer=self.source.sourceName()))
        message = tr("The layer “{layer}” has no heights (Z), so its points are taken on the ellipsoid.")
        self.run.warn(message.format(layer=self.source.sourceName()))

    def _system_and_ellipsoid(self, surface: Surface) -> tuple[System, Ellipsoid]:
        chosen, name = chosen_ellipsoid(self.run), self.source.sourceName()
        if self._from_fields and surface is Surface.ELLIPSOID and not self.crs.isValid():
            if chosen is None:
                raise InputError(
                    tr("The table has no coordinate system. Choose one for its coordinate fields.")
                )
            self.crs = crs_of(describe(f"+proj=longlat {chosen.proj} +type=crs"))
        system = system_of(self.crs) if surface is Surface.PLANE else earth_system_of(self.crs, name)
        if surface is not Surface.ELLIPSOID and system.kind not in (Kind.PROJECTED, Kind.LOCAL):
            message = tr(
                "The layer “{layer}” is not in a plane (projected) system. Reproject it to one first."
            )
            raise InputError(message.format(layer=name))
        if chosen and chosen != system.ellipsoid:
            self.run.warn(
                tr(
                    "The layer's latitudes and longitudes are on {own}. They are used on {chosen} as they "
                    "are, with no datum change."
                ).format(own=system.ellipsoid.name, chosen=chosen.name)
            )
        return system, chosen or system.ellipsoid


def chosen_ellipsoid(run: Run) -> Ellipsoid | None:
    """None for the layer's own."""
    choice = run.choice("ELLIPSOID") if given(run, "ELLIPSOID") else 0
    is_other = choice > len(ELLIPSOIDS)
    if any(given(run, each) != is_other for each in ("SEMI_MAJOR", "INVERSE_FLATTENING")):
        raise InputError(
            tr("For another ellipsoid, choose “Other” and give both its semi-major axis and 1/f.")
        )
    if not is_other:
        return ELLIPSOIDS[choice - 1] if choice else None
    ellipsoid = Ellipsoid(
        tr("the given ellipsoid"), run.number("SEMI_MAJOR"), run.number("INVERSE_FLATTENING")
    )
    if ellipsoid.flattening > 1 / 50:
        raise InputError(tr("Geodesics lose their accuracy where 1/f is less than 50. Check that value."))
    return ellipsoid


def describe_ellipsoid(ellipsoid: Ellipsoid) -> str:
    return tr("Ellipsoid: {name}, a = {axis:.12g} m, 1/f = {flattening:.12g}.").format(
        name=ellipsoid.name, axis=ellipsoid.semi_major_axis, flattening=ellipsoid.inverse_flattening
    )
