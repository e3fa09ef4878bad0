VENV ?= .venv
PYTHON = $(VENV)/bin/python
# PyQGIS belongs to the system's Python.
QGIS_PYTHON ?= /usr/bin/python3
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
export VENV
export QT_QPA_PLATFORM = offscreen

.PHONY: demo test lint bench package install translations docs screenshots runtime tools

demo: runtime
	$(QGIS_PYTHON) -m scripts.demo

test: tools
	$(PYTHON) -m pytest -q $(TESTS)

lint: tools
	scripts/lint.sh

bench: tools
	$(PYTHON) -m pip install --quiet -r requirements-bench.txt
	$(PYTHON) -m scripts.bench $(BENCH)

package:
	python3 -m scripts.package

install:
	python3 -m scripts.package --install "$(PROFILE)"

translations: tools
	$(PYTHON) -m scripts.translations

docs: tools
	$(PYTHON) -m scripts.reference

screenshots: tools
	$(PYTHON) -m scripts.screenshots

runtime:
	@scripts/setup.sh run

tools:
	@scripts/setup.sh test
