import numpy as np
import pytest

from uageodesy.plugin.core.ellipsoid import GRS80
from uageodesy.plugin.core.gravity.normal import GRS80_FIELD, WGS84_FIELD, helmert_1909, meridian_position


@pytest.mark.parametrize(
    ("field", "equator", "pole"),
    [(GRS80_FIELD, 9.7803267715, 9.8321863685), (WGS84_FIELD, 9.7803253359, 9.8321849378)],
)
def test_published_gravity_at_the_equator_and_poles(field, equator, pole):
    assert field.gravity([0, 90, -90]) == pytest.approx([equator, pole, pole], abs=2e-10)


def test_published_zonal_terms_of_grs80():
    for degree, published in {2: 108263e-8, 4: -0.237091222e-5, 6: 0.608347e-8, 8: -0.1427e-10}.items():
        zonal = GRS80_FIELD.zonal(degree, GRS80_FIELD.gm, GRS80.semi_major_axis)
        assert -zonal * np.sqrt(2 * degree + 1) == pytest.approx(published, abs=1e-14)


@pytest.mark.parametrize("height", [-400.0, 2061.0, 400e3])
def test_gravity_aloft_is_the_gradient_of_the_zonal_series(height):
    gm, radius = GRS80_FIELD.gm, GRS80.semi_major_axis

    def potential(across, along):
        r = np.hypot(across, along)
        series = np.eye(13)[0]
        for n in range(2, 13, 2):
            series[n] = GRS80_FIELD.zonal(n, gm, radius) * np.sqrt(2 * n + 1) * (radius / r) ** n
        spin = (GRS80_FIELD.angular_velocity * across) ** 2 / 2
        return gm / r * np.polynomial.legendre.legval(along / r, series) + spin

    x, z = meridian_position(GRS80, 48.0, height)
    slope = (
        np.hypot(potential(x + 50, z) - potential(x - 50, z), potential(x, z + 50) - potential(x, z - 50))
        / 100
    )
    assert GRS80_FIELD.gravity(48.0, height) == pytest.approx(slope, abs=5e-9)


def test_helmerts_formula():
    assert helmert_1909([0, 45, 0], [0, 0, 1000]) == pytest.approx([9.78030, 9.806159, 9.777214], abs=1e-6)
