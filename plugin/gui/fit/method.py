"""Choosing what to fit: one of the six models, or a field."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QWidget

from ...algorithms.fitting.fit_helmert import height_options
from ...core.fitting.field.options import FieldOptions, Method, Outside
from ...core.fitting.helmert import Options
from ...core.fitting.models import Model, parse_fixed
from ...core.text import tr
from ..number_box import metres_box
from ..widgets import combo_box


class MethodForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        defaults = FieldOptions()
        fields = [tr("Field: triangles (the national method)"), tr("Field: smooth (thin-plate spline)")]
        self.kind = combo_box([*(model.label for model in Model), *fields])
        self.heights, self.fixed = combo_box(height_options()), QLineEdit()
        self.reject = QCheckBox(tr("Leave out the blunders that are found"))
        self.fixed.setPlaceholderText("scale=0; rz=1.5")
        self.thinning, self.tolerance = (
            metres_box(defaults.thinning, 1e5),
            metres_box(defaults.tolerance, 1e3),
        )
        self.radius, self.margin = metres_box(defaults.radius, 1e6, 1), metres_box(defaults.margin, 2e5, 1)
        self.outside = combo_box([each.label for each in Outside])

        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._grid.addWidget(QLabel(f"<b>{tr('Method')}</b>"), 0, 1)
        self._add_rows((tr("Model"), self.kind))
        self._parameter_rows = self._add_rows(
            (tr("Heights"), self.heights), (tr("Held fixed"), self.fixed), ("", self.reject)
        )
        self._field_rows = self._add_rows(
            (tr("Thin closer than"), self.thinning),
            (tr("Neighbours within"), self.radius),
            (tr("Reject above"), self.tolerance),
            (tr("Outside the network"), self.outside),
            (tr("Margin"), self.margin),
        )
        for box in (self.kind, self.heights, self.outside):
            box.currentIndexChanged.connect(self._follow)
        for box in (self.thinning, self.radius, self.tolerance, self.margin):
            box.valueChanged.connect(self._follow)
        self.reject.toggled.connect(self._follow)
        self.fixed.textChanged.connect(self._follow)
        self._follow()

    @property
    def is_field(self) -> bool:
        return self.kind.currentIndex() >= len(Model)

    @property
    def is_in_space(self) -> bool:
        return not self.is_field and not Model(self.kind.currentIndex()).is_plane

    @property
    def uses_heights(self) -> bool:
        return self.is_in_space and self.heights.currentIndex() == 0

    def remembered(self) -> dict[str, QWidget]:
        """Fixed parameters belong to one job, so they are not among these."""
        names = ("kind", "heights", "reject", "thinning", "radius", "tolerance", "outside", "margin")
        return {name: getattr(self, name) for name in names}

    def options(self) -> Options | FieldOptions:
        if self.is_field:
            return FieldOptions(
                Method(self.kind.currentIndex() - len(Model)),
                self.thinning.value(),
                self.radius.value(),
                self.tolerance.value(),
                Outside(self.outside.currentIndex()),
                self.margin.value(),
            )
        return Options(
            Model(self.kind.currentIndex()),
            parse_fixed(self.fixed.text()),
            use_heights=self.heights.currentIndex() == 0,
            reject=self.reject.isChecked(),
        )

    def call(self) -> tuple[str, dict[str, Any]]:
        """The algorithm that makes this fit, and its parameters for these options."""
        if self.is_field:
            lengths = {
                name.upper(): getattr(self, name).value()
                for name in ("thinning", "radius", "tolerance", "margin")
            }
            choices = {
                "METHOD": self.kind.currentIndex() - len(Model),
                "OUTSIDE": self.outside.currentIndex(),
            }
            return "buildfield", {**choices, **lengths}
        return "fithelmert", {
            "MODEL": self.kind.currentIndex(),
            "HEIGHTS": self.heights.currentIndex(),
            "FIXED": self.fixed.text(),
            "REJECT": self.reject.isChecked(),
        }

    def _add_rows(self, *rows: tuple[str, QWidget]) -> list[QWidget]:
        widgets = []
        for text, widget in rows:
            row, label = self._grid.rowCount(), QLabel(text)
            if text:
                self._grid.addWidget(label, row, 0)
                self._grid.addWidget(widget, row, 1)
            else:
                self._grid.addWidget(widget, row, 0, 1, 2)
            widgets += [label, widget] if text else [widget]
        return widgets

    def _follow(self) -> None:
        for widget in (*self._parameter_rows, *self._field_rows):
            widget.setVisible((widget in self._field_rows) == self.is_field)
        self.heights.setEnabled(self.is_in_space)
        self.margin.setEnabled(self.outside.currentIndex() != Outside.NO_RESULT)
        self.changed.emit()
