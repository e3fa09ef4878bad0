import numpy as np
import pytest

from uageodesy.plugin.core.grid import Grid, Lattice


def test_pixels_fill_the_extent_and_are_never_coarser_than_asked():
    exact, odd = Lattice.filling((22, 44, 40.5, 52.5), 1 / 60), Lattice.filling((30, 50, 31, 50.01), 0.3)
    assert (exact.shape, odd.shape) == ((510, 1110), (1, 4))
    assert odd.bounds == pytest.approx((30, 50, 31, 50.01))
    assert odd.x == pytest.approx([30.125, 30.375, 30.625, 30.875])


def test_a_bilinear_surface_is_reproduced_across_180():
    lattice = Lattice.filling((178, 10, 182, 13), 0.5)
    x, y = lattice.centres()
    assert Grid(lattice, x * y).sample([179.1, -179.2, 181.75], [11.3, 12.0, 10.25]) == pytest.approx(
        [179.1 * 11.3, 180.8 * 12, 181.75 * 10.25]
    )


def test_there_is_no_value_outside_or_beside_a_void():
    grid = Grid(Lattice(0, 2, 1, 1, 3, 2, in_degrees=False), np.array([[1, 2, np.nan], [3, 4, 5]]))
    x, y = [0.2, 3.1, 2.0, 1.5, np.nan, 360.5], [1.5, 0.5, 1.0, 1.0, 1.0, 1.0]
    np.testing.assert_equal(grid.sample(x, y), [np.nan, np.nan, np.nan, 3, np.nan, np.nan])
    np.testing.assert_equal(grid.sample(x, y, to_edges=True), [1, np.nan, np.nan, 3, np.nan, np.nan])


def test_a_global_grid_has_no_seam():
    grid = Grid(Lattice(-180, 90, 90, 180, 4, 1), np.array([[1.0, 2, 3, 5]]))
    assert grid.sample([180, -180, 157.5], 0) == pytest.approx([3, 3, 4])


@pytest.mark.parametrize(("pixels", "heights"), [(1, [1] * 5), (9, [2, 2, 1]), (100, [5])])
def test_strips_hold_each_row_once(pixels, heights):
    lattice = Lattice(30, 51, 0.1, 0.2, 4, 5)
    strips = list(lattice.strips(pixels))
    assert [strip.rows for _, strip, _ in strips] == heights
    for rows, strip, share in strips:
        assert strip.y == pytest.approx(lattice.y[rows])
        assert (share.start, share.end) == pytest.approx((rows.start / 5, rows.stop / 5))
