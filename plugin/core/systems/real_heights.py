"""Telling a height from what stands in for a missing one."""

from __future__ import annotations

import numpy as np

HEIGHT_RANGE = (-12_000.0, 50_000.0)
# What receivers and catalogues write for "no height", less any decimals.
DUMMY_HEIGHTS = (-999.0, -9999.0, 9999.0)


def is_real_height(z: np.ndarray) -> np.ndarray:
    """False for NaN, a dummy, or a Z that is no height at all. Such a Z must not move the position."""
    is_real, whole = (z > HEIGHT_RANGE[0]) & (z < HEIGHT_RANGE[1]), np.trunc(z)
    # Expression functions come here for each point, and np.isin would take a tenth of their time.
    for dummy in DUMMY_HEIGHTS:
        is_real &= whole != dummy
    return is_real
