"""Our transformation file: fitted parameters, or the frame of a field. See docs/formats/transformation.md.

It holds numbers and CRS definitions. The steps that PROJ runs are always rebuilt from them.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.fitting.ends import Ends, through
from ..core.fitting.models import Model
from ..core.fitting.outline import Ring
from ..core.fitting.parameters import Parameters
from ..core.systems.describe import describe
from ..core.systems.link import Link
from ..core.systems.system import Kind, Projection, System
from ..core.text import tr
from .documents import check_document, damaged, read_json, write_document
from .files import MEGABYTE
from .proj_paths import path_for_proj

FORMAT = "uageodesy-transformation"
VERSION = 1
SIZE_LIMIT = 16 * MEGABYTE
# A field's file is a PROJ tinshift file, with our document under this key.
NESTED_KEY = "transformation"

_UNITS = "shifts in m; rotations in seconds, coordinate frame convention, exact; scales in ppm"
_LARGEST = 1e15


def write_parameters(path: os.PathLike[str] | str, parameters: Parameters) -> None:
    """The example point is stored with its result, so that a changed digit is noticed."""
    example = np.array(parameters.example)
    content = {
        "kind": "parameters",
        "model": parameters.model.name.lower(),
        "units": _UNITS,
        "parameters": {key: float(value) for key, value in parameters.values.items()},
        "pivot": [float(each) for each in parameters.pivot],
        "transforms_heights": parameters.transforms_heights,
        "example": [example.tolist(), through(parameters.steps, example[None])[0].tolist()],
        **_frame(
            parameters.ends,
            parameters.accuracy,
            parameters.outline,
            parameters.point_count,
            parameters.warnings,
        ),
    }
    write_document(path, FORMAT, VERSION, content)


def field_document(
    ends: Ends, accuracy: float | None, outline: Ring, point_count: int, warnings: Sequence[str] = ()
) -> dict[str, Any]:
    """What goes under `NESTED_KEY` in a tinshift file whose vertices lie in the planes of `ends`."""
    frame = _frame(ends, accuracy, outline, point_count, warnings)
    return {"format": FORMAT, "version": VERSION, "kind": "field", **frame}


def read_transformation(path: os.PathLike[str] | str) -> Link:
    whole = read_json(path, SIZE_LIMIT)
    nested = whole.get(NESTED_KEY)
    document = check_document(nested if isinstance(nested, dict) else whole, path, FORMAT, VERSION)
    try:
        if _one_of(document, "kind", ("parameters", "field")) == "field":
            return _read_field(document, whole, path)
        return _read_parameters(document).link()
    except _Damage as damage:
        raise damaged(path, str(damage)) from None


class _Damage(Exception):
    """Its text completes "The file is damaged: …"."""


def _invalid(key: str) -> _Damage:
    return _Damage(tr("the entry “{key}” is missing or invalid").format(key=key))


def _frame(
    ends: Ends, accuracy: float | None, outline: Ring, point_count: int, warnings: Sequence[str]
) -> dict[str, Any]:
    def end(system: System, plane: Projection | None) -> dict[str, Any]:
        return {"code": system.code, "crs": system.definition, "plane": plane and asdict(plane)}

    return {
        "accuracy": None if accuracy is None else float(accuracy),
        "points": int(point_count),
        "warnings": list(warnings),
        "source": end(ends.source, ends.source_plane),
        "target": end(ends.target, ends.target_plane),
        "outline": [[float(east), float(north)] for east, north in outline],
    }


def _read_parameters(document: dict[str, Any]) -> Parameters:
    model = Model[_one_of(document, "model", [each.name.lower() for each in Model]).upper()]
    stored = _entry(document, "parameters", dict)
    keys = model.parameters("da" in stored)
    if set(stored) - set(keys):
        raise _invalid("parameters")
    parameters = Parameters(
        model,
        _read_ends(document),
        {key: float(_numbers(stored, key, ())) for key in keys},
        tuple(_numbers(document, "pivot", (3,)).tolist()),
        _entry(document, "transforms_heights", bool) and not model.is_plane,
        *_read_quality(document),
    )
    if parameters.value("scale") <= -1e6 or parameters.value("scale_north") == -1e6:
        raise _invalid("scale")
    try:
        steps = parameters.steps
        if "example" in document:
            _check_example(steps, parameters.ends.target, _numbers(document, "example", (2, 3)))
    except InputError as error:
        raise _Damage(str(error).rstrip(".")) from None
    return parameters


def _check_example(steps: tuple[str, ...], target: System, example: np.ndarray) -> None:
    across = 1e-8 if target.kind is Kind.GEOGRAPHIC else 1e-3
    if not (np.abs(through(steps, example[:1])[0] - example[1]) <= (across, across, 1e-3)).all():
        raise _Damage(tr("its parameters no longer give the example point stored with them"))


def _read_field(document: dict[str, Any], whole: dict[str, Any], path: os.PathLike[str] | str) -> Link:
    _one_of(whole, "file_type", ("triangulation_file",))
    vertex_count = len(_numbers(whole, "vertices", (-1, len(_entry(whole, "vertices_columns", list)))))
    corners = _numbers(whole, "triangles", (-1, 3))
    if not corners.size or corners.min() < 0 or corners.max() >= vertex_count:
        raise _invalid("triangles")
    ends = _read_ends(document)
    accuracy, outline, count, warnings = _read_quality(document)
    return Link(
        tr("a transformation field built from {count} common points").format(count=count),
        ends.source,
        ends.target,
        ends.around(f"+proj=tinshift +file={path_for_proj(Path(path))}"),
        accuracy,
        outline,
        warnings=warnings,
    )


def _read_ends(document: dict[str, Any]) -> Ends:
    (source, source_plane), (target, target_plane) = (
        _read_end(document, key) for key in ("source", "target")
    )
    return Ends(source, target, source_plane, target_plane)


def _read_end(document: dict[str, Any], key: str) -> tuple[System, Projection | None]:
    end = _entry(document, key, dict)
    try:
        system = describe(_entry(end, "crs", str))
    except (InputError, UnicodeError):
        raise _invalid(f"{key}: crs") from None
    if end.get("plane") is None:
        return system, None
    if system.kind is Kind.LOCAL:
        raise _invalid(f"{key}: plane")
    plane = _entry(end, "plane", dict)
    return system, Projection(*(float(_numbers(plane, each.name, ())) for each in fields(Projection)))


def _read_quality(document: dict[str, Any]) -> tuple[float | None, Ring, int, tuple[str, ...]]:
    """The accuracy, the outline, the number of points and the warnings."""
    accuracy = None if document.get("accuracy", 0) is None else float(_numbers(document, "accuracy", ()))
    if accuracy is not None and accuracy < 0:
        raise _invalid("accuracy")
    outline = tuple((east, north) for east, north in _numbers(document, "outline", (-1, 2)).tolist())
    if len(outline) in (1, 2):
        raise _invalid("outline")
    warnings = _entry(document, "warnings", list)
    if not all(isinstance(each, str) for each in warnings):
        raise _invalid("warnings")
    return accuracy, outline, _entry(document, "points", int), tuple(warnings)


def _entry(holder: dict[str, Any], key: str, kind: type) -> Any:
    if type(holder.get(key)) is not kind:
        raise _invalid(key)
    return holder[key]


def _one_of(holder: dict[str, Any], key: str, choices: Sequence[str]) -> str:
    if _entry(holder, key, str) not in choices:
        raise _invalid(key)
    return holder[key]


def _numbers(holder: dict[str, Any], key: str, shape: tuple[int, ...]) -> np.ndarray:
    """Finite numbers in nested lists of this shape, where −1 is any length."""
    cells: list[Any] = [holder.get(key)]
    for size in shape:
        if not size or not all(type(each) is list and size in (-1, len(each)) for each in cells):
            raise _invalid(key)
        cells = [cell for row in cells for cell in row]
    if not all(type(each) in (int, float) and abs(each) < _LARGEST for each in cells):
        raise _invalid(key)
    return np.array(cells, dtype=float).reshape(shape)
