"""Generated quasigeoid grids near Kyiv, written without the plugin's own writers, and PROJ's `cct`."""

import struct
import subprocess

import numpy as np

LATITUDES, LONGITUDES = np.linspace(50.0, 51.0, 13), np.linspace(30.0, 31.5, 10)
TO_USK2000 = (
    "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=helmert +x=-24.322 +y=121.372 +z=75.847 "
    "+step +inv +proj=cart +ellps=krass"
)


def surface(longitude, latitude):
    """Within a metre or so of the real ζ over WGS-84. Bilinear interpolation reproduces it exactly."""
    east, north = np.asarray(longitude) - 30.5, np.asarray(latitude) - 50.5
    return 25.2 - 1.2 * east - 0.9 * north + 0.3 * east * north


def nodes():
    """Rows from south to north."""
    return surface(*np.meshgrid(LONGITUDES, LATITUDES))


def write_gtx(path, values=None):
    values = nodes() if values is None else values
    header = struct.pack(">4d2i", 50.0, 30.0, 1 / 12, 1 / 6, *values.shape)
    path.write_bytes(header + values.astype(">f4").tobytes())
    return path


def write_national_gtx(path):
    """The same surface over USK-2000's ellipsoid, at its longitudes and latitudes."""
    rows = np.c_[np.tile(LONGITUDES, 13), np.repeat(LATITUDES, 10), np.zeros(130)]
    longitude, latitude, gap = cct(TO_USK2000, rows, "-I").T
    return write_gtx(path, (surface(longitude, latitude) - gap).reshape(13, 10))


def cct(pipeline, rows, *options):
    """Rows of east, north and height through plain `cct`."""
    text = "".join(f"{x:.10f} {y:.10f} {z:.5f} 0\n" for x, y, z in rows)
    command = ["cct", "-d", "10", *options, *pipeline.split()]
    output = subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout
    return np.array([line.split()[:3] for line in output.splitlines()], dtype=float)


def scattered(count, seed=1, box=(30.1, 50.1, 31.4, 50.9)):
    """Rows of longitude, latitude and ellipsoidal height."""
    return np.random.default_rng(seed).uniform([*box[:2], 120], [*box[2:], 220], (count, 3))


def auvergne(data):
    """Rows of longitude, latitude and h, and H. The data gives only ζ, so H is read from its DEM."""
    latitude, longitude, zeta = np.loadtxt(data / "auvergne" / "gnss.dat").T
    cells = np.loadtxt(data / "auvergne" / "elevation.xyz")
    terrain = cells[np.lexsort((cells[:, 1], -cells[:, 0])), 2].reshape(200, 300)
    normal = terrain[((48 - latitude) / 0.02).astype(int), (longitude / 0.02).astype(int)]
    return np.c_[longitude, latitude, normal + zeta], normal, terrain
