import numpy as np
import pytest

from uageodesy.plugin.core.errors import LimitError
from uageodesy.plugin.core.progress import SILENT
from uageodesy.plugin.core.survey import sparse
from uageodesy.plugin.core.survey.network import Network


def random_network(seed, extra, count=120):
    chance = np.random.default_rng(seed)
    tree = [(point, chance.integers(point)) for point in range(1, count)]
    pairs = np.array(tree + [chance.choice(count, 2, replace=False) for _ in range(extra)])
    design = np.zeros((len(pairs), count))
    design[np.arange(len(pairs))[:, None], pairs] = -1, 1
    return np.arange(count) % 50 == seed, pairs, design, chance.uniform(0.1, 10, len(pairs)), chance


@pytest.mark.parametrize("extra", [0, 15, 400, 3000])
def test_the_sparse_solution_is_the_dense_one(extra):
    fixed, pairs, design, weights, chance = random_network(1, extra)
    differences, design = chance.normal(size=len(pairs)), design[:, ~fixed]
    solution, own, adjusted = sparse.solve_differences(fixed, pairs, differences, weights, SILENT)
    inverse = np.linalg.inv(design.T * weights @ design)
    assert solution[~fixed] == pytest.approx(inverse @ design.T @ (weights * differences))
    assert own[~fixed] == pytest.approx(np.diag(inverse))
    assert adjusted == pytest.approx((design @ inverse * design).sum(axis=1))
    assert not solution[fixed].any()


def test_too_dense_a_network_is_refused(monkeypatch):
    monkeypatch.setattr(sparse, "LARGEST_CORE", 50)
    fixed, pairs, _, weights, _ = random_network(1, 3000)
    with pytest.raises(LimitError):
        sparse.solve_differences(fixed, pairs, weights, weights, SILENT)


@pytest.mark.parametrize("seed", range(5))
def test_traverses_are_independent_complete_and_closed(seed):
    fixed, pairs, design, lengths, chance = random_network(seed, 60)
    traverses, heights = Network(fixed, pairs, lengths).traverses(SILENT), chance.normal(size=len(fixed))
    conditions = np.zeros((len(traverses), len(pairs)))
    for row, traverse in zip(conditions, traverses):
        row[traverse.sections] = traverse.signs
        assert traverse.misclosure(design @ heights, np.where(fixed, heights, np.nan)) == pytest.approx(
            0, abs=1e-12
        )
    assert np.linalg.matrix_rank(conditions) == len(traverses) == len(pairs) - (~fixed).sum()


def test_the_loops_of_a_grid_are_its_cells():
    index = np.arange(100).reshape(10, 10)
    pairs = np.vstack([np.column_stack([each[:-1].ravel(), each[1:].ravel()]) for each in (index, index.T)])
    traverses = Network(index.ravel() == 44, pairs, np.ones(len(pairs))).traverses(SILENT)
    assert [len(each.sections) for each in traverses] == [4] * 81
