import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from scripts.egm_file import write_egm
from tests.support import read_table
from uageodesy.plugin.core.errors import Cancelled, FormatError, InputError
from uageodesy.plugin.core.gravity import bands
from uageodesy.plugin.core.gravity import egm2008 as bundled
from uageodesy.plugin.core.gravity.egm2008 import egm2008
from uageodesy.plugin.core.gravity.model import GravityModel, Harmonics, Tide, packed_index, packed_size
from uageodesy.plugin.core.gravity.quantities import Quantity
from uageodesy.plugin.core.gravity.synthesis import at_points, on_grid, zeta_at
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.core.progress import Progress
from uageodesy.plugin.formats.gravity_models import read_gravity_model

ZETA, XI, ETA, ANOMALY, DISTURBANCE = Quantity


@pytest.fixture(scope="module")
def geographiclib(tmp_path_factory):
    """ζ on the ellipsoid, and Δg, ξ and η at the height, from GeographicLib's own synthesis."""
    assert shutil.which("Gravity"), "install geographiclib-tools"
    folder = tmp_path_factory.mktemp("models")

    def compute(model, longitude, latitude, height=0.0):
        if not (folder / f"{model.name}.egm").exists():
            write_egm(model, folder / f"{model.name}.egm")
        rows = np.column_stack([each.ravel() for each in np.broadcast_arrays(latitude, longitude, height)])

        def run(mode, columns):
            text = "\n".join(" ".join(f"{each:.10f}" for each in row[:columns]) for row in rows)
            command = ["Gravity", "-d", folder, "-n", model.name, "-p", "7", mode]
            output = subprocess.run(command, input=text, text=True, capture_output=True, check=True).stdout
            return np.array(output.split(), dtype=float).reshape(len(rows), -1).T

        return dict(zip((ZETA, ANOMALY, XI, ETA), [*run("-H", 2), *run("-A", 3)]))

    yield compute
    shutil.rmtree(folder)


def assert_close(ours, truth, chosen=..., quantities=(ZETA, ANOMALY, XI, ETA)):
    for quantity in quantities:
        tolerance = {ZETA: 2e-4, ANOMALY: 0.02}.get(quantity, 0.005)
        assert ours[quantity].ravel()[chosen] == pytest.approx(truth[quantity], abs=tolerance), quantity


def test_lone_points_at_the_poles_the_equator_and_180(geographiclib):
    longitude = np.array([0, 77, -120, 10, 180, -180, 179.9999, 540, 86.925, -70, 25])
    latitude = np.array([90, 90, -90, 89.99999, 65, -17, 0, 51, 27.988, -68.4, 1e-9])
    assert_close(at_points(egm2008(), longitude, latitude), geographiclib(egm2008(), longitude, latitude))


def test_heights_from_the_sea_floor_to_a_satellite(geographiclib):
    height = np.array([-4000, 2500, 8848, 12000, 400e3])
    truth = geographiclib(egm2008(), 86.925, 27.988, height)
    assert_close(at_points(egm2008(), 86.925, 27.988, height), truth, quantities=(ANOMALY, XI, ETA))


@pytest.mark.parametrize(
    ("west", "south"), [(179, 51), (-1, 88.2), (86, 27)], ids=["180", "pole", "Himalaya"]
)
def test_tables_for_many_points(geographiclib, west, south):
    east, north, up = np.random.default_rng(1).random((3, 300))
    longitude, latitude, height = west + 2 * east, south + (1.8 if south > 80 else 0.9) * north, 2400 * up
    height[:8] = 0
    ours = at_points(egm2008(), longitude, latitude, height)
    truth = geographiclib(egm2008(), longitude[:16], latitude[:16], height[:16])
    assert_close(ours, truth, slice(16), (ANOMALY, XI, ETA))
    assert ours[ZETA][:8] == pytest.approx(truth[ZETA][:8], abs=2e-4)
    assert zeta_at(egm2008(), longitude, latitude, height) == pytest.approx(ours[ZETA], abs=3e-4)


@pytest.mark.parametrize("bounds", [(179, -17.5, 181, -16), (0, 88.5, 2, 90)], ids=["180", "pole"])
def test_grids(geographiclib, bounds):
    lattice = Lattice.filling(bounds, 1 / 60)
    chosen = np.linspace(0, lattice.rows * lattice.columns - 1, 12).astype(int)
    truth = geographiclib(egm2008(), *(each.ravel()[chosen] for each in lattice.centres()))
    assert_close(on_grid(egm2008(), lattice, list(Quantity)), truth, chosen)


def test_the_whole_globe_by_grid_and_by_points(geographiclib, data):
    model = read_gravity_model(data / "icgem" / "GGM05S.gfc")
    lattice, chosen = Lattice.filling((-180, -90, 180, 90), 0.5), slice(None, None, 997)
    truth = geographiclib(model, *(each.ravel()[chosen] for each in lattice.centres()))
    assert_close(on_grid(model, lattice, list(Quantity)), truth, chosen)
    assert_close(at_points(model, *lattice.centres()), truth, chosen)


def test_the_last_degree_allowed_survives_underflow(geographiclib):
    """Generated terms of degree 3000 whose cosᵐφ is below 1e-400."""
    values = np.zeros((2, packed_size(3000)))
    values[0, 2] = -4.8416e-4
    values[:, packed_index(3000, 3000, np.arange(1000, 1150))] = 1e-12
    model = GravityModel.whole("generated", Harmonics(3.986004415e14, 6378136.3, 3000, values))
    ours = at_points(model, [10, 20], [68.4, -68.3])
    assert np.abs(ours[ANOMALY]).min() > 10
    assert_close(ours, geographiclib(model, [10, 20], [68.4, -68.3]))


