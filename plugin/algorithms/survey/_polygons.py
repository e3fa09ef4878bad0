"""The areas and perimeters of polygons, on the ellipsoid and on the plane."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.proj.geodesics import areas_and_perimeters
from ...core.survey.space import Points
from ...core.systems.describe import to_geodetic
from ...core.systems.system import Kind
from ...core.text import tr
from ._places import Places
from ._rows import Rows
from ._sheet import Computed

_ARC_STEP = np.radians(0.02)  # chords of this angle lose 2·10⁻⁸ of a circle's area
_EDGE_STEP = 50.0  # metres between the vertices added to a straight edge
_MOST_ADDED = 100_000
_METRES_IN_DEGREE = 111e3


def measure_polygons(places: Places, rows: Rows, straight_edges: bool) -> Computed:
    shapes = [feature.geometry() for feature in rows.features]
    is_polygon = [
        each.type() == QgsWkbTypes.GeometryType.PolygonGeometry and not each.isEmpty() for each in shapes
    ]
    rows.reject(~np.array(is_polygon), tr("The geometry is not a polygon."))
    is_valid = [good and each.isGeosValid() for good, each in zip(is_polygon, shapes)]
    rows.reject(~np.array(is_valid), tr("The polygon is invalid. Mend it with “Fix geometries”."))

    unit = _METRES_IN_DEGREE if places.system.kind is Kind.GEOGRAPHIC else places.system.metres_per_unit
    owners, signs, rings = [], [], []
    for index in np.flatnonzero(rows.good):
        for polygon in _polygons(shapes[index], _EDGE_STEP / unit if straight_edges else None):
            owners += [index] * len(polygon)
            signs += [1] + [-1] * (len(polygon) - 1)
            rings += polygon
    if not rings:
        return {}
    longitude, latitude, _ = vertices = Points(*to_geodetic(places.system, *np.concatenate(rings).T))
    places.check_area(vertices)
    cuts = np.cumsum([len(ring) for ring in rings])[:-1]
    areas, lengths = areas_and_perimeters(
        places.ellipsoid, zip(np.split(longitude, cuts), np.split(latitude, cuts))
    )
    area, perimeter = (np.bincount(owners, each, len(shapes)) for each in (np.abs(areas) * signs, lengths))
    rows.reject(np.isnan(area), tr("The coordinates are impossible in the layer's system."))
    computed = {"a_ellips": area, "p_ellips": perimeter}
    if places.system.kind is Kind.PROJECTED:
        on_grid = np.array([_plane_measures(ring) for ring in rings]).T * [[unit**2], [unit]]
        grid_area, grid_perimeter = (
            np.bincount(owners, each, len(shapes)) for each in (on_grid[0] * signs, on_grid[1])
        )
        computed.update(a_grid=grid_area, p_grid=grid_perimeter, a_diff=grid_area - area)
    return computed


def _polygons(shape: QgsGeometry, longest_edge: float | None) -> list[list[np.ndarray]]:
    """For each part, its outer ring and then its holes, as rows of east and north."""
    if QgsWkbTypes.isCurvedType(shape.wkbType()):
        shape = QgsGeometry(shape.constGet().segmentize(_ARC_STEP))
    if longest_edge:
        shape = shape.densifyByDistance(max(longest_edge, shape.length() / _MOST_ADDED))
    parts = shape.asMultiPolygon() if shape.isMultipart() else [shape.asPolygon()]
    return [[np.array([(each.x(), each.y()) for each in ring]) for ring in part] for part in parts if part]


def _plane_measures(ring: np.ndarray) -> tuple[float, float]:
    # Centred, because products of coordinates in the millions lose square centimetres.
    east, north = (ring - ring[0]).T
    area = abs(east[:-1] @ north[1:] - east[1:] @ north[:-1]) / 2
    return area, np.hypot(np.diff(east), np.diff(north)).sum()
