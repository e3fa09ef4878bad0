"""Names and codes that a spreadsheet cannot run as formulas, and the way back."""

from __future__ import annotations

import re

from ..cells import guard_cell

# A spreadsheet may split a line at another delimiter than ours, and so start a cell inside a name.
_INNER_FORMULA = r"(?<=[,;]){mark}(?=\s*[=@]|\s*[+-](?![\d.,]*(?:$|[,; ])))"
_UNGUARDED, _GUARDED = (re.compile(_INNER_FORMULA.format(mark=each)) for each in ("", "'"))


def guard(text: str) -> str:
    """The text on one line, with an apostrophe before whatever could start a formula."""
    return _UNGUARDED.sub("'", guard_cell(" ".join(text.split())))


def unguard(cell: str) -> str:
    """Also reads ="007", the other usual way to keep a cell as text. A no-break space becomes a plain one."""
    cell = cell.replace("\u00a0", " ")
    if cell.startswith("'") and guard_cell(cell[1:]) == cell:
        cell = cell[1:]
    if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
        return cell[2:-1]
    return _GUARDED.sub("", cell) if "'" in cell else cell
