"""When two point names mean one point.

Names match by their keys. So that this never merges two marks unseen, one list may not hold a key twice,
and the user is told of every match between different spellings.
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


def index_names(names: Sequence[str], layer: str) -> dict[str, int]:
    """Each name's position, by its key. Empty names are left out, and duplicates refused."""
    positions = defaultdict(list)
    for position, name in enumerate(names):
        positions[name_key(name)].append(position)
    positions.pop("", None)
    repeated = [
        " = ".join(names[each] for each in group[:3]) for group in positions.values() if len(group) > 1
    ]
    if repeated:
        raise InputError(
            tr(
                "The layer “{layer}” has duplicate names: {names}. Case, spaces and look-alike letters do "
                "not tell names apart. Rename or remove the duplicates."
            ).format(layer=layer, names=list_some(repeated))
        )
    return {key: group[0] for key, group in positions.items()}


def find_names(names: Iterable[str], index: dict[str, int]) -> list[int]:
    """Each name's position in an indexed list, or −1."""
    return [index.get(name_key(name), -1) for name in names]


def loose_match_warnings(matches: Iterable[tuple[str, str]]) -> list[str]:
    """What to tell of matched names: nothing if each pair is spelled alike."""
    loose = dict.fromkeys(f"{one} = {other}" for one, other in matches if one != other)
    message = tr(
        "These names differ in case, spaces or look-alike letters, and are taken as one point: {names}. "
        "If they are different points, rename them."
    )
    return [message.format(names=list_some(loose, 30))] if loose else []
