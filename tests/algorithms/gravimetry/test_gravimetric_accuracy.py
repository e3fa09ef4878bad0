"""The whole chain against EGM2008 in a closed loop, and against GNSS levelling in Auvergne."""

import numpy as np
import pytest

from tests.gravity_surveys import (
    FIELDS,
    extent,
    model_gravity,
    model_truth,
    read_raster,
    rms,
    sample_raster,
    stations,
    write_lattice,
)
from tests.support import run
from uageodesy.plugin.core.gravity.quantities import Quantity
from uageodesy.plugin.core.grid import Grid, Lattice

CARPATHIANS = (22.5, 47.8, 25.5, 49.3)
WONG_GORE_2 = {"CAP": 2, "KERNEL": 1}


@pytest.mark.parametrize(
    ("kind", "options"),
    [(0, WONG_GORE_2), (1, WONG_GORE_2), (0, {})],
    ids=["anomaly", "disturbance", "defaults"],
)
def test_a_closed_loop_gives_back_the_model(kind, options):
    longitude, latitude = (each.ravel() for each in Lattice.filling((19.3, 45.7, 28.7, 51.4), 0.05).centres())
    values = model_gravity(longitude, latitude, 0.0, (Quantity.ANOMALY, Quantity.DISTURBANCE)[kind])
    result = run(
        "gravimetricquasigeoid",
        INPUT=stations(longitude, latitude, 0.0, values),
        **FIELDS,
        KIND=kind,
        MAX_DEGREE=360,
        EXTENT=extent(CARPATHIANS),
        RESOLUTION=5,
        **options,
    )
    lattice, bands = read_raster(result["OUTPUT"])
    errors = rms(bands - model_truth(*lattice.centres(), 0.0))
    print(f"RMS: {1000 * errors[0]:.1f} mm, {errors[1]:.3f}″, {errors[2]:.3f}″")
    assert (errors < [0.005, 0.15, 0.15]).all()
    assert not result.warnings
    assert result["MEAN_COVERAGE"] > 0.999


@pytest.fixture(scope="module")
def auvergne(data, tmp_path_factory):
    latitude, longitude, values = np.loadtxt(data / "auvergne" / "anomaly.xyz").T
    north, east, height = np.loadtxt(data / "auvergne" / "elevation.xyz").T
    lattice = Lattice.filling((0, 44, 6, 48), 0.02)
    dem = Grid(lattice, height[np.lexsort((east, -north))].reshape(lattice.shape))
    columns = np.array([longitude, latitude, dem.sample(longitude, latitude), values])
    return columns, write_lattice(tmp_path_factory.mktemp("auvergne") / "dem.tif", lattice, dem.values)


def against_levelling(data, columns, **options):
    """The standard deviation at the 75 points, and the same after a four-parameter fit."""
    result = run(
        "gravimetricquasigeoid",
        INPUT=stations(*columns),
        **FIELDS,
        EXTENT=extent((1.5, 45, 4.5, 47)),
        RESOLUTION=2,
        **options,
    )
    assert result["REJECTED_COUNT"] < 20
    assert "EGM2008" not in result.warnings
    latitude, longitude, observed = np.loadtxt(data / "auvergne" / "gnss.dat").T
    misses = observed - sample_raster(result["OUTPUT"], longitude, latitude)[0]
    north, east = np.radians(latitude), np.radians(longitude)
    design = np.c_[np.ones(75), np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    fitted = misses - design @ np.linalg.lstsq(design, misses, rcond=None)[0]
    print(f"standard deviation: {misses.std(ddof=1):.4f} m, and {fitted.std(ddof=1):.4f} m after the fit")
    return misses.std(ddof=1), fitted.std(ddof=1)


@pytest.mark.parametrize("with_dem", [False, True])
def test_auvergne_with_the_defaults_beats_cshsoft(data, auvergne, with_dem):
    columns, dem = auvergne
    plain, fitted = against_levelling(data, columns, DEM=dem if with_dem else None, MAX_DEGREE=360)
    assert plain < 0.033
    assert fitted <= 0.028


def test_one_value_in_thirty_still_improves_on_the_whole_of_egm2008(data, auvergne):
    columns, dem = auvergne
    plain, fitted = against_levelling(
        data, columns[:, np.random.default_rng(1).permutation(60_000)[:2000]], DEM=dem
    )
    assert plain < 0.037
    assert fitted < 0.030
