import time

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox

from tests.common_points import convert, layers, network
from tests.support import make_layer
from uageodesy.plugin.formats.transformation import read_transformation
from uageodesy.plugin.gui.fit.arrows import ResidualArrows
from uageodesy.plugin.gui.fit.dialog import FitDialog
from uageodesy.plugin.gui.fit.table import Column

SOURCE, TARGET = network(noise=0.01, size=0.1, count=20)
SOURCE, TARGET = convert("EPSG:5561", "EPSG:5564", SOURCE), convert("EPSG:4326", "EPSG:32636", TARGET)
TARGET[3, 0] += 0.5
TRIANGLES = 6


def settle(dialog):
    deadline = time.monotonic() + 60
    while dialog.is_fitting or dialog.job:
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.002)
    QgsApplication.processEvents()


def tick(dialog, row, column, state):
    model = dialog.results.model
    value = Qt.CheckState.Checked if state else Qt.CheckState.Unchecked
    assert model.setData(model.index(row, column), value, Qt.ItemDataRole.CheckStateRole)
    settle(dialog)


def cell(dialog, row, column):
    return dialog.results.model.index(row, column).data()


def messages(dialog):
    return " ".join(each.text() for each in dialog.bar.items())


def drawn(iface):
    return [each for each in iface.mapCanvas().scene().items() if isinstance(each, ResidualArrows)]


@pytest.fixture
def dialog(qgis_iface):
    QgsSettings().remove("uageodesy/fit")
    inputs = layers(SOURCE, TARGET, "EPSG:5564", "EPSG:32636")
    QgsProject.instance().addMapLayers([inputs["SOURCE"], inputs["TARGET"]])
    dialog = FitDialog(qgis_iface)
    dialog.set_layer(inputs["SOURCE"])
    dialog.inputs.target.layer.setLayer(inputs["TARGET"])
    dialog.show()
    settle(dialog)
    yield dialog
    dialog.dispose()
    QgsProject.instance().clear()
    QgsSettings().remove("uageodesy/fit")


def test_unticking_a_blunder_refits_at_once(dialog):
    assert cell(dialog, 3, Column.STATUS) == "suspect"
    assert "P4" in dialog.results.summary.toPlainText()
    tick(dialog, 3, Column.PLAN, False)
    assert float(cell(dialog, 3, Column.EAST)) == pytest.approx(0.5, abs=0.03)
    assert cell(dialog, 3, Column.STATUS) == "height only"
    assert not dialog.preview.warnings


@pytest.mark.parametrize("kind", [0, 3, TRIANGLES])
def test_saves_what_it_shows(dialog, tmp_path, kind):
    dialog.method.kind.setCurrentIndex(kind)
    dialog.with_residuals.setChecked(True)
    tick(dialog, 3, Column.PLAN, False)
    tick(dialog, 5, Column.CHECK, True)
    dialog.save(tmp_path / "ключ.json")
    settle(dialog)
    assert read_transformation(tmp_path / "ключ.json").target.code == "EPSG:32636"
    assert (tmp_path / "ключ.html").is_file()
    (layer,) = QgsProject.instance().mapLayersByName("Residuals of ключ")
    saved = [each["v_east"] for each in layer.getFeatures()]
    assert saved == pytest.approx(dialog.preview.residuals[:, 0], abs=1e-4)
    assert "Saved as" in dialog.bar.currentItem().text()


def test_asks_before_a_report_replaces_an_unrelated_page(dialog, tmp_path, monkeypatch):
    (tmp_path / "site.html").write_text("mine")
    monkeypatch.setattr(QFileDialog, "exec", lambda picker: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda picker: [str(tmp_path / "site.json")])
    for answer in (QMessageBox.StandardButton.No, QMessageBox.StandardButton.Yes):
        assert (tmp_path / "site.html").read_text() == "mine"
        monkeypatch.setattr(QMessageBox, "question", lambda *texts, answer=answer: answer)
        dialog.run()
        settle(dialog)
    assert "<svg" in (tmp_path / "site.html").read_text(encoding="utf-8")


def test_applies_to_the_ticked_layers(dialog):
    dialog.method.reject.setChecked(True)
    corners = ", ".join(f"{east} {north}" for east, north, _ in SOURCE[:3])
    roads = [make_layer([f"LineString ({corners})"], "EPSG:5564") for _ in range(2)]
    for layer in QgsProject.instance().addMapLayers(roads):
        dialog.set_layer(layer)
    dialog.apply()
    settle(dialog)
    results = QgsProject.instance().mapLayersByName("test (transformed)")
    assert len(results) == 2, messages(dialog)
    vertices = [(each.x(), each.y()) for each in next(results[1].getFeatures()).geometry().vertices()]
    assert np.array(vertices) == pytest.approx(TARGET[:3, :2], abs=0.04)


def test_a_refusal_shows_in_the_bar_until_it_is_mended_and_ticks_survive_it(dialog):
    tick(dialog, 3, Column.CHECK, True)
    dialog.inputs.swap.setCurrentIndex(1)
    settle(dialog)
    assert "swapped axes" in messages(dialog)
    assert cell(dialog, 0, Column.EAST) == "—"
    dialog.inputs.swap.setCurrentIndex(0)
    settle(dialog)
    assert not messages(dialog)
    assert cell(dialog, 3, Column.STATUS) == "check point"


