"""Angles packed as DD.MMSS, and decimal degrees that resemble them. All coordinates here are generated."""

from collections import Counter

import numpy as np
import pytest

from uageodesy.plugin.core.errors import FormatError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.points.interpreter import Options
from uageodesy.plugin.formats.points.packed import AngleStyle
from uageodesy.plugin.formats.points.reader import read_point_text


def read(text, angles=AngleStyle.USUAL):
    return read_point_text(text, describe("EPSG:4326"), Options(angles=angles))


def packed(degrees):
    minutes, seconds = divmod(int(degrees * 3600_000), 60_000)
    return f"{minutes // 60}.{minutes % 60:02}{seconds:05}"


def decimal(degrees):
    return f"{degrees:.7f}"


def site(generator, count, size, spell, header="N;B;L"):
    """`size` is in degrees."""
    places = generator.uniform((47, 25), (50, 35)) + generator.uniform(0, size, (count, 2))
    return "\n".join(
        [header, *(f"P{n};{spell(north)};{spell(east)}" for n, (north, east) in enumerate(places))]
    )


def outcome(text):
    try:
        points = read(text)
    except FormatError as error:
        assert "Form of angles" in str(error)
        return "refused"
    return "warned" if "Form of angles" in " ".join(points.warnings) else "quiet"


def outcomes(*arguments):
    generator = np.random.default_rng(1)
    return Counter(outcome(site(generator, *arguments)) for _ in range(100))


@pytest.mark.parametrize(
    ("cells", "style"),
    [
        ("50.270925;30.31105", AngleStyle.POINT_PACKED),
        ("50,270925N;30,31105E", AngleStyle.POINT_PACKED),
        ("E 30.31105;N 50.270925", AngleStyle.POINT_PACKED),
        ("50.270925°;30.31105°", AngleStyle.POINT_PACKED),
        ("50°27'09.25\";30 31 10.5", AngleStyle.POINT_PACKED),
        ("502709.25;303110.5", AngleStyle.PACKED),
    ],
)
def test_the_chosen_form_holds_however_the_number_is_marked(cells, style):
    points = read(f"A;{cells};1.5", style)
    truth = [50 + 27 / 60 + 9.25 / 3600, 30 + 31 / 60 + 10.5 / 3600]
    assert ([*points.north, *points.east], points.warnings) == (pytest.approx(truth, abs=1e-12), [])


def test_a_number_that_cannot_be_unpacked_is_not_read_as_decimal_degrees():
    with pytest.raises(FormatError, match="not an angle"):
        read("N;B;L\nA;5.0273E+01;3.03115E+01", AngleStyle.POINT_PACKED)


@pytest.mark.parametrize(("count", "size"), [(3, 0.0003), (4, 0.01), (3, 1), (50, 0.001)])
def test_three_packed_points_never_pass_in_silence(count, size):
    assert not outcomes(count, size, packed)["quiet"]


@pytest.mark.parametrize("header", ["N;B;L", "id;lat;lon"])
def test_a_packed_network_is_refused(header):
    assert outcomes(12, 1, packed, header) == {"refused": 100}


def test_one_mistyped_angle_does_not_hide_the_rest():
    assert outcome(site(np.random.default_rng(1), 40, 1, packed) + "\nX;49.7512;30.1299") == "refused"


def test_a_title_is_evidence_enough():
    with pytest.raises(FormatError, match=r"Line 2: “50.2730” .*50 27 30"):
        read("N;B (ГГ.ММСС);L (ГГ.ММСС)\nA;50.2730;30.3115")


@pytest.mark.parametrize(
    ("count", "size", "header", "most"),
    [
        (1, 0, "N;B;L", 0),
        (10, 0.01, "N;B;L", 1),
        (10, 1, "N;B;L", 0),
        (50, 0.0005, "id;lat;lon", 0),
        (50, 0.0005, "N;B;L", 20),
    ],
)
def test_decimal_degrees_are_seldom_doubted(count, size, header, most):
    found = outcomes(count, size, decimal, header)
    assert found["warned"] <= most and not found["refused"]


def test_round_degrees_are_not_doubted():
    assert outcome("\n".join(f"P{n};50.{n:02}00;30.{n:02}00" for n in range(0, 60, 5))) == "quiet"


def test_one_point_gets_a_note_only_if_it_could_be_packed():
    assert "DD.MMSS" in read("A;50.2730;30.3115").notes[-1]
    assert "DD.MMSS" not in read("A;50.2790;30.3115").notes[-1]


def test_choosing_decimal_degrees_ends_the_doubt():
    text = site(np.random.default_rng(1), 12, 1, packed)
    points = read(text, AngleStyle.DECIMAL)
    assert points.north.tolist() == [float(line.split(";")[1]) for line in text.splitlines()[1:]]
    assert not points.warnings


@pytest.mark.parametrize("step", [0.005, 0.025, 0.125])
def test_a_regular_grid_of_decimal_degrees_is_not_refused(step):
    offsets = np.arange(0, 0.599, step)
    text = "\n".join(f"P{n};{50 + each:.6f};{30 + each:.6f}" for n, each in enumerate(offsets))
    assert read(text).north == pytest.approx(50 + offsets)


@pytest.mark.parametrize("cells", ["50.27;30.31", "50.2700;30.3115"])
def test_a_title_is_evidence_for_whole_minutes_too(cells):
    assert outcome(f"N;B (DD.MMSS);L (DD.MMSS)\nA;{cells}") == "refused"


def test_a_network_in_whole_minutes_does_not_pass_in_silence():
    assert outcomes(20, 1, lambda degrees: packed(degrees)[:5] + "0000") == {"warned": 100}


def test_longitudes_are_evidence_where_the_latitude_is_round():
    assert outcome("\n".join(f"P{n};50.3000;30.{n:02}{59 - n:02}" for n in range(59))) != "quiet"
