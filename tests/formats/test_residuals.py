import random
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.gravity_surveys import extent, read_raster, write_lattice
from tests.support import SAMPLES, run
from uageodesy.plugin.core.errors import FormatError
from uageodesy.plugin.core.gravity.kernels import GravityKind
from uageodesy.plugin.core.grid import Lattice
from uageodesy.plugin.formats.geotiff import open_raster
from uageodesy.plugin.formats.residuals import GRAVITY, QUASIGEOID, Removal, parse_removal, read_removal

SAMPLE = SAMPLES / "residual_gravity_v1.tif"  # generated: 10 mGal everywhere
INTEGRATION = {"EXTENT": extent((24.4, 48.4, 24.6, 48.6)), "RESOLUTION": 12, "CAP": 0.3, "KERNEL": 2}


def test_the_first_version_is_read(tmp_path):
    removal = read_removal(open_raster(SAMPLE).GetMetadata(), GRAVITY, SAMPLE)
    assert removal == Removal(GravityKind.ANOMALY, 360, 2670, 93, "EGM2008")
    result = run("integrategravity", INPUT=shutil.copy(SAMPLE, tmp_path), **INTEGRATION)
    # On a plane, a constant over a disc gives Δg·radius/γ. The sphere adds about 2%.
    assert read_raster(result["OUTPUT"])[1][0, 0, 0] == pytest.approx(1.02 * 10 * 33_400 / 981_000, rel=0.01)
    assert read_removal(open_raster(result["OUTPUT"]).GetMetadata(), QUASIGEOID, "") == removal


def test_a_newer_version_is_refused():
    with pytest.raises(FormatError, match="Update the plugin"):
        read_removal({"UAGEODESY_FORMAT": GRAVITY, "UAGEODESY_VERSION": "2"}, GRAVITY, "a.tif")
    with pytest.raises(FormatError, match="newer plugin"):
        parse_removal("v2;anomaly;360;0;0;EGM2008")


def test_a_record_survives_and_a_damaged_one_is_refused_or_read_as_written():
    generator = random.Random(6)
    for _ in range(500):
        name = "".join(generator.choices("EGM-2008;_ ґї", k=generator.randrange(30)))
        numbers = generator.randint(2, 3000), generator.randrange(4000), generator.randrange(10**6)
        removal = Removal(generator.choice(list(GravityKind)), *numbers, name)
        text = removal.text()
        assert parse_removal(text) == removal
        at = generator.randrange(len(text))
        damaged = text[:at] + generator.choice(";x-.\n") + text[at + 1 :]
        try:
            read = parse_removal(damaged)
        except FormatError:
            continue
        assert read.text() == damaged or ";0" in damaged


def test_unfit_rasters_are_refused(tmp_path):
    cells, plane = (
        Lattice.filling((24, 48, 25, 49), 0.05),
        Lattice.filling((0, 0, 2e4, 2e4), 1000, in_degrees=False),
    )
    cut = tmp_path / "cut.tif"
    write_lattice(cut, cells, np.random.default_rng(1).normal(size=cells.shape))
    cut.write_bytes(cut.read_bytes()[:-600])
    for path, message in (
        (cut, "damaged|load|Incorrect"),
        (write_lattice(tmp_path / "marks.tif", cells, np.full(cells.shape, -9999.0)), "no-data value"),
        (
            write_lattice(tmp_path / "plane.tif", plane, np.ones(plane.shape), crs="EPSG:32635"),
            "longitude and latitude",
        ),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("integrategravity", INPUT=path, **INTEGRATION)
