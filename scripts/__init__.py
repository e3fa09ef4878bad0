"""Developer scripts. Importing this package makes the checkout importable as `uageodesy`."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def _register_checkout() -> None:
    """QGIS names the package after its folder, but a checkout can have any name."""
    specification = importlib.util.spec_from_file_location("uageodesy", ROOT / "__init__.py")
    sys.modules["uageodesy"] = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(sys.modules["uageodesy"])


if "uageodesy" not in sys.modules:
    _register_checkout()
