import os

import pytest

from scripts import ROOT


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app):
    from scripts.headless import start_qgis

    start_qgis()
    return qgis_app.processingRegistry().providerById("uageodesy")


@pytest.fixture(scope="session")
def data():
    """The folder of reference data, which lies beside the checkout."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the reference data ../shared/data is absent")
    return folder
