import numpy as np
import pytest

from tests.support import read_table
from uageodesy.plugin.core.systems.catalogue import catalogue
from uageodesy.plugin.core.systems.describe import describe, from_geodetic
from uageodesy.plugin.core.systems.identification import Hint, rank_systems, rivals
from uageodesy.plugin.layers.regions import region_at, region_outlines

POLTAVA = (34.55, 49.59)


def rank(east, north, z=np.nan, **hint):
    return rank_systems(east, north, z, outlines=region_outlines(), hint=Hint(**hint))


def at(code, longitude, latitude):
    return from_geodetic(describe(code), longitude, latitude)[:2]


def case(candidate):
    return candidate.entry.code, candidate.swapped


@pytest.mark.parametrize("swapped", [False, True])
def test_the_true_system_of_every_reference_point_fits_and_a_click_finds_its_place(data, swapped):
    table = read_table(data / "ukraine" / "coordinates.csv")
    for code, east, north, *place in zip(
        *(table[k] for k in ("epsg", "east", "north", "usk_lon", "usk_lat"))
    ):
        numbers, truth = (north, east) if swapped else (east, north), (f"EPSG:{code:.0f}", swapped)
        assert truth in [case(each) for each in rank_systems(*numbers) if each.fits]
        # A few points lie over the border.
        if region_outlines().region_at(*place, tolerance=0):
            assert truth in [case(each) for each in rank(*numbers) if each.fits]
            ranking = rank(*numbers, place=tuple(place))
            places = [[each.longitude, each.latitude] for each in (ranking[0], *rivals(ranking))]
            assert pytest.approx(place, abs=1e-6) in places


def test_a_prefix_of_its_own_leaves_no_rival():
    ranking = rank(*at("EPSG:7828", 32.06, 49.44))
    assert case(ranking[0]) == ("EPSG:7828", False)
    assert not rivals(ranking)


def test_prefix_five_has_rivals_until_a_region_is_given():
    numbers = at("EPSG:7829", 36.23, 49.99)
    assert "EPSG:5563" in [each.entry.code for each in rivals(rank(*numbers))]
    ranking = rank(*numbers, region=region_at(36.23, 49.99))
    assert case(ranking[0]) == ("EPSG:7829", False)
    assert not rivals(ranking)


def test_an_msk_is_told_only_by_a_hint():
    numbers = at("EPSG:9854", *POLTAVA)
    assert len(rivals(rank(*numbers))) > 3
    assert case(rank(*numbers, region=region_at(*POLTAVA))[0]) == ("EPSG:9854", False)
    assert case(rank(*numbers, place=(34.4, 49.7))[0]) == ("EPSG:9854", False)


def test_systems_that_differ_in_name_only_are_not_rivals():
    ranking = rank(*at("EPSG:9864", 30.52, 50.45), place=(30.52, 50.45))
    assert ranking[0].entry.code == "EPSG:9864"
    assert "EPSG:9821" not in [each.entry.code for each in rivals(ranking)]


def test_a_lost_prefix_is_found_with_a_click():
    east, north = at("EPSG:7828", 32.56, 49.44)
    best = rank(east - 4e6, north, place=(32.56, 49.44))[0]
    assert (best.entry.code, best.prefix) == ("EPSG:7828", 4)


def test_degrees_web_mercator_and_geocentric_numbers():
    assert case(rank(*POLTAVA[::-1])[0]) == ("EPSG:4326", True)
    assert {"EPSG:5561", "EPSG:4284"} <= {each.entry.code for each in rivals(rank(*POLTAVA))}
    assert case(rank(*at("EPSG:3857", *POLTAVA))[0]) == ("EPSG:3857", False)
    assert case(rank(*from_geodetic(describe("EPSG:4978"), *POLTAVA, 150))[0]) == ("EPSG:4978", False)


def test_rare_systems_are_recognised():
    entry = next(each for each in catalogue() if "district P, zone 2" in each.name)
    assert rank(*at(entry.definition, 35.1, 50.3), place=(35.1, 50.3))[0].entry == entry


def test_a_few_stray_points_do_not_change_the_answer():
    east, north = at("EPSG:7828", np.linspace(32, 33, 1000), 49.44)
    east[:100] = north[:100] = 0
    east[500] = np.nan
    best = rank(east, north)[0]
    assert (best.entry.code, best.fit) == ("EPSG:7828", pytest.approx(0.9, abs=0.011))


@pytest.mark.parametrize("numbers", [(1200.5, 3400.2), (2.35, 48.85), (1e300, -1e300), ([], []), (np.nan, 1)])
def test_local_and_foreign_numbers_fit_nothing(numbers):
    assert rank(*numbers) == []
