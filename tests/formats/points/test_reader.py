"""Text files as people save them. All coordinates here are generated."""

import contextlib
import random

import numpy as np
import pytest

from uageodesy.plugin.core.errors import FormatError, GeodesyError, InputError, LimitError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.points.interpreter import Options
from uageodesy.plugin.formats.points.reader import SIZE_LIMIT, read_points
from uageodesy.plugin.formats.points.values import Zeros

SK63, MSK, DEGREES, LOCAL = "EPSG:7828", "EPSG:9821", "EPSG:4326", ""
TWO_POINTS = [[5469500.51, 4268100.25, 110.5], [5469600.02, 4268200.75, 112.25]]
B, L = 50 + 27 / 60 + 9.25 / 3600, 30 + 31 / 60 + 10.5 / 3600


@pytest.fixture
def read(tmp_path):
    def read_file(content, crs=SK63, saved_as="utf-8", **options):
        path = tmp_path / "points.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(saved_as))
        return read_points(path, describe(crs), Options(**options))

    return read_file


def table(points):
    return np.column_stack([points.north, points.east, points.z])


def same(points, rows):
    np.testing.assert_allclose(table(points), rows, rtol=0, atol=1e-9)
    return True


def lines(template, header=""):
    """The two points, named 007 and 2, with {x}, {y} and {h} in a template."""
    rows = [template.format(n=name, x=x, y=y, h=h) for name, (x, y, h) in zip(("007", "2"), TWO_POINTS)]
    return "\n".join([header, *rows] if header else rows) + "\n"


@pytest.mark.parametrize(
    "text",
    [
        lines("{n},{x},{y},{h}"),
        lines("{n}, {x}, {y}, {h}", "Name, X, Y, Z"),
        lines("{n};{x};{y};{h};", "№ точки;Х, м;У, м;Н, м;").replace(".", ","),
        lines("{n}\t{x}\t{y}\t{h}", "Номер\tКоордината X\tКоордината Y\tОтметка").replace(".", ","),
        lines("{n} {x} {y} {h}").replace(".", ","),
        lines("  {n:>5}   {x}   {y}  {h:8}", "  № з/п   X, м   Y, м   H, м"),
        lines("{n} {x} {y} {h}", "Назва пункту Координата Х (м) Координата У (м) Висота Н"),
        lines("{n} {x} {y} {h}", "# name x y h"),
        lines('"{n}","{x}","{y}","{h}"', '"N","X","Y","H"').replace(".", ","),
        lines("{n},{y},{x},{h}", "Point,Easting,Northing,Elevation"),
        lines("{n},{x},{y},{h}", "P,N,E,Z"),
        lines("{n};{x};{y};{h}", "N;N;E;H"),
        lines("{n};{y};{x};{h}", "Пункт;Y;X;H"),
        lines("{n};{y};{x};{h}", "id;X (схід);Y (північ);h"),
        lines("{h};{y};{n};{x}", "Висота;Y;Назва;X"),
        lines("{n};{x};{y};{h}", "Punkt;Hochwert;Rechtswert;H"),
        lines("{n};{x};{y};{h}", "field_1;field_2;field_3;field_4"),
        lines("{n};{x};{y};{h} м"),
        lines("{n};{x};{y};{h}", "№ пп;Хм;Ум;Hбалт."),
        lines("{n},{y},{x},{h},1,2", "Name,Easting(m),Northing(m),Elevation,Base easting,Base northing"),
        lines("│ {n} │ {x} │ {y} │ {h} │", "┌───┬───┐\n│ № │ X │ Y │ H │\n├───┼───┤") + "└───┘\n",
        lines("{n};{x};{y};{h}", "Каталог координат, 2026 р.\nСК-63;зона 4\n\nN;X;Y;H\n1;2;3;4"),
        lines("{n} {x} {y} {h}", "Каталог координат ділянки 7124586200:03:001:0123\nАркуш 1 2026\n-----"),
        lines("{n};{x};{y};{h}", "Назва;Координати, м;;Висота, м\n;X;Y;"),
        lines("{n};{x};{y};{h}", "sep=;\nname;x;y;h\n;м;м;м"),
        lines(";;{n};{x};{y};{h}\n;;;;;"),
        lines("{n};{x};{y};{h}\n\nname;x;y;h", "name;x;y;h"),
        lines('="{n}";{x};{y};{h}'),
        lines("{n};{x:,};{y:,};{h}"),
        lines("{n};{x:,};{y:,};{h}").translate(str.maketrans(",.", ".,")),
        lines("{n};{x:,};{y:,};{h}").translate(str.maketrans(",.", " ,")),
        lines("{n} {x:,} {y:,} {h}").translate(str.maketrans(",.", " ,")),
        lines("{n} {x:,} {y:,} {h}").translate(str.maketrans(",.", "\u00a0,")),
        lines("{n},{x:_},{y:_},{h}").replace("_", " "),
        lines("{n}\u00a0{x}\u00a0{y}\u00a0{h}"),
        lines("{n}\t{x}\t{y}\t{h}").replace("\n2\t", "\n2\t\t"),
        lines("{n}\t{x} {y}\t{h}"),
        lines("{n};{x};{y};{h}").replace("\n", "\r"),
        lines("{n};{x};{y};{h}").rstrip(),
    ],
)
def test_every_layout_gives_the_same_points_without_a_warning(read, text):
    points = read(text)
    assert same(points, TWO_POINTS)
    assert (points.names, points.codes, points.warnings) == (["007", "2"], ["", ""], [])


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"]
)
def test_encodings(read, encoding):
    points = read(lines("Репер {n};{x};{y};{h};столб", "Название;Х;У;Н;Код"), saved_as=encoding)
    assert same(points, TWO_POINTS)
    assert (points.names[0], points.codes[0]) == ("Репер 007", "столб")


