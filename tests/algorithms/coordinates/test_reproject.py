"""Accuracy of `reproject` against independent truth, and what survives it."""

import itertools

import numpy as np
import pytest
from pyproj import Transformer
from pyproj.crs import CoordinateOperation
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException, QgsVectorLayer

from tests.support import make_layer, point_layer, read_table, run
from uageodesy.plugin.core.systems.catalogue import catalogue
from uageodesy.plugin.core.systems.methods import Method

METRES = np.array([73_000, 111_200, 1])  # in a degree of longitude and of latitude
KYIV = (30.5, 50.4, 180.0)


def move(points, source, target, **options):
    return run("reproject", INPUT=point_layer(points, source), TARGET_CRS=target, **options).vertices()


def test_reference_coordinates_in_both_directions(data):
    table = read_table(data / "ukraine/coordinates.csv")
    wgs = np.column_stack([table["wgs_lon"], table["wgs_lat"], table["wgs_h"]])
    usk = np.column_stack([table["usk_lon"], table["usk_lat"], table["usk_h"]])
    assert np.abs((move(wgs, "EPSG:4326", "EPSG:5561", HEIGHTS=1) - usk) * METRES).max() < 0.001
    assert np.abs((move(usk, "EPSG:5561", "EPSG:4326", HEIGHTS=1) - wgs) * METRES).max() < 0.001
    for code in np.unique(table["epsg"]).astype(int):
        rows = table["epsg"] == code
        heights = table["wgs_h" if 32600 < code < 32700 else "usk_h"]
        plane = np.column_stack([table["east"], table["north"], heights])[rows]
        assert np.abs(move(wgs[rows], "EPSG:4326", f"EPSG:{code}", HEIGHTS=1) - plane).max() < 0.001, code
        assert (
            np.abs((move(plane, f"EPSG:{code}", "EPSG:4326", HEIGHTS=1) - wgs[rows]) * METRES).max() < 0.001
        )
        kept = move(wgs[rows], "EPSG:4326", f"EPSG:{code}")
        assert np.abs(kept[:, :2] - plane[:, :2]).max() < 0.001
        assert (kept[:, 2] == wgs[rows, 2]).all()


@pytest.mark.parametrize(("heights", "columns"), [(1, 3), (0, 3), (0, 2)])
def test_every_loop_through_three_systems_closes(heights, columns):
    codes = [f"EPSG:{each}" for each in (4326, 4258, 5564, 9821, 28406, 7827, 32636)]
    for first in codes:
        start = move([KYIV[:columns]], "EPSG:4326", first)[:, :columns]
        for second, third in itertools.combinations([each for each in codes if each != first], 2):
            point = start
            for source, target in ((first, second), (second, third), (third, first)):
                point = move(point, source, target, HEIGHTS=heights)[:, :columns]
            unit = METRES[:columns] if first in codes[:2] else 1
            assert np.linalg.norm((point - start) * unit) < 0.001, (first, second, third)


def test_every_catalogued_system_is_reached_and_left():
    for entry in (each for each in catalogue() if each.projection):
        crs = QgsCoordinateReferenceSystem(entry.code or f"WKT:{entry.definition}")
        longitude = entry.projection.central_meridian
        plane = move(
            [(longitude, 49.0)], "EPSG:4326" if "UTM" in entry.name else "EPSG:5561", crs, STRICT=False
        )
        assert plane[0, 0] == pytest.approx(entry.projection.false_easting, abs=1e-4), entry.name


def test_stations_reach_usk2000_by_the_rigorous_chain(data):
    table = read_table(data / "ukraine/stations_itrf2014.csv")
    position = np.column_stack([table[each] for each in "xyz"])
    velocity = np.column_stack([table["v" + each] for each in "xyz"])
    to_itrf2000 = Transformer.from_pipeline(CoordinateOperation.from_epsg(8078).to_proj4())
    at_2005 = to_itrf2000.transform(*(position - 5 * velocity).T, [2005.0] * 7, direction="INVERSE")
    truth = np.transpose(at_2005[:3]) - [24.322, -121.372, -75.847]
    today = position + 16.5 * velocity
    assert np.linalg.norm(move(today, "EPSG:7789", "EPSG:5558", EPOCH=2026.5) - truth, axis=1).max() < 0.05
    assert np.linalg.norm(move(today, "EPSG:4978", "EPSG:5558", EPOCH=2026.5) - truth, axis=1).max() < 0.05
    assert np.linalg.norm(move(today, "EPSG:4978", "EPSG:5558") - truth, axis=1).min() > 0.5


