import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from tests.quasigeoids import TO_USK2000, cct, nodes, scattered, surface, write_gtx
from tests.rasters import write_raster
from tests.support import point_layer, run

ROWS = scattered(50, box=(30.2, 50.2, 31.3, 50.8))


@pytest.fixture(scope="module")
def fitted():
    rows = scattered(12, seed=5)
    layer = point_layer(rows, H=rows[:, 2] - surface(rows[:, 0], rows[:, 1]))
    options = {"EXTENT": "30,31.5,50,51 [EPSG:4326]", "RESOLUTION": 1, "HEIGHT_SYSTEM": 1}
    return run("fitquasigeoid", INPUT=layer, NORMAL_FIELD="H", **options)["OUTPUT"]


def normal_heights(grid, rows=ROWS, crs="EPSG:4326"):
    return run("normalheights", INPUT=point_layer(rows, crs), GRID=grid).numbers("h_normal")


@pytest.mark.parametrize("suffix", ["gtx", "tif"])
@pytest.mark.parametrize("ellipsoid", [0, 2])
def test_cct_agrees_with_normalheights(fitted, tmp_path, suffix, ellipsoid):
    path = tmp_path / f"field.{suffix}"
    run("exportquasigeoid", GRID=fitted, ELLIPSOID=ellipsoid, OUTPUT=path)
    rows, crs = (cct(TO_USK2000, ROWS), "EPSG:5561") if ellipsoid else (ROWS, "EPSG:4326")
    by_proj = cct(f"+proj=vgridshift +grids={path}", rows)[:, 2]
    gaps = [
        np.abs(by_proj - each).max() for each in (normal_heights(path, rows, crs), normal_heights(fitted))
    ]
    print(f"{suffix}, ellipsoid {ellipsoid}: same grid {gaps[0]:.6f} m, original {gaps[1]:.6f} m")
    assert max(gaps) < 0.001


@pytest.mark.parametrize("suffix", ["gtx", "tif", "isg", "gri"])
def test_every_format_keeps_values_and_labels_and_can_be_cut(fitted, tmp_path, suffix):
    path = tmp_path / f"квазігеоїд.{suffix}"
    run("exportquasigeoid", GRID=fitted, EXTENT="30.2,31.3,50.2,50.8 [EPSG:4326]", OUTPUT=path)
    result = run(
        "normalheights", INPUT=point_layer([*ROWS, (30.2, 50.8, 100), (30.15, 50.5, 100)]), GRID=path
    )
    heights = result.numbers("h_normal")
    assert heights[:50] == pytest.approx(normal_heights(fitted), abs=1e-4)
    assert np.isfinite(heights[50]) and np.isnan(heights[51])
    assert "Baltic 1977" in result.log and "assumed" not in result.log


@pytest.mark.parametrize("suffix", ["gtx", "tif", "isg"])
def test_gdal_finds_the_nodes_and_holes_where_they_are(tmp_path, suffix):
    values, path = nodes(), tmp_path / f"out.{suffix}"
    values[2, 3] = -88.8888
    run("exportquasigeoid", GRID=write_gtx(tmp_path / "in.gtx", values), OUTPUT=path)
    if suffix == "isg" and int(gdal.VersionInfo()) < 3100000:
        pytest.skip("older GDAL takes the limits of ISG 2.0 for cell edges, and refuses the file")
    dataset = gdal.Open(str(path))
    assert dataset.GetGeoTransform() == pytest.approx((30 - 1 / 12, 1 / 6, 0, 51 + 1 / 24, 0, -1 / 12))
    known = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray()[::-1] > 0
    assert (known == (values > 0)).all()
    assert dataset.ReadAsArray()[::-1][known] == pytest.approx(values[known], abs=1e-4)


def test_a_projected_grid_is_exported_in_degrees(tmp_path):
    options = {"EXTENT": "30,31.5,50,51 [EPSG:4326]", "RESOLUTION": 0.4, "TARGET_CRS": "EPSG:9821"}
    raster, path = run("quasigeoid", **options)["OUTPUT"], tmp_path / "out.gtx"
    run("exportquasigeoid", GRID=raster, ELLIPSOID=1, OUTPUT=path)
    assert cct(f"+proj=vgridshift +grids={path}", ROWS)[:, 2] == pytest.approx(
        normal_heights(raster), abs=1e-3
    )


