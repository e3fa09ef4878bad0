"""Ukrainian Geodesy: the entry point that QGIS calls."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Return the plugin. `iface` is None under qgis_process."""
    from .plugin.main import GeodesyPlugin

    return GeodesyPlugin(iface)
