"""A generated national network: blunders found, the grid beside gdal_grid, and growth with the points."""

from __future__ import annotations

import subprocess
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from scripts.bench import best_time, in_fresh_process, verdict
from scripts.headless import start_qgis
from uageodesy.plugin.core.fitting.common_points import CommonPoints
from uageodesy.plugin.core.fitting.field.expected import ExpectedError
from uageodesy.plugin.core.fitting.field.fit import FLATNESS, FieldFit, fit_field
from uageodesy.plugin.core.fitting.field.gridding_error import gridding_error
from uageodesy.plugin.core.fitting.field.options import FieldOptions, Method, Status
from uageodesy.plugin.core.fitting.field.shift_grid import Nodes, choose_nodes, sample_grid
from uageodesy.plugin.core.fitting.field.surface import build_surface
from uageodesy.plugin.core.numerics.delaunay import triangulate
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.ntv2_writer import write_ntv2
from uageodesy.plugin.formats.tinshift import write_field

POINTS, BLUNDERS, CHECKS = 23_357, 204, 808
STEP = 14.8  # seconds, for 8.7 million nodes


def generate(count: int, blunders: int) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes in an oval of Ukraine's size. The first points are the blunders.

    The distortion is waves of 60 to 1500 km that add up to metres, and the noise is 2 cm along each axis.
    """
    random = np.random.default_rng(2000)
    angles, phases = random.uniform(0, 2 * np.pi, (2, 2, 24))
    lengths = np.geomspace(60, 1500, 24)
    disc = np.sqrt(random.random(count)) * np.exp(2j * np.pi * random.random(count))
    source = np.column_stack([31.2 + 9.05 * disc.real, 48.4 + 4.05 * disc.imag])
    kilometres = 670 * disc.real + 450j * disc.imag
    waves = ((kilometres[:, None] * np.exp(1j * each)).real / lengths for each in angles)
    east, north = (np.sin(2 * np.pi * wave + phase) @ (lengths / 1500) for wave, phase in zip(waves, phases))
    shifts = east + 1j * north + random.normal(0, 0.02, count) + 1j * random.normal(0, 0.02, count)
    shifts[:blunders] += (0.5 + random.exponential(0.5, blunders)) * np.exp(
        2j * np.pi * random.random(blunders)
    )
    degrees = np.column_stack([shifts.real / np.cos(np.radians(source[:, 1])), shifts.imag]) / 111_200
    return source, source + degrees


def fit(
    points: tuple[np.ndarray, np.ndarray], method: Method = Method.TRIANGLES, checks: int = 0
) -> FieldFit:
    check = np.arange(len(points[0]))[::-1] < checks
    common = CommonPoints.of(describe("EPSG:4284"), describe("EPSG:5561"), *points)
    return fit_field(replace(common, use_plan=~check, check=check), FieldOptions(method))


def write_grid(folder: str) -> tuple[float, float, int, int]:
    """Seconds for what gdal_grid does too: triangulating, sampling, writing. Then for the whole, with the fit."""
    points = generate(POINTS, BLUNDERS)
    result = fit(points)

    def grid(fitted: FieldFit) -> Nodes:
        surface = build_surface(fitted)
        nodes = choose_nodes(surface, STEP)
        write_ntv2(Path(folder, "field.gsb"), sample_grid(surface, nodes, ExpectedError(surface)))
        Path(folder, "field.gsb").unlink()
        return nodes

    nodes = grid(result)
    alone = best_time(lambda: grid(replace(result, mesh=triangulate(result.mesh.points, flatness=FLATNESS))))
    return alone, best_time(lambda: grid(fit(points)), 2), nodes.columns, nodes.rows


def run_algorithm(folder: str, multiple: int) -> tuple[float, int, float]:
    """Seconds for the whole of `buildfield` on this multiple of the points, the points used, and the accuracy."""
    start_qgis()
    import processing

    parameters = {"OUTPUT": f"{folder}/field.json", "NTV2": f"{folder}/field.gsb", "GRID_STEP": STEP}
    sides = zip(("SOURCE", "TARGET"), (4284, 5561), generate(multiple * POINTS, multiple * BLUNDERS))
    for side, code, rows in sides:
        table = Path(folder, f"{side}.csv")
        np.savetxt(table, np.c_[range(len(rows)), rows], "P%d,%.10f,%.10f", header="name,L,B", comments="")
        address = f"{table.as_uri()}?xField=L&yField=B&crs=EPSG:{code}"
        parameters.update({side: QgsVectorLayer(address, side, "delimitedtext"), f"{side}_KEY": "name"})
    start = time.perf_counter()
    result = processing.run("uageodesy:buildfield", parameters)
    return time.perf_counter() - start, result["USED_COUNT"], result["ACCURACY"]


def gdal_grid(folder: str, columns: int, rows: int, algorithm: str, repeats: int) -> float:
    """Seconds for both surfaces."""
    source, target = generate(POINTS, BLUNDERS)
    total = 0.0
    for axis in (0, 1):
        table = Path(folder, f"shift{axis}.csv")
        values = np.column_stack([source, 3600 * (target - source)[:, axis]])
        np.savetxt(table, values, "POINT Z (%.9f %.9f %.6f),1", header="WKT,id", comments="")
        command = ["gdal_grid", "-q", "-a", algorithm, "-ot", "Float32", "-outsize", str(columns), str(rows)]
        total += best_time(
            partial(subprocess.run, [*command, table, table.with_suffix(".tif")], check=True), repeats
        )
    return total


def main() -> None:
    for method in Method:
        points = generate(POINTS + CHECKS, BLUNDERS)
        start = time.perf_counter()
        result = fit(points, method, CHECKS)
        with tempfile.TemporaryDirectory() as folder:
            write_field(Path(folder, "field.json"), build_surface(result))
            size = Path(folder, "field.json").stat().st_size / 2**20
        north, east = result.checks.rms[::-1]
        print(
            f"{method.name.lower()}: {time.perf_counter() - start:.1f} s, {size:.1f} MB; "
            f"RMS on {result.checks.count} check points "
            f"{north:.3f} m north, {east:.3f} m east; in position {result.checks.position:.3f} m, "
            f"by cross-validation {result.cross_validation.position:.3f} m"
        )
    verdict(f"blunders found of {BLUNDERS}", (result.status[:BLUNDERS] == Status.BLUNDER).sum(), at_least=200)
    good = result.status[BLUNDERS:POINTS]
    print(
        f"good points: {(good == Status.BLUNDER).sum()} taken for blunders, {(good == Status.THINNED).sum()} thinned"
    )
    verdict("good points rejected or thinned, %", 100 * np.mean(good != Status.USED), at_most=0.5)

    surface = build_surface(fit(generate(POINTS, BLUNDERS)))
    error = gridding_error(surface, sample_grid(surface, choose_nodes(surface, STEP), ExpectedError(surface)))
    print(f"gridding error of the triangles: {error.rms:.3f} m RMS, at most {error.largest:.2f} m")

    with tempfile.TemporaryDirectory() as folder:
        (alone, whole, columns, rows), megabytes = in_fresh_process(__name__, "write_grid", folder)
        peer = gdal_grid(folder, columns, rows, "linear", 1)
        hollow = gdal_grid(folder, columns, rows, "linear:radius=0", 2)
    print(
        f"{columns * rows / 1e6:.2f} million nodes: {alone:.2f} s; with screening and assessment {whole:.2f} s"
    )
    print(
        f"gdal_grid -a linear: {peer:.2f} s; if it leaves the nodes outside the network empty: {hollow:.2f} s"
    )
    verdict("time from points to NTv2, over gdal_grid's", whole / peer, at_most=1)
    verdict("peak memory, MB", megabytes, at_most=1500)

    with tempfile.TemporaryDirectory() as folder:
        (short, *_), _ = in_fresh_process(__name__, "run_algorithm", folder, 1)
        (long, used, accuracy), megabytes = in_fresh_process(__name__, "run_algorithm", folder, 10)
    print(
        f"buildfield from layers to its file and NTv2: {POINTS} points {short:.1f} s; {10 * POINTS} points "
        f"{long:.1f} s in {megabytes:.0f} MB, of which the file holds {used}, with an RMS of {accuracy:.3f} m"
    )
    verdict("time for ten times the points", long / short, at_most=15)