def test_spaces_inside_names_and_codes_and_missing_cells(read):
    points = read(
        "Нова Гребля 5469500.51 4268100.25 110.5 стовп ЛЕП 10\n"
        "пп 1234567 5469600.02 4268200.75 кут паркану\n"
        "5469700 4268300 113.5\n"
        '"4 a" 5469800.5 4268400.5 - x\n'
    )
    assert points.names == ["Нова Гребля", "пп 1234567", "", "4 a"]
    assert points.codes == ["стовп ЛЕП 10", "кут паркану", "", "x"]
    np.testing.assert_array_equal(points.z, [110.5, np.nan, 113.5, np.nan])
    assert points.north.tolist() == [5469500.51, 5469600.02, 5469700, 5469800.5]


@pytest.mark.parametrize("header", ["", "№ з/п;Назва;X;Y;H\n"])
@pytest.mark.parametrize("delimiter", "; ")
def test_a_running_number_is_not_the_name(read, header, delimiter):
    text = header + "1;A7;5469500.51;4268100.25;110.5\n2;B9;5469600.02;4268200.75;112.25\n"
    points = read(text.replace(";", delimiter))
    assert same(points, TWO_POINTS)
    assert (points.names, points.others[0][1]) == (["A7", "B9"], ["1", "2"])


def test_errors_and_antenna_heights_are_other_columns(read):
    header = "Name,Antenna height,RMS X,σY,X,Y,dH,Elevation,Description"
    points = read(lines("{n},2.0,0.01,0.02,{x},{y},0.03,{h},wall, north side", header))
    assert same(points, TWO_POINTS)
    assert points.codes[0] == "wall north side"
    assert [title for title, _ in points.others] == ["Antenna height", "RMS X", "σY", "dH"]


def test_a_cadastral_catalogue_with_sides_between_its_points(read):
    points = read(
        "№;X;Y;Дирекційний кут;Довжина, м\n1;5469500,51;4268100,25;;\n;;;45°17'02\";141,43\n"
        "2;5469600,02;4268200,75;;\n1;5469500,51;4268100,25;;\nПлоща 0,25 га;;;;\n"
    )
    assert points.names == ["1", "2", "1"]
    assert np.isnan(points.z).all()
    assert points.warnings == ["Some lines are not read as points. Lines: 6."]


def test_comments_and_names_with_a_hash(read):
    points = read(lines("{n};{x};{y};{h}") + "#3;5469700.5;4268300.5;1\n// checked\n")
    assert (len(points.names), points.warnings) == (2, ["Some lines are not read as points. Lines: 3."])
    assert read(lines("#{n};{x};{y};{h}")).names == ["#007", "#2"]
    assert read(lines("#{n} {x} {y} {h}")).names == ["#007", "#2"]


def test_units_in_the_header(read):
    assert same(read("N;X, км;Y, км;H (mm)\n1;5469.50051;4268.10025;110500\n"), TWO_POINTS[:1])


@pytest.mark.parametrize("header", ["", "name,X,Y,Z"])
@pytest.mark.parametrize("crs", [SK63, LOCAL, "EPSG:7825"])
def test_the_numbers_show_that_x_is_east(read, header, crs):
    points = read(lines("{n},{y},{x},{h}", header), crs)
    assert same(points, TWO_POINTS)
    assert "X is east" in points.warnings[0]


