import resource
import signal

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsRasterLayer

from tests.rasters import read_bands, write_raster
from tests.support import point_layer, read_table, run
from uageodesy.plugin.algorithms.heights import _field_raster
from uageodesy.plugin.core.heights.labels import Base, HeightSystem
from uageodesy.plugin.formats.grid_labels import read_labels

ROUGH = {"EXTENT": "30,32,50,51 [EPSG:4326]", "RESOLUTION": 6, "MAX_DEGREE": 120}


@pytest.fixture(scope="module")
def table(data):
    return read_table(data / "ukraine" / "egm2008.csv")


def around(table, row):
    """3 × 3 pixels of 1′, with the row's point at the middle."""
    x, y = table["lon"][row], table["lat"][row]
    return {"EXTENT": f"{x - 0.025},{x + 0.025},{y - 0.025},{y + 0.025} [EPSG:4326]", "RESOLUTION": 1}


def at_centres(path, **options):
    """What `gravityfield` gives on the ellipsoid at the raster's pixel centres."""
    layer = QgsRasterLayer(path)
    west, step_x, _, north, _, step_y = gdal.Open(path).GetGeoTransform()
    rows, columns = np.indices((layer.height(), layer.width())).reshape(2, -1) + 0.5
    points = point_layer(zip(west + columns * step_x, north + rows * step_y), layer.crs().authid())
    return run("gravityfield", INPUT=points, HEIGHT_KIND=2, MAX_DEGREE=120, **options).numbers("zeta")


def test_zeta_on_the_ellipsoid_matches_the_reference(table):
    rows = np.flatnonzero(table["h"] == 0)
    ours = [read_bands(run("quasigeoid", **around(table, row))["OUTPUT"])[0, 1, 1] for row in rows]
    assert ours == pytest.approx(table["zeta"][rows], abs=2e-4)


def test_all_five_at_the_terrain_match_the_reference(table, tmp_path):
    row = 54  # 1751 m up in the Carpathians
    dem = str(
        write_raster(
            tmp_path / "dem.tif",
            np.array([[table["h"][row] - table["zeta"][row]]], float),
            "EPSG:4326",
            24,
            48.5,
            1,
        )
    )
    result = run("quasigeoid", **around(table, row), DEM=dem, QUANTITIES=[4, 0, 1, 2, 3])
    zeta, *others = read_bands(result["OUTPUT"])[:, 1, 1]
    assert zeta == pytest.approx(table["zeta"][row], abs=3e-4)
    names = ("xi", "eta", "gravity_anomaly", "gravity_disturbance")
    assert others == pytest.approx([table[name][row] for name in names], abs=0.02)
    assert not result.warnings
    dataset = gdal.Open(result["OUTPUT"])
    assert [dataset.GetRasterBand(n).GetDescription() for n in (1, 5)] == ["zeta", "disturb"]
    assert not read_labels(dataset.GetMetadata(), "").on_ellipsoid


def test_the_raster_fills_the_extent_and_is_labelled_and_styled(tmp_path):
    result = run("quasigeoid", **ROUGH, OUTPUT=tmp_path / "zeta.tif")
    dataset, layer = gdal.Open(result["OUTPUT"]), QgsRasterLayer(result["OUTPUT"])
    assert dataset.GetGeoTransform() == pytest.approx((30, 0.1, 0, 51, 0, -0.1))
    assert (layer.width(), layer.height(), layer.crs().authid()) == (20, 10, "EPSG:4326")
    labels = read_labels(dataset.GetMetadata(), "")
    assert (labels.base, labels.height_system, labels.on_ellipsoid) == (Base.WGS84, HeightSystem.GLOBAL, True)
    assert "tide-free" in labels.description
    assert "-0.410" in result.log
    assert "Hoverla" in result.warnings
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert layer.renderer().classificationMax() == pytest.approx(read_bands(result["OUTPUT"]).max(), abs=1e-4)


def test_zeta_over_usk2000_is_the_same_surface():
    result = run("quasigeoid", **ROUGH, ELLIPSOID=1)
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:5561"
    assert read_labels(gdal.Open(result["OUTPUT"]).GetMetadata(), "").base is Base.USK2000
    shift = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=krass +step +proj=helmert +x=24.322 +y=-121.372 +z=-75.847 "
        "+step +inv +proj=cart +ellps=WGS84"
    )
    x, y, h = shift.transform(30.05, 50.95, read_bands(result["OUTPUT"])[0, 0, 0])
    over_wgs84 = run("gravityfield", INPUT=point_layer([(x, y, 0)]), MAX_DEGREE=120).numbers("zeta")
    assert over_wgs84 == pytest.approx([h], abs=1e-4)


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:7828", "EPSG:32636", "EPSG:3857", "EPSG:4284", "EPSG:9000"]
)
def test_any_output_system_in_several_strips(crs, monkeypatch):
    monkeypatch.setattr(_field_raster, "_STRIP_PIXELS", 30)
    path = run("quasigeoid", **ROUGH, TARGET_CRS=crs)["OUTPUT"]
    assert QgsRasterLayer(path).crs().authid() == crs
    assert read_bands(path).ravel() == pytest.approx(at_centres(path), abs=1e-4)


