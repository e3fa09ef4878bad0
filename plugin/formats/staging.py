"""Writing files so that a failed or cancelled run leaves the old ones as they were."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..core.errors import OutputError
from ..core.text import tr

# Indexes, statistics and journals of a replaced file would be applied to the new one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_SHAPEFILE_SUFFIXES = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


class Staging:
    """Files are written in a hidden folder beside their destination, and moved there together."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._destinations: set[Path] = set()
        self._made: list[Path] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *exception: object) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for folder in sorted(self._made, reverse=True):
            if folder.is_dir() and not any(folder.iterdir()):
                folder.rmdir()

    def path_for(self, destination: os.PathLike[str] | str) -> Path:
        """Where to write this file. Whatever else is written beside it moves with it."""
        final = Path(os.path.realpath(destination))
        if final in self._destinations:
            raise OutputError(tr("Two outputs would be written to the same file, {path}.").format(path=final))
        if final.is_dir():
            raise OutputError(tr("The output {path} is a folder. Give a file name.").format(path=final))
        self._destinations.add(final)
        if final.parent not in self._folders:
            self._made += [each for each in final.parents if not each.exists()]
            final.parent.mkdir(parents=True, exist_ok=True)
            self._folders[final.parent] = Path(tempfile.mkdtemp(prefix=".uageodesy-", dir=final.parent))
        return self._folders[final.parent] / final.name

    def commit(self) -> None:
        """Move every file into place. If one cannot be moved, put all the old ones back."""
        done: list[tuple[Path, Path]] = []
        try:
            for origin, destination in self._moves():
                os.replace(origin, destination)
                done.append((origin, destination))
        except OSError:
            for origin, destination in reversed(done):
                os.replace(destination, origin)
            raise

    def _moves(self) -> list[tuple[Path, Path]]:
        moves = []
        for parent, folder in self._folders.items():
            names = sorted(each.name for each in folder.iterdir())
            replaced = {stale for name in names for stale in _replaced_by(name)}
            old = Path(tempfile.mkdtemp(dir=folder))
            # Not every writer notices a full disk, but then there is no room for this either.
            (old / ".probe").write_bytes(bytes(4096))
            moves += [(parent / name, old / name) for name in sorted(replaced) if (parent / name).is_file()]
            moves += [(folder / name, parent / name) for name in names]
        return moves


def incomplete(path: str) -> OutputError:
    """The error for a file that turns out not to be whole once it is written."""
    return OutputError(
        tr("The output {path} came out incomplete. Check the free disk space.").format(path=path)
    )


def _replaced_by(name: str) -> list[str]:
    names = [name, *(name + ending for ending in _STALE_ENDINGS)]
    if name.lower().endswith(".shp"):
        names += [name[: -len(".shp")] + suffix for suffix in _STALE_SHAPEFILE_SUFFIXES]
    return names
