"""What the dialogs remember after QGIS closes."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsSettings

VERSION = 1


def recall(name: str) -> dict[str, Any]:
    """The values saved under this name. Anything unreadable counts as nothing saved."""
    try:
        saved = json.loads(QgsSettings().value(f"uageodesy/{name}", "{}", type=str))
    except (ValueError, TypeError):
        return {}
    is_readable = (
        isinstance(saved, dict) and saved.get("version") == VERSION and isinstance(saved.get("values"), dict)
    )
    return saved["values"] if is_readable else {}


def remember(name: str, values: dict[str, Any]) -> None:
    QgsSettings().setValue(f"uageodesy/{name}", json.dumps({"version": VERSION, "values": values}))