def test_where_both_orders_fit_x_is_north_with_a_warning(read):
    points = read("1;5400000.5;5350000.5\n", "EPSG:7829")
    assert (points.north[0], "either axis" in points.warnings[0]) == (5400000.5, True)
    points = read("1;5400000.5;5350000.5\n", "EPSG:7829", columns="name east north")
    assert (points.east[0], points.warnings) == (5400000.5, [])


def test_a_wrong_system_gets_a_warning(read):
    assert "outside the area of MSK-32" in read(lines("{n};{x};{y}"), MSK).warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        f"A,{B},{L},48.3",
        f"A {B} {L} 48.3".replace(".", ","),
        f"name;lon;lat;alt\nA;{L};{B};48.3",
        f"Пункт;В;L;Н\nA;{B}°;{L}°;48.3",
        "A;50°27'09,25\";30°31'10,5\";48,3",
        "A,50°27'09.25\",30°31'10.5\",48.3",
        'A,"50°27\'09.25""N","30°31\'10.5""E",48.3',
        "A;E30°31′10.5″;N50°27′09.25″;48.3",
        "A 50°27'09,25\" 30°31'10,5\" 48,3",
        "A 50° 27' 09.25\" 30° 31' 10.5\" 48.3",
        "A 50° 27' 09.25\" N 30° 31' 10.5\" E 48.3",
        "A 30°31'10.5\" сх. д. 50°27'09.25\" пн. ш. 48.3",
        "A N 50 27 09.25 E 30 31 10.5 48.3",
        "A 50 27 09.25 N 30 31 10.5 E 48.3",
        "A 50 27 09.25 30 31 10.5 48.3",
        "Назва B L H\nA 50 27 09,25 30 31 10,5 48,3",
        "A,50 27 09.25,30 31 10.5,48.3",
        "A\t50:27:09.25\t30-31-10.5\t48.3",
        "A;50;27;09,25;30;31;10,5;48,3",
        "A,50,27,09.25,30,31,10.5,48.3",
        "Пункт;Широта;;;Довгота;;;H\n;°;';\";°;';\";м\nA;50;27;09,25;30;31;10,5;48,3",
        "name,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,h\nA,50,27,9.25,30,31,10.5,48.3",
        "A 50 27.154166666667 30 31.175 48.3",
        f"name;X;Y;B;L;H\nA;5591234.5;301234.5;{B};{L};48.3",
    ],
)
def test_latitude_and_longitude(read, text):
    points = read(text + "\n", DEGREES)
    assert same(points, [[B, L, 48.3]])
    assert (points.names, points.warnings) == (["A"], [])


def test_whole_seconds_between_commas(read):
    assert same(read("1,50 30 00,30 15 00,104.9\n", DEGREES), [[50.5, 30.25, 104.9]])


@pytest.mark.parametrize(
    "text",
    [
        "Name,Latitude,N/S,Longitude,E/W,Height\nA,33.75,S,70.875,W,500\nB,33.875,S,70.75,W,510\n",
        "Name,NS,Lat,EW,Lon,Height\nA,S,33.75,W,70.875,500\nB,s,33.875,w,70.75,510\n",
        "Name;Lon;min;sec;EW;Lat;min;sec;NS;H\nA;70;52;30;W;33;45;0;S;500\nB;70;45;0;W;33;52;30;S;510\n",
    ],
)
def test_hemispheres_in_columns_of_their_own(read, text):
    points = read(text, DEGREES)
    assert same(points, [[-33.75, -70.875, 500], [-33.875, -70.75, 510]]) and points.names == ["A", "B"]


def test_hemispheres_apart_need_a_header_or_a_list_of_columns(read):
    text = "A,33.75,S,70.875,W,500\n"
    with pytest.raises(FormatError, match="list the columns"):
        read(text, DEGREES)
    assert same(read(text, DEGREES, columns="name B - L - h"), [[-33.75, -70.875, 500]])


def test_a_code_is_no_hemisphere(read):
    points = read("Name,Lat,Lon,Code\nA,50.75,30.875,W\nB,50.875,30.75,W\n", DEGREES)
    assert list(points.east) == [30.875, 30.75] and points.codes == ["W", "W"]


