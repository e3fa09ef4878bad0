import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.calls.points import CHERKASY
from tests.support import make_layer, point_layer, run
from uageodesy.plugin.core.systems.catalogue import regions
from uageodesy.plugin.core.systems.describe import describe, from_geodetic

REPAIR = {"REPAIRED": "TEMPORARY_OUTPUT"}


def poltava(code="EPSG:9854"):
    return point_layer([from_geodetic(describe(code), 34.55, 49.59)[:2]], None)


def test_the_label_is_ignored_and_the_table_is_ranked():
    result = run("identifycrs", INPUT=point_layer(CHERKASY, "EPSG:4326"))
    assert [result[each] for each in ("BEST", "SWAPPED", "PREFIX", "AMBIGUOUS")] == [
        "EPSG:7828",
        False,
        0,
        False,
    ]
    assert [result.column(each)[0] for each in ("rank", "crs", "region")] == [
        1,
        "EPSG:7828",
        "Cherkasy region",
    ]
    assert not result.warnings
    assert "Repaired layer" in result.log


def test_a_right_label_is_confirmed():
    assert "own system, SK-63 zone 4" in run("identifycrs", INPUT=point_layer(CHERKASY, "EPSG:7828")).log


def test_swapped_axes_are_repaired_and_the_input_is_left_alone():
    arc = "CompoundCurveZ (CircularStringZ (5469500 4268100 1, 5469510 4268110 2, 5469520 4268100 3))"
    layer = make_layer([arc, None], None, name=["007", "none"])
    result = run("identifycrs", INPUT=layer, **REPAIR)
    assert (result["BEST"], result["SWAPPED"]) == ("EPSG:7828", True)
    assert result.layer("REPAIRED").crs().authid() == "EPSG:7828"
    assert result.vertices("REPAIRED").tolist() == [
        [4268100, 5469500, 1],
        [4268110, 5469510, 2],
        [4268100, 5469520, 3],
    ]
    assert result.column("name", "REPAIRED") == ["007", "none"]
    assert next(layer.getFeatures()).geometry().vertexAt(0).x() == 5469500


def test_an_msk_is_said_to_be_ambiguous_and_is_not_repaired_on_a_guess():
    result = run("identifycrs", INPUT=poltava())
    assert result["AMBIGUOUS"]
    assert "Several systems fit" in result.warnings
    assert "EPSG:9854" in result.column("crs")
    with pytest.raises(QgsProcessingException, match="would be a guess"):
        run("identifycrs", INPUT=poltava(), **REPAIR)
    result = run("identifycrs", INPUT=poltava(), ASSIGN_CRS="EPSG:9854", **REPAIR)
    assert result.layer("REPAIRED").crs().authid() == "EPSG:9854"
    with pytest.raises(QgsProcessingException, match="does not fit"):
        run("identifycrs", INPUT=poltava(), ASSIGN_CRS="EPSG:5564", **REPAIR)


@pytest.mark.parametrize(
    "hint",
    [
        {"REGION": 1 + [each.number for each in regions()].index(53)},
        {"NEAR": "34.5,49.6"},
        {"NEAR": "3846000,6376000 [EPSG:3857]"},
    ],
)
def test_a_hint_settles_an_msk(hint):
    assert run("identifycrs", INPUT=poltava(), **hint)["BEST"] == "EPSG:9854"


def test_a_click_outside_ukraine_is_refused():
    with pytest.raises(QgsProcessingException, match="not in Ukraine"):
        run("identifycrs", INPUT=poltava(), NEAR="49.6,34.5")


def test_twin_datums_are_repaired_with_a_warning():
    result = run("identifycrs", INPUT=poltava("EPSG:5564"), NEAR="34.55,49.59", **REPAIR)
    assert (result["BEST"], result["AMBIGUOUS"]) == ("EPSG:5564", True)
    assert "only its documents" in result.warnings


def test_a_lost_prefix_is_restored():
    layer = point_layer([(north, east - 4e6) for east, north, _ in CHERKASY], None)
    result = run("identifycrs", INPUT=layer, ASSIGN_CRS="EPSG:7828", **REPAIR)
    np.testing.assert_array_equal(result.vertices("REPAIRED")[:, :2], np.array(CHERKASY)[:, :2])


def test_local_numbers_fit_nothing():
    layer = point_layer([(1200, 3400)], None)
    result = run("identifycrs", INPUT=layer)
    assert (result["BEST"], result.features()) == ("", [])
    assert "No system" in result.warnings
    with pytest.raises(QgsProcessingException, match="cannot be repaired"):
        run("identifycrs", INPUT=layer, **REPAIR)
    with pytest.raises(QgsProcessingException, match="no coordinates"):
        run("identifycrs", INPUT=make_layer([None], kind="Point"))


@pytest.mark.parametrize("code", ["EPSG:28406", "EPSG:5561"])
def test_a_repair_keeps_the_datum_of_the_label(code):
    east, north, _ = from_geodetic(describe(code), 32.0, 49.8)
    result = run("identifycrs", INPUT=point_layer([(north, east)], code), **REPAIR)
    assert result.layer("REPAIRED").crs().authid() == code
    assert result.vertices("REPAIRED")[0, :2].tolist() == [east, north]
