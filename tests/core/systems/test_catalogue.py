import json

import pytest

from uageodesy.plugin.core.systems.catalogue import (
    catalogue,
    familiar_label,
    lookalikes,
    projection_gap,
    regions,
    spelled_out,
)
from uageodesy.plugin.core.systems.describe import describe, from_geodetic


def test_every_entry_agrees_with_the_epsg_database():
    for entry in catalogue():
        system = describe(entry.definition)
        assert system.datum == entry.datum, entry.name
        assert entry.projection is None or projection_gap(system.projection, entry.projection) < 1e-4, (
            entry.name
        )


def test_each_msk_has_its_regions_number_and_contains_its_outline(data):
    features = json.loads((data / "ukraine/oblasts.geojson").read_text())["features"]
    outlines = {each["properties"]["fips"]: each["geometry"] for each in features}
    assert len(regions()) == 27
    for region in regions():
        system = describe(f"EPSG:{region.msk_code}")
        assert f"LCS-{region.number:02}" in system.name
        polygons = outlines[region.fips]["coordinates"]
        west, south, east, north = system.area
        for longitude, latitude in (
            polygons[0][0] if outlines[region.fips]["type"] == "MultiPolygon" else polygons[0]
        ):
            assert west - 0.2 < longitude < east + 0.2 and south - 0.2 < latitude < north + 0.2, region.name


@pytest.mark.parametrize("origin", ["+lat_0=0.0833", "+lat_0=0 +y_0=-9214.69"])
def test_circulating_forms_of_sk63_are_recognised(origin):
    system = describe(f"+proj=tmerc {origin} +lon_0=32.5 +x_0=4300000 +ellps=krass +type=crs")
    assert [entry.code for entry in lookalikes(system)] == ["EPSG:7828"]


@pytest.mark.parametrize("code", ["EPSG:9821", "EPSG:9854", "EPSG:7828"])
def test_a_zone_spelled_out_for_an_old_proj_is_epsgs(code):
    own, official = describe(spelled_out(code)), describe(code)
    assert (own.code, own.datum) == (code, official.datum)
    assert from_geodetic(own, 32, 50) == pytest.approx(from_geodetic(official, 32, 50), abs=1e-6)


def test_familiar_labels():
    assert familiar_label(describe("EPSG:9858")) == "MSK-63, Kharkiv region (EPSG:9858)"
    assert familiar_label(describe("EPSG:28466")) == "SK-42, 6° zone 6 without prefix (EPSG:28466)"
    assert familiar_label(describe("EPSG:3857")) == "WGS 84 / Pseudo-Mercator (EPSG:3857)"
