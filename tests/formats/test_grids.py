import random
import shutil
import struct

import numpy as np
import pytest
from osgeo import gdal

from tests.quasigeoids import LATITUDES, LONGITUDES, nodes, scattered, surface, write_gtx
from tests.rasters import write_raster
from tests.support import SAMPLES
from uageodesy.plugin.core.errors import FormatError, GeodesyError, LimitError
from uageodesy.plugin.core.grid import Grid, Lattice
from uageodesy.plugin.core.heights.labels import Base, HeightSystem, Labels
from uageodesy.plugin.core.heights.quasigeoid import HeightGrid
from uageodesy.plugin.formats.grids.files import load_quasigeoid, read_grid, write_grid

SUFFIXES = ["gtx", "tif", "isg", "gri"]
NODES = [(f"{y:.4f}", f"{x:.4f}", f"{surface(x, y):.4f}") for y in LATITUDES for x in LONGITUDES]
ESRI = "ncols 10\nnrows 13\nxllcenter 30\nyllcenter 50\ndx 0.1666666667\ndy 0.0833333333\n" + "".join(
    " ".join(f"{value:.4f}" for value in row) + "\n" for row in nodes()[::-1]
)


def listed(separator=" ", mark=".", order=(0, 1, 2), rows=NODES):
    return "".join(separator.join(row[each].replace(".", mark) for each in order) + "\n" for row in rows)


def assert_is_the_surface(source):
    x, y, _ = scattered(20).T
    assert source.sample(x, y) == pytest.approx(surface(x, y), abs=2e-4)


def written(folder, suffix):
    path = folder / f"grid.{suffix}"
    if suffix == "xyz":
        path.write_text(listed())
    elif suffix == "asc":
        path.write_text(ESRI)
    else:
        write_grid(path, read_grid(write_gtx(folder / "source.gtx")))
        path.with_name(f"{path.name}.uageodesy.json").unlink(missing_ok=True)
    return path


@pytest.mark.parametrize("number", [1, 2])
def test_isg_limits_as_edges_in_dms_or_as_nodes_in_degrees(data, number):
    source = read_grid(data / "grids" / f"example.{number}.isg")
    assert source.grid.lattice.x == pytest.approx(120 + np.arange(6) / 3)
    assert source.grid.lattice.y == pytest.approx(41 - np.arange(4) / 3)
    assert source.grid.values[[0, 3], 0] == pytest.approx([30.1234, 61.9999])
    assert np.isnan(source.grid.values).sum() == 4 and source.labels.base is Base.WGS84


def test_sparse_isg_in_feet_and_an_unsupported_one(tmp_path):
    head = "begin_of_head\ndata format: sparse\ndata units: feet\nnrows = 130\nncols = 3\nend_of_head\n"
    path = tmp_path / "sparse.isg"
    path.write_text(head + "".join(f"{y} {x} {float(value) / 0.3048:.5f}\n" for y, x, value in NODES))
    assert_is_the_surface(read_grid(path))
    path.write_text(path.read_text().replace("nrows", "coord type: projected\nnrows"))
    with pytest.raises(FormatError, match="not supported"):
        read_grid(path)


def test_real_gravsoft_and_list_files(data):
    uplift = read_grid(data / "grids" / "NKG2016LU_abs.gri")
    assert uplift.grid.lattice.shape == (313, 301)
    assert uplift.sample(np.array([0, 1 / 6]), np.array([75, 75])) == pytest.approx([-3.2313, -3.2339])
    corrections = read_grid(data / "auvergne" / "tc.xyz")
    assert corrections.grid.lattice.bounds == pytest.approx((0, 44, 6, 48))
    assert corrections.grid.values[0, 1] == 0.09146354


