import numpy as np
import pytest
from scipy.spatial import cKDTree

from uageodesy.plugin.core.numerics.neighbours import Neighbours


def clustered(count, dimensions):
    random = np.random.default_rng(count)
    return 5e6 + random.normal(size=(count, dimensions)) * random.choice([1, 100, 1e4], (count, 1))


@pytest.mark.parametrize(
    ("size", "dimensions", "count"), [(3, 2, 3), (40, 2, 1), (4000, 2, 9), (900, 3, 400)]
)
def test_nearest_agrees_with_scipy(size, dimensions, count):
    points, queries = clustered(size, dimensions), clustered(500, dimensions)
    distances, indices = Neighbours(points).nearest(queries, count)
    expected = cKDTree(points).query(queries, list(range(1, count + 1)))
    np.testing.assert_allclose(distances, expected[0])
    np.testing.assert_array_equal(indices, expected[1])


def test_few_equal_or_no_points():
    assert Neighbours(np.zeros((100, 2))).nearest([[3, 4]], 200)[0].tolist() == [[5] * 100]
    assert Neighbours(np.empty((0, 2))).nearest([[0, 0]], 2)[1].shape == (1, 0)


@pytest.mark.parametrize("count", [1, 12])
def test_dense_queries_in_and_around_clusters_agree_with_scipy(count):
    points = clustered(600, 2)
    queries = 5e6 + np.stack(np.meshgrid(*[np.linspace(-4e4, 4e4, 300)] * 2), axis=-1).reshape(-1, 2)
    expected = cKDTree(points).query(queries, list(range(1, count + 1)))[0]
    np.testing.assert_allclose(Neighbours(points).nearest(queries, count)[0], expected)
