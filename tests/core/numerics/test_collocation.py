import numpy as np
import pytest
from scipy.spatial.distance import cdist

from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.numerics.collocation import (
    Collocation,
    Covariance,
    Shape,
    distances,
    empirical_covariance,
    fit_covariance,
    on_sphere,
)

TRUTH = Covariance(Shape.MARKOV2, 4.0, 12_000.0, 0.25)


def plane(points):
    return np.c_[np.ones(len(points)), points / 1e5]


def generated(count, seed=1):
    random = np.random.default_rng(seed)
    points = random.uniform(0, 1e5, (count, 2))
    matrix = TRUTH(distances(points, points)) + TRUTH.noise * np.eye(count)
    return points, np.linalg.cholesky(matrix) @ random.normal(size=count) + plane(points) @ [30, 5, -8]


@pytest.mark.parametrize("shape", Shape)
def test_every_shape_halves_at_its_length(shape):
    assert Covariance(shape, 6.0, 500.0)([0, 500]) == pytest.approx([6, 3])


def test_prediction_equals_the_textbook_system_of_universal_kriging():
    points, values = generated(60)
    where = np.random.default_rng(2).uniform(0, 1e5, (20, 2))
    fit = Collocation(points, values, Covariance(Shape.EXPONENTIAL, 4.0, 2e4, 0.4), plane(points))
    matrix = 4 * 0.5 ** (cdist(points, points) / 2e4) + 0.4 * np.eye(60)
    bordered = np.block([[matrix, plane(points)], [plane(points).T, np.zeros((3, 3))]])
    right = np.r_[4 * 0.5 ** (cdist(points, where) / 2e4), plane(where).T]
    weights = np.linalg.solve(bordered, right)
    predicted, errors = fit.predict(where, plane(where))
    assert predicted == pytest.approx(values @ weights[:60])
    assert errors**2 == pytest.approx(4 - np.sum(weights * right, axis=0))


def test_leave_one_out_equals_really_leaving_out():
    points, values = generated(25)
    misses, errors = Collocation(points, values, TRUTH, plane(points)).leave_one_out()
    for index in range(25):
        rest = np.arange(25) != index
        fit = Collocation(points[rest], values[rest], TRUTH, plane(points[rest]))
        (value,), (error,) = fit.predict(points[~rest], plane(points[~rest]))
        assert misses[index] == pytest.approx(values[index] - value)
        assert errors[index] ** 2 == pytest.approx(error**2 + TRUTH.noise)


def test_the_fit_recovers_the_covariance_and_its_errors_are_honest():
    points, values = generated(700)
    covariance = fit_covariance(points[:400], values[:400], plane(points[:400]))
    assert covariance.length == pytest.approx(TRUTH.length, rel=0.4)
    assert covariance.noise == pytest.approx(TRUTH.noise, rel=0.4)
    fit = Collocation(points[:400], values[:400], covariance, plane(points[:400]))
    predicted, errors = fit.predict(points[400:], plane(points[400:]))
    assert np.std((values[400:] - predicted) / np.sqrt(errors**2 + covariance.noise)) == pytest.approx(
        1, abs=0.15
    )


def test_works_with_no_trend_and_coincident_points():
    fit = Collocation(np.zeros((2, 2)), np.array([1.0, 3.0]), Covariance(Shape.MARKOV3, 1.0, 10.0))
    values, errors = fit.predict(np.array([[0.0, 0], [1e4, 0]]))
    assert values == pytest.approx([2, 0], abs=1e-5)
    assert errors == pytest.approx([0, 1], abs=1e-3)


def test_a_trend_that_the_points_cannot_fix_is_refused():
    points = np.c_[np.arange(5.0), np.arange(5.0)]
    with pytest.raises(InputError, match="in line"):
        Collocation(points, np.ones(5), TRUTH, plane(points))


def test_empirical_covariance_of_a_wave_and_distances_on_the_sphere():
    points = np.arange(1000.0)[:, None]
    lags, products = empirical_covariance(points, np.sin(points[:, 0] * np.pi / 50), bins=100)
    assert products == pytest.approx(np.cos(lags * np.pi / 50) / 2, abs=0.03)
    assert distances(on_sphere([179.5], [0]), on_sphere([-179.5], [0])) == pytest.approx(111_193, abs=2)