def test_icgems_values_for_egm96(data):
    table = read_table(data / "icgem" / "icgem_test_data.csv")
    model = read_gravity_model(data / "icgem" / "egm96.gfc.tar.gz")
    place = table["longitude"], table["latitude"]
    surface = at_points(model, *place)
    terrain = at_points(model, *place, table["h_over_geoid"], normal_heights=True)
    # ICGEM keeps degree 0 in T, which is the model's GM less GRS80's, and takes W₀ = U₀. We use NGA's ζ₀.
    radius, gravity = 6363800.0, 9.815
    central = (3.986004415e14 - 3.986005e14) / radius
    shift, milligals = central / gravity + 0.53, 1e5 * central / radius
    assert surface[ZETA] + shift == pytest.approx(table["height_anomaly_ell"], abs=5e-4)
    # It lifts ζ by one step of the gradient over H, and keeps γ at the ellipsoid. We compute at H + ζ.
    step = table["h_over_geoid"] * (surface[DISTURBANCE] + milligals) * 1e-5 / gravity
    assert surface[ZETA] + shift - step == pytest.approx(table["height_anomaly"], abs=5e-4)
    assert terrain[ZETA] + shift == pytest.approx(table["height_anomaly"], abs=1.5e-3)
    # Its "sa" columns are in our spherical approximation, on the ellipsoid.
    assert surface[DISTURBANCE] + milligals == pytest.approx(table["gravity_disturbance_sa"], abs=0.002)
    assert surface[ANOMALY] - milligals == pytest.approx(table["gravity_anomaly_sa"], abs=0.002)
    # The others are differences of magnitudes at the terrain, along the plumb line instead of the radius.
    assert terrain[DISTURBANCE] + milligals == pytest.approx(table["gravity_disturbance"], abs=0.1)
    assert terrain[ANOMALY] - milligals == pytest.approx(table["gravity_anomaly"], abs=0.1)


def test_the_built_in_model_equals_icgems_copy_in_its_low_degrees(data):
    theirs, ours = read_gravity_model(data / "icgem" / "EGM2008_120.gfc"), egm2008().limited(120)
    for order in range(121):
        assert ours.of_order(order) == pytest.approx(theirs.of_order(order), abs=1e-15)


def test_a_damaged_built_in_model_is_reported(tmp_path, monkeypatch):
    content = bytearray(bundled.PATH.read_bytes())
    content[5_000_000] ^= 1
    (tmp_path / "model.npz").write_bytes(content)
    monkeypatch.setattr(bundled, "PATH", tmp_path / "model.npz")
    with pytest.raises(FormatError, match="Install the plugin again"):
        egm2008()


def test_ranges_of_degrees_add_up():
    ranges = egm2008().limited(200), egm2008().limited(7), egm2008().limited(200, min_degree=8)
    whole, low, high = (at_points(each, [24.5, 34.0], [48.2, 44.6], 900.0) for each in ranges)
    for quantity in Quantity:
        assert low[quantity] + high[quantity] == pytest.approx(whole[quantity], abs=1e-5)
    with pytest.raises(InputError, match="lowest degree"):
        egm2008().limited(10, min_degree=11)


def test_the_zero_tide_surface_follows_ekmans_formula():
    latitude, model = np.array([0.0, 35.3, 49.0, 90.0]), egm2008().limited(2)
    change = zeta_at(model.in_tide_system(Tide.ZERO), 30, latitude) - zeta_at(model, 30, latitude)
    # The formula is for a sphere, with a tide 2% weaker than that of the IERS Conventions.
    assert change == pytest.approx(0.3 * (0.099 - 0.296 * np.sin(np.radians(latitude)) ** 2), abs=1.5e-3)


def test_unusable_points_are_nan_and_shapes_are_kept():
    model = egm2008().limited(30)
    zeta = zeta_at(
        model,
        [[30, np.nan, 30], [np.inf, 30, 30]],
        [[50, 50, 91], [50, 50, 50]],
        [[0, 0, 0], [0, np.nan, -1e6]],
    )
    assert np.isfinite(zeta).tolist() == [[True, False, False], [False, False, False]]
    assert zeta_at(model, -1e-20, 50) == pytest.approx(zeta_at(model, 0, 50), abs=1e-9)
    assert zeta_at(model, 30, 50).shape == ()
    assert at_points(model, [], [])[XI].shape == (0,)


def test_calls_near_an_earlier_one_sum_no_series_from_any_thread(monkeypatch):
    bands.forget()
    longitude = np.linspace(30, 31, 20)
    together = zeta_at(egm2008(), longitude, 50.5, 150.0)
    for name in ("order_sums", "at_lone_points"):
        monkeypatch.setattr(bands, name, lambda *_: pytest.fail("the series was summed again"))
    with ThreadPoolExecutor(4) as pool:
        singly = list(
            pool.map(lambda each: float(zeta_at(egm2008().limited(), each, 50.5, 150.0)), longitude)
        )
    assert singly == pytest.approx(together, abs=1e-9)


def test_cancelling_stops_a_long_synthesis():
    seen = []
    progress = Progress(seen.append, lambda: len(seen) > 3)
    with pytest.raises(Cancelled):
        on_grid(egm2008(), Lattice.filling((0, -80, 1, 80), 0.05), progress=progress)
    assert max(seen) < 0.1