def test_hemispheres_give_signs(read):
    assert same(read("A 33°30'00\"S 70°15'00\"W 500.5\n", DEGREES), [[-33.5, -70.25, 500.5]])
    assert same(read("A 33.5 S 70.25 W 500.5\n", DEGREES), [[-33.5, -70.25, 500.5]])


@pytest.mark.parametrize("crs", ["EPSG:4978", DEGREES, LOCAL])
@pytest.mark.parametrize(
    "text",
    [
        "GLSV 3512888.954 2068979.882 4888903.200",
        "GLSV 3 512 888,954 2 068 979,882 4 888 903,200",
        "name;Z;X;Y\nGLSV;4888903.2;3512888.954;2068979.882",
    ],
)
def test_geocentric_coordinates_keep_their_order(read, text, crs):
    points = read(text + "\n", crs)
    assert (points.is_geocentric, points.names) == (True, ["GLSV"])
    assert same(points, [[2068979.882, 3512888.954, 4888903.2]])


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("1 1000.50 200.25 15.5", "1"),
        ("1;1000,50;200,25;15,5", "1"),
        ("1 1000,50 200,25 15,5", "1"),
        ("Ст А 1000.50 200.25 15.5", "Ст А"),
        ("Rp 12   1 000,50   200,25   15,5", "Rp 12"),
        ("1000.50,200.25,15.5", ""),
        ("N X Y H\n7 1000.5 200.25 15.5", "7"),
        ("N X Y H\n1.1 1000.5 200.25 15.5", "1.1"),
        ("X Y H\n1000.5 200.25 15.5", ""),
    ],
)
def test_small_local_coordinates(read, text, name):
    points = read(text + "\n", LOCAL)
    assert same(points, [[1000.5, 200.25, 15.5]])
    assert points.names == [name]


@pytest.mark.parametrize(
    "dummy", ["", "-", "—", "н/д", "NULL", "0", "0,000", "-999", "-9999.0", "9999", "999.999"]
)
def test_empty_and_dummy_heights(read, dummy):
    points = read(lines("{n};{x};{y};{h}") + f"3;5469700.5;4268300.5;{dummy}\n")
    np.testing.assert_array_equal(points.z, [110.5, 112.25, np.nan])
    assert any("Lines: 3" in each for each in points.warnings) == any(map(str.isdigit, dummy))


def test_zero_is_a_height_at_the_coast(read):
    text = "1;5469500.5;4268100.5;0.00\n2;5469600.5;4268200.5;1.25\n"
    assert read(text).z[0] == 0
    assert np.isnan(read(text, zeros=Zeros.MISSING).z[0])
    assert np.isnan(read(lines("{n};{x};{y};0")).z).all()
    assert read(lines("{n};{x};{y};0"), zeros=Zeros.REAL).z[0] == 0


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (lines("{n};{x};{y};101"), "If they are codes"),
        (lines("{n};{x};{y};{h};85.1", "N;X;Y;h ell;H norm"), "Several columns could be the height"),
        (lines("{n};{x};{y};{h}") + "3;5469700.5;4268300.5;11150\n", "decimal marks. Lines: 3"),
        ("1.1;1000.5;200.25\n", "could be a name or a coordinate"),
        (lines("A;{x};{y}"), "share a name: A"),
        (lines("{n};{x};{y}") + "01.фев;5469700.5;4268300.5\n", "into dates"),
        (lines("{n};{x};{y}") + "3;;\n", "not read as points. Lines: 3"),
        (lines("{n};{x};{y};{h};abc") + "3;5469700.51;4268300.55", "cut short"),
    ],
)
def test_doubts_are_warned_of(read, text, warning):
    assert warning in " ".join(read(text, LOCAL).warnings)


GOOD = lines("{n};{x};{y};{h}")


