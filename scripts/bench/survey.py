"""Inverse geodesic problems beside a bare copy of the layer, and the memory of a levelling adjustment."""

from __future__ import annotations

import tempfile
import time

import numpy as np

from scripts.bench import best_time, in_fresh_process, verdict
from scripts.headless import start_qgis

LINES, ROWS, COLUMNS = 100_000, 50, 100


def main() -> None:
    start_qgis()
    inverse_problems()
    for shape in ("lines", "grid", "tangle"):
        seconds, megabytes = in_fresh_process(__name__, "adjust_network", shape)
        verdict(
            f"levelling of {ROWS * COLUMNS} benchmarks ({shape}) in {seconds:.1f} s, MB",
            megabytes,
            at_most=1000,
        )


def inverse_problems() -> None:
    """GeoPackage to GeoPackage is held to the target. Memory to memory is shown beside it."""
    from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer

    from tests.support import make_layer, run

    def copy(layer: QgsVectorLayer, destination: str) -> None:
        context = QgsProcessingContext()
        sink, _ = QgsProcessingUtils.createFeatureSink(
            destination, context, layer.fields(), layer.wkbType(), layer.crs()
        )
        for feature in layer.getFeatures():
            sink.addFeature(feature)
        sink.flushBuffer()

    def compare(layer: QgsVectorLayer, destination: str) -> tuple[str, float]:
        bare = best_time(lambda: copy(layer, destination))
        ours = best_time(lambda: run("geodesicinverse", INPUT=layer, OUTPUT=destination))
        return f"{LINES} inverse problems in {ours:.2f} s, over a bare copy's {bare:.2f} s", ours / bare

    ends = np.random.default_rng(0).uniform((22, 44, 22, 44), (40, 52, 40, 52), (LINES, 4))
    layer = make_layer(["LineString ({} {}, {} {})".format(*each) for each in ends], number=range(LINES))
    with tempfile.TemporaryDirectory() as folder:
        copy(layer, f"{folder}/lines.gpkg")
        label, ratio = compare(QgsVectorLayer(f"{folder}/lines.gpkg"), f"{folder}/result.gpkg")
    verdict(f"GeoPackage: {label}", ratio, at_most=2)
    print("       in memory: {}: {:.2f}".format(*compare(layer, "memory:")), flush=True)


def adjust_network(shape: str) -> float:
    """Generated: long lines between junctions, a full grid, or lines with random ties, which fill in the most."""
    start_qgis()
    from tests.support import make_layer, point_layer, run

    chance, index = np.random.default_rng(0), np.arange(ROWS * COLUMNS).reshape(ROWS, COLUMNS)
    across = index if shape == "grid" else index[:, ::11]
    pairs = np.vstack([np.column_stack([each[:-1].ravel(), each[1:].ravel()]) for each in (index.T, across)])
    if shape == "tangle":
        pairs = np.vstack([pairs, chance.permutation(index.size).reshape(-1, 2)])
    row, column = np.divmod(index.ravel(), COLUMNS)
    heights = 200 + 50 * np.sin(row / 9) * np.cos(column / 13)
    known = [None if each % 1000 else height for each, height in enumerate(heights)]
    marks = point_layer(zip(30 + 0.03 * column, 49 + 0.02 * row), name=index.ravel(), known=known)
    rises = np.diff(heights[pairs]).ravel() + chance.normal(0, 0.003, len(pairs))
    sections = make_layer([None] * len(pairs), start=pairs[:, 0], end=pairs[:, 1], rise=rises)
    fields = {"FROM_FIELD": "start", "TO_FIELD": "end", "DIFFERENCE_FIELD": "rise"}
    outputs = dict.fromkeys(["ADJUSTED", "MISCLOSURES", "REPORT"], "TEMPORARY_OUTPUT")
    start = time.perf_counter()
    run(
        "adjustlevelling",
        INPUT=marks,
        NAME_FIELD="name",
        FIXED_FIELD="known",
        SECTIONS=sections,
        **fields,
        **outputs,
    )
    return time.perf_counter() - start
