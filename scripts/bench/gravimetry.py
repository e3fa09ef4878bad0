"""The gravimetric quasigeoid of all Ukraine at 2′, from generated stations."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import numpy as np

from scripts.bench import best_time, in_fresh_process, verdict
from uageodesy.plugin.core.gravity.areas import widened
from uageodesy.plugin.core.gravity.integration import integrate_grid, integrate_points
from uageodesy.plugin.core.gravity.kernels import GravityKind, Kernel
from uageodesy.plugin.core.grid import Grid, Lattice

UKRAINE = (22.0, 44.0, 40.5, 52.5)
STATIONS = 200_000


def whole_chain(count: int) -> dict[str, float]:
    """With every default but the model's degree, on stations of EGM2008's gravity and 0.5 mGal of noise."""
    from scripts.headless import start_qgis
    from tests.gravity_surveys import (
        FIELDS,
        extent,
        model_gravity,
        model_truth,
        read_raster,
        rms,
        scattered,
        stations,
    )
    from tests.support import run

    start_qgis()
    longitude, latitude = scattered(count, UKRAINE)
    values = model_gravity(longitude, latitude, 200.0) + np.random.default_rng(2).normal(0, 0.5, count)
    layer = stations(longitude, latitude, 170.0, values)
    with tempfile.TemporaryDirectory() as folder:
        outputs = {"OUTPUT": Path(folder, "zeta.tif"), "REPORT": Path(folder, "report.html")}
        start = time.perf_counter()
        run(
            "gravimetricquasigeoid",
            INPUT=layer,
            **FIELDS,
            MAX_DEGREE=360,
            EXTENT=extent(UKRAINE),
            RESOLUTION=2,
            **outputs,
        )
        seconds = time.perf_counter() - start
        lattice, bands = read_raster(outputs["OUTPUT"])
    misses = (bands - model_truth(*lattice.centres(), 200.0))[:, 35:-35, 55:-55]  # where the caps are full
    return {"seconds": seconds, "zeta": float(rms(misses)[0])}


def main() -> None:
    runs = {}
    for count in STATIONS // 4, STATIONS:
        runs[count], megabytes = in_fresh_process(__name__, "whole_chain", count)
        seconds, millimetres = runs[count]["seconds"], 1000 * runs[count]["zeta"]
        print(
            f"       {count} stations: {seconds:.1f} s, {megabytes:.0f} MB, ζ within {millimetres:.1f} mm RMS"
        )
    verdict("peak memory for 200 000 stations, MB", megabytes, at_most=2000)
    verdict(
        "time for four times the stations",
        runs[STATIONS]["seconds"] / runs[STATIONS // 4]["seconds"],
        at_most=5,
    )

    cells, target = Lattice.filling(widened(UKRAINE, 1), 1 / 30), Lattice.filling(UKRAINE, 1 / 30)
    generator, kernel = np.random.default_rng(1), Kernel(GravityKind.ANOMALY, 1, 120, zero_at_rim=True)
    gravity = Grid(cells, generator.normal(0, 20, cells.shape))
    sample = generator.choice(target.x, 500), generator.choice(target.y, 500)
    by_fft = best_time(lambda: integrate_grid(gravity, kernel, target))
    direct = (
        best_time(lambda: integrate_points(gravity, kernel, *sample)) * target.rows * target.columns / 500
    )
    print(
        f"       integration: {by_fft:.2f} s by FFT, and {direct:.0f} s by direct summation, from 500 pixels"
    )
    verdict("FFT against direct summation, times faster", direct / by_fft, at_least=50)
