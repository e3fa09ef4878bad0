import math

import pytest

from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.core.systems.system import Kind
from uageodesy.plugin.formats.points.typed import parse_point


@pytest.mark.parametrize(
    "text",
    [
        "5469500.5 4268100.25 110",
        "5469500,5 4268100,25 110,0",
        "5469500.5, 4268100.25, 110",
        "5469500.5,4268100.25,110",
        "Рп 1\t5 469 500,5\t4 268 100,25\t110\n",
        "5469500,5\n4268100,25\n110",
        "Y=4268100,25, X=5469500,5, H=110",
        "т.5 Х: 5 469 500,5 м У: 4 268 100,25 м Н: 110 м",
        "(4268100.25, 5469500.5, 110)",
    ],
)
@pytest.mark.parametrize("code", ["EPSG:7828", None])
def test_plane_coordinates(text, code):
    point = parse_point(text, code and describe(code))
    assert point[:4] == (4268100.25, 5469500.5, 110, Kind.PROJECTED if code else Kind.LOCAL)


@pytest.mark.parametrize(
    "text",
    [
        "50.5, 30.25",
        "50,5 30,25",
        "30.25 50.5",
        "50°30'00\"N 30°15'00\"E",
        "50°30′ 30°15′",
        "50 30 00 30 15 00",
        "L=30°15' B=50°30'",
        "50.5° N, 30.25° E",
    ],
)
@pytest.mark.parametrize("code", ["EPSG:5561", None])
def test_degrees(text, code):
    point = parse_point(text, code and describe(code))
    assert (point.east, point.north, point.kind, math.isnan(point.z)) == (30.25, 50.5, Kind.GEOGRAPHIC, True)


def test_whole_degrees_and_a_height_of_zero():
    assert parse_point("50 30 0", describe("EPSG:4326"))[:3] == (30, 50, 0)
    assert parse_point("50 30")[:2] == (30, 50)


def test_geocentric_coordinates():
    assert parse_point("3512888.9 2068979.8 4888903.2")[:4] == (
        3512888.9,
        2068979.8,
        4888903.2,
        Kind.GEOCENTRIC,
    )


@pytest.mark.parametrize(
    "text", ["", "Kyiv", "5469500.5", "X=5469500.5", "50°61'00\" 30°15'00\"", "50.5 30.2\n51.5 31.2"]
)
def test_what_is_not_one_point(text):
    with pytest.raises(InputError):
        parse_point(text)


@pytest.mark.parametrize("height", ["110", "0.5"])
def test_a_typed_height_is_not_doubted_as_a_code_or_an_error(height):
    point = parse_point(f"5469500.5 4268100.25 {height}", describe("EPSG:7828"))
    assert (point.z, point.warnings) == (float(height), ())
