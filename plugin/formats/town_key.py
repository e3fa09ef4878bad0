"""The file in which a town key is saved and shared."""

from __future__ import annotations

from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.systems.system import Projection
from ..core.systems.town_key import TownKey
from ..core.text import tr
from .documents import damaged, read_document, write_document
from .files import MEGABYTE

FORMAT = "uageodesy town key"
VERSION = 1
SIZE_LIMIT = MEGABYTE


def write_town_key(path: Path, key: TownKey) -> None:
    write_document(path, FORMAT, VERSION, asdict(key))


def read_town_key(path: Path) -> TownKey:
    document = read_document(path, FORMAT, VERSION, SIZE_LIMIT)

    def entry(section: Any, name: str, *kinds: type) -> Any:
        value = section.get(name)
        if type(value) not in kinds or (float in kinds and not abs(value) < 1e9):
            raise damaged(path, tr("“{name}” is missing or has a wrong value").format(name=name))
        return value

    def numbers(section: Any, kind: type) -> dict[str, float]:
        return {
            each.name: entry(section, each.name, int, float) for each in fields(kind) if each.type == "float"
        }

    base = Projection(**numbers(entry(document, "base", dict), Projection))
    try:
        key = TownKey(
            entry(document, "name", str), entry(document, "datum", str), base, **numbers(document, TownKey)
        )
        key.origin()
    except InputError as error:
        raise damaged(path, str(error).rstrip(".")) from None
    return key
