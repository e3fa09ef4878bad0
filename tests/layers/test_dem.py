import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from tests.rasters import write_raster
from uageodesy.plugin.core.errors import FormatError, InputError
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.layers.dem import Dem


def test_a_slope_is_reproduced_across_tiles_and_180(tmp_path):
    x, y = Lattice(179, 11, 0.001, 0.001, 2100, 1100).centres()
    path = str(write_raster(tmp_path / "dem.tif", 100 * (x - 179) + 30 * y, "EPSG:4326", 179, 11, 0.001))
    east, north = np.random.default_rng(0).uniform((179.01, 9.91), (181.09, 10.99), (500, 2)).T
    dem = Dem(QgsRasterLayer(path))
    assert dem.heights_at((east + 180) % 360 - 180, north) == pytest.approx(100 * (east - 179) + 30 * north)
    cells = Lattice.filling((179.5, 10, 180.5, 10.5), 0.1)
    assert dem.mean_heights(cells).values == pytest.approx(100 * (cells.x - 179) + 30 * cells.y[:, None])


def test_a_projected_dem_whose_system_is_set_in_qgis(tmp_path):
    layer = QgsRasterLayer(
        str(write_raster(tmp_path / "dem.tif", np.array([[100, 300]], float), None, 499000, 500, 1000))
    )
    with pytest.raises(InputError, match="no coordinate system"):
        Dem(layer)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32636"))
    assert Dem(layer).heights_at(33, 0) == pytest.approx(200)


def test_voids_of_every_kind_have_no_height(tmp_path):
    path = str(
        write_raster(
            tmp_path / "dem.tif",
            np.array([[10, -1, -32768, 777, np.nan, 60]], float),
            "EPSG:4326",
            0,
            1,
            1,
            nodata=-1,
        )
    )
    layer = QgsRasterLayer(path)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(777, 777)])
    heights = Dem(layer).heights_at([0.9, 1.5, 2.5, 3.5, 4.5, 5.9, 6.1, np.nan], 0.5)
    np.testing.assert_equal(heights, [10, np.nan, np.nan, np.nan, np.nan, 60, np.nan, np.nan])


def test_scale_and_feet_are_applied(tmp_path):
    path = str(write_raster(tmp_path / "dem.tif", np.array([[500]], float), "EPSG:4326", 0, 1, 1))
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(2)
    dataset.GetRasterBand(1).SetUnitType("ft")
    del dataset
    assert Dem(QgsRasterLayer(path)).heights_at(0.5, 0.5) == pytest.approx(304.8)


def test_a_truncated_dem_is_refused(tmp_path):
    str(write_raster(tmp_path / "whole.tif", np.ones((300, 300)), "EPSG:4326", 0, 3, 0.01))
    path = tmp_path / "dem.tif"
    gdal.Translate(str(path), str(tmp_path / "whole.tif"))
    path.write_bytes(path.read_bytes()[:300_000])
    with pytest.raises(FormatError, match="pixels cannot be read"):
        Dem(QgsRasterLayer(str(path))).heights_at(1, 0.1)


@pytest.mark.parametrize(("unit", "value"), [("cm", 7500), ("millimetre", 75000), ("metre", 75)])
def test_whole_centimetres_and_millimetres_become_metres(tmp_path, unit, value):
    path = write_raster(tmp_path / "dem.tif", np.array([[value]], "int32"), "EPSG:4326", 0, 1, 1, unit=unit)
    assert Dem(QgsRasterLayer(str(path))).heights_at(0.5, 0.5) == pytest.approx(75)


def test_marks_do_not_leak_into_their_neighbours(tmp_path):
    values = np.array([[200, -999, -88.8888, 5000, 300]], "float32")
    layer = QgsRasterLayer(str(write_raster(tmp_path / "dem.tif", values, "EPSG:4326", 0, 1, 1)))
    ranges = [QgsRasterRange(-88.8888, -88.8888), QgsRasterRange(4000, np.nan)]
    layer.dataProvider().setUserNoDataValue(1, ranges)
    heights = Dem(layer).heights_at([0.9, 1.5, 2.5, 3.5, 4.1], 0.5)
    np.testing.assert_equal(heights, [200, np.nan, np.nan, np.nan, 300])
