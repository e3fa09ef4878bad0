"""Keeping text as text in files that a spreadsheet will open."""

import re

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_SIGNED_NUMBER_OR_ANGLE = re.compile(r"[+-][\d.,°′″'\" ]*")


def guard_cell(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    if _FORMULA.match(text) and not _SIGNED_NUMBER_OR_ANGLE.fullmatch(text):
        return "'" + text
    return text
