"""The metadata by which a quasigeoid raster carries its ellipsoid and height system."""

from __future__ import annotations

import os
from collections.abc import Mapping

from ..core.errors import FormatError
from ..core.heights.labels import Base, HeightSystem, Labels
from ..core.numbers import parse_number
from ..core.text import tr
from .documents import check_document, damaged

FORMAT, VERSION = "uageodesy-quasigeoid", 1
ZETA_BAND, ERROR_BAND = "zeta", "zeta_error"  # band descriptions

_PREFIX = "UAGEODESY_"


def label_metadata(labels: Labels) -> dict[str, str]:
    items = {
        "FORMAT": FORMAT,
        "VERSION": str(VERSION),
        "ELLIPSOID": labels.base.value if labels.base else "",
        "HEIGHT_SYSTEM": labels.height_system.value,
        "DESCRIPTION": " ".join(labels.description.split()),
        "ACCURACY": "" if labels.accuracy is None else f"{labels.accuracy:.4g}",
        "ON_ELLIPSOID": "yes" if labels.on_ellipsoid else "",
    }
    return {_PREFIX + key: value for key, value in items.items() if value}


def check_format(metadata: Mapping[str, str], path: os.PathLike[str] | str, kind: str, newest: int) -> None:
    """Refuse a raster of ours that holds something else, or comes from a newer plugin."""
    if (found := metadata.get(f"{_PREFIX}FORMAT")) is not None:
        version = parse_number(metadata.get(f"{_PREFIX}VERSION", ""))
        header = {"format": found, "version": int(version) if version.is_integer() else None}
        check_document(header, path, kind, newest)


def read_labels(metadata: Mapping[str, str], path: os.PathLike[str] | str) -> Labels | None:
    """None if the metadata is not ours."""
    items = {key[len(_PREFIX) :]: value for key, value in metadata.items() if key.startswith(_PREFIX)}
    if "FORMAT" not in items:
        return None
    if items["FORMAT"] != FORMAT:
        raise FormatError(tr("The file {path} does not hold a quasigeoid.").format(path=path))
    check_format(metadata, path, FORMAT, VERSION)
    accuracy = parse_number(items.get("ACCURACY", ""))
    try:
        return Labels(
            Base(items["ELLIPSOID"]) if "ELLIPSOID" in items else None,
            HeightSystem(items.get("HEIGHT_SYSTEM", HeightSystem.UNSTATED.value)),
            items.get("DESCRIPTION", ""),
            accuracy if accuracy >= 0 else None,
            "ON_ELLIPSOID" in items,
        )
    except ValueError:
        raise damaged(path, tr("it names an unknown ellipsoid or height system")) from None
