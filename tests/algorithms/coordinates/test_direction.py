"""Which way, and between which systems, a transformation file is applied. The common points are generated."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from tests.rasters import write_ntv2
from tests.support import fit_plane, point_layer, run

CORNERS = np.array([(0, 0), (1000, 0), (0, 1000), (1000, 1200.0)]) + np.array([4_270_000, 5_470_000])


def move(points, source, target, **options):
    layer = point_layer(points, f"EPSG:{source}")
    return run("reproject", INPUT=layer, TARGET_CRS=f"EPSG:{target}", **options).vertices()[:, :2]


def fit_one_metre_east(path, target):
    shifted = move(CORNERS, 7828, target) + np.array([1, 0])
    return fit_plane(path, CORNERS, "EPSG:7828", shifted, f"EPSG:{target}"), shifted


@pytest.mark.parametrize("other", [28406, 32636])
def test_layers_that_the_fit_makes_agree_still_agree_in_a_third_system(other, tmp_path):
    file, shifted = fit_one_metre_east(tmp_path / "fit.json", other)
    layers = [point_layer(CORNERS[:1], "EPSG:7828"), point_layer(shifted[:1], f"EPSG:{other}")]
    result = run("reprojectlayers", LAYERS=layers, TARGET_CRS="EPSG:9861", TRANSFORMATION=file)
    for path in result["OUTPUT_LAYERS"]:
        found = next(QgsVectorLayer(path).getFeatures()).geometry().asPoint()
        assert tuple(found) == pytest.approx(move(shifted, other, 9861)[0], abs=0.002)
    assert move(shifted, other, 7828, TRANSFORMATION=file) == pytest.approx(CORNERS, abs=0.002)
    with pytest.raises(QgsProcessingException, match=r"not on the way|Choose a direction"):
        move(shifted, other, 9861, TRANSFORMATION=file)
    with pytest.raises(QgsProcessingException, match="any of these layers"):
        run("reprojectlayers", LAYERS=layers[1:], TARGET_CRS="EPSG:9861", TRANSFORMATION=file)


def test_a_correction_within_one_system_serves_only_data_in_it(tmp_path):
    file, shifted = fit_one_metre_east(tmp_path / "fit.json", 7828)
    assert move(CORNERS, 7828, 7828, TRANSFORMATION=file) == pytest.approx(shifted, abs=1e-4)
    with pytest.raises(QgsProcessingException, match="Choose a direction"):
        move([(32, 49.4)], 4326, 7828, TRANSFORMATION=file)
    with pytest.raises(QgsProcessingException, match="within one system"):
        run("useinproject", TRANSFORMATION=file, EXTRA_CRS="EPSG:7828")


def test_a_grid_for_sk42_is_not_applied_to_usk2000(tmp_path):
    for names in (("SK42", "GPS"), ("", "")):
        grid = write_ntv2(tmp_path / "grid.gsb", names, (6378245.0, 6378137.0))
        with pytest.raises(QgsProcessingException, match=r"not those of|Choose a direction"):
            move([(30.5, 50.4)], 5561, 4326, TRANSFORMATION=grid)


def test_a_blank_header_is_read_by_the_size_of_the_shifts(tmp_path):
    small = write_ntv2(tmp_path / "small.gsb", ("", ""), (0, 0))
    large = write_ntv2(tmp_path / "large.gsb", ("", ""), (0, 0), east=-6)
    in_usk2000 = (30.5 + 0.1 / 3600, 50.4 + 0.05 / 3600)
    found = move([(30.5, 50.4)], 4284, 4326, TRANSFORMATION=small)
    assert found == pytest.approx(move([in_usk2000], 5561, 4326), abs=1e-9)
    assert move([(30.5, 50.4)], 4284, 4326, TRANSFORMATION=large)[0, 0] == pytest.approx(
        30.5 - 6 / 3600, abs=1e-9
    )
    with pytest.raises(QgsProcessingException, match="not those of"):
        move([(30.5, 50.4)], 4284, 5561, TRANSFORMATION=large)


def test_a_triangulation_without_systems_serves_one_named_pair_only(tmp_path):
    path = tmp_path / "triangles.json"
    document = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "name": "Поле",
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": [[x, y, x + 0.001, y] for x, y in ((29, 49), (33, 49), (31, 53))],
        "triangles": [[0, 1, 2]],
    }
    text = json.dumps(document, ensure_ascii=False)
    path.write_text(text, encoding="utf-8-sig")
    assert move([(31, 50)], 4284, 5561, TRANSFORMATION=path)[0] == pytest.approx((31.001, 50), abs=1e-9)
    assert move([(31, 50)], 5561, 4284, TRANSFORMATION=path, DIRECTION=2)[0] == pytest.approx(
        (30.999, 50), abs=1e-9
    )
    with pytest.raises(QgsProcessingException, match="cannot be matched to several"):
        run("useinproject", TRANSFORMATION=path, EXTRA_CRS="EPSG:4284")
    path.write_text(text.replace("[29, 49", "[null, 49"), encoding="utf-8")
    with pytest.raises(QgsProcessingException, match=r"operation: [^+]*triangles\.json"):
        move([(31, 50)], 4284, 5561, TRANSFORMATION=path)
    for encoding in ("utf-16", "cp1251"):
        path.write_text(text, encoding=encoding)
        with pytest.raises(QgsProcessingException, match="only as UTF-8"):
            move([(31, 50)], 4284, 5561, TRANSFORMATION=path)
