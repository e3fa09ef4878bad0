"""Generate the manual's reference pages from the algorithms themselves."""

from __future__ import annotations

import os
import re
from typing import Any

from scripts import ROOT
from scripts.headless import start_qgis

FOLDER = ROOT / "docs" / "reference"

_TYPES = {
    "source": "vector layer",
    "sink": "vector layer",
    "raster": "raster",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
    "multilayer": "layers",
    "boolean": "yes or no",
    "string": "text",
    "crs": "system",
    "outputNumber": "number",
    "outputString": "text",
    "outputBoolean": "yes or no",
    "outputMultilayer": "layers",
}


def pages() -> dict[str, str]:
    """The text of each page, by its file name."""
    from qgis.core import QgsApplication

    from uageodesy.plugin.algorithms.base import group_names

    algorithms = sorted(
        QgsApplication.processingRegistry().providerById("uageodesy").algorithms(),
        key=lambda each: each.name(),
    )
    texts = {}
    for group, title in group_names().items():
        members = [each for each in algorithms if each.groupId() == group]
        lines = [f"# {title}", "", "<!-- Generated from the code by `make docs`. -->", ""]
        lines += [f"- [`{each.name()}`](#{each.name()}): {each.displayName()}" for each in members]
        texts[f"{group}.md"] = (
            "\n".join([*lines, *(line for each in members for line in _section(each))]) + "\n"
        )
    return texts


def _section(algorithm: Any) -> list[str]:
    paragraphs = [each.strip() for each in re.split(r"\n|</?p>", algorithm.shortHelpString()) if each.strip()]
    lines = [
        "",
        f"## {algorithm.name()}",
        "",
        f"**{algorithm.displayName()}**",
        "",
        "\n\n".join(paragraphs),
        "",
    ]
    lines += ["| Parameter | Meaning | Value |", "|---|---|---|"]
    lines += [_row(each, _value(each)) for each in algorithm.parameterDefinitions()]
    results = [
        each for each in algorithm.outputDefinitions() if algorithm.parameterDefinition(each.name()) is None
    ]
    if results:
        lines += ["", "| Result | Meaning | Value |", "|---|---|---|"]
        lines += [_row(each, _TYPES.get(each.type(), each.type())) for each in results]
    return lines


def _row(definition: Any, value: str) -> str:
    return "| `{}` | {} | {} |".format(
        definition.name(), *(each.replace("|", "\\|") for each in (definition.description(), value))
    )


def _value(parameter: Any) -> str:
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        options = "<br>".join(f"{position}: {label}" for position, label in enumerate(parameter.options()))
        return f"any of (default {default or 'none'})<br>{options}" if parameter.allowMultiple() else options
    text = _TYPES.get(parameter.type(), parameter.type())
    if parameter.isDestination():
        text = f"output {text}"
    if default is not None:
        shown = (
            ("yes" if default else "no")
            if isinstance(default, bool)
            else f"{default:g}"
            if isinstance(default, float)
            else default
        )
        return f"{text}, default {shown}"
    return f"{text}, optional" if parameter.checkValueIsAcceptable(None) else text


if __name__ == "__main__":
    start_qgis()
    FOLDER.mkdir(exist_ok=True)
    for name, page in pages().items():
        (FOLDER / name).write_text(page, encoding="utf-8")
    # QGIS can crash while Python takes it apart.
    os._exit(0)