@pytest.mark.parametrize(
    "text",
    [
        listed(),
        listed(","),
        listed(", ").rstrip(),
        listed(" ", ","),
        "Квазігеоїд 2017\nШирота;Довгота;ζ, м\n" + listed(";", ","),
        "# lon lat N\n" + listed("\t", order=(1, 0, 2)) + "\n\n# end\n",
        "L,B,N\n" + "".join(f'"{x}","{y}","{value}"\n'.replace(".", ",") for y, x, value in NODES),
        "id,lon,lat,zeta\n" + "".join(f"{n},{x},{y},{value}\n" for n, (y, x, value) in enumerate(NODES)),
        "lat;lon;N;note\n" + listed(";").replace("\n", ";checked\n"),
        listed(rows=random.Random(1).sample(NODES, 130)),
    ],
    ids=range(10),
)
def test_lists_as_people_save_them(tmp_path, text):
    path = tmp_path / "list.txt"
    path.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    assert_is_the_surface(read_grid(path))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (listed(rows=NODES[:-3]), "middle of a row"),
        (listed()[:-3], "middle of a number"),
        (listed() + "50.0000 30.0000 1.0\n", "two different values"),
        (listed().replace("50.5000 30.5000 25.2000", "50.5000 30.5000"), "does not hold 3"),
        (listed().replace("25.2000", "n/a"), "not a number"),
        (listed(order=(0, 1, 2, 2)), "4 columns"),
        ("".join(f"{y} {x} 25\n" for x, y, _ in scattered(50)), "regular grid"),
        ("n/a" + listed()[7:], "does not hold 3"),
        ("nothing here", "known format"),
    ],
    ids=range(9),
)
def test_bad_lists(tmp_path, text, message):
    (path := tmp_path / "list.txt").write_text(text)
    with pytest.raises(FormatError, match=message):
        read_grid(path)


def test_a_list_may_leave_nodes_out(tmp_path):
    (path := tmp_path / "list.txt").write_text(listed(rows=NODES[2:-1]))
    assert np.isnan(read_grid(path).grid.values).sum() == 3


@pytest.mark.parametrize("driver", ["GTiff", "GSAG", "GSBG", "GS7BG"])
def test_rasters_that_gdal_wrote(tmp_path, driver):
    gdal.Translate(str(tmp_path / "out.grd"), str(write_gtx(tmp_path / "in.gtx")), format=driver)
    assert_is_the_surface(read_grid(tmp_path / "out.grd"))


def test_a_global_grid_wraps(tmp_path):
    values = np.tile(np.r_[np.arange(36.0), 0], (19, 1))
    (path := tmp_path / "world.gtx").write_bytes(
        struct.pack(">4d2i", -90, 0, 10, 10, 19, 37) + values.astype(">f4").tobytes()
    )
    assert read_grid(path).sample(np.array([-2.0, -175, 15]), np.zeros(3)) == pytest.approx([7, 18.5, 1.5])


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_any_grid_survives_writing_and_reading(tmp_path, suffix):
    generator = np.random.default_rng(7)
    for index in range(15):
        rows, columns = (int(each) for each in generator.integers(2, 20, 2))
        lattice = Lattice(*generator.uniform([-170, -60, 1e-3, 1e-3], [150, 80, 1, 1]), columns, rows)
        values = np.where(
            generator.random(lattice.shape) < 0.1, np.nan, generator.uniform(-80, 80, lattice.shape)
        )
        labels = Labels(Base.USK2000, HeightSystem.EVRF2019, "Згенеровано", 0.03)
        write_grid(path := tmp_path / f"{index}.{suffix}", HeightGrid("", Grid(lattice, values), labels))
        found = read_grid(path)
        assert found.grid.lattice.bounds == pytest.approx(lattice.bounds, abs=1e-8)
        assert found.grid.values == pytest.approx(values, abs=6e-5, nan_ok=True)
        assert found.labels == labels


