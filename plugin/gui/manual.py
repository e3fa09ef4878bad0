"""The manual that ships with the plugin, shown offline."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QByteArray, QSize, Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextCharFormat, QTextCursor, QTextTable
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..core.text import tr
from ..resources import ROOT

_MARGIN = 16


class _Browser(QTextBrowser):
    """Makes up for what Qt's Markdown lacks: breaks and padding in tables, anchors, and pictures that fit."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenExternalLinks(True)
        self.document().setDocumentMargin(_MARGIN)
        self.sourceChanged.connect(self._dress)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        content = super().loadResource(kind, name)
        if not isinstance(content, QByteArray):
            return content
        if name.path().endswith(".md"):
            # Qt drops all the text after a tag that is not closed.
            return bytes(content).decode("utf-8").replace("<br>", "\N{LINE SEPARATOR}")
        image, room = QImage.fromData(content), self.window().width() - 6 * _MARGIN
        if image.width() > room:
            return image.scaledToWidth(room, Qt.TransformationMode.SmoothTransformation)
        return image

    def _dress(self, url: QUrl) -> None:
        document = self.document()
        cursor = QTextCursor(document)
        cursor.beginEditBlock()
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                style = frame.format()
                style.setCellPadding(4)
                style.setCellSpacing(0)
                style.setBorderCollapse(True)
                style.setBottomMargin(_MARGIN / 2)
                frame.setFormat(style)
        block = document.begin()
        while block.isValid():
            if (style := block.blockFormat()).headingLevel():
                cursor.setPosition(block.position())
                cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
                anchor = QTextCharFormat()
                anchor.setAnchor(True)
                anchor.setAnchorNames([re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")])
                cursor.mergeCharFormat(anchor)
                style.setTopMargin(_MARGIN)
                style.setBottomMargin(_MARGIN / 2)
                cursor.setBlockFormat(style)
            block = block.next()
        cursor.endEditBlock()
        self.scrollToAnchor(url.fragment())


class Manual(QDialog):
    def __init__(self, iface: Any, parent: QWidget | None = None) -> None:  # noqa: QGS105 (all dialogs are made alike)
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.browser, buttons = _Browser(), QDialogButtonBox()
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        self.resize(QSize(1060, 760).boundedTo(self.screen().availableSize() * 0.9))
        page = "quick-start.uk.md" if QgsApplication.locale().startswith("uk") else "index.md"
        self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / page)))

    def dispose(self) -> None:
        self.close()
        self.deleteLater()
