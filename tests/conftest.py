import gc
import os
import shutil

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
def data(tmp_path_factory):
    """The reference data beside the checkout, through links, as QGIS writes statistics beside a raster it opens."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the reference data ../shared/data is absent")
    return shutil.copytree(folder, tmp_path_factory.mktemp("reference") / "data", copy_function=os.symlink)
