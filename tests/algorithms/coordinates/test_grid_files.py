"""The user's own NTv2 and tinshift files."""

import json
import random

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from tests.rasters import write_ntv2
from tests.support import point_layer, run
from uageodesy.plugin.core.errors import GeodesyError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.core.systems.route import Direction
from uageodesy.plugin.formats.links import JSON_LIMIT, open_link

POINT, SHIFT = np.array([30.5, 50.4]), np.array([0.1, 0.05]) / 3600


def move(point, source, target, file, **options):
    layer = point_layer([point], f"EPSG:{source}")
    return run("reproject", INPUT=layer, TARGET_CRS=f"EPSG:{target}", TRANSFORMATION=file, **options)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("names", [("SK42", "UCS2000"), ("Pulkovo", "UKR"), ("", "")])
def test_a_field_is_applied_in_the_direction_that_the_systems_call_for(names, order, tmp_path):
    folder = tmp_path / "вул. Шевченка, 5"
    folder.mkdir()
    grid = write_ntv2(folder / "поле.gsb", names, order=order)
    forward = move(POINT, 4284, 5561, grid)
    assert forward.vertices()[0, :2] == pytest.approx(POINT + SHIFT, abs=1e-10)
    assert "3.5 m" not in forward.warnings
    assert ("taken to lead from SK-42" in forward.warnings) == (not names[0])
    assert move(POINT + SHIFT, 5561, 4284, grid).vertices()[0, :2] == pytest.approx(POINT, abs=1e-10)
    onward = move(POINT + SHIFT, 5561, 32636, None).vertices()[0, :2]
    assert move(POINT, 4284, 32636, grid).vertices()[0, :2] == pytest.approx(onward, abs=1e-4)
    assert move(onward, 32636, 4284, grid).vertices()[0, :2] == pytest.approx(POINT, abs=1e-8)


@pytest.mark.parametrize(("source", "target"), [(4326, 5561), (5561, 9821), (4284, 7827), (4326, 32636)])
@pytest.mark.parametrize("names", [("SK42", "UCS2000"), ("", "")])
def test_a_field_for_other_systems_is_refused(source, target, names, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"not on the way|not those of|Choose a direction"):
        move(POINT, source, target, write_ntv2(tmp_path / "field.gsb", names))


def test_a_real_grid_gives_the_shift_at_its_node(data):
    path = data / "grids/BETA2007.gsb"
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    node = np.array([west + 30.5 * width, north + 40.5 * height])
    northward, westward = dataset.ReadAsArray()[:2, 40, 30].astype(float) / 3600
    moved = move(node, 4314, 4258, path).vertices()[0, :2]
    assert moved == pytest.approx(np.add(node, [-westward, northward]), abs=1e-9)
    assert move(moved, 4258, 4314, path).vertices()[0, :2] == pytest.approx(node, abs=1e-9)
    with pytest.raises(QgsProcessingException, match="horizontal only"):
        move([*node, 100], 4314, 4258, path, HEIGHTS=1)


def test_a_real_triangulation_in_both_directions(data):
    path = data / "finland/fi_nls_ykj_etrs35fin.json"
    vertex = json.loads(path.read_text())["vertices"][100]
    assert move(vertex[:2], 2393, 3067, path).vertices()[0, :2] == pytest.approx(vertex[2:], abs=1e-4)
    assert move(vertex[2:], 3067, 2393, path).vertices()[0, :2] == pytest.approx(vertex[:2], abs=1e-4)


def test_a_missing_grid_and_data_wholly_outside_one_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="does not exist"):
        move(POINT, 4284, 5561, tmp_path / "gone.gsb")
    with pytest.raises(QgsProcessingException, match="outside the transformation's grid"):
        move((24, 49.8), 4284, 5561, write_ntv2(tmp_path / "field.gsb"))


def test_any_cut_or_garbled_file_is_read_or_refused_clearly(tmp_path):
    path, generator = tmp_path / "field.gsb", random.Random(1)
    whole, systems = write_ntv2(path).read_bytes(), (describe("EPSG:4284"), describe("EPSG:5561"))
    for length in range(0, len(whole) - 16, 7):
        path.write_bytes(whole[:length])
        with pytest.raises(GeodesyError, match=r"empty|damaged"):
            open_link(path)
    refused = 0
    for _ in range(300):
        content = bytearray(whole)
        for position in generator.sample(range(352), 10):
            content[position] = generator.randrange(256)
        path.write_bytes(content)
        try:
            assert open_link(path)(*systems, Direction.AUTOMATIC).steps
        except GeodesyError:
            refused += 1
    assert refused > 50


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge.json").open("wb") as file:
        file.truncate(JSON_LIMIT + 1)
    with pytest.raises(QgsProcessingException, match="over the limit"):
        move(POINT, 4284, 5561, tmp_path / "huge.json")
