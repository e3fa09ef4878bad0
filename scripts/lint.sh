#!/usr/bin/env bash
# ruff on all code; mypy, Bandit and the QGIS 4 / Qt 6 check on the source.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=$(realpath "${VENV:-.venv}")/bin

"$tools/ruff" check .
"$tools/ruff" format --check .
"$tools/bandit" --quiet --recursive __init__.py plugin
# The experimental QGS2 rules go by a method's name alone, and take Qt's setValue for a raster's.
"$tools/flake8" --isolated --select=QGS --extend-ignore=QGS2 __init__.py plugin

# mypy names a package after its folder, and a checkout can have any name.
parent=build/mypy
mkdir -p "$parent/uageodesy"
ln -sfn ../../../__init__.py ../../../plugin "$parent/uageodesy/"
(cd "$parent" && "$tools/mypy" --config-file ../../pyproject.toml --package uageodesy)
