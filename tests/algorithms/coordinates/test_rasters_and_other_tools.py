"""Rasters, the canvas and other programs agree with `reproject`."""

import subprocess

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from tests.rasters import read_bands, write_ntv2, write_raster
from tests.support import SAMPLES, fit_plane, point_layer, run
from uageodesy.plugin.layers import project_operations

WEST, NORTH = 4_270_000, 5_470_000


def move(point, source, target, **options):
    return run("reproject", INPUT=point_layer([point], source), TARGET_CRS=target, **options).vertices()[
        0, :2
    ]


def marked_raster(path, crs="EPSG:7828", west=WEST, north=NORTH, pixel=0.1):
    values = np.zeros((60, 80), "float32")
    values[20, 30] = 100
    return write_raster(path, values, crs, west, north, pixel), (west + 30.5 * pixel, north - 20.5 * pixel)


def pixels_from_mark(path, point):
    dataset = gdal.Open(str(path))
    weights = np.nan_to_num(dataset.ReadAsArray())
    rows, columns = np.indices(weights.shape) + 0.5
    expected = gdal.ApplyGeoTransform(gdal.InvGeoTransform(dataset.GetGeoTransform()), *point)
    return np.abs(
        [np.average(columns, weights=weights) - expected[0], np.average(rows, weights=weights) - expected[1]]
    )


@pytest.mark.parametrize("target", ["EPSG:9861", "EPSG:4326", "EPSG:32636", "field", "town"])
def test_a_marked_cell_lands_with_the_same_point_as_a_vector(target, tmp_path):
    raster, point = marked_raster(tmp_path / "mark.tif")
    options = {"TRANSFORMATION": write_ntv2(tmp_path / "моє поле.gsb")} if target == "field" else {}
    if target == "town":
        target = run("loadtownkey", FILE=SAMPLES / "town_key_v1.json")["CRS"]
    target = "EPSG:5564" if options else target
    result = run("reprojectraster", INPUT=raster, TARGET_CRS=target, RESAMPLING=1, **options)
    assert pixels_from_mark(result["OUTPUT"], move(point, "EPSG:7828", target, **options)).max() < 0.1
    assert result.layer().crs() == QgsCoordinateReferenceSystem(target)


def test_a_geographic_raster_by_the_nearest_pixel(tmp_path):
    raster, point = marked_raster(tmp_path / "mark.tif", "EPSG:4326", 30.5, 50.4, 1e-6)
    result = run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:5561")
    assert pixels_from_mark(result["OUTPUT"], move(point, "EPSG:4326", "EPSG:5561")).max() <= 0.5


@pytest.mark.parametrize("target", ["EPSG:9861", "EPSG:4326", "EPSG:32636"])
def test_a_raster_in_bare_local_coordinates_there_and_back(target, tmp_path):
    corners = np.array([(0, 0), (1000, 0), (0, 1000), (1000, 1200.0)])
    file = fit_plane(tmp_path / "fit.json", corners, None, corners + np.array([330_000, NORTH]), "EPSG:9861")
    raster, point = marked_raster(tmp_path / "mark.tif", None, 100, 500)
    options = {"TARGET_CRS": target, "TRANSFORMATION": file, "RESAMPLING": 1}
    there = run("reprojectraster", INPUT=raster, **options)["OUTPUT"]
    assert pixels_from_mark(there, move(np.add(point, (330_000, NORTH)), "EPSG:9861", target)).max() < 0.1
    back = run("reprojectraster", INPUT=there, DIRECTION=2, **options)
    assert pixels_from_mark(back["OUTPUT"], point).max() < 0.2
    assert "no coordinate system" in back.warnings and not back.layer().crs().authid()


