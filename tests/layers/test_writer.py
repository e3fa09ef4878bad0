"""Appended columns, read back by GDAL or from the file's text."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import NULL, QgsProcessingContext, QgsProcessingUtils

from tests.support import point_layer
from uageodesy.plugin.layers.fields import make_fields
from uageodesy.plugin.layers.writer import Writer

KINDS = {"length": float, "count": int, "word": str, "flag": bool, "unknown": float}
ROWS = [
    ["a", 0.0, 2**40, "Яр", True, None],
    [None, None, None, None, None, None],
    ["c", None, 0, "0", False, None],
]


def write(destination, context):
    layer = point_layer([(30, 50)] * 3, name=["a", None, "c"])
    fields = make_fields(KINDS, layer.fields())[0]
    sink, identifier = QgsProcessingUtils.createFeatureSink(
        str(destination), context, fields, layer.wkbType(), layer.crs(), {"fileEncoding": "UTF-8"}
    )
    writer = Writer(sink, fields)
    writer.add_columns(
        list(layer.getFeatures()),
        np.array([0.0, np.nan, np.inf]),
        [np.int64(2**40), None, 0],
        np.array(["Яр", np.nan, "0"], dtype=object),
        [np.True_, None, False],
        np.full(3, np.nan),
    )
    writer.finish()
    return identifier


def test_nulls_in_memory_are_those_that_qgis_itself_sets():
    context = QgsProcessingContext()
    layer = QgsProcessingUtils.mapLayerFromString(write("memory:", context), context)
    expected = [[NULL if each is None else each for each in row] for row in ROWS]
    assert repr([each.attributes() for each in layer.getFeatures()]) == repr(expected)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_nulls_in_a_file_are_not_zeros(suffix, tmp_path):
    dataset = ogr.Open(write(tmp_path / f"out{suffix}", QgsProcessingContext()))
    assert [list(each.items().values()) for each in dataset.GetLayer(0)] == ROWS


def test_nulls_in_a_csv_file_are_empty_cells(tmp_path):
    write(tmp_path / "out.csv", QgsProcessingContext())
    lines = (tmp_path / "out.csv").read_text(encoding="utf-8-sig").replace('"', "").splitlines()
    assert lines[1:] == [f"a,0,{2**40},Яр,1,", ",,,,,", "c,,0,0,0,"]
