import numpy as np
import pytest

from tests.support import read_table
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.core.systems.factors import grid_factors
from uageodesy.plugin.core.systems.system import Datum, Projection
from uageodesy.plugin.core.systems.town_key import TownKey


def test_factors_agree_with_geographiclib(data):
    table = read_table(data / "ukraine" / "coordinates.csv")
    for code in set(table["epsg"]):
        rows = table["epsg"] == code
        factors = grid_factors(describe(f"EPSG:{code:.0f}"), table["usk_lon"][rows], table["usk_lat"][rows])
        assert factors.convergence == pytest.approx(table["convergence_deg"][rows], abs=0.0001 / 3600)
        assert factors.scale == pytest.approx(table["scale"][rows], abs=1e-10)
        assert factors.parallel_scale == pytest.approx(table["scale"][rows], abs=1e-10)


def test_the_unit_of_length_is_no_scale():
    factors = grid_factors(describe("+proj=tmerc +lon_0=30 +k=0.9996 +datum=WGS84 +units=ft"), 30, 50)
    assert (factors.convergence, factors.scale) == pytest.approx((0, 0.9996), abs=1e-10)


def test_an_equal_area_projection_has_reciprocal_scales():
    factors = grid_factors(describe("EPSG:6933"), [30, np.nan], [50, 50])
    assert factors.scale[0] < 0.8
    assert factors.scale[0] * factors.parallel_scale[0] == pytest.approx(1, abs=1e-9)
    assert np.isnan(factors.scale[1])


def test_a_town_key_s_rotation_and_scale_are_included():
    base = Projection(30, false_easting=300_000)
    key = TownKey("Generated", Datum.USK2000, base, 30, 5_590_000, 300_000, rotation=0.25, scale=1.00002)
    factors = grid_factors(describe(key.definition()), 30, 50.4)
    assert (factors.convergence, factors.scale) == pytest.approx((0.25, 1.00002), abs=1e-9)
