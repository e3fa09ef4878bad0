from qgis.PyQt.QtWidgets import QApplication

from scripts.desktop import wait
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.grids.files import load_quasigeoid
from uageodesy.plugin.gui.readings import read_point
from uageodesy.plugin.gui.readings_table import ReadingsTable
from uageodesy.plugin.layers.operation import Operation


def test_a_narrow_dock_shows_and_copies_every_number():
    table, copies = ReadingsTable(), []
    readings = read_point(
        describe("EPSG:4326"), (30.2, 50.25, 180), Operation(), load_quasigeoid(), is_normal=False
    )
    table.show_readings(readings, dms=True)
    table.show()
    for letters in (120, 50):
        table.resize(letters * table.fontMetrics().horizontalAdvance("0"), 300)
        wait()
        assert table.horizontalHeader().length() <= table.viewport().width()
        table.copy()
        copies.append(QApplication.clipboard().text())
    assert copies[0] == copies[1] and "WGS-84\t50°15′00.00000″\t30°12′00.00000″\t180.000" in copies[0]
    table.selectRow(0)
    table.copy()
    assert QApplication.clipboard().text() == f"{readings.normal_height:.3f}"
    table.close()
