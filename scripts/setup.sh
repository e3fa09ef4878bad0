#!/usr/bin/env bash
# Installs what is missing on Debian: QGIS from apt, and with "test" also the test tools.
# Usage: scripts/setup.sh run|test
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/apt.sh

install_missing qgis python3-qgis qgis-providers python3-pyproj python3-gdal gdal-bin proj-bin \
    libopenblas0-pthread
[ "${1:-run}" = test ] || exit 0

install_missing git make locales python3-venv python3-scipy python3-openpyxl qttools5-dev-tools \
    geographiclib-tools fonts-dejavu-core xvfb xauth

environment=$(realpath -m "${VENV:-.venv}")
if ! cat requirements-{dev,data}.txt | cmp -s - "$environment/installed.txt"; then
    # PyQGIS belongs to the system's Python, whatever else is first on PATH.
    /usr/bin/python3 -m venv --system-site-packages "$environment"
    "$environment/bin/python" -m pip install --quiet -r requirements-dev.txt
    "$environment/bin/python" -m pip install --quiet --no-deps -r requirements-data.txt
    cat requirements-{dev,data}.txt > "$environment/installed.txt"
fi