@pytest.mark.parametrize(
    ("text", "crs", "message"),
    [
        (GOOD + "3;54697ОО.5;4268300.5;1\n", SK63, "Line 3: “54697ОО.5” is not a number"),
        ("3;54697OO.5;4268300.5;1\n" + GOOD, SK63, "Line 1: “54697OO.5”"),
        ((GOOD + "3;54697OO.5;4268300.5;1\n").replace(";", " "), SK63, "Line 3"),
        ((GOOD + "3;5469700.5;4268300.5;11O.5\n").replace(";", " "), SK63, "Line 3: “11O.5”"),
        (GOOD + "3;5469700.5;;110\n", SK63, "Line 3: A coordinate is missing"),
        (GOOD + "3;5469700.5;4268300.5;12.май\n", SK63, "Line 3: “12.май”"),
        (
            GOOD + "3,5469700.5,4268300.5,110\n",
            SK63,
            "Line 3: The coordinates are mistyped, missing, or not in",
        ),
        (GOOD + "5469700.5;4268300.5;110\n", SK63, "Line 3: The point lies far"),
        (GOOD + "3;4268300.5;5469700.5;110\n", SK63, "Line 3: The point lies far"),
        (GOOD + "3;546970.5;4268300.5;110\n", SK63, "Line 3: The point lies far"),
        (GOOD + "3;0;0;0\n", LOCAL, "Line 3: The point lies far"),
        (GOOD + "3;5,4697E+06;4268300.5;110\n", SK63, "Line 3: A spreadsheet has rounded"),
        (GOOD + "3;5469700.5;4268300.5;1,234\n", SK63, "Line 3: “1,234” could have a fraction or thousands"),
        (GOOD + "3;5469700.51;4268300.", SK63, "Line 3: The file seems to be cut short"),
        (GOOD + '"3;5469700.5;4268300.5\n', SK63, "Line 3: A quotation mark"),
        ('"' + GOOD + '3";5469700.5;4268300.5\n', SK63, "Line 1: A quotation mark"),
        (GOOD.replace(".", ",").replace(";", ","), SK63, "Line 1: "),
        (lines("{n},{x},{y},{h}", "N,X,Y,H").replace(".", ","), SK63, "Line 2: "),
        ("N,X,Y,H\n1,5469500.5,4268100.5,110,5\n", SK63, "Line 2: There are more values"),
        ("50,45,30,52\n", DEGREES, "Line 1: "),
        (lines("{x};{y};{h}", "N;X;Y;H"), SK63, "Line 2: The coordinates do not stand under their titles"),
        (lines("{n} {x} {y} 101", "N X Y H Code"), SK63, "Line 2: The spaces do not show"),
        ("Rp 29 51 50 20 23 40 36 15.5\n", DEGREES, "The spaces do not show"),
        ("A;50:15:10;31:38:12\nB;50:16:35;31:38", DEGREES, "cut short"),
        (lines("{n};{x};{y};{x};{y}"), SK63, "more than one pair"),
        (lines("{n};{x};{y};{x};{y}", "N;X1;Y1;X2;Y2"), SK63, "more than one pair"),
        (lines("{n};{x};{y}", "N;East;North"), SK63, "only the other way round"),
        ("N;X;Y\n" + lines("{n};{x};{y}") + lines("{n};{y};{x}", "N;Y;X"), SK63, "Line 4: Another table"),
        (
            lines("{n} {x} {y} {h} 101") + "3 5469700.5 4268300.5 102\n",
            SK63,
            "Line 3: The spaces do not show",
        ),
        ("1 5469700,5 4268300,5 1 234,5\n", SK63, "The spaces do not show"),
        ("12 312 345,67 5 591 234,56\n", MSK, "The spaces do not show"),
        ("1 1 000,50 2 000,50\n", LOCAL, "The spaces do not show"),
        ("Rp 12 1000.50 2000.50\n", LOCAL, "which columns are the coordinates"),
        ("1,5 591 234,3 312 345\n", LOCAL, "Either commas or spaces"),
        ("100;200;15\n300;400;16\n", LOCAL, "which columns are the coordinates"),
        ("1;101;1000.5;2000.5\n", LOCAL, "which columns are the coordinates"),
        ("A;50.45;30.52\n", SK63, "The coordinates are degrees"),
        ("A;50°27'09\";30°31'10\"\n", SK63, "The coordinates are degrees"),
        ("A 50°27'09\" 30°31'10\"\n", SK63, "The coordinates are degrees"),
        ("A 50 27 09.25 30 31 10.5\n", SK63, "The coordinates are degrees"),
        (GOOD, DEGREES, "too large for degrees"),
        (GOOD, "EPSG:4978", "not the geocentric"),
        ("B;L\n50°61'00\";30°31'10\"\n", DEGREES, "Line 2: “50°61'00\"” is not an angle"),
        ("A 50 27 09.25 30 31 10.5 48.3\nB 50 61 09.25 30 31 10.5 48.3\n", DEGREES, "Line 2: "),
        ("B;L\n50.5N;30.5N\n", DEGREES, "Both angles"),
        ("name;X;Y\n", SK63, "No line has two coordinates"),
        ("Hello, world\n", SK63, "No line has two coordinates"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(1, 128)), SK63, "not text"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", SK63, "Save it as xlsx"),
        (GOOD.encode("utf-16")[:-3], SK63, "cut short"),
        (b"", SK63, "empty"),
    ],
)
def test_a_bad_or_ambiguous_file_is_refused_with_the_line_and_the_cause(read, text, crs, message):
    with pytest.raises(FormatError) as caught:
        read(text, crs)
    assert message in str(caught.value)


