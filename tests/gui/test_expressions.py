import subprocess
import sys

import pytest
from qgis.core import QgsExpression, QgsExpressionContext

from scripts import ROOT
from tests.quasigeoids import write_gtx
from tests.rasters import write_ntv2
from tests.support import point_layer, read_table, run
from uageodesy.plugin.gui import expressions
from uageodesy.plugin.layers.features import is_null


@pytest.fixture(autouse=True, scope="module")
def registered():
    was_registered = QgsExpression.isFunctionName("ua_zeta")
    expressions.register()
    yield
    if not was_registered:
        expressions.unregister()


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate(QgsExpressionContext())
    if expression.hasParserError() or expression.hasEvalError():
        raise ValueError(expression.parserErrorString() + expression.evalErrorString())
    return None if is_null(value) else value


def test_zeta_and_normal_height_in_the_field_calculator(data):
    table = read_table(data / "ukraine" / "egm2008.csv")
    row = [table[key][1] for key in ("lon", "lat", "h")]
    assert evaluate(f"ua_zeta(make_point({row[0]}, {row[1]}, {row[2]}), 4326)") == pytest.approx(
        table["zeta"][1], abs=0.002
    )
    formula = "ua_normal_height($geometry, @layer_crs)"
    result = run("native:fieldcalculator", INPUT=point_layer([row]), FIELD_NAME="H", FORMULA=formula)
    assert result.numbers("H") == pytest.approx([row[2] - table["zeta"][1]], abs=0.002)


def test_grids_ellipsoids_and_nulls(tmp_path):
    grid = write_gtx(tmp_path / "моя сітка.gtx")
    point = "ua_transform(make_point(30.5, 50.5, 200), 'EPSG:4326', 'EPSG:9821', heights:={})"
    for heights, ellipsoid in (("true", "NULL"), ("false", "'WGS-84'")):
        text = f"ua_normal_height({point.format(heights)}, 'EPSG:9821', '{grid}', {ellipsoid})"
        assert evaluate(text) == pytest.approx(174.8, abs=1e-4)
    assert evaluate(f"ua_zeta(make_point(30.5, 50.5), 4326, '{grid}')") == pytest.approx(25.2)
    assert evaluate(f"ua_zeta(make_point(20, 50.5), 4326, '{grid}')") is None
    assert evaluate("ua_normal_height(make_point(30.5, 50.5), 4326)") is None
    assert evaluate("ua_zeta(NULL, 4326)") is None
    assert evaluate("ua_transform(make_point(5590000, 300000), 9821, 4326)") is None


def test_transform_against_reference_coordinates(data):
    table = read_table(data / "ukraine" / "coordinates.csv")
    for row in range(0, len(table["epsg"]), 12):
        point = "make_point({}, {}, {})".format(*(table[key][row] for key in ("wgs_lon", "wgs_lat", "wgs_h")))
        moved = evaluate(
            f"ua_transform({point}, 'EPSG:4326', {int(table['epsg'][row])}, heights:=true)"
        ).vertexAt(0)
        expected = [table[key][row] for key in ("east", "north", "usk_h")]
        assert [moved.x(), moved.y(), moved.z()] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("height", ["", ", -9999"])
def test_geocentric_coordinates_need_a_real_height(height):
    assert evaluate(f"ua_transform(make_point(30.5, 50.5{height}), 4326, 4978)") is None


def test_transform_of_a_line_through_a_grid(tmp_path):
    line = "make_line(make_point(30, 50), make_point(31, 51))"
    moved = evaluate(f"ua_transform({line}, 4284, 5561, '{write_ntv2(tmp_path / 'shift.gsb')}')").vertexAt(1)
    assert [moved.x(), moved.y()] == pytest.approx([31 + 0.1 / 3600, 51 + 0.05 / 3600], abs=1e-9)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ua_zeta(5, 4326)", "must be a geometry"),
        ("ua_zeta(buffer(make_point(30, 50), 1), 4326)", "single point"),
        ("ua_zeta(make_point(30, 50), '')", "No coordinate system"),
        ("ua_zeta(make_point(30, 50), 'MSK')", "does not know"),
        ("ua_zeta(make_point(30, 50), 4326, 'absent.gtx')", "does not exist"),
        ("ua_zeta(make_point(30, 50), 4326, ellipsoid:='Bessel')", "must be 'WGS-84'"),
        ("ua_transform(make_point(30, 50), 7912, 9821)", "need an epoch"),
        ("ua_transform(make_point(30, 50), 7912, 9821, epoch:='soon')", "decimal year"),
    ],
)
def test_errors_name_their_cause(text, message):
    with pytest.raises(ValueError, match=message):
        evaluate(text)


def test_registering_is_light_and_can_be_undone():
    code = """
import os, sys, scripts
from qgis.core import QgsExpression
before = set(sys.modules)
from uageodesy.plugin.gui import expressions
expressions.register()
known = QgsExpression.isFunctionName("ua_zeta")
expressions.unregister()
print(known, QgsExpression.isFunctionName("ua_zeta"), "numpy" in set(sys.modules) - before, flush=True)
os._exit(0)
"""
    output = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, check=True, capture_output=True, text=True
    )
    assert output.stdout.split() == ["True", "False", "False"]
