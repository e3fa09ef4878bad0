"""Inverse geodesic problems beside a bare copy of the layer, and the memory of a levelling adjustment."""

from __future__ import annotations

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
    from qgis.core import QgsMemoryProviderUtils

    from tests.support import make_layer, run

    ends = np.random.default_rng(0).uniform((22, 44, 22, 44), (40, 52, 40, 52), (LINES, 4))
    layer = make_layer(["LineString ({} {}, {} {})".format(*each) for each in ends], number=range(LINES))

    def copy() -> None:
        target = QgsMemoryProviderUtils.createMemoryLayer(
            "copy", layer.fields(), layer.wkbType(), layer.crs()
        )
        sink = target.dataProvider()
        for feature in layer.getFeatures():
            sink.addFeature(feature)

    bare, ours = best_time(copy, 5), best_time(lambda: run("geodesicinverse", INPUT=layer), 5)
    verdict(
        f"{LINES} inverse problems in {ours:.2f} s, over a bare copy's {bare:.2f} s", ours / bare, at_most=2
    )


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
