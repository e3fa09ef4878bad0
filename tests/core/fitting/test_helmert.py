import json
import re
from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize

from tests.common_points import TRUTH, common, convert, helmert, network, proj
from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.fitting.helmert import Options, compare_models, fit_parameters
from uageodesy.plugin.core.fitting.models import Model, parse_fixed
from uageodesy.plugin.core.fitting.solution import rms

QUICK = Options(significance=0)


def fit(points, **options):
    return fit_parameters(points, Options(**options))


def metres(first, second):
    """The largest distance between rows of degrees."""
    return np.hypot(*((first - second)[:, :2] * (73_000, 111_200)).T).max()


def plane_network(seed, matrix, count=15, noise=0.0):
    random = np.random.default_rng(seed)
    source = random.uniform(-3000, 3000, (count, 2)) + np.array([20_000, 30_000])
    return source, source @ np.transpose(matrix) + (6.3e6, 5.5e6) + random.normal(0, noise, source.shape)


def turned(degrees, ppm=0.0):
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return (1 + ppm / 1e6) * np.array([[cosine, sine], [-sine, cosine]])


def test_recovers_seven_parameters():
    solution = fit(common(*network()))
    assert solution.parameters.values == pytest.approx(TRUTH, abs=1e-4)
    assert not solution.warnings


def test_recovers_three_shifts():
    shifts = {"tx": 24.322, "ty": -121.372, "tz": -75.847}
    assert fit(common(*network(values=shifts)), model=Model.THREE_SHIFTS).parameters.values == pytest.approx(
        shifts, abs=1e-5
    )


def test_molodensky_badekas_is_the_same_transformation_with_uncorrelated_shifts():
    source, target = network(size=0.05, noise=0.02)
    plain, centred = (fit(common(source, target), model=each) for each in (Model(0), Model(2)))
    assert metres(proj(plain.parameters.pipeline, source), proj(centred.parameters.pipeline, source)) < 1e-5
    assert np.abs(plain.adjustment.correlations[:3, 3:]).max() > 0.7
    assert np.abs(centred.adjustment.correlations[:3, 3:]).max() < 1e-4
    assert centred.errors["tx"] == pytest.approx(centred.sigma0 / np.sqrt(15))


@pytest.mark.parametrize("degrees", [(10, -20, 30), (170, 60, -135), (0, 0, 180), (25, 90, 40), (0, -90, 0)])
def test_rotations_of_any_size(degrees):
    truth = {**TRUTH, **dict(zip(("rx", "ry", "rz"), np.array(degrees) * 3600.0)), "scale": -695_200}
    source = np.random.default_rng(1).uniform(-100, 100, (8, 3))
    target = proj(helmert(truth), source)
    points = replace(common(source, target, "", ""), weights=np.arange(1.0, 9))
    assert proj(fit(points).parameters.pipeline, source) == pytest.approx(target, abs=1e-7)


@pytest.mark.parametrize(
    ("model", "matrix", "expected"),
    [
        (Model.PLANE_SIMILARITY, turned(130, 250), {"rz": 468_000, "scale": 250}),
        (Model.PLANE_RIGID, turned(-0.5), {"rz": -1800}),
        (
            Model.PLANE_AFFINE,
            turned(75) @ [[1.001, 0.0002], [0, 0.9995]],
            {"rz": 270_000, "scale": 1000, "scale_north": -500, "shear": 200},
        ),
    ],
)
def test_recovers_plane_models(model, matrix, expected):
    source, target = plane_network(2, matrix)
    parameters = fit(common(source, target, "", "EPSG:5564"), model=model).parameters
    assert parameters.values == pytest.approx({"tx": 6.3e6, "ty": 5.5e6, **expected}, abs=1e-5)
    assert proj(parameters.pipeline, source) == pytest.approx(target, abs=1e-6)


