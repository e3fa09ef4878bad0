"""The part that each common point plays in a fit, and its weight."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature

from ..core.errors import InputError
from ..core.fitting.common_points import CommonPoints
from ..core.names import name_key
from ..core.text import list_some, tr
from .features import numbers, texts

# What each word in a role field means: in use for plan, in use for height, a check point.
_ROLES = {
    ("", "1", "use", "yes", "true", "так"): (True, True, False),
    ("0", "off", "no", "false", "ні", "вимкнено"): (False, False, False),
    ("plan", "план"): (True, False, False),
    ("height", "висота"): (False, True, False),
    ("check", "контроль", "контрольний"): (False, False, True),
}


def with_roles(
    points: CommonPoints, features: Sequence[QgsFeature], field: str, lists: Sequence[str]
) -> CommonPoints:
    """`lists` name the points that are off, off in plan, off in height, and check points."""
    meanings = {name_key(word): role for words, role in _ROLES.items() for word in words}
    words = texts(features, field) if field else [""] * len(points)
    roles = {word: meanings.get(name_key(word)) for word in set(words)}
    if unknown := sorted(word for word, role in roles.items() if role is None):
        message = tr("The role field holds {words}. A role is one of: use, off, plan, height, check.")
        raise InputError(message.format(words=list_some(unknown)))
    plan, height, check = np.array([roles[word] for word in words]).T
    positions = {name_key(name): index for index, name in enumerate(points.names)} if any(lists) else {}
    off, plan_off, height_off, listed_check = (_listed(text, positions, len(points)) for text in lists)
    check = (check | listed_check) & ~off
    unused = off | check
    return replace(
        points, use_plan=plan & ~plan_off & ~unused, use_height=height & ~height_off & ~unused, check=check
    )


def _listed(text: str, positions: dict[str, int], count: int) -> np.ndarray:
    """A mask from names separated by line breaks, semicolons or commas. A whole name may hold the last two."""
    names = [text]
    for separator in ("\n", ";", ","):
        names = [
            part
            for name in names
            for part in ([name] if name_key(name) in positions else name.split(separator))
        ]
    names = [name.strip() for name in names if name_key(name)]
    if unknown := [name for name in names if name_key(name) not in positions]:
        message = tr("These listed names are not among the common points: {names}.")
        raise InputError(message.format(names=list_some(unknown)))
    return np.isin(np.arange(count), [positions[name_key(name)] for name in names])


def with_weights(
    points: CommonPoints, features: Sequence[QgsFeature], field: str, are_errors: bool
) -> CommonPoints:
    if not field:
        return points
    values = numbers(features, field)
    is_positive = (values > 1e-12) & (values < 1e12)
    is_off = (values == 0) & (not are_errors)
    if (wrong := (points.use_plan | points.use_height) & ~is_positive & ~is_off).any():
        message = tr("These points have no positive number in the field “{field}”: {names}.")
        raise InputError(message.format(field=field, names=list_some(points.named(wrong))))
    return replace(
        points,
        weights=np.where(is_positive, values, 1.0) ** (-2 if are_errors else 1),
        use_plan=points.use_plan & ~is_off,
        use_height=points.use_height & ~is_off,
        weights_are_errors=are_errors,
    )
