"""The normal equations of a network of differences, solved without forming their matrix.

Points with few neighbours are eliminated first, as lines collapse to their junctions. What remains
is inverted densely, and Takahashi's recurrence carries the needed cofactors back.
"""

from __future__ import annotations

import heapq

import numpy as np

from ..errors import LimitError
from ..progress import Progress
from ..text import tr

LARGEST_CORE = 4000  # points inverted densely; that takes about 0.5 GB

_MOST_NEIGHBOURS = 16

Links = list[dict[int, float]]
_Step = tuple[int, float, dict[int, float]]  # a point, its pivot, and its neighbours' shares


def solve_differences(
    fixed: np.ndarray, pairs: np.ndarray, differences: np.ndarray, weights: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Least squares for x[end] − x[start] = difference, with x = 0 where `fixed`.

    Returns x, its cofactors, and those of the adjusted differences. Every point must be tied to a fixed one.
    """
    count, (start, end) = len(fixed), pairs.T
    diagonal = (np.bincount(start, weights, count) + np.bincount(end, weights, count)).tolist()
    weighted = weights * differences
    right = (np.bincount(end, weighted, count) - np.bincount(start, weighted, count)).tolist()
    links: Links = [{} for _ in range(count)]
    inner = ~fixed[start] & ~fixed[end]
    for (first, second), weight in zip(pairs[inner].tolist(), weights[inner].tolist()):
        links[first][second] = links[second][first] = links[first].get(second, 0.0) + weight

    free = set(np.flatnonzero(~fixed).tolist())
    steps = _eliminate(free, links, diagonal, right, progress.part(0, 0.5))
    core = {point: place for place, point in enumerate(sorted(free))}
    inverse = _invert(core, links, diagonal)
    solution = np.zeros(count)
    solution[list(core)] = inverse @ np.array([right[point] for point in core])

    known: Links = [{} for _ in range(count)]

    def cofactor(first: int, second: int) -> float:
        if first in core and second in core:
            return inverse.item(core[first], core[second])
        return known[first].get(second, 0.0)

    for done, (point, pivot, shares) in enumerate(reversed(steps)):
        if done % 1000 == 0:
            progress(0.5 + done / len(steps) / 2)
        solution[point] = right[point] / pivot + sum(share * solution[each] for each, share in shares.items())
        for other in shares:
            value = sum(share * cofactor(each, other) for each, share in shares.items())
            known[point][other] = known[other][point] = value
        known[point][point] = 1 / pivot + sum(share * known[point][each] for each, share in shares.items())

    own = np.array([cofactor(point, point) for point in range(count)])
    mutual = np.array([cofactor(*pair) for pair in pairs.tolist()])
    return solution, own, own[start] + own[end] - 2 * mutual


def _eliminate(
    free: set[int], links: Links, diagonal: list[float], right: list[float], progress: Progress
) -> list[_Step]:
    """Take points out of `free`, the least connected first, and reduce the equations in place."""
    queue = sorted((len(links[point]), point) for point in free)
    steps: list[_Step] = []
    while queue and queue[0][0] <= _MOST_NEIGHBOURS:
        degree, point = heapq.heappop(queue)
        if point not in free or degree != len(links[point]):
            continue
        if len(steps) % 1000 == 0:
            progress(len(steps) / len(links))
        free.remove(point)
        shares = {other: weight / diagonal[point] for other, weight in links[point].items()}
        for other, weight in links[point].items():
            row = links[other]
            del row[point]
            diagonal[other] -= weight * shares[other]
            right[other] += right[point] * shares[other]
            for third, share in shares.items():
                if third != other:
                    row[third] = row.get(third, 0.0) + weight * share
            heapq.heappush(queue, (len(row), other))
        steps.append((point, diagonal[point], shares))
    return steps


def _invert(core: dict[int, int], links: Links, diagonal: list[float]) -> np.ndarray:
    if len(core) > LARGEST_CORE:
        raise LimitError(
            tr(
                "The network has {count} closely tied junctions, over the limit of {limit}. Adjust it in parts."
            ).format(count=len(core), limit=LARGEST_CORE)
        )
    matrix = np.diag([diagonal[point] for point in core])
    for point, place in core.items():
        matrix[place, [core[each] for each in links[point]]] = [-each for each in links[point].values()]
    return np.linalg.inv(matrix)
