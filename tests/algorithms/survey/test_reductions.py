import numpy as np
import pytest
from osgeo import gdal
from pyproj import Proj
from qgis.core import QgsProcessingException

from tests.algorithms.survey.truth import (
    GEOD,
    RHO,
    convert,
    geocentric,
    line_layer,
    radius,
    seconds,
    theodolite,
)
from tests.gravity_surveys import write_lattice
from tests.support import make_layer, read_table, run
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.formats.geotiff import open_raster, read_band

HUB_SHIFT = np.array([24.322, -121.372, -75.847])


def on_usk2000(longitude, latitude, height):
    return convert(5558, 5560, *(convert(4979, 4978, longitude, latitude, height).T - HUB_SHIFT).T)


def flat_raster(path, crs, bounds, **bands):
    lattice = Lattice.filling(bounds, 1.0)
    values = [np.full(lattice.shape, each) for each in bands.values()]
    return write_lattice(path, lattice, *values, crs=crs, names=list(bands))


def test_distances_match_exact_geometry_and_the_classical_formulas(sights, within):
    result = run("reducedistances", INPUT=sights.layer(slope=sights.slope), DISTANCE_FIELD="slope")
    within("ellipsoid, m", result.numbers("s_ellips") - sights.length, 1e-6)
    within("plane, m", result.numbers("s_grid") - sights.grid_length, 1e-6)
    assert not result.warnings

    first, second, slope = sights.start[2], sights.end[2], sights.slope
    earth = radius(sights.start[1], sights.azimuth)
    classical = np.sqrt(slope**2 - (second - first) ** 2) * (
        1 - (first + second) / (2 * earth)
    ) + slope**3 / (24 * earth**2)
    # The formula drops (h/R)², which is 1.5e-7 at 2.5 km.
    within("classical, ppm", 1e6 * (classical / result.numbers("s_ellips") - 1), 0.16)
    offsets = [each[0] - 4.3e6 for each in sights.on_grid]
    ratios = [
        y / radius((sights.start[1] + sights.end[1]) / 2)
        for y in (offsets[0], np.mean(offsets, 0), offsets[1])
    ]
    scale = np.average([1 + y**2 / 2 + y**4 / 24 for y in ratios], 0, [1, 4, 1])
    within(
        "classical scale, ppm", 1e6 * (result.numbers("s_grid") / result.numbers("s_ellips") - scale), 0.01
    )


def test_approximate_coordinates_are_enough(sights, within):
    start, end = (np.vstack([each[:2].round(-1), each[2]]) for each in sights.on_grid)
    result = run(
        "reducedistances",
        INPUT=line_layer(start, end, sights.CRS, slope=sights.slope),
        DISTANCE_FIELD="slope",
    )
    within("plane, m", result.numbers("s_grid") - sights.grid_length, 1e-3)


def test_setting_out_reverses_the_reduction(sights, within):
    result = run("setoutdistances", INPUT=sights.layer())
    within("slope, m", result.numbers("s_slope") - sights.slope, 1e-6)
    zenith = theodolite(*sights.start[:2], sights.vector)[1]
    within("level, m", result.numbers("s_level") - sights.slope * np.sin(np.radians(zenith)), 1e-6)
    y, height = sights.on_grid[0][0, 0] - 4.3e6, (sights.start[2, 0] + sights.end[2, 0]) / 2
    assert result.column("ppm")[0] == pytest.approx(1e6 * (y**2 / 2 / 6.38e6**2 - height / 6.38e6), abs=1)

    start, end = sights.on_grid
    halfway = np.vstack([(start[:2] + end[:2]) / 2, end[2] - 1.5])
    layer = line_layer(start, halfway, sights.CRS, grid=sights.grid_length, pole=[1.5] * len(zenith))
    result = run("setoutdistances", INPUT=layer, DISTANCE_FIELD="grid", REFLECTOR_FIELD="pole")
    within("slope from a field, m", result.numbers("s_slope") - sights.slope, 1e-6)


@pytest.fixture(scope="module")
def stations(data):
    """Reference points of EGM2008 in and near one 6° zone."""
    reference = read_table(data / "ukraine" / "egm2008.csv")
    chosen = (abs(reference["lat"] - 49) < 2) & (abs(reference["lon"] - 33) < 4)
    assert chosen.sum() > 3
    return {name: values[chosen] for name, values in reference.items()}


@pytest.mark.parametrize("kind", [1, 2])
def test_normal_and_gnss_heights_are_brought_to_the_layers_ellipsoid(stations, within, kind):
    start = on_usk2000(stations["lon"], stations["lat"], stations["h"])
    end = np.roll(start, 1, axis=1)
    given = stations["h"] - stations["zeta"] * (kind == 1)
    on_grid = np.array([*convert(5561, 5564, *start[:2]), given])
    slope = np.linalg.norm(geocentric(*end) - geocentric(*start), axis=1)
    layer = line_layer(on_grid, np.roll(on_grid, 1, axis=1), "EPSG:5564", slope=slope)
    result = run("reducedistances", INPUT=layer, DISTANCE_FIELD="slope", HEIGHTS=kind)
    within("ellipsoid, m", result.numbers("s_ellips") - GEOD.inv(*start[:2], *end[:2])[2], 1e-3)


