"""The Reproject and Heights dialogs must run what they show, whatever happened before."""

import gc
import weakref

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QMessageBox

from scripts.desktop import wait
from tests.gui.scenario import click_run, messages
from tests.support import point_layer
from uageodesy.plugin.gui import heights_dialog
from uageodesy.plugin.gui.reproject_dialog import ReprojectDialog

KEPT = "kept from the last job"


def add(rows=((30.2, 50.25, 180), (30.3, 50.3, 190)), crs="EPSG:4326", **columns):
    return QgsProject.instance().addMapLayer(point_layer(rows, crs, **columns))


def shown(dialog):
    dialog.preview.refresh()
    return dialog.preview.toPlainText()


def type_into(picker, text):
    box = picker.findChild(QComboBox)
    box.setEditText(text)
    QTest.keyClick(box, Qt.Key.Key_Return)


@pytest.fixture
def open_with(qgis_iface):
    QgsSettings().remove("uageodesy")
    dialogs = []

    def open_dialog(layer, kind=ReprojectDialog):
        dialogs.append(kind(qgis_iface))
        dialogs[-1].set_layer(layer)
        dialogs[-1].show()
        return dialogs[-1]

    yield open_dialog
    for each in dialogs:
        each.dispose()
    wait()
    QgsProject.instance().removeAllMapLayers()
    QgsSettings().remove("uageodesy")


def test_a_corrected_label_is_not_overridden_by_the_old_one(open_with):
    layer = add([(6_300_000, 5_570_000)], "EPSG:28406")
    dialog = open_with(layer)
    dialog.target.set_definition("EPSG:5564")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:5564"))
    assert dialog.source.definition() == "EPSG:5564" and "SK-42" not in shown(dialog)


def test_a_removed_layers_system_is_not_given_to_its_neighbour(open_with):
    layer, *_ = (add([(6_300_000, 5_570_000)], crs) for crs in ("EPSG:28406", "EPSG:5564", "EPSG:5564"))
    dialog = open_with(layer)
    dialog.target.set_definition("EPSG:4326")
    QgsProject.instance().removeMapLayer(layer.id())
    assert not click_run(dialog) and "Choose a layer" in messages(dialog)
    assert dialog.source.definition() == ""


def test_removing_a_result_keeps_the_choices(open_with):
    dialog = open_with(add(h=[170.0, 171.0]), heights_dialog.HeightsDialog)
    dialog.convert.field.setField("h")
    QgsProject.instance().removeMapLayer(click_run(dialog)[0].id())
    assert dialog.convert.field.currentField() == "h"


def test_layers_that_come_together_fill_an_empty_dialog(open_with):
    dialog = open_with(None)
    QgsProject.instance().addMapLayers([point_layer([(30.2, 50.25)]) for _ in range(2)])
    assert dialog.layer.currentLayer() is not None and dialog.source.definition() == "EPSG:4326"


def test_choices_made_for_another_layer_are_pointed_out(open_with):
    first, second = add(), add()
    dialog = open_with(first)
    dialog.epoch.setText("2026.5")
    dialog.heights.setCurrentIndex(2)
    dialog.ellipsoid.setCurrentIndex(1)
    assert click_run(dialog) and KEPT not in shown(dialog)
    dialog.set_layer(second)
    for each in (dialog, open_with(first)):
        assert KEPT in shown(each) and "Epoch: 2026.5" in shown(each) and each.ellipsoid.currentIndex() == 1
    dialog.epoch.clear()
    dialog.heights.setCurrentIndex(0)
    assert KEPT not in shown(dialog)


@pytest.mark.parametrize(
    ("text", "definition"),
    [("msk 32", "EPSG:9821"), ("5564", "EPSG:5564"), ("epsg:2180", "EPSG:2180"), ("zone", ""), ("99999", "")],
)
def test_typing_never_leaves_the_last_system_chosen_or_starts_a_run(open_with, text, definition):
    dialog = open_with(add())
    dialog.target.set_definition("EPSG:7827")
    type_into(dialog.target, text)
    assert dialog.target.definition() == definition
    assert dialog.job is None and not messages(dialog)


def test_a_cleared_source_is_refused(open_with):
    dialog = open_with(add())
    type_into(dialog.source, "zone")
    assert not click_run(dialog) and "Choose the system" in messages(dialog)


def test_a_zone_chosen_by_hand_outlasts_the_suggestions(open_with):
    dialog = open_with(add())
    type_into(dialog.target, "5563")
    dialog.source.set_definition("EPSG:4258")
    assert dialog.target.definition() == "EPSG:5563"
    dialog.close()
    dialog.set_layer(add())
    assert dialog.target.definition() == "EPSG:5564"


