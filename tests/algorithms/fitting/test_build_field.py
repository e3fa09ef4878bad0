import html
import json
import re
import shutil
import struct
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from pyproj import CRS, Geod, Transformer
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from tests.calls.field import CORNER, buildfield, distortion, pair, scattered
from tests.support import SAMPLES, Log, point_layer, run

SK63, SK42, USK2000 = "EPSG:7828", "EPSG:4284", "EPSG:5561"
OLD_ZONE, NEW_ZONE = "EPSG:28406", "EPSG:5564"
SHIFT = np.array([3.0, -2.0])
SK42_GRID = "+proj=tmerc +lon_0=33 +x_0=6500000 +ellps=krass"


def convert(pipeline, rows, direction="FORWARD"):
    return np.column_stack(Transformer.from_pipeline(pipeline).transform(*rows.T, direction=direction))


def degrees(rows):
    return convert(SK42_GRID, rows, "INVERSE")


def in_system(longitudes_latitudes, code):
    """By the system's own conversion, with no datum change."""
    crs = CRS(code)
    transformer = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    return np.column_stack(transformer.transform(*longitudes_latitudes.T))


def metres_between(first, second):
    return Geod(ellps="krass").inv(*first.T, *second.T)[2]


def cct(pipeline, rows, folder, *options):
    """PROJ's own program, with nothing of ours around it."""
    text = "".join(f"{east:.12f} {north:.12f} 0 0\n" for east, north in rows)
    command = ["cct", "-d", "12", *options, *pipeline.split()]
    output = subprocess.run(
        command, input=text, cwd=folder, capture_output=True, text=True, check=True
    ).stdout
    return np.array([line.split()[:2] for line in output.splitlines()], dtype=float)


def reproject(rows, source, target, file, **more):
    result = run("reproject", INPUT=point_layer(rows, source), TARGET_CRS=target, TRANSFORMATION=file, **more)
    return result.vertices()[:, :2]


def through_file(path, rows):
    return convert(f'+proj=tinshift +file="{path}"', np.array(rows, dtype=float))


@pytest.fixture(scope="module", params=[0, 1], ids=["triangles", "spline"])
def built(request, tmp_path_factory):
    """SK-42 to USK-2000 in degrees, with every file."""
    folder, source = tmp_path_factory.mktemp("field"), scattered(120)
    target = source + distortion(source) + np.random.default_rng(2).normal(0, 0.02, source.shape)
    files = {"OUTPUT": "field.json", "NTV2": "field.gsb", "GEOTIFF": "field.tif", "REPORT": "field.html"}
    paths = {name: folder / file for name, file in files.items()}
    return run(
        "buildfield", **pair(degrees(source), degrees(target), SK42, USK2000), METHOD=request.param, **paths
    ), folder


INNER = scattered(200, 30_000, seed=8) + 5000


def test_the_reports_pipeline_in_plain_cct_agrees_with_reproject_both_ways(built):
    result, folder = built
    ours = reproject(degrees(INNER), SK42, USK2000, result["OUTPUT"])
    assert np.median(metres_between(ours, degrees(INNER + distortion(INNER)))) < 0.03
    report = (folder / "field.html").read_text(encoding="utf-8")
    pipeline = html.unescape(re.search("<pre>(.*)</pre>", report)[1]).replace('"', "")
    assert metres_between(cct(pipeline, degrees(INNER), folder), ours).max() < 0.001
    assert metres_between(cct(pipeline, ours, folder, "-I"), degrees(INNER)).max() < 0.001
    assert metres_between(reproject(ours, USK2000, SK42, result["OUTPUT"]), degrees(INNER)).max() < 0.001


@pytest.mark.parametrize("name", ["field.gsb", "field.tif"])
def test_grids_in_cct_and_reproject_stay_within_the_gridding_error(built, name):
    result, folder = built
    ours = reproject(degrees(INNER), SK42, USK2000, result["OUTPUT"])
    gridded = cct(f"+proj=hgridshift +grids=./{name}", degrees(INNER), folder)
    assert metres_between(gridded, ours).max() < min(result["GRID_ERROR"], 0.005)
    assert metres_between(reproject(degrees(INNER), SK42, USK2000, folder / name), gridded).max() < 1e-4
    assert metres_between(reproject(gridded, USK2000, SK42, folder / name), degrees(INNER)).max() < 1e-4


