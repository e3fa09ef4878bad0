"""The zip in an empty profile of the real QGIS desktop."""

import pytest

from scripts.desktop import run_in_desktop
from tests.support import point_layer, run


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    home = tmp_path_factory.mktemp("desktop") / "Мій профіль"
    return run_in_desktop(home, "tests.gui.scenario", "use_everything", str(home))


@pytest.fixture(scope="module")
def normal_height():
    return run("normalheights", INPUT=point_layer([(30.5, 50.4, 200)])).column("h_normal")[0]


def test_starting_qgis_loads_nothing_heavy(seen):
    assert seen["heavy_at_start"] == []


def test_right_clicking_offers_the_jobs_that_fit(seen):
    polygons, points, raster, table = map(set, seen["menus"])
    assert "Reproject…" in polygons & points & raster
    assert "Heights…" in (points & raster) - polygons
    assert "Fit a transformation…" in points - polygons - raster
    assert not table


def test_reproject_suggests_previews_and_runs(seen):
    seen = seen["reproject"]
    east, north, _ = run(
        "reproject", INPUT=point_layer([(3370000, 5575000)], "EPSG:7827"), TARGET_CRS="EPSG:9864"
    ).vertices()[0]
    assert seen["filled"] and seen["suggested"] == "EPSG:9864"
    assert (
        "Accuracy: 3.5 m" in seen["preview"]
        and f"X (north) {north:.3f}, Y (east) {east:.3f}" in seen["preview"]
    )
    assert seen["result"] == ["EPSG:9864", "#123456", east, north]
    assert "3.5 m" in seen["bar"] and "EPSG:5586" in seen["abstract"]
    assert seen["raster"] == ["EPSG:5564"]


def test_a_refusal_shows_before_the_run_and_in_the_message_bar(seen):
    preview, layers_added, bar = seen["reproject"]["refusal"]
    assert "prefix 3" in preview and "prefix 3" in bar and layers_added == 0


def test_heights_are_converted_fitted_and_rasterized(seen, normal_height):
    seen = seen["heights"]
    assert seen["normal"] == normal_height and f"{normal_height:.3f}" in seen["preview"]
    assert seen["dem"] == pytest.approx(normal_height, abs=0.05)
    assert "At 2 benchmarks" in seen["fit_preview"] and len(seen["reports"]) == 1
    assert abs(seen["fitted"] - 174.3) < 0.1 < abs(normal_height - 174.3)
    assert seen["raster"] == [37, 17, "singlebandpseudocolor"]


def test_the_calculator_reads_a_point_in_every_system(seen, normal_height):
    (typed, notes), (clicked, _), nonsense = (
        seen["calculator"][key] for key in ("typed", "clicked", "nonsense")
    )
    for name, code in (("MSK-80, Kyiv city", 9864), ("SK-63 zone 3", 7827), ("UTM zone 36N", 32636)):
        east, north, up = run(
            "reproject", INPUT=point_layer([(30.5, 50.4, 200)]), TARGET_CRS=f"EPSG:{code}", HEIGHTS=1
        ).vertices()[0]
        assert typed[name][:3] == [f"{north:.3f}", f"{east:.3f}", f"{up:.3f}"]
    assert typed["Normal height H"][2] == f"{normal_height:.3f}"
    assert "USK-2000, geocentric" in typed and "3.5 m" in notes
    assert clicked["USK-2000"][1:3] == ["30°30′00.00000″", ""] and "Normal height H" not in clicked
    assert "Type a point" in nonsense[0] and nonsense[1] == 0


def test_a_new_layer_is_covered_by_the_projects_operations(seen):
    assert seen["operations_added"] > 0


def test_removing_a_layer_stops_the_toolbox_run_that_reads_it(seen):
    assert "was removed from the project" in seen["removed_under_a_run"]


def test_unloading_leaves_nothing_and_settings_outlive_it(seen):
    assert seen["left_behind"] == []
    assert seen["remembered"] == "EPSG:5564"


def test_it_speaks_ukrainian_with_decimal_commas(tmp_path):
    seen = run_in_desktop(tmp_path, "tests.gui.scenario", "speak", locale="uk_UA")
    assert (seen["title"], seen["algorithm"]) == ("Перетворити шар",) * 2
    assert "СК-63 зона 3\t" in seen["copied"] and "\t200,500\t" in seen["copied"]
    assert seen["model"].startswith("Точки GNSS") and seen["manual"].startswith("Швидкий старт")
