"""Writing features, with every failure noticed."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry

from ..core.errors import OutputError
from ..core.text import tr
from ..formats.cells import guard_cell
from .storable import as_json
from .times import TimeDetails


class Writer:
    """Holds the only reference to a sink, since a file is complete only once its sink is dropped."""

    def __init__(
        self, sink: QgsFeatureSink, fields: QgsFields, *, guard_text: bool = False, nested: Sequence[int] = ()
    ) -> None:
        self._sink = sink
        self._guard_text, self._nested = guard_text, nested
        self.fields = fields
        self.count = 0
        self.times = TimeDetails(fields)

    def add(self, features: list[QgsFeature]) -> None:
        """Write finished features."""
        self.times.note(features)
        for index in self._nested:
            for feature in features:
                feature.setAttribute(index, as_json(feature.attribute(index)))
        if self._guard_text:
            for feature in features:
                feature.setAttributes(
                    [guard_cell(each) if isinstance(each, str) else each for each in feature.attributes()]
                )
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._failure()
        self.count += len(features)

    def add_columns(self, features: Sequence[QgsFeature], *columns: Iterable[Any]) -> None:
        """Write these features, each with its value from every column appended."""
        self.fill_columns(features, *columns)
        self.add(list(features))

    def fill_columns(self, features: Sequence[QgsFeature], *columns: Iterable[Any]) -> None:
        """Give features the output's last columns, for `add` to write later. None and NaN become null.

        The attributes before them never pass through Python, and the loops run in C.
        """
        count = len(self.fields)
        deque(map(QgsFeature.resizeAttributes, features, repeat(count)), 0)
        for index, column in enumerate(columns, count - len(columns)):
            deque(map(QgsFeature.setAttribute, features, repeat(index), _cells(column)), 0)

    def add_rows(self, geometries: Iterable[QgsGeometry | None] | None, *columns: Iterable[Any]) -> None:
        """Write new features from columns, with geometries unless the layer is a table."""
        features = []
        for row in zip(*map(_cells, columns)):
            features.append(QgsFeature(self.fields))
            features[-1].setAttributes(list(row))
        for feature, geometry in zip(features, [] if geometries is None else geometries):
            if geometry is not None:
                feature.setGeometry(geometry)
        self.add(features)

    def finish(self) -> None:
        if not self._sink.flushBuffer():
            raise self._failure()
        self.close()

    def close(self) -> None:
        self._sink = None

    def _failure(self) -> OutputError:
        # What QGIS puts in the key of a GeoPackage's new feature until it is saved.
        if "Autogenerate" in self._sink.lastError():
            return OutputError(tr("The layer has new features that are not saved yet. Save its edits first."))
        return OutputError(
            tr(
                "The output could not be written: the disk is full, or its format cannot hold a value. {error}"
            ).format(error=self._sink.lastError()[:500])
        )


def _cells(column: Iterable[Any]) -> list[Any]:
    """Plain Python values, because Qt stores a numpy scalar as an opaque object."""
    if isinstance(column, np.ndarray) and column.dtype == float:
        finite = np.isfinite(column)
        return (column if finite.all() else np.where(finite, column.astype(object), np.array(None))).tolist()
    if hasattr(column, "tolist"):
        cells = column.tolist()
    else:
        cells = [each.item() if hasattr(each, "item") else each for each in column]
    return [None if isinstance(each, float) and not math.isfinite(each) else each for each in cells]
