"""A self-contained, printable HTML page. Every text given to it is escaped."""

from __future__ import annotations

import math
import os
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from html import escape
from pathlib import Path

from ..core.text import tr

MISSING = "—"

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_STYLE = """
body { font: 14px/1.45 "Segoe UI", "Noto Sans", Arial, sans-serif; color: #1c2430; background: #fff;
       max-width: 920px; margin: 24px auto; padding: 0 16px; }
h1 { font-size: 23px; margin-bottom: 8px; }
h2 { font-size: 17px; margin-top: 26px; border-bottom: 1px solid #b9c2cd; break-after: avoid; }
table { border-collapse: collapse; margin: 10px 0; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; border-bottom: 1px solid #dde2e8; text-align: left; vertical-align: top; }
thead th { border-bottom: 1.5px solid #56606d; vertical-align: bottom; }
.facts th { font-weight: normal; color: #56606d; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.marked td { background: #fdeae6; color: #8f2010; }
.warning { border-left: 4px solid #d98a00; background: #fff6e3; padding: 6px 10px; margin: 6px 0; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f3f5f7; padding: 8px; font-size: 12px; }
figure { margin: 14px 0; }
svg { max-width: 100%; height: auto; }
figcaption, footer { color: #56606d; font-size: 12.5px; }
footer { margin-top: 28px; }
tr, figure, .warning { break-inside: avoid; }
@page { margin: 16mm; }
@media print { body { margin: 0; padding: 0; font-size: 11px; } th, td { padding: 2px 5px; } }
"""


@dataclass(frozen=True)
class Figure:
    """A drawing from `plots` or `maps`, which have escaped the texts in it."""

    svg: str


class Number(str):
    """A formatted number, which a table aligns to the right."""


def number(value: float | None, decimals: int = 3, *, signed: bool = False) -> Number:
    """A dash for None or NaN, and no sign on a zero."""
    if value is None or not math.isfinite(value):
        return Number(MISSING)
    text = f"{value:{'+' if signed else ''}.{decimals}f}"
    return Number(text.lstrip("+-") if float(text) == 0 else text)


class Page:
    """Add parts in reading order, then `write`."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, *texts: str) -> None:
        self._parts += [f"<p>{escape(text)}</p>" for text in texts]

    def warnings(self, texts: Iterable[str]) -> None:
        self._parts += [f'<p class="warning">{escape(text)}</p>' for text in texts]

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def facts(self, pairs: Iterable[tuple[str, object]]) -> None:
        """Labels with their values."""
        rows = "".join(f"<tr><th>{escape(key)}</th><td>{_text(value)}</td></tr>\n" for key, value in pairs)
        self._parts.append(f'<table class="facts">{rows}</table>')

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        *,
        marked: Collection[int] = (),
        limit: int = 2000,
    ) -> None:
        """Cells are texts, whole numbers or `number(...)`. `marked` rows stand out. Rows past `limit` are cut."""
        every = list(rows)
        shown = every[:limit]
        classes = [
            ' class="number"' if any(_is_number(row[column]) for row in shown) else ""
            for column in range(len(header))
        ]
        head = "".join(f"<th{kind}>{escape(text)}</th>" for kind, text in zip(classes, header))
        body = "".join(
            ('<tr class="marked">' if index in marked else "<tr>")
            + "".join(f"<td{kind}>{_text(cell)}</td>" for kind, cell in zip(classes, row))
            + "</tr>\n"
            for index, row in enumerate(shown)
        )
        self._parts.append(f"<table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>")
        if len(every) > limit:
            self.paragraph(
                tr("The table shows the first {shown} rows of {count}.").format(shown=limit, count=len(every))
            )

    def figure(self, figure: Figure, caption: str = "") -> None:
        self._parts.append(f"<figure>{figure.svg}<figcaption>{escape(caption)}</figcaption></figure>")

    def html(self) -> str:
        footer = tr("Made by the Ukrainian Geodesy plugin for QGIS on {date}.").format(
            date=datetime.now().strftime("%Y-%m-%d %H:%M")
        )
        title = escape(self._title)
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
                f"<title>{title}</title><style>{_STYLE}</style></head><body><h1>{title}</h1>",
                *self._parts,
                f"<footer>{escape(footer)}</footer></body></html>\n",
            ]
        )

    def write(self, path: os.PathLike[str] | str) -> None:
        Path(path).write_text(self.html(), encoding="utf-8", errors="replace")


def _is_number(cell: object) -> bool:
    return isinstance(cell, Number) or not (cell is None or isinstance(cell, str))


def _text(cell: object) -> str:
    if cell is None or isinstance(cell, float):
        return number(cell)
    return escape(str(cell))