def test_arrows_go_when_the_dialog_closes_or_a_layer_is_removed(dialog, qgis_iface):
    assert len(drawn(qgis_iface)) == 1
    dialog.arrows.bring_into_view()
    assert not qgis_iface.mapCanvas().grab().isNull()
    dialog.close()
    assert not drawn(qgis_iface)
    dialog.show()
    settle(dialog)
    assert len(drawn(qgis_iface)) == 1
    QgsProject.instance().removeAllMapLayers()
    settle(dialog)
    assert not drawn(qgis_iface)
    assert dialog.results.model.rowCount() == 0


@pytest.mark.parametrize("name", ["source", "target"])
def test_a_removed_layer_gives_way_to_none(dialog, name):
    side = getattr(dialog.inputs, name)
    QgsProject.instance().removeMapLayer(side.layer.currentLayer().id())
    settle(dialog)
    assert side.layer.currentLayer() is None and side.system.definition() == ""
    assert dialog.results.model.rowCount() == 0


def test_follows_edits_of_a_layer(dialog):
    layer = dialog.inputs.target.layer.currentLayer()
    layer.startEditing()
    for count in (19, 18):
        layer.deleteFeature(count)
        settle(dialog)
        assert dialog.results.model.rowCount() == count
    layer.rollBack()


def test_fits_a_table_of_pairs(dialog):
    columns = dict(zip("abcd", np.hstack([SOURCE[:, :2], TARGET[:, :2]]).T))
    dialog.set_layer(QgsProject.instance().addMapLayer(make_layer([None] * 20, None, **columns)))
    dialog.method.kind.setCurrentIndex(3)
    for side, names in ((dialog.inputs.source, "ab"), (dialog.inputs.target, "cd")):
        for axis, name in zip(("EAST", "NORTH"), names):
            side.columns[axis].setField(name)
    settle(dialog)
    assert cell(dialog, 3, Column.STATUS) == "suspect"


def test_the_kind_of_weight_shows_only_with_a_weight_field(dialog):
    for field in ("name", ""):
        assert dialog.inputs.weight_kind.isVisible() != bool(field)
        dialog.inputs.weight.setField(field)
    assert not dialog.inputs.weight_kind.isVisible()


def test_settings_are_remembered(dialog, qgis_iface):
    dialog.method.kind.setCurrentIndex(TRIANGLES)
    dialog.method.tolerance.setValue(0.45)
    dialog.close()
    again = FitDialog(qgis_iface)
    assert again.method.call() == dialog.method.call()
    again.dispose()


def test_applies_a_site_system_with_no_crs_in_either_role(dialog):
    site = layers(SOURCE[:, :2] - SOURCE[0, :2], SOURCE[:, :2], "", "EPSG:5564")
    local, placed = QgsProject.instance().addMapLayers([site["SOURCE"], site["TARGET"]])
    dialog.method.kind.setCurrentIndex(3)
    for source, target in ((local, placed), (placed, local)):
        dialog.set_layer(source)
        dialog.inputs.target.layer.setLayer(target)
        dialog.layers.deselectAllOptions()
        dialog.layers.setItemCheckState(dialog.layers.findData(source.id()), Qt.CheckState.Checked)
        dialog.apply()
        settle(dialog)
        (result,) = QgsProject.instance().mapLayersByName("test (transformed)")
        assert result.crs() == target.crs()
        assert result.getFeature(5).geometry().distance(target.getFeature(5).geometry()) < 1e-5
        QgsProject.instance().removeMapLayer(result)


@pytest.mark.parametrize("locale", ["uk_UA", "en_US"])
def test_typed_numbers_take_either_decimal_mark(dialog, locale):
    method = dialog.method
    dialog.setLocale(QLocale(locale))
    method.outside.setCurrentIndex(1)
    for box in (dialog.inputs.distance, method.thinning, method.radius, method.tolerance, method.margin):
        for text, value in (("1,45", 1.45), ("2.015", 2.015), ("300", 300)):
            box.selectAll()
            QTest.keyClicks(box, text)
            box.interpretText()
            assert box.value() == value
    QTest.keyClicks(method.fixed, "rz=1,5; scale=0.25")
    assert method.options().fixed == {"rz": 1.5, "scale": 0.25}


def test_the_summary_names_a_check_point_that_a_field_does_not_count(dialog):
    westernmost = int(SOURCE[:, 0].argmin())
    dialog.method.kind.setCurrentIndex(TRIANGLES)
    tick(dialog, westernmost, Column.CHECK, True)
    assert f"not counted (1): P{westernmost + 1}." in dialog.results.summary.toPlainText()


def test_does_not_apply_a_fit_to_the_layer_that_it_reads_swapped(dialog):
    swapped = QgsProject.instance().addMapLayer(layers(SOURCE[:, [1, 0, 2]], TARGET, "EPSG:5564")["SOURCE"])
    dialog.set_layer(swapped)
    dialog.inputs.swap.setCurrentIndex(1)
    settle(dialog)
    assert "The result takes east first" in dialog.results.summary.toPlainText()
    dialog.layers.setItemCheckState(dialog.layers.findData(swapped.id()), Qt.CheckState.Checked)
    dialog.apply_button.click()
    settle(dialog)
    assert "swapped for the fit only" in messages(dialog)
    assert not QgsProject.instance().mapLayersByName("test (transformed)")
