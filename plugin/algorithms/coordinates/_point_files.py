"""The choices that importing and exporting points share. Models store their positions."""

from __future__ import annotations

from ...core.text import tr


def delimiters() -> dict[str, str]:
    return {";": tr("Semicolon"), ",": tr("Comma"), "\t": tr("Tab"), " ": tr("Spaces")}


def encodings() -> dict[str, str]:
    return {
        "utf-8-sig": "UTF-8",
        "cp1251": "Windows-1251",
        "cp866": tr("DOS (cp866)"),
        "cp1125": tr("Ukrainian DOS (cp1125)"),
        "utf-16": "UTF-16",
    }
