"""Take the manual's pictures in the real QGIS desktop, on generated data.

With a folder as its argument, it takes them all in Ukrainian too, for a look at the translation.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from scripts import ROOT
from scripts.desktop import run_in_desktop

IMAGES = ROOT / "docs" / "images"


def take(folder: Path, locale: str, *only: str) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        run_in_desktop(Path(home), "scripts.scenes", "take_all", str(folder), only, locale=locale)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        take(Path(sys.argv[1]).resolve(), "uk_UA", *sys.argv[2:])
    else:
        take(IMAGES, "en_US")
        take(IMAGES / "uk", "uk_UA", "reproject")
