import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.algorithms.survey.truth import table
from tests.support import point_layer, run

EXTRA = {"ADJUSTED": "TEMPORARY_OUTPUT", "MISCLOSURES": "TEMPORARY_OUTPUT"}
FIELDS = {
    "NAME_FIELD": "name",
    "FIXED_FIELD": "known",
    "FROM_FIELD": "a",
    "TO_FIELD": "b",
    "DIFFERENCE_FIELD": "dh",
}


def surface_gravity(latitude):
    """Somigliana's formula for GRS80."""
    sine = np.sin(np.radians(latitude)) ** 2
    return 9.7803267715 * (1 + 0.001931851353 * sine) / np.sqrt(1 - 0.0066943800229 * sine)


def simulated_field(longitude, latitude, height):
    """The geopotential number and gravity of a normal field with a mass buried 15 km deep."""
    sine = np.sin(np.radians(latitude)) ** 2
    gradient, curvature = 3.087691e-6 - 4.398e-9 * sine, 7.2125e-13
    depth = height + 15e3
    distance = np.sqrt(((longitude - 24.3) * 74e3) ** 2 + ((latitude - 48.5) * 111e3) ** 2 + depth**2)
    normal = surface_gravity(latitude) * height - gradient * height**2 / 2 + curvature * height**3 / 3
    gravity = surface_gravity(latitude) - gradient * height + curvature * height**2
    return normal - 2e5 / distance, gravity + 2e5 * depth / distance**3


def level(marks, sections, **options):
    return run("adjustlevelling", INPUT=marks, SECTIONS=sections, **FIELDS, **EXTRA, **options)


def small_network(known, sections, gravity=None, **options):
    """Benchmarks A, B, C… at one latitude, and sections as (from, to, difference, kilometres)."""
    count = len(known)
    places = [(30 + each / 100, 45) for each in range(count)]
    marks = point_layer(places, name="ABCDEFG"[:count], known=known, g=gravity or [980600.0] * count)
    columns = dict(zip(("a", "b", "dh", "km"), zip(*sections)))
    return level(
        marks, table(**columns), **{"GRAVITY_FIELD": "g", "LENGTH_FIELD": "km", "FIXED_KIND": 1, **options}
    )


def test_a_loop_closes_in_geopotential_numbers_but_not_in_raw_differences(within):
    # The level reads the spacing of equipotential surfaces at each of 200 set-ups in a section.
    angle = np.linspace(0, 2 * np.pi, 200 * 200 + 1)
    longitude, latitude, height = (
        24.3 + 0.3 * np.sin(angle),
        48.2 + 0.3 * np.cos(angle),
        900 + 700 * np.sin(angle + 1),
    )
    potential, gravity = simulated_field(longitude, latitude, height)
    readings = (np.diff(potential) / ((gravity[1:] + gravity[:-1]) / 2)).reshape(200, 200).sum(axis=1)
    at, names = slice(0, -1, 200), np.arange(200)
    known = [float(potential[0])] + [None] * 199
    marks = point_layer(zip(longitude[at], latitude[at]), name=names, known=known, g=gravity[at] * 1e5)
    result = level(marks, table(a=names, b=np.roll(names, -1), dh=readings), GRAVITY_FIELD="g", FIXED_KIND=3)

    (raw,) = result.column("raw_mm", "MISCLOSURES")
    assert abs(raw) == pytest.approx(abs(1000 * readings.sum()))
    assert abs(raw) > 30
    within(f"misclosure against {raw:.1f} raw, mm", result.numbers("misclos_mm", "MISCLOSURES"), 0.05)
    within("geopotential, m²/s²", result.numbers("geopot") - potential[at], 1e-3)
    normal, ortho = result.numbers("h_normal"), result.numbers("h_ortho")
    mean_gravity = surface_gravity(latitude[at]) - 3.0852e-6 * normal / 2 + 7.2125e-13 * normal**2 / 3
    within("normal, m", normal - potential[at] / mean_gravity, 2e-4)
    within("dynamic, m", result.numbers("h_dynamic") - potential[at] / 9.806199203, 1e-4)
    within("orthometric, m", ortho - potential[at] / (gravity[at] + 0.0424e-5 * ortho), 1e-4)
    parts = readings + (result.numbers("normal_mm", "ADJUSTED") + result.numbers("v_mm", "ADJUSTED")) / 1000
    within("sections, m", parts - (np.roll(normal, -1) - normal), 1e-9)


def test_the_model_gives_gravity_where_none_is_observed(data):
    reference = np.genfromtxt(data / "ukraine" / "egm2008.csv", delimiter=",", names=True)
    first, second = reference[abs(reference["lat"] - 49) < 0.9][-2:]
    heights = np.array([each["h"] - each["zeta"] for each in (first, second)])
    marks = point_layer(
        [(each["lon"], each["lat"]) for each in (first, second)], name="AB", known=[heights[0], None]
    )
    result = level(marks, table(a="A", b="B", dh=np.diff(heights)))
    true = [
        1e5 * surface_gravity(each["lat"]) + each["gravity_anomaly"] for each in (first, second)
    ] - 0.30848 * heights
    assert result.numbers("g_mgal") == pytest.approx(true, abs=0.5)
    assert result.column("g_model") == [True, True]
    assert result["SIGMA0"] is None
    assert "blunder would not show" in result.warnings


