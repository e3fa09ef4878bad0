import numpy as np
import pytest

from uageodesy.plugin.core.gravity.areas import METRES_PER_DEGREE
from uageodesy.plugin.core.gravity.prisms import prism_field
from uageodesy.plugin.core.gravity.relief import Relief, fill_gaps, smooth_to_degree
from uageodesy.plugin.core.gravity.terrain import terrain_effect
from uageodesy.plugin.core.grid import Grid, Lattice

G_RHO, GAMMA, SECONDS, RADIUS = 6.6743e-11 * 2670, 9.80891, 206264.8, 6371008.8
RING = np.cos(np.radians(48))


def cells(step, count):
    return Lattice(24 - count * step / 2, 48 + count * step / 2, step, step, count, count)


def effect(lattice, ground, reference, radius, east, north, height=None):
    """At metres from the lattice's middle."""
    dem = Grid(lattice, ground + np.zeros(lattice.shape))
    relief = Relief.between(dem, dem, reference + np.zeros(lattice.shape), radius)
    place = 24 + np.array(east) / METRES_PER_DEGREE / RING, 48 + np.array(north) / METRES_PER_DEGREE
    return terrain_effect(relief, 2670, *place, height)


def test_a_prism_matches_newtons_integral():
    nodes, weights = np.polynomial.legendre.leggauss(40)
    x, y, z = np.meshgrid(300 + 200 * nodes, -250 + 100 * nodes, -100 + 150 * nodes, indexing="ij")
    volume, distance = np.einsum("i,j,k", weights, weights, weights) * 3e6, np.sqrt(x * x + y * y + z * z)
    expected = [np.sum(volume * each / distance**3) for each in (distance**2, -z, y, x)]
    assert prism_field(300.0, -250.0, 200.0, 100.0, -250.0, 50.0) == pytest.approx(expected, rel=1e-10)


def test_a_prism_is_exact_inside_and_on_its_corner():
    in_the_middle = 3 * np.log(2 + np.sqrt(3)) - np.pi / 2  # of a unit cube
    assert prism_field(0.0, 0.0, 0.5, 0.5, -0.5, 0.5) == pytest.approx([in_the_middle, 0, 0, 0], abs=1e-8)
    assert prism_field(0.5, 0.5, 0.5, 0.5, -1.0, 0.0)[0] == pytest.approx(in_the_middle / 2)


def test_a_block_in_a_dem_acts_as_one_prism_near_and_far():
    lattice = cells(1 / 1200, 600)
    length = METRES_PER_DEGREE / 1200
    ground = np.zeros(lattice.shape)
    ground[280:320, 270:330] = 400
    east = np.array([0.5, 10.5, 40.5, 75.5, -190.5]) * length * RING
    north, height = np.array([0.5, -8.5, 12.5, 45.5, 160.5]) * length, np.array([400, 400, 0, 0, 0])
    result = effect(lattice, ground, 0, 100_000, east, north)
    drop = height + (east**2 + north**2) / (2 * RADIUS)
    potential, down, to_north, to_east = G_RHO * prism_field(
        -east, -north, 30 * length * RING, 20 * length, -drop, 400 - drop
    )
    assert result.disturbance == pytest.approx(down * 1e5, abs=0.1)
    assert result.zeta == pytest.approx(potential / GAMMA, abs=3e-4)
    assert result.xi == pytest.approx(-to_north / GAMMA * SECONDS, abs=0.03)
    assert result.eta == pytest.approx(-to_east / GAMMA * SECONDS, abs=0.03)


@pytest.mark.parametrize(("step", "count", "radius"), [(1 / 600, 600, 30_000), (0.02, 300, 200_000)])
@pytest.mark.parametrize("thickness", [300, -300])
def test_a_plate_gives_bouguers_value_above_and_below_the_reference(step, count, radius, thickness):
    result = effect(cells(step, count), 1000 + thickness, 1000, radius, [0, 840, -1375], [0, 577, 2330])
    # The fading plate acts as a disc of 3/4 of its radius, which the Earth's curvature bends down.
    disc = 0.75 * radius
    gravity = 2 * np.pi * G_RHO * thickness * (1 - thickness / (2 * disc) + disc / (2 * RADIUS))
    zeta = 2 * np.pi * G_RHO * thickness * (disc - thickness / 2) / GAMMA
    assert result.disturbance == pytest.approx(gravity * 1e5, rel=0.002)
    assert result.zeta == pytest.approx(zeta, rel=0.002)
    assert result.anomaly == pytest.approx(result.disturbance - 0.308 * zeta, abs=0.01)
    assert np.abs([result.xi, result.eta]).max() < 0.02


def test_low_ridges_match_the_linear_theory():
    lattice, number = cells(1 / 600, 600), 2 * np.pi / 4500
    north = np.linspace(0, 4500, 17)
    ridges = 5 * np.cos(number * (lattice.y[:, None] - 48) * METRES_PER_DEGREE)
    result, sheet = effect(lattice, ridges, 0, 30_000, 0 * north, north), 2 * np.pi * G_RHO * 5
    for values, amplitude, shape in (
        (result.disturbance, sheet * 1e5, np.cos),
        (result.zeta, sheet / number / GAMMA, np.cos),
        (result.xi, sheet / GAMMA * SECONDS, np.sin),
    ):
        assert values == pytest.approx(amplitude * shape(number * north), abs=0.04 * amplitude)


def test_a_station_above_a_coarse_dem_feels_its_own_hill():
    result = effect(cells(0.02, 100), 500, 500, 50_000, [0], [0], np.array([600.0]))
    assert result.disturbance == pytest.approx(11.2, rel=0.03)


def test_the_reference_surface_keeps_what_the_model_holds_and_no_more():
    lattice = cells(0.02, 500)
    _, latitude = lattice.centres()
    long, short = (300 * np.cos(np.radians(degree * (latitude - 53))) for degree in (252, 504))
    smooth = smooth_to_degree(Grid(lattice, 800 + long + short), 360)
    assert np.abs(smooth - 800 - long)[50:-50].max() < 3


def test_gaps_are_filled_from_around_them():
    values = np.tile(np.arange(41.0), (30, 1))
    holed = values.copy()
    holed[10:17, 12:21] = np.nan
    assert np.abs(fill_gaps(holed) - values).max() < 3
