"""Writing a workbook of one sheet."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Iterable, Sequence
from html import escape

from ...core.errors import LimitError
from ...core.text import tr
from .reader import ESCAPE

ROW_LIMIT = 1_048_576  # Excel's own

_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_workbook(
    path: os.PathLike[str] | str, rows: Iterable[Sequence[str]], decimals: Sequence[int | None]
) -> None:
    """Write one sheet. `decimals` is None for a column of text, whose cells can never become formulas."""
    # Style 0 is the default, 1 is text, and each column of numbers has its own after them.
    codes = "".join(
        f'<numFmt numFmtId="{164 + index}" formatCode="{0:.{places or 0}f}"/>'
        for index, places in enumerate(decimals)
    )
    formats = [0, 49, *range(164, 164 + len(decimals))]
    styles = "".join(
        f'<xf numFmtId="{each}" fontId="0" fillId="0" borderId="0" applyNumberFormat="1"/>'
        for each in formats
    )
    root = "http://schemas.openxmlformats.org"
    main, kinds = f'xmlns="{root}/spreadsheetml/2006/main"', f"{root}/officeDocument/2006/relationships"

    def links(**targets: str) -> str:
        items = (
            f'<Relationship Id="{kind}" Type="{kinds}/{kind}" Target="{to}"/>' for kind, to in targets.items()
        )
        return f'<Relationships xmlns="{root}/package/2006/relationships">{"".join(items)}</Relationships>'

    types = "".join(
        f'<Override PartName="/xl/{part}.xml" '
        f'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for part, kind in (
            ("workbook", "sheet.main"),
            ("worksheets/sheet1", "worksheet"),
            ("styles", "styles"),
        )
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{root}/package/2006/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": links(officeDocument="xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": links(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{kinds}"><sheets>'
        '<sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/styles.xml": f'<styleSheet {main}><numFmts>{codes}</numFmts><fonts><font><sz val="11"/>'
        '<name val="Calibri"/></font></fonts><fills><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
        f"</cellStyleXfs><cellXfs>{styles}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            widths = f'<cols><col min="1" max="{len(decimals)}" width="18" customWidth="1"/></cols>'
            sheet.write(f"<worksheet {main}>{widths}<sheetData>".encode())
            for number, row in enumerate(rows, 1):
                sheet.write(_row_xml(number, row, decimals).encode())
            sheet.write(b"</sheetData></worksheet>")


def _row_xml(number: int, row: Sequence[str], decimals: Sequence[int | None]) -> str:
    if number > ROW_LIMIT:
        raise LimitError(tr("A sheet holds at most {limit} rows. Write CSV instead.").format(limit=ROW_LIMIT))
    cells = []
    for index, (text, places) in enumerate(zip(row, decimals)):
        first, second = divmod(index, 26)
        reference = f"{chr(64 + first) if first else ''}{chr(65 + second)}{number}"
        if places is not None and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text):
            cells.append(f'<c r="{reference}" s="{index + 2}"><v>{text}</v></c>')
        elif text:
            safe = escape(ESCAPE.sub(r"_x005F\g<0>", _UNWRITABLE.sub(" ", text)), quote=False)
            cells.append(
                f'<c r="{reference}" s="1" t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>'
            )
    return f'<row r="{number}">{"".join(cells)}</row>'
