"""The shape of a levelling network: what is tied to the fixed points, and its lines and loops."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..progress import Progress

_Arrival = tuple[int, float, int, int]  # a point, its distance, the point before it, and the section between
_Neighbours = list[list[tuple[int, float, int]]]  # for each point: a neighbour, its distance, the section

_NO_SECTION = -1


@dataclass(frozen=True)
class Traverse:
    """A closed loop, or a line from one fixed point to another."""

    points: list[int]
    sections: np.ndarray
    signs: np.ndarray  # −1 where a section was levelled against the traverse

    @property
    def is_loop(self) -> bool:
        return self.points[0] == self.points[-1]

    def misclosure(self, differences: np.ndarray, values: np.ndarray) -> float:
        """The sum of the differences, less what the fixed values at the ends call for."""
        expected = 0.0 if self.is_loop else values[self.points[-1]] - values[self.points[0]]
        return float(self.signs @ differences[self.sections] - expected)


class Network:
    """Sections join pairs of points. One imaginary point joins all the fixed ones, so lines are loops too."""

    def __init__(self, fixed: np.ndarray, pairs: np.ndarray, lengths: np.ndarray) -> None:
        self.fixed, self.pairs, self.lengths = fixed, pairs, lengths
        self._root = len(fixed)
        self._tree = list(_spread(self._neighbours(range(len(pairs))), self._root))[1:]

    def loose_points(self) -> list[int]:
        """Those that have sections, but no way to a fixed point."""
        return sorted(set(self.pairs.ravel().tolist()) - {point for point, *_ in self._tree})

    def carry(self, values: np.ndarray, differences: np.ndarray) -> np.ndarray:
        """Approximate values: the fixed ones, carried to each point by the shortest way."""
        carried = np.where(self.fixed, values, np.nan)
        for point, _, previous, section in self._tree:
            if section != _NO_SECTION:
                sign = 1 if self.pairs[section, 0] == previous else -1
                carried[point] = carried[previous] + sign * differences[section]
        return carried

    def traverses(self, progress: Progress) -> list[Traverse]:
        """One for each redundant section, closed by the shortest way through the sections before it.

        That makes them independent, and in a usual network they are the polygons seen on its map.
        """
        depth = {point: distance for point, distance, *_ in self._tree}
        in_tree = {section for *_, section in self._tree} - {_NO_SECTION}
        neighbours, pairs = self._neighbours(sorted(in_tree)), self.pairs.tolist()
        closing = sorted(
            set(range(len(pairs))) - in_tree,
            key=lambda each: depth[pairs[each][0]] + depth[pairs[each][1]] + self.lengths[each],
        )
        found: list[Traverse] = []
        for section in closing:
            progress(len(found) / len(closing))
            found.append(self._close(neighbours, section))
            self._join(neighbours, section)
        return found

    def _close(self, neighbours: _Neighbours, closing: int) -> Traverse:
        start, end = self.pairs[closing].tolist()
        way = {}
        for point, _, previous, section in _spread(neighbours, start):
            way[point] = previous, section
            if point == end:
                break
        legs = [(start, closing)]  # each is a point and the section that leaves it
        while end != start:
            legs.append((end, way[end][1]))
            end = way[end][0]
        points = [point for point, _ in legs]
        if self._root in points:
            cut = points.index(self._root)
            legs = legs[cut + 1 :] + legs[:cut]
        else:
            legs.append((start, _NO_SECTION))
        points, sections = [point for point, _ in legs], np.array([section for _, section in legs[:-1]])
        return Traverse(points, sections, np.where(self.pairs[sections, 0] == points[:-1], 1, -1))

    def _neighbours(self, sections: range | list[int]) -> _Neighbours:
        neighbours: _Neighbours = [[] for _ in range(self._root + 1)]
        for point in np.flatnonzero(self.fixed).tolist():
            neighbours[self._root].append((point, 0.0, _NO_SECTION))
            neighbours[point].append((self._root, 0.0, _NO_SECTION))
        for section in sections:
            self._join(neighbours, section)
        return neighbours

    def _join(self, neighbours: _Neighbours, section: int) -> None:
        (start, end), length = self.pairs[section].tolist(), float(self.lengths[section])
        neighbours[start].append((end, length, section))
        neighbours[end].append((start, length, section))


def _spread(neighbours: _Neighbours, origin: int) -> Iterator[_Arrival]:
    """Dijkstra's search: the points that can be reached, nearest first."""
    queue, seen = [(0.0, origin, origin, _NO_SECTION)], set()
    while queue:
        distance, point, previous, section = heapq.heappop(queue)
        if point not in seen:
            seen.add(point)
            yield point, distance, previous, section
            for other, length, through in neighbours[point]:
                if other not in seen:
                    heapq.heappush(queue, (distance + length, other, point, through))
