import math

import numpy as np
import pytest
from numpy.polynomial import legendre
from scipy.integrate import quad
from scipy.special import j0

from tests.gravity_surveys import rms
from uageodesy.plugin.core.errors import InputError
from uageodesy.plugin.core.gravity.integration import (
    cap_share,
    integrate_grid,
    integrate_points,
    molodensky_term,
    slope_term,
)
from uageodesy.plugin.core.gravity.kernels import GravityKind, Kernel
from uageodesy.plugin.core.gravity.resampling import cell_means
from uageodesy.plugin.core.grid import Grid, Lattice

RADIUS, GAMMA, SECONDS = 6_380_400, 980_890, 206264.8  # at 48°, in metres and mGal
CELLS = Lattice.filling((21, 46, 27, 50), 1 / 30)
CORNERS = Lattice(21 - 1 / 60, 50 + 1 / 60, 1 / 30, 1 / 30, CELLS.columns + 1, CELLS.rows + 1)


@pytest.mark.parametrize("kind", GravityKind)
@pytest.mark.parametrize("dropped", [None, 20])
def test_a_kernel_has_the_legendre_series_of_its_definition(kind, dropped):
    kernel = Kernel(kind, 180, dropped)
    nodes, weights = legendre.leggauss(300)
    unit = (nodes + 1) / 2
    distance = np.pi * unit**2
    series = (
        (kernel(distance)[0] * np.sin(distance) * np.pi * unit * weights)
        @ legendre.legvander(np.cos(distance), 40)
        / 2
    )
    first = max(2 if kind is GravityKind.ANOMALY else 0, dropped + 1 if dropped else 0)
    expected = [0 if n < first else 1 / (n + (1 if kind else -1)) for n in range(41)]
    assert series == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("kind", GravityKind)
def test_the_derivative_is_the_kernels_slope_and_the_rim_is_zero(kind):
    kernel, distance = Kernel(kind, 2, 120, zero_at_rim=True), np.radians([0.05, 0.4, 1.1, 1.9])
    difference = (kernel(distance + 1e-6)[0] - kernel(distance - 1e-6)[0]) / 2e-6
    assert kernel(distance)[1] == pytest.approx(difference, rel=3e-3)
    assert kernel(np.radians([2.0]))[0] == pytest.approx(0, abs=1e-9)


def test_fft_and_direct_summation_agree():
    gravity = Grid(CELLS, np.random.default_rng(1).normal(0, 40, CELLS.shape))
    rows, columns = np.array([0, 7, 60, 119, 33]), np.array([0, 179, 90, 3, 151])
    for kernel in Kernel(GravityKind.ANOMALY, 1), Kernel(GravityKind.DISTURBANCE, 1.5, 120, True):
        by_fft = integrate_grid(gravity, kernel, CELLS)[:, rows, columns]
        direct = integrate_points(gravity, kernel, CELLS.x[columns], CELLS.y[rows])
        assert np.abs(direct).min() > 1e-4
        assert np.abs(by_fft - direct).max() < 1e-9


def wave(degree, longitude, latitude):
    """A harmonic that is zonal about a far pole, and its slopes north and east on the unit sphere."""
    north, east = np.radians(latitude), np.radians(longitude - 70)
    cosine = np.cos(north) * np.cos(east)
    series = np.r_[np.zeros(degree), 2000]
    slope = legendre.legval(cosine, legendre.legder(series))
    return np.array(
        [legendre.legval(cosine, series), -slope * np.sin(north) * np.cos(east), -slope * np.sin(east)]
    )


@pytest.mark.parametrize(("degree", "tolerance"), [(300, 0.0002), (1100, 0.002)])
def test_a_harmonic_is_integrated_as_exact_quadrature_would(degree, tolerance):
    """The second has ten cells to its wavelength, so most of its deflection comes from the innermost cells."""
    kernel, target = (
        Kernel(GravityKind.ANOMALY, 1, 120, True),
        Lattice.filling((23.5, 47.9, 24.5, 48.1), 0.047),
    )
    gravity = Grid(CELLS, cell_means(wave(degree, *CORNERS.centres())[0]))
    response = quad(
        lambda x: kernel(x)[0] * j0((degree + 0.5) * x) * math.sin(x) / 2, 0, math.radians(1), limit=200
    )[0]
    truth = (
        wave(degree, *target.centres())
        * response
        / GAMMA
        * np.array([RADIUS, -SECONDS, -SECONDS])[:, None, None]
    )
    on_grid = integrate_grid(gravity, kernel, target)
    at_points = integrate_points(gravity, kernel, target.x, np.full(target.columns, target.y[2]))
    assert (rms(on_grid - truth) < tolerance * rms(truth)).all()
    assert np.abs(at_points - on_grid[:, 2]).max(axis=1) == pytest.approx([0, 0, 0], abs=1e-4)


def test_molodenskys_correction_removes_most_of_the_error_on_hills():
    cells = Lattice.filling((23, 47.3, 25, 48.7), 1 / 120)
    longitude, latitude = cells.centres()
    x, y = (
        np.radians(longitude - 24) * np.cos(np.radians(latitude)) * RADIUS,
        np.radians(latitude - 48) * RADIUS,
    )
    heights = 700 + 500 * np.cos(x / 3500 + 0.4) * np.cos(y / 4500)
    # A field that is harmonic above a plane, and dies away within the grid.
    potential, gravity, north, east = np.zeros((4, *cells.shape))
    for mass, depth in (1, 8000), (-2, 12000), (1, 16000):
        z = heights + depth
        strength = 2e10 * mass / (x * x + y * y + z * z) ** 1.5
        potential, gravity = potential + strength * (x * x + y * y + z * z), gravity + strength * z
        north, east = north + strength * y, east + strength * x
    inner = np.s_[:, 64:104, 95:145]
    target = Lattice(23 + 95 / 120, 48.7 - 64 / 120, 1 / 120, 1 / 120, 50, 40)
    truth = np.array([potential, north * SECONDS, east * SECONDS])[inner] / GAMMA
    kernel, given = Kernel(GravityKind.DISTURBANCE, 0.9), Grid(cells, gravity)
    plain = integrate_grid(given, kernel, target)
    corrected = integrate_grid(Grid(cells, gravity + molodensky_term(given, heights)), kernel, target)
    corrected += slope_term(given, heights)[inner]
    before, after = ((each - truth).std(axis=(1, 2)) for each in (plain, corrected))
    assert (after < before / 3).all()


def test_the_share_of_a_cap_is_a_half_on_the_datas_edge_and_a_quarter_in_its_corner():
    target = Lattice(17.5, 49, 3, 2, 3, 2)
    shares = cap_share(Grid(Lattice.filling((22, 46, 28, 50), 1 / 30), np.ones((120, 180))), 1, target)
    assert shares == pytest.approx(np.array([[0, 0.5, 1], [0, 0.25, 0.5]]), abs=0.005)


def test_a_cap_of_too_few_cells_is_refused():
    with pytest.raises(InputError, match="3 to 720 cells"):
        integrate_grid(Grid(CELLS, np.ones(CELLS.shape)), Kernel(GravityKind.ANOMALY, 0.05), CELLS)
