"""GNSS levelling: benchmarks with both heights, and how a quasigeoid differs from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..numerics.collocation import on_sphere
from ..progress import SILENT, Progress
from ..systems.real_heights import is_real_height
from ..text import list_some, tr
from .conversion import HeightConverter, ellipsoid_gap
from .fit import check_count

_USUAL_OFFSET = 1.5  # metres between a quasigeoid and any national height system
_LIKE = 3.0  # metres within which an offset is taken for the gap between the ellipsoids
_SAME_MARK = 3.0  # metres within which rows are measurements of one benchmark


@dataclass(frozen=True, eq=False)
class Benchmarks:
    """The usable benchmarks. An offset is ζ observed less ζ of the model, the same over any ellipsoid."""

    rows: np.ndarray  # their places in the input
    names: list[str]
    longitude: np.ndarray
    latitude: np.ndarray
    ellipsoidal: np.ndarray
    normal: np.ndarray
    offsets: np.ndarray
    warnings: tuple[str, ...]
    repeats: tuple[int, ...] = ()  # the places of rows that are averaged into others

    @property
    def points(self) -> np.ndarray:
        return on_sphere(self.longitude, self.latitude)


def compare_benchmarks(
    converter: HeightConverter,
    names: list[str],
    coordinates: tuple[np.ndarray, np.ndarray, np.ndarray],
    normal: np.ndarray,
    benchmark_error: float,
    progress: Progress = SILENT,
) -> Benchmarks:
    """`coordinates` are east, north and ellipsoidal height. Heights of the wrong kind are refused."""
    modelled = converter.to_normal(*coordinates, progress)
    usable = np.isfinite(modelled.height) & is_real_height(normal)
    rows = np.flatnonzero(usable)
    if not rows.size:
        raise InputError(
            tr("No benchmark has both an ellipsoidal and a normal height and lies within the quasigeoid.")
        )
    warnings = []
    if rows.size < len(names):
        warnings.append(
            tr(
                "{count} benchmark(s) lack a height or lie outside the quasigeoid, and are left out: {names}."
            ).format(
                count=len(names) - rows.size, names=list_some(names[row] for row in np.flatnonzero(~usable))
            )
        )
    longitude, latitude, normal = modelled.longitude[rows], modelled.latitude[rows], normal[rows]
    ellipsoidal, offsets = (modelled.height + modelled.zeta)[rows], modelled.height[rows] - normal
    if np.abs(ellipsoidal - normal).max() < 5e-4:
        raise InputError(
            tr("The benchmarks' two heights are equal. One of them must be the ellipsoidal height from GNSS.")
        )
    typical = float(np.median(offsets))
    if abs(typical) > _USUAL_OFFSET:
        finding = tr("The benchmarks differ from the quasigeoid by {metres:+.1f} m.").format(metres=typical)
        gap = abs(float(np.median(ellipsoid_gap(longitude, latitude))))
        if abs(typical) > 2 * _LIKE and abs(abs(typical) - gap) < _LIKE:
            cause = tr(
                "That is the gap between the WGS-84 and USK-2000 ellipsoids here, so their ellipsoidal heights "
                "are over the other one. Choose the right ellipsoid for them."
            )
            raise InputError(f"{finding} {cause}")
        cause = tr("Unless their height system is a local one, check which field holds which height.")
        warnings.append(f"{finding} {cause}")
    names = [names[row] for row in rows]
    kept, means, notes = merge_repeats(on_sphere(longitude, latitude), offsets, names, benchmark_error)
    return Benchmarks(
        rows[kept],
        [names[each] for each in kept],
        longitude[kept],
        latitude[kept],
        ellipsoidal[kept] + means - offsets[kept],
        normal[kept],
        means,
        (*warnings, *notes),
        tuple(np.delete(rows, kept).tolist()),
    )


def merge_repeats(
    points: np.ndarray, offsets: np.ndarray, names: list[str], benchmark_error: float
) -> tuple[np.ndarray, np.ndarray, list[str]]:
    """The first row of each benchmark, its mean offset, and a warning of the rows that repeat it.

    Left apart, repeats would predict each other and flatter the cross-validation. Rows that disagree do stay
    apart, so that the wrong one can be found.
    """
    check_count(len(points))
    first = np.arange(len(points))
    for row, point in enumerate(points):
        if first[row] == row:
            later = row + np.flatnonzero(np.abs(points[row:] - point).max(axis=1) < _SAME_MARK)
            agree = np.abs(offsets[later] - offsets[row]) < 5 * benchmark_error
            first[later[agree & (first[later] == later)]] = row
    rows, group = np.unique(first, return_inverse=True)
    repeats = [name for row, name in enumerate(names) if first[row] != row]
    message = tr("{count} row(s) repeat a benchmark, and are averaged with it: {names}.")
    warnings = [message.format(count=len(repeats), names=list_some(repeats))] if repeats else []
    return rows, np.bincount(group, offsets) / np.bincount(group), warnings
