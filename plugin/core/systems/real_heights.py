"""Telling a height from what stands in for a missing one."""

from __future__ import annotations

import numpy as np

HEIGHT_RANGE = (-12_000.0, 50_000.0)
# What receivers and catalogues write for "no height", less any decimals.
DUMMY_HEIGHTS = (-999.0, -9999.0, 9999.0)


def is_real_height(z: np.ndarray) -> np.ndarray:
    """False for NaN, a dummy, or a Z that is no height at all. Such a Z must not move the position."""
    return (z > HEIGHT_RANGE[0]) & (z < HEIGHT_RANGE[1]) & ~np.isin(np.trunc(z), DUMMY_HEIGHTS)
