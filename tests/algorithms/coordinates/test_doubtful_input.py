import re

import pytest
from pyproj import CRS
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from tests.support import make_layer, point_layer, run

ZONE_4 = (4_270_000, 5_470_000)  # near Cherkasy in SK-63
BARE_KRASOVSKY = "+proj=tmerc +lat_0=0 +lon_0=32.5 +x_0=4300000 +y_0=-9214.69 +ellps=krass +units=m"


def reproject(points, crs, target="EPSG:4326", **options):
    layer = point_layer(
        points, f"PROJ:{crs}" if crs and crs[0] == "+" else crs, name=list("abcdef")[: len(points)]
    )
    return run("reproject", INPUT=layer, TARGET_CRS=target, **options)


@pytest.mark.parametrize(
    ("point", "crs", "target", "message"),
    [
        (ZONE_4, None, "EPSG:4326", "has no coordinate system"),
        (ZONE_4, BARE_KRASOVSKY, "EPSG:4326", r"names no datum.*120 m.*SK-63 zone 4 \(EPSG:7828\)"),
        (ZONE_4[::-1], "EPSG:7828", "EPSG:4326", "swapped"),
        ((5_580_000, 310_000), "EPSG:9821", "EPSG:4326", "swapped"),
        ((5_580_000, 6_400_000), "EPSG:28406", "EPSG:4326", "swapped"),
        ((50.4, 30.5), "EPSG:4326", "EPSG:9821", "swapped"),
        ((50.4, 30.5), "EPSG:4326", "EPSG:32636", "swapped"),
        ((270_000, 5_470_000), "EPSG:7828", "EPSG:4326", "no zone prefix.*4 000 000"),
        ((400_000, 5_470_000), "EPSG:28406", "EPSG:4326", "no zone prefix.*6 000 000"),
        ((3_270_000, 5_470_000), "EPSG:7828", "EPSG:4326", r"prefix 3.*SK-63 zone 3 \(EPSG:7827\)"),
        ((6_400_000, 5_470_000), "EPSG:5563", "EPSG:4326", "prefix 6.*EPSG:5564"),
        (ZONE_4, "EPSG:9821", "EPSG:4326", "EPSG:7828"),
        (ZONE_4, "EPSG:5562", "EPSG:4326", "outside Ukraine.*EPSG:7828"),
        (ZONE_4, "EPSG:4326", "EPSG:9821", "outside Ukraine.*EPSG:7828"),
        ((30.5, 50.4), "EPSG:7828", "EPSG:4326", "outside Ukraine.*WGS-84"),
        ((13.4, 52.5), "EPSG:4326", "EPSG:5562", "outside Ukraine"),
        (ZONE_4, "EPSG:4326", "EPSG:32636", "outside the system's area.*EPSG:7828"),
    ],
)
def test_is_refused_with_the_likely_fix_and_no_output(point, crs, target, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        reproject([point], crs, target, OUTPUT=tmp_path / "result.gpkg")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("point", "crs", "message"),
    [
        (ZONE_4, "EPSG:28404", "outside Ukraine.*EPSG:7828"),
        ((4_350_000, 5_470_000), "EPSG:28404", "outside Ukraine.*EPSG:7828"),
        ((50.4, 30.5), "EPSG:4284", "swapped"),
        ((12_000, 8_000), "EPSG:28406", "outside the system's area"),
    ],
)
def test_data_that_may_lie_abroad_gets_its_doubt_whether_or_not_proj_has_an_operation(point, crs, message):
    try:
        said = reproject([point], crs).warnings
    except QgsProcessingException as error:
        said = str(error)
    assert re.search(message, said)


def test_swapped_features_among_good_ones_are_named():
    assert "look swapped" in reproject([(30.5, 50.4), (50.4, 30.5)], "EPSG:4326", "EPSG:9821").warnings


@pytest.mark.parametrize(("crs", "target"), [("EPSG:9518", "EPSG:5561"), ("EPSG:4326", "EPSG:9518")])
def test_heights_labelled_as_above_sea_level_are_not_taken_as_ellipsoidal_in_silence(crs, target):
    assert "above sea level" in reproject([(30.5, 50.4, 100)], crs, target, HEIGHTS=1).warnings
    assert not reproject([(30.5, 50.4, 100)], crs, target).warnings


def test_the_user_can_overrule_a_refusal_or_correct_the_system():
    assert "outside Ukraine" in reproject([(13.4, 52.5)], "EPSG:4326", "EPSG:5562", STRICT=False).warnings
    truth = reproject([ZONE_4], "EPSG:7828").vertices()[0, :2]
    assert (reproject([ZONE_4], None, SOURCE_CRS="EPSG:7828").vertices()[0, :2] == truth).all()


@pytest.mark.parametrize(
    ("crs", "message"),
    [
        (
            "+proj=tmerc +lat_0=0.0833 +lon_0=32.5 +x_0=4300000 +ellps=krass +towgs84=24,-121,-76",
            "lat_0=0.0833,",
        ),
        (f"{BARE_KRASOVSKY} +towgs84=23.92,-141.27,-80.9,0,0.35,0.82,-0.12", "own shift.*EPSG:7828"),
    ],
)
def test_a_circulating_definition_gets_a_warning(crs, message):
    assert re.search(message, reproject([ZONE_4], crs).warnings)