@pytest.mark.parametrize("by_control_points", [False, True])
def test_a_turned_scan_keeps_its_place_and_its_bands_details(by_control_points, tmp_path):
    raster, turned = marked_raster(tmp_path / "mark.tif")[0], (WEST, 0.8, 0.6, NORTH, 0.6, -0.8)
    dataset = gdal.Open(str(raster), gdal.GA_Update)
    dataset.GetRasterBand(1).SetDescription("height")
    dataset.GetRasterBand(1).SetUnitType("m")
    dataset.SetGeoTransform(turned)
    if by_control_points:
        corners = [(0, 0), (80, 0), (0, 60), (80, 60)]
        points = [gdal.GCP(*gdal.ApplyGeoTransform(turned, *each), 0, *each) for each in corners]
        gdal.Translate(str(raster := tmp_path / "scan.tif"), dataset, GCPs=points, outputSRS="EPSG:7828")
    del dataset
    path = run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:9861", RESAMPLING=1)["OUTPUT"]
    truth = move(gdal.ApplyGeoTransform(turned, 30.5, 20.5), "EPSG:7828", "EPSG:9861")
    assert pixels_from_mark(path, truth).max() < 0.2
    result = gdal.Open(path)
    assert (result.GetRasterBand(1).GetDescription(), result.GetRasterBand(1).GetUnitType()) == (
        "height",
        "m",
    )
    assert "EPSG:5586" in result.GetMetadataItem("REPROJECTION")


def warped(path, values, resampling=0, **options):
    write_raster(path, values, "EPSG:7828", WEST, NORTH, 10, **options)
    return gdal.Open(
        run("reprojectraster", INPUT=path, TARGET_CRS="EPSG:5562", RESAMPLING=resampling)["OUTPUT"]
    )


def test_bands_nodata_and_palettes_are_kept(tmp_path):
    values = np.random.default_rng(1).integers(0, 3, (3, 40, 40))
    dataset = warped(tmp_path / "bands.tif", (values * [[[1]], [[10]], [[100]]]).astype("int16"), nodata=-1)
    assert [set(np.unique(band)) for band in dataset.ReadAsArray()] == [
        {-1, 0, n, 2 * n} for n in (1, 10, 100)
    ]
    assert (
        dataset.GetRasterBand(3).GetNoDataValue() == -1
        and dataset.GetRasterBand(3).DataType == gdal.GDT_Int16
    )

    palette = [(255, 0, 0, 255), (0, 255, 0, 255), (0, 0, 255, 255)]
    dataset = warped(tmp_path / "palette.tif", (values[0] // 2 * 2).astype("uint8"), 2, palette=palette)
    assert [dataset.GetRasterBand(1).GetColorTable().GetColorEntry(n) for n in range(3)] == palette
    assert set(np.unique(dataset.ReadAsArray())) == {0, 2, dataset.GetRasterBand(1).GetNoDataValue()}


def test_empty_corners_are_masked_when_every_value_is_taken(tmp_path):
    dataset = warped(tmp_path / "photo.tif", np.resize(np.arange(256, dtype="uint8"), (3, 40, 40)))
    mask = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray()
    assert (
        dataset.RasterCount == 3
        and mask[0, 0] == 0
        and np.count_nonzero(mask) == pytest.approx(1600, rel=0.03)
    )


def warped_with_users_nodata(path, users, own=None):
    values = np.full((2, 40, 40), 100, "int16")
    values[0, 10:20, 10:20] = -9999
    layer = QgsRasterLayer(str(write_raster(path, values, "EPSG:7828", WEST, NORTH, 10, nodata=own)))
    for band in (1, 2):
        layer.dataProvider().setUserNoDataValue(band, [QgsRasterRange(*users)])
    return run("reprojectraster", INPUT=layer, TARGET_CRS="EPSG:5564", RESAMPLING=1)


def test_a_users_nodata_value_is_not_blended_into_heights(tmp_path):
    result = warped_with_users_nodata(tmp_path / "dem.tif", (-9999, -9999))
    heights = read_bands(result["OUTPUT"])
    assert set(heights[~np.isnan(heights)]) == {100} and np.isnan(heights[0, 15, 15])
    assert "no-data" not in result.warnings


@pytest.mark.parametrize(("users", "own"), [((-9999, -999), None), ((-9999, -9999), -1), ((1e6, 1e6), None)])
def test_users_nodata_values_that_gdal_cannot_take_are_warned_of(tmp_path, users, own):
    assert "reprojected as data" in warped_with_users_nodata(tmp_path / "dem.tif", users, own).warnings


def test_doubtful_rasters_are_refused(tmp_path):
    raster, _ = marked_raster(tmp_path / "mark.tif")
    with pytest.raises(QgsProcessingException, match="over the limit"):
        run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:5564", PIXEL_SIZE=1e-5)
    with pytest.raises(QgsProcessingException, match="target's units"):
        run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:4326", PIXEL_SIZE=0.5)
    coarse = run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:5564", PIXEL_SIZE=0.5)
    assert coarse.layer().rasterUnitsPerPixelX() == pytest.approx(0.5)
    with pytest.raises(QgsProcessingException, match="also an input"):
        run("reprojectraster", INPUT=raster, TARGET_CRS="EPSG:5564", OUTPUT=raster)
    with pytest.raises(QgsProcessingException, match="no coordinate system"):
        run("reprojectraster", INPUT=marked_raster(tmp_path / "bare.tif", None)[0], TARGET_CRS="EPSG:5564")
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "scan.tif"), 5, 5)
    with pytest.raises(QgsProcessingException, match="not georeferenced"):
        run("reprojectraster", INPUT=tmp_path / "scan.tif", SOURCE_CRS="EPSG:7828", TARGET_CRS="EPSG:5564")
    with pytest.raises(QgsProcessingException, match="prefix 4"):
        run("reprojectraster", INPUT=raster, SOURCE_CRS="EPSG:7827", TARGET_CRS="EPSG:5564")


