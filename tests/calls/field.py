import numpy as np

from tests.support import point_layer

CORNER = np.array([6_360_000.0, 5_560_000.0])  # near Kyiv, in 6° zone 6


def distortion(rows):
    """Generated: metres of shift and smooth decimetres of warp, at coordinates in that zone."""
    east, north = ((rows - CORNER) / 20_000).T
    return np.column_stack([1.2 + 0.3 * np.sin(east + north), -0.7 + 0.3 * np.cos(1.5 * east) * north / 2])


def scattered(count, size=40_000, seed=4):
    return CORNER + np.random.default_rng(seed).uniform(0, size, (count, 2))


def pair(source, target, source_crs, target_crs):
    """The four fixed parameters of `buildfield`, for points named P0, P1, …"""
    names = [f"P{index}" for index in range(len(source))]
    return {
        "SOURCE": point_layer(source, source_crs, name=names),
        "TARGET": point_layer(target, target_crs, label=names),
        "SOURCE_KEY": "name",
        "TARGET_KEY": "label",
    }


def buildfield(folder):
    source = scattered(30)
    target = source + distortion(source)
    target[7] += 2
    return pair(source, target, "EPSG:28406", "EPSG:5564")
