"""Our own JSON files, each marked with its format and version."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

from ..core.errors import FormatError
from ..core.text import tr
from .files import read_text


def write_document(path: os.PathLike[str] | str, kind: str, version: int, content: dict[str, Any]) -> None:
    document = {"format": kind, "version": version, **content}
    text = json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False)
    Path(path).write_text(text + "\n", encoding="utf-8")


def read_json(path: os.PathLike[str] | str, limit: int) -> dict[str, Any]:
    """Read a file that holds one JSON object."""
    try:
        document = json.loads(read_text(path, limit))
    except (ValueError, RecursionError) as error:
        raise damaged(path, str(error)) from None
    if not isinstance(document, dict):
        raise damaged(path, tr("it does not hold a JSON object"))
    return document


def read_document(path: os.PathLike[str] | str, kind: str, newest: int, limit: int) -> dict[str, Any]:
    """Read a file of this format, in any version from 1 to `newest`."""
    return check_document(read_json(path, limit), path, kind, newest)


def check_document(
    document: dict[str, Any], path: os.PathLike[str] | str, kind: str, newest: int
) -> dict[str, Any]:
    if document.get("format") != kind:
        raise FormatError(tr("The file {path} is not of the format “{kind}”.").format(path=path, kind=kind))
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise damaged(path, tr("it has no valid version"))
    if version > newest:
        raise FormatError(
            tr(
                "The file {path} has format version {version}, and this plugin reads up to {newest}. "
                "Update the plugin."
            ).format(path=path, version=version, newest=newest)
        )
    return document


def damaged(path: os.PathLike[str] | str, cause: str) -> FormatError:
    return FormatError(tr("The file {path} is damaged: {cause}.").format(path=path, cause=cause))
