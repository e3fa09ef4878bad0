"""ζ, deflections of the vertical and gravity anomalies from a global model.

Positions are WGS-84 longitudes and latitudes in degrees, and heights are in metres over its ellipsoid.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..grid import Lattice
from ..progress import SILENT, Progress
from . import bands, circles
from .model import GravityModel
from .quantities import Quantity, from_potential, needs_gradient

HEIGHT_LIMITS = (-11000.0, 1e8)
_SMOOTH_DEGREE = 360

Fields = dict[Quantity, np.ndarray]


def at_points(
    model: GravityModel,
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike = 0.0,
    quantities: Sequence[Quantity] = tuple(Quantity),
    progress: Progress = SILENT,
    *,
    normal_heights: bool = False,
) -> Fields:
    """Each quantity in the inputs' common shape. It is NaN where an input is NaN or out of range.

    With `normal_heights`, the heights are H and not h. Any thread may call this. The first call in a
    latitude band takes a fraction of a second, and the next ones there are nearly free.
    """
    arrays = np.broadcast_arrays(*(np.asarray(each, dtype=float) for each in (longitude, latitude, height)))
    usable = np.isfinite(arrays[0]) & (np.abs(arrays[1]) <= 90)
    usable &= (arrays[2] >= HEIGHT_LIMITS[0]) & (arrays[2] <= HEIGHT_LIMITS[1])
    east, north, up = (each[usable] for each in arrays)
    if normal_heights:
        # h = H + ζ. A smooth ζ lifts the points to within metres, which moves the result by under a millimetre.
        up = up + zeta_at(_smooth(model), east, north, 0.0, progress.part(0, 0.2))
        progress = progress.part(0.2, 1)
    potential = bands.potential(model, east % 360, north, up, needs_gradient(quantities), progress)
    fields = {each: np.full(usable.shape, np.nan) for each in quantities}
    for each, values in from_potential(potential, north, up, model.zero_term, quantities).items():
        fields[each][usable] = values
    return fields


def zeta_at(
    model: GravityModel,
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike = 0.0,
    progress: Progress = SILENT,
    *,
    normal_heights: bool = False,
) -> np.ndarray:
    """ζ alone, as `at_points` gives it."""
    fields = at_points(
        model, longitude, latitude, height, [Quantity.ZETA], progress, normal_heights=normal_heights
    )
    return fields[Quantity.ZETA]


def on_grid(
    model: GravityModel,
    lattice: Lattice,
    quantities: Sequence[Quantity] = (Quantity.ZETA,),
    progress: Progress = SILENT,
) -> Fields:
    """Each quantity on the ellipsoid, at the centres of pixels that lie between the poles."""
    potential = circles.on_rows(model, lattice.x, lattice.y, needs_gradient(quantities), progress)
    return from_potential(potential, lattice.y[:, None], np.zeros(1), model.zero_term, quantities)


def _smooth(model: GravityModel) -> GravityModel:
    """The long waves of the whole model, even where a range of high degrees is asked for."""
    return GravityModel.whole(model.name, model.harmonics).limited(_SMOOTH_DEGREE)
