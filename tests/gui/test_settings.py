import json

import pytest
from qgis.core import QgsSettings

from tests.support import SAMPLES
from uageodesy.plugin.gui.fit.dialog import FitDialog
from uageodesy.plugin.gui.heights_dialog import HeightsDialog
from uageodesy.plugin.gui.reproject_dialog import ReprojectDialog
from uageodesy.plugin.gui.settings import recall

SAVED = json.loads((SAMPLES / "settings_v1.json").read_text())


@pytest.fixture(autouse=True)
def clean_settings():
    yield
    QgsSettings().remove("uageodesy")


@pytest.mark.parametrize("dialog_class", [ReprojectDialog, HeightsDialog, FitDialog])
def test_version_1_passes_through_its_dialog_whole(dialog_class, qgis_iface):
    name = dialog_class.NAME
    QgsSettings().setValue(f"uageodesy/{name}", json.dumps(SAVED[name]))
    dialog = dialog_class(qgis_iface)
    QgsSettings().remove("uageodesy")
    dialog.reject()
    dialog.dispose()
    assert SAVED[name]["values"].items() <= recall(name).items()


@pytest.mark.parametrize("text", ["{", "[]", '{"version": 2, "values": {"areas": true}}'])
def test_unreadable_settings_count_as_none(text):
    QgsSettings().setValue("uageodesy/reproject", text)
    assert recall("reproject") == {}
