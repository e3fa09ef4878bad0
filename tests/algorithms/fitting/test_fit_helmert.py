import re
import shutil
import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from tests.calls.field import scattered
from tests.common_points import TRUTH, convert, layers, network, proj
from tests.support import make_layer, point_layer, read_table, run

OUTPUTS = ("TX", "TY", "TZ", "RX", "RY", "RZ", "SCALE_PPM")
STUTTGART = (641.8804, 68.6553, 416.3982, -0.9985, 0.8937, 0.9931, 5.5825)
RESIDUALS = {"RESIDUALS": "TEMPORARY_OUTPUT"}


def fit(inputs, **options):
    return run("fithelmert", **{**inputs, **options})


def values(result):
    return [result[name] for name in OUTPUTS]


def is_truth(result):
    return values(result) == pytest.approx(list(TRUTH.values()), abs=2e-3)


def projected(**options):
    """In USK-2000's 6° zone 6, and in UTM zone 36."""
    source, target = network(**options)
    return convert("EPSG:5561", "EPSG:5564", source), convert("EPSG:4326", "EPSG:32636", target)


def plane_layers(source, target, **columns):
    return layers(source, target, "EPSG:5564", "EPSG:32636", **columns)


@pytest.fixture
def stuttgart(data):
    table = read_table(data / "helmert" / "stuttgart7.csv")
    return [np.column_stack([table[f"{axis}_{frame}"] for axis in "XYZ"]) for frame in ("local", "wgs84")]


LABELS = [
    ("", "EPSG:4978"),
    ("EPSG:4978", "EPSG:4978"),
    ("", ""),
    ("EPSG:4326", "EPSG:4326"),
    ("EPSG:3857", "EPSG:3857"),
]


@pytest.mark.parametrize("labels", LABELS)
def test_stuttgart(stuttgart, labels):
    result = fit(layers(*stuttgart, *labels), REPORT="TEMPORARY_OUTPUT", **RESIDUALS)
    assert values(result) == pytest.approx(STUTTGART, abs=5e-5)
    assert result["SIGMA0"] == pytest.approx(0.0772, abs=5e-5)
    assert result.column("status", "RESIDUALS") == ["used"] * 7
    assert result.vertices("RESIDUALS")[0, :2] == pytest.approx((9.085, 48.787), abs=0.001)
    shift = [float(each) for each in result["TOWGS84"].removeprefix("+towgs84=").split(",")]
    assert shift == pytest.approx(np.array(STUTTGART) * (1, 1, 1, -1, -1, -1, 1), abs=5e-4)


@pytest.mark.parametrize("labels", LABELS[:3])
def test_reproject_applies_stuttgart_both_ways(stuttgart, labels):
    inputs = layers(*stuttgart, *labels)
    common = {"TRANSFORMATION": fit(inputs)["OUTPUT"], "TARGET_CRS": "EPSG:4978"}
    there = run("reproject", INPUT=inputs["SOURCE"], **common)
    assert np.sqrt(((there.vertices() - stuttgart[1]) ** 2).sum() / 14) == pytest.approx(0.0772, abs=5e-5)
    back = run("reproject", INPUT=there.layer(), DIRECTION=2, **common)
    assert back.vertices() == pytest.approx(stuttgart[0], abs=1e-4)


@pytest.mark.parametrize(("model", "heights"), [(0, 0), (0, 1), (1, 0), (2, 0), (3, 0), (4, 0), (5, 0)])
def test_reproject_and_cct_agree_with_the_residuals(model, heights):
    source, target = projected(noise=0.02, size=0.1)
    inputs = plane_layers(source, target)
    result = fit(inputs, MODEL=model, HEIGHTS=heights, **RESIDUALS)
    there = run("reproject", INPUT=inputs["SOURCE"], TARGET_CRS="EPSG:32636", TRANSFORMATION=result["OUTPUT"])
    misses = np.hypot(*(target - there.vertices())[:, :2].T)
    assert misses == pytest.approx(result.numbers("v_plan", "RESIDUALS"), abs=2e-4)
    assert there["ACCURACY"] == result["ACCURACY"]
    assert "outside" not in there.warnings
    back = run("reproject", INPUT=there.layer(), TARGET_CRS="EPSG:5564", TRANSFORMATION=result["OUTPUT"])
    assert back.vertices() == pytest.approx(source, abs=1e-3)
    if not shutil.which("cct"):
        pytest.skip("cct is not installed")
    lines = "".join(f"{east:.6f} {north:.6f} {up:.6f} 0\n" for east, north, up in source)
    command = ["cct", "-d", "6", *result["OPERATION"].split()]
    output = subprocess.run(command, input=lines, text=True, capture_output=True, check=True).stdout
    assert np.loadtxt(output.splitlines())[:, :2] == pytest.approx(there.vertices()[:, :2], abs=1e-4)


