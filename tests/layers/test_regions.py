import pytest

from uageodesy.plugin.layers.regions import region_at


@pytest.mark.parametrize(
    ("longitude", "latitude", "number"),
    [
        (30.52, 50.45, 80),  # Kyiv
        (30.11, 49.80, 32),  # Bila Tserkva
        (24.03, 49.84, 46),  # Lviv
        (22.29, 48.62, 21),  # Uzhhorod
        (36.23, 49.99, 63),  # Kharkiv
        (34.10, 44.95, 1),  # Simferopol
        (33.53, 44.60, 85),  # Sevastopol
        (30.76, 46.49, 51),  # the port of Odesa
    ],
)
def test_towns_lie_in_their_regions(longitude, latitude, number):
    assert region_at(longitude, latitude).number == number


@pytest.mark.parametrize("place", [(28.86, 47.02), (21.0, 52.2), (31.5, 44.5), (float("nan"), 50)])
def test_places_abroad_and_at_sea_lie_in_none(place):
    assert region_at(*place) is None
