import numpy as np
import pytest
from pyproj import Transformer

from tests.common_points import TRUTH, common, convert, helmert, network, proj
from uageodesy.plugin.core.fitting.exports import operation_wkt, position_vector, towgs84
from uageodesy.plugin.core.fitting.helmert import Options, fit_parameters
from uageodesy.plugin.core.fitting.models import Model

MILLIMETRE = 1e-8  # in degrees


def fit(*arguments, model=0):
    return fit_parameters(common(*arguments), Options(Model(model)))


def by_towgs84(shift, rows):
    return convert(f"+proj=longlat +ellps=krass {shift.text}", "EPSG:4326", rows)[:, :2]


@pytest.mark.parametrize("rotation", [1, 100_000])
def test_position_vector_parameters_give_the_same_points(rotation):
    source = np.random.default_rng(0).uniform(-500, 500, (6, 3))
    target = proj(helmert({**TRUTH, "rx": rotation, "ry": -2 * rotation, "rz": 3 * rotation}), source)
    other = position_vector(fit(source, target, "", "").parameters)
    assert proj(helmert(other, "position_vector"), source) == pytest.approx(target, abs=1e-7)


@pytest.mark.parametrize("model", [0, 2])
@pytest.mark.parametrize("reverse", [False, True])
def test_towgs84_takes_the_krasovsky_side_to_wgs84(model, reverse):
    source, target = network(values={**TRUTH, "rz": 15})
    sides = (
        (target, source, "EPSG:4326", "EPSG:4284") if reverse else (source, target, "EPSG:4284", "EPSG:4326")
    )
    shift = towgs84(fit(*sides, model=model))
    assert shift.system.code == "EPSG:4284"
    assert by_towgs84(shift, source) == pytest.approx(target[:, :2], abs=MILLIMETRE)


def test_towgs84_of_a_fit_to_usk2000_includes_its_defining_shift():
    source, world = network()
    hub = "+proj=helmert +x=24.322 +y=-121.372 +z=-75.847"
    usk = proj(
        f"+proj=pipeline +step +proj=cart +ellps=WGS84 +step +inv {hub} +step +inv +proj=cart +ellps=krass",
        world,
    )
    shift = towgs84(fit(source, usk, "EPSG:4284", "EPSG:5561"))
    assert by_towgs84(shift, source) == pytest.approx(world[:, :2], abs=MILLIMETRE)


def test_no_towgs84_for_what_it_cannot_express():
    assert towgs84(fit(*network(), model=3)) is None
    assert towgs84(fit(*network(values={**TRUTH, "rz": 3600}))) is None


@pytest.mark.parametrize(("model", "rotation"), [(0, 1), (1, 1), (2, 1), (0, 3600), (3, 1), (5, 1)])
def test_proj_runs_the_wkt_as_it_runs_the_pipeline(model, rotation):
    source, target = network(values={**TRUTH, "rz": rotation})
    parameters = fit(source, target, model=model).parameters
    result = proj(operation_wkt(parameters), source[:, [1, 0, 2]])[:, [1, 0]]
    assert result == pytest.approx(proj(parameters.pipeline, source)[:, :2], abs=MILLIMETRE)


@pytest.mark.parametrize(("source_crs", "target_crs"), [("", "EPSG:5564"), ("EPSG:28406", "EPSG:32636")])
def test_plane_wkt_follows_the_axis_order_of_its_systems(source_crs, target_crs):
    source = convert("EPSG:5561", "EPSG:5564", network()[0])[:, :2]
    target = source + np.array([100, 7])
    operation = Transformer.from_pipeline(
        operation_wkt(fit(source, target, source_crs, target_crs, model=3).parameters)
    )
    result = np.transpose(operation.transform(*(source.T[::-1] if source_crs else source.T)))
    assert result == pytest.approx(target if source_crs else target[:, ::-1], abs=1e-5)
