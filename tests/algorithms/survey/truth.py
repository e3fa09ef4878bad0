"""Geometry written apart from the plugin's, and layers made from it."""

import numpy as np
from pyproj import Geod, Transformer

from tests.support import make_layer

A, F = 6378245.0, 1 / 298.3
E2 = F * (2 - F)
GEOD = Geod(a=A, f=F)
RHO = 648000 / np.pi


def geocentric(longitude, latitude, height):
    east, north = np.radians(longitude), np.radians(latitude)
    normal = A / np.sqrt(1 - E2 * np.sin(north) ** 2)
    across = (normal + height) * np.cos(north)
    return np.stack(
        [across * np.cos(east), across * np.sin(east), (normal * (1 - E2) + height) * np.sin(north)], -1
    )


def theodolite(longitude, latitude, vector):
    """The azimuth and zenith distance of a vector, about the vertical of this longitude and latitude."""
    east, north = np.radians(longitude), np.radians(latitude)
    up = np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)], -1)
    right = np.cross([0, 0, 1], up) / np.cos(north)[..., None]
    x, y, z = ((vector * axis).sum(-1) for axis in (np.cross(up, right), right, up))
    return np.degrees(np.arctan2(y, x)) % 360, np.degrees(np.arctan2(np.hypot(x, y), z))


def radius(latitude, azimuth=None):
    cosine = np.cos(np.radians(latitude))
    w_squared = 1 - E2 * (1 - cosine**2)
    if azimuth is None:
        return A * np.sqrt(1 - E2) / w_squared
    return A / np.sqrt(w_squared) / (1 + E2 / (1 - E2) * (cosine * np.cos(np.radians(azimuth))) ** 2)


def convert(source, target, *coordinates):
    return np.array(Transformer.from_crs(source, target, always_xy=True).transform(*coordinates))


def seconds(first, second):
    """The difference of two angles in degrees, as seconds."""
    return ((np.subtract(first, second) + 180) % 360 - 180) * 3600


def line_layer(start, end, crs, **columns):
    """From two arrays indexed [axis, line]."""
    kind = "LineStringZ" if len(start) == 3 else "LineString"
    ends = [[" ".join(map(repr, row)) for row in np.transpose(each).tolist()] for each in (start, end)]
    return make_layer([f"{kind} ({one}, {other})" for one, other in zip(*ends)], crs, **columns)


def table(**columns):
    return make_layer([None] * len(next(iter(columns.values()))), None, **columns)


class Sights:
    """Generated lines of 100 m to 60 km, up to 2 km high, all over zone 4 of SK-63."""

    CRS = "EPSG:7828"

    def __init__(self, count=300):
        chance = np.random.default_rng(7)
        self.azimuth, self.length = chance.uniform(0, 360, count), np.geomspace(100, 60000, count)
        self.start = chance.uniform((31, 45, 0), (34, 52, 2000), (count, 3)).T
        longitude, latitude, back = GEOD.fwd(*self.start[:2], self.azimuth, self.length)
        rise = chance.uniform(-1, 1, count) * np.minimum(0.5 * self.length, 800)
        self.end, self.back_azimuth = np.array([longitude, latitude, self.start[2] + rise]), back % 360
        self.vector = geocentric(*self.end) - geocentric(*self.start)
        self.slope = np.linalg.norm(self.vector, axis=1)
        self.on_grid = [
            np.array([*convert(4284, 7828, *each[:2]), each[2]]) for each in (self.start, self.end)
        ]
        east, north, _ = self.on_grid[1] - self.on_grid[0]
        self.grid_length, self.bearing = np.hypot(east, north), np.degrees(np.arctan2(east, north)) % 360

    def layer(self, **columns):
        return line_layer(*self.on_grid, self.CRS, **columns)
