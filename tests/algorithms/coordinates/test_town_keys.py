import json
import math
import random

import pytest
from pyproj import Geod
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from tests.support import SAMPLES, point_layer, run
from uageodesy.plugin.core.errors import GeodesyError
from uageodesy.plugin.formats.town_key import SIZE_LIMIT, read_town_key, write_town_key

SAMPLE = SAMPLES / "town_key_v1.json"
KEY = {"NAME": "Town", "BASE_CRS": "EPSG:7828", "BASE_X": 5_470_000, "BASE_Y": 4_270_000, "REGISTER": False}


def move(points, source, target):
    return run("reproject", INPUT=point_layer(points, source), TARGET_CRS=target).vertices()[:, :2]


def test_a_saved_key_turns_and_scales_about_its_origin():
    town = run("loadtownkey", FILE=SAMPLE, REGISTER=False)["CRS"]
    # The town's X axis has the grid bearing 30°, so 1 km along that bearing is 1 km of town X.
    along = (4_270_000 + 1000 * math.sin(math.radians(30)), 5_470_000 + 1000 * math.cos(math.radians(30)))
    found = move([(4_270_000, 5_470_000), along], "EPSG:7828", town)
    assert found.ravel() == pytest.approx([20_000, 10_000, 20_000, 11_000.02], abs=1e-4)
    assert move([(20_000, 11_000.02)], town, "EPSG:7828")[0] == pytest.approx(along, abs=1e-4)


def test_a_town_meridian_and_surface_give_true_lengths_and_true_north():
    longitude, latitude = move([(4_270_000, 5_470_000)], "EPSG:7828", "EPSG:4284")[0]
    town = run("townkey", **KEY, MERIDIAN=f"{longitude:.10f}", SURFACE_HEIGHT=200)["CRS"]
    north = Geod(ellps="krass").fwd(longitude, latitude, 0, 5000)[:2]
    assert move([north], "EPSG:4284", town)[0] == pytest.approx((0, 5000 * (1 + 200 / 6_381_500)), abs=1e-4)


@pytest.mark.parametrize("rotation", ["", "-0°10′30,5″"])
def test_a_key_is_registered_once_and_survives_a_geopackage(rotation, tmp_path):
    name, registry = (
        f'Місто "А"],ID["EPSG",4326] {rotation}'.strip(),
        QgsApplication.coordinateReferenceSystemRegistry(),
    )
    key = {**KEY, "NAME": name, "ROTATION": rotation, "REGISTER": True, "LOCAL_X": 123}
    run("townkey", **key, OUTPUT=tmp_path / "key.json")
    run("loadtownkey", FILE=tmp_path / "key.json")
    (entry,) = [each for each in registry.userCrsList() if each.name.split(" (")[0] == name]
    crs, path = QgsCoordinateReferenceSystem(f"USER:{entry.id}"), tmp_path / "town.gpkg"
    run("reproject", INPUT=point_layer([(4_271_000, 5_472_000)], "EPSG:7828"), TARGET_CRS=crs, OUTPUT=path)
    back = run("reproject", INPUT=QgsVectorLayer(str(path)), TARGET_CRS="EPSG:7828")
    assert back.vertices()[0, :2] == pytest.approx((4_271_000, 5_472_000), abs=1e-4)
    assert back["ACCURACY"] == 0


def test_a_shapefile_that_loses_the_system_gets_a_warning(tmp_path):
    town, layer = run("loadtownkey", FILE=SAMPLE)["CRS"], point_layer([(4_271_000, 5_472_000)], "EPSG:7828")
    assert (
        "cannot hold" in run("reproject", INPUT=layer, TARGET_CRS=town, OUTPUT=tmp_path / "town.shp").warnings
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"BASE_X": 4_270_000, "BASE_Y": 5_470_000}, "X is north"),
        ({"BASE_Y": 270_000}, "zone prefix"),
        ({"BASE_CRS": "EPSG:32636"}, "rests on"),
        ({"BASE_CRS": "EPSG:4284"}, "rests on"),
        ({"SCALE": 20}, "scale"),
        ({"SCALE": 1, "SURFACE_HEIGHT": 100}, "not both"),
        ({"ROTATION": "north"}, "not an angle"),
    ],
)
def test_an_impossible_key_is_refused(change, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("townkey", **{**KEY, **change})


def test_version_1_is_written_back_whole(tmp_path):
    write_town_key(tmp_path / "key.json", read_town_key(SAMPLE))
    assert json.loads((tmp_path / "key.json").read_text()) == json.loads(SAMPLE.read_text())


def test_any_damage_is_refused_clearly(tmp_path):
    text, path, generator = SAMPLE.read_text(), tmp_path / "key.json", random.Random(2)
    damaged = [text[:length] for length in range(0, len(text) - 2, 11)] + [text + " " * SIZE_LIMIT]
    for _ in range(200):
        document = json.loads(text)
        section = generator.choice([document, document["base"]])
        section[generator.choice(list(section))] = generator.choice(
            [None, True, [], math.nan, 1e300, 10**400, ""]
        )
        damaged.append(json.dumps(document))
    for each in damaged:
        path.write_text(each)
        with pytest.raises(GeodesyError, match=r"key\.json"):
            read_town_key(path)