def test_reproject_warns_outside_the_area_of_the_points():
    path = fit(layers(*network()))["OUTPUT"]
    far = run(
        "reproject", INPUT=point_layer([(24, 49)], "EPSG:5561"), TARGET_CRS="EPSG:4326", TRANSFORMATION=path
    )
    assert "outside" in far.warnings


def test_projected_and_geocentric_points_give_the_same_parameters():
    source, target = network()
    result = fit(plane_layers(*projected()))
    assert is_truth(result)
    assert "Z is taken as the ellipsoidal height" in result.log
    assert not result.warnings
    assert is_truth(fit(layers(source, convert("EPSG:4979", "EPSG:4978", target), "EPSG:5561", "EPSG:4978")))


def test_names_are_forgiven_and_the_unmatched_listed():
    source, target = network(count=6)
    ours = ["ПП 1", "рп-2", "Вежа", " 4 ", "Only here", None]
    theirs = ["пп1", "PП–2", "BEЖA", "4", "Only there", None]
    result = fit(
        layers(source, target),
        SOURCE=point_layer(source, "EPSG:5561", name=ours),
        TARGET=point_layer(target[::-1], "EPSG:4326", name=theirs[::-1]),
        **RESIDUALS,
    )
    assert is_truth(result)
    assert result.column("name", "RESIDUALS") == ["ПП 1", "рп-2", "Вежа", "4"]
    assert "(2): Only here, #6" in result.warnings
    assert "Only there" in result.warnings


def test_matching_by_nearness_allows_for_the_datum_and_skips_rivals():
    source, target = network(values={"tx": 25, "ty": -122, "tz": -76})
    crowded = np.vstack([target[::-1], target[0] + (1e-6, 0, 0)])
    result = run(
        "fithelmert",
        SOURCE=point_layer(source, "EPSG:5561"),
        TARGET=point_layer(crowded),
        MATCH=1,
        **RESIDUALS,
    )
    assert values(result)[:3] == pytest.approx([25, -122, -76], abs=1e-3)
    assert result.column("name", "RESIDUALS") == [f"#{each}" for each in range(2, 16)]


@pytest.mark.parametrize("side", ["SOURCE", "TARGET"])
def test_the_columns_of_a_table_of_pairs_do_not_borrow_the_other_sides_z(side):
    source, target = projected(size=0.05)
    columns, shapes = (source, target) if side == "SOURCE" else (target, source)
    result = run(
        "fithelmert",
        SOURCE=point_layer(shapes, None, east=columns[:, 0], north=columns[:, 1]),
        MATCH=2,
        SOURCE_CRS="EPSG:5564",
        TARGET_CRS="EPSG:32636",
        **{f"{side}_EAST": "east", f"{side}_NORTH": "north"},
        **RESIDUALS,
    )
    assert result.column("status", "RESIDUALS") == ["plan"] * 15
    assert result.column("v_up", "RESIDUALS") == [None] * 15


