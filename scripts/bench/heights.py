"""Heights of points and DEMs, the fit, and the expression functions, on generated data."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature

from scripts.bench import best_time, verdict
from scripts.headless import start_qgis
from tests.quasigeoids import scattered, surface, write_gtx
from tests.rasters import write_raster
from tests.support import point_layer, run
from uageodesy.plugin.gui import expressions


def main() -> None:
    start_qgis()
    expressions.register()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        grid = write_gtx(folder / "generated.gtx")
        _points(grid)
        _expressions(grid)
        _dem(folder)
        _fit(folder)


def _points(grid: Path) -> None:
    layer = point_layer(scattered(100_000))
    peer = best_time(lambda: run("native:addxyfields", INPUT=layer, CRS="EPSG:4326"), 2)
    for label, options in (("EGM2008", {}), ("a grid", {"GRID": grid})):
        ours = best_time(lambda options=options: run("normalheights", INPUT=layer, **options), 2)
        print(f"100 000 normal heights from {label}: {ours:.2f} s")
        print(f"  that is {ours / peer:.1f} times QGIS's Add X/Y fields, where the aim is 5")


def _expressions(grid: Path) -> None:
    features = list(point_layer(scattered(2000)).getFeatures())
    for label, text in (
        ("ua_zeta from EGM2008", "ua_zeta($geometry, 'EPSG:4326')"),
        ("ua_zeta from a grid", f"ua_zeta($geometry, 'EPSG:4326', '{grid}')"),
        ("ua_transform", "x(ua_transform($geometry, 'EPSG:4326', 'EPSG:9821'))"),
    ):
        seconds = best_time(lambda text=text: _evaluate(text, features), 2)
        verdict(f"{label}, ms for a feature", 1000 * seconds / len(features), at_most=1)


def _evaluate(text: str, features: list[QgsFeature]) -> None:
    expression, context = QgsExpression(text), QgsExpressionContext()
    for feature in features:
        context.setFeature(feature)
        if not isinstance(expression.evaluate(context), float):
            raise RuntimeError(expression.evalErrorString())


def _dem(folder: Path) -> None:
    wave = np.sin(np.arange(3600, dtype=np.float32) / 90)
    dem = write_raster(folder / "dem.tif", 900 + 500 * np.outer(wave, wave), "EPSG:4326", 24, 49, 1 / 3600)
    seconds = best_time(lambda: run("demheights", INPUT=dem, OUTPUT=folder / "normal.tif"), 1)
    verdict("a 3600 × 3600 DEM from EGM2008, s", seconds, at_most=20)


def _fit(folder: Path) -> None:
    rows = scattered(500)
    noise = np.random.default_rng(1).normal(0, 0.02, len(rows))
    layer = point_layer(rows, H=rows[:, 2] - surface(rows[:, 0], rows[:, 1]) + noise)
    options = {
        "NORMAL_FIELD": "H",
        "EXTENT": "22,40.5,44,52.5",
        "RESOLUTION": 2,
        "REPORT": folder / "fit.html",
    }
    seconds = best_time(lambda: run("fitquasigeoid", INPUT=layer, **options), 1)
    verdict("500 benchmarks fitted over Ukraine at 2′, s", seconds, at_most=30)
