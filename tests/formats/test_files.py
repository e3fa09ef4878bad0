import math

import pytest

from uageodesy.plugin.core.errors import FormatError, LimitError
from uageodesy.plugin.core.numbers import parse_number
from uageodesy.plugin.formats.documents import read_document
from uageodesy.plugin.formats.files import read_text

TEXT = "Каталог координат пунктов\n1;5 580 000,12;Северный\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_alike_however_it_was_saved(encoding, line_end, tmp_path):
    (tmp_path / "a").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "a", 1000) == TEXT


@pytest.mark.parametrize(("text", "encoding"), [("1;5\xa0580\xa0000,1", "cp1251"), ("1 50°27'10", "cp866")])
def test_signs_alone_tell_the_code_page(text, encoding, tmp_path):
    (tmp_path / "a").write_bytes(text.encode(encoding))
    assert read_text(tmp_path / "a", 1000) == text


def test_cut_and_oversized_text_is_refused(tmp_path):
    (tmp_path / "a").write_bytes(TEXT.encode()[:-2])
    with pytest.raises(FormatError, match="cut short"):
        read_text(tmp_path / "a", 1000)
    with pytest.raises(LimitError):
        read_text(tmp_path / "a", 10)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"format": "ours", "version": 2}', "Update the plugin"),
        ('{"format": "ours", "version": "1"}', "no valid version"),
        ('{"format": "theirs", "version": 1}', "not of the format"),
        ("[" * 100_000, "damaged"),
    ],
    ids=["newer", "no version", "foreign", "nested"],
)
def test_a_document_is_checked(text, cause, tmp_path):
    (tmp_path / "a").write_text(text)
    with pytest.raises(FormatError, match=cause):
        read_document(tmp_path / "a", "ours", 1, 10**6)


@pytest.mark.parametrize("rule", "─═")
def test_a_dos_table_drawn_with_lines(rule, tmp_path):
    text = f"{rule * 60}\n│ Пункт │ 5580000.12 │ 310000.50 │\n{rule * 60}\n"
    (tmp_path / "a").write_bytes(text.encode("cp866"))
    assert read_text(tmp_path / "a", 1000) == text


def test_numbers_as_people_type_them():
    assert [parse_number(each) for each in (" 5 580 000,12", "−1.5e3", ",5")] == [5580000.12, -1500, 0.5]
    assert all(math.isnan(parse_number(each)) for each in ("", "50 27", "1,2,3", "nan", "1e999", "1_000"))
