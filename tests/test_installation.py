"""The zip and a plain clone, each in an empty profile away from the checkout."""

import configparser
import json
import subprocess
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr

from scripts import ROOT, demo, package


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("zip"))


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert archive.stat().st_size < 25_000_000
    assert {name.split("/")[0] for name in names} == {"uageodesy"}
    assert {"uageodesy/LICENSE", "uageodesy/__init__.py", "uageodesy/i18n/uageodesy_uk.qm"} <= set(names)
    assert not [
        name for name in names if "/." in name or name.endswith((".pyc", ".so", ".sh")) or "/tests/" in name
    ]
    metadata = configparser.ConfigParser()
    metadata.read_string(zipfile.ZipFile(archive).read("uageodesy/metadata.txt").decode())
    general = metadata["general"]
    assert all(
        general[key] for key in ("name", "description", "about", "version", "author", "email", "repository")
    )
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert f"uageodesy/{general['icon']}" in names


def test_installing_spares_a_checkout(archive, tmp_path):
    (tmp_path / "python/plugins/uageodesy/.git").mkdir(parents=True)
    with pytest.raises(SystemExit, match="is a checkout"):
        package.install(archive, tmp_path)


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_the_three_jobs_run_through_qgis_process(way, archive, tmp_path):
    home, folder = tmp_path / "Мій профіль", tmp_path / "мої результати"
    profile = home / "profiles" / "default"
    folder.mkdir()
    if way == "zip":
        package.install(archive, profile)
    else:
        clone = [
            "git",
            "-c",
            "safe.directory=*",
            "clone",
            "-q",
            str(ROOT),
            str(profile / "python/plugins/uageodesy"),
        ]
        subprocess.run(clone, check=True)
    regions, fit, quasigeoid = demo.run_three_jobs(home, folder, resolution=20)

    dataset = ogr.Open(regions["OUTPUT"])
    assert dataset.GetLayer().GetFeatureCount() == 27
    assert dataset.GetLayer().GetSpatialRef().GetAuthorityCode(None) == "5561"
    assert fit["SIGMA0"] == pytest.approx(0.01, rel=0.3)
    assert fit["SCALE_PPM"] == pytest.approx(demo.GENERATED_HELMERT["s"], abs=0.5)
    assert json.loads((folder / "generated_helmert.json").read_text())["version"] == 1
    raster = gdal.Open(quasigeoid["OUTPUT"])
    assert 5 < np.min(raster.ReadAsArray()) < 15 and 38 < np.max(raster.ReadAsArray()) < 50
    assert (folder / "quasigeoid.qml").exists()