@pytest.mark.parametrize(
    "fixed", [{}, {"scale": 0}, {"tz": -70, "rx": 0}, {"tx": 0, "ty": 0, "tz": 0}, TRUTH]
)
def test_weighted_fits_with_fixed_parameters_match_scipy(fixed):
    source, target = network(noise=0.03, size=2)
    source, target = proj("+proj=cart +ellps=krass", source), proj("+proj=cart +ellps=WGS84", target)
    weights = np.linspace(0.3, 4, 15)
    solution = fit(replace(common(source, target, "", "EPSG:4978"), weights=weights), fixed=fixed)
    free = [key for key in TRUTH if key not in fixed]

    def misfit(values):
        moved = proj(helmert({**fixed, **dict(zip(free, values))}), source)
        return ((target - moved) * np.sqrt(weights)[:, None]).ravel()

    def jacobian(values):
        return np.transpose(
            [(misfit(values + step) - misfit(values - step)) / 2 for step in np.eye(len(free))]
        )

    best = optimize.least_squares(misfit, np.zeros(len(free)), jacobian, method="lm").x if free else []
    sigma0 = np.linalg.norm(misfit(best)) / np.sqrt(45 - len(free))
    assert solution.parameters.values == pytest.approx({**fixed, **dict(zip(free, best))}, abs=2e-4)
    assert solution.sigma0 == pytest.approx(sigma0, rel=1e-6)
    if free:
        errors = sigma0 * np.linalg.norm(np.linalg.pinv(jacobian(best)), axis=1)
        assert [solution.errors[key] for key in free] == pytest.approx(errors, rel=1e-4)


def test_estimates_an_unknown_ellipsoid():
    values = {key: value for key, value in TRUTH.items() if key != "scale"}
    source, target = network(size=4, values=values, ellipsoid="+a=6377397.155 +es=0.006674372")
    parameters = fit(common(source, target), with_ellipsoid=True).parameters
    assert parameters.value("da") == pytest.approx(6377397.155 - 6378245, abs=0.01)
    assert parameters.value("de2") == pytest.approx(0.006674372 - 0.006693421623, abs=1e-9)
    assert metres(proj(parameters.pipeline, source), target) < 1e-5
    town = fit(common(*network(size=0.05, noise=0.02)), with_ellipsoid=True)
    assert "ellipsoid's axes" in town.warnings[0]


@pytest.mark.parametrize("size", [0.002, 0.05, 0.5, 4])
@pytest.mark.parametrize("heights", [0, 1, 2])
def test_fits_on_position_alone_at_any_size_of_network(size, heights):
    source, truth = network(count=40, size=size)
    target = network(count=40, size=size, noise=0.02)[1]
    source_known, target_known = source.copy(), target.copy()
    source_known[heights:, 2] = target_known[heights:, 2] = np.nan
    solution = fit(common(source_known[:20], target_known[:20]))
    assert 0.014 < solution.sigma0 < 0.027
    assert metres(proj(solution.parameters.pipeline, source), truth) < 0.05
    assert np.abs([solution.parameters.value(key) for key in ("tx", "ty", "tz")]).max() < 3000 or size < 0.01
    assert np.isnan(solution.residuals[heights:, 2]).all()
    assert heights or not solution.parameters.transforms_heights


def test_wrong_heights_do_not_reach_a_fit_on_position():
    source, target = network(size=1)
    target[:, 2] += np.linspace(-30, 30, 15)
    solution = fit(common(source, target), use_heights=False)
    assert rms(solution.residuals[:, :2]) < 1e-4
    assert proj(solution.parameters.pipeline, source)[:, 2] == pytest.approx(source[:, 2])


def test_residuals_are_north_east_and_up():
    source, target = network()
    target[0] += (0.3 / 73_000, -0.2 / 111_200, 0.1)
    points = common(source, target)
    points.use_plan[0] = points.use_height[0] = False
    assert fit(points).residuals[0] == pytest.approx((0.3, -0.2, 0.1), abs=0.004)


@pytest.mark.parametrize("model", Model)
def test_leave_one_out_equals_refitting_and_redundancy_adds_up(model):
    points = replace(common(*network(count=7, noise=0.03)), weights=np.linspace(0.5, 2, 7))
    solution = fit_parameters(points, replace(QUICK, model=model))
    assert np.nansum(solution.adjustment.redundancy) == pytest.approx(solution.adjustment.freedom)
    for index in range(7):
        others = np.arange(7) != index
        refit = fit_parameters(
            replace(points, use_plan=others, use_height=others), replace(QUICK, model=model)
        )
        assert solution.adjustment.left_out[index] == pytest.approx(
            refit.residuals[index], abs=1e-5, nan_ok=True
        )


