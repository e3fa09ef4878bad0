import math
import random

import pytest

from uageodesy.plugin.core.angles import KEYBOARD_MARKS, format_dms, parse_angle, read_angle

KYIV = 50 + 27 / 60 + 9.25 / 3600


@pytest.mark.parametrize(
    "text",
    [
        "50°27′09.25″",
        "50°27'09,25\"",
        " 50° 27' 9.25'' ",
        "50º27’09,25”",
        "50˚27´09.25´´",
        "50°27'09\",25",
        "50°27'09.25",
        "50о27'09.25\"",
        "50*27'09.25\"",
        "50 27 09.25",
        "50\u00a027\u00a009,25",
        "50:27:09.25",
        "50-27-09,25",
        "50.27.09,25",
        "50d27m09.25s",
        "50d27'09.25\"N",
        "50 град. 27 хв. 09,25 сек.",
        "N 50°27'09.25\"",
        "50°27'09.25\" пн. ш.",
        "50°27'09.25\" с.ш.",
        "50 27 09.25E",
        "+50 27 09.25",
    ],
)
def test_spellings_of_one_angle(text):
    assert parse_angle(text) == pytest.approx(KYIV, abs=1e-13)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("50,5", 50.5),
        ("50.5°", 50.5),
        ("50°,5", 50.5),
        ("50°30.6'", 50.51),
        ("50 30.6", 50.51),
        ("-0°30'00\"", -0.5),
        ("−0 30 00", -0.5),
        ("0°30'00\"S", -0.5),
        ("0 30 00 s", -0.5),
        ("0d30m00sS", -0.5),
        ("W3.5", -3.5),
        ("3°30' зх. д.", -3.5),
        ("359°59'60.00\"", 360),
    ],
)
def test_signs_and_short_forms(text, degrees):
    assert parse_angle(text) == pytest.approx(degrees, abs=1e-13)


@pytest.mark.parametrize(
    "text",
    [
        *("", "N", "nan", "1e5", ".5", "12-3", "50°61'", "50°27'61\"", "50.5°27'", "50°27.5'10\"", "27'09\""),
        *('50°09"', "-50°S", "N50S", "91N", "50 27 09 12", "Rp 12", "12a", "50°-27'", "5" * 400, "50m"),
    ],
)
def test_what_is_not_an_angle(text):
    assert math.isnan(parse_angle(text))


def test_a_hemisphere_names_the_axis():
    axes = [read_angle(text).axis for text in ("50N", "30°31' сх.д.", "50")]
    assert axes == ["latitude", "longitude", ""]


def test_formatting_rounds_once():
    assert format_dms(KYIV) == "50°27′09.25000″"
    assert format_dms(29.9999999999, 3, marks=KEYBOARD_MARKS) == "30°00'00.000\""
    assert format_dms(-0.5, 0, marks="   ") == "-0 30 00"
    assert format_dms(-1e-12) == "0°00′00.00000″"
    assert format_dms(math.nan) == ""


def test_what_is_formatted_reads_back():
    generator = random.Random(1)
    for _ in range(2000):
        degrees, marks = generator.uniform(-360, 360), generator.choice(["°′″", "°'\"", "   ", ":: ", "dms"])
        assert parse_angle(format_dms(degrees, marks=marks)) == pytest.approx(degrees, abs=0.51e-5 / 3600)
