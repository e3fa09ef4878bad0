import gc
import os

import pytest
from qgis.core import QgsMapLayer, QgsProcessingContext
from qgis.PyQt import sip

from scripts import ROOT


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app):
    from scripts.headless import start_qgis

    start_qgis()
    yield qgis_app.processingRegistry().providerById("uageodesy")
    # PyQGIS keeps the frames of a refused run's caller, and a layer that outlives QGIS crashes Python's exit.
    for each in gc.get_objects():
        is_ours = issubclass(type(each), (QgsMapLayer, QgsProcessingContext))
        if is_ours and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)


@pytest.fixture(scope="session")
def data():
    """The folder of reference data, which lies beside the checkout."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the reference data ../shared/data is absent")
    return folder
