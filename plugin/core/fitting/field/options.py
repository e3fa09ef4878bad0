"""The choices that shape a field. The defaults are those of the national method."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ...text import tr

# What fits in the 10 MB that PROJ 9.1 reads of a tinshift file.
MOST_VERTICES = 100_000


class Method(IntEnum):
    TRIANGLES = 0
    SPLINE = 1

    @property
    def label(self) -> str:
        return (tr("affine finite elements on Delaunay triangles"), tr("thin-plate spline"))[self]


class Outside(IntEnum):
    """What the field does within a margin around the network. Beyond the margin it gives no result."""

    NO_RESULT = 0
    HOLD = 1
    FADE = 2

    @property
    def label(self) -> str:
        return (
            tr("Give no result"),
            tr("Keep the nearest edge's correction within the margin"),
            tr("Fade to the Helmert trend across the margin"),
        )[self]


class Status(IntEnum):
    USED = 0
    CHECK = 1
    OFF = 2
    THINNED = 3
    BLUNDER = 4

    @property
    def key(self) -> str:
        """What a layer stores."""
        return self.name.lower()

    @property
    def label(self) -> str:
        return (tr("used"), tr("check point"), tr("switched off"), tr("thinned"), tr("blunder"))[self]


@dataclass(frozen=True)
class FieldOptions:
    """Lengths are in metres. A tolerance of 0 turns screening off."""

    method: Method = Method.TRIANGLES
    thinning: float = 200.0
    radius: float = 12_000.0
    tolerance: float = 0.30
    outside: Outside = Outside.NO_RESULT
    margin: float = 5_000.0
    most_points: int = MOST_VERTICES  # more sound points than this are thinned further

    def describe_outside(self) -> str:
        return (
            tr("Outside the network the field gives no result."),
            tr(
                "For {margin:g} m outside the network the field keeps the correction of the nearest edge. "
                "Further out it gives no result."
            ),
            tr(
                "Over {margin:g} m outside the network the field fades to the Helmert trend. "
                "Further out it gives no result."
            ),
        )[self.outside].format(margin=self.margin)
