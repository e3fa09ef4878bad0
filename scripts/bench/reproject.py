"""`reproject` beside QGIS's own tool, GeoPackage to GeoPackage, on generated layers."""

from __future__ import annotations

import struct
import tempfile
from pathlib import Path

import numpy as np
from osgeo import ogr, osr

from scripts.bench import best_time, in_fresh_process, verdict
from scripts.headless import start_qgis

SOURCE, TARGET = "EPSG:7828", "EPSG:32636"  # two projections and a change of datum
CASES = (
    ("points", 1, 200_000, 2.0),
    ("20-vertex parcels", 20, 100_000, 1.25),
    ("1 000-vertex lines", 1000, 4000, 0.7),
)


def generate(path: str, vertices: int, count: int) -> None:
    kind = {1: ogr.wkbPoint, 20: ogr.wkbPolygon, 1000: ogr.wkbLineString}[vertices]
    header = (
        struct.pack("<BI", 1, kind)
        + {1: b"", 20: struct.pack("<II", 1, 20), 1000: struct.pack("<I", 1000)}[vertices]
    )
    reference = osr.SpatialReference()
    reference.SetFromUserInput(SOURCE)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = dataset.CreateLayer("generated", reference, kind)
    for name, field_type in (("number", ogr.OFTString), ("area", ogr.OFTReal), ("use", ogr.OFTInteger)):
        layer.CreateField(ogr.FieldDefn(name, field_type))
    angles = np.linspace(0, 2 * np.pi, vertices) % (2 * np.pi)
    ring = 30 * np.column_stack([np.cos(angles), np.sin(angles)])
    centres = np.random.default_rng(1).uniform((4_250_000, 5_400_000), (4_350_000, 5_500_000), (count, 2))
    layer.StartTransaction()
    for index, centre in enumerate(centres):
        feature = ogr.Feature(layer.GetLayerDefn())
        for number, value in enumerate((f"7120080400:01:{index:08}", index / 7, index % 20)):
            feature.SetField(number, value)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + (centre + ring).tobytes()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def reproject(algorithm: str, path: str) -> None:
    start_qgis()
    import processing

    output = Path(path).with_name("result.gpkg")
    output.unlink(missing_ok=True)
    processing.run(algorithm, {"INPUT": path, "TARGET_CRS": TARGET, "OUTPUT": str(output)})


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for label, vertices, count, limit in CASES:
            path = f"{folder}/{vertices}.gpkg"
            generate(path, vertices, count)
            theirs, ours = (
                best_time(lambda algorithm=algorithm, path=path: reproject(algorithm, path))
                for algorithm in ("native:reprojectlayer", "uageodesy:reproject")
            )
            verdict(f"{count} {label}: {ours:.2f} s over QGIS's {theirs:.2f} s", ours / theirs, at_most=limit)

        peaks = []
        for count in (100_000, 1_000_000):
            generate(path := f"{folder}/memory{count}.gpkg", 20, count)
            peaks.append(in_fresh_process(__name__, "reproject", "uageodesy:reproject", path)[1])
        label = f"peak memory, 1 000 000 parcels ({peaks[1]:.0f} MB) over 100 000 ({peaks[0]:.0f} MB)"
        verdict(label, peaks[1] / peaks[0], at_most=1.2)