def test_normal_heights_with_the_users_grid(sights, tmp_path):
    grid = flat_raster(tmp_path / "zeta.tif", "EPSG:5561", (28, 44, 37, 50), zeta=5.0)
    layer = line_layer(*(each - [[0], [0], [5]] for each in sights.on_grid), sights.CRS, slope=sights.slope)
    result = run(
        "reducedistances", INPUT=layer, DISTANCE_FIELD="slope", HEIGHTS=1, GRID=grid, GRID_ELLIPSOID=2
    )
    inside, outside = sights.start[1] < 48.5, sights.start[1] > 50.1
    assert result.numbers("s_ellips")[inside] == pytest.approx(sights.length[inside], abs=1e-5, rel=0)
    assert set(np.array(result.column("reason"))[outside]) == {"The point lies outside the quasigeoid grid."}


def test_impossible_distances_get_reasons_and_the_rest_go_on():
    line = "LineStringZ (500000 5500000 100, 500000 5500400 400)"
    shapes = [line] * 5 + [line.replace("100,", "-9999,"), line.replace(",", ", 500100 5500000 0,")]
    layer = make_layer(shapes, "EPSG:5568", slope=["500", None, "-5", "299", "n/a", "500", "500"])
    result = run("reducedistances", INPUT=layer, DISTANCE_FIELD="slope")
    assert result.column("s_grid") == [pytest.approx(399.984, abs=1e-3)] + [None] * 6
    causes = [
        "empty",
        "less than 0",
        "height difference",
        "not a number",
        "height is missing",
        "two vertices",
    ]
    assert all(cause in reason for cause, reason in zip(causes, result.column("reason")[1:]))