def test_one_table_of_pairs_with_numbers_as_text():
    source, target = projected()
    names = [f"{side}_{axis}" for side in ("SOURCE", "TARGET") for axis in ("EAST", "NORTH", "HEIGHT")]
    cells = [[f"{each:.6f}".replace(".", ",") for each in column] for column in np.hstack([source, target]).T]
    cells[0][3] = "lost"
    table = make_layer([None] * 15, None, **dict(zip(names, cells)))
    result = run(
        "fithelmert",
        SOURCE=table,
        MATCH=2,
        SOURCE_CRS="EPSG:5564",
        TARGET_CRS="EPSG:32636",
        **{each: each for each in names},
    )
    assert is_truth(result)
    assert "left out: #4." in result.warnings


@pytest.mark.parametrize(("west", "east", "by_field"), [(5563, 5564, False), (5567, 5568, True)])
def test_points_in_two_zones_are_brought_to_one(west, east, by_field):
    source, target = network(size=1.5)
    in_west = source[:, 0] < 30
    mixed = np.where(
        in_west[:, None], *(convert("EPSG:5561", f"EPSG:{code}", source) for code in (west, east))
    )
    inputs = layers(mixed, target, f"EPSG:{east}", zone=np.where(in_west, west, east))
    result = fit(inputs, **({"SOURCE_ZONE": "zone"} if by_field else {}))
    assert in_west.any()
    assert is_truth(result)
    assert by_field or "prefix of another zone" in result.warnings


def test_a_zone_used_far_beyond_its_strip_is_left_alone():
    source, target = projected(size=4)
    assert source[:, 0].min() < 6e6
    result = fit(plane_layers(source, target))
    assert is_truth(result)
    assert not result.warnings


def test_roles_from_a_field_and_from_lists():
    source, target = projected()
    target[:5] += [(5, 0, 5), (0, 0, 5), (5, 0, 0), (0.5, 0, 0), (5, 5, 5)]
    roles = ["off", "Plan", "висота", "check", *[None] * 11]
    inputs = plane_layers(source, target, role=roles, weight=[1.0] * 4 + [0.0] + [2.0] * 10)
    by_field = fit(inputs, ROLE_FIELD="role", WEIGHT_FIELD="weight", **RESIDUALS)
    by_list = fit(inputs, OFF="p1; P5", HEIGHT_OFF="P2", PLAN_OFF="P3", CHECK="P4", **RESIDUALS)
    for result in (by_field, by_list):
        assert is_truth(result)
        assert result.column("status", "RESIDUALS")[:6] == ["off", "plan", "height", "check", "off", "used"]
        assert result.numbers("v_plan", "RESIDUALS")[3] == pytest.approx(0.5, abs=0.001)
        assert "check points miss" in result.warnings


def test_standard_errors_make_sigma0_a_ratio():
    inputs = layers(*network(noise=0.02), right=[0.02] * 15, hopeful=[0.005] * 15)
    right, hopeful = (fit(inputs, WEIGHT_FIELD=each, WEIGHT_KIND=1) for each in ("right", "hopeful"))
    assert right["SIGMA0"] == pytest.approx(fit(inputs)["SIGMA0"] / 0.02)
    assert "χ²" in hopeful.warnings
    assert "χ²" not in right.warnings


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (lambda heights, other: 0 * heights, "every Z is 0"),
        (lambda heights, other: other, "look like normal heights"),
        (lambda heights, other: np.r_[0, heights[1:]], "exactly 0 at P1"),
        (lambda heights, other: np.r_[-9999, heights[1:]], "dummy value and is not used at P1"),
    ],
)
def test_doubtful_heights_get_a_warning(change, warning):
    source, target = network()
    source[:, 2] = change(source[:, 2], target[:, 2])
    assert warning in fit(layers(source, target)).warnings


@pytest.mark.parametrize("side", ["Source", "Target"])
@pytest.mark.parametrize(("crs", "is_doubted"), [("EPSG:9707", True), ("EPSG:4979", False)])
def test_a_crs_of_heights_above_sea_level_gets_a_warning(side, crs, is_doubted):
    national, world = network()
    inputs = (
        layers(national, world, target=crs) if side == "Target" else layers(world, national, crs, "EPSG:5561")
    )
    warnings = fit(inputs).warnings
    assert warnings.count("vertical part") == is_doubted
    assert (f"{side}: the CRS has a vertical part" in warnings) == is_doubted


