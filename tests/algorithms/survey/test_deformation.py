import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRenderContext

from tests.support import point_layer, run

ORIGIN = np.array([300000, 5590000, 0])


def network(count=30, seed=5):
    return np.random.default_rng(seed).uniform((0, 0, 100), (3000, 3000, 200), (count, 3))


def compare(first, second, noise=0.0, reference=None, **options):
    chance, names = np.random.default_rng(11), [f"P{each}" for each in range(len(first))]
    first, second = (each + ORIGIN + chance.normal(0, noise, each.shape) for each in (first, second))
    layers = {
        "FIRST": point_layer(first, "EPSG:9821", name=names, mark=reference or [0] * len(names)),
        "SECOND": point_layer(second[::-1], "EPSG:9821", name=names[: len(second)][::-1]),
    }
    return run("deformation", **layers, FIRST_KEY="name", SECOND_KEY="name", **options)


def in_another_datum(points, angle=0.3, scale=1.0):
    turned = (points[:, 0] + 1j * points[:, 1]) * np.exp(1j * angle) * scale + (120 - 75j)
    return np.column_stack([turned.real, turned.imag, points[:, 2] + 0.4])


def shifts(result):
    return np.column_stack([result.numbers(each) for each in ("d_east", "d_north", "d_up")])


def drawn_colours(result, style):
    layer, context = result.layer(), QgsRenderContext()
    layer.loadNamedStyle(str(style))
    layer.renderer().startRender(context, layer.fields())
    colours = []
    for feature in result.features():
        context.expressionContext().setFeature(feature)
        symbol = layer.renderer().symbolForFeature(feature, context)
        colours.append(symbol and symbol.color().name())
    layer.renderer().stopRender(context)
    return colours


@pytest.mark.parametrize(("datum", "angle", "scale"), [(0, 0.3, 1), (1, 0, 1), (2, 2.0, 1.0002)])
def test_a_planted_landslide_is_recovered_in_any_datum(datum, angle, scale, within):
    first, planted = network(), np.zeros((30, 3))
    slide = np.argsort(first[:, 0])[:12]
    planted[slide] = 0.04, -0.03, -0.05
    second = in_another_datum(first + planted, angle, scale)
    exact = compare(first, second, DATUM=datum)
    within("no noise, mm", shifts(exact) - 1000 * planted, 1e-3)
    assert (exact["MOVED"], exact["STABLE"], exact.warnings) == (12, 18, "")
    noisy = compare(first, second, 0.002, DATUM=datum)
    for field in ("moved", "moved_up"):
        assert set(np.flatnonzero(noisy.column(field))) == set(slide)
    within("mean of the slide with 2 mm of noise, mm", shifts(noisy)[slide].mean(axis=0) - (40, -30, -50), 3)


@pytest.mark.parametrize("datum", [0, 3])
def test_a_planted_uniform_strain_is_recovered(datum, within):
    first, (east, north, shear, rotation) = network(), (-40.0, 100.0, 30.0, 15.0)
    gradient = np.array([[east, shear + rotation, 0], [shear - rotation, north, 0], [0, 0, 0]]) * 1e-6
    result = compare(first, first + first @ gradient.T, DATUM=datum, MIN_ANGLE=1)
    values, vectors = np.linalg.eigh([[east, shear], [shear, north]])
    expected = {"e_north": north, "e_east": east, "e_shear": shear, "e_min": values[0], "e_max": values[1]}
    expected |= {
        "dilatation": 60,
        "max_shear": np.ptp(values),
        "e_max_brg": np.degrees(np.arctan2(*vectors[:, 1])) % 180,
    }
    solved = np.array([each is None for each in result.column("reason", "STRAIN")])
    assert solved.sum() > 40
    for field, true in (expected | ({"rotation": rotation} if datum == 3 else {})).items():
        within(field, result.numbers(field, "STRAIN")[solved] - true, 0.01)
    assert ("Check the" in result.warnings or "another group" in result.warnings) == (datum == 0)


def test_false_alarms_come_at_the_stated_rate():
    first = network(1500)
    result = compare(first, in_another_datum(first), 0.003, HEIGHT_ERROR=3, CONFIDENCE=95)
    strained = [each for each in result.column("strained", "STRAIN") if each is not None]
    for flags in (result.column("moved"), result.column("moved_up"), strained):
        assert np.mean(flags) == pytest.approx(0.05, abs=0.015)
    assert np.nanstd(
        result.numbers("dilatation", "STRAIN") / result.numbers("dilat_err", "STRAIN")
    ) == pytest.approx(1, abs=0.05)


