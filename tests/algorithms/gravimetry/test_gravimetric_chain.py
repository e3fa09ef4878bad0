"""The whole chain's outputs, and the single steps in a row."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from tests.gravity_surveys import (
    FIELDS,
    extent,
    hill_dem,
    hill_survey,
    hills,
    model_gravity,
    model_truth,
    read_raster,
    rms,
    sample_raster,
    scattered,
    stations,
    write_lattice,
)
from tests.support import Log, point_layer, run
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.core.systems.route import find_route

AREA = (23.4, 47.9, 25.2, 49.1)
GRID = {"EXTENT": extent((24.1, 48.35, 24.5, 48.65)), "RESOLUTION": 2}
QUICK = {"MAX_DEGREE": 720, "CAP": 0.4, "CELL_SIZE": 3}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("chain")


@pytest.fixture(scope="module")
def dem(folder):
    return hill_dem(folder / "dem.tif", (23, 47.6, 25.6, 49.4))


@pytest.fixture(scope="module")
def survey():
    longitude, latitude, height, values = hill_survey(700, AREA)
    values += 0.11 * (height - 600)
    values[10] += 80
    return longitude, latitude, height, values


def whole(survey, **options):
    return run("gravimetricquasigeoid", **{"INPUT": stations(*survey), **FIELDS, **GRID, **QUICK, **options})


@pytest.fixture(scope="module")
def result(survey, dem, folder):
    names = {"OUTPUT": "q.tif", "RESIDUAL_GRID": "grid.tif", "REPORT": "report.html", "REJECTED": "out.gpkg"}
    return whole(survey, DEM=dem, **{name: folder / file for name, file in names.items()})


def test_the_steps_in_a_model_give_the_whole_chains_result(survey, dem, result, folder):
    steps = {
        "removegravity": {"INPUT": stations(*survey), **FIELDS, "DEM": dem, "MAX_DEGREE": 720},
        "screengravity": {},
        "gridgravity": {"CELL_SIZE": 3},
        "integrategravity": {**GRID, "CAP": 0.4},
        "restoregravity": {"DEM": dem},
    }
    model, source, previous = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource, None
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"uageodesy:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        if previous:
            child.addParameterSources("INPUT", [source.fromChildOutput(previous, "OUTPUT")])
        if name == "restoregravity":
            output = QgsProcessingModelOutput("result")
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
        previous = name
    model.updateDestinationParameters()
    path, log = str(folder / "model.tif"), Log()
    assert model.run({model.destinationParameterDefinitions()[0].name(): path}, QgsProcessingContext(), log)[
        1
    ], log.lines
    assert (rms(read_raster(path)[1] - read_raster(result["OUTPUT"])[1]) < [2e-4, 0.005, 0.005]).all()


def test_points_get_what_the_raster_has(result, dem):
    lattice, bands = read_raster(result["OUTPUT"])
    points = point_layer(np.c_[lattice.x[[1, 6, 10]], lattice.y[[7, 0, 4]]])
    summed = run("integrategravityatpoints", INPUT=points, GRID=result["RESIDUAL_GRID"], CAP=0.4)
    assert summed.numbers("coverage") == pytest.approx(1, abs=0.01)
    restored = run("restoregravityatpoints", INPUT=summed.layer(), DEM=dem)
    for name, band, tolerance in zip(("zeta", "xi", "eta"), bands, (0.001, 0.02, 0.02)):
        assert restored.numbers(name) == pytest.approx(band[[7, 0, 4], [1, 6, 10]], abs=tolerance)


def test_the_blunder_is_listed_and_the_report_has_every_step(result, survey):
    assert result.numbers("dg", "REJECTED") == pytest.approx([survey[3][10]])
    assert result.numbers("miss", "REJECTED") == pytest.approx([80], abs=10)
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    for text in (
        "Less the model",
        "Less the residual terrain",
        "After screening",
        "Cell means",
        "Correlation length",
        "Data coverage",
        "Deflection η",
        f"{survey[1][10]:.5f}",
    ):
        assert text in report


def test_the_raster_gives_normal_heights_and_can_be_fitted(result):
    longitude, latitude = scattered(8, (24.15, 48.4, 24.45, 48.6))
    zeta = sample_raster(result["OUTPUT"], longitude, latitude)[0]
    points = point_layer(np.c_[longitude, latitude, 700 + zeta], levelled=np.full(8, 700.2))
    assert run("normalheights", INPUT=points, GRID=result["OUTPUT"]).numbers("h_normal") == pytest.approx(
        700, abs=1e-3
    )
    assert (
        run(
            "fitquasigeoid",
            INPUT=points,
            NORMAL_FIELD="levelled",
            GRID=result["OUTPUT"],
            EXTENT=extent((24.15, 48.4, 24.45, 48.6)),
            RESOLUTION=2,
        )["LOO_RMS"]
        < 0.002
    )
    with pytest.raises(QgsProcessingException, match="quasigeoid"):
        run("normalheights", INPUT=points, GRID=result["RESIDUAL_GRID"])


def test_the_result_falls_back_smoothly_to_the_model(folder):
    longitude, latitude = scattered(500, (23, 48, 24, 49))
    survey = longitude, latitude, 0.0, model_gravity(longitude, latitude, 0.0) + 4
    strip = {
        "EXTENT": extent((23.4, 48.45, 27, 48.55)),
        "MAX_DEGREE": None,
        "COVERAGE": folder / "coverage.tif",
    }
    result = whole(survey, **strip)
    lattice, bands = read_raster(result["OUTPUT"])
    gain, coverage = (
        (bands - model_truth(*lattice.centres(), 0.0))[0, 1],
        read_raster(result["COVERAGE"])[1][0, 1],
    )
    assert gain[0] > 0.03
    assert np.abs(gain[-15:]).max() < 0.003
    assert np.abs(np.diff(gain)).max() < 0.1 * gain[0]
    assert coverage[[0, -1]] == pytest.approx([1, 0], abs=0.01)
    assert "coverage is incomplete" in result.warnings

    far = whole(survey, EXTENT=extent((30, 48.4, 30.2, 48.6)))
    lattice, bands = read_raster(far["OUTPUT"])
    assert bands == pytest.approx(model_truth(*lattice.centres(), bands[0], 720), abs=1e-3)
    assert "no data coverage" in far.warnings


def test_projected_stations_and_a_projected_dem_give_the_same(survey, result, folder):
    route = find_route(describe("EPSG:4326"), describe("EPSG:5563"))
    back = find_route(describe("EPSG:5563"), describe("EPSG:4326"))
    layer = point_layer(np.transpose(route.apply(*survey[:2])[:2]), "EPSG:5563", dg=survey[3], h=survey[2])
    pixels = Lattice.filling((5_205_000, 5_280_000, 5_395_000, 5_480_000), 1000, in_degrees=False)
    dem = write_lattice(
        folder / "plane.tif", pixels, hills(*back.apply(*pixels.centres())[:2]), crs="EPSG:5563"
    )
    difference = (
        read_raster(whole(survey, INPUT=layer, DEM=dem)["OUTPUT"])[1] - read_raster(result["OUTPUT"])[1]
    )
    assert (rms(difference) < [0.005, 0.15, 0.15]).all()


def test_molodenskys_correction_is_the_same_whole_and_in_steps(survey, dem, folder):
    plain = whole(survey, DEM=dem, TERRAIN=2, RESIDUAL_GRID=folder / "plain.tif")
    corrected = read_raster(whole(survey, DEM=dem, TERRAIN=1)["OUTPUT"])[1]
    assert 0.001 < rms(corrected - read_raster(plain["OUTPUT"])[1])[0] < 0.05
    residual = run("integrategravity", INPUT=plain["RESIDUAL_GRID"], DEM=dem, CAP=0.4, **GRID)
    restored = run("restoregravity", INPUT=residual["OUTPUT"], DEM=dem)
    assert read_raster(restored["OUTPUT"])[1] == pytest.approx(corrected, abs=1e-4)


def test_a_step_refuses_what_does_not_match_the_removal(result, dem, folder):
    integration = {"INPUT": result["RESIDUAL_GRID"], "CAP": 0.4, **GRID}
    residual = run("integrategravity", **integration, OUTPUT=folder / "residual.tif")["OUTPUT"]
    other = hill_dem(folder / "other.tif", AREA, 0.05)
    for step, parameters, message in (
        ("integrategravity", {**integration, "KIND": 1}, "not of the kind"),
        ("integrategravity", {**integration, "DEM": dem}, "does not apply"),
        ("integrategravity", {**integration, "KERNEL_DEGREE": 800}, "would be lost"),
        ("integrategravity", {**integration, "INPUT": result["OUTPUT"]}, "not of the format"),
        ("restoregravity", {"INPUT": residual}, "the same DEM"),
        ("restoregravity", {"INPUT": residual, "DEM": other}, "the same DEM"),
        ("restoregravity", {"INPUT": residual, "DEM": dem, "MAX_DEGREE": 360}, "removed to degree 720"),
        ("restoregravity", {"INPUT": result["RESIDUAL_GRID"]}, "not of the format"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run(step, **parameters)


def test_residuals_of_different_removals_are_not_mixed():
    records = ["v1;anomaly;360;0;0;EGM2008", "v1;anomaly;720;0;0;EGM2008"] * 10
    layer = point_layer(scattered(20, AREA).T, residual=np.ones(20), removed=records)
    with pytest.raises(QgsProcessingException, match="different ways"):
        run("gridgravity", INPUT=layer)


def test_unfit_input_is_refused_with_its_cause(survey, folder):
    few = [each[:9] for each in survey]
    for options, message in (
        ({"INPUT": stations(*few)}, "At least 10"),
        ({"INPUT": point_layer([(24, 48)], None, dg=[1.0], h=[1.0])}, "no coordinate system"),
        ({"INPUT": point_layer([(24, 48)], dg=["high"], h=[1.0])}, "no point"),
        ({"DEM": hill_dem(folder / "far.tif", (10, 40, 11, 41))}, "no heights in this area"),
        ({"TERRAIN": 1}, "needs a DEM"),
        ({"EXTENT": extent((20, 80, 21, 81))}, "75°"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            whole(survey, **options)


def test_heights_that_disagree_with_the_dem_get_a_warning(survey, folder):
    longitude, latitude, height, values = survey
    dem = hill_dem(folder / "half.tif", (23, 47.6, 24.3, 49.4))
    warnings = run(
        "removegravity", INPUT=stations(longitude, latitude, height / 0.3048, values), **FIELDS, DEM=dem
    ).warnings
    assert "differ from the DEM" in warnings
    assert "the DEM has no height" in warnings


def test_gridding_another_field_than_the_residual_gets_a_warning():
    layer = point_layer(scattered(20, AREA).T, dg=np.ones(20), removed=["v1;anomaly;360;0;0;EGM2008"] * 20)
    assert "“dg” holds residuals" in run("gridgravity", INPUT=layer, VALUE_FIELD="dg").warnings


def test_no_data_marks_are_left_out_and_many_blunders_get_a_warning(survey):
    longitude, latitude, height, values = survey
    marked = np.arange(len(values)) % 5 == 1
    result = whole((longitude, latitude, height, np.where(marked, -9999, values)))
    assert "cannot be gravity in mGal: 140" in result.warnings
    assert (
        read_raster(result["OUTPUT"])[1]
        == read_raster(whole([each[~marked] for each in survey])["OUTPUT"])[1]
    ).all()
    assert (
        "hide one another"
        in whole((longitude, latitude, height, values + 300 * marked * (np.arange(700) % 3 == 0))).warnings
    )


def test_a_model_too_coarse_for_the_cap_gets_a_warning(survey):
    assert "widen the cap to 3°" in whole(survey, MAX_DEGREE=60).warnings