@pytest.mark.parametrize(
    ("extent", "expected"),
    [
        ("170,190,-20,-10 [EPSG:4326]", (170, -20, 190, -10)),
        ("-200,200,-100,100 [EPSG:4326]", (-200, -90, 160, 90)),
        ("-500000,500000,-500000,500000 [EPSG:3995]", (-180, 83.5, 180, 90)),
        ("700000,950000,100000,300000 [EPSG:32660]", (178.8, 0.9, 181.05, 2.71)),
    ],
)
def test_extents_over_180_and_the_poles(extent, expected):
    path = run("quasigeoid", EXTENT=extent, RESOLUTION=600, MAX_DEGREE=120)["OUTPUT"]
    box = QgsRasterLayer(path).extent()
    assert (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) == pytest.approx(
        expected, abs=0.02
    )
    assert read_bands(path).ravel() == pytest.approx(at_centres(path), abs=1e-4)


def test_a_parcels_extent_on_another_datum_is_transformed():
    path = run("quasigeoid", **{**ROUGH, "EXTENT": "30.5012,30.5019,50.4013,50.4018 [EPSG:5561]"})["OUTPUT"]
    # WGS-84 longitudes are about 6″ less.
    assert QgsRasterLayer(path).extent().xMinimum() == pytest.approx(30.5012 - 6.2 / 3600, abs=1e-4)


def test_pixels_without_a_height_stay_empty_and_the_sea_floor_is_not_used(tmp_path):
    dem = str(write_raster(tmp_path / "dem.tif", np.array([[-2000.0]], float), "EPSG:4326", 30, 51, 1))
    result = run("quasigeoid", **ROUGH, DEM=dem)
    values, on_ellipsoid = (
        read_bands(result["OUTPUT"])[0],
        read_bands(run("quasigeoid", **ROUGH)["OUTPUT"])[0],
    )
    assert np.isnan(values[:, 10:]).all()
    assert values[:, :10] == pytest.approx(on_ellipsoid[:, :10], abs=2e-3)
    assert "Earth: 100." in result.warnings
    assert "sea level: 100." in result.warnings


def test_contours_lie_at_their_levels():
    result = run("quasigeoid", **ROUGH, INTERVAL=0.25, CONTOURS="TEMPORARY_OUTPUT")
    lines = result.features("CONTOURS")
    middles = [each.geometry().interpolate(each.geometry().length() / 2).asPoint() for each in lines]
    points = point_layer([(each.x(), each.y(), 0) for each in middles])
    levels, values = result.numbers("level", "CONTOURS"), read_bands(result["OUTPUT"])
    assert run("gravityfield", INPUT=points, MAX_DEGREE=120).numbers("zeta") == pytest.approx(levels, abs=0.1)
    assert set(levels) == set(np.arange(np.ceil(values.min() * 4), values.max() * 4) / 4)
    assert 10 <= len(set(run("quasigeoid", **ROUGH, CONTOURS="memory:").column("level", "CONTOURS"))) <= 35


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"RESOLUTION": 0.01}, "12000 × 6000 pixels, over the limit of 25 million"),
        ({"RESOLUTION": 1e-320}, "over the limit"),
        ({"RESOLUTION": 0}, "above zero"),
        ({"EXTENT": "30,30,50,51 [EPSG:4326]"}, "no area"),
        ({"EXTENT": "300000,310000,5500000,5510000 [EPSG:4326]"}, "not in degrees"),
        ({"TARGET_CRS": "EPSG:4978"}, "geographic or a projected"),
        ({"MODEL": __file__}, "neither an ICGEM"),
        ({"MIN_DEGREE": 121}, "lowest degree"),
        ({"INTERVAL": 1e-6, "CONTOURS": "memory:"}, "over 1000 levels"),
        ({"DEM": "elsewhere"}, "no heights in the extent"),
    ],
)
def test_refusals_leave_no_file(tmp_path, change, message):
    if "DEM" in change:
        change = {
            "DEM": str(write_raster(tmp_path / "dem.tif", np.array([[1.0]], float), "EPSG:4326", 0, 1, 1))
        }
    (tmp_path / "out").mkdir()
    with pytest.raises(QgsProcessingException, match=message):
        run("quasigeoid", **{**ROUGH, **change}, OUTPUT=tmp_path / "out" / "zeta.tif")
    assert not list((tmp_path / "out").iterdir())


def test_another_format_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"must end in \.tif"):
        run("quasigeoid", **ROUGH, OUTPUT=tmp_path / "zeta.img")


def test_a_failed_write_keeps_the_old_file(tmp_path):
    path, limits = tmp_path / "zeta.tif", resource.getrlimit(resource.RLIMIT_FSIZE)
    path.write_text("an earlier result")
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="incomplete"):
            run("quasigeoid", **{**ROUGH, "RESOLUTION": 0.1}, OUTPUT=path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert path.read_text() == "an earlier result"


def test_a_low_degree_raster_states_its_error_and_a_high_pass_one_is_no_quasigeoid():
    layer = point_layer([(30.5, 50.45, 200)])
    heights = run("normalheights", INPUT=layer, GRID=run("quasigeoid", **ROUGH)["OUTPUT"], HEIGHT_ERROR=0)
    assert heights.numbers("h_error") == pytest.approx([0.57])
    with pytest.raises(QgsProcessingException, match="zeta_part"):
        run("normalheights", INPUT=layer, GRID=run("quasigeoid", MIN_DEGREE=60, **ROUGH)["OUTPUT"])


def test_an_extent_with_swapped_axes_is_warned_of():
    east, north = "290000,310000", "5580000,5600000"
    for extent, is_swapped in ((f"{east},{north}", False), (f"{north},{east}", True)):
        result = run("quasigeoid", **{**ROUGH, "EXTENT": f"{extent} [EPSG:9821]"})
        assert ("far from Ukraine" in result.warnings) == is_swapped
