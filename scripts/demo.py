"""Run the three main jobs through qgis_process, with the zip installed in a profile of its own."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from pyproj import Transformer

from scripts import ROOT, package

WORLD_MAP = "/usr/share/qgis/resources/data/world_map.gpkg"
# Made up for the demo: shifts in metres, coordinate-frame rotations in seconds, and scale in ppm.
GENERATED_HELMERT = {"x": 1.2, "y": -2.5, "z": 0.8, "rx": 0.05, "ry": -0.1, "rz": 0.15, "s": 0.4}


def qgis_process(home: Path, *arguments: str) -> str:
    """Run qgis_process on the profile under `home`, from there, so that it cannot see the checkout."""
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(home), "QT_QPA_PLATFORM": "offscreen"}
    # QGIS embeds the system's Python, and must not find another one first.
    environment["PATH"] = "/usr/bin:/bin"
    # Debian 12's wrapper script passes qgis_process an option that only the desktop takes.
    command = [shutil.which("qgis_process.bin") or "qgis_process", *arguments]
    finished = subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True, check=False)
    if finished.returncode:
        raise SystemExit(f"qgis_process {' '.join(arguments)} failed:\n{finished.stdout}\n{finished.stderr}")
    return finished.stdout


def run(home: Path, algorithm: str, **parameters: object) -> dict[str, Any]:
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    output = qgis_process(home, "run", f"uageodesy:{algorithm}", "--json", "--", *arguments)
    return json.loads(output[output.index("{") :])["results"]


def generate_common_points(folder: Path) -> tuple[Path, Path]:
    """Fifteen points near Kyiv in SK-63 and in MSK-32, with 1 cm of noise."""
    generator = np.random.default_rng(2000)
    old = generator.uniform((3_360_000, 5_555_000, 100), (3_400_000, 5_595_000, 200), (15, 3))
    helmert = " ".join(f"+{name}={value}" for name, value in GENERATED_HELMERT.items())
    pipeline = (
        "+proj=pipeline +step +inv +proj=tmerc +lat_0=0.08333333333333333 +lon_0=29.5 +x_0=3300000 +ellps=krass "
        f"+step +proj=cart +ellps=krass +step +proj=helmert {helmert} +convention=coordinate_frame "
        "+step +inv +proj=cart +ellps=krass +step +proj=tmerc +lon_0=30.5 +x_0=300000 +ellps=krass"
    )
    new = np.transpose(Transformer.from_pipeline(pipeline).transform(*old.T)) + generator.normal(
        0, 0.01, old.shape
    )
    return (
        _write_points(folder / "generated_points_sk63.gpkg", old, 7827),
        _write_points(folder / "generated_points_msk32.gpkg", new, 9821),
    )


def _write_points(path: Path, points: np.ndarray, code: int) -> Path:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(code)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(
        path.stem, reference, ogr.wkbPoint25D, ["DESCRIPTION=Generated, not surveyed"]
    )
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    for number, point in enumerate(points, 1):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField("name", f"generated {number}")
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z ({:.4f} {:.4f} {:.4f})".format(*point)))
        layer.CreateFeature(feature)
    return path


def run_three_jobs(home: Path, folder: Path, resolution: float = 2) -> list[dict[str, Any]]:
    """The results of `reproject`, `fithelmert` and `quasigeoid`, with the plugin that is under `home`."""
    qgis_process(home, "plugins", "enable", package.NAME)
    regions = folder / "regions_wgs84.gpkg"
    select = ["ogr2ogr", "-where", "fips LIKE 'UP%'", str(regions), WORLD_MAP, "states_provinces"]
    subprocess.run(select, check=True)
    source, target = generate_common_points(folder)
    fit = {
        "OUTPUT": "generated_helmert.json",
        "RESIDUALS": "generated_residuals.gpkg",
        "REPORT": "generated_report.html",
    }
    return [
        run(home, "reproject", INPUT=regions, TARGET_CRS="EPSG:5561", OUTPUT=folder / "regions_usk2000.gpkg"),
        run(
            home,
            "fithelmert",
            SOURCE=source,
            TARGET=target,
            SOURCE_KEY="name",
            TARGET_KEY="name",
            **{name: folder / file for name, file in fit.items()},
        ),
        run(
            home,
            "quasigeoid",
            EXTENT="22,40.5,44,52.5 [EPSG:4326]",
            RESOLUTION=resolution,
            OUTPUT=folder / "quasigeoid.tif",
        ),
    ]


def main() -> None:
    gdal.UseExceptions()
    folder = ROOT / "build" / "demo"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as home:
        package.install(package.build(Path(home)), Path(home, "profiles", "default"))
        regions, fit, quasigeoid = run_three_jobs(Path(home), folder)
    dataset = ogr.Open(regions["OUTPUT"])
    print(f"1. Reprojected {dataset.GetLayer().GetFeatureCount()} regions: {regions['OUTPUT']}")
    print("   " + regions["DESCRIPTION"].replace("\n", "\n   "))
    print(
        f"2. Fitted seven parameters to generated common points, σ₀ = {fit['SIGMA0']:.3f} m: {fit['REPORT']}"
    )
    print(f"3. Rasterized the quasigeoid of Ukraine from EGM2008: {quasigeoid['OUTPUT']}")
    print(f"The results are in {folder}")


if __name__ == "__main__":
    main()
