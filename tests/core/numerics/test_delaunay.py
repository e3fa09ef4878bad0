import numpy as np
import pytest
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import ConvexHull

from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.numerics.delaunay import triangulate

ORIGIN = np.array([6.3e6, 5.5e6])


@pytest.mark.parametrize("count", [3, 10, 3000])
def test_interpolation_agrees_with_qhull(count):
    random = np.random.default_rng(count)
    points, values = random.uniform(0, 1e4, (count, 2)), random.normal(size=count)
    queries = random.uniform(-1e3, 1.1e4, (5000, 2))
    mesh = triangulate(points + ORIGIN)
    ours = mesh.interpolate(values, queries + ORIGIN)
    np.testing.assert_allclose(ours, LinearNDInterpolator(points, values)(queries), atol=1e-6)
    assert set(mesh.boundary) == set(ConvexHull(points).vertices)
    np.testing.assert_allclose(mesh.interpolate(values, points + ORIGIN), values, atol=1e-6)


def test_a_turned_lattice_with_repeated_points_reproduces_a_plane():
    lattice = np.mgrid[:20, :20].reshape(2, -1).T * 100.0
    turn = np.array([[0.8, 0.6], [-0.6, 0.8]])
    points = np.vstack([lattice, lattice[:30]]) @ turn
    queries = np.random.default_rng(1).uniform(0, 1900, (2000, 2)) @ turn
    values = triangulate(points + ORIGIN).interpolate(points @ [2, 3], queries + ORIGIN)
    np.testing.assert_allclose(values, queries @ [2, 3], atol=1e-6)


def test_queries_that_are_not_numbers_are_outside():
    found, _ = triangulate([[0, 0], [1, 0], [0, 1]]).locate([[np.nan, 0], [np.inf, 0], [0.2, 0.2]])
    assert found.tolist() == [-1, -1, 0]


@pytest.mark.parametrize("points", [[[0, 0], [1, 1]], [[0, 0], [1, 1], [2, 2], [5, 5]], [[1, 1]] * 4])
def test_points_on_a_line_are_refused(points):
    with pytest.raises(InputError, match="one line"):
        triangulate(points)
