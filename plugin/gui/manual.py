"""The manual that ships with the plugin, shown offline."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..core.text import tr
from ..resources import ROOT


class Manual(QDialog):
    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (all dialogs are made alike)
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.browser, buttons = QTextBrowser(), QDialogButtonBox()
        self.browser.setOpenExternalLinks(True)
        self.browser.document().setDocumentMargin(16)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        page = "quick-start.uk.md" if QgsApplication.locale().startswith("uk") else "index.md"
        self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / page)))
        self.resize(1160, 760)

    def dispose(self) -> None:
        self.close()
        self.deleteLater()
