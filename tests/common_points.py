"""Generated common points, made with plain pyproj so that they owe nothing to the fitting code."""

from functools import lru_cache

import numpy as np
from pyproj import Transformer

from tests.support import point_layer
from uageodesy.plugin.core.fitting.common_points import CommonPoints
from uageodesy.plugin.core.systems.describe import describe

TRUTH = {"tx": 25.0, "ty": -141.0, "tz": -78.5, "rx": 0.2, "ry": -0.35, "rz": -0.736, "scale": 1.5}

_transformer = lru_cache(Transformer.from_pipeline)


def proj(pipeline, rows):
    return np.column_stack(_transformer(pipeline).transform(*np.asarray(rows, dtype=float).T))


def convert(source, target, rows):
    """Between two systems on one datum."""
    return np.column_stack(Transformer.from_crs(source, target, always_xy=True).transform(*rows.T))


def helmert(values, convention="coordinate_frame"):
    names = {"tx": "x", "ty": "y", "tz": "z", "rx": "rx", "ry": "ry", "rz": "rz", "scale": "s"}
    numbers = " ".join(f"+{names[key]}={float(value)!r}" for key, value in values.items())
    return f"+proj=helmert {numbers} +exact +convention={convention}"


def network(seed=0, count=15, size=0.5, noise=0.0, values=TRUTH, ellipsoid="+ellps=krass"):
    """Rows of longitude, latitude and height on Krasovsky's ellipsoid and on WGS-84, `size` degrees about Kyiv."""
    random = np.random.default_rng(seed)
    source = random.uniform((31 - 1.5 * size, 49 - size, 100), (31 + 1.5 * size, 49 + size, 400), (count, 3))
    moved = proj(f"+proj=pipeline +step +proj=cart {ellipsoid} +step {helmert(values)}", source)
    moved += random.normal(0, noise, moved.shape)
    return source, proj("+proj=pipeline +step +inv +proj=cart +ellps=WGS84", moved)


def common(source_rows, target_rows, source="EPSG:5561", target="EPSG:4326"):
    return CommonPoints.of(describe(source), describe(target), source_rows, target_rows)


def layers(source_rows, target_rows, source="EPSG:5561", target="EPSG:4326", **columns):
    """The four fixed inputs of a fitting algorithm. Points are named P1, P2 and so on."""
    names = [f"P{index + 1}" for index in range(len(source_rows))]
    return {
        "SOURCE": point_layer(source_rows, source, name=names, **columns),
        "TARGET": point_layer(target_rows, target, name=names),
        "SOURCE_KEY": "name",
        "TARGET_KEY": "name",
    }
