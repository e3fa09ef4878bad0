import copy
import json
import random

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.common_points import common, network, proj
from tests.support import SAMPLES, point_layer, run
from uageodesy.plugin.core.errors import FormatError, GeodesyError, LimitError
from uageodesy.plugin.core.fitting.ends import Ends
from uageodesy.plugin.core.fitting.helmert import Options, fit_parameters
from uageodesy.plugin.core.fitting.models import Model
from uageodesy.plugin.core.proj.steps import join
from uageodesy.plugin.core.systems.describe import describe
from uageodesy.plugin.formats.transformation import (
    NESTED_KEY,
    SIZE_LIMIT,
    field_document,
    read_transformation,
    write_parameters,
)

SAMPLE = SAMPLES / "parameters_v1.json"


def sample():
    return json.loads(SAMPLE.read_text(encoding="utf-8"))


def field():
    local = describe("")
    return {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": [[0, 0, 1, 2], [10, 0, 11, 2], [0, 10, 1, 12]],
        "triangles": [[0, 1, 2]],
        NESTED_KEY: field_document(Ends(local, local), 0.05, ((0, 0), (10, 0), (0, 10), (0, 0)), 3),
    }


def saved(folder, document):
    path = folder / "ключ.json"
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def test_reads_the_sample_of_version_1():
    link, (source, target) = read_transformation(SAMPLE), network()
    assert (link.source.code, link.target.code, link.transforms_heights) == ("EPSG:5561", "EPSG:4326", True)
    assert proj(join(link.steps), source)[:, :2] == pytest.approx(target[:, :2], abs=1e-9)


@pytest.mark.parametrize("model", Model)
def test_what_is_written_is_read_back(model, tmp_path):
    parameters = fit_parameters(common(*network(noise=0.02)), Options(model)).parameters
    write_parameters(tmp_path / "fit.json", parameters)
    assert read_transformation(tmp_path / "fit.json") == parameters.link()
    assert "+proj" not in (tmp_path / "fit.json").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_reads_a_file_that_notepad_has_saved(encoding, tmp_path):
    (tmp_path / "fit.json").write_bytes(
        SAMPLE.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding)
    )
    assert read_transformation(tmp_path / "fit.json") == read_transformation(SAMPLE)


def test_a_field_is_its_own_tinshift_file_wherever_it_lies(tmp_path):
    (folder := tmp_path / "вул. Шевченка, 5 +step").mkdir()
    link = read_transformation(saved(folder, field()))
    assert proj(join(link.steps), [(2, 3)]) == pytest.approx(np.array([(3, 5)]))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda document: document["parameters"].update(tx=25.1), "no longer give the example"),
        (lambda document: document["parameters"].update(tx="1 +step +proj=noop"), "“tx”"),
        (lambda document: document["parameters"].update(rz=float("nan")), "“rz”"),
        (lambda document: document["parameters"].pop("scale"), "“scale”"),
        (lambda document: document["source"].update(crs="+proj=pipeline +step +proj=noop"), "source: crs"),
        (lambda document: document.update(model="cubic"), "“model”"),
        (lambda document: document.update(version=2), "Update the plugin"),
        (lambda document: document.update(format="other"), "not of the format"),
    ],
)
def test_names_the_damage(change, message, tmp_path):
    change(document := sample())
    with pytest.raises(FormatError, match=message):
        read_transformation(saved(tmp_path, document))


def test_refuses_an_oversized_file(tmp_path):
    with open(tmp_path / "big.json", "wb") as file:
        file.truncate(SIZE_LIMIT + 1)
    with pytest.raises(LimitError):
        read_transformation(tmp_path / "big.json")


def test_reproject_refuses_a_truncated_file_and_writes_nothing(tmp_path):
    content, path = SAMPLE.read_bytes().rstrip(), tmp_path / "cut.json"
    for size in random.Random(1).sample(range(1, len(content)), 10):
        path.write_bytes(content[:size])
        with pytest.raises(QgsProcessingException, match="damaged"):
            run(
                "reproject",
                INPUT=point_layer([(31, 49)], "EPSG:5561"),
                TARGET_CRS="EPSG:4326",
                TRANSFORMATION=path,
                OUTPUT=tmp_path / "out.gpkg",
            )
    assert list(tmp_path.iterdir()) == [path]


def slots(node):
    """Every container in a document, with each of its keys."""
    for key in list(node) if isinstance(node, dict) else range(min(len(node), 2)):
        yield node, key
        if isinstance(node[key], (dict, list)):
            yield from slots(node[key])


@pytest.mark.parametrize("make", [sample, field])
def test_any_changed_entry_is_refused_or_leaves_the_steps_alone(make, tmp_path):
    chance, original = random.Random(7), make()
    expected = read_transformation(saved(tmp_path, original)).steps
    junk = [None, True, -1, 0.5, 10**400, "text", "\0", "\ud800", [], [[]], {}, [1, "2"], float("inf")]
    refused = 0
    for _ in range(400):
        document = copy.deepcopy(original)
        holder, key = chance.choice(list(slots(document)))
        holder[key] = chance.choice(junk)
        if chance.random() < 0.2:
            del holder[key]
        try:
            link = read_transformation(saved(tmp_path, document))
        except GeodesyError:
            refused += 1
        else:
            assert link.steps == expected, (key, document)
    assert refused > 200
