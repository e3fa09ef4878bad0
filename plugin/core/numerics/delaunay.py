"""Delaunay triangulation by GEOS, and finding the triangle that holds a point."""

from __future__ import annotations

import struct
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from osgeo import ogr

from ..errors import InputError
from ..text import tr

# A point this far outside a triangle, as a share of its height, still counts as inside.
_TOLERANCE = 1e-9
_CHUNK = 65536
_WKB_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("place", "<f8", 2)])
_WKB_TRIANGLE = np.dtype([("header", "V13"), ("ring", "<c16", 4)])


def cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The cross product of plane vectors written as east + i·north."""
    return first.real * second.imag - first.imag * second.real


def as_complex(points: ArrayLike) -> np.ndarray:
    """Rows of east and north as east + i·north."""
    return np.ascontiguousarray(points, dtype=float).view(complex)[..., 0]


def as_rows(places: np.ndarray) -> np.ndarray:
    """The reverse of `as_complex`."""
    return np.stack([places.real, places.imag], axis=-1)


class Triangulation:
    """Counter-clockwise triangles, as rows of indices into `points`, that fill a convex area."""

    def __init__(self, points: np.ndarray, triangles: np.ndarray) -> None:
        self.points, self.triangles = points, triangles
        self.places = as_complex(points)

    @cached_property
    def edges(self) -> tuple[np.ndarray, np.ndarray]:
        """The two ends of every edge, and for each triangle the edges opposite its corners."""
        start, end = self.triangles[:, [1, 2, 0]], self.triangles[:, [2, 0, 1]]
        keys = np.minimum(start, end).astype(np.int64) * len(self.points) + np.maximum(start, end)
        unique, numbers = np.unique(keys.ravel(), return_inverse=True)
        return np.column_stack(np.divmod(unique, len(self.points))), numbers.reshape(-1, 3)

    @cached_property
    def edge_lengths(self) -> np.ndarray:
        start, end = self.places[self.edges[0].T]
        return abs(end - start)

    @cached_property
    def neighbours(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The points joined to each point, in one array, with each point's start in it and its count."""
        ends = np.vstack([self.edges[0], self.edges[0][:, ::-1]])
        counts = np.bincount(ends[:, 0], minlength=len(self.points))
        return ends[np.argsort(ends[:, 0], kind="stable"), 1], np.cumsum(counts) - counts, counts

    @cached_property
    def adjacent(self) -> np.ndarray:
        """The triangle across the edge opposite each corner; -1 at the boundary."""
        numbers, own = self.edges[1], np.arange(len(self.triangles))[:, None] + 1
        both = np.bincount(numbers.ravel(), np.repeat(own, 3)).astype(int)
        return both[numbers] - own - 1

    @cached_property
    def boundary(self) -> np.ndarray:
        """The points on the outline, counter-clockwise."""
        rows, corners = np.nonzero(self.adjacent < 0)
        start, end = (self.triangles[rows, (corners + step) % 3].tolist() for step in (1, 2))
        following, ring = dict(zip(start, end)), [start[0]]
        for _ in start[1:]:
            ring.append(following[ring[-1]])
        return np.array(ring)

    def weights(self, triangles: np.ndarray, queries: np.ndarray) -> np.ndarray:
        """The barycentric coordinates of each query in its triangle."""
        east, north, *matrix = (row.take(triangles) for row in self._frames)
        east, north = queries[:, 0] - east, queries[:, 1] - north
        second, third = matrix[0] * east + matrix[1] * north, matrix[2] * east + matrix[3] * north
        return np.array([1 - second - third, second, third]).T

    def locate(self, queries: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """Each query's triangle and its three weights; -1 and NaN outside."""
        queries = np.asarray(queries, dtype=float)
        found, weights = np.empty(len(queries), dtype=int), np.empty((3, len(queries))).T
        for start in range(0, len(queries), _CHUNK):
            part = slice(start, start + _CHUNK)
            found[part], weights[part] = self._walk(queries[part], self._nearby(queries[part]))
        return found, weights

    def interpolate(self, values: ArrayLike, queries: ArrayLike) -> np.ndarray:
        """Linear interpolation of one real or complex value for each point. NaN outside."""
        found, weights = self.locate(queries)
        values = np.asarray(values)
        first, second, third = (values.take(corner.take(found)) for corner in self._corners)
        return first * weights[:, 0] + second * weights[:, 1] + third * weights[:, 2]

    def slopes(self, values: np.ndarray) -> np.ndarray:
        """The east and north derivatives of that interpolation in each triangle."""
        first, second, third = values[self._corners]
        return ((second - first) * self._frames[2:4] + (third - first) * self._frames[4:]).T

    @cached_property
    def _corners(self) -> np.ndarray:
        return self.triangles.T.copy()

    @cached_property
    def _frames(self) -> np.ndarray:
        """Each triangle's first corner, and the matrix from an offset to the other two corners' weights."""
        origin, second, third = self.places[self._corners]
        second, third = second - origin, third - origin
        matrix = np.array([third.imag, -third.real, -second.imag, second.real]) / cross(second, third)
        return np.vstack([origin.real, origin.imag, matrix])

    @cached_property
    def _curve(self) -> tuple[np.ndarray, np.ndarray]:
        codes = self._z_order(self.points[self.triangles].mean(axis=1))
        return np.sort(codes), np.argsort(codes)

    @cached_property
    def _box(self) -> tuple[np.ndarray, float]:
        return self.points.min(axis=0), np.ptp(self.points, axis=0).max()

    def _z_order(self, queries: np.ndarray) -> np.ndarray:
        """Positions along a space-filling curve: points that are close on it are close in the plane."""
        corner, size = self._box
        bits = (np.clip(np.nan_to_num((queries - corner) / size), 0, 1) * 0xFFFF).astype(np.uint32)
        for shift, mask in ((8, 0x00FF00FF), (4, 0x0F0F0F0F), (2, 0x33333333), (1, 0x55555555)):
            bits = (bits | bits << shift) & mask
        return bits[:, 0] | bits[:, 1] << 1

    def _nearby(self, queries: np.ndarray) -> np.ndarray:
        codes, order = self._curve
        return order[np.minimum(np.searchsorted(codes, self._z_order(queries)), len(order) - 1)]

    def _walk(self, queries: np.ndarray, found: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Step across an edge that separates each triangle from its query, until none does."""
        with np.errstate(invalid="ignore"):
            weights = self.weights(found, queries)
        lowest = weights.min(axis=1)
        found[~np.isfinite(lowest)] = -1
        moving = np.flatnonzero((lowest < -_TOLERANCE) & (found >= 0))
        # A fixed choice of edge can go round in circles where the triangles are not Delaunay's.
        chance = np.random.default_rng(0)
        while len(moving):
            across = self.adjacent[found[moving]]
            is_way = (weights[moving] < -_TOLERANCE) & (across >= 0)
            rows, edge = np.arange(len(moving)), (is_way * (1 + chance.random(is_way.shape))).argmax(axis=1)
            is_out = ~is_way[rows, edge] | ((weights[moving] < -1) & (across < 0)).any(axis=1)
            found[moving] = np.where(is_out, -1, across[rows, edge])
            moving = moving[~is_out]
            weights[moving] = latest = self.weights(found[moving], queries[moving])
            moving = moving[latest.min(axis=1) < -_TOLERANCE]
        weights[found < 0] = np.nan
        return found, weights


def triangulate(points: ArrayLike, *, flatness: float = 1e-9) -> Triangulation:
    """The Delaunay triangulation of rows of finite plane coordinates. Of equal points, one is used.

    A triangle on the outline is left out if its inner corner is within `flatness` radians of straight.
    """
    points = np.asarray(points, dtype=float)
    triangles = _geos_triangles(points) if len(points) >= 3 else np.empty((0, 3), dtype=int)
    if len(triangles):
        mesh = _without_slivers(_made_convex(Triangulation(points, triangles), flatness), flatness)
        first, second, third = mesh.places[mesh.triangles.T]
        if cross(second - first, third - first).sum() > flatness / 8 * np.ptp(points, axis=0).max() ** 2:
            return mesh
    raise InputError(tr("Triangles need at least three points that do not lie on one line."))


def _geos_triangles(points: np.ndarray) -> np.ndarray:
    # GEOS loses digits on coordinates in the millions.
    records = np.empty(len(points), _WKB_POINT)
    records["order"], records["type"], records["place"] = 1, ogr.wkbPoint, points - points.mean(axis=0)
    cloud = ogr.CreateGeometryFromWkb(
        struct.pack("<BII", 1, ogr.wkbMultiPoint, len(points)) + records.tobytes()
    )
    try:
        collection = cloud.DelaunayTriangulation()
    except RuntimeError:
        collection = None
    if collection is None:
        raise InputError(tr("GEOS could not triangulate the points. Remove those that almost coincide."))
    corners = np.frombuffer(bytes(collection.ExportToWkb(ogr.wkbNDR))[9:], _WKB_TRIANGLE)["ring"][:, :3]
    unique, first = np.unique(as_complex(records["place"]), return_index=True)
    triangles = first[np.searchsorted(unique, corners)]
    clockwise = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) < 0
    triangles[clockwise] = triangles[clockwise, ::-1]
    return triangles


def _bend(start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    """How far a path turns to the right at its middle point, in radians."""
    return np.angle((middle - start) / (end - middle))


def _made_convex(mesh: Triangulation, flatness: float) -> Triangulation:
    """GEOS drops thin triangles along the convex hull. Put them back."""
    places, ring = mesh.places, mesh.boundary
    ring = np.roll(ring, -np.argmin(places[ring])).tolist()
    hull: list[int] = []
    added = []
    for point in [*ring, ring[0]]:
        while len(hull) > 1:
            if _bend(places[hull[-2]], places[hull[-1]], places[point]) <= flatness:
                break
            added.append((hull[-2], point, hull.pop()))
        hull.append(point)
    return Triangulation(mesh.points, np.vstack([mesh.triangles, added])) if added else mesh


def _without_slivers(mesh: Triangulation, flatness: float) -> Triangulation:
    while True:
        rows, corners = np.nonzero(mesh.adjacent < 0)
        apex, start, end = (mesh.triangles[rows, (corners + step) % 3] for step in range(3))
        is_flat = (_bend(*mesh.places[[start, apex, end]]) < flatness) & ~np.isin(apex, start)
        if not is_flat.any():
            return mesh
        # Removing two triangles with one apex would cut the area in two.
        _, once = np.unique(apex[is_flat], return_index=True)
        mesh = Triangulation(mesh.points, np.delete(mesh.triangles, rows[is_flat][once], axis=0))