def test_listing_the_columns_settles_a_doubt(read):
    assert same(read(lines("{n};1.5;2.5;{x};{y};{h}", "N;X;Y;X;Y;H"), columns="name - - X Y h"), TWO_POINTS)
    assert same(read("100;200;15\n", LOCAL, columns="east, north, h"), [[200, 100, 15]])
    assert read(lines("{n} {x} {y} 101"), columns="name north east code").codes == ["101", "101"]
    for columns in ("name north", "name north east colour"):
        with pytest.raises(InputError):
            read(GOOD, columns=columns)


def test_bad_lines_can_be_left_out(read):
    points = read("0;54697OO.5;4268300.5;1\n" + GOOD + "3;0;0;0\n", skip_bad_lines=True)
    assert same(points, TWO_POINTS)
    assert "left out: 1, 4." in points.warnings[0]


def test_oversized_files_are_refused(read, tmp_path):
    with open(tmp_path / "big.csv", "wb") as file:
        file.truncate(SIZE_LIMIT + 1)
    with pytest.raises(LimitError):
        read_points(tmp_path / "big.csv", describe(SK63))
    with pytest.raises(LimitError):
        read("\n" * 1_000_001)
    with pytest.raises(FormatError, match="characters"):
        read("1 " * 1_000_000)


def random_file(generator):
    """A catalogue in a random dialect, and its true names and numbers."""
    delimiter = generator.choice([";", "\t", ",", " ", "   ", " | "])
    comma = delimiter != "," and generator.random() < 0.5
    group = generator.choice(["", "", " ", "\u00a0"])
    # With nothing but single spaces, a name's last digit could belong to an easting that follows it.
    east_first, names, rows = generator.random() < 0.3 and (delimiter, group) != (" ", " "), [], []
    header = ["Назва", *(["Y", "X"] if east_first else ["X", "Y"]), "H", "Код"]
    text = generator.choice(["", "Каталог координат\n\n"]) + generator.choice(
        ["", delimiter.join(header) + "\n"]
    )
    for index in range(generator.randint(1, 8)):
        names.append(generator.choice(["{}", "00{}", "Рп {}", "т.{}", "{}а", "10000{}"]).format(index + 11))
        rows.append(
            [round(generator.uniform(*each), 2) for each in ((5.5e6, 5.6e6), (2.6e5, 3.4e5), (90, 190))]
        )
        cells = [f"{each:,.2f}".replace(",", group).replace(".", "," if comma else ".") for each in rows[-1]]
        if generator.random() < 0.2:
            rows[-1][2], cells[2] = np.nan, ""
        pair = cells[1::-1] if east_first else cells[:2]
        text += delimiter.join([names[-1], *pair, cells[2], generator.choice(["", "межа", "кут 2"])]) + "\n"
    return text, names, rows


def test_random_dialects_read_right_or_are_refused(read):
    generator, refused = random.Random(3), 0
    for _ in range(400):
        text, names, rows = random_file(generator)
        try:
            points = read(text, MSK, generator.choice(["utf-8", "utf-16", "cp1251"]))
        except FormatError:
            refused += 1
            continue
        assert points.names == names, text
        np.testing.assert_array_equal(table(points), rows, text)
    assert refused == 0


def test_damaged_files_never_crash_the_reader(read):
    generator, survivors = random.Random(4), 0
    angles = "N;B;L\nA;50°27'09,25\" N;30 31 10.5\nB 50 27 09.25 N 30 31 10.5 E 48.3\n"
    for _ in range(600):
        letters = list(angles if generator.random() < 0.3 else random_file(generator)[0])
        for _ in range(generator.randint(1, 6)):
            at = generator.randrange(len(letters) + 1)
            letters[at : at + generator.choice([0, 1, 9])] = generator.choice("\n\t ;,.\"'#-°09eEХ²٣")
        text = "".join(letters[: generator.choice([None, generator.randint(1, len(letters))])])
        with contextlib.suppress(GeodesyError):
            points = read(text, generator.choice([MSK, DEGREES, LOCAL]))
            assert np.isfinite(table(points)[:, :2]).all(), text
            survivors += 1
    assert survivors > 30