@pytest.mark.parametrize("target", ["EPSG:4326", "EPSG:9861", "EPSG:32636"])
def test_the_commands_reach_the_same_coordinates(target, tmp_path):
    options = {"TRANSFORMATION": write_ntv2(tmp_path / "it's моє $поле.gsb")}
    _, point = marked_raster(tmp_path / "input.tif")
    run("native:savefeatures", INPUT=point_layer([point], "EPSG:7828"), OUTPUT=tmp_path / "input.gpkg")
    truth = move(point, "EPSG:7828", target, **options)
    result = run("pipeline", SOURCE_CRS="EPSG:7828", TARGET_CRS=target, **options)
    for name in ("OGR2OGR", "GDALWARP"):
        subprocess.run(result[name], shell=True, cwd=tmp_path, check=True, capture_output=True)
    layer = QgsVectorLayer(str(tmp_path / "output.gpkg"))
    assert tuple(next(layer.getFeatures()).geometry().asPoint()) == pytest.approx(truth, rel=1e-11)
    assert pixels_from_mark(tmp_path / "output.tif", truth).max() < 0.6
    assert "it''s" in result["POSTGIS"] and result["POSTGIS"].endswith(f"', {target[5:]})")


@pytest.fixture
def project():
    project = QgsProject.instance()
    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32636"))
    yield project
    project.clear()


def on_canvas(project, layer, point):
    settings = QgsMapSettings()
    settings.setDestinationCrs(project.crs())
    settings.setTransformContext(project.transformContext())
    return np.array(tuple(settings.layerToMapCoordinates(layer, QgsPointXY(*point))))


@pytest.mark.parametrize("with_field", [False, True])
def test_the_canvas_agrees_after_saving_and_reopening_until_undone(with_field, project, tmp_path):
    options = {"TRANSFORMATION": write_ntv2(tmp_path / "моє поле.gsb")} if with_field else {}
    points = {"EPSG:7828": (WEST, NORTH), "EPSG:5561": (32.0, 49.4), "EPSG:9861": (330_000, 5_470_000)}
    layers = [project.addMapLayer(point_layer([point], crs)) for crs, point in points.items()]
    stock = [on_canvas(project, layer, point) for layer, point in zip(layers, points.values())]
    run("useinproject", **options)
    run("useinproject", **options)
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))

    for (crs, point), before in zip(points.items(), stock):
        layer, own = point_layer([point], crs), options if crs == "EPSG:7828" else {}
        truth = move(point, crs, "EPSG:32636", **own)
        assert (
            np.linalg.norm(on_canvas(project, layer, point) - truth) < 0.001 < np.linalg.norm(before - truth)
        )
        back = QgsCoordinateTransform(project.crs(), layer.crs(), project).transform(QgsPointXY(*truth))
        assert tuple(back) == pytest.approx(move(truth, "EPSG:32636", crs, **own), rel=1e-11)
        native = run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:4326").vertices()[0, :2]
        assert native == pytest.approx(move(point, crs, "EPSG:4326", **own), abs=1e-9)
    run("useinproject", ACTION=1)
    assert not project.transformContext().coordinateOperations()


