"""Where the plugin's own files and modules lie."""

from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parent.parent
RESOURCES = ROOT / "resources"


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def import_own(name: str) -> ModuleType:
    """Import a module under `plugin`. QGIS watches `__import__`, and not importlib, to know what to unload."""
    return __import__(f"{__package__}.{name}", fromlist=["__name__"])
