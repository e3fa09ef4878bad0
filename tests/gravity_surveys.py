"""Generated gravity surveys and DEMs, and reading the rasters that are made from them."""

import numpy as np

from tests.rasters import read_bands
from tests.support import point_layer
from uageodesy.plugin.core.gravity.egm2008 import egm2008
from uageodesy.plugin.core.gravity.quantities import Quantity
from uageodesy.plugin.core.gravity.synthesis import at_points
from uageodesy.plugin.core.grid import Grid, Lattice
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.geotiff import north_up_lattice, open_raster, write_geotiff

FIELDS = {"VALUE_FIELD": "dg", "HEIGHT_FIELD": "h"}


def extent(bounds):
    west, south, east, north = bounds
    return f"{west},{east},{south},{north} [EPSG:4326]"


def scattered(count, bounds, seed=1):
    return np.random.default_rng(seed).uniform(bounds[:2], bounds[2:], (count, 2)).T


def hills(longitude, latitude):
    return (
        600
        + 250 * np.sin(19 * longitude) * np.cos(23 * latitude)
        + 120 * np.sin(31 * longitude + 37 * latitude)
    )


def model_gravity(longitude, latitude, height, quantity=Quantity.ANOMALY):
    return at_points(egm2008(), longitude, latitude, height, [quantity])[quantity]


def model_truth(longitude, latitude, height, degree=None):
    """ζ, ξ and η of EGM2008."""
    wanted = Quantity.ZETA, Quantity.XI, Quantity.ETA
    return np.array(list(at_points(egm2008().limited(degree), longitude, latitude, height, wanted).values()))


def stations(longitude, latitude, height, values):
    return point_layer(np.c_[longitude, latitude], dg=values, h=height + np.zeros(len(values)))


def hill_survey(count, bounds):
    longitude, latitude = scattered(count, bounds)
    height = hills(longitude, latitude)
    return longitude, latitude, height, model_gravity(longitude, latitude, height)


def write_lattice(path, lattice, *bands, crs="EPSG:4326", names=()):
    units = dict.fromkeys(names or [f"band {number}" for number in range(len(bands))], "")
    write_geotiff(path, lattice, describe(crs).definition, units, [bands])
    return str(path)


def hill_dem(path, bounds, step=0.02):
    lattice = Lattice.filling(bounds, step)
    return write_lattice(path, lattice, hills(*lattice.centres()))


def read_raster(path):
    """The lattice, and the bands stacked."""
    return north_up_lattice(open_raster(path), in_degrees=True), read_bands(path)


def sample_raster(path, longitude, latitude):
    lattice, bands = read_raster(path)
    return np.array([Grid(lattice, each).sample(longitude, latitude) for each in bands])


def rms(values):
    """Of each of the stacked quantities."""
    return np.sqrt(np.mean(np.reshape(values, (len(values), -1)) ** 2, axis=1))
