import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException
from scipy.integrate import quad

from tests.algorithms.survey.truth import (
    E2,
    GEOD,
    A,
    geocentric,
    line_layer,
    radius,
    seconds,
    table,
    theodolite,
)
from tests.support import make_layer, point_layer, run


@pytest.fixture(scope="module")
def geodesics(data):
    return np.loadtxt(data / "geodesics" / "GeodTest-2000.dat.gz").T


def test_inverse_solves_the_test_geodesics(geodesics, within):
    lat1, lon1, azi1, lat2, lon2, azi2, length, _, reduced_length, _ = geodesics
    assert len(length) == 2000
    assert (length > 19.9e6).sum() > 100
    result = run("geodesicinverse", INPUT=line_layer([lon1, lat1], [lon2, lat2], "EPSG:4326"))
    within("length, m", result.numbers("s") - length, 1e-4)
    # Near the antipode many azimuths lead to one point, so an azimuth is judged by how far it moves the end.
    for field, true in (("azimuth", azi1), ("back_az", azi2 + 180)):
        within(f"{field}, m", np.radians(seconds(result.numbers(field), true) / 3600) * reduced_length, 1e-4)
        assert ((result.numbers(field) >= 0) & (result.numbers(field) < 360)).all()
    assert "back to the first" in result.log


def test_direct_solves_the_test_geodesics(geodesics, within):
    lat1, lon1, azi1, lat2, lon2, azi2, length, *_ = geodesics
    layer = point_layer(zip(lon1, lat1), azimuth=azi1, length=length)
    result = run("geodesicdirect", INPUT=layer, AZIMUTH_FIELD="azimuth", DISTANCE_FIELD="length")
    for found in (result.vertices().T[:2], (result.numbers("lon2"), result.numbers("lat2"))):
        within("end, m", Geod(ellps="WGS84").inv(*found, lon2, lat2)[2], 1e-4)
    within("back_az, ″", seconds(result.numbers("back_az"), azi2 + 180) * np.cos(np.radians(lat2)), 1e-5)


def test_a_projected_layer_is_solved_on_its_own_ellipsoid(sights, within):
    result = run("geodesicinverse", INPUT=sights.layer())
    within("length, m", result.numbers("s") - sights.length, 1e-6)
    within("back_az, ″", seconds(result.numbers("back_az"), sights.back_azimuth), 1e-3)


def test_plane_problems_in_local_coordinates():
    result = run("planeinverse", INPUT=make_layer(["LineString (10 20, 6 23)"], None))
    found = [result.column(each)[0] for each in ("d_north", "d_east", "s_grid", "bearing", "back_brg")]
    assert found == pytest.approx([3, -4, 5, 306.869897646, 126.869897646])
    layer = point_layer([(10, 20)], None, bearing=["306°52′11,6315″"], length=["5,0"])
    result = run("planedirect", INPUT=layer, BEARING_FIELD="bearing", DISTANCE_FIELD="length")
    assert result.vertices()[0, :2] == pytest.approx([6, 23])
    assert result.column("north2") == pytest.approx([23])


def test_plane_lengths_are_metres_in_a_system_in_feet():
    result = run("planeinverse", INPUT=make_layer(["LineString (1e6 2e5, 1e6 203937)"], "EPSG:2263"))
    assert result.column("s_grid") == pytest.approx([1200])


def test_plane_problems_refuse_degrees():
    with pytest.raises(QgsProcessingException, match="projected"):
        run("planeinverse", INPUT=make_layer(["LineString (30 50, 31 51)"]))


@pytest.mark.parametrize("is_geocentric", [False, True])
def test_inverse_in_space(sights, within, is_geocentric):
    ends = geocentric(*sights.start).T, geocentric(*sights.end).T
    result = run("spatialinverse", INPUT=line_layer(*ends, "EPSG:5558") if is_geocentric else sights.layer())
    within("slope, m", result.numbers("s_slope") - sights.slope, 1e-6)
    forward, back = theodolite(*sights.start[:2], sights.vector), theodolite(*sights.end[:2], -sights.vector)
    for field, true in zip(("azimuth", "zenith", "back_az", "back_zen"), (*forward, *back)):
        within(f"{field}, ″", seconds(result.numbers(field), true), 1e-3)
    within("up, m", result.numbers("d_up") - sights.slope * np.cos(np.radians(forward[1])), 1e-6)


