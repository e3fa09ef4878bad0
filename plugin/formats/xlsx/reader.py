"""Reading the sheets of a workbook."""

from __future__ import annotations

import os
import posixpath
import re
import zipfile
import zlib
from datetime import date, timedelta
from typing import Callable
from xml.parsers import expat

from ...core.errors import FormatError, LimitError
from ...core.progress import SILENT, Progress
from ...core.text import tr
from ..files import MEGABYTE

UNPACKED_LIMIT = 256 * MEGABYTE
COLUMN_LIMIT = 256

Attributes = dict[str, str]

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "d.m.y"),
    **dict.fromkeys(("18", "19", "20", "21", "46"), "h:m:s"),
}
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\\.|\[(?![hH]+\])[^\]]*\]')
ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F)_")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    LookupError,
    ValueError,
    RuntimeError,
    OSError,
)


class Workbook:
    """Reads the cells as Excel last calculated them. Use it in a `with` block."""

    def __init__(self, path: os.PathLike[str] | str) -> None:
        self._path = path
        self._strings: list[str] = []
        self._formats: list[str] = []
        self._parts: dict[str, str] = {}
        self.sheets: list[str] = []  # the visible ones

    def __enter__(self) -> Workbook:
        try:
            self._archive = zipfile.ZipFile(self._path)
        except _DAMAGE:
            raise self._damaged() from None
        try:
            self._read_index()
        except BaseException:
            self._archive.close()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        self._archive.close()

    def rows(self, sheet: str, progress: Progress = SILENT) -> list[tuple[int, list[str]]]:
        """The number and the cells of each row that is not empty."""
        rows: list[tuple[int, list[str]]] = []
        cell: Attributes = {}
        content: Attributes = {}
        column = -1

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal cell, content, column
            if tag == "row":
                rows.append((int(attributes.get("r", rows[-1][0] + 1 if rows else 1)), []))
                column = -1
            elif tag == "c":
                cell, content = attributes, {}
                column = _column_index(cell["r"]) if "r" in cell else column + 1

        def end(tag: str, text: str) -> None:
            if tag in ("v", "t", "f"):
                content[tag] = content.get(tag, "") + text
            elif tag == "c" and (value := self._cell_text(cell, content)):
                if column >= COLUMN_LIMIT:
                    raise LimitError(
                        tr("The sheet has more than {limit} columns.").format(limit=COLUMN_LIMIT)
                    )
                cells = rows[-1][1]
                cells += [""] * (column + 1 - len(cells))
                cells[column] = value

        self._parse(self._parts[sheet], start, end, progress)
        return [row for row in rows if row[1]]

    def _cell_text(self, cell: Attributes, content: Attributes) -> str:
        kind, value = cell.get("t", "n"), content.get("v", "")
        if kind == "inlineStr":
            return _unescape(content.get("t", ""))
        if not value:
            return f"={content['f']}" if "f" in content and kind != "str" else ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value == "1").upper()
        if kind != "n":
            return value
        style = int(cell.get("s", 0))
        return _number_text(float(value), self._formats[style] if style < len(self._formats) else "")

    def _read_index(self) -> None:
        if sum(each.file_size for each in self._archive.infolist()) > UNPACKED_LIMIT:
            message = tr("The workbook {path} unpacks to more than the limit of {limit:g} MB.")
            raise LimitError(message.format(path=self._path, limit=UNPACKED_LIMIT / MEGABYTE))
        targets = {}
        for tag, link in self._elements("xl/_rels/workbook.xml.rels"):
            if tag == "Relationship":
                part = posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
                targets[link.get("Id", "")] = targets[link.get("Type", "").rpartition("/")[2]] = part
        for tag, sheet in self._elements("xl/workbook.xml"):
            if tag == "sheet":
                link_id = next((value for key, value in sheet.items() if key.endswith(":id")), "")
                self._parts[sheet.get("name", "")] = targets.get(link_id, "")
                if sheet.get("state", "visible") == "visible":
                    self.sheets.append(sheet.get("name", ""))
        if "sharedStrings" in targets:
            self._read_strings(targets["sharedStrings"])
        if "styles" in targets:
            self._read_formats(targets["styles"])

    def _read_strings(self, part: str) -> None:
        pieces: list[str] = []

        def end(tag: str, text: str) -> None:
            if tag == "t":
                pieces.append(text)
            elif tag == "si":
                self._strings.append(_unescape("".join(pieces)))
                pieces.clear()

        self._parse(part, lambda tag, attributes: None, end)

    def _read_formats(self, part: str) -> None:
        codes, section = dict(_BUILT_IN_FORMATS), ""
        for tag, attributes in self._elements(part):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                code = _FORMAT_LITERALS.sub("", attributes.get("formatCode", ""))
                codes[attributes.get("numFmtId", "")] = code.lower().replace("general", "")
            elif (section, tag) == ("cellXfs", "xf"):
                self._formats.append(codes.get(attributes.get("numFmtId", ""), ""))

    def _elements(self, part: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        self._parse(part, lambda tag, attributes: found.append((tag, attributes)), lambda tag, text: None)
        return found

    def _parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str, str], None],
        progress: Progress = SILENT,
    ) -> None:
        """Call `start` with each element's attributes, and `end` with its text."""
        text: list[str] = []

        def on_start(name: str, attributes: Attributes) -> None:
            text.clear()
            start(name.rpartition(":")[2], attributes)

        def on_doctype(*declaration: object) -> None:
            # No workbook has one, and its entities could expand without bound.
            raise self._damaged()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.CharacterDataHandler = on_start, text.append
        parser.EndElementHandler = lambda name: end(name.rpartition(":")[2], "".join(text))
        parser.StartDoctypeDeclHandler = on_doctype
        try:
            with self._archive.open(part) as stream:
                while chunk := stream.read(MEGABYTE):
                    progress(stream.tell() / self._archive.getinfo(part).file_size)
                    parser.Parse(chunk, False)
            parser.Parse(b"", True)
        except (*_DAMAGE, OverflowError):
            raise self._damaged() from None

    def _damaged(self) -> FormatError:
        message = tr(
            "The file {path} is cut short, damaged or not an xlsx workbook. Save it again as xlsx or CSV."
        )
        return FormatError(message.format(path=self._path))


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789"):
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _unescape(text: str) -> str:
    return ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _number_text(value: float, number_format: str) -> str:
    """All 15 digits that Excel keeps, whatever it shows. Only a format that changes the meaning counts."""
    if "d" in number_format or "y" in number_format:
        return str(date(1899, 12, 30) + timedelta(value)) if 0 <= value < 1e6 else "####"
    if "h" in number_format and value >= 0:
        # Excel takes an angle typed as 50:27:09 for a duration, and stores it in days.
        minutes, seconds = divmod(round(value * 86400, 7), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:010.7f}"
    if value.is_integer() and number_format and not number_format.strip("0"):
        return f"{value:0{len(number_format)}.0f}"
    return f"{value:.15g}"
