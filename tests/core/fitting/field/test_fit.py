import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator
from scipy.spatial.distance import pdist

from tests.calls.field import CORNER, distortion, scattered
from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.fitting.common_points import CommonPoints
from uageodesy.plugin.core.fitting.field import surface as surfaces
from uageodesy.plugin.core.fitting.field.expected import ExpectedError
from uageodesy.plugin.core.fitting.field.fit import fit_field
from uageodesy.plugin.core.fitting.field.options import FieldOptions, Method, Status
from uageodesy.plugin.core.fitting.field.surface import build_surface
from uageodesy.plugin.core.numerics.delaunay import as_complex, as_rows, cross
from uageodesy.plugin.core.systems.describe import describe

LOCAL = describe("")


def fit(source, target, **options):
    return fit_field(CommonPoints.of(LOCAL, LOCAL, source, target), FieldOptions(**options))


def noisy(source, sigma=0.02):
    return source + distortion(source) + np.random.default_rng(1).normal(0, sigma, source.shape)


def blunders(result):
    return np.flatnonzero(result.status == Status.BLUNDER).tolist()


@pytest.fixture(scope="module")
def finland(data):
    rows = np.array(json.loads((data / "finland/fi_nls_ykj_etrs35fin.json").read_text())["vertices"])
    return CommonPoints.of(describe("EPSG:2393"), describe("EPSG:3067"), rows[:, :2], rows[:, 2:])


def test_finland_by_triangles_matches_the_known_result(finland):
    result = fit_field(finland)
    assert result.used.mean() >= 0.97
    assert result.trend_rms == pytest.approx(1.122, abs=0.001)
    assert result.cross_validation.count == 736
    np.testing.assert_allclose(result.cross_validation.rms, [0.071, 0.069], atol=0.002)


def test_finland_by_the_spline_is_fifteen_percent_better(finland):
    smooth = fit_field(finland, FieldOptions(Method.SPLINE))
    np.testing.assert_allclose(smooth.cross_validation.rms, [0.062, 0.053], atol=0.002)
    assert smooth.accuracy <= 0.85 * fit_field(finland).accuracy


def test_finland_gives_up_blunders_of_a_metre_and_a_half(finland):
    target, wrong = finland.target_xyz.copy(), list(range(20, 600, 40))
    target[wrong, 0] += 1.5
    assert blunders(fit_field(replace(finland, target_xyz=target))) == wrong


def test_leave_one_out_equals_triangulating_again():
    # The point in the middle of the ring has too many neighbours for the quick way.
    ring = as_rows(np.exp(2j * np.pi * np.arange(25) / 25) * np.linspace(5000, 5200, 25))
    source = np.vstack([scattered(60), CORNER - 6000 + ring, CORNER - 6100])
    shifts = noisy(source) - source
    result = fit(source, source + shifts, tolerance=0, thinning=0)
    for point in range(len(source)):
        others = LinearNDInterpolator(np.delete(source, point, 0) - CORNER, np.delete(shifts, point, 0))
        expected = shifts[point] - others(source[point] - CORNER)[0]
        assert result.inside[point] == np.isfinite(expected[0])
        if result.inside[point]:
            np.testing.assert_allclose(result.residuals[point], expected, atol=1e-7)


@pytest.mark.parametrize("method", Method)
def test_a_residual_is_the_same_whether_the_point_is_used_or_checked(method):
    source = scattered(40)
    points = CommonPoints.of(LOCAL, LOCAL, source, noisy(source, 0))
    whole = fit_field(points, FieldOptions(method))
    for point in (*np.flatnonzero(whole.inside)[:3], *np.flatnonzero(~whole.inside)[:3]):
        check = np.arange(40) == point
        without = fit_field(replace(points, use_plan=~check, check=check), FieldOptions(method))
        np.testing.assert_allclose(without.residuals[point], whole.residuals[point], atol=1e-6)


@pytest.mark.parametrize(("count", "bound"), [(150, 0.001), (1500, 0.003)], ids=["whole", "in patches"])
def test_the_finer_triangles_follow_scipys_spline(count, bound):
    source = scattered(count)
    result = fit(source, noisy(source, 0.005), method=Method.SPLINE, thinning=0)
    surface, unit = build_surface(result), np.median(result.mesh.edge_lengths)
    truth = RBFInterpolator(
        (source - CORNER) / unit, as_rows(result.corrections), smoothing=result.spline.smoothing
    )
    queries = scattered(3000, 32_000, seed=9) + 4000
    queries = queries[result.mesh.locate(queries)[0] >= 0]
    ours = surface.mesh.interpolate(surface.corrections, queries)
    assert abs(ours - as_complex(truth((queries - CORNER) / unit))).max() < bound

    def areas(mesh):
        first, second, third = mesh.places[mesh.triangles.T]
        return cross(second - first, third - first)

    assert areas(surface.mesh).min() > 0
    assert areas(surface.mesh).sum() == pytest.approx(areas(result.mesh).sum())


@pytest.mark.parametrize("method", Method)
def test_stated_and_expected_errors_come_true(method):
    source = scattered(2600, 150_000)
    check = np.arange(len(source)) >= 600
    points = replace(CommonPoints.of(LOCAL, LOCAL, source, noisy(source)), use_plan=~check, check=check)
    result = fit_field(points, FieldOptions(method, tolerance=0))
    assert result.cross_validation.position == pytest.approx(result.checks.position, rel=0.3)
    counted = check & result.inside
    expected = ExpectedError(surfaces.Surface(result, result.mesh, result.corrections, 0))
    ratios = np.hypot(*result.residuals[counted].T) / expected(result.places[counted])
    assert 0.8 < np.sqrt(np.mean(ratios**2)) < 1.25
    assert np.mean(ratios < 2) > 0.93