def test_direct_in_space_from_polar_and_topocentric_values(sights, within):
    azimuth, zenith = theodolite(*sights.start[:2], sights.vector)
    level, up = (sights.slope * each(np.radians(zenith)) for each in (np.sin, np.cos))
    north, east = (level * each(np.radians(azimuth)) for each in (np.cos, np.sin))
    layer = point_layer(
        sights.on_grid[0].T, sights.CRS, a=azimuth, z=zenith, d=sights.slope, n=north, e=east, u=up
    )
    polar = {"AZIMUTH_FIELD": "a", "ZENITH_FIELD": "z", "DISTANCE_FIELD": "d"}
    for fields in (polar, {"D_NORTH_FIELD": "n", "D_EAST_FIELD": "e", "D_UP_FIELD": "u"}):
        within("end, m", run("spatialdirect", INPUT=layer, **fields).vertices() - sights.on_grid[1].T, 1e-6)
    with pytest.raises(QgsProcessingException, match="either"):
        run("spatialdirect", INPUT=layer, **polar, D_UP_FIELD="u")


def test_direct_in_space_reaches_a_satellite_overhead():
    layer = point_layer([(30, 45, 100)], "EPSG:5561", zero=[0.0], up=[2e7])
    result = run("spatialdirect", INPUT=layer, D_NORTH_FIELD="zero", D_EAST_FIELD="zero", D_UP_FIELD="up")
    assert geocentric(*result.vertices()[0]) == pytest.approx(geocentric(30, 45, 2e7 + 100), abs=1e-4, rel=0)
    assert result.column("back_az") == [None]


def test_area_of_a_map_sheet_matches_the_integral(within):
    sheet = make_layer(["Polygon ((30 50, 30.5 50, 30.5 50.5, 30 50.5, 30 50))"], "EPSG:5561")
    true = quad(lambda b: radius(np.degrees(b)) ** 2 * np.cos(b), *np.radians([50, 50.5]))[0] * np.radians(
        0.5
    )
    result = run("ellipsoidalarea", INPUT=sheet, EDGES=1)
    within("area, m²", result.numbers("a_ellips") - true, 0.05)
    assert result.column("a_grid") == [None]
    assert abs(run("ellipsoidalarea", INPUT=sheet).numbers("a_ellips") - true) > 1000


def test_area_of_parcels_with_holes_parts_and_arcs():
    square = "(700000 5500000, 700100 5500000, 700100 5500100, 700000 5500100, 700000 5500000)"
    hole = "(700010 5500010, 700020 5500010, 700020 5500020, 700010 5500020, 700010 5500010)"
    clockwise = "(700200 5500000, 700200 5500030, 700240 5500000, 700200 5500000)"
    shapes = [
        f"MultiPolygon (({square}, {hole}), ({clockwise}))",
        "CurvePolygon (CircularString (700000 5500000, 700100 5500000, 700000 5500000))",
        "Polygon ((700000 5500000, 700100 5500100, 700100 5500000, 700000 5500100, 700000 5500000))",
        None,
    ]
    result = run("ellipsoidalarea", INPUT=make_layer(shapes, "EPSG:5568", "MultiSurface"))
    assert result.column("a_grid")[:2] == pytest.approx([10500, np.pi * 2500], abs=1e-3)
    assert result.column("p_grid")[:2] == pytest.approx([560, np.pi * 100], abs=1e-3)
    scale = 1 + 200060**2 / (2 * radius(49.6) ** 2)
    assert result.column("a_ellips")[0] == pytest.approx(10500 / scale**2, abs=0.01)
    assert result.column("p_ellips")[0] == pytest.approx(560 / scale, abs=1e-3)
    assert result.column("a_ellips")[2:] == [None, None]
    assert "invalid" in result.column("reason")[2]