@pytest.mark.parametrize("plane", [False, True])
def test_95_percent_intervals_cover_the_truth(plane):
    truth = {"tx": 6.3e6, "ty": 5.5e6, "rz": 7200, "scale": 40} if plane else TRUTH
    covered, squares = [], []
    for seed in range(1000):
        if plane:
            points = common(*plane_network(seed, turned(2, 40), 6, 0.02), "", "")
        else:
            points = common(*network(seed, 6, noise=0.02))
        solution = fit_parameters(points, replace(QUICK, model=Model(3 * plane)))
        values, margins, (low, high) = solution.parameters.values, solution.margins, solution.sigma0_interval
        covered.append([*(abs(values[key] - truth[key]) < margins[key] for key in truth), low < 0.02 < high])
        squares.append(np.nanmean(solution.adjustment.standardized**2))
    print("coverage", np.mean(covered, axis=0))
    assert np.mean(covered, axis=0) == pytest.approx(0.95, abs=0.02)
    assert np.mean(squares) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("plane", [False, True])
def test_finds_a_ten_sigma_blunder_among_fifteen_points(plane):
    random, found, alarms, trials = np.random.default_rng(5), 0, 0, 200
    for seed in range(trials):
        source, target = plane_network(seed, turned(2), noise=0.02) if plane else network(seed, noise=0.02)
        systems, options = (("", "") if plane else ()), Options(Model(3 * plane))
        alarms += bool(fit_parameters(common(source, target, *systems), options).blunders)
        direction = random.normal(size=target.shape[1])
        target[seed % 15] += (
            0.2 * direction / np.linalg.norm(direction) / (1 if plane else (73_000, 111_200, 1))
        )
        blunders = fit_parameters(common(source, target, *systems), options).blunders
        found += [each.index for each in blunders[:1]] == [seed % 15]
    print("found", found, "false alarms", alarms, "of", trials)
    assert found >= 0.95 * trials
    assert alarms <= 0.03 * trials


def test_blunders_stay_in_unless_rejected_and_do_not_hide_each_other():
    source, target = network(noise=0.01)
    target[[2, 5], 1] += 0.3 / 111_200
    target[9, 2] += 0.3
    kept, cleaned = (fit(common(source, target), reject=each) for each in (False, True))
    assert [kept.statuses[each] for each in (2, 5, 9)] == ["suspect"] * 3
    assert kept.used.all()
    assert "still in the fit" in kept.parameters.warnings[0]
    assert [cleaned.statuses[each] for each in (2, 5, 9)] == ["rejected", "rejected", "plan"]
    assert cleaned.sigma0 < 0.013 < 0.05 < kept.sigma0


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("side", [0, 1])
def test_finds_a_mistyped_leading_digit(model, side):
    rows = [convert("EPSG:5561", "EPSG:5564", network(size=0.1)[0]) for _ in range(2)]
    rows[1] += np.random.default_rng(3).normal(0, 0.01, (15, 3))
    rows[side][4, 1] += 100_000
    solution = fit(common(*rows, "EPSG:5564", "EPSG:5564"), model=model, reject=True)
    assert [each.index for each in solution.blunders] == [4]
    assert solution.sigma0 < 0.02


def test_finland_plane_similarity(data):
    vertices = np.array(json.loads((data / "finland" / "fi_nls_ykj_etrs35fin.json").read_text())["vertices"])
    solution = fit(common(vertices[:, :2], vertices[:, 2:], "EPSG:2393", "EPSG:3067"), model=Model(3))
    assert rms(solution.residuals[:, :2]) == pytest.approx(1.122, abs=0.0005)


def test_a_plane_fit_brings_the_source_to_the_targets_zone():
    geographic = network(size=0.4)[0][:, :2]
    source, target = (
        convert("EPSG:4284", "EPSG:7828", geographic),
        convert("EPSG:5561", "EPSG:5564", geographic) + 2,
    )
    points = common(source, target, "EPSG:7828", "EPSG:5564")
    solution = fit(points, model=Model.PLANE_SIMILARITY)
    assert solution.parameters.values == pytest.approx({"tx": 2, "ty": 2, "rz": 0, "scale": 0}, abs=1e-4)
    assert proj(solution.parameters.pipeline, source) == pytest.approx(target, abs=1e-5)
    assert fit(points, model=Model.PLANE_SIMILARITY, keep_zones=True).sigma0 > 0.1
    mislabelled = fit(common(source, source + 2, "EPSG:7828", "EPSG:5564"), model=Model.PLANE_SIMILARITY)
    assert mislabelled.sigma0 < 1e-6
    assert "fitted as they are" in mislabelled.warnings[0]


