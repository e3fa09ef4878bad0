"""When two point names mean one point.

Names match by their keys. So that this never merges two marks unseen, a key that one list holds twice matches
nothing, and the user is told of every match between different spellings.
"""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from .errors import InputError
from .text import list_some, tr

_LOOKALIKES = str.maketrans("АВЕКМНОРСТХУІЇЈЅ‐‑‒–—−’ʼ`‘", "ABEKMHOPCTXYIÏJS------''''")
_INVISIBLE = re.compile(r"[\s\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


def name_key(name: str) -> str:
    """A name without its case, spaces and the difference between Cyrillic and Latin look-alikes."""
    letters = unicodedata.normalize("NFKC", name).upper().translate(_LOOKALIKES)
    return _INVISIBLE.sub("", letters)


def alike_names(names: Sequence[str], sign: str) -> list[str]:
    """The groups of names that share a key, each with this sign between its names."""
    return _alike(names, _positions(names), sign)


def index_names(names: Sequence[str], layer: str) -> dict[str, int]:
    """Each name's position, by its key. Empty names are left out, and duplicates refused."""
    positions = _positions(names)
    if repeated := _alike(names, positions, "="):
        raise InputError(
            tr(
                "The layer “{layer}” has duplicate names: {names}. Case, spaces and look-alike letters do "
                "not tell names apart. Rename or remove the duplicates."
            ).format(layer=layer, names=list_some(repeated))
        )
    return {key: group[0] for key, group in positions.items()}


def find_names(names: Iterable[str], listed: Sequence[str]) -> list[int]:
    """Each name's position in a list: of the same spelling, or else of the only name with its key, or else −1."""
    exact = {name: position for position, name in enumerate(listed) if name}
    alone = {key: group[0] for key, group in _positions(listed).items() if len(group) == 1}
    return [exact[name] if name in exact else alone.get(name_key(name), -1) for name in names]


def loose_match_warnings(matches: Iterable[tuple[str, str]]) -> list[str]:
    """What to tell of matched names: nothing if each pair is spelled alike."""
    loose = dict.fromkeys(f"{one} = {other}" for one, other in matches if one != other)
    message = tr(
        "These names differ in case, spaces or look-alike letters, and are taken as one point: {names}. "
        "If they are different points, rename them."
    )
    return [message.format(names=list_some(loose, 30))] if loose else []


def _alike(names: Sequence[str], positions: dict[str, list[int]], sign: str) -> list[str]:
    groups = (group for group in positions.values() if len(group) > 1)
    return [f" {sign} ".join(names[each] for each in group[:3]) for group in groups]


def _positions(names: Sequence[str]) -> dict[str, list[int]]:
    positions = defaultdict(list)
    for position, name in enumerate(names):
        positions[name_key(name)].append(position)
    positions.pop("", None)
    return positions
