import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

from tests.quasigeoids import TO_USK2000, cct, nodes, scattered, surface, write_gtx, write_national_gtx
from tests.rasters import write_raster
from tests.support import make_layer, point_layer, read_table, run

TO_MSK32 = TO_USK2000 + " +step +proj=tmerc +lon_0=30.5 +x_0=300000 +ellps=krass"
ROWS = scattered(8)
NORMAL = ROWS[:, 2] - surface(ROWS[:, 0], ROWS[:, 1])


@pytest.fixture
def grid(tmp_path):
    return write_gtx(tmp_path / "generated.gtx")


def test_egm2008_at_each_points_height_both_ways(data):
    table = read_table(data / "ukraine" / "egm2008.csv")
    near = (np.abs(table["lat"] - 48.2) < 1.9) & (table["h"] < 2400)
    longitude, latitude, height, zeta = (table[key][near] for key in ("lon", "lat", "h", "zeta"))
    assert height.max() > 1000
    result = run("normalheights", INPUT=point_layer(np.c_[longitude, latitude, height]))
    assert result.numbers("zeta") == pytest.approx(zeta, abs=0.002)
    assert result.numbers("h_normal") == pytest.approx(height - zeta, abs=0.002)
    assert result.numbers("h_error") == pytest.approx(np.hypot(0.2, 0.02))
    layer = point_layer(np.c_[longitude, latitude], H=result.numbers("h_normal"))
    back = run("normalheights", INPUT=layer, DIRECTION=1, HEIGHT_FIELD="H")
    assert back.numbers("h_ellips") == pytest.approx(height, abs=2e-5)


@pytest.mark.parametrize("write", [write_gtx, write_national_gtx])
@pytest.mark.parametrize(
    "case", ["wgs", "msk", "msk with gnss heights", "wgs with usk heights", "geocentric"]
)
def test_the_normal_height_is_the_same_whichever_ellipsoids_the_layer_and_the_grid_are_over(
    tmp_path, write, case
):
    msk = cct(TO_MSK32, ROWS)
    rows, crs, choice = {
        "wgs": (ROWS, "EPSG:4326", 0),
        "msk": (msk, "EPSG:9821", 0),
        "msk with gnss heights": (np.c_[msk[:, :2], ROWS[:, 2]], "EPSG:9821", 1),
        "wgs with usk heights": (np.c_[ROWS[:, :2], msk[:, 2]], "EPSG:4326", 2),
        "geocentric": (cct("+proj=cart +ellps=WGS84", ROWS), "EPSG:4978", 0),
    }[case]
    options = {"GRID": write(tmp_path / "generated.gtx"), "Z_ELLIPSOID": choice}
    result = run("normalheights", INPUT=point_layer(rows, crs), **options)
    assert result.numbers("h_normal") == pytest.approx(NORMAL, abs=3e-4)
    assert ("straight from a GNSS receiver" in result.warnings) == (case == "msk")
    assert ("names none" in result.warnings) == (write is write_national_gtx)
    if case != "geocentric":
        back = run(
            "normalheights", INPUT=point_layer(np.c_[rows[:, :2], NORMAL], crs), DIRECTION=1, **options
        )
        assert back.numbers("h_ellips") == pytest.approx(rows[:, 2], abs=3e-4)
        assert back.numbers("zeta") == pytest.approx(rows[:, 2] - NORMAL, abs=3e-4)


def test_itrf_needs_an_epoch_only_to_reach_usk2000(grid, tmp_path):
    layer, national = point_layer(ROWS, "EPSG:7912"), write_national_gtx(tmp_path / "national.gtx")
    assert run("normalheights", INPUT=layer, GRID=grid).numbers("h_normal") == pytest.approx(NORMAL, abs=1e-4)
    with pytest.raises(QgsProcessingException, match="epoch"):
        run("normalheights", INPUT=layer, GRID=national)
    result = run("normalheights", INPUT=layer, GRID=national, EPOCH=2026.5)
    assert result.numbers("h_normal") == pytest.approx(NORMAL, abs=0.03)


@pytest.mark.parametrize(
    ("name", "box"),
    [
        ("pl_gugik_geoid2011-PL-KRON86-NH.tif", (20, 50.4, 22.5, 51.5)),
        ("sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif", (19, 48.6, 22, 49.1)),
    ],
)
def test_national_grids_agree_with_cct(data, name, box):
    rows, path = scattered(30, box=box), data / "grids" / name
    expected = cct(f"+proj=vgridshift +grids={path}", rows)[:, 2]
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path)))
    for grid in (path, layer, layer.id()):
        result = run("normalheights", INPUT=point_layer(rows, "EPSG:4258"), GRID=grid)
        assert result.numbers("h_normal") == pytest.approx(expected, abs=1e-4)
        assert not result.warnings
    QgsProject.instance().clear()


