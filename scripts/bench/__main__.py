"""Run the named benchmarks, or all of them. Exits with 1 if a target is missed."""

import importlib
import os
import pkgutil
import sys

from scripts import bench

names = sys.argv[1:] or [each.name for each in pkgutil.iter_modules(bench.__path__) if each.name[0] != "_"]
for name in names:
    print(f"\n== {name}", flush=True)
    importlib.import_module(f"scripts.bench.{name}").main()
sys.stdout.flush()
# QGIS can crash while Python takes it apart, which would hide the verdict.
os._exit(1 if bench.missed else 0)
