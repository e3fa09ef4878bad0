import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from tests.quasigeoids import scattered, write_gtx
from tests.support import make_layer, point_layer, run
from uageodesy.plugin.core.heights.height_systems import GRID_ERROR, LEAST, MEAN, MOST


def test_the_national_mean_both_ways_and_only_in_ukraine():
    layer = point_layer([(30.5, 50.5, 100), (10, 50, 100), (30.5, 50.5, -9999)])
    result = run("convertheightsystem", INPUT=layer)
    assert result.column("h_evrf") == [pytest.approx(100.151), None, None]
    assert result.column("shift_err") == [0.075, None, None]
    assert "0.079 to 0.285" in result.warnings and "1 point(s) lie outside" in result.warnings
    layer = point_layer([(300000, 5590000)], "EPSG:9821", H=[100.0])
    back = run("convertheightsystem", INPUT=layer, HEIGHT_FIELD="H", DIRECTION=1)
    assert back.column("h_baltic") == [pytest.approx(99.849)]


def test_an_esri_ascii_grid_up_to_its_border(tmp_path):
    path = tmp_path / "generated.asc"
    header = "ncols 3\nnrows 2\nxllcorner 30\nyllcorner 50\ncellsize 0.5\nNODATA_value -9999\n"
    path.write_text(header + "0.10 0.12 -9999\n0.14 0.16 0\n")
    layer = point_layer([(30.5, 50.5, 100), (30.9, 50.7, 100), (31.2, 50.5, 100)])
    result = run("convertheightsystem", INPUT=layer, GRID=path)
    assert result.column("h_evrf") == [pytest.approx(100.13), pytest.approx(100.12), None]
    with pytest.raises(QgsProcessingException, match="Check the sign"):
        run("convertheightsystem", INPUT=layer, GRID=write_gtx(tmp_path / "quasigeoid.gtx"))


def test_benchmarks_with_a_blunder_and_with_swapped_fields():
    rows, check = scattered(15), scattered(10, seed=2)
    evrf = rows[:, 2] + 0.15 + 0.04 * (rows[:, 0] - 30.5) + np.where(np.arange(15) == 3, 0.1, 0)
    benchmarks = point_layer(rows[:, :2], b=rows[:, 2], e=evrf, name=[f"R{each}" for each in range(15)])
    options = {"INPUT": point_layer(check), "BENCHMARKS": benchmarks}
    result = run("convertheightsystem", BALTIC_FIELD="b", EVRF_FIELD="e", **options)
    assert result.numbers("shift") == pytest.approx(0.15 + 0.04 * (check[:, 0] - 30.5), abs=1e-3)
    assert "left out: R3." in result.warnings
    with pytest.raises(QgsProcessingException, match="which height is which"):
        run("convertheightsystem", BALTIC_FIELD="e", EVRF_FIELD="b", **options)


def test_the_national_figures_are_those_of_the_epsg_record():
    remarks = pyproj.crs.CoordinateOperation.from_epsg(9902).remarks
    assert f"SD {GRID_ERROR}m. Offset: mean {MEAN}m, minimum {LEAST}m, maximum {MOST}m" in remarks


def test_dummy_and_discordant_benchmarks_and_no_points():
    rows = scattered(3)
    benchmarks = point_layer(rows[:, :2], b=[100.0] * 3, e=[100.15, 100.45, -9999])
    options = {"BENCHMARKS": benchmarks, "BALTIC_FIELD": "b", "EVRF_FIELD": "e"}
    result = run("convertheightsystem", INPUT=make_layer([], kind="PointZ"), **options)
    assert "1 benchmark(s) lack a height" in result.warnings and "miss one another" in result.warnings


def test_a_fit_is_not_carried_to_a_point_with_swapped_axes():
    rows = scattered(5)
    benchmarks = point_layer(rows[:, :2], b=rows[:, 2], e=rows[:, 2] + 0.15)
    options = {"BENCHMARKS": benchmarks, "BALTIC_FIELD": "b", "EVRF_FIELD": "e"}
    layer = point_layer([(300000, 5590000, 100), (5590000, 300000, 100)], "EPSG:9821")
    result = run("convertheightsystem", INPUT=layer, **options)
    assert result.column("h_evrf") == [pytest.approx(100.15), None]
    assert "1 point(s) lie outside" in result.warnings
    assert "swapped" in run("convertheightsystem", INPUT=point_layer([(50.4, 30.5, 100)]), **options).warnings