@pytest.mark.parametrize(
    ("shape", "crs", "message"),
    [
        ("LineString (5e5 5e6, 5e5 5000100)", "EPSG:5568", "no heights"),
        ("LineStringZ (30 50 1, 30 51 1)", "EPSG:5561", "projected"),
    ],
)
def test_distances_need_heights_and_a_plane(shape, crs, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("reducedistances", INPUT=make_layer([shape], crs, slope=[100.0]), DISTANCE_FIELD="slope")


def test_directions_match_exact_geometry_and_the_classical_formulas(sights, within):
    longitude, latitude, _ = sights.start
    xi, eta = np.random.default_rng(1).uniform(-20, 20, (2, len(latitude)))
    plumb = longitude + eta / 3600 / np.cos(np.radians(latitude)), latitude + xi / 3600
    direction, zenith = theodolite(*plumb, sights.vector)
    fields = {"DIRECTION_FIELD": "direction", "ZENITH_FIELD": "zenith", "XI_FIELD": "xi", "ETA_FIELD": "eta"}
    result = run(
        "reducedirections", INPUT=sights.layer(direction=direction, zenith=zenith, xi=xi, eta=eta), **fields
    )
    true_zenith = theodolite(longitude, latitude, sights.vector)[1]
    within("zenith, ″", seconds(result.numbers("zen_ellips"), true_zenith), 1e-4)

    # Directions mean something only as angles, so a second sight from each station goes 1 km north.
    mark = np.array([*GEOD.fwd(longitude, latitude, 0 * xi, 0 * xi + 1000)[:2], sights.start[2] + 100])
    to_mark = theodolite(*plumb, geocentric(*mark) - geocentric(*sights.start))
    on_grid = np.array([*convert(4284, 7828, *mark[:2]), mark[2]])
    layer = line_layer(
        sights.on_grid[0], on_grid, sights.CRS, direction=to_mark[0], zenith=to_mark[1], xi=xi, eta=eta
    )
    zero = run("reducedirections", INPUT=layer, **fields)
    mark_bearing = np.degrees(np.arctan2(*(on_grid - sights.on_grid[0])[:2]))
    for field, true in (("dir_ellips", sights.azimuth), ("dir_grid", sights.bearing - mark_bearing)):
        within(f"{field}, ″", seconds(result.numbers(field) - zero.numbers(field), true), 1e-4)
    total = sum(result.numbers(each) for each in ("d_deflect", "d_height", "d_geodesic", "d_chord"))
    within("sum of the corrections, ″", seconds(result.numbers("dir_grid"), direction) - total, 1e-6)

    azimuth, (start, end) = np.radians(sights.azimuth), sights.on_grid
    shape = np.cos(np.radians(latitude)) ** 2 * np.sin(2 * azimuth)
    y1, y2 = (start[0] - 4e6) / 1000, (end[0] - 4e6) / 1000
    # Each limit is what the formula drops: squares of a 28″ deflection, rounded constants, a fixed radius.
    for field, classical, limit in (
        (
            "d_deflect",
            (eta * np.cos(azimuth) - xi * np.sin(azimuth)) / np.tan(np.radians(true_zenith)),
            0.004,
        ),
        ("d_height", 0.108 * sights.end[2] / 1000 * shape, 0.002),
        ("d_geodesic", -0.0282 * (sights.length / 1e5) ** 2 * shape, 1e-4),
        ("d_zenith", xi * np.cos(azimuth) + eta * np.sin(azimuth), 0.003),
        ("d_chord", (start[1] - end[1]) / 1000 * (0.0008444 * (2 * y1 + y2) - 0.7599), 0.01),
    ):
        within(f"classical {field}, ″", result.numbers(field) - classical, limit)


def test_refraction_raises_the_zenith_distance():
    layer = make_layer(["LineStringZ (5e5 55e5 100, 5e5 551e4 100)"], "EPSG:5568", zenith=[90.0])
    result = run("reducedirections", INPUT=layer, ZENITH_FIELD="zenith", REFRACTION=0.13, DEFLECT=False)
    assert seconds(result.numbers("zen_ellips"), 90) == pytest.approx(
        0.13 * 1e4 / 2 / radius(49.6, 0) * RHO, abs=0.002
    )
    assert result.column("dir_ellips") == [None]


@pytest.mark.parametrize("from_raster", [False, True])
def test_deflections_are_brought_to_the_layers_normal(stations, within, tmp_path, from_raster):
    longitude, latitude, height, xi, eta = (stations[each] for each in ("lon", "lat", "h", "xi", "eta"))
    options = {}
    if from_raster:
        xi, eta = 3.0, -2.0
        options["RASTER"] = flat_raster(
            tmp_path / "raster.tif", "EPSG:4326", (25, 45, 40, 53), eta=eta, xi=xi
        )
    start = on_usk2000(longitude, latitude, height)
    result = run("reducedirections", INPUT=line_layer(start, start + 0.01, "EPSG:5561"), **options)
    plumb_latitude = latitude + (xi + 0.171 * height / 1000 * np.sin(np.radians(2 * latitude))) / 3600
    plumb_longitude = longitude + eta / 3600 / np.cos(np.radians(latitude))
    within("ξ, ″", result.numbers("xi_used") - seconds(plumb_latitude, start[1]), 0.01)
    within(
        "η, ″",
        result.numbers("eta_used") - seconds(plumb_longitude, start[0]) * np.cos(np.radians(start[1])),
        0.01,
    )
    assert set(result.column("d_chord")) == {None}


def test_azimuths_to_bearings_and_back(sights, within):
    start, end = sights.on_grid
    layer = line_layer(start, end.round(), sights.CRS, azimuth=sights.azimuth, bearing=sights.bearing)
    forward = run("gridbearings", INPUT=layer, ANGLE_FIELD="azimuth")
    within("bearing, ″", seconds(forward.numbers("bearing"), sights.bearing), 1e-3)
    back = run("gridbearings", INPUT=layer, ANGLE_FIELD="bearing", KNOWN=1)
    within("azimuth, ″", seconds(back.numbers("azimuth"), sights.azimuth), 1e-3)
    true = Proj(sights.CRS).get_factors(*sights.start[:2]).meridian_convergence
    within("convergence, ″", seconds(forward.numbers("converg"), true), 1e-3)
    within("δ, ″", forward.numbers("d_chord") - seconds(sights.bearing, sights.azimuth - true), 1e-3)


def test_scale_distortion_matches_the_series(tmp_path, within):
    dem = flat_raster(tmp_path / "dem.tif", "EPSG:4326", (28, 47, 38, 53), height=640.0)
    options = {"CRS": "EPSG:5568", "EXTENT": "400000,700000,5500000,5520000 [EPSG:5568]", "RESOLUTION": 3}
    result = run("scaledistortion", **options, DEM=dem, HEIGHTS=1, OUTPUT=tmp_path / "scale.tif")
    dataset = open_raster(result["OUTPUT"])
    west, step, *_ = gdal.Dataset.GetGeoTransform(dataset)
    y = (west + step * (np.arange(dataset.RasterXSize) + 0.5) - 5e5) / radius(49.7)
    projection, height = 1 + y**2 / 2 + y**4 / 24, 1 / (1 + 640 / radius(49.7))
    for band, true in enumerate((projection * height, projection, height), 1):
        within(f"band {band}, ppm", read_band(dataset, band) - 1e6 * (true - 1), 0.03)
    centred = run("scaledistortion", **options, HEIGHT=640, HEIGHTS=1, SCALE=result["BEST_SCALE"])
    assert centred["MINIMUM"] == pytest.approx(-centred["MAXIMUM"], abs=1e-3)
    trial = run("scaledistortion", **options, HEIGHT=640, HEIGHTS=1, CENTRAL_MERIDIAN=33.7)
    assert trial["MAXIMUM"] == pytest.approx(1e6 * (147.5e3 / radius(49.7)) ** 2 / 2 - 100.3, abs=3)


def test_scale_distortion_adds_zeta_to_normal_heights():
    options = {"CRS": "EPSG:32636", "EXTENT": "30,30.1,49,49.1 [EPSG:4326]", "RESOLUTION": 6, "HEIGHT": 100}
    normal, ellipsoidal = (run("scaledistortion", **options, HEIGHTS=each)["MINIMUM"] for each in (0, 1))
    assert (ellipsoidal - normal) * 6.38 == pytest.approx(27.5, abs=2.5)
