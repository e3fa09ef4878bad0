"""Files in the layouts of instruments and cadastral catalogues. All coordinates here are generated."""

import numpy as np
import pytest

from uageodesy.plugin.core.errors import FormatError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.points.interpreter import Options
from uageodesy.plugin.formats.points.reader import read_point_text

SK63, DEGREES = "EPSG:7828", "EPSG:4326"
CORNERS = ["5469500.12 4268100.45", "5469510.12 4268130.45", "5469540.12 4268160.45"]
SIDES = ["31.62 71°33'54\"", "42.43 45°00'00\"", "72.11 236°18'36\""]


def read(text, crs=SK63):
    return read_point_text(text, describe(crs))


@pytest.mark.parametrize(
    "angles",
    [
        "N49 26.474 E32 03.674",
        "N49° 26.474 E32° 03.674",
        "С49 26.474 В32 03.674",
        "49°26 28.44 32°03 40.44",
    ],
)
def test_an_angle_with_a_space_inside_is_not_taken_for_two(angles):
    points = read(f"A {angles}", DEGREES)
    np.testing.assert_allclose([*points.north, *points.east], [49 + 26.474 / 60, 32 + 3.674 / 60], atol=1e-9)


@pytest.mark.parametrize(
    ("text", "crs", "cause"),
    [
        ("A;N;49;26;28.44;E;32;03;40.44;134.2", DEGREES, "do not show which columns"),
        ("A;49;26;28.44;N;32;03;40.44;E;134.2", DEGREES, "do not show which columns"),
        ("100001;5469500;4268100\n100002;5469510;4268100", SK63, "do not show which columns"),
        ("1,5469500,12,4268100,45,110,5", SK63, "Commas seem"),
        ("08KI               15469500.123     4268100.456     110.500", SK63, "Sokkia SDR"),
        ("*110001+0000000000000001 81..10+0000004268100456", SK63, "Leica GSI"),
        ("For M5|Adr 00001|PI1  1|Y 4268100.456 m|X 5469500.123 m|", SK63, "Trimble M5"),
    ],
)
def test_what_would_be_misread_is_refused(text, crs, cause):
    with pytest.raises(FormatError, match=f"Line 1: .*{cause}"):
        read(text, crs)


def test_coarse_degrees_with_a_height_and_a_numeric_code_are_read():
    points = read("1;2;50.45;30.52;35.5;12", DEGREES)
    assert [*points.north, *points.east, *points.z] == [50.45, 30.52, 35.5]


@pytest.mark.parametrize(("crs", "height"), [(SK63, 110.5), (DEGREES, 134.2)])
def test_each_pair_of_coordinates_gets_its_own_height(crs, height):
    text = "Name,N,E,Z,B,L,H\n1,5469500.12,4268100.45,110.5,49:26:28.444N,32:03:40.444E,134.2"
    assert read(text, crs).z.tolist() == [height]


@pytest.mark.parametrize(
    "title",
    [
        "Висота інструмента",
        "Высота отражателя",
        "Висота знака",
        "Target Height",
        "Hgt. Qlty",
        "Висота опори",
        "Аномалія висоти",
        "Помилка висоти",
        "Height anomaly",
        "Quasigeoid height",
        "Height RMSE",
        "m_H",
        "m H, мм",
    ],
)
def test_other_heights_are_not_the_points(title):
    points = read(f"№;X;Y;{title};Відмітка\n1;5469500.12;4268100.45;1.5;110.5")
    assert (points.z.tolist(), points.warnings) == ([110.5], [])


@pytest.mark.parametrize(
    "template",
    ["{n} {corner} {side}", "{n} {side} {corner}", "{n} {corner}\n  {side}", "{n} 11{n}.50 {corner}"],
)
def test_sides_are_neither_names_nor_heights(template):
    rows = (template.format(n=n, corner=corner, side=side) for n, corner, side in zip("123", CORNERS, SIDES))
    points = read("\n".join(rows))
    assert (points.names, points.warnings) == (["1", "2", "3"], [])
    assert np.isnan(points.z).all()


def test_a_named_side_may_be_a_point_without_coordinates():
    points = read("№;X;Y;Кут\n1;5469500.12;4268100.45;\n;;;71°33'\n2;;;45°00'")
    assert points.warnings == ["Some lines are not read as points. Lines: 4."]


def test_a_leading_cyrillic_en_is_the_number():
    points = read("Н;Х;У;Н\n7;5469500.12;4268100.45;110.5")
    assert (points.names, points.z.tolist()) == (["7"], [110.5])


def test_columns_left_off_the_list_keep_their_titles_and_stay_out_of_the_code():
    text = "Name,Code,N,E,Z,H,PDOP\n1,fence,5469500.12,4268100.45,110.5,134.2,1.2"
    points = read_point_text(text, describe(SK63), Options("name code north east - h"))
    assert (points.codes, points.z.tolist(), points.warnings) == (["fence"], [134.2], [])
    assert points.others == [("Z", ["110.5"]), ("PDOP", ["1.2"])]


@pytest.mark.parametrize("header", ["", "field_1 field_2 field_3 field_4 field_5\n"])
@pytest.mark.parametrize("delimiter", " ;")
def test_errors_after_the_coordinates_do_not_pass_for_heights_in_silence(header, delimiter):
    errors = ["0.012", "0.015", "1.310"]
    text = header + "\n".join(f"P{n} {CORNERS[n]} {errors[n]} 11{n}.5" for n in range(3))
    text = text.replace(" ", delimiter)
    assert "Column 4 is read as heights, but" in " ".join(read(text).warnings)
    listed = read_point_text(text, describe(SK63), Options("name north east - h"))
    assert listed.z.tolist() == [110.5, 111.5, 112.5]
    assert "Column 4" not in " ".join(listed.warnings)


@pytest.mark.parametrize(("header", "heights"), [("N X Y H", "0.12 0.15 0.31"), ("", "0.85 1.92 2.31")])
def test_heights_at_the_coast_are_not_doubted(header, heights):
    rows = (f"P{n} {CORNERS[n]} {height}" for n, height in enumerate(heights.split()))
    assert not read("\n".join([header, *rows])).warnings


def test_a_height_in_feet():
    assert read("N;X;Y;Elevation (feet)\n1;5469500.12;4268100.45;1000").z.tolist() == pytest.approx([304.8])
