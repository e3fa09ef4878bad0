import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.gravity_surveys import FIELDS, hill_dem, hill_survey, model_gravity, model_truth, stations
from tests.support import make_layer, point_layer, run
from uageodesy.plugin.core.gravity.quantities import Quantity

SINE2 = np.sin(np.radians(48)) ** 2
# Somigliana's formula with each system's published constants.
GRS80 = 978032.67715 * (1 + 0.001931851353 * SINE2) / np.sqrt(1 - 0.0066943800229 * SINE2)
WGS84 = 978032.53359 * (1 + 0.00193185265241 * SINE2) / np.sqrt(1 - 0.00669437999014 * SINE2)
HELMERT = 978030 * (1 + 0.005302 * SINE2 - 0.000007 * 4 * SINE2 * (1 - SINE2))
# Bruns's gradient, γ(1/M + 1/N) + 2ω², and the second-order term.
W = np.sqrt(1 - 0.0066943800229 * SINE2)
GRADIENT = GRS80 * (W**3 / (1 - 0.0066943800229) + W) / 6378137 + 2e5 * 7292115e-11**2
OVER_1000_M = GRADIENT * 1000 - 3 * GRS80 * (1000 / 6378137) ** 2


@pytest.mark.parametrize(
    ("options", "normal"),
    [
        ({}, GRS80 - OVER_1000_M),
        ({"NORMAL_GRAVITY": 1, "KIND": 1}, WGS84 - OVER_1000_M),
        ({"NORMAL_GRAVITY": 2}, HELMERT - 308.6),
        ({"NORMAL_GRAVITY": 3}, HELMERT - 308.6 - 14),
        ({"ATMOSPHERE": True}, GRS80 - OVER_1000_M - 0.78),
        ({"POTSDAM": True}, GRS80 - OVER_1000_M + 14),
    ],
)
def test_observed_gravity_is_reduced(options, normal):
    result = run("reducegravity", INPUT=stations([24.0], [48.0], 1000.0, [980640.0]), **FIELDS, **options)
    assert result.numbers("dg") == pytest.approx(980640 - normal, abs=0.01)


def test_unusable_features_keep_their_place_with_nulls():
    layer = make_layer(
        ["Point (24 48)", None, "Point (24 48)", "Point (24 48)", "Point (24 48)", "Point (24 48)"],
        dg=["n/a", "980640", "980 640,5", "980640", "98064", "980641"],
        h=[1000.0, 1000.0, 1000.0, -9999.0, 1000.0, 1000.0],
    )
    result = run("reducegravity", INPUT=layer, **FIELDS)
    expected = np.array([np.nan, np.nan, 980640.5, np.nan, np.nan, 980641]) - GRS80 + OVER_1000_M
    assert result.numbers("dg") == pytest.approx(expected, abs=0.01, nan_ok=True)
    assert "3 of 6" in result.warnings
    assert "cannot be gravity in mGal: 1" in result.warnings


def test_gravity_in_another_unit_is_refused():
    with pytest.raises(QgsProcessingException, match=r"about 9\.8064"):
        run("reducegravity", INPUT=stations([24.0], [48.0], 1000.0, [9.8064]), **FIELDS)


def test_the_two_kinds_convert_into_each_other():
    longitude, latitude, height, anomaly = hill_survey(20, (23, 48, 25, 49))
    there = run("convertgravity", INPUT=stations(longitude, latitude, height, anomaly), **FIELDS)
    ellipsoidal = there.numbers("h_ellips")
    assert ellipsoidal == pytest.approx(height + model_truth(longitude, latitude, ellipsoidal)[0], abs=0.002)
    # The model's own disturbance has no share of ζ₀, which is worth 0.13 mGal.
    truth = model_gravity(longitude, latitude, height, Quantity.DISTURBANCE) - 0.126
    assert there.numbers("disturb") == pytest.approx(truth, abs=0.06)
    back = run("convertgravity", INPUT=there.layer(), VALUE_FIELD="disturb", HEIGHT_FIELD="h_ellips", KIND=1)
    assert back.numbers("anomaly") == pytest.approx(anomaly, abs=0.001)
    assert back.numbers("h_normal") == pytest.approx(height, abs=0.002)
    given = run("convertgravity", INPUT=stations([24.0], [48.0], 30.0, [5.0]), **FIELDS, ZETA_FIELD="h")
    assert given.numbers("disturb") == pytest.approx(5 + 0.3085 * 30, abs=0.01)


