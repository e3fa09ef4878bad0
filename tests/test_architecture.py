"""Imports point one way, and loading the plugin stays light."""

import ast
import subprocess
import sys

import pytest

from scripts import ROOT

SOURCES = sorted((ROOT / "plugin").rglob("*.py"))
MAY_IMPORT = {
    "core": {"core", "resources"},
    "formats": {"core", "resources", "formats"},
    "reports": {"core", "resources", "reports"},
    "layers": {"core", "resources", "formats", "layers"},
    "algorithms": {"core", "resources", "formats", "layers", "reports", "algorithms"},
}


def imports(path):
    """The dotted names that a file imports, with ours starting at "plugin"."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = list(package[: len(package) - node.level + 1]) if node.level else []
            yield from (
                [*base, *filter(None, (node.module or "").split(".")), each.name] for each in node.names
            )


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_imports_point_one_way(part):
    used = {
        name[1]
        for path in (ROOT / "plugin" / part).rglob("*.py")
        for name in imports(path)
        if name[0] == "plugin"
    }
    assert used <= MAY_IMPORT[part]


def test_only_what_every_qgis_has_is_imported_and_only_where_it_belongs():
    for path in SOURCES:
        parts = path.relative_to(ROOT / "plugin").parts
        allowed = {"plugin", "numpy", "osgeo", *sys.stdlib_module_names}
        if parts[:2] == ("core", "proj"):
            allowed.add("pyproj")
        if parts[0] not in ("core", "formats", "reports"):
            allowed |= {"qgis", "processing"}
        assert {name[0] for name in imports(path)} <= allowed, path


def test_loading_the_plugin_imports_nothing_heavy(tmp_path):
    code = """
import os, sys, scripts, uageodesy
from qgis.core import QgsApplication
os.chdir(sys.argv[1])  # with no profile, QGIS 3.40 makes its style database here
application = QgsApplication([], False)
before = set(sys.modules)
plugin = uageodesy.classFactory(None)
plugin.initProcessing()
print(sorted({"numpy", "pyproj", "osgeo"} & (set(sys.modules) - before)), flush=True)
os._exit(0)
"""
    output = subprocess.run(
        [sys.executable, "-c", code, tmp_path], cwd=ROOT, check=True, capture_output=True, text=True
    )
    assert output.stdout.strip() == "[]"
