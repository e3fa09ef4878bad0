import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.algorithms.survey.truth import seconds, theodolite
from tests.support import point_layer, run

ASTRO = {"ASTRO_LATITUDE_FIELD": "phi", "ASTRO_LONGITUDE_FIELD": "lam", "AZIMUTH_FIELD": "alpha"}
FIELDS = {"XI_FIELD": "xi", "ETA_FIELD": "eta"}
LAPLACE = np.array([(30.0, 48.3, 0), (31.5, 48.4, 0), (30.7, 49.6, 0), (31.6, 49.5, 0)])


def test_deflections_and_the_laplace_azimuth(sights, within):
    longitude, latitude, height = sights.start
    xi, eta = np.random.default_rng(2).uniform(-15, 15, (2, len(height)))
    lam, phi = longitude + eta / 3600 / np.cos(np.radians(latitude)), latitude + xi / 3600
    alpha, zenith = theodolite(lam, phi, sights.vector)
    layer = point_layer(sights.on_grid[0].T, sights.CRS, phi=phi, lam=lam, alpha=alpha, zenith=zenith)
    result = run("astrodeflections", INPUT=layer, **ASTRO, ZENITH_FIELD="zenith")
    within("ξ, ″", result.numbers("xi") - xi + 0.171 * height / 1000 * np.sin(np.radians(2 * latitude)), 1e-6)
    within("geometric, ″", np.array([result.numbers("xi_geom") - xi, result.numbers("eta") - eta]), 1e-6)
    within(
        "azimuth, ″",
        seconds(result.numbers("az_laplace"), theodolite(longitude, latitude, sights.vector)[0]),
        1e-6,
    )
    level = run("astrodeflections", INPUT=layer, **ASTRO)
    within("classical, ″", level.numbers("d_laplace") + eta * np.tan(np.radians(latitude)), 0.003)


def test_a_point_with_no_azimuth_keeps_its_deflection():
    layer = point_layer([(30, 50, 0)] * 2, phi=["50 00 02", "51 00 02"], lam=[30.0] * 2, alpha=[None, 5.0])
    result = run("astrodeflections", INPUT=layer, **ASTRO)
    assert result.column("xi") == [pytest.approx(2), None]
    assert result.column("az_laplace") == [None, None]
    assert "too far" in result.column("reason")[1]


def model_at(points):
    result = run("gravityfield", INPUT=point_layer(points))
    return {each: result.numbers(each) for each in ("zeta", "xi", "eta", "anomaly")}


@pytest.mark.parametrize("method", [0, 1])
def test_interpolation_recovers_a_rough_field_with_a_smooth_offset(method, within):
    def astrogeodetic(points):
        field = model_at(points)
        return {
            "xi": field["xi"] + 2 + 0.3 * (points[:, 0] - 30),
            "eta": field["eta"] - 0.4 * (points[:, 1] - 49),
        }

    points = np.array([(30.7, 48.8, 300), (31.2, 49.1, 100), (31.0, 48.5, 0), (29.9, 49.0, 0)])
    laplace, true = point_layer(LAPLACE, **astrogeodetic(LAPLACE)), astrogeodetic(points)
    result = run(
        "interpolatedeflections", INPUT=point_layer(points), LAPLACE=laplace, METHOD=method, **FIELDS
    )
    for each in ("xi", "eta"):
        within(f"{each}, ″", (result.numbers(each) - true[each])[: 3 + method], 0.01)
    assert "outside" in (result.warnings if method else result.column("reason")[3])
    assert result["RMS"] < 0.01


def test_interpolation_from_fields_keeps_the_laplace_values():
    layer = point_layer(LAPLACE, xi=[1.0, 5, 2, -3], eta=[0.0, 1, 7, 2], gx=[0.5, 1, 0, 2], ge=[1.0, 1, 3, 0])
    fields = {
        f"{start}GRAV_{name}_FIELD": field
        for start in ("", "LAPLACE_")
        for name, field in (("XI", "gx"), ("ETA", "ge"))
    }
    result = run("interpolatedeflections", INPUT=layer, LAPLACE=layer, **FIELDS, **fields)
    assert result.column("xi") == pytest.approx([1, 5, 2, -3])
    assert result.column("eta_grav") == [1, 1, 3, 0]