def test_no_result_is_null_and_counted(tmp_path):
    values = nodes()
    values[0, 0] = -88.8888
    places = ["30.5 50.5 200", "29.99 50.5 200", "30.05 50.02 200", "30.5 50.5 1e38", "30.5 50.5 -9999"]
    layer = make_layer([*(f"PointZ ({each})" for each in places), None])
    result = run("normalheights", INPUT=layer, GRID=write_gtx(tmp_path / "holed.gtx", values))
    assert result.column("h_normal") == [pytest.approx(174.8), *[None] * 5]
    assert all(result.column(field)[1:] == [None] * 5 for field in ("zeta", "h_ellips", "h_error"))
    for text in ("2 point(s) lie outside", "2 point(s) have no height", "1 feature(s) are not"):
        assert text in result.warnings


def test_flat_and_empty_layers_and_heights_as_text(grid):
    layer = point_layer([(30.5, 50.5)] * 3, h=["200,5", "", "0"], m=[0.05, None, None])
    assert run("normalheights", INPUT=layer, GRID=grid).column("h_normal") == [None] * 3
    result = run(
        "normalheights", INPUT=layer, GRID=grid, HEIGHT_FIELD="h", ERROR_FIELD="m", GRID_ACCURACY=0.03
    )
    assert result.column("h_normal") == [pytest.approx(175.3), None, pytest.approx(-25.2)]
    assert result.numbers("h_error")[::2] == pytest.approx(np.hypot(0.03, [0.05, 0.02]))
    assert "exactly 0" in result.warnings
    assert run("normalheights", INPUT=make_layer([], kind="PointZ")).features() == []


def test_a_grid_that_is_tens_of_metres_off_is_caught(grid, tmp_path):
    layer, national = point_layer(ROWS), write_national_gtx(tmp_path / "national.gtx")
    with pytest.raises(QgsProcessingException, match="fits the USK-2000"):
        run("normalheights", INPUT=layer, GRID=national, GRID_ELLIPSOID=1)
    with pytest.raises(QgsProcessingException, match="fits the WGS-84"):
        run("normalheights", INPUT=layer, GRID=grid, GRID_ELLIPSOID=2)
    for index, values in enumerate((nodes() + 25, -nodes())):
        wrong = write_gtx(tmp_path / f"wrong{index}.gtx", values)
        with pytest.raises(QgsProcessingException, match="fits neither"):
            run("normalheights", INPUT=layer, GRID=wrong)
        assert "fits neither" in run("normalheights", INPUT=layer, GRID=wrong, GRID_ELLIPSOID=1).warnings


@pytest.mark.parametrize(("crs", "ellipsoid"), [("EPSG:4326", 1), ("EPSG:9821", 0), ("EPSG:5561", 1)])
def test_the_quasigeoid_algorithms_rasters_are_understood_in_any_system(crs, ellipsoid):
    options = {"EXTENT": "30.4,30.6,50.4,50.5 [EPSG:4326]", "RESOLUTION": 0.25}
    raster = run("quasigeoid", TARGET_CRS=crs, ELLIPSOID=ellipsoid, **options)["OUTPUT"]
    layer = point_layer([(30.45, 50.43, 0), (30.58, 50.49, 0), (30.402, 50.4995, 0)])
    result = run("normalheights", INPUT=layer, GRID=raster)
    assert result.numbers("zeta") == pytest.approx(
        run("normalheights", INPUT=layer).numbers("zeta"), abs=1e-3
    )
    assert "not at the terrain" in result.warnings


