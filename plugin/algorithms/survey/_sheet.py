"""The loop of every row-wise algorithm: read a batch, compute its columns, write them with reasons."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPoint, QgsProcessingFeatureSource

from ...core.angles import format_dms
from ...core.text import tr
from ...layers.copying import copy_in_batches
from ...layers.writer import Writer
from ..run import Run
from ._parameters import given
from ._rows import Rows, spread, warn_of_reasons

Computed = Mapping[str, Any]

# The key under which a computation returns east, north and perhaps Z of the point that replaces the geometry.
NEW_POINT = "new point"


class Degrees(float):
    """The type of a column of angles, which the user may have written as text."""


class Sheet:
    """An output with the source's fields, these columns, and `reason`."""

    def __init__(
        self,
        run: Run,
        source: QgsProcessingFeatureSource,
        columns: Mapping[str, type],
        *notes: str,
        name: str = "OUTPUT",
        new_points: tuple[Any, Any] | None = None,
    ) -> None:
        """The notes go to the log and the layer's metadata. `new_points` is a geometry type and its CRS."""
        self._run, self._source, self._columns = run, source, columns
        self._as_text = given(run, "ANGLE_FORMAT") and run.choice("ANGLE_FORMAT") == 1
        angle_type = str if self._as_text else float
        kinds = {column: angle_type if kind is Degrees else kind for column, kind in columns.items()}
        geometry_type, crs = new_points or (source.wkbType(), source.sourceCrs())
        self._writer: Writer = run.output_layer(
            name, {**kinds, "reason": str}, geometry_type, crs, source.fields()
        )
        self._reasons: Counter[str] = Counter()
        run.info(*notes)
        run.outputs.describe(name, *notes)

    def compute(self, solve: Callable[[Rows], Computed | Callable[[], Computed]]) -> dict[str, Any]:
        """Fill the whole sheet, and return the algorithm's FAILED.

        `solve` may instead return the rest of its work, if that needs no feature, to run on another thread.
        """

        def start(features: list[QgsFeature]) -> Callable[[], None]:
            rows = Rows(self._run, features)
            outcome = _quietly(solve, rows)
            if callable(outcome):
                rest = computing.submit(_quietly, outcome)
                return lambda: self._fill(rows, rest.result())
            return lambda: self._fill(rows, outcome)

        with ThreadPoolExecutor(1) as computing:
            copy_in_batches(self._source, self._writer, start, self._run.progress)
        return self.finish()

    def write(self, rows: Rows, computed: Computed) -> None:
        """For rows that were solved together. A column that is left out stays null, and so does NaN."""
        self._append(rows, computed)
        self._writer.add(list(rows.features))

    def finish(self) -> dict[str, Any]:
        return {
            "FAILED": warn_of_reasons(self._run, self._source.sourceName(), self._reasons, self._writer.count)
        }

    def _fill(self, rows: Rows, computed: Computed) -> None:
        for column in computed.values():
            if np.asarray(column).dtype == float and not (finite := np.isfinite(column)).all():
                rows.reject(~np.atleast_2d(finite).all(axis=0), tr("These values have no solution."))
        self._append(rows, computed)

    def _append(self, rows: Rows, computed: Computed) -> None:
        if NEW_POINT in computed:
            points = np.transpose(computed[NEW_POINT]).tolist()
            for feature, shown, point in zip(rows.features, rows.shown(NEW_POINT), points):
                feature.setGeometry(QgsGeometry(QgsPoint(*point)) if shown else QgsGeometry())
        columns = [self._column(rows, name, computed.get(name)) for name in self._columns]
        self._writer.fill_columns(rows.features, *columns, rows.reasons)
        self._reasons.update(rows.reasons[~rows.good])

    def _column(self, rows: Rows, name: str, values: np.ndarray | None) -> np.ndarray:
        if values is None:
            return np.full(len(rows.good), np.nan)
        shown = rows.shown(name)
        if self._as_text and self._columns[name] is Degrees:
            values = np.array([format_dms(each, 6) or None for each in values.tolist()], dtype=object)
        return spread(values[shown], shown)


def _quietly(work: Callable[..., Any], *arguments: Any) -> Any:
    """Impossible rows run through the formulas as NaN, and are given their reasons afterwards."""
    with np.errstate(all="ignore"):
        return work(*arguments)
