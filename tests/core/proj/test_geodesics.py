import numpy as np
import pytest

from uageodesy.plugin.core.ellipsoid import WGS84, Ellipsoid
from uageodesy.plugin.core.proj import geodesics

SPHERE = Ellipsoid("sphere", 1000.0, 0)


def test_the_back_azimuth_points_at_the_first_point():
    assert geodesics.inverse(SPHERE, 0, 0, 90, 0) == pytest.approx((500 * np.pi, 90, 270))
    assert geodesics.direct(SPHERE, 0, 0, 270, 500 * np.pi) == pytest.approx((-90, 0, 90))


@pytest.mark.parametrize("shape", [(0,), (1,), (2, 3)])
def test_shapes_are_kept(shape):
    assert geodesics.inverse(WGS84, np.zeros(shape), 0, 1, 1).distance.shape == shape


def test_an_impossible_point_gives_nan():
    assert np.isnan(geodesics.inverse(WGS84, [0, np.nan], [91, 0], 1, 1)).all()


def test_an_octant_of_a_sphere():
    ring = np.array([0.0, 90, 0]), np.array([0.0, 0, 90])
    areas, perimeters = geodesics.areas_and_perimeters(SPHERE, [ring])
    assert [*areas, *perimeters] == pytest.approx([np.pi * 1e6 / 2, 1500 * np.pi])
