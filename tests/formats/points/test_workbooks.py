"""Workbooks made by GDAL, and by hand in the way that Excel writes them."""

import contextlib
import random
import zipfile

import numpy as np
import pytest
from osgeo import ogr

from uageodesy.plugin.core.errors import FormatError, InputError, LimitError
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.points.interpreter import Options
from uageodesy.plugin.formats.points.reader import read_points
from uageodesy.plugin.formats.xlsx import reader

HEADER = '<row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="s"><v>3</v></c></row>'
STRINGS = "<si><r><t>На</t></r><r><t>зва</t></r></si><si><t>Х</t></si><si><t>У</t></si><si><t>Н</t></si>"
STYLES = (
    '<numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="[Red]0.0&quot; yd&quot;"/>'
    '</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/>'
    '<xf numFmtId="165"/><xf numFmtId="16"/><xf numFmtId="46"/></cellXfs>'
)


def point(height="<c><v>110.5</v></c>", north="<c s='2'><v>5469500.5099999998</v></c>"):
    return f'<row r="5"><c r="B5" s="1"><v>7</v></c>{north}<c><f>A1</f><v>4268100.25</v></c>{height}</row>'


def workbook(path, *sheets, prologue=""):
    links = [("sharedStrings", "sharedStrings.xml"), ("styles", "/xl/styles.xml")]
    links += [("worksheet", f"worksheets/{index}.xml") for index in range(len(sheets))]
    names = "".join(f'<sheet name="Аркуш{i + 1}" r:id="{i + 2}"/>' for i in range(len(sheets)))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        items = (
            f'<Relationship Id="{i}" Type="x/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(links)
        )
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{''.join(items)}</Relationships>")
        archive.writestr("xl/workbook.xml", f"<workbook><sheets>{names}</sheets></workbook>")
        archive.writestr("xl/sharedStrings.xml", f"<sst>{STRINGS}</sst>")
        archive.writestr("xl/styles.xml", f"<styleSheet>{STYLES}</styleSheet>")
        for index, rows in enumerate(sheets):
            archive.writestr(f"xl/worksheets/{index}.xml", f"{prologue}<worksheet>{rows}</worksheet>")
    return path


def read(path, crs="EPSG:7828", **options):
    return read_points(path, describe(crs), Options(**options))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "точки.xlsx"


def test_a_workbook_written_by_gdal(path):
    source = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    layer = source.CreateLayer("points")
    for name, kind in (("№", ogr.OFTString), ("X", ogr.OFTReal), ("Y", ogr.OFTString), ("H", ogr.OFTReal)):
        layer.CreateField(ogr.FieldDefn(name, kind))
    for row in (("007", 5469500.512, "4 268 100,25", 110.5), ("1e3", 5469600.0, "4268200,75")):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, value in enumerate(row):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    del layer, source
    points = read(path)
    assert points.names == ["007", "1e3"]
    expected = [[5469500.512, 5469600], [4268100.25, 4268200.75], [110.5, np.nan]]
    np.testing.assert_array_equal([points.north, points.east, points.z], expected)


def test_formats_keep_a_name_s_zeros_and_never_round_a_coordinate(path):
    points = read(workbook(path, HEADER + point()))
    assert (points.names, points.north[0], points.east[0], points.z[0]) == (
        ["007"],
        5469500.51,
        4268100.25,
        110.5,
    )


def test_angles_that_excel_took_for_durations(path):
    row = f"<row><c s='4'><v>{50.5125 / 24!r}</v></c><c s='4'><v>{30.25 / 24!r}</v></c></row>"
    points = read(workbook(path, row), "EPSG:4326")
    assert (points.north[0], points.east[0]) == pytest.approx((50.5125, 30.25), abs=1e-11)


def test_text_that_landed_in_one_column(path):
    row = '<row><c t="inlineStr"><is><t>007,5469500.5,4268100.25</t></is></c></row>'
    assert read(workbook(path, row)).east[0] == 4268100.25


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (point(height="<c s='3'><v>46154</v></c>"), "Line 5: “2026-05-12” is not a number"),
        (point(north="<c><f>B1+1</f></c>"), "Line 5: “=B1\\+1” is not a number"),
        (point(north="<c t='e'><v>#REF!</v></c>"), "Line 5: “#REF!”"),
        (point(north="<c t='s'><v>99</v></c>"), "damaged"),
    ],
)
def test_bad_cells(path, row, message):
    with pytest.raises(FormatError, match=message):
        read(workbook(path, HEADER + row))


def test_the_first_sheet_with_points_is_read_and_the_others_are_named(path):
    workbook(path, HEADER, HEADER + point(), "", HEADER + point("<c><v>99.5</v></c>"))
    points = read(path)
    assert points.z[0] == 110.5
    assert points.warnings == ["Only the sheet “Аркуш2” is read. To read another, name it: Аркуш1, Аркуш4."]
    assert read(path, sheet="Аркуш4").z[0] == read(path, sheet="4").z[0] == 99.5
    with pytest.raises(InputError, match="Its sheets are"):
        read(path, sheet="5")


def test_limits(path, monkeypatch):
    with pytest.raises(FormatError, match="damaged"):
        read(workbook(path, HEADER + point(), prologue='<!DOCTYPE a [<!ENTITY b "c">]>'))
    with pytest.raises(LimitError, match="columns"):
        read(workbook(path, '<row><c r="XFD1"><v>1</v></c></row>'))
    monkeypatch.setattr(reader, "UNPACKED_LIMIT", 10_000)
    with pytest.raises(LimitError, match="unpacks"):
        read(workbook(path, " " * 10_000))


def test_a_cut_or_damaged_workbook_is_refused_or_reads_the_same(path):
    whole, generator = workbook(path, HEADER + point()).read_bytes(), random.Random(1)
    for _ in range(200):
        path.write_bytes(whole[: generator.randrange(4, len(whole))])
        with pytest.raises(FormatError):
            read(path)
        damaged = bytearray(whole)
        damaged[generator.randrange(4, len(whole))] ^= generator.randrange(1, 256)
        path.write_bytes(damaged)
        with contextlib.suppress(FormatError, LimitError):
            points = read(path)
            assert (points.names, points.north[0]) == (["007"], 5469500.51)
