"""Reading features in batches, and their values as arrays."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFeatureSource, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QVariant

from ..core.errors import InputError
from ..core.numbers import parse_number
from ..core.progress import SILENT, Progress
from ..core.text import tr
from .vertices import Vertices


def iterate(source: QgsFeatureSource) -> Iterator[QgsFeature]:
    """Every feature. We only move vertices, so an invalid polygon is no reason to stop or skip."""
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return source.getFeatures(QgsFeatureRequest(), unchecked)
    return source.getFeatures()


def batches(
    source: QgsFeatureSource, progress: Progress = SILENT, size: int = 5000
) -> Iterator[list[QgsFeature]]:
    features, total, done = iterate(source), max(source.featureCount(), 1), 0
    while batch := list(islice(features, size)):
        progress(done / total)
        yield batch
        done += len(batch)


def all_features(source: QgsFeatureSource, progress: Progress = SILENT) -> list[QgsFeature]:
    return [feature for batch in batches(source, progress) for feature in batch]


def is_null(value: Any) -> bool:
    """A null attribute is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def values(features: Sequence[QgsFeature], field: str) -> list[Any]:
    """One field's values, with None for null."""
    if not features:
        return []
    index = features[0].fields().lookupField(field)
    if index < 0:
        raise InputError(tr("The layer has no field “{field}”.").format(field=field))
    return [None if is_null(value) else value for value in (each.attribute(index) for each in features)]


def numbers(features: Sequence[QgsFeature], field: str) -> np.ndarray:
    """One field as numbers, read from text if need be. NaN where there is none."""
    return np.array([_as_number(value) for value in values(features, field)], dtype=float)


def _as_number(value: Any) -> float:
    if isinstance(value, (int, float)):
        return value if math.isfinite(value) else math.nan
    return parse_number(value) if isinstance(value, str) else math.nan


def texts(features: Sequence[QgsFeature], field: str) -> list[str]:
    """One field as text, empty for null. The number 12.0 reads "12", so that names match across types."""
    return [_as_text(value) for value in values(features, field)]


def _as_text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)


def point_coordinates(features: Sequence[QgsFeature]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """East, north and Z. Z is NaN if absent; all three are, unless the geometry has exactly one vertex."""
    x, y, z = rows = np.full((3, len(features)), np.nan)
    if features:
        vertices = Vertices(features)
        alone = np.bincount(vertices.owner, minlength=len(features))[vertices.owner] == 1
        rows[:, vertices.owner[alone]] = vertices.x[alone], vertices.y[alone], vertices.z[alone]
    return x, y, z
