import numpy as np
from qgis.core import QgsRasterLayer, QgsRasterRange

from tests.rasters import write_raster
from uageodesy.plugin.core.gravity.quantities import Quantity
from uageodesy.plugin.layers.deflection_raster import DeflectionRaster


def test_neither_a_users_nodata_value_nor_an_undeclared_one_is_a_deflection(tmp_path):
    values = np.full((2, 8, 8), 3.0, "float32")
    values[1, :, :4] = -99
    values[0, :, 4:] = -9999
    layer = QgsRasterLayer(str(write_raster(tmp_path / "a.tif", values, "EPSG:4326", 30, 50.8, 0.1)))
    layer.dataProvider().setUserNoDataValue(2, [QgsRasterRange(-99, -99)])
    raster, places = DeflectionRaster(layer), (np.array([30.15, 30.65]), np.array([50.4, 50.4]))
    np.testing.assert_allclose(raster.sample(Quantity.XI, *places), [3, np.nan])
    np.testing.assert_allclose(raster.sample(Quantity.ETA, *places), [np.nan, 3])
