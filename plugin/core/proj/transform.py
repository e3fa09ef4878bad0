"""Running a PROJ pipeline on arrays."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..text import tr
from .steps import files_in
from .threads import on_proj_thread, thread_cache

Coordinates = tuple[np.ndarray, np.ndarray, np.ndarray]

_CACHED_PIPELINES = 64


@on_proj_thread
def transform(pipeline: str, x: ArrayLike, y: ArrayLike, z: ArrayLike = 0.0) -> Coordinates:
    """Apply a pipeline to east, north and height, with angles in degrees.

    The results have the inputs' common shape. A point that PROJ cannot transform is NaN in all three.
    """
    arrays = np.broadcast_arrays(x, y, z)
    east, north, up = (np.array(each, dtype=float, order="C").reshape(-1) for each in arrays)
    if east.size == 1:
        # pyproj takes a one-element array for a scalar, which newer numpy warns about.
        east[0], north[0], up[0] = _transformer(pipeline).transform(east[0], north[0], up[0])
    elif east.size:
        east, north, up = _transformer(pipeline).transform(east, north, up, inplace=True)
    failed = ~(np.isfinite(east) & np.isfinite(north) & np.isfinite(up))
    if failed.any():
        east[failed] = north[failed] = up[failed] = np.nan
    shape = arrays[0].shape
    return east.reshape(shape), north.reshape(shape), up.reshape(shape)


def _transformer(pipeline: str) -> Any:
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    # A grid that was rebuilt under the same name must be read again.
    versions = tuple(_version(name) for name in files_in(pipeline))
    cache = thread_cache()
    if (pipeline, versions) not in cache:
        if len(cache) >= _CACHED_PIPELINES:
            cache.clear()
        try:
            cache[pipeline, versions] = Transformer.from_pipeline(pipeline)
        except ProjError as error:
            # pyproj puts the whole pipeline before the cause.
            cause = str(error).rpartition("Internal Proj Error: ")[2].removesuffix(")")
            cause = ": ".join([*files_in(pipeline), cause])
            raise InputError(tr("PROJ cannot run this operation: {error}").format(error=cause)) from None
    return cache[pipeline, versions]


def _version(name: str) -> tuple[int, ...]:
    if not os.path.isabs(name):
        return ()
    if not os.path.isfile(name):
        raise InputError(tr("The grid file {path} is missing.").format(path=name))
    status = os.stat(name)
    return status.st_mtime_ns, status.st_size, status.st_ino
