import bz2
import gzip
import io
import math
import random
import struct
import tarfile
import zipfile

import numpy as np
import pytest

from uageodesy.plugin.core.errors import FormatError, GeodesyError, InputError, LimitError
from uageodesy.plugin.core.gravity.model import Tide, packed_index
from uageodesy.plugin.formats import gravity_models
from uageodesy.plugin.formats.gravity_models import read_gravity_model

HEAD = """A generated model. Its
radius is given below.
modelname  Generated
earth_gravity_constant 0.3986004415D+15
radius 6378136.3
max_degree {degree}
tide_system zero_tide
key L M C S sigmaC sigmaS
end_of_head ====
"""
EGM = """EGMF-1
# A generated model
Name generated
ModelRadius 6378136.3 # metres
ModelMass 3986004.415e8
HeightOffset -0.2
ID ABCDEFGH
"""


def generate(degree=4, seed=0):
    """Coefficients by degree and order."""
    draw = random.Random(seed).uniform
    rows = {
        (n, m): (round(draw(-1e-6, 1e-6), 15), round(draw(-1e-6, 1e-6), 15) if m else 0.0)
        for n in range(2, degree + 1)
        for m in range(n + 1)
    }
    return {**rows, (2, 0): (-4.84165e-4, 0.0)}


def gfc(rows, errors=" 1.0e-12 1.0e-12"):
    lines = [f"gfc {n} {m} {c:.12e} {s:.12e}{errors}\n" for (n, m), (c, s) in rows.items()]
    return HEAD.format(degree=max(rows)[0]) + "".join(lines)


