"""Converting the heights of a raster's pixels."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..grid import Grid
from ..systems.real_heights import is_real_height

ZetaAt = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]  # of east, north and the pixels' heights

# Over this many metres, along the ground or upwards, ζ is linear to a few tenths of a millimetre.
_REACH = 100.0


def zeta_of_pixels(zeta_at: ZetaAt, heights: Grid, spacing: float) -> np.ndarray:
    """ζ at each pixel's own height. Pixels of `spacing` metres are interpolated if that is far below 100 m."""
    lattice, values = heights.lattice, heights.values
    zeta, stride = np.full(lattice.shape, np.nan), int(_REACH / spacing)
    if stride >= 3:
        rows, columns = (np.unique(np.r_[0:count:stride, count - 1]) for count in lattice.shape)
        x, y = np.meshgrid(lattice.x[columns], lattice.y[rows])
        ground = values[np.ix_(rows, columns)]
        at_ground = zeta_at(x, y, ground)
        slope = (zeta_at(x, y, ground + _REACH) - at_ground) / _REACH
        level, slope = (
            _refine(_refine(each.T, columns).T, rows) for each in (at_ground - slope * ground, slope)
        )
        zeta = np.where(is_real_height(values), level + slope * values, np.nan)
    # Beside a void or the quasigeoid's edge, each pixel is computed by itself.
    row, column = np.nonzero(np.isnan(zeta) & np.isfinite(values))
    zeta[row, column] = zeta_at(lattice.x[column], lattice.y[row], values[row, column])
    return zeta


def _refine(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Every row, by linear interpolation between these."""
    position = np.interp(np.arange(rows[-1] + 1), rows, np.arange(len(rows)))
    before = position.astype(int)
    steps = np.diff(values, axis=0, append=values[-1:])
    return values[before] + steps[before] * (position - before)[:, None]
