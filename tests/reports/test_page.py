import base64
import re

import numpy as np
import pytest
from qgis.PyQt.QtGui import QImage

from uageodesy.plugin.reports.maps import arrow_map, raster_map
from uageodesy.plugin.reports.page import Page, number
from uageodesy.plugin.reports.plots import Series, histogram, lines

MARKUP = '<b id="x">&'


def figures(values, text):
    return [
        lines([Series(text, values, values)], text, text),
        lines([Series(text, values, values, dots=True)], text, text),
        histogram(values, text),
        arrow_map(*[values] * 4, unit=text, names=[text] * len(values), groups={text: values == values}),
        raster_map(np.resize(values, (3, 4)), (22, 44, 40, 52), text, points=(values, values)),
    ]


def test_every_text_is_escaped():
    page = Page(MARKUP)
    for add in (page.heading, page.paragraph, page.code):
        add(MARKUP)
    page.warnings([MARKUP])
    page.facts([(MARKUP, MARKUP)])
    page.table([MARKUP], [[MARKUP]])
    for figure in figures(np.arange(3.0), MARKUP):
        page.figure(figure, MARKUP)
    assert "<b " not in page.html()
    assert page.html().count("&lt;b id=&quot;x&quot;&gt;&amp;") >= 25


@pytest.mark.parametrize("values", [[], [5e6], [0, 0], [np.nan], [1, np.nan, 3], [1e-9, 2e-9]])
def test_degenerate_data_draws_no_invalid_number(values):
    for figure in figures(np.array(values, dtype=float), "m"):
        assert not re.search("nan|inf", re.sub(r'base64,[^"]*', "", figure.svg))


def test_numbers_and_long_tables():
    assert [number(-0.0001), number(1.5, 1, signed=True), number(np.nan)] == ["0.000", "+1.5", "—"]
    page = Page("title")
    page.table(["n"], [[each] for each in range(9)], limit=4)
    assert page.html().count("<td") == 4
    assert "first 4 rows of 9" in page.html()


def test_a_raster_has_north_on_top_and_clear_gaps():
    svg = raster_map([[1, np.nan], [-1, 0]], (0, 0, 2, 2), "m", centred=True).svg
    image = QImage.fromData(base64.b64decode(re.search(r'base64,([^"]*)', svg)[1]))
    assert image.pixelColor(0, 0).red() > image.pixelColor(0, 0).blue()
    assert image.pixelColor(0, 1).red() < image.pixelColor(0, 1).blue()
    assert image.pixelColor(1, 0).alpha() == 0