def test_the_expected_error_shows_a_long_triangle_that_passes_the_distortion_by():
    source = np.vstack([scattered(400), CORNER + np.array([[0, -100], [40_000, -100]])])
    result = fit(source, noisy(source))
    edge = CORNER + np.linspace([10_000, -99], [30_000, -99])
    places = as_complex(edge)
    given = result.trend(places) + result.mesh.interpolate(result.corrections, edge)
    errors = abs(given - as_complex(edge + distortion(edge)))
    assert errors.mean() > 3 * result.accuracy
    assert ExpectedError(build_surface(result))(places).mean() == pytest.approx(errors.mean(), rel=0.35)


def test_blunders_of_every_size_are_found_and_their_neighbours_are_not():
    source = scattered(400)
    target = noisy(source)
    target[[3, 50, 51]] += [[0.5, 0], [0, -0.6], [12, 5]]
    target[90] = target[90, ::-1]
    source[120] += [1e6, 0]
    target[[200, 201]] = target[[201, 200]]
    assert blunders(fit(source, target)) == [3, 50, 51, 90, 120, 200, 201]


@pytest.mark.parametrize("count", [5, 6, 10])
def test_one_blunder_is_found_in_a_small_network(count):
    for wrong in range(count):
        source = scattered(count, 8000)
        target = noisy(source)
        target[wrong] += [3, -2]
        assert blunders(fit(source, target)) == [wrong]


def test_a_steep_slope_does_not_cost_the_points_on_the_edge():
    source = scattered(200)
    target = noisy(source) + (source - CORNER) * [5e-5, -5e-5]
    target[9] += 1
    assert blunders(fit(source, target)) == [9]


def test_thinning_keeps_the_first_unless_it_is_a_blunder():
    source = scattered(100)
    source = np.vstack([source, source[:3] + np.array([150, 0]), source[3], source[4] + np.array([201, 0])])
    target = noisy(source)
    target[[1, 102]] += 1
    result = fit(source, target)
    used, thinned, blunder = Status.USED, Status.THINNED, Status.BLUNDER
    assert result.status[:5].tolist() == [used, blunder, used, used, used]
    assert result.status[100:].tolist() == [thinned, used, blunder, thinned, used]
    assert result.reason(100) == "It lies 150.0 m from “1”."


def test_rough_distortion_and_folds_are_warned_of():
    source = scattered(100)
    assert "raise the tolerance" in fit(source, noisy(source, 0.4)).warnings[0]
    assert "turns over" in fit(source, noisy(source, 900), tolerance=0).warnings[0]
    assert "too few inner points" in fit(source[:3], noisy(source[:3])).warnings[0]


def test_trend_and_strain_have_the_surveyors_signs():
    source = scattered(50)
    # Clockwise by 2″, so bearings grow.
    turned = as_rows(as_complex(source - CORNER) * (1 + 3e-6) * np.exp(-1j * np.radians(2 / 3600)))
    trend = fit(source, turned).trend
    assert (trend.scale_ppm, trend.rotation_seconds) == pytest.approx((3, 2), abs=1e-4)
    # East grows by 10 ppm of north: a shear of 10 ppm, and half of it as a clockwise turn.
    sheared = fit(source, source + (source - CORNER)[:, [1]] * [1e-5, 0])
    scale, rotation, shear = sheared.strains()
    np.testing.assert_allclose(scale + sheared.trend.scale_ppm, 0, atol=0.01)
    np.testing.assert_allclose(rotation + sheared.trend.rotation_seconds, 5e-6 * 206265, atol=0.01)
    np.testing.assert_allclose(shear, 10, atol=0.01)


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        (scattered(2), scattered(2), "at least three"),
        (scattered(9, 100), scattered(9, 100), "Lower the thinning"),
        (np.outer(range(9), [500, 300]), np.outer(range(9), [500, 300]), "one line"),
        (scattered(9), scattered(9)[:, ::-1], "swapped"),
        (scattered(9), np.zeros((9, 2)), "one place"),
    ],
)
def test_hopeless_points_are_refused(source, target, message):
    with pytest.raises(InputError, match=message):
        fit(source, target)


def test_more_points_than_the_file_holds_are_screened_and_then_thinned_where_they_are_dense():
    source = np.vstack(
        [scattered(600, 10_000), CORNER + np.array([[14_000, 0], [0, 14_000], [14_000, 14_000]])]
    )
    target = noisy(source)
    target[599] += 1
    result = fit(source, target, most_points=150)
    assert 110 < result.used.sum() <= 150
    assert result.used[600:].all()
    assert blunders(result) == [599]
    assert pdist(source[result.used]).min() >= result.screening.thinning
    assert f"thinned to {result.screening.thinning:g} m" in result.warnings[0]
    on_thinned = result.residuals[(result.status == Status.THINNED) & result.inside]
    assert result.accuracy == pytest.approx(np.sqrt((on_thinned**2).sum(axis=1).mean()), rel=0.2)


def test_a_spline_that_the_file_cannot_follow_is_reported(monkeypatch):
    source = scattered(150)
    result = fit(source, source + distortion(source), method=Method.SPLINE)
    assert not build_surface(result).warnings
    monkeypatch.setattr(surfaces, "MOST_VERTICES", 150)
    assert "follow the spline" in build_surface(result).warnings[0]
