"""What an output's format does to inherited fields, arcs and the coordinate system."""

import json

import pytest
from osgeo import ogr, osr
from qgis.core import QgsFeature, QgsProcessingException, QgsVectorLayer

from tests.support import SAMPLES, make_layer, point_layer, run

POINTS = [(6_400_000, 5_470_000)] * 2


def reproject(layer, output, target="EPSG:9861"):
    return run("reproject", INPUT=layer, TARGET_CRS=target, OUTPUT=output)


@pytest.mark.parametrize("as_table", [False, True])
@pytest.mark.parametrize(("name", "values"), [("fid", [1, 1]), ("fid", ["a", "b"]), ("geom", ["a", "b"])])
def test_a_field_that_a_geopackage_reserves_is_kept_under_another_name(name, values, as_table, tmp_path):
    path = tmp_path / "result.gpkg"
    output = f"ogr:dbname='{path}' table=\"result\" (geom)" if as_table else path
    result = reproject(point_layer(POINTS, "EPSG:5564", **{name: values}), output)
    assert result.column(f"{name}_1") == values
    assert f"“{name}_1”" in result.warnings


def test_keys_dates_binary_and_json_survive(tmp_path):
    source, system = tmp_path / "source.gpkg", osr.SpatialReference()
    system.ImportFromEPSG(5564)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(source))
    table = dataset.CreateLayer("points", system, ogr.wkbPoint)
    nested = ogr.FieldDefn("nested", ogr.OFTString)
    nested.SetSubType(ogr.OFSTJSON)
    table.CreateFields([ogr.FieldDefn("day", ogr.OFTDate), ogr.FieldDefn("photo", ogr.OFTBinary), nested])
    for key in (5, 9):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(key)
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (6400000 5470000)"))
        if key == 5:
            feature["day"], feature["nested"] = "2020-01-02", '{"a": [1]}'
            feature.SetFieldBinaryFromHexString("photo", "00FF41")
        table.CreateFeature(feature)
    del feature, table, dataset

    between = reproject(source, "TEMPORARY_OUTPUT")
    for number, layer in enumerate((source, between.layer())):
        result = reproject(layer, tmp_path / str(number))
        assert not result.warnings
        dataset = ogr.Open(result["OUTPUT"])
        full, hollow = dataset.GetLayer(0)
        assert (full.GetFID(), hollow.GetFID()) == (5, 9)
        assert (full["day"], bytes(full.GetFieldAsBinary("photo"))) == ("2020/01/02", b"\0\xffA")
        assert json.loads(full.GetFieldAsString("nested")) == {"a": [1]}
        assert hollow["day"] is None and hollow["nested"] is None


def test_keys_repeated_by_splitting_a_geopackages_features(tmp_path):
    parts = make_layer(["MultiPoint (6400000 5470000, 6400001 5470000)"], "EPSG:5564")
    run("native:savefeatures", INPUT=parts, OUTPUT=tmp_path / "parts.gpkg")
    single = run("native:multiparttosingleparts", INPUT=tmp_path / "parts.gpkg")
    assert len(reproject(single.layer(), tmp_path / "result.gpkg").features()) == 2


def test_an_unsaved_new_feature_is_named_as_the_cause(tmp_path):
    run("native:savefeatures", INPUT=point_layer(POINTS, "EPSG:5564"), OUTPUT=tmp_path / "points.gpkg")
    layer = QgsVectorLayer(str(tmp_path / "points.gpkg"))
    feature = QgsFeature(layer.fields())
    feature["fid"] = "Autogenerate"
    assert layer.startEditing() and layer.addFeature(feature)
    with pytest.raises(QgsProcessingException, match="Save its edits"):
        reproject(layer, "TEMPORARY_OUTPUT")
    layer.rollBack()


def test_long_names_in_a_shapefile_stay_whole_letters_and_distinct(tmp_path):
    layer = point_layer(POINTS, "EPSG:5564", Дир_кут_1=[1, 2], Дир_кут_2=[3, 4])
    result = reproject(layer, tmp_path / "result.shp")
    assert (result.column("Дир_к"), result.column("Дир__1")) == ([1, 2], [3, 4])
    assert "“Дир__1”" in result.warnings


def test_a_sheet_of_text_is_whole_but_has_no_coordinates(tmp_path):
    result = reproject(point_layer(POINTS, "EPSG:5564", name=["a", "b"]), tmp_path / "result.xlsx")
    assert "holds no geometry" in result.warnings
    assert [each[0] for each in QgsVectorLayer(result["OUTPUT"]).getFeatures()][-2:] == ["a", "b"]


def test_a_sheet_whose_first_row_failed_is_whole(tmp_path):
    lines = make_layer([None, "LineString (30 50, 31 51)"])
    assert run("geodesicinverse", INPUT=lines, OUTPUT=tmp_path / "result.xlsx").features()


def test_lost_arcs_and_a_lost_system_get_a_warning(tmp_path):
    arc = make_layer(["CircularString (6400000 5470000, 6400010 5470010, 6400020 5470000)"], "EPSG:5564")
    assert "cannot hold arcs" in reproject(arc, tmp_path / "arc.shp").warnings
    assert not reproject(arc, tmp_path / "arc.gpkg").warnings
    layer, town = (
        point_layer(POINTS, "EPSG:5564"),
        run("loadtownkey", FILE=SAMPLES / "town_key_v1.json")["CRS"],
    )
    assert "cannot hold this coordinate system" in reproject(layer, tmp_path / "result.kml").warnings
    result = reproject(layer, tmp_path / "town.geojson", town)
    assert ("cannot hold" in result.warnings) == result.layer().crs().isGeographic()
    for target in ("EPSG:9861", "EPSG:4326", "EPSG:5561"):
        assert not reproject(layer, tmp_path / f"{target[5:]}.geojson", target).warnings
