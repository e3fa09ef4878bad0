"""Print the names that scripts and models rely on, one on a line."""

from __future__ import annotations

import os

from scripts.headless import start_qgis


def interface() -> list[str]:
    from qgis.core import QgsApplication

    lines = []
    for algorithm in QgsApplication.processingRegistry().providerById("uageodesy").algorithms():
        for each in algorithm.parameterDefinitions():
            default = each.defaultValue()
            need = "required" if default is None and not each.checkValueIsAcceptable(None) else "optional"
            lines.append(f"{algorithm.name()} {each.name()} {each.type()} {need}")
            options = each.options() if each.type() == "enum" else []
            lines += [
                f"{algorithm.name()} {each.name()}={position} {label}"
                for position, label in enumerate(options)
            ]
        lines += [
            f"{algorithm.name()} gives {each.name()} {each.type()}" for each in algorithm.outputDefinitions()
        ]
    return sorted(lines)


if __name__ == "__main__":
    start_qgis()
    print("\n".join(interface()), flush=True)
    # QGIS can crash while Python takes it apart.
    os._exit(0)