@pytest.mark.parametrize("suffix", [*SUFFIXES, "xyz", "asc"])
def test_cut_files_are_refused_and_damaged_ones_never_crash(tmp_path, suffix):
    path, generator = written(tmp_path, suffix), random.Random(3)
    content = path.read_bytes()
    for size in (0, 5, len(content) // 2 + 3, len(content) - 3):
        path.write_bytes(content[:size])
        with pytest.raises(FormatError):
            read_grid(path)
    for _ in range(150):
        damaged = bytearray(content)
        for _ in range(2):
            damaged[generator.randrange(generator.choice([60, 800, len(content)])) % len(content)] = (
                generator.choice(b"0189-. e\n\0\x7f\xff")
            )
        path.write_bytes(damaged)
        try:
            source = read_grid(path)
        except GeodesyError:
            continue
        assert not (np.abs(source.grid.values) >= 999).any()


def test_size_limits(tmp_path):
    (path := tmp_path / "huge.gtx").write_bytes(struct.pack(">4d2i", 0, 0, 1e-4, 1e-4, 10**5, 10**5))
    with pytest.raises(LimitError, match="million nodes"):
        read_grid(path)
    with open(path := tmp_path / "huge.gri", "wb") as file:
        file.truncate(129 * 2**20)
    with pytest.raises(LimitError, match="128 MB"):
        read_grid(path)


@pytest.mark.parametrize("name", ["quasigeoid_v1.tif", "quasigeoid_v1.gri"])
def test_the_first_version_of_the_labels_is_read(name):
    quasigeoid = load_quasigeoid(SAMPLES / name)
    assert quasigeoid.labels == Labels(Base.WGS84, HeightSystem.BALTIC_1977, "Generated for tests.", 0.03)
    assert_is_the_surface(quasigeoid.source)


def test_newer_or_stale_labels_are_refused(tmp_path):
    dataset = gdal.Open(
        shutil.copy(SAMPLES / "quasigeoid_v1.tif", str(tmp_path / "newer.tif")), gdal.GA_Update
    )
    dataset.SetMetadataItem("UAGEODESY_VERSION", "2")
    dataset = None
    with pytest.raises(FormatError, match="Update the plugin"):
        read_grid(tmp_path / "newer.tif")
    write_grid(path := tmp_path / "grid.gtx", read_grid(SAMPLES / "quasigeoid_v1.tif"))
    with pytest.raises(FormatError, match="has changed"):
        read_grid(write_gtx(path, nodes() + 0.1))


def test_a_rewritten_grid_is_read_again_and_an_undeclared_mark_is_no_value(tmp_path):
    path = tmp_path / "grid.tif"
    for level in (25.0, 25.5):
        write_raster(path, np.array([[level, level, -9999], [level] * 3]), None, 30.3, 50.6, 0.1)
        zeta, _ = load_quasigeoid(path).sample(np.array([30.4, 30.5]), np.array([50.5, 50.5]), None)
        assert zeta == pytest.approx([level, np.nan], nan_ok=True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_esri_ascii_as_people_save_it_and_with_a_mistyped_cell(tmp_path, encoding):
    (path := tmp_path / "grid.asc").write_text(ESRI.upper().replace(".", ","), encoding)
    assert_is_the_surface(read_grid(path))
    path.write_text(ESRI.replace("25.2000", "n/a"), encoding)
    with pytest.raises(FormatError, match="not a number"):
        read_grid(path)


@pytest.mark.parametrize(("crs", "corner"), [("EPSG:4326", (30, 51, 0.1)), ("EPSG:32636", (3e5, 56e5, 1e3))])
def test_esri_ascii_from_gdal_reads_as_its_geotiff(tmp_path, crs, corner):
    tiff = write_raster(tmp_path / "grid.tif", nodes(), crs, *corner)
    gdal.Translate(str(tmp_path / "grid.asc"), str(tiff), format="AAIGrid")
    text, binary = read_grid(tmp_path / "grid.asc"), read_grid(tmp_path / "grid.tif")
    assert text.grid.lattice.bounds == pytest.approx(binary.grid.lattice.bounds)
    assert text.grid.values == pytest.approx(binary.grid.values)
    assert load_quasigeoid(tmp_path / "grid.asc").source.system.kind is binary.system.kind


@pytest.mark.parametrize("place", [np.s_[0], np.s_[:, -1], np.s_[4, 4]], ids=["row", "column", "node"])
def test_zeros_among_the_values_are_refused(tmp_path, place):
    values = nodes()
    values[place] = 0
    with pytest.raises(GeodesyError, match="between neighbouring nodes"):
        load_quasigeoid(write_gtx(tmp_path / "grid.gtx", values))