def test_the_canvas_follows_the_epoch_of_a_layers_system(project):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:9861"))
    for epoch in (2026.5, 2020):
        crs, layer = QgsCoordinateReferenceSystem("EPSG:4326"), point_layer([(32, 49)])
        crs.setCoordinateEpoch(epoch)
        project.addMapLayer(layer).setCrs(crs)
        assert ("different epochs" in run("useinproject").warnings) == (epoch == 2020)
        if epoch == 2026.5:
            truth = move((32, 49), "EPSG:4326", "EPSG:9861", EPOCH=epoch)
            assert on_canvas(project, layer, (32, 49)) == pytest.approx(truth, abs=1e-3)


def test_a_temporary_copy_of_a_grid_is_not_kept_in_silence(project, tmp_path):
    grid = write_ntv2(tmp_path / "Шевченка, 5.gsb")
    assert "temporary copy" in run("useinproject", TRANSFORMATION=grid, EXTRA_CRS="EPSG:7828").warnings
    ends = {"SOURCE_CRS": "EPSG:7828", "TARGET_CRS": "EPSG:9861"}
    assert "temporary copy" in run("pipeline", TRANSFORMATION=grid, **ends).warnings


def test_undo_restores_the_users_own_operation_and_later_layers_are_covered(project):
    first, own = QgsCoordinateReferenceSystem("EPSG:5561"), "+proj=affine +xoff=1"
    context = project.transformContext()
    assert context.addCoordinateOperation(first, project.crs(), own)
    project.setTransformContext(context)
    assert project_operations.refresh(project) is None
    run("useinproject")
    layer = project.addMapLayer(point_layer([(32, 49)], "EPSG:5561"))
    project_operations.refresh(project)
    assert on_canvas(project, layer, (32, 49)) == pytest.approx(
        move((32, 49), "EPSG:5561", "EPSG:32636"), abs=1e-3
    )
    run("useinproject", ACTION=1)
    assert project.transformContext().coordinateOperations() == {("EPSG:5561", "EPSG:32636"): own}


def test_version_1_of_the_projects_record_can_be_refreshed_and_undone(project):
    project.writeEntry("uageodesy", "operations", (SAMPLES / "project_operations_v1.json").read_text())
    assert len(project_operations.refresh(project).routes) == 3
    run("useinproject", ACTION=1)
    assert project.transformContext().coordinateOperations() == {
        ("EPSG:5561", "EPSG:4326"): "+proj=affine +xoff=1"
    }


def test_several_layers_keep_their_styles(tmp_path):
    old, new = point_layer([(WEST, NORTH), (0, 0)], "EPSG:7828"), point_layer([(32, 49.4)], "EPSG:4326")
    old.renderer().symbol().setColor(QColor("#123456"))
    raster, point = marked_raster(tmp_path / "test.tif")
    grid, folder = write_ntv2(tmp_path / "field.gsb"), tmp_path / "results"
    layers = [old, new, str(raster)]
    result = run("reprojectlayers", LAYERS=layers, TARGET_CRS="EPSG:9861", TRANSFORMATION=grid, OUTPUT=folder)
    first, second = (QgsVectorLayer(each) for each in result["OUTPUT_LAYERS"][:2])
    assert first.renderer().symbol().color().name() == "#123456"
    assert first.crs().authid() == second.crs().authid() == "EPSG:9861"
    found = [tuple(next(each.getFeatures()).geometry().asPoint()) for each in (first, second)]
    assert found[0] == pytest.approx(
        move((WEST, NORTH), "EPSG:7828", "EPSG:9861", TRANSFORMATION=grid), abs=1e-6
    )
    assert found[1] == pytest.approx(move((32, 49.4), "EPSG:4326", "EPSG:9861"), abs=1e-6)
    moved = move(point, "EPSG:7828", "EPSG:9861", TRANSFORMATION=grid)
    assert pixels_from_mark(result["OUTPUT_LAYERS"][2], moved).max() <= 0.5
    assert [each.name for each in folder.glob("*.rejected.gpkg")] == ["test.rejected.gpkg"]
    assert len(result.context.layersToLoadOnCompletion()) == 4
