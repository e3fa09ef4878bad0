"""Whether the common points are enough, and well enough placed, for a model."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np

from ..errors import InputError
from ..systems.system import Kind, System
from ..text import list_some, tr
from .adjustment import Adjustment
from .common_points import CommonPoints, is_on_earth, plan_view
from .models import ROTATIONS, Model

# Ratios of the network's width to its length.
_COLLINEAR, _NARROW = 0.001, 0.1
_POORLY_CONTROLLED = 0.1  # a redundancy number


def needs_area(model: Model, free: Collection[str]) -> bool:
    """Whether points on one line leave a parameter open."""
    if model.is_plane:
        return len(free) > 4 and {"tx", "ty"} <= set(free)
    return {*ROTATIONS, "tx", "ty", "tz"} <= set(free)


def check_count(model: Model, free: Collection[str], used: np.ndarray) -> None:
    needed = 3 if needs_area(model, free) else max(math.ceil(len(free) / (2 if model.is_plane else 3)), 1)
    if used.sum() < needed:
        raise InputError(
            tr(
                "There are too few common points in use: {count}, and the model “{model}” needs at least "
                "{needed}. Add points or choose a simpler model."
            ).format(count=int(used.sum()), model=model.label, needed=needed)
        )


def check_spread(points: CommonPoints, model: Model, used: np.ndarray) -> None:
    if relative_width(points, model, used) < _COLLINEAR:
        raise InputError(
            tr(
                "The common points are collinear: they lie on one line or coincide, which does not determine "
                "the model “{model}”. Add a point off that line, or choose a simpler model. One mistyped "
                "point, far from the rest, has the same effect."
            ).format(model=model.label)
        )


def spans_area(points: CommonPoints, model: Model, used: np.ndarray) -> bool:
    return used.sum() >= 3 and relative_width(points, model, used) >= _COLLINEAR


def relative_width(points: CommonPoints, model: Model, used: np.ndarray) -> float:
    """The network's width over its length, on the side where that is less."""
    sides = ((points.source, points.source_xyz[used]), (points.target, points.target_xyz[used]))
    return min(_relative_width(_view(system, rows, model)) for system, rows in sides)


def geometry_warnings(
    points: CommonPoints, model: Model, free: Collection[str], fit: Adjustment
) -> list[str]:
    if not fit.freedom:
        return [
            tr(
                "Weak geometry: there is no redundancy, so the fit passes through every point, a blunder "
                "cannot show and the accuracy is unknown. Add points."
            )
        ]
    warnings = []
    used = fit.weights[:, 0] > 0
    if needs_area(model, free) and (width := relative_width(points, model, used)) < _NARROW:
        message = tr(
            "Weak geometry: the points lie in a strip {ratio:.0f} times as long as it is wide, so errors "
            "grow quickly away from it."
        )
        warnings.append(message.format(ratio=1 / width))
    if fit.freedom < 4:
        message = tr("Weak geometry: the redundancy is only {count}, so σ₀ is rough and a blunder can hide.")
        warnings.append(message.format(count=fit.freedom))
    elif (weak := (fit.redundancy < _POORLY_CONTROLLED).any(axis=1)).any():
        message = tr("Weak geometry: the other points hardly check {names}, so a blunder there can hide.")
        warnings.append(message.format(names=list_some(points.named(weak))))
    return warnings


def _view(system: System, rows: np.ndarray, model: Model) -> np.ndarray:
    """A line on the ground is curved in space, so only a free-standing frame is judged in three dimensions."""
    if model.is_plane or not np.isfinite(rows).all():
        return plan_view(system, rows)
    if not is_on_earth(system, rows):
        return rows
    is_cartesian = system.kind in (Kind.LOCAL, Kind.GEOCENTRIC)
    return rows if is_cartesian and _relative_width(rows) < _COLLINEAR else plan_view(system, rows)


def _relative_width(rows: np.ndarray) -> float:
    sizes = np.linalg.svd(rows - rows.mean(axis=0), compute_uv=False)
    return float(sizes[1] / sizes[0]) if sizes[0] > 1e-6 else 0.0