def test_the_rounded_origin_is_named_even_without_a_datum():
    crs = "+proj=tmerc +lat_0=0.0833 +lon_0=32.5 +x_0=4300000 +ellps=krass"
    assert "3.69 m" in reproject([(32, 49.4)], "EPSG:4284", f"PROJ:{crs} +towgs84=0,0,0").warnings
    with pytest.raises(QgsProcessingException, match="EPSG:7828"):
        reproject([ZONE_4], crs)


def test_a_datum_that_qgis_guessed_is_not_taken_in_silence():
    bare = "PROJ:+proj=tmerc +lat_0=0 +lon_0=33 +k=1 +x_0=6500000 +y_0=0 +ellps=krass +units=m +no_defs"
    assert QgsCoordinateReferenceSystem(bare).authid()
    assert "names no datum" in reproject([(6_400_000, 5_470_000)], None, SOURCE_CRS=bare).warnings


@pytest.mark.parametrize(
    ("code", "point"), [(7828, ZONE_4), (28406, (6.4e6, 5.47e6)), (9861, (3.3e5, 5.47e6))]
)
@pytest.mark.parametrize("renamed", [False, True])
def test_an_esri_prj_is_recognised(code, point, renamed, tmp_path):
    path = tmp_path / "points.shp"
    run("native:savefeatures", INPUT=point_layer([point], f"EPSG:{code}"), OUTPUT=path)
    text = CRS.from_epsg(code).to_wkt("WKT1_ESRI")
    path.with_suffix(".prj").write_text('PROJCS["My_zone' + text[text.index('",') :] if renamed else text)
    result = run("reproject", INPUT=QgsVectorLayer(str(path)), TARGET_CRS="EPSG:4326")
    assert result.vertices()[0, :2] == pytest.approx(
        reproject([point], f"EPSG:{code}").vertices()[0, :2], abs=1e-9
    )


def test_a_prj_without_a_datum_is_not_taken_in_silence(tmp_path):
    path = tmp_path / "points.shp"
    run("native:savefeatures", INPUT=point_layer([(6.4e6, 5.47e6)], "EPSG:28406"), OUTPUT=path)
    text = CRS.from_epsg(28406).to_wkt("WKT1_ESRI").replace("Pulkovo_1942", "Krasovsky_1940")
    path.with_suffix(".prj").write_text(text)
    with pytest.raises(QgsProcessingException, match=r"names no datum.*EPSG:5564.*EPSG:28406"):
        run("reproject", INPUT=QgsVectorLayer(str(path)), TARGET_CRS="EPSG:4326")


STRAYS = [ZONE_4, (0, 0), ZONE_4[::-1], (4_600_000, 5_470_000)]


def test_stray_features_go_to_the_second_output_with_the_reason():
    result = reproject(STRAYS, "EPSG:7828", REJECTED="TEMPORARY_OUTPUT")
    assert result.column("name") == ["a", "d"]
    assert result.column("name", "REJECTED") == ["b", "c"]
    assert result.vertices("REJECTED")[:, :2].tolist() == [[0, 0], list(ZONE_4[::-1])]
    assert all("outside Ukraine" in each for each in result.column("reason", "REJECTED"))
    assert result["REJECTED_COUNT"] == 2
    assert "1 feature(s): outside the area of SK-63 zone 4" in result.warnings


def test_without_a_second_output_no_feature_vanishes():
    result = reproject(STRAYS, "EPSG:7828")
    assert [each.hasGeometry() for each in result.features()] == [True, False, False, True]
    assert "2 feature(s) could not be transformed" in result.warnings


def test_one_bad_vertex_rejects_its_whole_feature():
    layer = make_layer(["LineString (30 50, 31 95)", "LineString (30 50, 31 51)"])
    result = run("reproject", INPUT=layer, TARGET_CRS="EPSG:9821", REJECTED="TEMPORARY_OUTPUT")
    assert [len(result.features(each)) for each in ("OUTPUT", "REJECTED")] == [1, 1]


def test_an_empty_layer_gives_an_empty_layer():
    result = run("reproject", INPUT=make_layer([], "EPSG:7828", "Polygon"), TARGET_CRS="EPSG:9821")
    assert result.features() == [] and result.layer().crs().authid() == "EPSG:9821"


def test_geocentric_coordinates_need_z():
    with pytest.raises(QgsProcessingException, match="need Z"):
        reproject([(30.5, 50.4)], "EPSG:4326", "EPSG:5558")


def test_a_projection_that_proj_lacks_is_named():
    with pytest.raises(QgsProcessingException, match="PROJ cannot run the definition of Reykjavik 1900"):
        run("pipeline", SOURCE_CRS="EPSG:3052", TARGET_CRS="EPSG:4326")