def test_export_refusals(fitted, tmp_path):
    with pytest.raises(QgsProcessingException, match="must end in"):
        run("exportquasigeoid", GRID=fitted, OUTPUT=tmp_path / "out.bin")
    with pytest.raises(QgsProcessingException, match="outside"):
        run("exportquasigeoid", GRID=fitted, EXTENT="20,21,50,51", OUTPUT=tmp_path / "out.gtx")
    with pytest.raises(QgsProcessingException, match="does not convert"):
        run("exportquasigeoid", GRID=fitted, GRID_HEIGHT_SYSTEM=2, OUTPUT=tmp_path / "out.gtx")
    with pytest.raises(QgsProcessingException, match="also an input"):
        run("exportquasigeoid", GRID=fitted, OUTPUT=fitted)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("pixel", [10.0, 200.0])
@pytest.mark.parametrize("direction", [0, 1])
def test_a_mountain_dem_converts_as_its_points_do(tmp_path, pixel, direction):
    row, column = np.mgrid[:45, :53]
    heights = (1400 + 500 * np.sin(row / 40) * np.cos(column / 30)).astype(np.float32)
    heights[10, 10] = -32768
    dem = write_raster(tmp_path / "dem.tif", heights, "EPSG:6382+5705", 337000, 5337000, pixel, -32768)
    options = {"DIRECTION": direction, "Z_ELLIPSOID": 1}
    result = run("demheights", INPUT=dem, **options)
    rows = np.c_[
        337000 + (column.ravel() + 0.5) * pixel, 5337000 - (row.ravel() + 0.5) * pixel, heights.ravel()
    ]
    points = run("normalheights", INPUT=point_layer(rows, "EPSG:6382"), **options)
    expected = np.nan_to_num(points.numbers("h_ellips" if direction else "h_normal"), nan=-32768)
    dataset = gdal.Open(result["OUTPUT"])
    assert np.abs(dataset.ReadAsArray().ravel() - expected).max() < 0.001
    assert dataset.GetGeoTransform() == (337000, pixel, 0, 5337000, 0, -pixel)
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "6382"
    assert ("above sea level" in result.warnings) == (not direction)


def test_dem_pixels_outside_the_grid_are_empty(tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif", np.full((20, 40), 200, np.int16), "EPSG:4326", 29.998, 50.5, 1e-4
    )
    result = run("demheights", INPUT=dem, GRID=write_gtx(tmp_path / "generated.gtx"))
    values = gdal.Open(result["OUTPUT"]).ReadAsArray()
    x, y = np.meshgrid(30.00005 + 1e-4 * np.arange(20), 50.49995 - 1e-4 * np.arange(20))
    assert (values[:, :20] == -32768).all() and "400 pixel(s)" in result.warnings
    assert values[:, 20:] == pytest.approx(200 - surface(x, y), abs=1e-4)


def test_a_site_smaller_than_a_pixel_keeps_its_slope_and_its_corners_in_the_field(tmp_path):
    options = {
        "EXTENT": "30.5,30.51,50.5,50.51 [EPSG:4326]",
        "RESOLUTION": 1,
        "GRID": write_gtx(tmp_path / "in.gtx"),
    }
    layer = point_layer([(30.505, 50.505, 200)], H=[200 - surface(30.505, 50.505)])
    raster = run("fitquasigeoid", INPUT=layer, NORMAL_FIELD="H", **options)["OUTPUT"]
    run("exportquasigeoid", GRID=raster, OUTPUT=tmp_path / "site.gtx")
    corners = np.array([(30.5, 50.5, 200), (30.51, 50.51, 200), (30.5, 50.51, 200)])
    expected = 200 - surface(corners[:, 0], corners[:, 1])
    assert normal_heights(raster, corners) == pytest.approx(expected, abs=1e-4)
    assert cct(f"+proj=vgridshift +grids={tmp_path}/site.gtx", corners)[:, 2] == pytest.approx(
        expected, abs=1e-4
    )


def test_converting_twice_is_warned_of(tmp_path):
    grid = write_gtx(tmp_path / "generated.gtx")
    dem = write_raster(tmp_path / "dem.tif", np.full((4, 4), 150.0), "EPSG:4326", 30.5, 50.5, 0.01)
    once = run("demheights", INPUT=dem, GRID=grid)
    assert not once.warnings
    assert "converted already" in run("demheights", INPUT=once["OUTPUT"], GRID=grid).warnings
    points = point_layer([(30.5, 50.5, 150)], "EPSG:9707")
    assert "above sea level" in run("normalheights", INPUT=points, GRID=grid).warnings
