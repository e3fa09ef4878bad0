import numpy as np
import pytest

from tests.gravity_surveys import hills, scattered
from uageodesy.plugin.core.errors import InputError, LimitError
from uageodesy.plugin.core.gravity.covariance import fit_gravity_covariance
from uageodesy.plugin.core.gravity.gridding import Method, choose_cells, grid_residuals
from uageodesy.plugin.core.gravity.screening import screen
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.core.numerics.collocation import Collocation, Covariance, Shape, distances, on_sphere
from uageodesy.plugin.core.numerics.neighbours import Neighbours

AREA = (23, 47.5, 25, 49)
INNER = Lattice.filling((23.3, 47.8, 24.7, 48.7), 1 / 30)
TRUE = Covariance(Shape.MARKOV2, 100, 9000, 1.0)


def waves(longitude, latitude):
    return 20 * np.sin(14 * longitude) * np.cos(17 * latitude)


@pytest.fixture(scope="module")
def random_field():
    longitude, latitude = scattered(1200, AREA)
    points, generator = on_sphere(longitude, latitude), np.random.default_rng(2)
    matrix = TRUE(distances(points, points)) + TRUE.noise * np.eye(len(points))
    return longitude, latitude, np.linalg.cholesky(matrix) @ generator.normal(size=len(points))


@pytest.mark.parametrize(("method", "limit"), zip(Method, (0.2, 0.4, 2.0)))
def test_cell_means_match_the_integral_of_a_known_field(method, limit):
    longitude, latitude = scattered(2500, AREA)
    gridded = grid_residuals(
        longitude, latitude, waves(longitude, latitude), 0 * latitude + 500, INNER, method
    )
    truth = waves(*INNER.centres()) * np.sinc(14 / 60 / np.pi) * np.sinc(17 / 60 / np.pi)
    assert (gridded.means - truth).std() < limit
    assert gridded.support.min() > 0.99
    assert gridded.heights == pytest.approx(500)


def test_the_covariance_of_a_random_field_is_found(random_field):
    longitude, latitude, values = random_field
    index = Neighbours(on_sphere(longitude, latitude))
    found = fit_gravity_covariance(index, values).covariance
    assert found.length == pytest.approx(TRUE.length, rel=0.25)
    assert found.variance == pytest.approx(TRUE.variance, rel=0.3)
    assert 0.3 < found.noise < 6
    assert fit_gravity_covariance(index, values, noise=2).covariance.noise == 4


def test_twenty_neighbours_do_as_well_as_all_the_stations_with_the_true_covariance(random_field):
    longitude, latitude, values = random_field
    best = Collocation(on_sphere(longitude, latitude), values, TRUE).leave_one_out()[0]
    assert grid_residuals(longitude, latitude, values, 0 * values, INNER).miss_rms < 1.08 * best.std()


@pytest.mark.parametrize("method", Method)
def test_residuals_fade_smoothly_to_zero_away_from_the_stations(method):
    longitude, latitude = scattered(300, (24, 48, 24.5, 48.5))
    cells = Lattice.filling((24.2, 48.2, 26.5, 48.3), 1 / 60)
    gridded = grid_residuals(
        longitude, latitude, 10 + waves(longitude, latitude) / 10, 0 * latitude, cells, method
    )
    assert gridded.means[:, :10].min() > 7
    assert not gridded.means[:, -10:].any()
    assert not gridded.support[:, 70:].any()
    assert np.abs(np.diff(gridded.means)).max() < 1.5


def test_repeated_stations_a_single_profile_and_equal_values_are_gridded():
    longitude = np.repeat(np.linspace(23.3, 24.7, 400), 3)
    latitude = np.full(len(longitude), 48.25)
    for method in Method:
        along = grid_residuals(longitude, latitude, waves(longitude, latitude), latitude, INNER, method)
        assert along.means[13, 1:-1] == pytest.approx(waves(INNER.x[1:-1], 48.25), abs=2)
        assert np.abs(along.means).max() < 25
    assert not grid_residuals(longitude, latitude, 0 * latitude, latitude, INNER).means.any()


def test_cells_follow_the_spacing_and_have_limits():
    assert choose_cells(*scattered(200, AREA)).step_y == pytest.approx(2 / 60)
    assert choose_cells(*scattered(20_000, AREA)).step_y == pytest.approx(0.5 / 60)
    with pytest.raises(LimitError, match="larger cells"):
        choose_cells(*scattered(200, AREA), 0.05)
    with pytest.raises(InputError, match="different places"):
        grid_residuals(*np.ones((4, 50)), INNER)


def test_blunders_are_found_and_their_neighbours_kept(random_field):
    longitude, latitude, values = random_field
    pair = Neighbours(on_sphere(longitude, latitude)).nearest(on_sphere([24.0], [48.2]), 2)[1][0]
    wrong, values = [5, 77, 900, *pair], values.copy()
    values[wrong] += [40, -40, 9999, 60, -300]
    assert set(np.flatnonzero(screen(longitude, latitude, values, None, 5).rejected)) == set(wrong)
    assert not screen(longitude, latitude, values, None, 0).rejected.any()


def test_a_summit_station_is_no_blunder_if_its_height_explains_it():
    longitude, latitude = scattered(1000, AREA)
    height = hills(longitude, latitude)
    height[3] += 1200
    values = 0.11 * height + np.random.default_rng(3).normal(0, 0.5, 1000)
    assert screen(longitude, latitude, values, None, 5).rejected[3]
    assert not screen(longitude, latitude, values, height, 5).rejected.any()


@pytest.mark.parametrize("noise", [0.7, 1.0, 1.6])
def test_the_noise_of_the_stations_is_found(noise):
    longitude, latitude = scattered(1500, AREA)
    values = 6 * np.sin(9 * longitude) * np.cos(11 * latitude)
    values += np.random.default_rng(3).normal(0, noise, len(values))
    found = fit_gravity_covariance(Neighbours(on_sphere(longitude, latitude)), values).covariance
    assert found.noise**0.5 == pytest.approx(noise, rel=0.2)
