"""What users rely on: names, the translation, the manual, and a QGIS with nothing extra installed."""

import re
import string
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException

from scripts import ROOT, reference, translations
from scripts.interface import interface
from tests.support import SAMPLES, point_layer, run
from uageodesy.plugin.core.text import tr, use_translator
from uageodesy.plugin.translation import install_translation


def test_released_names_and_choices_are_all_still_there():
    """A choice's label may be reworded here, but its position must keep its meaning."""
    released, current = (
        set((SAMPLES / "interface.txt").read_text(encoding="utf-8").splitlines()),
        set(interface()),
    )
    assert not released - current
    assert not current - released, "add these lines: python -m scripts.interface"


@pytest.fixture
def ukrainian():
    install_translation("uk_UA")
    yield
    use_translator(None)


def test_every_string_is_translated_with_its_placeholders():
    def marks(text):
        fields = [(name, form) for _, name, form, _ in string.Formatter().parse(text) if name is not None]
        return sorted(fields), sorted(re.findall(r"</?\w+>", text))

    catalogue = translations.read_catalogue()
    assert set(catalogue) == set(translations.source_strings()), "run make translations"
    assert [english for english, translated in catalogue.items() if not translated] == []
    assert [english for english, translated in catalogue.items() if marks(english) != marks(translated)] == []


def test_the_compiled_translation_is_current(ukrainian):
    assert [
        english for english, translated in translations.read_catalogue().items() if tr(english) != translated
    ] == []


def test_the_cores_errors_speak_ukrainian(ukrainian):
    with pytest.raises(QgsProcessingException, match="СК-63 зона 3"):
        run("reproject", INPUT=point_layer([(3_270_000, 5_470_000)], "EPSG:7828"), TARGET_CRS="EPSG:4326")


def test_the_reference_is_current():
    written = {path.name: path.read_text(encoding="utf-8") for path in reference.FOLDER.iterdir()}
    assert written == reference.pages(), "run make docs"


def test_every_link_in_the_manual_leads_somewhere_and_every_page_is_reached():
    pages, reached = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")], set()
    for page in pages:
        for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), (page, link)
            reached.add((page.parent / link).resolve())
    assert {*pages[1:], *(ROOT / "docs" / "images").rglob("*.png")} - reached == set()


def test_every_algorithm_runs_in_ukrainian_without_scipy_and_matplotlib(tmp_path):
    code = """
import os, sys, pathlib
from scripts.headless import start_qgis
start_qgis()
from tests.calls import sample_call
from tests.support import create, run
from uageodesy.plugin.algorithms.provider import algorithm_classes
from uageodesy.plugin.translation import install_translation

calls = {each.ID: sample_call(each.ID, pathlib.Path(sys.argv[1])) for each in algorithm_classes()}
for name in ("scipy", "matplotlib", "shapely", "openpyxl", "pandas"):
    sys.modules.update({each: None for each in [name, *sys.modules] if each.split(".")[0] == name})
install_translation("uk")
for identifier, parameters in calls.items():
    algorithm = create(identifier)
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in algorithm.destinationParameterDefinitions()}
    assert run(identifier, **{**parameters, **outputs}).values
print(len(calls), flush=True)
os._exit(0)
"""
    finished = subprocess.run(
        [sys.executable, "-c", code, tmp_path], cwd=ROOT, capture_output=True, text=True
    )
    assert finished.returncode == 0, finished.stderr[-3000:]
    assert int(finished.stdout.split()[-1]) > 40
