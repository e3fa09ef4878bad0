"""What every reader of users' files shares: a size limit and text decoding."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from ..core.errors import FormatError, LimitError
from ..core.text import tr

MEGABYTE = 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def check_size(path: os.PathLike[str] | str, limit: int) -> int:
    """Return a file's size in bytes, refusing one that is missing, empty or over the limit."""
    if not os.path.isfile(path):
        raise FormatError(tr("The file {path} does not exist.").format(path=path))
    size = os.path.getsize(path)
    if size == 0:
        raise FormatError(tr("The file {path} is empty.").format(path=path))
    if size > limit:
        raise LimitError(
            tr("The file {path} has {size:.1f} MB, over the limit of {limit:g} MB.").format(
                path=path, size=size / MEGABYTE, limit=limit / MEGABYTE
            )
        )
    return size


def read_bytes(path: os.PathLike[str] | str, limit: int) -> bytes:
    check_size(path, limit)
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise FormatError(
            tr("The file {path} cannot be read: {error}").format(path=path, error=error.strerror)
        ) from None


def read_text(path: os.PathLike[str] | str, limit: int, encoding: str | None = None) -> str:
    """Read text in the given or detected encoding, with "\\n" for every kind of line end."""
    content = read_bytes(path, limit)
    encoding = encoding or detect_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeError:
        raise FormatError(
            tr("The file {path} is cut short or is not {encoding} text.").format(path=path, encoding=encoding)
        ) from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def detect_encoding(content: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 by their marks and patterns; otherwise cp1251 or cp866."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:4096]
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 must be refused as such, or every name in it would turn to nonsense.
        mended = content.decode("utf-8", "replace")
        if len(re.findall("[А-яІіЇїЄє]{2}", mended)) > mended.count("\ufffd"):
            return "utf-8"
        return max(("cp1251", "cp866"), key=lambda each: _plausibility(content, each))
    return "utf-8"


def _plausibility(content: bytes, encoding: str) -> int:
    """Cyrillic read in the wrong code page turns into box drawing and foreign letters."""
    text = content.translate(None, bytes(range(128)))[:65536].decode(encoding, "replace").lower()
    # Excel's no-break space in thousands, the degree sign and a table's rules are letters in the other code page.
    pattern = (
        rb"\d\xa0\d{3}|\d\xb0" if encoding == "cp1251" else rb"\d\xf8\s?\d|\xc4(?=\xc4{3})|\xcd(?=\xcd{3})"
    )
    signs = re.findall(pattern, content[:65536])
    return 4 * len(signs) + sum(
        2 if letter in "оаеиінтрсвклп" else "а" <= letter <= "я" or letter in "їєґё°№" for letter in text
    )