def test_a_raster_of_gravity_is_not_taken_for_a_quasigeoid():
    raster = run("quasigeoid", EXTENT="30,31,50,51 [EPSG:4326]", RESOLUTION=10, QUANTITIES=[3])["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="is needed here"):
        run("normalheights", INPUT=point_layer(ROWS), GRID=raster)


def test_one_benchmark_gives_the_classical_formula_and_errors_grow_with_distance(grid):
    benchmark = point_layer([(30.5, 50.5, 200.0)], H=[174.5], name=["Rp 12"])
    rows = np.array([(30.5, 50.5, 210), (30.51, 50.5, 190), (31.2, 50.8, 150)])
    options = {"GRID": grid, "BENCHMARKS": benchmark, "NORMAL_FIELD": "H"}
    result = run("normalheights", INPUT=point_layer(rows), **options)
    expected = 174.5 + (rows[:, 2] - 200) - (surface(rows[:, 0], rows[:, 1]) - 25.2)
    assert result.numbers("h_normal") == pytest.approx(expected, abs=1e-5)
    errors = result.numbers("h_error")
    assert errors[0] == pytest.approx(0.02 * 2**0.5) and errors[0] < errors[1] < 0.035 and errors[2] > 0.08
    assert result.column("benchmark") == ["Rp 12"] * 3
    assert result.numbers("bench_dist")[1] == pytest.approx(709, abs=4)
    back = run("normalheights", INPUT=point_layer(np.c_[rows[:, :2], expected]), DIRECTION=1, **options)
    assert back.numbers("h_ellips") == pytest.approx(rows[:, 2], abs=1e-5)


def test_benchmarks_in_another_system_with_a_blunder(grid):
    normal = NORMAL + 0.3 + np.where(np.arange(8) == 5, 1.0, 0)
    benchmarks = point_layer(cct(TO_MSK32, ROWS), "EPSG:9821", H=normal, name=list("ABCDEFGH"))
    layer = point_layer([*ROWS, (20, 50, 100)])
    result = run("normalheights", INPUT=layer, GRID=grid, BENCHMARKS=benchmarks, NORMAL_FIELD="H")
    assert result.numbers("h_normal")[:8] == pytest.approx(NORMAL + 0.3, abs=3e-4)
    assert "left out: F." in result.warnings
    assert result.column("h_normal")[8] is result.column("benchmark")[8] is None


def test_benchmarks_over_the_other_ellipsoid_or_with_one_height_twice_are_refused(grid):
    plane = cct(TO_MSK32, ROWS)[:, :2]
    for heights, message in ((ROWS[:, 2], "over the other one"), (NORMAL, "are equal")):
        layer = point_layer(np.c_[plane, heights], "EPSG:9821", H=NORMAL)
        with pytest.raises(QgsProcessingException, match=message):
            run("normalheights", INPUT=layer, GRID=grid, BENCHMARKS=layer, NORMAL_FIELD="H")


def test_swapped_axes_never_give_a_silent_number():
    result = run("normalheights", INPUT=point_layer([(5590000, 300000, 150)], "EPSG:9821"))
    assert result.column("h_normal") == [None] and "swapped" in result.warnings
    assert "swapped" in run("normalheights", INPUT=point_layer([(50.5, 30.5, 150)])).warnings


@pytest.mark.parametrize("suffix", ["tif", "gtx"])
def test_a_margin_of_zeros_is_doubted_until_the_layer_declares_it(tmp_path, suffix):
    values = np.full((13, 10), 0.4, "float32")  # about ζ over USK-2000's ellipsoid here
    values[:, 7:] = 0
    path = tmp_path / f"generated.{suffix}"
    if suffix == "gtx":
        write_gtx(path, values)
    else:
        write_raster(path, values, "EPSG:5561", 30, 51.5, 0.15)
    layer = QgsRasterLayer(str(path))
    points = point_layer([(30.4, 50.5, 100), (31.4, 50.5, 100)], "EPSG:5561")
    assert "exactly 0 at 39 nodes" in run("normalheights", INPUT=points, GRID=layer).warnings
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    result = run("normalheights", INPUT=points, GRID=layer)
    assert result.column("h_normal") == [pytest.approx(99.6), None]
    assert "exactly 0" not in result.warnings


@pytest.mark.parametrize("in_file", [None, "EPSG:32635"])
def test_a_grid_layer_is_where_its_properties_put_it(tmp_path, in_file):
    to_utm = "+proj=utm +zone=36 +ellps=WGS84"
    x, y = np.meshgrid(280_500 + 1000 * np.arange(120), 5_659_500 - 1000 * np.arange(120))
    longitude, latitude, _ = cct(to_utm, np.c_[x.ravel(), y.ravel(), 0 * x.ravel()], "-I").T
    values = surface(longitude, latitude).reshape(x.shape)
    layer = QgsRasterLayer(str(write_raster(tmp_path / "a.tif", values, in_file, 280_000, 5_660_000, 1000)))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32636"))
    result = run("normalheights", INPUT=point_layer(ROWS), GRID=layer)
    assert result.numbers("h_normal") == pytest.approx(NORMAL, abs=1e-4)


def test_a_corrected_prj_file_is_read_again(tmp_path):
    path, points = tmp_path / "generated.asc", point_layer([(30.5, 50.45, 200)])
    path.write_text("ncols 2\nnrows 2\nxllcorner 310000\nyllcorner 5580000\ncellsize 10000\n25 25\n25 25\n")
    for code, expected in (("EPSG:32635", None), ("EPSG:32636", pytest.approx(175))):
        path.with_suffix(".prj").write_text(QgsCoordinateReferenceSystem(code).toWkt())
        assert run("normalheights", INPUT=points, GRID=path, GRID_ELLIPSOID=1).column("h_normal") == [
            expected
        ]
