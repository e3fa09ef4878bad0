"""The small widgets that several windows use."""

from __future__ import annotations

import math
import re
from pathlib import Path

from qgis.core import QgsReferencedRectangle
from qgis.gui import QgsExtentWidget, QgsFileWidget
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QMessageBox

from ..algorithms.declare import GridFile
from ..algorithms.heights._quasigeoid import base_names
from ..core.errors import Cancelled, InputError
from ..core.numbers import parse_number
from ..core.text import tr
from .project_rasters import offer_project_rasters


def file_widget(file_filter: str, placeholder: str = "") -> QgsFileWidget:
    widget = QgsFileWidget()
    widget.setFilter(file_filter)
    widget.lineEdit().setPlaceholderText(placeholder)
    return widget


class OutputFile(QgsFileWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        # The question waits for the run, as a path may be typed, or left from the last run.
        self.setConfirmOverwrite(False)
        self.lineEdit().setPlaceholderText(tr("Temporary layer"))
        self.reset(is_raster=True)

    def reset(self, *, is_raster: bool) -> None:
        self._suffix = ".tif" if is_raster else ".gpkg"
        self.setFilePath("")
        self.setFilter("GeoTIFF (*.tif)" if is_raster else "GeoPackage (*.gpkg);;Shapefile (*.shp)")

    def destination(self) -> str:
        """Empty for a temporary layer. Asks before a file is replaced."""
        if not self.filePath().strip():
            return ""
        path = Path(self.filePath().strip())
        if not path.is_absolute():
            raise InputError(tr("“{name}” names no folder. Choose where to save it.").format(name=path))
        path = path if path.suffix else Path(f"{path}{self._suffix}")
        if path.exists():
            question = tr("{name} exists. Replace it, with all that it holds?").format(name=path.name)
            if QMessageBox.question(self, tr("Save as"), question) != QMessageBox.StandardButton.Yes:
                raise Cancelled
        return str(path)


def quasigeoid_widget() -> QgsFileWidget:
    return offer_project_rasters(file_widget(GridFile("GRID", "").fileFilter(), tr("The built-in EGM2008")))


def ellipsoid_box() -> QComboBox:
    """The choices of Z_ELLIPSOID."""
    return combo_box([tr("That of the layer's system"), *base_names()])


def combo_box(options: list[str]) -> QComboBox:
    """One that does not make its dialog as wide as its longest option."""
    box = QComboBox()
    box.addItems(options)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(20)
    return box


class ExtentBox(QgsExtentWidget):
    """QGIS's widget keeps its last extent under text that it cannot read. This one refuses."""

    def __init__(self) -> None:
        super().__init__(None, QgsExtentWidget.WidgetStyle.CondensedStyle)
        self.edit = next(each for each in self.findChildren(QLineEdit) if each.isVisibleTo(self))
        self.extentChanged.connect(self._shorten)

    def _shorten(self, *_: object) -> None:
        """QGIS pads each number with zeros, which push the first one out of sight."""
        if not self.edit.isModified():
            text = re.sub(r"(\.\d*?[1-9])0+\b|\.0+\b", r"\1", self.edit.text())
            # Without a space, the separator would read as a decimal comma.
            self.edit.setText(re.sub(", *", ", ", text))

    def rectangle(self) -> QgsReferencedRectangle:
        is_readable = re.fullmatch(r"\s*[-\d.]+(\s*,\s*[-\d.]+){3}\s*(\[.*\])?\s*", self.edit.text())
        if not self.isValid() or (self.edit.isModified() and not is_readable):
            raise InputError(tr("Choose an extent."))
        return QgsReferencedRectangle(self.outputExtent(), self.outputCrs())


class EpochEdit(QLineEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setPlaceholderText(tr("For ITRF and PPP coordinates, such as 2026.5"))

    def epoch(self) -> float | None:
        text = self.text().strip()
        if text and math.isnan(parse_number(text)):
            raise InputError(
                tr("The epoch “{text}” is not a decimal year, such as 2026.5.").format(text=text)
            )
        return parse_number(text) if text else None
