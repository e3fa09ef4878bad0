"""Paths in the form that a PROJ pipeline can hold."""

from __future__ import annotations

import functools
import shutil
import tempfile
from pathlib import Path

from ..core.errors import InputError
from ..core.proj.steps import quote_path
from ..core.text import tr


def path_for_proj(path: Path) -> str:
    """The quoted path of this file, or of a temporary copy if PROJ cannot take its own."""
    try:
        return quote_path(path)
    except InputError:
        # "Shevchenka St, 5" is an ordinary name for a surveyor's folder.
        status = path.stat()
        return quote_path(_temporary_copy(path, status.st_mtime_ns, status.st_size)[0])


def warnings_for_keeping(path: Path | None) -> list[str]:
    """For a pipeline that is to outlive this run of QGIS."""
    try:
        if path:
            quote_path(path)
    except InputError as error:
        warning = tr("Until then the operation names a temporary copy, which is deleted when QGIS closes.")
        return [f"{error} {warning}"]
    return []


@functools.cache
def _temporary_copy(path: Path, *version: int) -> tuple[Path, tempfile.TemporaryDirectory[str]]:
    """The folder is returned too, because it is deleted with its last reference."""
    folder = tempfile.TemporaryDirectory(prefix="uageodesy-")
    return shutil.copyfile(path, Path(folder.name, "grid")), folder
