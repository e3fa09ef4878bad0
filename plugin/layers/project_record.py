"""The entry in a QGIS project that records "Use in this project". Light enough to load when QGIS starts."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject

from ..core.errors import FormatError
from ..core.text import tr

VERSION = 1
_ENTRY = ("uageodesy", "operations")
_KEYS = {"method", "file", "epoch", "systems", "replaced"}


def is_registered(project: QgsProject) -> bool:
    return bool(project.readEntry(*_ENTRY)[0])


def read_record(project: QgsProject) -> dict[str, Any] | None:
    if not is_registered(project):
        return None
    try:
        record = json.loads(project.readEntry(*_ENTRY)[0])
        is_readable = record["version"] == VERSION and set(record) >= _KEYS
    except (ValueError, KeyError, TypeError):
        is_readable = False
    if not is_readable:
        raise FormatError(tr("This project's record of operations is damaged, or comes from a newer plugin."))
    return record


def write_record(project: QgsProject, record: dict[str, Any]) -> None:
    text = json.dumps({"version": VERSION, **record})
    # Writing marks the project as changed, even with the same text.
    if text != project.readEntry(*_ENTRY)[0]:
        project.writeEntry(*_ENTRY, text)


def remove_record(project: QgsProject) -> None:
    project.removeEntry(*_ENTRY)
