"""Bring the Ukrainian .ts file in line with the source, and compile it to .qm."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from scripts import ROOT

CONTEXT = "uageodesy"
CATALOGUE = ROOT / "i18n" / "uageodesy_uk.ts"


def source_strings() -> dict[str, Path]:
    """Every literal passed to `tr`, with the first file that has it."""
    found: dict[str, Path] = {}
    for path in sorted((ROOT / "plugin").rglob("*.py")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "tr":
                if not isinstance(call.args[0], ast.Constant):
                    raise ValueError(f"{path}:{call.lineno}: tr() takes a literal")
                found.setdefault(call.args[0].value, path.relative_to(ROOT))
    return found


def read_catalogue() -> dict[str, str]:
    """English to Ukrainian. An unfinished translation is empty."""
    if not CATALOGUE.exists():
        return {}
    pairs = (
        (each.find("source"), each.find("translation"))
        for each in ElementTree.parse(CATALOGUE).iter("message")
    )
    return {source.text: "" if target.get("type") else target.text or "" for source, target in pairs}


def write_catalogue(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="uk", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = translations.get(text)
        ElementTree.SubElement(
            message, "translation", {} if translation else {"type": "unfinished"}
        ).text = translation
    ElementTree.indent(root, " ")
    body = ElementTree.tostring(root, encoding="unicode")
    CATALOGUE.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def compile_catalogue(destination: Path) -> None:
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([program, "-silent", str(CATALOGUE), "-qm", str(destination)], check=True)


def main() -> None:
    write_catalogue(read_catalogue())
    compile_catalogue(CATALOGUE.with_suffix(".qm"))
    unfinished = sum(not each for each in read_catalogue().values())
    print(f"{unfinished} strings are left to translate in {CATALOGUE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
