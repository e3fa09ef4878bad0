#!/usr/bin/env bash
# Runs pytest on the given arguments, or else the whole suite in several processes.
# In one long process QGIS has crashed now and then in a late test that passes alone; the cause is not known.
set -uo pipefail
cd "$(dirname "$0")/.."
pytest=("${VENV:-.venv}/bin/python" -m pytest -q)
[ $# = 0 ] || exec "${pytest[@]}" "$@"

status=0
alone=(tests/gui/test_*.py tests/test_*.py)
for file in "${alone[@]}"; do
    "${pytest[@]}" "$file" || { echo "FAILED: $file"; status=1; }
done
"${pytest[@]}" "${alone[@]/#/--ignore=}" || status=1
exit $status
