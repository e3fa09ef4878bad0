import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize

from tests.support import point_layer
from uageodesy.plugin.layers.vector_styles import arrow_scale, arrows, graduated


@pytest.mark.parametrize(("east", "north"), [(0.04, 0.0), (0.0, 0.02), (-0.03, -0.03)])
def test_an_arrow_has_the_direction_and_length_of_its_vector(east, north):
    layer = point_layer([(0, 0)], "EPSG:3857", east=[east], north=[north])
    arrows("east", "north", 0.02, "m")(layer)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(240, 240))
    settings.setOutputDpi(127)  # five pixels to a millimetre
    settings.setExtent(QgsRectangle(-1, -1, 1, 1))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    inked = np.array(
        [(x - 120, 120 - y) for x in range(240) for y in range(240) if image.pixelColor(x, y).red() < 128]
    )
    assert inked[np.hypot(*inked.T).argmax()] == pytest.approx(np.array([east, north]) / 0.02 * 50, abs=3)


def test_the_scale_is_round_and_survives_gaps():
    assert arrow_scale([0.02, np.nan], [0.01, 1]) == 0.02
    assert arrow_scale([], []) > 0


def test_graduated_classes_cover_every_value():
    layer = point_layer([(0, 0)] * 3, value=[-1.0, None, 3.0])
    graduated("value", centred=True)(layer)
    ranges = layer.renderer().ranges()
    assert (ranges[0].lowerValue(), ranges[-1].upperValue()) == (-3, 3)
