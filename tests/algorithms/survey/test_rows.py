"""What all the row-wise algorithms share: tables, angles, ellipsoids and reasons."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from tests.algorithms.survey.truth import GEOD, table
from tests.support import make_layer, point_layer, run

ENDS = {"NORTH_FIELD": "b1", "EAST_FIELD": "l1", "NORTH2_FIELD": "b2", "EAST2_FIELD": "l2"}
QUARTER = "LineString (0 0, 90 0)"


def test_a_table_in_degrees_minutes_and_seconds():
    layer = table(
        b1=["50°30′00″ пн. ш.", "30 E", "91", " "], l1=["30,25"] * 4, b2=["50 30 36"] * 4, l2=[30.25] * 4
    )
    result = run("geodesicinverse", INPUT=layer, **ENDS, ELLIPSOID=1, ANGLE_FORMAT=1)
    assert result.column("s") == [pytest.approx(GEOD.inv(0, 50.5, 0, 50.51)[2], abs=1e-6), None, None, None]
    assert result.column("back_az") == ["180°00′00.000000″", None, None, None]
    assert result.column("reason") == [
        None,
        "“b1” is not an angle of the expected kind.",
        "“b1” is greater than 90.",
        "“b1” is empty.",
    ]
    assert result["FAILED"] == 3
    assert "3 of 4 rows" in result.warnings


def test_a_table_gives_points_in_the_system_of_its_fields():
    layer = table(x=[5.5e6, 50.0], y=[5e5, 30.0], azimuth=[0.0] * 2, length=[1000.0] * 2)
    fields = {"NORTH_FIELD": "x", "EAST_FIELD": "y", "AZIMUTH_FIELD": "azimuth", "DISTANCE_FIELD": "length"}
    result = run("geodesicdirect", INPUT=layer, FIELDS_CRS="EPSG:5568", **fields)
    assert result.layer().crs().authid() == "EPSG:5568"
    assert result.vertices()[:, :2].tolist() == [pytest.approx([5e5, 5501000], abs=1e-6, rel=0)]
    assert "look like degrees" in result.column("reason")[1]


def test_another_ellipsoid_is_used_with_a_warning():
    result = run(
        "geodesicinverse", INPUT=make_layer([QUARTER]), ELLIPSOID=4, SEMI_MAJOR=2000, INVERSE_FLATTENING=0
    )
    assert result.column("s") == pytest.approx([1000 * np.pi])
    assert "no datum change" in result.warnings


@pytest.mark.parametrize(
    ("shape", "crs", "options", "message"),
    [
        (QUARTER, None, {}, "no coordinate system"),
        ("Point (1 1)", "EPSG:4326", {}, "has no lines"),
        (None, None, ENDS, "no coordinate system"),
        (None, None, {"NORTH_FIELD": "b1"}, "all or none"),
        (None, None, {**ENDS, "ELLIPSOID": 1, "EAST2_FIELD": "absent"}, "no field “absent”"),
        (QUARTER, "EPSG:4326", {"FIELDS_CRS": "EPSG:5561"}, "no such fields"),
        (QUARTER, "EPSG:4326", {"ELLIPSOID": 4}, "give both"),
        (QUARTER, "EPSG:4326", {"SEMI_MAJOR": 6e6}, "give both"),
        (
            QUARTER,
            "EPSG:4326",
            {"ELLIPSOID": 4, "SEMI_MAJOR": 6e6, "INVERSE_FLATTENING": 0.003},
            "not describe",
        ),
    ],
)
def test_unclear_input_is_refused(shape, crs, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "geodesicinverse",
            INPUT=make_layer([shape], crs, **{each: [1.0] for each in ENDS.values()}),
            **options,
        )


@pytest.mark.parametrize(
    ("shapes", "degrees"),
    [
        (["MultiLineString ((0 0, 1 0))", "MultiLineString ((0 0, 2 0))"], [1, 2]),
        (["LineStringM (0 0 7, 1 0 8)"], [1]),
        (["LineStringZM (0 0 7 1, 1 0 8 2)"], [1]),
        (["LineString (0 0, 5 5, 3 0)", "LineString (0 0, 1 0)"], [3, 1]),
        (["MultiLineString ((0 0, 1 0), (5 0, 7 0))", None], [None, None]),
        (
            [
                "LineString (0 0, 0 95)",
                "LineString EMPTY",
                "LineString (5e6 0, 0 0)",
                "LineString (0 0, 1 0)",
            ],
            [None, None, None, 1],
        ),
    ],
)
def test_any_kind_of_line_gives_its_length_or_a_reason(shapes, degrees):
    result = run("geodesicinverse", INPUT=make_layer(shapes, number=range(len(shapes))))
    assert result.column("s") == [each and pytest.approx(np.radians(each) * 6378137) for each in degrees]
    assert [each is None for each in result.column("reason")] == [each is not None for each in degrees]
    assert result.column("number") == list(range(len(shapes)))


def test_coincident_points_have_a_length_but_no_azimuth():
    result = run("geodesicinverse", INPUT=make_layer(["LineString (30 50, 30 50)"]))
    assert (result.column("s"), result.column("azimuth")) == ([0], [None])
    assert "coincide" in result.column("reason")[0]


def test_an_empty_layer_gives_an_empty_result():
    result = run("geodesicinverse", INPUT=make_layer([], kind="LineString"))
    assert (result.features(), result["FAILED"]) == ([], 0)


def test_swapped_axes_get_a_warning():
    result = run("ellipsoidquantities", INPUT=point_layer([(5.5e6, 4.3e6)], "EPSG:7828"))
    assert "axis order" in result.warnings


@pytest.mark.parametrize("suffix", [".shp", ".gpkg", ".csv"])
def test_results_and_reasons_reach_a_file(tmp_path, suffix):
    layer = make_layer([QUARTER, None], s=["old", "older"])
    result = run("geodesicinverse", INPUT=layer, OUTPUT=tmp_path / f"out{suffix}")
    assert float(result.column("azimuth")[0]) == 90
    assert result.column("s_1") == ["old", "older"]
    assert not result.column("s")[1]
    assert result.column("reason")[1] == "The geometry is not one line."


@pytest.mark.parametrize("stored", [None, "lines.gpkg", "lines.shp", "lines.csv"])
def test_no_row_inherits_from_an_earlier_batch(tmp_path, monkeypatch, stored):
    monkeypatch.setattr("uageodesy.plugin.layers.copying._BATCH", 4)
    degrees = [None if number % 7 == 3 else number + 1 for number in range(40)]
    notes = [None if number % 3 else f"note {number}" for number in range(40)]
    layer = make_layer([each and f"LineString (0 0, {each} 0)" for each in degrees], note=notes)
    if stored == "lines.csv":
        rows = [
            f'"{each.geometry().asWkt()}",{note or ""},1' for each, note in zip(layer.getFeatures(), notes)
        ]
        (tmp_path / stored).write_text("\n".join(["shape,note,one", *rows]))
        address = f"{(tmp_path / stored).as_uri()}?wktField=shape&crs=EPSG:4326"
        layer = QgsVectorLayer(address, "lines", "delimitedtext")
    elif stored:
        layer = run("native:savefeatures", INPUT=layer, OUTPUT=tmp_path / stored)["OUTPUT"]
    result = run("geodesicinverse", INPUT=layer)
    assert result.column("s") == [each and pytest.approx(np.radians(each) * 6378137) for each in degrees]
    assert [each is None for each in result.column("reason")] == [each is not None for each in degrees]
    assert result.column("note") == notes
