"""Input that would give a plausible but wrong number, and ordinary input that must pass quietly."""

import pytest
from pyproj import CRS
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from tests.algorithms.survey.truth import convert, line_layer
from tests.calls import survey as calls
from tests.calls.survey import CORNERS, MSK, NAMES
from tests.support import make_layer, point_layer, run


def line(*heights, crs=MSK, east=300000, **columns):
    count = len(next(iter(columns.values()), [0]))
    shape = f"LineStringZ ({east} 5590000 {heights[0]}, {east + 3000} 5594000 {heights[1]})"
    return make_layer([shape] * count, crs, **columns)


def test_a_polygon_with_swapped_axes_gets_a_warning():
    ring = "Polygon ((5590000 300000, 5590000 300100, 5590100 300100, 5590000 300000))"
    layer = make_layer([ring], MSK, corner=[60.0], side=[100.0])
    angles = {f"ANGLE_{each}_FIELD": "corner" for each in "ABC"}
    assert "axis order" in run("ellipsoidalarea", INPUT=layer).warnings
    assert "axis order" in run("solvetriangles", INPUT=layer, SIDE_FIELD="side", **angles).warnings


@pytest.mark.parametrize(("height", "failed"), [(-9999, 1), (9999, 1), (-32768, 1), (-1500, 0), (2e7, 0)])
def test_a_line_in_space_may_reach_a_mine_or_a_satellite_but_not_a_dummy(height, failed):
    assert run("spatialinverse", INPUT=line(100, height))["FAILED"] == failed


def test_a_height_field_for_one_end_only_is_refused():
    with pytest.raises(QgsProcessingException, match="Only one end"):
        run("setoutdistances", INPUT=line(0, 0, h=[200.0]), HEIGHT_FIELD="h")


def test_the_height_zero_at_one_end_gets_a_warning():
    assert "height 0" in run("setoutdistances", INPUT=line(0, 210)).warnings


def test_normal_heights_in_sk63_pass_quietly():
    result = run("setoutdistances", INPUT=line(100, 210, crs="EPSG:7828", east=4300000), HEIGHTS=1)
    assert (result["FAILED"], result.warnings) == (0, "")


def test_heights_above_sea_level_in_the_crs_are_not_silently_ellipsoidal():
    layer = line(100, 210)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:5972"))
    assert "above sea level" in run("setoutdistances", INPUT=layer).warnings
    assert "above sea level" in run("spatialinverse", INPUT=layer).warnings
    assert not run("setoutdistances", INPUT=layer, HEIGHTS=1).warnings


def test_a_direction_is_reduced_without_its_zenith_distance_and_the_reverse():
    layer = line(100, 210, a=[10.0, 10.0, None, 10.0], z=[88.76, None, 88.76, 1.24], xi=[9.0] * 4)
    fields = {"DIRECTION_FIELD": "a", "ZENITH_FIELD": "z", "XI_FIELD": "xi", "ETA_FIELD": "xi"}
    result = run("reducedirections", INPUT=layer, **fields)
    direction, zenith = result.column("dir_grid"), result.column("zen_ellips")
    same = pytest.approx(direction[0], abs=1e-4 / 3600)
    assert direction[1:] == [same, None, same]
    assert zenith[1:] == [None, pytest.approx(zenith[0]), None]
    assert [each is None for each in result.column("reason")] == [True, False, False, False]


@pytest.mark.parametrize("dummy", [-9999, 0])
def test_a_dummy_height_is_no_subsidence(dummy):
    second = point_layer([*CORNERS[:3], (*CORNERS[3][:2], dummy)], MSK, name=NAMES)
    result = run("deformation", **{**calls.deformation(None), "SECOND": second})
    assert (result.column("d_up"), result["MOVED_UP"]) == ([0, 0, 0, None], 0)
    assert "in plan only: Млин" in result.warnings


def test_reference_points_may_be_marked_in_words():
    first = point_layer(CORNERS, MSK, name=NAMES, reference=["true", "Так", "1", "false"])
    result = run("deformation", **{**calls.deformation(None), "FIRST": first}, REFERENCE_FIELD="reference")
    assert (result.column("stable"), result["FAILED"]) == ([True, True, True, False], 0)
    assert result["MOVED_UP"] == 1


def test_stand_ins_for_unknown_heights_do_not_bend_a_levelling_network():
    def adjust(*known):
        marks = point_layer(CORNERS, MSK, name=NAMES, known=known)
        return run("adjustlevelling", **{**calls.adjustlevelling(None), "INPUT": marks})

    marked, empty = adjust(150.0, -999.0, -9999.0, None), adjust(150.0, None, None, None)
    assert marked.column("h_normal") == empty.column("h_normal")
    assert "taken as new: Яр, Брід" in marked.warnings
    assert "fixed at the height 0" in adjust(150.0, 0.0, 0.0, 0.0).warnings


@pytest.mark.parametrize(
    "system", ["EPSG:5513", "EPSG:2053", "EPSG:8044", "PROJ:+proj=tmerc +axis=wnu +ellps=krass"]
)
@pytest.mark.parametrize(
    "identifier", ["planeinverse", "planedirect", "gridbearings", "reducedirections", "deformation"]
)
def test_axes_that_point_south_or_west_give_no_bearings(identifier, system):
    parameters = getattr(calls, identifier)(None)
    for layer in parameters.values():
        if isinstance(layer, QgsVectorLayer):
            layer.setCrs(QgsCoordinateReferenceSystem(system))
    with pytest.raises(QgsProcessingException, match="points south or west"):
        run(identifier, **parameters)


def test_krovak_gives_lengths_in_both_forms_and_bearings_in_the_one_that_points_north():
    def layer(code):
        ends = [convert(4156, code, [east], [north], [1e-9]) for east, north in ((17, 49), (17.01, 49.01))]
        return line_layer(*ends, f"EPSG:{code}")

    azimuth, _, length = CRS(4156).get_geod().inv(17, 49, 17.01, 49.01)
    for code in (5513, 5514):
        assert run("setoutdistances", INPUT=layer(code)).column("s_ellips") == pytest.approx([length])
    # The convergence of the oblique cone there is −5.87°.
    assert run("planeinverse", INPUT=layer(5514)).column("bearing") == pytest.approx(
        [azimuth + 5.87], abs=0.01
    )


@pytest.mark.parametrize(
    ("ends", "is_doubtful"),
    [
        ("4300000 5590000, 4300100 5590000", False),
        ("5590000 4300000, 5590000 4300100", True),
        ("4300000 5590000, 5200000 5590000", True),
        ("4300000 5590000, 43001000 5590000", True),
    ],
)
def test_swapped_axes_or_another_zone_on_the_plane_get_a_warning(ends, is_doubtful):
    result = run("planeinverse", INPUT=make_layer([f"LineString ({ends})", None], "EPSG:7828"))
    assert ("axis order" in result.warnings) == is_doubtful