@pytest.mark.parametrize("kind", [ReprojectDialog, heights_dialog.HeightsDialog])
def test_selected_features_are_previewed_and_run_with_their_unsaved_edits(open_with, kind):
    layer = add()
    dialog = open_with(layer, kind)
    box = getattr(dialog, "convert", dialog).layer
    assert not box.selected.isEnabled()
    layer.startEditing()
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt("Point Z (30.25 50.2 777)"))
    layer.addFeature(feature)
    layer.selectByIds(list(layer.editBuffer().addedFeatures()))
    box.selected.click()
    assert "777.000" in shown(dialog)
    assert [each.geometry().vertexAt(0).z() for each in click_run(dialog)[0].getFeatures()] == [777]
    layer.rollBack()
    layer.removeSelection()
    assert not click_run(dialog) and "No features are selected" in messages(dialog)


def test_a_file_is_replaced_only_with_leave(open_with, tmp_path, monkeypatch):
    dialog, old = open_with(add()), tmp_path / "parcels.gpkg"
    old.write_text("precious")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.No)
    dialog.output.setFilePath(str(tmp_path / "parcels"))
    assert not click_run(dialog) and old.read_text() == "precious"
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    assert click_run(dialog)[0].featureCount() == 2
    dialog.output.setFilePath("parcels")
    assert not click_run(dialog) and "names no folder" in messages(dialog)


def test_removing_the_layers_leaves_a_refusal(open_with):
    layer = add()
    dialogs = [open_with(layer, kind) for kind in (ReprojectDialog, heights_dialog.HeightsDialog)]
    QgsProject.instance().removeAllMapLayers()
    for each in dialogs:
        assert "Choose a layer" in shown(each) and not click_run(each) and "Choose a layer" in messages(each)


def test_a_run_ends_before_its_layer_is_deleted(open_with):
    layer = add([(30.2, 50.25, 180)] * 20_000)
    dialog = open_with(layer)
    dialog.run_button.click()
    wait(lambda: dialog.job.feedback.progress() > 0)
    QgsProject.instance().removeMapLayer(layer.id())
    wait(lambda: dialog.job is None)
    assert "Cancelled" in messages(dialog) and not QgsProject.instance().mapLayers()


def test_a_second_fit_does_not_stand_on_the_first(open_with, monkeypatch):
    monkeypatch.setattr(heights_dialog, "open_report", lambda path: None)
    rows = [(30.2, 50.25, 180), (30.3, 50.3, 190), (30.25, 50.28, 185)]
    dialog = open_with(add(rows, level=[154.2, 164.2, -9999]), heights_dialog.HeightsDialog)
    dialog.tabs.setCurrentWidget(dialog.fit)
    dialog.fit.normal.setField("level")
    before = shown(dialog)
    assert "At 2 benchmarks" in before and click_run(dialog) and dialog.convert.grid.filePath()
    dialog.tabs.setCurrentWidget(dialog.fit)
    assert shown(dialog) == before


def test_benchmarks_may_hold_both_heights_in_fields(open_with):
    benchmark = add([(30.2, 50.25)], h=[180.0], level=[150.0])
    dialog = open_with(add(), heights_dialog.HeightsDialog)
    dialog.convert.benchmarks.setLayer(benchmark)
    dialog.convert.normal.setField("level")
    dialog.convert.ellipsoidal.setField("h")
    assert next(click_run(dialog)[0].getFeatures())["h_normal"] == pytest.approx(150, abs=0.001)


def test_a_typed_extent_is_shown_in_degrees_or_refused(open_with):
    dialog = open_with(None, heights_dialog.HeightsDialog)
    dialog.tabs.setCurrentWidget(dialog.raster)
    assert "1110 × 510" in shown(dialog)
    edit = dialog.raster.extent.edit
    assert edit.text() == "22, 40.5, 44, 52.5 [EPSG:4326]"
    edit.selectAll()
    QTest.keyClicks(edit, "300000,320000,5560000,5600000 [EPSG:9821]")
    assert "L 30.5°" in shown(dialog)
    edit.selectAll()
    QTest.keyClicks(edit, "30.05, 31.00, 50.10, 51 [EPSG:4326]")
    assert "B 50.1°…51°, L 30.05°…31°" in shown(dialog)
    edit.selectAll()
    QTest.keyClicks(edit, "30,31,nonsense")
    assert not click_run(dialog) and "Choose an extent" in messages(dialog)


def test_a_finished_job_is_freed_without_the_garbage_collector(open_with):
    dialog = open_with(add())
    gc.disable()
    try:
        dialog.run_button.click()
        job = weakref.ref(dialog.job)
        wait(lambda: dialog.job is None)
        wait(seconds=0.1)
        assert job() is None
    finally:
        gc.enable()


@pytest.mark.parametrize("locale", ["uk_UA", "en_US"])
def test_the_pixel_size_takes_either_decimal_mark(open_with, locale):
    dialog = open_with(None, heights_dialog.HeightsDialog)
    dialog.setLocale(QLocale(locale))
    for box in (dialog.fit.resolution, dialog.raster.resolution):
        for text, value in (("0,5", 0.5), ("2.5", 2.5)):
            box.selectAll()
            QTest.keyClicks(box, text)
            box.interpretText()
            assert box.value() == value
