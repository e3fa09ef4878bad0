"""GNSS levelling: benchmarks with both heights, and how a quasigeoid differs from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..numerics.collocation import on_sphere
from ..progress import SILENT, Progress
from ..systems.route import is_real_height
from ..text import list_some, tr
from .conversion import HeightConverter, ellipsoid_gap

_USUAL_OFFSET = 1.5  # metres between a quasigeoid and any national height system
_LIKE = 3.0  # metres within which an offset is taken for the gap between the ellipsoids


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

    @property
    def points(self) -> np.ndarray:
        return on_sphere(self.longitude, self.latitude)

    def named(self, marked: np.ndarray) -> str:
        return list_some(name for name, is_marked in zip(self.names, marked) if is_marked)


def compare_benchmarks(
    converter: HeightConverter,
    names: list[str],
    coordinates: tuple[np.ndarray, np.ndarray, np.ndarray],
    normal: np.ndarray,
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
    kept = [names[row] for row in rows]
    return Benchmarks(rows, kept, longitude, latitude, ellipsoidal, normal, offsets, tuple(warnings))


def inverse_square_weights(distances: np.ndarray) -> np.ndarray:
    """Rows that sum to one. A benchmark within a millimetre takes all the weight."""
    weights = np.maximum(distances, 1e-3) ** -2.0
    return weights / weights.sum(axis=1, keepdims=True)
