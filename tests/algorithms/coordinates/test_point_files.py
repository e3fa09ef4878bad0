import csv
import zipfile

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from tests.calls.points import CHERKASY
from tests.support import make_layer, point_layer, read_table, run

CATALOGUE = "№;X;Y;H;Код;fid\n007;5469500,50;4268100,25;110,5;межа;a\n8;5469600,25;4268200,75;-9999;;b\n"
NAMES = ["007", "Рп 2", "=1+1", "#5", 'a "b";c,d', "-A1", "@x", "12", "a;=B2"]


@pytest.fixture
def catalogue(tmp_path):
    path = tmp_path / "catalogue.csv"
    path.write_text(CATALOGUE, encoding="cp1251")
    return path


def test_import_gives_names_heights_codes_and_the_other_columns(catalogue):
    result = run("importpoints", FILE=catalogue, CRS="EPSG:7828")
    assert result.layer().fields().names() == ["name", "h", "code", "fid_2"]
    assert [result.column(each) for each in ("name", "h", "code")] == [
        ["007", "8"],
        [110.5, None],
        ["межа", None],
    ]
    np.testing.assert_array_equal(result.vertices(), [CHERKASY[0], (*CHERKASY[1][:2], np.nan)])
    assert (result.layer().crs().authid(), result["COUNT"]) == ("EPSG:7828", 2)
    assert "cp1251" in result.log
    assert "north (X): 2, east (Y): 3" in result.log


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_point_without_a_height_survives_every_format(catalogue, suffix):
    result = run("importpoints", FILE=catalogue, CRS="EPSG:7828", OUTPUT=catalogue.with_suffix(f".{suffix}"))
    assert result.vertices()[:, :2].tolist() == [list(each[:2]) for each in CHERKASY]
    assert result.column("h") == [110.5, None]


def test_import_without_a_system_or_heights(catalogue):
    result = run("importpoints", FILE=catalogue, COLUMNS="назва північ схід")
    assert not result.layer().crs().isValid()
    assert result.features()[0].geometry().asWkt() == "Point (4268100.25 5469500.5)"
    assert "no system" in result.warnings


def test_a_town_key_with_small_coordinates_needs_no_header(tmp_path):
    crs = "PROJ:+proj=tmerc +lon_0=30.5 +lat_0=50.45 +x_0=20000 +y_0=10000 +ellps=krass"
    (tmp_path / "town.txt").write_text("1 -4500.25 21000.5 150.5\n2 4600.75 21100.5 151.5\n")
    result = run("importpoints", FILE=tmp_path / "town.txt", CRS=crs)
    assert result.vertices().tolist() == [[21000.5, -4500.25, 150.5], [21100.5, 4600.75, 151.5]]


def test_geocentric_coordinates(tmp_path):
    # On the equator, the height is the distance from the axis less the semi-major axis.
    path, radius = tmp_path / "xyz.txt", 6378137 + 100
    path.write_text(f"name X Y Z\nA {radius * 0.8} {radius * 0.6} 0.0\n")
    as_given = run("importpoints", FILE=path, CRS="EPSG:4978")
    assert as_given.vertices()[0] == pytest.approx([radius * 0.8, radius * 0.6, 0])
    assert as_given.numbers("h") == pytest.approx([100], abs=1e-6)


def test_geocentric_stations_become_latitude_and_longitude(tmp_path):
    latitude, longitude, height = np.radians(50.0), np.radians(30.0), 200.0
    squared = 0.00669437999014
    normal = 6378137 / np.sqrt(1 - squared * np.sin(latitude) ** 2)
    x, y = (normal + height) * np.cos(latitude) * np.array([np.cos(longitude), np.sin(longitude)])
    path = tmp_path / "xyz.txt"
    path.write_text(f"A {x} {y} {(normal * (1 - squared) + height) * np.sin(latitude)}\n")
    result = run("importpoints", FILE=path, CRS="EPSG:4326")
    assert result.vertices()[0] == pytest.approx([30, 50, 200], abs=1e-6)
    with pytest.raises(QgsProcessingException, match="geocentric or geographic"):
        run("importpoints", FILE=path, CRS="EPSG:9821")


def test_the_reference_stations_are_read_without_their_velocities(data):
    path = data / "ukraine" / "stations_itrf2014.csv"
    table = read_table(path)
    columns = [table[axis] for axis in "xyz"]
    np.testing.assert_array_equal(run("importpoints", FILE=path, CRS="EPSG:4978").vertices().T, columns)