def test_layers_without_z_fit_on_position():
    source, target = network()
    result = fit(layers(source[:, :2], target), **RESIDUALS)
    assert "on position alone" in result.log
    assert result["SIGMA0"] < 0.003
    assert result.column("v_up", "RESIDUALS") == [None] * 15


@pytest.mark.parametrize("model", [0, 3])
@pytest.mark.parametrize("kind", ["geographic", "projected"])
def test_swapped_axes_are_named_and_can_be_mended(kind, model):
    source, target = network() if kind == "geographic" else projected()
    build = layers if kind == "geographic" else plane_layers
    inputs = build(source[:, [1, 0, 2]], target)
    with pytest.raises(QgsProcessingException, match=r"swapped axes.*It is the source"):
        fit(inputs, MODEL=model)
    assert values(fit(inputs, MODEL=model, SWAP=1)) == pytest.approx(
        values(fit(build(source, target), MODEL=model))
    )


def test_both_sides_swapped_and_swapped_local_axes():
    source, target = (rows[:, [1, 0, 2]] for rows in network())
    assert "look swapped" in fit(layers(source, target)).warnings
    local = np.random.default_rng(0).uniform(0, 500, (6, 2))
    inputs = layers(local[:, ::-1], local, "", "")
    with pytest.raises(QgsProcessingException, match="swapped axes"):
        fit(inputs, MODEL=4)
    affine = fit(inputs, MODEL=5)
    assert "swapped axes" in affine.warnings
    assert affine["SIGMA0"] < 1e-6


