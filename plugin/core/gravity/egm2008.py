"""The EGM2008 model that ships with the plugin. `scripts/convert_model.py` writes its file."""

from __future__ import annotations

import threading
import zipfile
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...resources import RESOURCES
from ..errors import FormatError
from ..text import tr
from .model import GravityModel, Harmonics, Tide, packed_index

PATH = RESOURCES / "models" / "egm2008.npz"
VERSION = 1
# Near the poles (a/r)ⁿ magnifies rounding a thousandfold. A step for each run of orders halves it.
ORDERS_PER_STEP = 128

_lock = threading.Lock()


def egm2008() -> GravityModel:
    """All of EGM2008, to degree 2190. It is read once."""
    with _lock:
        return _load(PATH)


@lru_cache(maxsize=1)
def _load(path: Path) -> GravityModel:
    try:
        with np.load(path, allow_pickle=False) as archive:
            if archive["version"] != VERSION:
                raise ValueError("version")
            (gm, radius), steps = archive["constants"].tolist(), archive["steps"].astype(float)
            values, remainders = archive["counts"].astype(float), archive["remainders"]
            exact_degree = int(archive["exact_degree"])
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        raise FormatError(
            tr("The built-in model {path} is missing or damaged. Install the plugin again.").format(path=path)
        ) from None
    degree = steps.shape[1] - 1
    for order in range(degree + 1):
        start = packed_index(degree, order, order)
        part = values[:, start : start + degree + 1 - order]
        if order <= exact_degree:
            first, count = packed_index(exact_degree, order, order), exact_degree + 1 - order
            part[:, :count] += remainders[:, first : first + count]
        part *= steps[order // ORDERS_PER_STEP, order:]
    return GravityModel.whole("EGM2008", Harmonics(gm, radius, degree, values, Tide.FREE))
