import pytest
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.gui import QgsFileWidget, QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QMenu

from tests.quasigeoids import surface, write_gtx
from tests.support import SAMPLES, create, point_layer, run
from uageodesy.plugin.gui.project_rasters import offer_project_rasters


@pytest.fixture
def raster(tmp_path):
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(write_gtx(tmp_path / "a.gtx")), "Site"))
    yield layer
    QgsProject.instance().removeMapLayer(layer)


def test_a_dialog_offers_the_projects_rasters(raster):
    widget = offer_project_rasters(QgsFileWidget())
    menu = widget.findChild(QMenu)
    menu.aboutToShow.emit()
    next(each for each in menu.actions() if each.text() == "Site").trigger()
    assert widget.filePath() == raster.source()


def test_the_toolbox_takes_a_raster_of_the_project_or_a_text_grid_and_starts_empty(raster):
    algorithm, context = create("normalheights"), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        algorithm.parameterDefinition("GRID"), QgsProcessingGui.WidgetType.Standard
    )
    widget = wrapper.createWrappedWidget(context)
    assert not wrapper.parameterValue()
    box = widget.findChild(QComboBox)
    box.setCurrentIndex(box.findText("Site", Qt.MatchFlag.MatchStartsWith))
    result = run("normalheights", INPUT=point_layer([(30.5, 50.5, 100)]), GRID=wrapper.parameterValue())
    assert result.numbers("zeta") == pytest.approx([surface(30.5, 50.5)], abs=1e-5)
    wrapper.setParameterValue(text := str(SAMPLES / "quasigeoid_v1.gri"), context)
    assert wrapper.parameterValue() == text
