import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from tests.quasigeoids import TO_USK2000, auvergne, cct, scattered, surface, write_gtx
from tests.rasters import read_bands, write_raster
from tests.support import point_layer, run

AUVERGNE = {"NORMAL_FIELD": "H", "EXTENT": "1.5,4.5,45,47 [EPSG:4326]", "RESOLUTION": 1}


@pytest.fixture
def site(tmp_path):
    grid = write_gtx(tmp_path / "generated.gtx")
    return {"GRID": grid, "NORMAL_FIELD": "H", "EXTENT": "30.1,31.4,50.1,50.9 [EPSG:4326]", "RESOLUTION": 2}


def true_normal(rows):
    """The generated grid is 0.3 m off and tilted."""
    return rows[:, 2] - surface(rows[:, 0], rows[:, 1]) - 0.3 - 0.1 * (rows[:, 0] - 30.5)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.mark.parametrize("has_dem", [True, False])
def test_auvergne_leave_one_out(data, tmp_path, has_dem):
    rows, normal, terrain = auvergne(data)
    dem = write_raster(tmp_path / "dem.tif", terrain, "EPSG:4326", 0, 48, 0.02) if has_dem else None
    result = run("fitquasigeoid", INPUT=point_layer(rows, H=normal), DEM=dem, RESIDUALS="memory:", **AUVERGNE)
    misses, errors = (result.numbers(field, "RESIDUALS") for field in ("loo_miss", "loo_error"))
    within = [np.mean(np.abs(misses) <= each * errors) for each in (1, 2)]
    print(f"{result['METHOD']}: {result['LOO_RMS']:.4f} m; all 75: {rms(misses):.4f} m; covered: {within}")
    assert result["LOO_RMS"] <= 0.031
    assert result["REJECTED_COUNT"] <= 1
    assert result["LOO_RMS_ALL"] == pytest.approx(rms(misses)) and rms(misses) <= 0.031
    assert f"or {rms(misses):.3f} m with the rejected" in result.log
    assert 0.58 < within[0] < 0.8 and within[1] > 0.9


def test_auvergne_band_covers_benchmarks_that_the_fit_never_saw(data, tmp_path):
    rows, normal, terrain = auvergne(data)
    dem, misses, errors = write_raster(tmp_path / "dem.tif", terrain, "EPSG:4326", 0, 48, 0.02), [], []
    for fold in range(5):
        held = np.arange(75) % 5 == fold
        grid = run("fitquasigeoid", INPUT=point_layer(rows[~held], H=normal[~held]), DEM=dem, **AUVERGNE)[
            "OUTPUT"
        ]
        result = run("normalheights", INPUT=point_layer(rows[held]), GRID=grid, HEIGHT_ERROR=0)
        misses += list(result.numbers("h_normal") - normal[held])
        errors += list(result.numbers("h_error"))
    within = [np.mean(np.abs(misses) <= each * np.array(errors)) for each in (1, 2)]
    print(f"five folds: {rms(misses):.4f} m; covered: {within}")
    assert 0.58 < within[0] < 0.8 and within[1] > 0.9


@pytest.mark.parametrize("in_usk2000", [False, True])
def test_recovers_a_tilt_names_blunders_and_labels_the_grid(site, tmp_path, in_usk2000):
    rows, check, report = scattered(30), scattered(20, seed=2), tmp_path / "report.html"
    normal = true_normal(rows) + np.random.default_rng(3).normal(0, 0.004, 30)
    normal[[4, 9, 20]] += [0.25, -3, np.nan]
    names = [f"<b>Rp{index}" for index in range(30)]
    layer = point_layer(
        cct(TO_USK2000, rows) if in_usk2000 else rows,
        "EPSG:5561" if in_usk2000 else "EPSG:4326",
        H=normal,
        name=names,
    )
    result = run("fitquasigeoid", INPUT=layer, HEIGHT_SYSTEM=1, RESIDUALS="memory:", REPORT=report, **site)
    status = result.column("status", "RESIDUALS")
    assert {index: each for index, each in enumerate(status) if each != "used"} == {
        4: "rejected",
        9: "rejected",
        20: "unusable",
    }
    assert result.numbers("loo_miss", "RESIDUALS")[[4, 9]] == pytest.approx([-0.25, 3], abs=0.015)
    assert result["METHOD"] == "Plane" and "Pixels" not in result.warnings
    heights = run("normalheights", INPUT=point_layer(check), GRID=result["OUTPUT"])
    assert heights.numbers("h_normal") == pytest.approx(true_normal(check), abs=0.005)
    assert "Baltic 1977" in heights.log and ("over the USK-2000" in heights.log) == in_usk2000
    assert not heights.warnings
    text = report.read_text(encoding="utf-8")
    assert "&lt;b&gt;Rp4" in text and "<b>Rp" not in text and "<svg" in text