@pytest.mark.parametrize(
    ("source", "target", "operation"),
    [(4919, 7930, 7941), (4896, 7930, 7950), (5332, 7930, 7951), (7789, 7930, 8405), (7789, 9988, 9991)],
)
def test_frames_follow_the_epsg_operations(source, target, operation):
    point = (3512888.8538, 2068979.9525, 4888903.2395)
    truth = Transformer.from_pipeline(CoordinateOperation.from_epsg(operation).to_proj4()).transform(
        *point, 2026.5
    )
    assert move([point], f"EPSG:{source}", f"EPSG:{target}", EPOCH=2026.5)[0] == pytest.approx(
        truth[:3], abs=1e-5
    )


def test_a_moving_frame_needs_an_epoch_from_the_parameter_or_the_crs():
    with pytest.raises(QgsProcessingException, match="need an epoch"):
        move([KYIV], "EPSG:9000", "EPSG:9821")
    with pytest.raises(QgsProcessingException, match="not a decimal year"):
        move([KYIV], "EPSG:9000", "EPSG:9821", EPOCH=26.5)
    crs = QgsCoordinateReferenceSystem("EPSG:9000")
    crs.setCoordinateEpoch(2026.5)
    expected = move([KYIV], "EPSG:9000", "EPSG:9821", EPOCH=2026.5)
    assert (move([KYIV], "EPSG:9000", "EPSG:9821", SOURCE_CRS=crs) == expected).all()


@pytest.mark.parametrize("epoch", [2010, 2026.5])
def test_a_target_at_another_epoch_is_warned_of(epoch):
    target = QgsCoordinateReferenceSystem("EPSG:9000")
    target.setCoordinateEpoch(2026.5)
    result = run("reproject", INPUT=point_layer([KYIV], "EPSG:9000"), TARGET_CRS=target, EPOCH=epoch)
    assert ("stay at 2010" in result.warnings) == (epoch == 2010)


@pytest.mark.parametrize("method", [each for each in Method if each.name.startswith("EPSG")])
def test_older_operations_are_epsgs(method):
    operation = CoordinateOperation.from_epsg(int(method.name[5:]))
    latitude, longitude, _ = Transformer.from_pipeline(operation.to_proj4()).transform(50.4, 30.5, 180)
    source = "EPSG:5561" if operation.name.startswith("UCS") else "EPSG:4284"
    result = run("reproject", INPUT=point_layer([KYIV], source), TARGET_CRS="EPSG:4326", METHOD=int(method))
    assert result.vertices()[0, :2] == pytest.approx((longitude, latitude), abs=1e-10)
    assert "not the recommended one" in result.warnings
    back = move(result.vertices(), "EPSG:4326", source, METHOD=int(method))
    assert np.abs((back - KYIV) * METRES).max() < 0.001


@pytest.mark.parametrize("source", ["EPSG:5561", "EPSG:4284"])
def test_the_stock_operation_is_that_of_qgis(source):
    layer = point_layer([KYIV[:2]], source)
    stock = run("native:reprojectlayer", INPUT=layer, TARGET_CRS="EPSG:32636").vertices()[0, :2]
    assert move([KYIV[:2]], source, "EPSG:32636", METHOD=1)[0, :2] == pytest.approx(stock, abs=1e-4)
    assert np.linalg.norm(move([KYIV[:2]], source, "EPSG:32636")[0, :2] - stock) > 0.4