@pytest.mark.parametrize(
    ("places", "crs", "message"),
    [
        (LAPLACE[:2], "EPSG:4326", "At least three"),
        ([(30, 48), (30, 49), (30, 49.5)], "EPSG:4326", "one line"),
        (LAPLACE, "EPSG:5561", "datum"),
    ],
)
def test_unusable_laplace_points_are_refused(places, crs, message):
    laplace = point_layer(places, crs, xi=[1.0] * len(places), eta=[1.0] * len(places))
    with pytest.raises(QgsProcessingException, match=message):
        run("interpolatedeflections", INPUT=point_layer(LAPLACE), LAPLACE=laplace, **FIELDS, MAX_DEGREE=36)


@pytest.fixture(scope="module")
def profile():
    """A generated line of 95 km over the Carpathians, with the model's field along it."""
    share = np.linspace(0, 1, 401)
    points = np.column_stack([24 + share, 48.1 + 0.55 * share, 300 + 1700 * np.sin(2 * share) ** 2])
    return points, model_at(points)


@pytest.mark.parametrize("options", [{}, {"ANOMALY_FIELD": "anomaly"}])
def test_astronomical_levelling_recovers_the_quasigeoid(profile, within, options):
    points, field = profile
    result = run(
        "astrolevelling",
        INPUT=point_layer(points, **field),
        **FIELDS,
        START_ZETA=float(field["zeta"][0]),
        **options,
    )
    within("ζ, m", result.numbers("zeta") - field["zeta"], 0.004)
    assert abs(field["zeta"][0] + result.numbers("d_astro").cumsum() - field["zeta"]).max() > 0.02


def test_astrogravimetric_levelling_needs_few_points(profile, within):
    points, field = profile[0][::200], {name: values[::200] for name, values in profile[1].items()}
    layer = point_layer(points, xi=field["xi"] + 1, eta=field["eta"])
    true = field["zeta"] - field["zeta"][0] - np.radians(1 / 3600) * 111200 * (points[:, 1] - points[0, 1])
    within("ζ, m", run("astrolevelling", INPUT=layer, **FIELDS, METHOD=1).numbers("zeta") - true, 0.001)
    assert abs(run("astrolevelling", INPUT=layer, **FIELDS).numbers("zeta") - true).max() > 0.05


def test_the_model_is_levelled_over_the_layers_ellipsoid(profile, within):
    """The tilt between two ellipsoids is in both ζ and the deflections, so it must cancel."""
    layer = point_layer(profile[0][::200], "EPSG:5561", xi=[0.0] * 3, eta=[0.0] * 3)
    on_usk2000 = run("astrolevelling", INPUT=layer, **FIELDS, METHOD=1, MAX_DEGREE=36).numbers("zeta")
    layer = point_layer(profile[0][::200], xi=[0.0] * 3, eta=[0.0] * 3)
    within(
        "ζ, m",
        run("astrolevelling", INPUT=layer, **FIELDS, METHOD=1, MAX_DEGREE=36).numbers("zeta") - on_usk2000,
        0.002,
    )


def test_lines_are_ordered_and_pass_over_bad_points():
    places = [(30, 0.02), (30, 0), (30, 0.01), (31, 0)]
    layer = point_layer(places, xi=[10.0, 10, None, 1], eta=[0.0] * 4, order=[3, 1, 2, 1], line=list("aaab"))
    result = run(
        "astrolevelling", INPUT=layer, **FIELDS, ORDER_FIELD="order", LINE_FIELD="line", START_ZETA=5
    )
    assert result.column("zeta") == [pytest.approx(5 - 2211.486 * np.radians(10 / 3600)), 5, None, 5]
    with pytest.raises(QgsProcessingException, match="order 1"):
        run("astrolevelling", INPUT=layer, **FIELDS, ORDER_FIELD="order")


@pytest.mark.parametrize(("ellipsoid", "crs"), [(0, None), (1, None), (0, "EPSG:5562")])
def test_a_quasigeoid_raster_stands_in_for_its_model(tmp_path, within, ellipsoid, crs):
    grid = {
        "EXTENT": "23.8,25.2,48,48.8 [EPSG:4326]",
        "QUANTITIES": [0, 1, 2],
        "ELLIPSOID": ellipsoid,
        "TARGET_CRS": crs,
    }
    raster = run("quasigeoid", **grid, MAX_DEGREE=36, OUTPUT=tmp_path / "field.tif")["OUTPUT"]
    layer = point_layer([(24, 48.1, 0), (25, 48.6, 0)], "EPSG:5561", xi=[1.0, 2], eta=[3.0, 4])
    results = [
        run("astrolevelling", INPUT=layer, **FIELDS, METHOD=1, **each)
        for each in ({"RASTER": raster}, {"MAX_DEGREE": 36})
    ]
    for field in ("d_astro", "d_gravity"):
        within(f"{field}, m", results[0].numbers(field) - results[1].numbers(field), 2e-4)