def test_a_line_shares_its_misclosure_by_length():
    result = small_network(
        [100.0, None, 103.0], [("A", "B", 1.0, 1.0), ("C", "B", -2.012, 3.0)], [9.806199203] * 3
    )
    assert result.column("h_dynamic") == pytest.approx([100, 100.997, 103], abs=1e-8)
    assert result.column("v_mm", "ADJUSTED") == pytest.approx([-3, 9])
    assert abs(result.numbers("misclos_mm", "MISCLOSURES")) == pytest.approx([12])
    assert result.column("limit_mm", "MISCLOSURES") == [10]
    assert result.column("is_loop", "MISCLOSURES") == [False]
    assert (result["SIGMA0"], result["EXCEEDED"]) == (pytest.approx(6), 1)
    assert result.column("error_mm") == pytest.approx([0, 6 * 0.75**0.5, 0])


@pytest.mark.parametrize(("kind", "field"), list(enumerate(["h_normal", "h_dynamic", "h_ortho", "geopot"])))
def test_a_fixed_height_of_any_kind_is_kept(kind, field):
    result = small_network([1500.0, None], [("A", "B", 1.0, 1.0)], [980.2, 980.2], FIXED_KIND=kind)
    assert result.column(field)[0] == pytest.approx(1500, abs=1e-7)


def test_a_blunder_is_named_and_names_stay_text(tmp_path):
    heights = dict(zip("ABCDE", (10.0, 12, 15, 11, 9)))
    sections = [
        (a, b, heights[b] - heights[a] + 0.05 * (a + b == "BD"), 1.0)
        for a in heights
        for b in heights
        if a < b
    ]
    result = small_network([10.0, None, None, None, None], sections)
    assert "the likeliest first: B – D" in result.warnings

    marks = point_layer([(30, 50), (30, 50.01)], name=["<b>A", "B"], known=[10.0, None], g=[9.81] * 2)
    level(marks, table(a=["<b>A"], b="B", dh=[1.0]), GRAVITY_FIELD="g", REPORT=tmp_path / "report.html")
    assert "&lt;b&gt;A – B" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_bad_rows_get_reasons_and_the_rest_is_adjusted():
    sections = [
        ("A", "B", 1.0, 1.0),
        ("B", "Z", 1.0, 1.0),
        ("B", "B", 0.0, 1.0),
        ("A", "B", None, 1.0),
        ("A", "B", 1.0, 0.0),
        ("B", "D", 1.0, 1.0),
    ]
    result = small_network([100.0, None, None, None], sections, [980600.0, 980600, 980600, 25])
    assert result.column("h_dynamic") == [pytest.approx(100), pytest.approx(101, abs=1e-4), None, None]
    assert [bool(each) for each in result.column("reason")] == [False, False, True, True]
    assert [bool(each) for each in result.column("reason", "ADJUSTED")] == [False] + [True] * 5
    assert result["FAILED"] == 7


@pytest.mark.parametrize(
    ("known", "sections", "message"),
    [
        ([1.0, None, None, None], [("A", "B", 1.0, 1.0), ("C", "D", 1.0, 1.0)], "fixed point: C, D\\."),
        ([None, None], [("A", "B", 1.0, 1.0)], "fixed point: A, B\\."),
        ([1.0, None, None], [("A", "B", None, 1.0), ("B", "C", 1.0, 1.0)], "(?s)B, C.*1 \\(“dh” is empty"),
        ([1.0, None], [("A", "B", 1.0, 800.0)], "look like metres"),
        ([1.0, None], [("A", "B", -5000.0, 1.0)], "impossible heights at B"),
        ([1.0, None], [("x", "y", 1.0, 1.0)], "No section joins"),
    ],
)
def test_an_unsound_network_is_refused(known, sections, message):
    with pytest.raises(QgsProcessingException, match=message):
        small_network(known, sections)


def test_repeated_names_are_refused():
    marks = point_layer([(30, 50)] * 2, name="AA", known=[1.0, None])
    with pytest.raises(QgsProcessingException, match="more than once"):
        level(marks, table(a="A", b="B", dh=[1.0]))


@pytest.mark.parametrize(("one", "other", "unclear"), [("12а", "12А", "12 а"), ("Рп 1 1", "Рп 11", "РП11")])
def test_benchmarks_with_alike_names_stay_apart(one, other, unclear):
    marks = point_layer([(30, 45)] * 3, name=["X", one, other], known=[100.0, None, None])
    sections = table(a=["X", one, "X"], b=[one, other, unclear], dh=[1.0, 2.0, 7.0])
    result = level(marks, sections)
    assert result.column("h_normal") == pytest.approx([100, 101, 103], abs=1e-3)
    assert [bool(each) for each in result.column("reason", "ADJUSTED")] == [False, False, True]
    assert f"different points: {one} ≠ {other}." in result.warnings


def test_a_section_finds_a_benchmark_spelled_otherwise_and_says_so():
    cyrillic = "\N{CYRILLIC CAPITAL LETTER VE}"
    sections = [("a", "B", 1.0, 1.0), (cyrillic, "C ", 2.0, 1.0), ("C", "a", -3.0, 1.0)]
    result = small_network([100.0, None, None], sections, [9.806199203] * 3)
    assert result.column("h_dynamic") == pytest.approx([100, 101, 103], abs=1e-8)
    assert f"taken as one point: a = A, {cyrillic} = B." in result.warnings