LINE = np.linspace((30, 49, 100), (30.1, 49.1, 300), 5)
CARTESIAN_LINE = np.linspace((3.5e6, 2.06e6, 4.89e6), (3.51e6, 2.07e6, 4.88e6), 5)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (lambda: layers(*network(count=2)), "too few common points in use: 2"),
        (lambda: {**layers(*network(count=1)), "MODEL": 3}, "too few"),
        (lambda: layers(LINE, LINE + 1e-4), "collinear"),
        (lambda: layers(CARTESIAN_LINE, CARTESIAN_LINE + 5, "", "EPSG:4978"), "collinear"),
        (lambda: {**layers(LINE, LINE + 1e-4), "MODEL": 5}, "collinear"),
        (lambda: {**layers(LINE[[0, 0]], LINE[[0, 0]]), "MODEL": 3}, "coincide"),
        (
            lambda: {**layers(LINE, LINE), "TARGET": point_layer(LINE, name=list("ABCDа"))},
            "duplicate names: A = а",
        ),
        (lambda: {**layers(LINE, LINE), "TARGET": point_layer(LINE, name=list("ABCDE"))}, "none of"),
        (lambda: {**layers(LINE, LINE), "TARGET_KEY": None}, "name field"),
        (lambda: {**layers(LINE, LINE), "TARGET": None, "TARGET_KEY": None}, "layer of target points"),
        (lambda: {**layers(*network()), "OFF": "P99"}, "not among the common points: P99"),
        (lambda: {**layers(*network()), "ROLE_FIELD": "name"}, "A role is one of"),
        (lambda: {**layers(*network()), "WEIGHT_FIELD": "name"}, "no positive number"),
        (lambda: layers(projected()[0][:, :2], network()[1], ""), "Choose a plane model"),
    ],
)
def test_refusals_name_the_cause_and_write_nothing(inputs, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        fit(inputs(), OUTPUT=tmp_path / "fit.json", RESIDUALS=tmp_path / "r.gpkg", REPORT=tmp_path / "r.html")
    assert not list(tmp_path.iterdir())


def test_the_next_zones_prefix_is_not_taken_for_swapped_axes():
    source = scattered(12)
    result = fit(layers(source, source + 1, "EPSG:28406", "EPSG:5563"))
    assert "prefix of another zone" in result.warnings
    assert "swapped" not in result.warnings


@pytest.mark.parametrize(("crs", "order"), [("", [0, 1]), ("", [1, 0]), ("EPSG:6384", [0, 1])])
def test_degrees_taken_for_metres_get_a_warning(crs, order):
    source, target = (rows[:, order] for rows in network(noise=0.02))
    assert "look like degrees" in fit(layers(source, target, crs, crs), MODEL=3).warnings


def test_one_layer_on_both_sides_gets_a_warning():
    inputs = layers(*network())
    assert "very same coordinates" in fit(inputs, TARGET=inputs["SOURCE"]).warnings


def test_a_dropped_digit_is_named_and_can_be_left_out():
    source = scattered(25)
    target = source + np.array([3, -2]) + np.random.default_rng(3).normal(0, 0.02, source.shape)
    source[4, 1] /= 10
    inputs = layers(source, target, "EPSG:28406", "EPSG:5564")
    with pytest.raises(QgsProcessingException, match=r"gross errors.* P5 "):
        fit(inputs)
    assert fit(inputs, REJECT=True)["ACCURACY"] < 0.04


def test_whoever_applies_a_fit_hears_that_its_check_points_missed():
    source, target = projected(noise=0.01)
    target[0, 0] += 1
    inputs = plane_layers(source, target)
    path = fit(inputs, CHECK="P1")["OUTPUT"]
    applied = run("reproject", INPUT=inputs["SOURCE"], TARGET_CRS="EPSG:32636", TRANSFORMATION=path)
    assert "check points miss" in applied.warnings


def test_the_log_holds_all_that_molodensky_badekas_needs():
    source, target = network()
    log = fit(layers(source, target), MODEL=2).log
    assert "coordinate frame convention" in log
    pivot = re.search("Pivot X, Y, Z = (.*) m", log)[1].split(", ")
    numbers = [*re.findall(r"= (\S+) ±", log), *pivot]
    step = " ".join(
        f"+{key}={value}"
        for key, value in zip(["x", "y", "z", "rx", "ry", "rz", "s", "px", "py", "pz"], numbers)
    )
    moved = proj(
        f"+proj=molobadekas {step} +convention=coordinate_frame", proj("+proj=cart +ellps=krass", source)
    )
    assert moved == pytest.approx(proj("+proj=cart +ellps=WGS84", target), abs=1e-3)


def test_table_has_both_conventions():
    result = fit(layers(*network()), FIXED="scale=1.5", PARAMETERS="TEMPORARY_OUTPUT")
    rows = {(each["convention"], each["key"]): each for each in result.features("PARAMETERS")}
    assert rows["coordinate frame", "rz"]["value"] == pytest.approx(-0.736, abs=1e-5)
    assert rows["position vector", "rz"]["value"] == pytest.approx(0.736, abs=1e-5)
    assert [key for (_, key), row in rows.items() if row["fixed"]] == ["scale", "scale"]


@pytest.mark.parametrize("model", range(6))
@pytest.mark.parametrize("count", [3, 12])
def test_report_is_complete_and_self_contained(model, count, tmp_path):
    source, target = network(count=count, noise=0.02)
    names = ["<script>", *map(str, range(count - 1))]
    result = fit(
        layers(source, target),
        SOURCE=point_layer(source, "EPSG:5561", name=names),
        TARGET=point_layer(target, name=names),
        MODEL=model,
        REPORT=tmp_path / "report.html",
        RESIDUALS=tmp_path / "residuals.gpkg",
    )
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    for part in ("&lt;script&gt;", "<svg", "Position vector", "Models compared", f"{result['TX']:.4f}"):
        assert part in html
    assert not re.search(r"<script|https?:|\bnan\b", html)
    assert QgsVectorLayer(result["RESIDUALS"]).renderer().classAttribute() == "status"


def test_names_that_match_only_loosely_are_listed():
    source, target = network()
    inputs = layers(source, target)
    assert "taken as one point" not in fit(inputs).warnings
    layer = inputs["TARGET"]
    first = next(layer.getFeatures())
    name = first["name"]
    layer.dataProvider().changeAttributeValues(
        {first.id(): {layer.fields().lookupField("name"): name.lower()}}
    )
    result = fit(inputs)
    assert is_truth(result)
    assert f"taken as one point: {name} = {name.lower()}." in result.warnings