def test_observed_gravity_and_old_catalogues_give_the_same_residuals():
    def residual(value, **options):
        layer = stations([24.0], [48.0], 1000.0, [value])
        return run("removegravity", INPUT=layer, **FIELDS, MAX_DEGREE=120, **options).numbers("residual")

    modern = pytest.approx(residual(980640 - GRS80 + OVER_1000_M), abs=0.01)
    assert residual(980640.0, OBSERVED=True) == modern
    assert residual(980654.0, OBSERVED=True, POTSDAM=True, NORMAL_GRAVITY=2) == modern
    assert residual(980654 - HELMERT + 308.6, NORMAL_GRAVITY=2, POTSDAM=True) == modern
    assert residual(980654 - HELMERT + 308.6, NORMAL_GRAVITY=3) == modern


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (lambda values, height: values, ""),
        (lambda values, height: values * 1000, "wrong unit"),
        (lambda values, height: values * 10, "wrong unit"),
        (lambda values, height: values / 10, "wrong unit"),
        (lambda values, height: values * 1e-5, "wrong unit"),
        (lambda values, height: values - 0.1119 * height, "Bouguer"),
        (lambda values, height: values + 14, "Potsdam"),
    ],
)
def test_doubtful_values_get_a_warning(change, warning):
    longitude, latitude, height, values = hill_survey(200, (23, 48, 25, 49))
    layer = stations(longitude, latitude, height, change(values, height))
    warnings = run("removegravity", INPUT=layer, **FIELDS, MAX_DEGREE=120).warnings
    assert warning in warnings
    assert bool(warning) == bool(warnings)


def test_observed_gravity_given_as_anomalies_is_refused():
    with pytest.raises(QgsProcessingException, match="observed gravity"):
        run("removegravity", INPUT=stations([24.0], [48.0], 1000.0, [980640.0]), **FIELDS)


def test_free_air_values_in_valleys_are_not_taken_for_bouguer_anomalies(tmp_path):
    longitude, latitude, height, values = hill_survey(8000, (23.5, 48.2, 24.5, 48.8))
    low = height < 420
    layer = stations(longitude[low], latitude[low], height[low], values[low] + 0.1119 * (height[low] - 600))
    assert "Bouguer" not in run("removegravity", INPUT=layer, **FIELDS, MAX_DEGREE=720).warnings
    dem = hill_dem(tmp_path / "dem.tif", (22.5, 47.5, 25.5, 49.5))
    assert not run("removegravity", INPUT=layer, **FIELDS, MAX_DEGREE=720, DEM=dem).warnings


def test_no_data_marks_and_observed_gravity_are_not_converted():
    layer = make_layer(
        ["Point (24 48)"] * 4, dg=[20.0, 21.0, -9999.0, 30.0], h=[500.0] * 4, z=[33.0, 33.0, 33.0, -9999.0]
    )
    result = run("convertgravity", INPUT=layer, **FIELDS, ZETA_FIELD="z")
    assert result.column("h_ellips") == [533, 533, None, None]
    assert "cannot be gravity" in result.warnings
    assert "cannot be in metres" in result.warnings
    with pytest.raises(QgsProcessingException, match="observed gravity"):
        run("convertgravity", INPUT=make_layer(["Point (24 48)"], dg=[980800.0], h=[500.0]), **FIELDS)


def test_a_wrong_sign_gets_a_warning_and_a_lone_station_does_not():
    longitude, latitude, height, values = hill_survey(60, (23.5, 47.8, 25.1, 49.0))
    flipped = stations(longitude, latitude, height, 2 * np.median(values) - values)
    assert "Check their sign" in run("removegravity", INPUT=flipped, **FIELDS).warnings
    lone = stations(longitude[:1], latitude[:1], height[:1], values[:1] + 7)
    assert not run("removegravity", INPUT=lone, **FIELDS).warnings


def test_swapped_axes_never_give_a_silent_anomaly():
    fields = {"VALUE_FIELD": "g", "HEIGHT_FIELD": "h"}
    places = [(30.5, 45.0), (45.0, 30.5), (20.0, 45.0)]
    result = run(
        "reducegravity", INPUT=point_layer(places, "EPSG:5561", g=[980_650.0] * 3, h=[0.0] * 3), **fields
    )
    normal = pytest.approx(980_619.92, abs=0.05)  # GRS80 at 45°
    assert result.column("gamma") == [normal, None, normal] and "1 of 3" in result.warnings
    layer = point_layer([(50.4, 30.5)], g=[981_100.0], h=[0.0])
    assert "swapped" in run("reducegravity", INPUT=layer, **fields).warnings
