import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.calls.points import CHERKASY
from tests.support import fit_plane, make_layer, point_layer, read_table, run
from uageodesy.plugin.core.angles import parse_angle
from uageodesy.plugin.core.ellipsoid import KRASOVSKY

EVERYTHING = [0, 1, 2, 3, 4, 5]


def test_every_column_agrees_with_geographiclib(data):
    table = read_table(data / "ukraine" / "coordinates.csv")
    for code in set(table["epsg"]):
        truth = {name: values[table["epsg"] == code] for name, values in table.items()}
        places = np.column_stack([truth["wgs_lon"], truth["wgs_lat"], truth["wgs_h"]])
        result = run(
            "addcoordinates", INPUT=point_layer(places), TARGET_CRS=f"EPSG:{code:.0f}", COLUMNS=EVERYTHING
        )
        latitude, longitude = np.radians([truth["usk_lat"], truth["usk_lon"]])
        squared = KRASOVSKY.eccentricity_squared
        normal = KRASOVSKY.semi_major_axis / np.sqrt(1 - squared * np.sin(latitude) ** 2)
        expected = {
            "x_north": (truth["north"], 2e-4),
            "y_east": (truth["east"], 2e-4),
            "b_deg": (truth["usk_lat"], 1e-9),
            "l_deg": (truth["usk_lon"], 1e-9),
            "h_ellips": (truth["usk_h"], 2e-4),
            "x_geoc": ((normal + truth["usk_h"]) * np.cos(latitude) * np.cos(longitude), 2e-4),
            "y_geoc": ((normal + truth["usk_h"]) * np.cos(latitude) * np.sin(longitude), 2e-4),
            "z_geoc": ((normal * (1 - squared) + truth["usk_h"]) * np.sin(latitude), 2e-4),
            "gamma": (truth["convergence_deg"], 0.0001 / 3600),
            "scale": (truth["scale"], 1e-10),
        }
        for name, (values, tolerance) in expected.items():
            assert result.numbers(name) == pytest.approx(values, abs=tolerance), (code, name)
        for name, column in (("b_dms", "usk_lat"), ("l_dms", "usk_lon")):
            assert list(map(parse_angle, result.column(name))) == pytest.approx(truth[column], abs=2e-9)
        np.testing.assert_array_equal(result.vertices(), places)


@pytest.mark.parametrize(
    ("target", "fields"),
    [
        (None, ["x_north", "y_east"]),
        ("EPSG:4326", ["b_deg", "l_deg"]),
        ("EPSG:5558", ["x_geoc", "y_geoc", "z_geoc"]),
    ],
)
def test_the_default_is_the_system_s_own_coordinates(target, fields):
    result = run("addcoordinates", INPUT=point_layer(CHERKASY, "EPSG:7828"), TARGET_CRS=target, PREFIX="a_")
    assert result.layer().fields().names() == [f"a_{each}" for each in fields]
    assert ("3.5 m" in result.warnings) == bool(target)


def test_local_coordinates_give_x_and_y_only():
    layer = point_layer([(10, 20)], None)
    assert run("addcoordinates", INPUT=layer).column("x_north") == [20]
    with pytest.raises(QgsProcessingException, match="only X and Y"):
        run("addcoordinates", INPUT=layer, COLUMNS=[1])


def test_no_height_gives_no_geocentric_coordinates():
    layer = point_layer([(30.5, 50.4, 180), (30.5, 50.4, -9999)])
    result = run("addcoordinates", INPUT=layer, TARGET_CRS="EPSG:9821", COLUMNS=EVERYTHING)
    for name in ("h_ellips", "x_geoc"):
        assert np.isnan(result.numbers(name)).tolist() == [False, True]
    assert np.ptp(result.numbers("x_north")) < 0.01
    assert "get no height and no geocentric coordinates: 1." in result.warnings


def test_a_polygon_gets_its_centroid_and_no_feature_vanishes():
    square = "Polygon ((300000 5590000, 300020 5590000, 300020 5590020, 300000 5590020, 300000 5590000))"
    swapped = "Polygon ((5590000 300000, 5590000 300020, 5590020 300020, 5590000 300000))"
    layer = make_layer([square, square, square, None, swapped], "EPSG:9821")
    result = run("addcoordinates", INPUT=layer, COLUMNS=[0, 2, 5])
    assert result.column("y_east") == [pytest.approx(300010)] * 3 + [None, None]
    assert result.column("b_dms")[3:] == [None, None]
    assert "centroid" in result.warnings
    assert "left without coordinates: 1" in result.warnings


def test_plane_columns_need_a_plane_system():
    with pytest.raises(QgsProcessingException, match="need a plane system"):
        run("addcoordinates", INPUT=point_layer([(30, 50)]), COLUMNS=[5])


def test_the_epoch_is_applied():
    layer = point_layer([(30.5, 50.4, 180)])
    old, new = (
        run("addcoordinates", INPUT=layer, TARGET_CRS="EPSG:9821", EPOCH=each) for each in (None, 2026.5)
    )
    shift = np.hypot(*(old.numbers(name) - new.numbers(name) for name in ("x_north", "y_east")))
    assert 0.5 < shift[0] < 0.62


def test_a_transformation_to_local_coordinates_gives_no_degrees(tmp_path):
    corners, origin = np.array([(0, 0), (1000, 0), (0, 1000), (1000, 1200.0)]), np.array([330_000, 5_470_000])
    options = {
        "INPUT": point_layer([origin + np.array([100, 500])], "EPSG:9861"),
        "TRANSFORMATION": fit_plane(tmp_path / "fit.json", corners, None, corners + origin, "EPSG:9861"),
        "DIRECTION": 2,
    }
    result = run("addcoordinates", TARGET_CRS="EPSG:9861", **options)
    assert [*result.numbers("x_north"), *result.numbers("y_east")] == pytest.approx([500, 100])
    with pytest.raises(QgsProcessingException, match="only X and Y"):
        run("addcoordinates", TARGET_CRS="EPSG:4326", **options)


def test_no_convergence_where_an_axis_points_south():
    options = {"INPUT": point_layer([(14.4, 50.1)]), "TARGET_CRS": "EPSG:5513"}
    assert np.isfinite(run("addcoordinates", **options).numbers("x_north")).all()
    with pytest.raises(QgsProcessingException, match="points south or west"):
        run("addcoordinates", COLUMNS=[5], **options)