def test_export_writes_north_first(tmp_path):
    layer = point_layer(CHERKASY, "EPSG:7828", name=["007", "Рп 2"], code=["межа", None])
    run("exportpoints", INPUT=layer, DECIMAL_COMMA=True, OUTPUT=tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_bytes().decode() == (
        "\ufeffname;X (north);Y (east);H;code\r\n"
        "007;5469500,500;4268100,250;110,500;межа\r\nРп 2;5469600,250;4268200,750;112,250;\r\n"
    )


@pytest.mark.parametrize(
    ("suffix", "options"),
    [
        ("xlsx", {}),
        ("xlsx", {"DMS": True, "EAST_FIRST": True}),
        ("csv", {"DECIMAL_COMMA": True, "ENCODING": 1}),
        ("csv", {"DELIMITER": 1, "DMS": True}),
        ("txt", {"DELIMITER": 2, "ENCODING": 4, "HEADER": False}),
        ("txt", {"DELIMITER": 3, "EAST_FIRST": True}),
        ("txt", {"DELIMITER": 3, "DMS": True, "DECIMAL_COMMA": True, "HEADER": False}),
    ],
)
@pytest.mark.parametrize(
    ("crs", "origin", "tolerance"),
    [
        ("EPSG:7829", (5350000, 5400000, 100), 5e-4),
        ("EPSG:5561", (30, 50, 100), 2e-9),
        ("EPSG:4978", (3512888, 2068979, 4888903), 5e-4),
    ],
)
def test_what_is_exported_imports_the_same(tmp_path, suffix, options, crs, origin, tolerance):
    places = origin + np.random.default_rng(1).random((len(NAMES), 3))
    places[:, 2] = places[:, 2].round(3)
    path, layer = tmp_path / f"a.{suffix}", point_layer(places, crs, name=NAMES, code=NAMES[::-1])
    run("exportpoints", INPUT=layer, OUTPUT=path, **options)
    result = run("importpoints", FILE=path, CRS=crs)
    assert (result.column("name"), result.column("code")) == (NAMES, NAMES[::-1])
    np.testing.assert_allclose(result.vertices(), places, rtol=0, atol=tolerance)


@pytest.mark.parametrize("delimiter", range(4))
def test_no_cell_is_a_formula_wherever_a_spreadsheet_splits_the_line(tmp_path, delimiter):
    names = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=2", "a\n=3", "a,=4", "a;-B1"]
    layer = point_layer([CHERKASY[0]] * len(names), "EPSG:7828", name=names, code=names)
    run("exportpoints", INPUT=layer, DELIMITER=delimiter, OUTPUT=tmp_path / "a.csv")
    lines = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()
    cells = [cell for mark in ",;\t" for row in csv.reader(lines, delimiter=mark) for cell in row]
    assert len(lines) == len(names) + 1
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


def test_gdal_reads_the_workbook_and_it_has_no_formula(tmp_path):
    layer = point_layer(CHERKASY, "EPSG:7828", name=["007", "=1+1 <&>"])
    run("exportpoints", INPUT=layer, OUTPUT=tmp_path / "a.xlsx")
    source = ogr.Open(str(tmp_path / "a.xlsx"))
    rows = [[feature.GetField(index) for index in range(4)] for feature in source.GetLayer(0)]
    assert rows == [["007", 5469500.5, 4268100.25, 110.5], ["=1+1 <&>", 5469600.25, 4268200.75, 112.25]]
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        assert b"<f" not in archive.read("xl/worksheets/sheet1.xml")


def test_a_parcel_gives_its_corners_and_nothing_is_dropped_in_silence(tmp_path):
    shapes = ["Polygon ((0 0, 10 0, 10 20, 0 0))", None, "Polygon ((1 1, 2 1, 2 2, 1 1))"]
    layer = make_layer(shapes, None, parcel=["A", "B", "C"], level=["12,5", "", "high"])
    path = tmp_path / "a.csv"
    result = run(
        "exportpoints", INPUT=layer, NAME_FIELD="parcel", HEIGHT_FIELD="level", DECIMALS=1, OUTPUT=path
    )
    lines = path.read_text("utf-8-sig").splitlines()
    assert lines[1:5] == ["A-1;0.0;0.0;12.5;", "A-2;0.0;10.0;12.5;", "A-3;20.0;10.0;12.5;", "C-1;1.0;1.0;;"]
    assert result["COUNT"] == 6
    assert "left out: B" in result.warnings
    assert "left empty: C" in result.warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [({"DELIMITER": 1, "DECIMAL_COMMA": True}, "Commas cannot"), ({"ENCODING": 2}, "lacks")],
)
def test_export_refuses_what_would_not_read_back(tmp_path, options, message):
    layer = point_layer(CHERKASY, "EPSG:7828", name=["1", "Ріг"])
    with pytest.raises(QgsProcessingException, match=message):
        run("exportpoints", INPUT=layer, OUTPUT=tmp_path / "a.csv", **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("crs", "place"),
    [("EPSG:7829", (5368100.25, 5469500.5)), ("EPSG:4326", (-70.5, -0.5)), (None, (10.25, 20.5))],
)
def test_names_like_coordinates_survive_between_spaces(tmp_path, crs, place):
    names, path = ["5469500.12", "1,5", "12 5", "-5"], tmp_path / "points.txt"
    layer = point_layer([(*place, 110.5)] * 4, crs, name=names)
    run("exportpoints", INPUT=layer, DELIMITER=3, HEADER=crs is None, OUTPUT=path)
    result = run("importpoints", FILE=path, CRS=crs)
    assert (result.column("name"), result.vertices().tolist()) == (names, [[*place, 110.5]] * 4)


def test_export_finds_ukrainian_fields_and_doubts_a_flat_z(tmp_path):
    layer = point_layer([(4268100, 5469500, 0)], "EPSG:7828", Назва=["Рп 5"], КОД=["межа"], h=[110.5])
    result = run("exportpoints", INPUT=layer, OUTPUT=tmp_path / "points.csv")
    assert "Рп 5;5469500.000;4268100.000;0.000;межа" in (tmp_path / "points.csv").read_text("utf-8")
    assert "Every height is 0" in result.warnings


@pytest.mark.parametrize(
    ("crs", "name", "cause"), [("EPSG:4326", "a.xls", "as .xls"), ("EPSG:4807", "a.csv", "unit")]
)
def test_export_refuses_a_file_that_would_mislead(tmp_path, crs, name, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("exportpoints", INPUT=point_layer([(1, 52)], crs), OUTPUT=tmp_path / name)
    assert not (tmp_path / name).exists()
