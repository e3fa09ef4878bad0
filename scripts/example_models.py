"""Write the example models as files. Run it on the oldest supported QGIS, so that every version opens them."""

import os

from scripts import ROOT
from scripts.headless import start_qgis
from uageodesy.plugin.gui.example_models import examples

if __name__ == "__main__":
    start_qgis()
    for name, (title, build) in examples().items():
        if not build(title).toFile(str(ROOT / "resources" / "examples" / f"{name}.model3")):
            raise SystemExit(f"cannot write {name}")
    # QGIS can crash while Python takes it apart.
    os._exit(0)
