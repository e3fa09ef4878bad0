"""Opening a user's gravity model: a .gfc or .egm file, plain or in an archive."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import os
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, Any, Callable

from ..core.errors import FormatError, LimitError
from ..core.gravity.model import GravityModel
from ..core.progress import SILENT, Progress
from ..core.text import list_some, tr
from . import egm
from .documents import damaged
from .files import MEGABYTE, check_size, detect_encoding
from .gfc import read_gfc

SIZE_LIMIT = 2048 * MEGABYTE  # packed or unpacked

_MOST_MEMBERS = 1000
_BLOCK = MEGABYTE
_COMPRESSED: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZ": bz2.open}
_BROKEN = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)


@dataclass(frozen=True)
class _Member:
    open: Callable[[], Any]
    size: int


def read_gravity_model(
    path: os.PathLike[str] | str,
    max_degree: int | None = None,
    epoch: float | None = None,
    progress: Progress = SILENT,
) -> GravityModel:
    """Read a model up to `max_degree`, with any time-variable terms summed at `epoch`, a decimal year."""
    path = os.fspath(path)
    if path.lower().endswith(".egm.cof"):
        path = path[: -len(".cof")]
    size = check_size(path, SIZE_LIMIT)
    try:
        with ExitStack() as stack:
            source: IO[bytes] = stack.enter_context(open(path, "rb"))
            file, magic = source, source.read(2)
            source.seek(0)
            if magic in _COMPRESSED:
                file = stack.enter_context(_COMPRESSED[magic](source))
            members = (
                _zip_members(file, path, stack)
                if magic == b"PK"
                else _tar_members(file, path, stack, progress)
            )
            if members is None:
                name, members = path, {}
                beside = Path(path + ".cof")
                if beside.is_file():
                    members[path + ".cof"] = _Member(partial(beside.open, "rb"), beside.stat().st_size)
            else:
                name = _model_in(members, path)
                file = stack.enter_context(members[name].open())
            head = file.read(egm.HEADER_LIMIT)
            encoding = detect_encoding(head)
            header = head.decode(encoding, "replace").lstrip("\ufeff")
            if not header.lstrip().startswith(egm.SIGNATURE):
                file.seek(0)
                text = stack.enter_context(io.TextIOWrapper(file, encoding, "replace"))
                return read_gfc(
                    _blocks(text, path, lambda: progress(source.tell() / size)), path, max_degree, epoch
                )
            if name + ".cof" not in members:
                raise FormatError(
                    tr("The model {path} needs its coefficients, {name}, beside it.").format(
                        path=path, name=Path(name).name + ".cof"
                    )
                )
            coefficients = members[name + ".cof"]
            _check_unpacked(coefficients.size, path)
            return egm.read_egm(
                header, stack.enter_context(coefficients.open()), coefficients.size, path, max_degree
            )
    # zipfile raises the last three for a password, an unknown method and a garbled directory.
    except (*_BROKEN, RuntimeError, NotImplementedError, UnicodeError) as error:
        raise FormatError(
            tr("The file {path} cannot be read: {error}").format(path=path, error=str(error)[:200])
        ) from None


def _zip_members(file: IO[bytes], path: str, stack: ExitStack) -> dict[str, _Member]:
    archive = stack.enter_context(zipfile.ZipFile(file))
    entries = archive.infolist()
    _check_unpacked(sum(each.file_size for each in entries), path)
    return {each.filename: _Member(partial(archive.open, each), each.file_size) for each in entries}


def _tar_members(
    file: IO[bytes], path: str, stack: ExitStack, progress: Progress
) -> dict[str, _Member] | None:
    """None if this is no tar archive."""
    is_tar = file.read(262)[257:] == b"ustar"
    file.seek(0)
    if not is_tar:
        return None
    archive, members = stack.enter_context(tarfile.TarFile(fileobj=file)), {}
    for count, each in enumerate(archive):
        progress(0)
        _check_unpacked(each.offset_data + each.size, path)
        if count >= _MOST_MEMBERS:
            raise LimitError(
                tr("The archive {path} holds too many files. Unpack the model.").format(path=path)
            )
        if each.isfile():
            members[each.name] = _Member(partial(archive.extractfile, each), each.size)
    # The checksum of a compressed stream is tested only at its end.
    while file.read(_BLOCK):
        progress(0)
        _check_unpacked(file.tell(), path)
    return members


def _model_in(members: dict[str, _Member], path: str) -> str:
    # macOS adds a hidden twin of each file to an archive.
    names = [
        name
        for name in members
        if name.lower().endswith((".gfc", ".egm")) and not Path(name).name.startswith("._")
    ]
    if not names:
        raise FormatError(tr("The archive {path} holds no .gfc or .egm file.").format(path=path))
    if len(names) > 1:
        raise FormatError(
            tr("The archive {path} holds several models: {names}. Unpack the one you need.").format(
                path=path, names=list_some(names)
            )
        )
    return names[0]


def _blocks(text: IO[str], path: str, report: Callable[[], None]) -> Iterator[str]:
    """The text in pieces that end with a line."""
    total = 0
    while block := text.read(_BLOCK):
        rest = text.readline(_BLOCK)
        if len(rest) == _BLOCK:
            raise damaged(path, tr("it is not text in lines"))
        total += len(block) + len(rest)
        _check_unpacked(total, path)
        report()
        yield block + rest


def _check_unpacked(size: int, path: str) -> None:
    if size > SIZE_LIMIT:
        raise LimitError(
            tr("The file {path} unpacks to more than the limit of {limit:g} MB.").format(
                path=path, limit=SIZE_LIMIT / MEGABYTE
            )
        )
