"""A warning comes exactly when a file's times hold less than those given."""

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime, Qt

from tests.support import run
from uageodesy.plugin.layers.times import TimeDetails

TIMES = [
    "2024-05-06T10:20:30",
    "2024-05-06T10:20:30.250",
    "2024-05-06T10:20:30+03:00",
    "2024-05-06T10:20:30Z",
]


def timed_layer(time, path=None):
    """A null and then the time: in memory, or in a GeoPackage that GDAL wrote."""
    if path:
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        table = dataset.CreateLayer("points", geom_type=ogr.wkbPoint)
        table.CreateField(ogr.FieldDefn("seen", ogr.OFTDateTime))
        for value in (None, time):
            feature = ogr.Feature(table.GetLayerDefn())
            feature["seen"] = value
            table.CreateFeature(feature)
        del feature, table, dataset
        return QgsVectorLayer(str(path))
    layer = QgsVectorLayer("Point?crs=EPSG:4326&field=seen:datetime", "points", "memory")
    for value in (None, QDateTime.fromString(time, Qt.DateFormat.ISODateWithMs)):
        feature = QgsFeature(layer.fields())
        feature["seen"] = value
        layer.dataProvider().addFeature(feature)
    return layer


def stored_time(path):
    dataset = gdal.OpenEx(str(path))
    return list(dataset.GetLayer(0))[-1].GetFieldAsString("seen")


def check_warnings(warnings, time, path):
    stored = stored_time(path)
    assert "10:20:30" in stored
    assert ("milliseconds" in warnings) == ("." in time and "." not in stored)
    assert ("time zone" in warnings) == (time.endswith(("Z", ":00")) and "+" not in stored)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
@pytest.mark.parametrize("from_file", [False, True])
@pytest.mark.parametrize("time", TIMES)
def test_what_qgis_itself_drops_is_noticed(time, from_file, suffix, tmp_path):
    layer = timed_layer(time, tmp_path / "points.gpkg" if from_file else None)
    path, details = tmp_path / f"saved{suffix}", TimeDetails(layer.fields())
    details.note(list(layer.getFeatures()))
    run("native:savefeatures", INPUT=layer, OUTPUT=path)
    check_warnings("\n".join(details.losses(path, [layer.source(), __file__], path.name)), time, path)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("from_file", [False, True])
@pytest.mark.parametrize("time", TIMES)
def test_a_run_warns_of_it(time, from_file, suffix, tmp_path):
    layer = timed_layer(time, tmp_path / "points.gpkg" if from_file else None)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    result = run("ellipsoidquantities", INPUT=layer, OUTPUT=tmp_path / f"result{suffix}")
    check_warnings(result.warnings, time, result["OUTPUT"])
