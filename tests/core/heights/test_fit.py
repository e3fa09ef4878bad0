import numpy as np
import pytest

from tests.quasigeoids import auvergne, scattered
from uageodesy.plugin.core.gravity.egm2008 import egm2008
from uageodesy.plugin.core.gravity.synthesis import zeta_at
from uageodesy.plugin.core.heights.benchmarks import Benchmarks
from uageodesy.plugin.core.heights.corrector import area_points
from uageodesy.plugin.core.heights.fit import MODEL_DRIFT, Options, find_blunders, fit_offsets
from uageodesy.plugin.core.heights.ground import Ground
from uageodesy.plugin.core.heights.relative import RelativeLevelling
from uageodesy.plugin.core.heights.surfaces import Surface
from uageodesy.plugin.core.numerics.collocation import distances, on_sphere

UKRAINE = (23, 45, 39, 52)


def generated(count, seed, box=(30, 50, 31, 51)):
    """Offsets that drift as the default says, with 2 cm of noise."""
    random = np.random.default_rng(seed)
    longitude, latitude = random.uniform(box[:2], box[2:], (count, 2)).T
    points = on_sphere(longitude, latitude)
    signal = np.linalg.cholesky(MODEL_DRIFT(distances(points, points))) @ random.normal(size=count)
    return longitude, latitude, signal, signal + random.normal(0, 0.02, count)


@pytest.mark.parametrize("surface", [each for each in Surface if each is not Surface.PLANE])
def test_surfaces_equal_the_classical_least_squares(surface):
    longitude, latitude, _, offsets = generated(40, 1, UKRAINE)
    b, east = np.radians(latitude), np.radians(longitude)
    f, one = 1 / 298.257222101, np.ones(40)
    w = np.sqrt(1 - f * (2 - f) * np.sin(b) ** 2)
    shifts = np.c_[np.cos(b) * np.cos(east), np.cos(b) * np.sin(east), np.sin(b)]
    turns = np.sin(b) * np.cos(b) * np.sin(east), np.sin(b) * np.cos(b) * np.cos(east)
    rest = np.array([*turns, 1 - (f * np.sin(b)) ** 2, np.sin(b) ** 2]) / w
    design = {1: one[:, None], 3: shifts, 4: np.c_[one, shifts], 5: np.c_[shifts, rest.T]}[surface.value]
    options = Options(surface, collocation=False, reject_blunders=False)
    method = fit_offsets(on_sphere(longitude, latitude), offsets, area_points(UKRAINE), options).method
    expected = np.linalg.lstsq(design, offsets, rcond=None)[0]
    assert method.trend.combinations @ method.solution.parameters == pytest.approx(expected, rel=1e-5)


def test_benchmarks_along_a_road_fix_the_slope_along_it_only():
    longitude, random = np.linspace(30, 31, 12), np.random.default_rng(1)
    points = on_sphere(longitude, 50.5 + random.normal(0, 5e-4, 12))
    offsets = 0.2 * (longitude - 30) + random.normal(0, 0.01, 12)
    fit = fit_offsets(points, offsets, area_points((30, 50, 31, 51)), Options(Surface.PLANE))
    assert fit.method.trend.unknowns == 2
    assert fit.predict(on_sphere([30, 31, 31], [50, 50, 51]))[0] == pytest.approx([0, 0.2, 0.2], abs=0.02)


def test_sound_benchmarks_are_rarely_rejected_and_like_blunders_do_not_hide_each_other():
    alarms = 0
    for seed in range(100):
        longitude, latitude, _, offsets = generated(3 + seed % 25, seed)
        alarms += find_blunders(on_sphere(longitude, latitude), offsets, Options()).any()
    assert alarms <= 4
    longitude, latitude, _, offsets = generated(30, 1)
    offsets[:6] += 1
    assert list(np.flatnonzero(find_blunders(on_sphere(longitude, latitude), offsets, Options()))) == [
        *range(6)
    ]


def test_relative_errors_are_honest():
    scores = []
    for seed in range(20):
        longitude, latitude, signal, offsets = generated(40, seed)
        known = Benchmarks(np.arange(8), [""] * 8, longitude[:8], latitude[:8], None, None, offsets[:8], ())
        ties = RelativeLevelling(known, 3, Options())(on_sphere(longitude[8:], latitude[8:]))
        scores += list((ties.correction - signal[8:]) / ties.error)
    assert 0.8 < np.std(scores) < 1.1


def test_auvergne_with_every_choice_made_again_for_each_benchmark_left_out(data):
    rows, normal, _ = auvergne(data)
    points, offsets = on_sphere(*rows.T[:2]), rows[:, 2] - normal - zeta_at(egm2008(), *rows.T)
    scores = []
    for out in np.eye(75, dtype=bool):
        fit = fit_offsets(points[~out], offsets[~out], area_points((1.5, 45, 4.5, 47)), Options())
        scores.append(np.concatenate(fit.predict(points[out])))
    misses, errors = offsets - np.array(scores)[:, 0], np.array(scores)[:, 1]
    within = [np.mean(np.abs(misses) <= each * errors) for each in (1, 2)]
    print(f"nested: {np.sqrt(np.mean(misses**2)):.4f} m; covered: {within}")
    assert np.sqrt(np.mean(misses**2)) <= 0.031
    assert 0.58 < within[0] < 0.8 and within[1] > 0.9


def test_auvergne_terrain_with_no_dem_costs_millimetres(data):
    rows, normal, terrain = auvergne(data)
    longitude, latitude = np.meshgrid(np.arange(75, 225) * 0.02 + 0.01, 47.99 - np.arange(50, 150) * 0.02)
    guessed = Ground(egm2008(), tuple(rows.T[:2]), normal, None)(longitude, latitude)
    true, found = (
        zeta_at(egm2008(), longitude, latitude, each) for each in (terrain[50:150, 75:225], guessed)
    )
    print(f"terrain: {np.std(found - true):.4f} m, at most {np.abs(found - true).max():.3f} m")
    assert np.sqrt(np.mean((found - true) ** 2)) < 0.004 and np.abs(found - true).max() < 0.05


def test_gravity_makes_no_hills_where_the_heights_do_not_follow_it():
    rows, places = scattered(60), scattered(500, seed=2)
    guessed = Ground(egm2008(), tuple(rows.T[:2]), rows[:, 2], None)(*places.T[:2])
    assert guessed.min() > 120 and guessed.max() < 220
