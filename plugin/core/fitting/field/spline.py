"""A thin-plate spline through the corrections, with as much smoothing as cross-validation asks for.

A large network is cut into overlapping patches, each with a spline of its own. Within a triangle the
splines of its three corners are blended, so the surface has no steps and the cost stays linear.
"""

from __future__ import annotations

import numpy as np

from ...numerics.delaunay import Triangulation, as_complex, as_rows
from ...numerics.neighbours import compact_groups
from ...progress import Progress

_MOST_IN_ONE_PATCH = 800
_PATCH_SIZE = 200
_OVERLAP = 3  # rings of neighbours
_TRIAL_PATCHES = 6
# In units of the squared median edge. The first all but interpolates, and keeps the equations solvable.
_SMOOTHINGS = (1e-6, 0.01, 0.1, 1.0, 10.0, 100.0)
_WORTHWHILE = 0.97
_ENOUGH_TO_CHOOSE = 20
_CHUNK = 1000


class Spline:
    """`residuals` are those of leave-one-out; they mean nothing on the outline."""

    def __init__(self, mesh: Triangulation, corrections: np.ndarray, progress: Progress) -> None:
        self._mesh, self._corrections = mesh, corrections
        self._unit = float(np.median(mesh.edge_lengths))
        count = len(mesh.points)
        cores = compact_groups(mesh.points, count if count <= _MOST_IN_ONE_PATCH else _PATCH_SIZE)
        self._patches = _with_overlap(mesh, cores)
        self.smoothing = self._choose_smoothing(cores, progress.part(0, 0.4))
        self.residuals = np.empty(count, dtype=complex)
        self._owner, self._coefficients = np.empty(count, dtype=int), []
        for number, core in enumerate(cores):
            progress(0.4 + 0.6 * number / len(cores))
            coefficients, residuals = self._solve(number, self.smoothing)
            self._coefficients.append(coefficients)
            self._owner[core], self.residuals[core] = number, residuals[: len(core)]

    def __call__(self, places: np.ndarray, triangles: np.ndarray) -> np.ndarray:
        """The corrections at places that lie in these triangles of the mesh."""
        weights = self._mesh.weights(triangles, as_rows(places))
        owners = self._owner[self._mesh.triangles[triangles]]
        # One entry for each place and patch, sorted by patch.
        keys, entry = np.unique(
            (owners * len(places) + np.arange(len(places))[:, None]).ravel(), return_inverse=True
        )
        shares, (patches, queries) = np.bincount(entry, weights.ravel()), np.divmod(keys, max(len(places), 1))
        values = np.zeros(len(places), dtype=complex)
        bounds = np.searchsorted(patches, np.arange(len(self._patches) + 1))
        for number, coefficients in enumerate(self._coefficients):
            for start in range(bounds[number], bounds[number + 1], _CHUNK):
                part = slice(start, min(start + _CHUNK, bounds[number + 1]))
                own = self._basis(number, places[queries[part]]) @ coefficients
                values[queries[part]] += shares[part] * as_complex(own)
        return values

    def _choose_smoothing(self, cores: list[np.ndarray], progress: Progress) -> float:
        trials = np.unique(np.linspace(0, len(cores) - 1, _TRIAL_PATCHES).astype(int))
        inner = {number: np.flatnonzero(~np.isin(cores[number], self._mesh.boundary)) for number in trials}
        if sum(map(len, inner.values())) < _ENOUGH_TO_CHOOSE:
            return _SMOOTHINGS[0]
        scores: list[float] = []
        for smoothing in _SMOOTHINGS:
            progress(len(scores) / len(_SMOOTHINGS))
            scores.append(
                sum(abs(self._solve(number, smoothing)[1][inner[number]]).sum() for number in trials)
            )
        best = int(np.argmin(scores))
        return _SMOOTHINGS[best if scores[best] < _WORTHWHILE * scores[0] else 0]

    def _basis(self, number: int, places: np.ndarray) -> np.ndarray:
        """r² ln r from each point of a patch, and then a plane."""
        nodes = self._mesh.places[self._patches[number]]
        nodes, places = (nodes - nodes[0]) / self._unit, (places - nodes[0]) / self._unit
        squares = (places.real[:, None] - nodes.real) ** 2 + (places.imag[:, None] - nodes.imag) ** 2
        kernel = squares * np.log(squares + 1e-300) / 2
        return np.column_stack([kernel, np.ones(len(places)), places.real, places.imag])

    def _solve(self, number: int, smoothing: float) -> tuple[np.ndarray, np.ndarray]:
        """A patch's coefficients, and its leave-one-out residuals by Rippa's closed form."""
        patch = self._patches[number]
        count, basis = len(patch), self._basis(number, self._mesh.places[patch])
        matrix = np.vstack([basis, np.hstack([basis[:, count:].T, np.zeros((3, 3))])])
        matrix[range(count), range(count)] += smoothing
        inverse, values = np.linalg.inv(matrix), self._corrections[patch]
        coefficients = inverse[:, :count] @ as_rows(values)
        with np.errstate(divide="ignore", invalid="ignore"):
            residuals = as_complex(coefficients[:count]) / inverse.diagonal()[:count]
        return coefficients, residuals


def _with_overlap(mesh: Triangulation, cores: list[np.ndarray]) -> list[np.ndarray]:
    """Each core followed by the points around it. Going by edges, and not by distance, reaches across gaps."""
    neighbours, starts, degrees = mesh.neighbours
    patches = []
    for core in cores:
        patch = ring = core
        for _ in range(_OVERLAP):
            around = [neighbours[start : start + count] for start, count in zip(starts[ring], degrees[ring])]
            ring = np.setdiff1d(np.concatenate([core[:0], *around]), patch)[:_MOST_IN_ONE_PATCH]
            patch = np.concatenate([patch, ring])
        patches.append(patch)
    return patches
