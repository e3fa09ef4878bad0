"""A failed run damages nothing, whatever the destination."""

import csv
import gc
import os
import resource
import signal
import weakref
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsLayerMetadata,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from tests.rasters import write_raster
from tests.support import Log, create, point_layer, run
from uageodesy.plugin.algorithms.run import Run
from uageodesy.plugin.formats.staging import Staging

POINTS = [(30 + number / 1e4, 50) for number in range(3000)]


@contextmanager
def disk_that_fills_at(size):
    """Writes past this size fail, as they do on a full disk."""
    handler, limits = signal.signal(signal.SIGXFSZ, signal.SIG_IGN), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def assert_a_full_disk_changes_nothing(identifier, parameters, path):
    run(identifier, **parameters, OUTPUT=path)
    before = contents(path.parent)
    largest = max(map(len, before.values()))
    for size in (100, largest // 2, largest * 9 // 10):
        with disk_that_fills_at(size), pytest.raises(QgsProcessingException):
            run(identifier, **parameters, OUTPUT=path)
        assert contents(path.parent) == before


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_a_full_disk_under_a_vector_file(suffix, tmp_path):
    layer = point_layer(POINTS, name=[f"point {number}" for number in range(len(POINTS))])
    assert_a_full_disk_changes_nothing(
        "reproject", {"INPUT": layer, "TARGET_CRS": "EPSG:9821"}, tmp_path / f"a.{suffix}"
    )


def test_a_full_disk_under_rasters_and_documents(tmp_path):
    values = np.random.default_rng(1).random((300, 300)).astype("float32")
    raster = write_raster(tmp_path / "input.tif", values, "EPSG:4326", 30, 50, 1e-4)
    for identifier, parameters, name in (
        ("reprojectraster", {"INPUT": raster, "TARGET_CRS": "EPSG:9821"}, "a.tif"),
        ("quasigeoid", {"EXTENT": "30,32,50,52", "RESOLUTION": 0.5, "MAX_DEGREE": 60}, "a.tif"),
        ("pipeline", {"SOURCE_CRS": "EPSG:4326", "TARGET_CRS": "EPSG:9821"}, "a.txt"),
    ):
        assert_a_full_disk_changes_nothing(identifier, parameters, tmp_path / identifier / name)


def test_a_refused_run_is_freed_with_its_sources():
    def living_runs():
        gc.collect()
        return sum(type(each) is Run for each in gc.get_objects())

    before = living_runs()
    with pytest.raises(QgsProcessingException, match="no coordinate system"):
        run("reproject", INPUT=point_layer(POINTS[:1], None), TARGET_CRS="EPSG:9821")
    assert living_runs() == before


def test_the_input_is_never_written_over(tmp_path):
    path = tmp_path / "points.gpkg"
    run("native:savefeatures", INPUT=point_layer(POINTS[:3]), OUTPUT=path)
    for source in (
        path,
        f"{path}|layername=points",
        QgsProcessingFeatureSourceDefinition(str(path), featureLimit=1),
    ):
        with pytest.raises(QgsProcessingException, match="also an input"):
            run("reproject", INPUT=source, TARGET_CRS="EPSG:9821", OUTPUT=path)
    assert QgsVectorLayer(str(path)).crs().authid() == "EPSG:4326"


def test_a_table_in_a_geopackage_is_replaced_only_by_a_whole_result(tmp_path):
    path = tmp_path / "survey.gpkg"
    run("native:savefeatures", INPUT=point_layer(POINTS[:3]), OUTPUT=path)
    table, log = f"ogr:dbname='{path}' table=\"moved\" (geom)", Log()
    run("reproject", INPUT=point_layer(POINTS[:3]), TARGET_CRS="EPSG:9821", OUTPUT=table)
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("reproject", log, INPUT=point_layer(POINTS), TARGET_CRS="EPSG:9821", OUTPUT=table)
    dataset = ogr.Open(str(path))
    assert {each.GetName(): each.GetFeatureCount() for each in dataset} == {"survey": 3, "moved": 3}


def test_outputs_open_under_their_final_names_and_an_empty_second_one_does_not(tmp_path):
    opened = [
        QgsProcessingOutputLayerDefinition(each, QgsProject.instance())
        for each in (str(tmp_path / "a.gpkg"), "memory:")
    ]
    result = run(
        "reproject",
        INPUT=point_layer(POINTS[:3]),
        TARGET_CRS="EPSG:9821",
        OUTPUT=opened[0],
        REJECTED=opened[1],
    )
    gc.collect()
    layer, details = result.layer(), result.context.layerToLoadOnCompletionDetails(result["OUTPUT"])
    layer.setMetadata(QgsLayerMetadata())
    details.postProcessor().postProcessLayer(layer, result.context, Log())
    assert "Accuracy" in layer.metadata().abstract()
    assert list(result.context.layersToLoadOnCompletion()) == [str(tmp_path / "a.gpkg")] == [result["OUTPUT"]]


def test_text_in_a_csv_output_cannot_become_a_formula(tmp_path):
    names = ["=1+1", "@A1", "-5", "Київ"]
    run(
        "reproject",
        INPUT=point_layer(POINTS[:4], name=names),
        TARGET_CRS="EPSG:9821",
        OUTPUT=tmp_path / "a.csv",
    )
    with open(tmp_path / "a.csv", encoding="utf-8-sig") as file:
        assert [row["name"] for row in csv.DictReader(file)] == ["'=1+1", "'@A1", "-5", "Київ"]


def test_a_new_column_takes_its_name_and_the_old_one_is_kept():
    layer = point_layer([(30, 50), (30, 95)], Reason=["first", "second"])
    result = run("reproject", INPUT=layer, TARGET_CRS="EPSG:9821", REJECTED="TEMPORARY_OUTPUT")
    assert result.column("Reason_1", "REJECTED") == ["second"]
    assert "outside" in result.column("reason", "REJECTED")[0]


def test_a_file_that_cannot_be_replaced_leaves_all_the_old_ones(tmp_path):
    (tmp_path / "a.shp").write_text("old")
    (tmp_path / "a.qix").write_text("old index")
    (tmp_path / "a.shx").mkdir()
    with Staging() as staging:
        path = staging.path_for(tmp_path / "a.shp")
        for suffix in (".dbf", ".shp", ".shx"):
            path.with_suffix(suffix).write_text("new")
        with pytest.raises(IsADirectoryError):
            staging.commit()
    assert sorted(os.listdir(tmp_path)) == ["a.qix", "a.shp", "a.shx"]
    assert (tmp_path / "a.shp").read_text() == "old"


@pytest.mark.parametrize("crs", ["EPSG:4326", None])
def test_a_run_lets_go_of_its_input_layer(crs):
    """A layer that is kept alive keeps its file open."""
    algorithm, context = create("reproject"), QgsProcessingContext()
    layer = point_layer(POINTS[:1], crs)
    parameters = {"INPUT": layer, "TARGET_CRS": "EPSG:9821", "OUTPUT": "memory:"}
    assert algorithm.run(parameters, context, Log())[1] == bool(crs)
    layer, parameters = weakref.ref(layer), None
    assert layer() is None