def test_typed_parameters_in_either_convention_and_direction():
    published = move([KYIV], "EPSG:4284", "EPSG:4326", METHOD=int(Method.EPSG_1267))
    frame = {
        "METHOD": int(Method.COORDINATE_FRAME),
        "PARAMETERS": "23,92; -141,27; -80,9; 0; -0,35; -0,82; -0,12",
    }
    vector = {
        "METHOD": int(Method.POSITION_VECTOR),
        "PARAMETERS": "+towgs84=23.92,-141.27,-80.9,0,0.35,0.82,-0.12",
    }
    for options in (frame, vector):
        assert move([KYIV], "EPSG:4284", "EPSG:4326", **options) == pytest.approx(published, abs=1e-11)
    assert move(published, "EPSG:4326", "EPSG:4284", DIRECTION=2, **frame)[0] == pytest.approx(KYIV, abs=2e-8)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"METHOD": 8, "PARAMETERS": "1 2 3 +step +proj=affine"}, "not a set of parameters"),
        ({"METHOD": 8, "PARAMETERS": "1 2 3 0 0 0 1.0000012"}, "looks like a factor"),
        ({"METHOD": 8, "PARAMETERS": "0 0 0 23 -141 -80 0"}, "too large"),
        ({"PARAMETERS": "1 2 3"}, "rotation convention"),
        ({"METHOD": int(Method.EPSG_5840), "TARGET_CRS": "EPSG:5561"}, "not on the way"),
    ],
)
def test_a_wrong_choice_of_operation_is_refused(options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("reproject", INPUT=point_layer([KYIV], "EPSG:4284"), **{"TARGET_CRS": "EPSG:4326", **options})


@pytest.mark.parametrize(
    ("source", "target", "accuracy"),
    [(4284, 5564, 3.5), (4284, 4326, 3.64), (4326, 9821, 1), (5561, 9821, 0)],
)
def test_the_operation_and_its_accuracy_are_stated(source, target, accuracy, tmp_path):
    layer, path = point_layer([KYIV], f"EPSG:{source}"), tmp_path / "result.gpkg"
    result = run("reproject", INPUT=layer, TARGET_CRS=f"EPSG:{target}", OUTPUT=path)
    assert result["ACCURACY"] == accuracy
    assert ("3.5 m" in result.warnings) == (source == 4284)
    assert result["DESCRIPTION"].splitlines()[-2] in result.log
    assert result["DESCRIPTION"] in QgsVectorLayer(str(path)).metadata().abstract()
    assert Transformer.from_pipeline(result["OPERATION"]).transform(*KYIV) == pytest.approx(
        result.vertices()[0]
    )


def test_other_datums_take_projs_best_operation_and_never_a_ballpark_one():
    result = run("reproject", INPUT=point_layer([(-1.0, 52.0)], "EPSG:4277"), TARGET_CRS="EPSG:4326")
    truth = Transformer.from_crs(4277, 4326, always_xy=True).transform(-1, 52)
    assert result.vertices()[0, :2] == pytest.approx(truth, abs=1e-10)
    assert "missing grid" in result.warnings
    with pytest.raises(QgsProcessingException, match="ballpark"):
        move([(-1.0, 52.0)], "EPSG:4277", "EPSG:4202")


def test_a_single_point_gets_an_operation_that_holds_where_it_lies():
    result = run("reproject", INPUT=point_layer([(60, 56)], "EPSG:4284"), TARGET_CRS="EPSG:4326")
    assert "Pulkovo 1942 to WGS 84 (20)" in result.log and not result.warnings


def test_sk42_abroad_and_foreign_systems_at_the_border():
    assert (
        "EPSG:5586"
        not in run("reproject", INPUT=point_layer([(60, 56)], "EPSG:4284"), TARGET_CRS="EPSG:4326").log
    )
    polish = Transformer.from_crs(4258, 2180, always_xy=True).transform(23.2, 50.1)
    assert move([polish], "EPSG:2180", "EPSG:5562")[0, :2] == pytest.approx(
        move([(23.2, 50.1)], "EPSG:4258", "EPSG:5562")[0, :2], abs=1e-4
    )


SHAPES = [
    "Point ({a})",
    "MultiPoint (({a}), ({b}))",
    "LineString ({a}, {b}, {c})",
    "MultiLineString (({a}, {b}), ({b}, {c}))",
    "Polygon (({a}, {b}, {c}, {a}), ({a}, {c}, {d}, {a}))",
    "MultiPolygon ((({a}, {b}, {c}, {a})), (({a}, {c}, {d}, {a})))",
    "Triangle (({a}, {b}, {c}, {a}))",
    "CircularString ({a}, {b}, {c})",
    "CompoundCurve (CircularString{z} ({a}, {b}, {c}), ({c}, {d}))",
    "CurvePolygon (CompoundCurve{z} (CircularString{z} ({a}, {b}, {c}), ({c}, {a})))",
    "MultiCurve (CircularString{z} ({a}, {b}, {c}), LineString{z} ({c}, {d}))",
    "MultiSurface (CurvePolygon{z} (CircularString{z} ({a}, {b}, {c}, {d}, {a})))",
    "GeometryCollection (Point{z} ({a}), LineString{z} ({b}, {c}), MultiPoint{z} (({d})))",
]


@pytest.mark.parametrize("dimensions", ["", "Z", "M", "ZM"])
def test_every_geometry_type_survives_with_its_attributes_and_nulls(dimensions):
    corners = {"a": (30.5, 50.4), "b": (30.51, 50.4), "c": (30.51, 50.41), "d": (30.5, 50.41)}
    projection = Transformer.from_crs(5561, 9821, always_xy=True)

    def build(shape, convert):
        extra = " 120.5" * ("Z" in dimensions) + " 7" * ("M" in dimensions)
        points = {name: "{!r} {!r}".format(*convert(*each)) + extra for name, each in corners.items()}
        return shape.replace(" (", dimensions + " (", 1).format(z=dimensions, **points)

    for shape in SHAPES:
        empty = f"{shape.split()[0]}{dimensions} EMPTY"
        texts = [build(shape, lambda *each: each), None, empty]
        layer = make_layer(texts, "EPSG:5561", name=["007", None, "=1"], number=[None, 2.5, 3.0])
        result = run("reproject", INPUT=layer, TARGET_CRS="EPSG:9821")
        first, null, hollow = (each.geometry() for each in result.features())
        assert first.asWkt(4) == QgsGeometry.fromWkt(build(shape, projection.transform)).asWkt(4)
        assert null.isNull() and hollow.isEmpty()
        assert result.column("name") == ["007", None, "=1"]
        assert result.column("number") == [None, 2.5, 3.0]
        assert not result.warnings


def test_many_batches_keep_their_order_and_an_invalid_polygon_passes():
    bow_tie = "Polygon (({0} 50, 31 51, 31 50, {0} 51, {0} 50))"
    count = 9000
    layer = make_layer([bow_tie.format(30 + n / 1e4) for n in range(count)], "EPSG:5561", number=range(count))
    result = run("reproject", INPUT=layer, TARGET_CRS="EPSG:9821")
    assert result.column("number") == list(range(count))
    truth = Transformer.from_crs(5561, 9821, always_xy=True).transform(
        30 + np.arange(count) / 1e4, [50] * count
    )
    assert result.vertices()[::5, :2] == pytest.approx(np.transpose(truth), abs=1e-6)


def test_dummy_heights_neither_move_the_position_nor_change():
    result = run(
        "reproject",
        INPUT=point_layer([(30.5, 50.4, -9999), (30.5, 50.4, 0)]),
        TARGET_CRS="EPSG:9821",
        HEIGHTS=1,
    )
    dummy, zero = result.vertices()
    assert dummy.tolist() == [*zero[:2], -9999]
    assert "1 feature(s): no height or a dummy one" in result.warnings


def test_normal_heights_for_every_vertex_and_back(data):
    table = read_table(data / "ukraine/egm2008.csv")
    rows = np.flatnonzero(
        (table["h"] > 0) & (np.abs(table["lon"] - 31) < 9) & (np.abs(table["lat"] - 48.5) < 4)
    )[:6]
    points = np.column_stack([table["lon"], table["lat"], table["h"]])[rows]
    line = make_layer(["LineStringZ ({})".format(", ".join(" ".join(map(str, each)) for each in points))])
    normal = run("reproject", INPUT=line, TARGET_CRS="EPSG:5561", HEIGHTS=2)
    assert normal.vertices()[:, 2] == pytest.approx((table["h"] - table["zeta"])[rows], abs=0.002)
    assert "EGM2008" in normal["DESCRIPTION"]
    over_krasovsky = move(points, "EPSG:4326", "EPSG:5561", HEIGHTS=1)
    assert move(over_krasovsky, "EPSG:5561", "EPSG:4326", HEIGHTS=2)[:, 2] == pytest.approx(
        normal.vertices()[:, 2], abs=0.001
    )
    for target, truth in (("EPSG:4326", points), ("EPSG:5561", over_krasovsky)):
        back = run("reproject", INPUT=normal.layer(), TARGET_CRS=target, HEIGHTS=3).vertices()
        assert np.abs((back - truth) * METRES).max() < 0.001


def test_a_vertex_without_a_normal_height_never_gets_a_number(data):
    grid = data / "grids/pl_gugik_geoid2011-PL-KRON86-NH.tif"
    layer = point_layer([(22.9, 50.2, 300), (22.9, 50.2, -9999), (30, 50, 300)], "EPSG:4258")
    result = run(
        "reproject", INPUT=layer, TARGET_CRS="EPSG:5562", HEIGHTS=2, GRID=grid, REJECTED="TEMPORARY_OUTPUT"
    )
    truth = Transformer.from_pipeline(f'+proj=vgridshift +grids="{grid}"').transform(22.9, 50.2, 300)[2]
    assert result.vertices()[:, 2] == pytest.approx([truth, np.nan], abs=0.001, nan_ok=True)
    assert result.column("reason", "REJECTED") == ["outside the quasigeoid grid"]
    assert "1 feature(s): no height" in result.warnings
    with pytest.raises(QgsProcessingException, match="has no Z"):
        move([(30, 50)], "EPSG:4326", "EPSG:5561", HEIGHTS=2)


def test_areas_before_and_after():
    # 100 km from the meridian the grid scale is 1 + y²/2R², so areas are 246 ppm too large.
    parcel = "Polygon ((4200000 5580000, 4200100 5580000, 4200100 5580100, 4200000 5580100, 4200000 5580000))"
    result = run(
        "reproject", INPUT=make_layer([parcel], "EPSG:7828"), TARGET_CRS="EPSG:4284", CHECK_AREAS=True
    )
    assert result.column("area_from") == [pytest.approx(10_000)]
    assert result.column("area_diff") == [pytest.approx(-10_000 * (99.95 / 6382.4) ** 2, abs=0.01)]
    assert "-245 ppm" in result.log