@pytest.mark.parametrize("count", [1, 2, 3, 12])
@pytest.mark.parametrize("choice", [0, 2, 3, 4, 5])
def test_a_small_site_stays_stable_over_a_wide_extent(site, tmp_path, count, choice):
    rows = scattered(count, box=(30.5, 50.5, 30.51, 50.505))
    normal = (
        rows[:, 2] - surface(rows[:, 0], rows[:, 1]) - 0.3 + np.random.default_rng(4).normal(0, 0.015, count)
    )
    options = {"SURFACE": choice, "COLLOCATION": choice % 2, "REPORT": tmp_path / "report.html", **site}
    result = run("fitquasigeoid", INPUT=point_layer(rows, H=normal), **options)
    layer = point_layer([(30.505, 50.502, 150), (30.101, 50.101, 150), (31.399, 50.899, 150)])
    heights = run("normalheights", INPUT=layer, GRID=result["OUTPUT"], HEIGHT_ERROR=0)
    place = heights.vertices()
    assert heights.numbers("zeta") == pytest.approx(surface(place[:, 0], place[:, 1]) + 0.3, abs=0.04)
    near, *far = heights.numbers("h_error")
    assert 0.005 < near < 0.05 and min(far) > 0.07
    assert (result["LOO_RMS"] is None) == (count == 1)
    assert ("to keep the surface stable" in result.warnings) == bool(choice)


def test_egm2008_reproduces_a_benchmark_on_a_summit_with_no_dem():
    layer = point_layer([(24.5003, 48.1603, 2098.0)], H=[2061.0])
    options = {"NORMAL_FIELD": "H", "EXTENT": "24.49,24.51,48.15,48.17 [EPSG:4326]", "RESOLUTION": 0.1}
    grid = run("fitquasigeoid", INPUT=layer, **options)["OUTPUT"]
    assert run("normalheights", INPUT=layer, GRID=grid).numbers("h_normal") == pytest.approx([2061], abs=1e-3)
    dataset = gdal.Open(grid)
    assert [dataset.GetRasterBand(each).GetDescription() for each in (1, 2)] == ["zeta", "zeta_error"]


def test_two_benchmarks_that_disagree_are_warned_of_and_of_three_the_odd_one_goes(site):
    rows = scattered(3, box=(30.5, 50.5, 30.52, 50.52))
    normal = true_normal(rows) + np.array([0, 0.5, 0])
    assert (
        "miss one another" in run("fitquasigeoid", INPUT=point_layer(rows[:2], H=normal[:2]), **site).warnings
    )
    layer = point_layer(rows, H=normal, name=["A", "B", "C"])
    assert "left out: B." in run("fitquasigeoid", INPUT=layer, **site).warnings
    kept = run("fitquasigeoid", INPUT=layer, REJECT_BLUNDERS=False, **site)
    assert "kept as you asked: B." in kept.warnings and kept["REJECTED_COUNT"] == 0


def test_repeated_measurements_are_averaged_and_do_not_flatter_the_rms(site):
    rows = scattered(12)
    normal = true_normal(rows) + np.random.default_rng(1).normal(0, 0.02, 12)
    once = run("fitquasigeoid", INPUT=point_layer(rows, H=normal), **site)
    again = np.r_[normal - 0.002, normal + 0.002, normal[0] + 0.4]
    layer = point_layer(np.r_[rows, rows, rows[:1]], H=again)
    twice = run("fitquasigeoid", INPUT=layer, RESIDUALS="memory:", **site)
    assert twice["LOO_RMS"] == pytest.approx(once["LOO_RMS"])
    assert twice.column("status", "RESIDUALS") == ["used"] * 12 + ["repeat"] * 12 + ["rejected"]


def test_a_benchmark_far_away_and_many_empty_heights_are_rejected():
    rows = scattered(12)
    normal = rows[:, 2] - run("normalheights", INPUT=point_layer(rows)).numbers("zeta")
    rows[0, :2], normal[1:5] = rows[0, 1::-1].copy(), 0
    options = {"NORMAL_FIELD": "H", "EXTENT": "30,31,50,51", "RESOLUTION": 5, "RESIDUALS": "memory:"}
    result = run("fitquasigeoid", INPUT=point_layer(rows, H=normal), **options)
    assert result.column("status", "RESIDUALS") == ["rejected"] * 5 + ["used"] * 7


def test_refusals(site):
    rows = scattered(4)
    with pytest.raises(QgsProcessingException, match="No benchmark has both"):
        run("fitquasigeoid", INPUT=point_layer(rows[:, :2], H=rows[:, 2]), **site)
    with pytest.raises(QgsProcessingException, match="extent lies outside"):
        run(
            "fitquasigeoid", INPUT=point_layer(rows, H=true_normal(rows)), **{**site, "EXTENT": "25,26,50,51"}
        )


def test_a_dems_sea_floor_is_not_taken_for_the_terrain(tmp_path):
    benchmark = point_layer([(34.0, 44.2, 25)], H=[0.0])
    options = {"NORMAL_FIELD": "H", "EXTENT": "33.8,34.2,44,44.3 [EPSG:4326]", "RESOLUTION": 2}
    zeta = []
    for depth in (0, 2000):
        dem = write_raster(
            tmp_path / f"{depth}.tif", np.full((20, 20), -depth, "int16"), "EPSG:4326", 33, 45, 0.1
        )
        zeta.append(read_bands(run("fitquasigeoid", INPUT=benchmark, DEM=dem, **options)["OUTPUT"])[0])
    assert zeta[1] == pytest.approx(zeta[0], abs=1e-5)
