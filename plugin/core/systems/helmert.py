"""Published and typed Helmert parameters as PROJ steps."""

from __future__ import annotations

from collections.abc import Sequence

from ..ellipsoid import Ellipsoid
from ..proj.steps import Steps, step

POSITION_VECTOR = "position_vector"
COORDINATE_FRAME = "coordinate_frame"

_NAMES = ("x", "y", "z", "rx", "ry", "rz", "s", "px", "py", "pz")


def helmert_step(values: Sequence[float], convention: str = POSITION_VECTOR) -> str:
    """Three shifts in metres, then optionally three small rotations in seconds and a scale in ppm, then a pivot."""
    text = step("molobadekas" if len(values) == len(_NAMES) else "helmert", **dict(zip(_NAMES, values)))
    return text if len(values) == 3 else f"{text} +convention={convention}"


def through_geocentric(source: Ellipsoid, geocentric: Sequence[str], target: Ellipsoid) -> Steps:
    """Wrap geocentric steps so that they take and give longitude and latitude in radians."""
    return (f"+proj=cart {source.proj}", *geocentric, f"+inv +proj=cart {target.proj}")
