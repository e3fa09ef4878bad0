import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProject

from scripts import ROOT
from tests.calls.field import CORNER, distortion, pair, scattered
from tests.gravity_surveys import extent, hill_survey, model_truth, stations
from tests.support import Log, Result, make_layer, point_layer, read_table


def run_model(name, files=None, **parameters):
    """The results, by the labels of the model's outputs."""
    model, context, log = QgsProcessingModelAlgorithm(), QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    assert model.fromFile(str(ROOT / "resources" / "examples" / f"{name}.model3"))
    assert model.validate() == (True, [])
    labels = {each.name(): each.description() for each in model.destinationParameterDefinitions()}
    outputs = {key: str((files or {}).get(label, "TEMPORARY_OUTPUT")) for key, label in labels.items()}
    values, succeeded = model.run({**parameters, **outputs}, context, log)
    assert succeeded, log.lines[-3:]
    return Result({label: values[key] for key, label in labels.items()}, context, "", "")


def test_common_points_to_field_to_parcels():
    old = scattered(300)
    points = pair(old, old + distortion(old), "EPSG:28406", "EPSG:5564")
    ring = CORNER + 20_000 + np.array([(0, 0), (300, 0), (300, 300), (0, 0)])
    texts = [
        "Polygon (({}))".format(", ".join(f"{x} {y}" for x, y in each)) for each in (ring, ring + 60_000)
    ]
    result = run_model(
        "field_to_parcels",
        old_points=points["SOURCE"],
        old_names="name",
        new_points=points["TARGET"],
        new_names="label",
        parcels=make_layer(texts, "EPSG:28406"),
        system="EPSG:5564",
    )
    assert result.vertices("Reprojected parcels")[:, :2] == pytest.approx(ring + distortion(ring), abs=0.005)
    assert len(result.features("Rejected parcels")) == 1


def test_gnss_points_to_msk_with_normal_heights(data, tmp_path):
    table = read_table(data / "ukraine/coordinates.csv")
    rows = table["epsg"] == 9821
    latitude, longitude, height = (table[f"wgs_{each}"][rows] for each in ("lat", "lon", "h"))
    lines = [
        "Т{};{};{};{}".format(n, *row).replace(".", ",")
        for n, row in enumerate(zip(latitude, longitude, height))
    ]
    (tmp_path / "точки.csv").write_text("\n".join(["Назва;B;L;H", *lines]), encoding="cp1251")
    result = run_model("gnss_to_msk", file=str(tmp_path / "точки.csv"), frame="EPSG:4326", system="EPSG:9821")
    truth = np.c_[
        table["east"][rows], table["north"][rows], height - model_truth(longitude, latitude, height)[0]
    ]
    assert result.vertices("Points with normal heights") == pytest.approx(truth, abs=0.001)


def test_gravity_to_a_fitted_gtx(tmp_path):
    places = np.array([(24.33, 48.33), (24.47, 48.34), (24.4, 48.46), (24.36, 48.41), (24.44, 48.4)])
    normal = 600 - model_truth(*places.T, 600)[0] + 0.2
    run_model(
        "gravity_to_gtx",
        {"GTX": tmp_path / "grid.gtx"},
        stations=stations(*hill_survey(300, (24, 48.1, 24.8, 48.7))),
        anomaly="dg",
        height="h",
        extent=extent((24.3, 48.3, 24.5, 48.5)),
        resolution=1,
        benchmarks=point_layer(np.c_[places[:4], [600] * 4], level=normal[:4]),
        normal="level",
    )
    command = ["cct", "+proj=vgridshift", f"+grids={tmp_path / 'grid.gtx'}"]
    output = subprocess.run(
        command, input="24.44 48.4 600 0\n", capture_output=True, text=True, check=True
    ).stdout
    assert float(output.split()[2]) == pytest.approx(normal[4], abs=0.03)