@pytest.mark.parametrize("typo", [-18, 1, 10])
def test_a_mistyped_longitude_that_is_switched_off_does_not_bend_a_plane_fit(typo):
    source = network(size=0.02, count=10)[0][:, :2]
    site = proj("+proj=tmerc +lon_0=31 +lat_0=49 +ellps=krass", source)
    source[0, 0] += typo
    points = replace(common(source, site, "EPSG:5561", ""), use_plan=np.arange(10) > 0)
    solution = fit(points, model=Model.PLANE_RIGID)
    assert proj(solution.parameters.pipeline, source[1:]) == pytest.approx(site[1:], abs=1e-4)


@pytest.mark.parametrize("reach", [0.15, 0.3, 1.0])
def test_a_plane_fit_lays_its_meridian_between_points_that_surround_a_site(reach):
    source = np.array([(31 + east * reach, 49 + north * reach) for east in (-1, 1) for north in (-1, 1)])
    site = proj("+proj=tmerc +lon_0=31 +lat_0=49 +ellps=krass", source)
    solution = fit(common(source, site, "EPSG:5561", ""), model=Model.PLANE_RIGID)
    assert proj(solution.parameters.pipeline, source) == pytest.approx(site, abs=1e-4)


def test_models_are_compared_on_the_same_points():
    solution = fit(common(*network(size=1, noise=0.01)))
    sigmas = {model: each.sigma0 for model, each in compare_models(solution, Options()).items()}
    assert sigmas[Model(0)] == pytest.approx(sigmas[Model(2)]) == solution.sigma0
    assert sigmas[Model.THREE_SHIFTS] > 5 * solution.sigma0
    assert sigmas[Model.PLANE_RIGID] > sigmas[Model.PLANE_SIMILARITY]


def test_warns_of_weak_geometry():
    source, target = plane_network(0, np.eye(2), noise=0.01)
    strip = [each * (1, 0.02) for each in (source, target)]
    assert "strip" in fit(common(*strip, "", ""), model=Model.PLANE_AFFINE).warnings[0]
    exact = fit(common(source[:2], target[:2], "", ""), model=Model.PLANE_SIMILARITY)
    assert "no redundancy" in exact.warnings[0]
    assert exact.parameters.accuracy is None
    source[0] += 100_000
    target[0] += 100_000
    assert "hardly check 1," in fit(common(source, target, "", ""), model=Model.PLANE_SIMILARITY).warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fixed": {"shear": 0}}, "no parameter shear"),
        ({"fixed": {"scale": -1e6}}, "impossibly large"),
        ({"model": Model.PLANE_RIGID, "with_ellipsoid": True}, "plane model"),
    ],
)
def test_refuses_contradictory_options(options, message):
    with pytest.raises(InputError, match=message):
        fit(common(*network()), **options)


def test_reads_fixed_parameters():
    assert parse_fixed(" Scale = 0; RZ=-1,5, tx ty=2") == {"scale": 0, "rz": -1.5, "tx": 0, "ty": 2}
    for text in ("rz=north", "rz=1;rz=2", "rz="):
        with pytest.raises(InputError, match="not understood"):
            parse_fixed(text)


def test_warns_when_a_tilt_would_displace_layers_without_z():
    site = proj("+proj=cart +ellps=krass", [(31, 49, 0)])
    shifts = dict(zip(("tx", "ty", "tz"), (site - proj(helmert({"rx": 100}), site))[0]))
    source, target = network(size=0.002, values={**shifts, "rx": 100})
    parameters = fit(common(source, target)).parameters
    gap = metres(proj(parameters.pipeline, source[:1] * (1, 1, 0)), target[:1])
    assert gap > 0.02
    stated = re.search(r"without Z lands about (\S+) m off", parameters.warnings[0])[1]
    assert float(stated) == pytest.approx(gap, abs=0.01)
