"""What passes between the steps of remove–restore: rasters of residuals, and a record of what was removed."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..core.errors import FormatError
from ..core.gravity.kernels import GravityKind
from ..core.text import tr
from .grid_labels import check_format

FIELD = "removed"
GRAVITY, QUASIGEOID = "uageodesy-residual-gravity", "uageodesy-residual-quasigeoid"
VERSION = 1

_RECORD = re.compile(r"v1;(anomaly|disturbance);([1-9]\d{0,3});(\d{1,5});(\d{1,7});(.{0,100})", re.ASCII)


@dataclass(frozen=True)
class Removal:
    """It travels with the residuals, so that no step restores anything else."""

    kind: GravityKind
    degree: int
    density: int  # kg/m³; zero if no terrain was removed
    dem_spacing: int  # metres, by which another DEM is noticed
    model: str

    def text(self) -> str:
        return (
            f"v1;{self.kind.name.lower()};{self.degree};{self.density};{self.dem_spacing};{self.model[:100]}"
        )


def parse_removal(text: str) -> Removal | None:
    """None for an empty text."""
    if not text:
        return None
    match = _RECORD.fullmatch(text)
    if not match:
        raise FormatError(
            tr(
                "The record of what was removed, “{text}”, is damaged or comes from a newer plugin. "
                "Run “Remove model and terrain” again."
            ).format(text=text[:60])
        )
    kind, degree, density, spacing, model = match.groups()
    return Removal(GravityKind[kind.upper()], int(degree), int(density), int(spacing), model)


def residual_metadata(kind: str, removal: Removal | None) -> dict[str, str]:
    record = {"UAGEODESY_REMOVED": removal.text()} if removal else {}
    return {"UAGEODESY_FORMAT": kind, "UAGEODESY_VERSION": str(VERSION), **record}


def read_removal(metadata: Mapping[str, str], kind: str, path: os.PathLike[str] | str) -> Removal | None:
    """The record in a raster's metadata. A raster of ours that holds something else is refused."""
    check_format(metadata, path, kind, VERSION)
    return parse_removal(metadata.get("UAGEODESY_REMOVED", ""))
