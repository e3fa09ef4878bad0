"""The toolbox's and the batch's widgets, with their own defaults and empty boxes, must give what a script gives."""

import os

import pytest

from scripts.desktop import run_in_desktop
from tests.support import create
from uageodesy.plugin.algorithms.provider import algorithm_classes

ALL = sorted(each.ID for each in algorithm_classes())
# All take a minute, so they run only with EVERY_DIALOG=1.
SOME = [
    "addcoordinates",
    "adjustlevelling",
    "exportquasigeoid",
    "fithelmert",
    "identifycrs",
    "importpoints",
    "normalheights",
    "quasigeoid",
    "reproject",
    "reprojectlayers",
    "townkey",
]
CHOSEN = ALL if os.environ.get("EVERY_DIALOG") else SOME


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    home = tmp_path_factory.mktemp("desktop")
    return run_in_desktop(home, "tests.gui.processing_dialogs", "run_every_way", str(home), CHOSEN)


@pytest.mark.parametrize("identifier", CHOSEN)
def test_the_toolbox_and_a_batch_write_what_a_script_does(seen, identifier):
    written, log = seen[identifier]["written"], seen[identifier]["log"]
    assert log.count("Execution completed") == 3, log
    assert len(written["script"]) >= len(create(identifier).destinationParameterDefinitions())
    assert written["toolbox"] == written["row 1"] == written["row 2"] == written["script"]


def test_the_chosen_few_have_every_kind_of_widget():
    def kinds(identifiers):
        return {
            each.type()
            for name in identifiers
            for algorithm in [create(name)]
            for each in algorithm.parameterDefinitions()
        }

    assert kinds(SOME) == kinds(ALL)
