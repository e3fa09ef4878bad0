"""Heights of points and DEMs, the fit, and the expression functions, on generated data."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsProject, QgsRasterLayer, qgsfunction
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial.distance import cdist

from scripts.bench import best_time, verdict
from scripts.headless import start_qgis
from tests.quasigeoids import scattered, surface, write_gtx
from tests.rasters import read_bands, write_raster
from tests.support import point_layer, run
from uageodesy.plugin.core.grid import Lattice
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
        verdict(f"points from {label}, our time over Add X/Y fields'", ours / peer, at_most=5)


def _expressions(grid: Path) -> None:
    """Beside QGIS's compiled functions for the same jobs. Python may cost an order of magnitude more."""
    features = list(point_layer(scattered(2000)).getFeatures())
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(grid), "grid"))
    lookup = f"raster_value('{layer.id()}', 1, transform($geometry, 'EPSG:4326', 'EPSG:4326'))"
    transform = "transform($geometry, 'EPSG:4326', 'EPSG:9821')"
    for label, text, peer_label, peer_text in (
        ("ua_zeta from EGM2008", "ua_zeta($geometry, 'EPSG:4326')", "raster_value", lookup),
        ("ua_zeta from a grid", f"ua_zeta($geometry, 'EPSG:4326', '{grid}')", "raster_value", lookup),
        ("ua_transform", f"x(ua_{transform})", "transform", f"x({transform})"),
    ):
        ours, peer = (
            1000 * best_time(partial(_evaluate, each, features)) / len(features) for each in (text, peer_text)
        )
        print(f"{label}: {ours:.3f} ms for a feature, QGIS's {peer_label} {peer:.3f} ms")
        verdict(f"{label}, our time over {peer_label}'s", ours / peer, at_most=10)
    QgsProject.instance().removeMapLayer(layer)
    empty = qgsfunction(args="auto")(_nothing)
    floor = 1000 * best_time(partial(_evaluate, "_nothing($geometry)", features)) / len(features)
    print(f"A Python function that does nothing: {floor:.3f} ms for a feature")
    QgsExpression.unregisterFunction(empty.name())


def _nothing(geometry: object, feature: object, parent: object) -> float:
    return 0.0


def _evaluate(text: str, features: list[QgsFeature]) -> None:
    expression, context = QgsExpression(text), QgsExpressionContext()
    for feature in features:
        context.setFeature(feature)
        if not isinstance(expression.evaluate(context), float):
            raise RuntimeError(expression.evalErrorString())


def _dem(folder: Path) -> None:
    """The bound is the one that synthesis has against compiled code."""
    wave = np.sin(np.arange(3600, dtype=np.float32) / 90)
    dem = write_raster(folder / "dem.tif", 900 + 500 * np.outer(wave, wave), "EPSG:4326", 24, 49, 1 / 3600)
    ours = best_time(lambda: run("demheights", INPUT=dem, OUTPUT=folder / "normal.tif"), 2)
    zeta = run("quasigeoid", EXTENT="23.9,25.1,47.9,49.1 [EPSG:4326]", RESOLUTION=1)["OUTPUT"]
    run("exportquasigeoid", GRID=zeta, OUTPUT=folder / "zeta.gtx")
    options = gdal.WarpOptions(
        srcSRS="EPSG:4979",
        dstSRS=f"+proj=longlat +datum=WGS84 +geoidgrids={folder}/zeta.gtx +vunits=m",
        creationOptions=["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3"],
    )
    peer = best_time(lambda: gdal.Warp(str(folder / "warped.tif"), str(dem), options=options), 2)
    print(f"A 3600 × 3600 DEM from EGM2008: {ours:.1f} s, gdalwarp with a ready grid {peer:.1f} s")
    verdict("DEM, our time over gdalwarp's", ours / peer, at_most=2.5)
    # That the peer did the job. Its grid is on the ellipsoid, which in mountains costs up to decimetres.
    gap = np.abs(read_bands(folder / "normal.tif") - read_bands(folder / "warped.tif")).max()
    verdict("DEM, largest difference from gdalwarp (m)", gap, at_most=0.5)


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
    ours = best_time(lambda: run("fitquasigeoid", INPUT=layer, **options), 1)
    peer = best_time(lambda: _krige(rows[:, :2], noise), 1)
    print(f"500 benchmarks fitted over Ukraine at 2′: {ours:.1f} s, one kriging in SciPy {peer:.1f} s")
    # Choosing the method, EGM2008 and the report may together cost twice what the prediction does.
    verdict("fit, our time over SciPy's kriging", ours / peer, at_most=3)


def _krige(places: np.ndarray, offsets: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """Values and variances on the same pixels, from a covariance that is given."""

    def covariance(others: np.ndarray) -> np.ndarray:
        apart = cdist(places, others)
        return (1 + apart) * np.exp(-apart)

    factor = cholesky(covariance(places) + 0.1 * np.eye(len(places)), lower=True)
    weights, results = solve_triangular(factor, offsets, lower=True), []
    for _, strip, _ in Lattice.filling((22, 44, 40.5, 52.5), 1 / 30).strips(4000):
        pixels = np.stack(strip.centres(), axis=-1).reshape(-1, 2)
        whitened = solve_triangular(factor, covariance(pixels), lower=True, check_finite=False)
        results.append((weights @ whitened, 1 - (whitened**2).sum(axis=0)))
    return results