def test_reference_points_settle_which_group_is_stable():
    first = network(10)
    second = first + np.repeat([[0.0, 0, 0], [0.2, 0, 0]], 5, axis=0)
    assert "another group" in compare(first, second).warnings
    result = compare(first, second, reference=[0] * 6 + [1] * 4, REFERENCE_FIELD="mark")
    assert result.column("d_east") == pytest.approx([-200] * 5 + [0] * 5, abs=1e-3)


def test_a_lost_point_gets_a_reason_and_each_point_its_symbol(tmp_path):
    first = network(6)
    second = first[:5].copy()
    second[0, 0] += 0.1
    result = compare(first, second, OUTPUT=tmp_path / "arrows.gpkg")
    assert result.column("reason") == [None] * 5 + ["The point is not in the second epoch."]
    assert drawn_colours(result, tmp_path / "arrows.qml")[:2] == ["#000000", "#009e73"]


def test_points_on_one_line_get_displacements_but_no_strain():
    dam = np.column_stack([np.arange(6) * 50.0, np.zeros(6), np.ones(6)])
    second = dam.copy()
    second[3, 1] += 0.05
    result = compare(dam, second)
    assert result.column("d_north") == pytest.approx([0, 0, 0, 50, 0, 0], abs=1e-3)
    assert result.features("STRAIN") == []


def test_epochs_that_cannot_be_compared_are_refused():
    with pytest.raises(QgsProcessingException, match="at least 3"):
        compare(network(2), network(2))
    first, keys = (
        point_layer(network(3), "EPSG:9821", name="abc"),
        {"FIRST_KEY": "name", "SECOND_KEY": "name"},
    )
    for crs, names, message in (("EPSG:9831", "abc", "different"), ("EPSG:9821", "xyz", "No name")):
        with pytest.raises(QgsProcessingException, match=message):
            run("deformation", FIRST=first, SECOND=point_layer(network(3), crs, name=names), **keys)


def test_a_point_that_only_sank_is_not_drawn_as_stable(tmp_path):
    first = np.array([(0, 0, 100.0), (300, 0, 101), (0, 300, 102), (300, 300, 103)])
    second = first.copy()
    second[3, 2] -= 0.1
    result = compare(first, second, OUTPUT=tmp_path / "sank.gpkg")
    assert drawn_colours(result, tmp_path / "sank.qml") == ["#009e73"] * 3 + ["#d55e00"]


def test_names_spelled_otherwise_match_with_a_warning():
    first = network(4) + ORIGIN
    second = first + np.outer([0, 0, 0, 1], [0.1, 0, 0])

    def compare_named(*names):
        layers = {
            "FIRST": point_layer(first, "EPSG:9821", name=["Рп 1", "Рп 2", "Рп 3", "Рп 4"]),
            "SECOND": point_layer(second[::-1], "EPSG:9821", name=names),
        }
        return run("deformation", **layers, FIRST_KEY="name", SECOND_KEY="name")

    result = compare_named("РП4", "Рп 3", "Рп 2", "Рп 1")
    assert result.column("d_east") == pytest.approx([0, 0, 0, 100], abs=1e-3)
    assert "taken as one point: Рп 4 = РП4." in result.warnings
    assert "second epoch" not in result.warnings
    result = compare_named("РП1", "Рп 3", "Рп 2", "Рп 1")
    assert result.column("d_east")[:3] == pytest.approx([0, 0, 0], abs=1e-3)
    assert "only in the second epoch: РП1." in result.warnings


@pytest.mark.parametrize(("count", "last"), [(5, pytest.approx(100, abs=1e-3)), (4, None)])
def test_points_with_alike_names_stay_apart_even_if_one_is_lost(count, last):
    first, names = network(5) + ORIGIN, ["1", "2", "3", "4а", "4А"]
    second = first + np.outer([0, 0, 0, 0, 1], [0.1, 0, 0])
    result = run(
        "deformation",
        FIRST=point_layer(first, "EPSG:9821", name=names),
        SECOND=point_layer(second[:count], "EPSG:9821", name=names[:count]),
        FIRST_KEY="name",
        SECOND_KEY="name",
    )
    assert result.column("d_east") == [*[pytest.approx(0, abs=1e-3)] * 4, last]
    assert "different points: 4а ≠ 4А." in result.warnings
