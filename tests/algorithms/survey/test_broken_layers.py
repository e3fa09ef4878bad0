"""Whatever a layer lacks, an algorithm answers with reasons or a refusal, and never with a crash."""

import pytest
from qgis.core import QgsFeature, QgsProcessingException, QgsVectorLayer

from tests.calls import sample_call
from tests.support import run
from uageodesy.plugin.algorithms.provider import algorithm_classes

IDENTIFIERS = sorted(each.ID for each in algorithm_classes() if ".survey." in each.__module__)


def damage(layer, kind):
    features, provider = list(layer.getFeatures()), layer.dataProvider()
    provider.truncate()
    features = [QgsFeature(each) for each in features[: {"no rows": 0, "one row": 1}.get(kind)]]
    for feature in features:
        if kind == "no geometry":
            feature.clearGeometry()
        elif kind == "no values":
            feature.setAttributes([None] * len(layer.fields()))
        elif kind == "far away":
            geometry = feature.geometry()
            geometry.translate(1e12, 1e12)
            feature.setGeometry(geometry)
    provider.addFeatures(features)


@pytest.mark.parametrize("kind", ["no rows", "one row", "no geometry", "no values", "far away"])
@pytest.mark.parametrize("identifier", IDENTIFIERS)
def test_each_row_has_a_result_or_a_reason(identifier, kind, tmp_path):
    for name in [
        name for name, value in sample_call(identifier, tmp_path).items() if isinstance(value, QgsVectorLayer)
    ]:
        parameters = sample_call(identifier, tmp_path)
        damage(parameters[name], kind)
        try:
            result = run(identifier, **parameters)
        except QgsProcessingException as refusal:
            assert len(str(refusal)) > 20
            continue
        inherited = len(parameters.get("INPUT", parameters.get("FIRST")).fields())
        columns = [result.column(each) for each in result.layer().fields().names()[inherited:]]
        assert all(any(each is not None for each in row) for row in zip(*columns))
