"""The loop of every row-wise algorithm: read a batch, compute its columns, write them with reasons."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsProcessingFeatureSource

from ...core.angles import format_dms
from ...core.text import tr
from ...layers.features import batches
from ...layers.writer import Writer
from ..run import Run
from ._parameters import given
from ._rows import Rows, warn_of_reasons

Computed = Mapping[str, Any]

# The key under which a computation returns east, north and perhaps Z of the point that replaces the geometry.
NEW_POINT = "new point"

# Larger batches spend their time in the garbage collector, and smaller ones in numpy's overhead.
_BATCH = 1500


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

    def compute(self, solve: Callable[[Rows], Computed]) -> dict[str, Any]:
        """Fill the whole sheet, and return the algorithm's FAILED."""
        for features in batches(self._source, self._run.progress, _BATCH):
            rows = Rows(self._run, features)
            # Impossible rows run through the formulas as NaN, and are given their reasons afterwards.
            with np.errstate(all="ignore"):
                computed = solve(rows)
            for column in computed.values():
                if np.asarray(column).dtype == float:
                    unsolved = ~np.isfinite(np.atleast_2d(column)).all(axis=0)
                    rows.reject(unsolved, tr("These values have no solution."))
            self.write(rows, computed)
        return self.finish()

    def write(self, rows: Rows, computed: Computed) -> None:
        """A column that is left out stays null."""
        if NEW_POINT in computed:
            points = np.transpose(computed[NEW_POINT]).tolist()
            for feature, shown, point in zip(rows.features, rows.shown(NEW_POINT), points):
                feature.setGeometry(QgsGeometry(QgsPoint(*point)) if shown else QgsGeometry())
        cells = [self._cells(rows, column, computed.get(column)) for column in self._columns]
        self._writer.add_columns(rows.features, *cells, rows.reasons)
        self._reasons.update(rows.reasons[~rows.good])

    def finish(self) -> dict[str, Any]:
        return {
            "FAILED": warn_of_reasons(self._run, self._source.sourceName(), self._reasons, self._writer.count)
        }

    def _cells(self, rows: Rows, column: str, computed: np.ndarray | None) -> Any:
        if computed is None:
            return [None] * len(rows.features)
        cells = rows.cells(column, computed)
        if self._as_text and self._columns[column] is Degrees:
            return [format_dms(each, 6) or None for each in cells.tolist()]
        return cells
