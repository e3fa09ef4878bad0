"""The six models and their parameters."""

from __future__ import annotations

import math
import re
from enum import IntEnum

from ..errors import InputError
from ..numbers import parse_number
from ..text import tr

SHIFTS = ("tx", "ty", "tz")
ROTATIONS = ("rx", "ry", "rz")
ELLIPSOID = ("da", "de2")


class Model(IntEnum):
    SEVEN_PARAMETERS = 0
    THREE_SHIFTS = 1
    MOLODENSKY_BADEKAS = 2
    PLANE_SIMILARITY = 3
    PLANE_RIGID = 4
    PLANE_AFFINE = 5

    @property
    def is_plane(self) -> bool:
        return self >= Model.PLANE_SIMILARITY

    @property
    def label(self) -> str:
        return (
            tr("Seven parameters (Bursa–Wolf)"),
            tr("Three shifts"),
            tr("Molodensky–Badekas"),
            tr("Plane similarity"),
            tr("Plane rigid"),
            tr("Plane affine"),
        )[self]

    def parameters(self, with_ellipsoid: bool = False) -> tuple[str, ...]:
        """Their keys. The corrections to the source's ellipsoid take the place of the scale."""
        if self.is_plane:
            extra = {
                Model.PLANE_SIMILARITY: ("scale",),
                Model.PLANE_AFFINE: ("scale", "scale_north", "shear"),
            }
            return ("tx", "ty", "rz", *extra.get(self, ()))
        if self is Model.THREE_SHIFTS:
            return (*SHIFTS, *(ELLIPSOID if with_ellipsoid else ()))
        return (*SHIFTS, *ROTATIONS, *(ELLIPSOID if with_ellipsoid else ("scale",)))


def parameter_label(key: str, model: Model) -> str:
    labels = {"scale": tr("Scale"), "da": "Δa", "de2": "Δe²"}
    if model.is_plane:
        labels.update(tx=tr("TX (east)"), ty=tr("TY (north)"))
    if model is Model.PLANE_AFFINE:
        labels.update(scale=tr("Scale (east)"), scale_north=tr("Scale (north)"), shear=tr("Shear"))
    return labels.get(key, key.upper())


def parameter_unit(key: str) -> str:
    if key in (*SHIFTS, "da"):
        return tr("m")
    return "″" if key in ROTATIONS else "" if key == "de2" else "ppm"


def parameter_decimals(key: str) -> int:
    """Enough for a tenth of a millimetre at the Earth's radius."""
    return 4 if key in (*SHIFTS, "da") else 11 if key == "de2" else 6


def parse_fixed(text: str) -> dict[str, float]:
    """Read "scale=0; rz=1,5". A key alone is held at zero."""
    fixed = {}
    joined = re.sub(r"\s*=\s*", "=", text.lower())
    for item in filter(None, re.split(r"[;\s]+|,(?!\d)", joined)):
        key, has_value, value = item.partition("=")
        key = {"scale_ppm": "scale", "s": "scale"}.get(key, key)
        number = parse_number(value) if has_value else 0.0
        if math.isnan(number) or key in fixed:
            raise InputError(
                tr(
                    "The fixed parameter “{item}” is not understood. Write, for example: scale=0; rz=1.5"
                ).format(item=item)
            )
        fixed[key] = number
    return fixed