def test_the_gridding_error_is_a_close_bound_up_to_the_edge(built):
    result, folder = built
    document = json.loads((folder / "field.json").read_text(encoding="utf-8"))
    corners = np.array(document["vertices"])[document["triangles"]]
    weights = np.random.default_rng(3).dirichlet([0.4] * 3, (len(corners), 100_000 // len(corners)))
    rows = (weights @ corners).reshape(-1, 4)
    source, target = (
        np.column_stack(Transformer.from_crs(document[key], code, always_xy=True).transform(*part.T))
        for key, code, part in (("input_crs", SK42, rows[:, :2]), ("output_crs", USK2000, rows[:, 2:]))
    )
    worst = metres_between(convert(f"+proj=hgridshift +grids={result['NTV2']}", source), target).max()
    assert 0.6 * result["GRID_ERROR"] < worst <= result["GRID_ERROR"]


@pytest.mark.parametrize(("name", "east"), [("field.gsb", -1), ("field.tif", 1)])
def test_gdal_reads_the_grids_nodes_where_the_field_has_them(built, name, east):
    result, folder = built
    dataset = gdal.Open(str(folder / name))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    cells = ((degrees(INNER) - [west, north]) / [width, height]).astype(int)
    nodes = [west, north] + (cells + 0.5) * [width, height]
    latitude, longitude, error, _ = dataset.ReadAsArray()[:, cells[:, 1], cells[:, 0]]
    shifted = nodes + np.column_stack([east * longitude, latitude]) / 3600
    assert metres_between(shifted, reproject(nodes, SK42, USK2000, result["OUTPUT"])).max() < 0.0002
    assert 0.5 < np.median(error) * np.sqrt(2) / result["ACCURACY"] < 1.5
    assert dataset.ReadAsArray()[2, 0, 0] < 0


def test_a_sliver_that_the_grid_cannot_follow_is_pointed_out(tmp_path):
    # The last point lies 20 m inside a 40 km side, where the distortion is far from linear.
    source = np.vstack([scattered(120), CORNER + np.array([[0, -100], [40_000, -100], [20_000, -80]])])
    points = pair(source, source + distortion(source), OLD_ZONE, NEW_ZONE)
    result = run("buildfield", **points, NTV2=tmp_path / "field.gsb")
    latitude, longitude = map(float, re.search(r"most near B (\S+)°, L (\S+)°", result.warnings).groups())
    place = convert(SK42_GRID, np.array([[longitude, latitude]]))[0] - CORNER
    assert -110 < place[1] < -70


def test_the_grids_name_their_datums(built):
    _, folder = built
    header = (folder / "field.gsb").read_bytes()[:176]
    assert header[80:112] == b"SYSTEM_FSK-42   SYSTEM_TUSK-2000"
    assert struct.unpack("<8xd8xd", header[112:144]) == pytest.approx((6378245, 6356863.019), abs=0.001)
    dataset = gdal.Open(str(folder / "field.tif"))
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "4284"
    assert dataset.GetMetadata()["target_crs_epsg_code"] == "5561"


@pytest.mark.parametrize("method", [0, 1])
def test_points_sampled_from_beta2007_rebuild_it(data, tmp_path, method):
    original, random = f"+proj=hgridshift +grids={data / 'grids/BETA2007.gsb'}", np.random.default_rng(7)
    source, queries = (
        random.uniform([8, 49], [12, 52], (1200, 2)),
        random.uniform([8.3, 49.3], [11.7, 51.7], (2000, 2)),
    )
    points = pair(source, convert(original, source), "EPSG:4314", "EPSG:4258")
    result = run("buildfield", **points, METHOD=method, NTV2=tmp_path / "rebuilt.gsb")
    differences = metres_between(
        convert(f"+proj=hgridshift +grids={result['NTV2']}", queries), convert(original, queries)
    )
    assert np.sqrt(np.mean(differences**2)) < 0.015
    assert differences.max() < 0.1
    assert "blunders" not in result.warnings


@pytest.mark.parametrize(
    ("source_crs", "target_crs"),
    [
        (SK63, "EPSG:6384"),
        (SK63, USK2000),
        (SK42, NEW_ZONE),
        (OLD_ZONE, NEW_ZONE),
        (SK63, "EPSG:3857"),
    ],
)
def test_a_change_of_projection_does_not_bend_the_triangles(source_crs, target_crs):
    def ends(rows):
        return in_system(degrees(rows), source_crs), in_system(degrees(rows + SHIFT), target_crs)

    result = run("buildfield", **pair(*ends(scattered(60)), source_crs, target_crs))
    source, target = ends(INNER)
    tolerance = 2e-8 if target_crs == USK2000 else 0.002
    np.testing.assert_allclose(
        reproject(source, source_crs, target_crs, result["OUTPUT"]), target, 0, tolerance
    )
    assert result["ACCURACY"] < 0.002


def test_local_coordinates_need_no_crs_but_give_no_grid(tmp_path):
    def local(rows):
        return (rows - CORNER) @ [[0.8, 0.6], [-0.6, 0.8]] * 1.0002

    source = scattered(60)
    points = pair(local(source), source, "", OLD_ZONE)
    result = run("buildfield", **points, ERROR_MAP=tmp_path / "error.tif", REPORT=tmp_path / "report.html")
    np.testing.assert_allclose(reproject(local(INNER), "", OLD_ZONE, result["OUTPUT"]), INNER, 0, 0.001)
    with pytest.raises(QgsProcessingException, match="local coordinates do not have"):
        run("buildfield", **points, NTV2=tmp_path / "none.gsb")


def test_geocentric_points_give_a_field_on_the_surface():
    source = scattered(60)
    new = convert("+proj=cart +ellps=krass", np.column_stack([degrees(source + SHIFT), np.full(60, 150.0)]))
    result = run("buildfield", **pair(degrees(source), new, SK42, "EPSG:5558"))
    ours = reproject(degrees(INNER), SK42, USK2000, result["OUTPUT"])
    assert metres_between(ours, degrees(INNER + SHIFT)).max() < 0.001


@pytest.mark.parametrize(("outside", "share"), [(0, np.inf), (1, 1), (2, 0.75)])
def test_outside_the_network_is_as_chosen(outside, share):
    # A square whose corrections are ±0.1 m east by turns, so the trend is the plain shift.
    source = CORNER + np.mgrid[:4, :4].reshape(2, -1).T * 5000.0
    corrections = np.where(np.isin(source[:, 1] - CORNER[1], (0, 15_000)), 0.1, -0.1)
    target = source + np.array([10, 20]) + np.outer(corrections, [1, 0])
    path = run("buildfield", **pair(source, target, OLD_ZONE, NEW_ZONE), OUTSIDE=outside, MARGIN=2000)[
        "OUTPUT"
    ]
    np.testing.assert_allclose(through_file(path, source), target, 0, 0.0002)
    near, far = through_file(path, CORNER + np.array([[7000, -500], [7000, -2100]])) - CORNER
    assert near[0] == pytest.approx(7010 + 0.1 * share, abs=0.0002)
    assert np.isinf(far).all()


def test_reproject_refuses_or_warns_outside_the_network():
    source = scattered(60)
    points, beyond = pair(source, source + SHIFT, OLD_ZONE, NEW_ZONE), CORNER + np.array([[20_000, -1000]])
    closed, open_ = (run("buildfield", **points, OUTSIDE=each)["OUTPUT"] for each in (0, 1))
    own = run("reproject", INPUT=points["SOURCE"], TARGET_CRS=NEW_ZONE, TRANSFORMATION=closed)
    np.testing.assert_allclose(own.vertices()[:, :2], source + SHIFT, 0, 0.0002)
    assert "outside" not in own.warnings
    with pytest.raises(QgsProcessingException):
        reproject(beyond, OLD_ZONE, NEW_ZONE, closed)
    held = run("reproject", INPUT=point_layer(beyond, OLD_ZONE), TARGET_CRS=NEW_ZONE, TRANSFORMATION=open_)
    np.testing.assert_allclose(held.vertices()[:, :2], beyond + SHIFT, 0, 0.0002)
    assert "outside" in held.warnings


def test_the_file_passes_along_in_a_model(tmp_path):
    source, sources = scattered(60), QgsProcessingModelChildParameterSource
    steps = {
        "buildfield": pair(source, source + SHIFT, OLD_ZONE, NEW_ZONE),
        "reproject": {"INPUT": point_layer(INNER, OLD_ZONE), "TARGET_CRS": NEW_ZONE},
    }
    model, context = QgsProcessingModelAlgorithm(), QgsProcessingContext()
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"uageodesy:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [sources.fromStaticValue(value)])
        if name == "reproject":
            child.addParameterSources("TRANSFORMATION", [sources.fromChildOutput("buildfield", "OUTPUT")])
            output = QgsProcessingModelOutput("moved")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"moved": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    assert model.run({destination.name(): str(tmp_path / "moved.geojson")}, context, Log())[1]
    features = json.loads((tmp_path / "moved.geojson").read_text())["features"]
    np.testing.assert_allclose(
        [each["geometry"]["coordinates"] for each in features], INNER + SHIFT, 0, 0.0002
    )


def test_works_after_moving_and_after_rebuilding_under_the_same_name(tmp_path):
    folder, source = tmp_path / "Мої поля 2026", scattered(60)
    files = {"OUTPUT": folder / "поле.json", "NTV2": folder / "поле.gsb", "GEOTIFF": folder / "поле.tif"}
    for shift in (1.0, 2.0):
        run("buildfield", **pair(source, source + shift, OLD_ZONE, NEW_ZONE), GRID_STEP=60, **files)
        for path in files.values():
            np.testing.assert_allclose(reproject(INNER, OLD_ZONE, NEW_ZONE, path), INNER + shift, 0, 0.001)
    moved = shutil.move(files["OUTPUT"], tmp_path / "інша назва.json")
    shutil.rmtree(folder)
    np.testing.assert_allclose(reproject(INNER, OLD_ZONE, NEW_ZONE, moved), INNER + 2, 0, 0.001)


def test_layers_and_report_tell_what_happened_to_each_point(tmp_path):
    source = np.vstack([scattered(80), scattered(80)[5] + [30, 40]])
    target = source + distortion(source)
    target[7] += [2, 0]
    points = pair(source, target, OLD_ZONE, NEW_ZONE)
    names = [f"P{index}" for index in range(81)]
    names[7] = "<b>Гора</b>"
    points.update(
        SOURCE=point_layer(source, OLD_ZONE, name=names),
        TARGET=point_layer(target, NEW_ZONE, label=names),
    )
    layers = dict.fromkeys(("REJECTED", "RESIDUALS", "TRIANGLES", "ERROR_MAP"), "TEMPORARY_OUTPUT")
    result = run(
        "buildfield",
        **points,
        **layers,
        THINNING=100,
        CHECK="P1; P2",
        OFF="P3",
        REPORT=tmp_path / "report.html",
    )

    assert result.column("name", "REJECTED") == [names[7], "P80"]
    assert result.column("status", "REJECTED") == ["blunder", "thinned"]
    assert result.column("reason", "REJECTED")[1] == "It lies 50.0 m from “P5”."
    assert result.numbers("v_east", "REJECTED")[0] == pytest.approx(2, abs=0.05)
    np.testing.assert_allclose(result.vertices("REJECTED")[:, :2], source[[7, 80]])
    assert result.column("status", "RESIDUALS")[:4] == ["used", "check", "check", "off"]
    assert (result["USED_COUNT"], result["REJECTED_COUNT"]) == (76, 2)
    corners = {name for number in "123" for name in result.column(f"point_{number}", "TRIANGLES")}
    assert corners == set(names) - {"P1", "P2", "P3", names[7], "P80"}
    errors = gdal.Open(result["ERROR_MAP"]).ReadAsArray()
    assert errors[0, 0] < 0 < errors[250, 250] < 2 * result["ACCURACY"]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Гора" in report
    assert "<b>" not in report
    assert report.count("<svg") == 4


def test_a_numeric_key_stays_numeric_and_a_clashing_one_is_kept():
    source = scattered(40)
    target = source + np.where(np.arange(40)[:, None] == 7, 3, 0)
    layers = {
        "SOURCE": point_layer(source, OLD_ZONE, status=range(40)),
        "TARGET": point_layer(target, NEW_ZONE, id=range(40)),
    }
    result = run(
        "buildfield", **layers, SOURCE_KEY="status", TARGET_KEY="id", THINNING=0, REJECTED="TEMPORARY_OUTPUT"
    )
    assert result.column("status_1", "REJECTED") == [7]


def test_an_oversized_grid_is_refused_and_nothing_is_written(tmp_path):
    with pytest.raises(QgsProcessingException, match="larger step"):
        run(
            "buildfield",
            **buildfield(tmp_path),
            GRID_STEP=0.01,
            OUTPUT=tmp_path / "a.json",
            NTV2=tmp_path / "a.gsb",
        )
    assert not list(tmp_path.iterdir())


def test_a_field_of_format_version_1_still_reads():
    # Generated: four points, shifted by 3 m east and −2 m north.
    rows = CORNER + np.array([[1000.0, 2000.0]])
    moved = reproject(rows, OLD_ZONE, NEW_ZONE, SAMPLES / "field-v1.json")
    np.testing.assert_allclose(moved, rows + SHIFT, 0, 0.0001)
