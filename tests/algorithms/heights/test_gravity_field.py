import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from tests.quasigeoids import TO_USK2000
from tests.support import make_layer, point_layer, read_table, run

FIELDS = ("zeta", "xi", "eta", "anomaly", "disturb")
HOVERLA = (24.5, 48.16, 2100.0)


def five(layer, **options):
    result = run("gravityfield", INPUT=layer, **options)
    return np.array([result.numbers(name) for name in FIELDS]).T


def test_the_reference_table(data):
    table = read_table(data / "ukraine" / "egm2008.csv")
    result = run("gravityfield", INPUT=point_layer(zip(table["lon"], table["lat"], table["h"]), n=range(60)))
    columns = ("zeta", "xi", "eta", "gravity_anomaly", "gravity_disturbance")
    for field, column, tolerance in zip(FIELDS, columns, (1e-4, 0.002, 0.002, 0.02, 0.02)):
        assert result.numbers(field) == pytest.approx(table[column], abs=tolerance)
    assert result.column("n") == list(range(60))
    assert not result.warnings


def test_one_point_gives_one_answer_however_it_is_written():
    truth = five(point_layer([HOVERLA]))
    usk2000 = Transformer.from_pipeline(TO_USK2000).transform(*HOVERLA)
    geocentric = Transformer.from_pipeline("+proj=cart +ellps=WGS84").transform(*HOVERLA)
    normal = point_layer([HOVERLA[:2]], H=[f"{HOVERLA[2] - truth[0, 0]:.3f}".replace(".", ",")])
    assert five(point_layer([usk2000], "EPSG:5561")) == pytest.approx(truth, abs=1e-3)
    assert five(point_layer([geocentric], "EPSG:4978")) == pytest.approx(truth, abs=1e-3)
    assert five(normal, HEIGHT_FIELD="H", HEIGHT_KIND=1) == pytest.approx(truth, abs=0.02)


def test_over_usk2000_the_plumb_line_and_the_normal_height_stay_the_same():
    layer, other = point_layer([HOVERLA]), Transformer.from_pipeline(TO_USK2000).transform(*HOVERLA)

    def physical(position, values):
        longitude, latitude, height = position
        zeta, xi, eta, anomaly, _ = values[0]
        return (
            height - zeta,
            latitude * 3600 + xi,
            longitude * 3600 + eta / np.cos(np.radians(latitude)),
            anomaly,
        )

    ours = physical(other, five(layer, MAX_DEGREE=60, ELLIPSOID=1))
    assert ours == pytest.approx(physical(HOVERLA, five(layer, MAX_DEGREE=60)), abs=3e-3)


def test_points_without_a_height_or_a_place_get_nulls():
    shapes = ["PointZ (30 50 100)", "PointZ (30 50 -9999)", "PointZ (30 50 nan)", "PointZ (30 95 0)", None]
    result = run("gravityfield", INPUT=make_layer([*shapes, "PointZ (30 50 12000)"]), MAX_DEGREE=30)
    for name in FIELDS:
        assert [each is None for each in result.column(name)] == [False, True, True, True, True, False]
    assert "that height: 1." in result.warnings
    flat = run("gravityfield", INPUT=point_layer([(30, 50), (31, 50)]), MAX_DEGREE=30)
    assert flat.column("zeta") == [None, None]
    assert "no usable height: 2." in flat.warnings


def test_a_users_model_with_its_conventions(data):
    layer, path = point_layer([(30, 90, 0)]), data / "icgem" / "GGM05S.gfc"
    own = run("gravityfield", INPUT=layer, MODEL=path, MAX_DEGREE=500, MODEL_EPOCH=2020)
    assert "GGM05S, degrees 2 to 180" in own.log
    assert "zero-tide" in own.log
    assert "ends at degree 180" in own.warnings
    assert "epoch is not used" in own.warnings
    changed = run("gravityfield", INPUT=layer, MODEL=path, TIDE_SYSTEM=1, ZERO_TERM=0)
    assert changed.numbers("zeta") - own.numbers("zeta") == pytest.approx([0.41 + 0.060], abs=1e-3)
    assert "tide-free" in changed.log


def test_cutting_just_short_of_the_last_degree_is_warned_of():
    assert "stripes" in run("gravityfield", INPUT=point_layer([HOVERLA]), MAX_DEGREE=2160).warnings


def test_a_layer_with_no_system_is_refused():
    with pytest.raises(QgsProcessingException, match="no coordinate system"):
        run("gravityfield", INPUT=point_layer([HOVERLA], None))


def test_swapped_axes_in_a_ukrainian_system_get_nulls():
    result = run("gravityfield", INPUT=point_layer([(5590000, 300000, 200)], "EPSG:9821"), MAX_DEGREE=30)
    assert result.column("zeta") == [None] and "swapped" in result.warnings
