import json

import numpy as np
import pytest
from pyproj import Transformer

from tests.calls.field import CORNER
from uageodesy.plugin.core.fitting.common_points import CommonPoints
from uageodesy.plugin.core.fitting.field.expected import ExpectedError
from uageodesy.plugin.core.fitting.field.fit import fit_field
from uageodesy.plugin.core.fitting.field.gridding_error import gridding_error
from uageodesy.plugin.core.fitting.field.options import FieldOptions, Method, Outside
from uageodesy.plugin.core.fitting.field.shift_grid import angles_of, choose_nodes, places_of, sample_grid
from uageodesy.plugin.core.fitting.field.surface import build_surface
from uageodesy.plugin.core.numerics.delaunay import as_complex, as_rows, cross
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.tinshift import write_field

OLD, NEW = describe("EPSG:28406"), describe("EPSG:5564")
TURN = np.array([[0.8, 0.6], [-0.6, 0.8]])
LATTICE = np.mgrid[:5, :5].reshape(2, -1).T / 4
SHAPES = {
    "three points": lambda random: np.array([[0, 0], [1, 0.1], [0.3, 0.8]]),
    "lattice": lambda random: LATTICE,
    "almost a lattice": lambda random: LATTICE @ TURN + random.normal(0, 1e-7, LATTICE.shape),
    "corridor": lambda random: random.random((20, 2)) * [1, 0.02] @ TURN,
    "circle": lambda random: as_rows(np.exp(2j * np.pi * np.arange(20) / 20)) / 2,
    "towns": lambda random: random.random((5, 2)).repeat(6, axis=0) + random.normal(0, 0.003, (30, 2)),
    "twins": lambda random: random.random((8, 2)).repeat(2, axis=0) + random.normal(0, 3e-6, (16, 2)),
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("outside", Outside)
def test_awkward_networks_give_sound_files_and_grids(shape, outside, tmp_path):
    random = np.random.default_rng(outside.value)
    source = CORNER + SHAPES[shape](random) * 30_000
    target = source + np.array([120, -30]) + 0.1 * np.sin(source / 1e4)
    options = FieldOptions(Method(outside % 2), thinning=0, outside=outside)
    surface = build_surface(fit_field(CommonPoints.of(OLD, NEW, source, target), options))
    first, second, third = (far := surface.extended(1e6)[0]).places[far.triangles.T]
    assert cross(second - first, third - first).min() > 0

    write_field(tmp_path / "field.json", surface)
    proj = Transformer.from_pipeline(f"+proj=tinshift +file={tmp_path / 'field.json'}")
    np.testing.assert_allclose(np.column_stack(proj.transform(*source.T)), target, 0, 0.001)
    queries = random.dirichlet([0.1] * len(source), 3000) @ source
    moved = np.column_stack(proj.transform(*queries.T))
    np.testing.assert_allclose(
        np.column_stack(proj.transform(*moved.T, direction="INVERSE")), queries, 0, 0.001
    )

    grid = sample_grid(surface, choose_nodes(surface, 10), ExpectedError(surface))
    angles = angles_of(OLD, as_complex(queries))
    differences = abs(places_of(NEW, angles + grid.sample(angles)) - as_complex(moved))
    assert differences.max() <= gridding_error(surface, grid).largest
    assert np.median(differences) < 0.002


def test_proj_finds_a_triangle_for_points_exactly_on_edges(tmp_path):
    source = CORNER + np.random.default_rng(5).integers(0, 300, (60, 2)) * 100.0
    surface = build_surface(fit_field(CommonPoints.of(OLD, NEW, source, source + 2)))
    write_field(tmp_path / "field.json", surface)
    start, end = surface.mesh.places[surface.mesh.edges[0].T]
    places = (start + (end - start) * np.r_[0, np.geomspace(1e-13, 0.5, 400)][:, None]).ravel()
    proj = Transformer.from_pipeline(f"+proj=tinshift +file={tmp_path / 'field.json'}")
    np.testing.assert_allclose(proj.transform(places.real, places.imag)[0], places.real + 2, 0, 0.0002)
    # Whether rounding opens a crack is luck, so check its cause too: a side that comes first in two triangles.
    triangles = json.loads((tmp_path / "field.json").read_text(encoding="utf-8"))["triangles"]
    assert len({frozenset(each[:2]) for each in triangles}) == len(triangles)