def test_ellipsoid_quantities(within):
    latitude, azimuth = np.array([-33.0, 0, 45, 50.5, 90]), np.array([10.0, 90, 45, 200, 0])
    layer = point_layer([(33, each, 1000) for each in latitude], "EPSG:5561", azimuth=azimuth)
    result = run("ellipsoidquantities", INPUT=layer, AZIMUTH_FIELD="azimuth", START_LONGITUDE=35)
    x, y, z = geocentric(33, latitude, 0).T
    arcs = [quad(lambda b: radius(np.degrees(b), 0), 0, np.radians(each))[0] for each in latitude]
    for field, true in {
        "r_meridian": radius(latitude, 0),
        "r_vertical": radius(latitude, 90),
        "r_mean": radius(latitude),
        "r_section": radius(latitude, azimuth),
        "r_parallel": np.hypot(x, y),
        "arc_merid": arcs,
        "arc_parall": np.hypot(x, y) * np.radians(-2),
        "lat_geoc": np.degrees(np.arctan2(z, np.hypot(x, y))),
        "lat_reduc": np.degrees(np.arctan2(z / np.sqrt(1 - E2) / A, np.hypot(x, y) / A)),
    }.items():
        within(field, result.numbers(field) - true, 1e-10 if field.startswith("lat") else 1e-6)
    assert result.numbers("gamma0")[[1, 2, 4]] == pytest.approx(
        [978032.67715, 980619.9203, 983218.63685], abs=1e-3
    )
    assert result.numbers("gamma0") - result.numbers("gamma") == pytest.approx([308.5] * 5, abs=0.3)
    assert run("ellipsoidquantities", INPUT=layer, NORMAL_GRAVITY=2).column("gamma0")[1] == pytest.approx(
        978030
    )


def triangles(size):
    """Three angles and three sides of generated geodesic triangles, and their mean latitudes."""
    chance = np.random.default_rng(3)
    directions = np.array([[0], [120], [240]]) + chance.uniform(-25, 25, (3, 40)) + chance.uniform(0, 360, 40)
    centre = np.full((3, 40), 30.0), np.tile(chance.uniform(44, 52, 40), (3, 1))
    longitude, latitude, _ = GEOD.fwd(*centre, directions, np.full((3, 40), size / 1.9))
    ahead, behind = (
        GEOD.inv(longitude, latitude, np.roll(longitude, n, 0), np.roll(latitude, n, 0)) for n in (-1, 1)
    )
    return abs(seconds(ahead[0], behind[0])) / 3600, np.roll(ahead[2], -1, 0), latitude.mean(axis=0)


def solve(angles, side, latitude):
    layer = table(A=angles[0], B=angles[1], C=angles[2], side=side, latitude=latitude)
    fields = {f"ANGLE_{each}_FIELD": each for each in "ABC"}
    return run(
        "solvetriangles", INPUT=layer, SIDE_FIELD="side", LATITUDE_FIELD="latitude", ELLIPSOID=1, **fields
    )


def test_triangles_match_geodesic_ones(within):
    angles, sides, latitude = triangles(60e3)
    result = solve(angles + 0.5 / 3600, sides[0], latitude)
    within("excess, ″", result.numbers("excess") - (angles.sum(axis=0) - 180) * 3600, 1e-3)
    within("misclosure, ″", result.numbers("misclose") - 1.5, 1e-3)
    within("angle, ″", seconds(result.numbers("adj_b"), angles[1]), 1e-3)
    for pattern in ("side_{}", "{}_legendre", "{}_addit"):
        within(pattern, np.array([result.numbers(pattern.format(each)) for each in "bc"]) - sides[1:], 1e-3)
    classical = np.degrees(sides[0] * sides[1] * np.sin(np.radians(angles[2])) / (2 * radius(latitude) ** 2))
    within("classical excess, ″", result.numbers("excess") - classical * 3600, 1e-3)
    assert result["ANGLE_ERROR"] == pytest.approx(1.5 / 3**0.5, abs=1e-3)


def test_impossible_triangles_get_reasons():
    result = solve(
        [[60.0, 61, 0, 60], [60.0, 60, 90, 60], [60.0, 60, 90, 60]], [100.0, 100, 100, -1], [50.0] * 4
    )
    assert result.column("side_b") == [pytest.approx(100), None, None, None]
    assert result.column("misclose")[1] == pytest.approx(3600)
    assert result["FAILED"] == 3