def cof(rows, orders=None):
    top = max(rows)[0]
    orders = top if orders is None else orders
    numbers = [
        rows.get((n, m), (0, 0))[part]
        for part in (0, 1)
        for m in range(part, orders + 1)
        for n in range(m, top + 1)
    ]
    return struct.pack(f"<8sii{len(numbers)}diid", b"ABCDEFGH", top, orders, *numbers, 0, 0, 1.5)


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def tarred(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


def coefficients(model):
    top, values = model.harmonics.degree, model.harmonics.values
    return {
        (n, m): tuple(values[:, packed_index(top, n, m)]) for n in range(2, top + 1) for m in range(n + 1)
    }


@pytest.fixture
def read(tmp_path):
    def read(content, beside=None, **options):
        path = tmp_path / "моя модель"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if beside is not None:
            (tmp_path / "моя модель.cof").write_bytes(beside)
        return read_gravity_model(path, **options)

    return read


SAVED = {
    "plain": lambda text: text,
    "D exponents": lambda text: text.replace("e-", "D-").replace("e+", "d+"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "legacy code page": lambda text: ("Модель\n" + text).encode("cp1251"),
    "decimal commas": lambda text: text.replace(".", ","),
    "tabs and blank lines": lambda text: text.replace(" ", "\t").replace("\n", "\n\n"),
    "no last line end": lambda text: text.rstrip(),
    "capitals": lambda text: text.upper(),
    "gzip": lambda text: gzip.compress(text.encode(), mtime=0),
    "zip": lambda text: zipped({"a/M.GFC": text, "__MACOSX/a/._M.GFC": "x", "readme.txt": "x"}),
    "tar.gz": lambda text: gzip.compress(tarred({"m.gfc": text.encode()}), mtime=0),
    "tar.bz2": lambda text: bz2.compress(tarred({"m.gfc": text.encode()})),
}


@pytest.mark.parametrize("way", SAVED)
def test_any_row_order_however_saved(read, way):
    for seed in range(5):
        rows = list(generate(2 + 3 * seed, seed).items())
        random.Random(seed).shuffle(rows)
        model = read(SAVED[way](gfc(dict(rows), " 0.0 0.0" * (seed % 3))))
        assert coefficients(model) == dict(rows)
        assert (model.harmonics.gm, model.harmonics.radius, model.tide) == (
            3.986004415e14,
            6378136.3,
            Tide.ZERO,
        )


def test_a_long_file_is_read_in_blocks_and_errors_name_their_line(read):
    rows = generate(200)
    assert coefficients(read(gfc(rows))) == rows
    assert coefficients(read(gfc(rows), max_degree=7)) == generate(7)
    with pytest.raises(FormatError, match=f"line {9 + len(rows)} "):
        read(gfc(rows).replace("gfc 200 200 ", "gfc 200 200 x"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("end_of_head", "", "neither an ICGEM"),
        ("radius 6378136.3", "", "“radius” is missing"),
        ("6378136.3", "6378.1363", "Earth's GM and radius"),
        ("0.3986004415D+15", "4.9028e12", "Earth's GM and radius"),
        ("tide_system", "norm unnormalized\nx", "fully normalised"),
        ("tide_system", "product_type topography\nx", "not a gravity field"),
        ("-4.841650000000e-04", "1e-9", "difference model"),
        ("-4.841650000000e-04", "nan", "line 10 "),
        ("gfc 3 1 ", "gfc 3 2 ", "order 2 twice"),
        ("gfc 3 1 ", "gfc 3 4 ", "line 14 "),
        ("gfc 3 1 ", "gfx 3 1 ", "line 14 "),
        ("gfc 3 1 ", "# ", "degree 3, order 1"),
        ("max_degree 4", "max_degree 5", "cut short"),
        ("max_degree 4", "max_degree 3", "line 17 "),
        ("max_degree 4", "max_degree 5540", "over the limit of 3000"),
    ],
)
def test_each_way_to_break_a_gfc_file(read, old, new, message):
    with pytest.raises((FormatError, LimitError), match=message):
        read(gfc(generate()).replace(old, new))


@pytest.mark.parametrize("errors", ["", " 1.0e-12 1.0e-12"])
def test_a_cut_file_is_refused_or_has_lost_no_coefficient(read, errors):
    rows = generate(3)
    text, refused = gfc(rows, errors), 0
    for length in range(len(text)):
        try:
            assert coefficients(read(text[:length])) == rows, text[:length]
        except FormatError:
            refused += 1
    assert refused > len(text) - 10


@pytest.mark.parametrize("way", ["plain", "gzip", "zip", "tar.gz", "tar.bz2"])
def test_random_damage_never_crashes_and_never_passes_a_checksum(read, way):
    rows, generator = generate(), random.Random(7)
    whole = SAVED[way](gfc(rows))
    for _ in range(200):
        content = bytearray(whole.encode() if way == "plain" else whole)
        content[generator.randrange(len(content))] = generator.randrange(256)
        try:
            model = read(bytes(content[: generator.choice([None, generator.randrange(len(content))])]))
        except GeodesyError:
            continue
        assert np.isfinite(model.harmonics.values).all()
        assert way == "plain" or coefficients(model) == rows


def test_archives_must_hold_one_model(read):
    with pytest.raises(FormatError, match="holds no"):
        read(zipped({"notes.txt": "x"}))
    with pytest.raises(FormatError, match=r"several models: a\.gfc, b\.egm"):
        read(zipped({"a.gfc": "x", "b.egm": "x"}))


@pytest.mark.parametrize("way", ["plain", "gzip", "zip", "tar.gz"])
def test_the_size_limit_holds_for_the_unpacked_text(read, monkeypatch, way):
    monkeypatch.setattr(gravity_models, "SIZE_LIMIT", 20_000)
    with pytest.raises(LimitError):
        read(SAVED[way](gfc(generate()) + "\n" * 30_000))


def test_drift_from_a_reference_epoch(data):
    path = data / "icgem" / "g007_eigen_05c_coef.gfc"
    assert read_gravity_model(path).epoch == pytest.approx(2004 + 274 / 366)
    later = read_gravity_model(path, epoch=2024 + 274 / 366)
    assert coefficients(later)[2, 0][0] == pytest.approx(-0.484165270522e-3 + 20 * 0.1162755e-10, abs=1e-18)


def test_periodic_terms_of_format_1(read):
    rows = "gfct 3 1 1e-7 2e-7 0 0 20050101\ntrnd 3 1 1e-9 0 0 0\nacos 3 1 0 1e-8 0 0 0.5\nasin 3 1 1e-8 0 0 0 1.0\n#"
    model = read(gfc(generate()).replace("gfc 3 1 ", rows), epoch=2015.25)
    assert coefficients(model)[3, 1] == pytest.approx((1e-7 + 10.25e-9 + 1e-8, 2e-7 - 1e-8), abs=1e-18)


def test_intervals_of_format_2(data):
    path = data / "icgem" / "EIGEN-6S4-v2-truncated.gfc"
    rows = [line.split() for line in path.read_text(errors="replace").splitlines()]
    rows = [row for row in rows if row[1:3] == ["2", "0"] and row[7:8] == ["20080101.0000"]]
    factors = {"gfct": lambda: 1, "trnd": lambda: 0.3}
    waves = {"acos": math.cos, "asin": math.sin}
    expected = sum(
        float(row[3])
        * (waves[row[0]](math.tau * 0.3 / float(row[9])) if row[0] in waves else factors[row[0]]())
        for row in rows
    )
    assert len(rows) == 6
    assert coefficients(read_gravity_model(path, epoch=2008.3))[2, 0][0] == pytest.approx(expected, abs=1e-18)
    with pytest.raises(InputError, match="does not cover the epoch"):
        read_gravity_model(path, epoch=2060)


def test_egm_files_plain_and_packed(read):
    rows = generate(6)
    files = {"gravity/m.egm": EGM.encode(), "gravity/m.egm.cof": cof(rows)}
    for model in (read(EGM, cof(rows)), read(zipped(files)), read(bz2.compress(tarred(files)))):
        assert coefficients(model) == rows
        assert (model.name, model.zero_term, model.tide) == ("generated", -0.2, Tide.UNKNOWN)
    assert coefficients(read(EGM, cof(rows), max_degree=3)) == generate(3)
    assert coefficients(read(EGM, cof(rows, 4))) == {key: rows[key] if key[1] < 5 else (0, 0) for key in rows}
    with pytest.raises(InputError, match="does not state its tide system"):
        model.in_tide_system(Tide.FREE)


def test_each_way_to_break_an_egm_file(read):
    whole = cof(generate())
    with pytest.raises(FormatError, match="needs its coefficients"):
        read(EGM)
    for old, new, message in [
        ("ABCDEFGH", "OTHER001", "another model"),
        ("EGMF-1", "EGMF-9", "format EGMF-1"),
        ("-0.2", "low", "HeightOffset"),
        ("ModelMass", "Mass", "Earth's GM"),
        ("Name", "Normalization schmidt\nName", "fully normalised"),
    ]:
        with pytest.raises(FormatError, match=message):
            read(EGM.replace(old, new), whole)
    for content in [*(whole[:length] for length in range(len(whole))), whole + bytes(8)]:
        with pytest.raises(FormatError, match="cut short"):
            read(EGM, content)


def test_random_damage_to_an_egm_file_never_crashes(read):
    generator = random.Random(3)
    for _ in range(300):
        header, content = files = bytearray(EGM.encode()), bytearray(cof(generate()))
        victim = generator.choice(files)
        victim[generator.randrange(len(victim))] = generator.randrange(256)
        try:
            model = read(bytes(header), bytes(content))
        except GeodesyError:
            continue
        assert np.abs(model.of_order(0)).max() < 1e-5
