"""The checks that the readers of gravity models share."""

from __future__ import annotations

import numpy as np

from ..core.errors import FormatError, LimitError
from ..core.gravity.model import DEGREE_LIMIT, Harmonics
from ..core.gravity.normal import GRS80_FIELD
from ..core.text import tr
from .documents import damaged


def degree_to_read(top: int, wanted: int | None, path: str) -> int:
    """How far to read a model that ends at degree `top`."""
    if top < 2:
        raise damaged(path, tr("it has no degree above 1"))
    degree = top if wanted is None else min(top, max(wanted, 2))
    if degree > DEGREE_LIMIT:
        raise LimitError(
            tr(
                "The model {path} goes to degree {top}, over the limit of {limit}. Set a lower highest degree."
            ).format(path=path, top=top, limit=DEGREE_LIMIT)
        )
    return degree


def check_harmonics(harmonics: Harmonics, path: str) -> None:
    """Refuse another planet, other units, and a topographic or difference model: ζ would be kilometres off."""
    normal, values = GRS80_FIELD, harmonics.values
    sizes = (harmonics.gm / normal.gm, harmonics.radius / normal.ellipsoid.semi_major_axis)
    if not (abs(sizes[0] - 1) < 1e-4 and abs(sizes[1] - 1) < 1e-2):
        raise FormatError(
            tr("The model {path} does not give the Earth's GM and radius, in m³/s² and metres.").format(
                path=path
            )
        )
    # No other coefficient of the Earth reaches 3e-6.
    flattening_fits = abs(values[0, 2] - normal.zonal(2, harmonics.gm, harmonics.radius)) < 1e-6
    if not (flattening_fits and np.all((values[:, 3:] < 1e-5) & (values[:, 3:] > -1e-5))):
        raise FormatError(
            tr(
                "The coefficients in {path} are not those of the Earth's whole gravity field. "
                "The file is damaged, or holds a topographic or difference model."
            ).format(path=path)
        )


def unnormalised(path: str, norm: str) -> FormatError:
    return FormatError(
        tr("The model {path} has the normalisation “{norm}”. Use its fully normalised version.").format(
            path=path, norm=norm[:40]
        )
    )
