"""The manual as Qt shows it, which is not as a web page would."""

import re

import pytest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QImage, QTextDocument

from uageodesy.plugin.gui.manual import Manual
from uageodesy.plugin.resources import ROOT


@pytest.fixture
def browser(qgis_iface):
    manual = Manual(qgis_iface)
    manual.show()
    yield manual.browser
    manual.dispose()


def test_every_page_shows_to_its_last_word(browser):
    for page in (ROOT / "docs").rglob("*.md"):
        browser.setSource(QUrl.fromLocalFile(str(page)))
        text = re.sub(r"\]\([^)]*\)|<br>", " ", page.read_text(encoding="utf-8"))
        words = set(re.findall(r"[^\W\d_]{8,}", re.sub(r"!\[.*|<!--.*|```\w+", "", text)))
        missing = words - set(re.findall(r"[^\W\d_]+", browser.toPlainText()))
        assert not missing, page.name


def test_a_link_leads_to_its_heading(browser):
    browser.setSource(QUrl("reference/heights.md#normalheights"))
    top = browser.cursorForPosition(browser.viewport().rect().topLeft())
    assert "normalheights" in (top.block().text(), top.block().next().text())


def test_a_wide_picture_is_scaled_to_fit(browser, tmp_path):
    picture = QImage(3000, 300, QImage.Format.Format_RGB32)
    picture.save(str(tmp_path / "wide.png"))
    url = QUrl.fromLocalFile(str(tmp_path / "wide.png"))
    assert 0 < browser.loadResource(QTextDocument.ResourceType.ImageResource, url).width() < browser.width()
