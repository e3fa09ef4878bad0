#!/usr/bin/env bash
# ruff on all code; mypy, Bandit and the QGIS 4 / Qt 6 check on the source.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=$(realpath "${VENV:-.venv}")/bin

"$tools/ruff" check .
"$tools/ruff" format --check .
"$tools/bandit" --quiet --recursive __init__.py plugin
"$tools/flake8" --isolated --select=QGS __init__.py plugin

# mypy names a package after its folder, and a checkout can have any name.
parent=build/mypy
mkdir -p "$parent/uageodesy"
ln -sfn ../../../__init__.py ../../../plugin "$parent/uageodesy/"
(cd "$parent" && "$tools/mypy" --config-file ../../pyproject.toml --package uageodesy)
