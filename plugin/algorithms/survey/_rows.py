"""A batch of features as checked arrays. A row that fails a check keeps the first reason why."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from qgis.core import QgsFeature

from ...core.angles import read_angle
from ...core.errors import InputError
from ...core.names import alike_names
from ...core.survey.deflections import LARGEST_DEFLECTION, Deflection
from ...core.text import list_some, tr
from ...layers.features import numbers, texts, values
from ..run import Run

_SHORTEST_LINE = 1e-7  # metres
_REASONS_LOGGED = 5
_YES, _NO = ["true", "t", "yes", "так", "+"], ["false", "f", "no", "ні", "-", ""]


def spread(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Values of the chosen rows as a whole column, which is empty in the others."""
    column = np.full(len(rows), np.nan if values.dtype == float else None)
    column[rows] = values
    return column


def warn_of_reasons(run: Run, layer: str, reasons: Counter[str], total: int) -> int:
    """Log how many rows were rejected and why, and return their count."""
    failed = sum(reasons.values())
    if failed:
        message = tr("In “{layer}”, {failed} of {total} rows have missing or impossible values:")
        causes = [f"{count} × {reason}" for reason, count in reasons.most_common(_REASONS_LOGGED)]
        run.warn("\n".join([message.format(layer=layer, failed=failed, total=total), *causes]))
    return failed


class Rows:
    """Fields are named by their parameters. A rejected value reads as NaN."""

    def __init__(self, run: Run, features: Sequence[QgsFeature]) -> None:
        self.run, self.features = run, features
        self.reasons = np.empty(len(features), dtype=object)
        self.good = np.ones(len(features), dtype=bool)
        self._kept: dict[str, np.ndarray] = {}

    def reject(self, rows: np.ndarray, reason: str, keep: Collection[str] = ()) -> None:
        """Give these rows a reason, and nulls in every column but those to `keep`."""
        rows = rows & self.good
        self.reasons[rows] = reason
        self.good = self.good & ~rows
        self._keep(rows, keep)

    def reject_coincident(self, distance: np.ndarray, keep: Collection[str] = ()) -> None:
        self.reject(
            distance < _SHORTEST_LINE,
            tr("The two points coincide in plan, so the line has no direction."),
            keep,
        )

    @contextmanager
    def keeping(self, columns: Collection[str]) -> Iterator[None]:
        """Rows rejected inside the block keep these columns."""
        before = self.good
        yield
        self._keep(before & ~self.good, columns)

    def shown(self, column: str) -> np.ndarray:
        """The rows that have a value in this column."""
        return self.good | self._kept.get(column, False)

    def warn_of_rejected(self, layer: str) -> int:
        return warn_of_reasons(self.run, layer, Counter(self.reasons[~self.good]), len(self.good))

    def names(self, parameter: str) -> np.ndarray:
        field = self.run.text(parameter)
        names = np.array([each.strip() for each in texts(self.features, field)], dtype=object)
        self.reject(names == "", tr("“{field}” is empty.").format(field=field))
        return names

    def unique_names(self, parameter: str) -> np.ndarray:
        names, field = self.names(parameter), self.run.text(parameter)
        if repeated := [name for name, count in Counter(names).items() if name and count > 1]:
            message = tr("These names occur more than once in “{field}”: {names}. Give each point its own.")
            raise InputError(message.format(field=field, names=list_some(repeated)))
        if alike := alike_names(names.tolist(), "≠"):
            message = tr(
                "These names in “{field}” differ only in case, spaces or look-alike letters, and are taken as "
                "different points: {names}."
            )
            self.run.warn(message.format(field=field, names=list_some(alike)))
        return names

    def number(
        self, parameter: str, low: float = -math.inf, high: float = math.inf, *, blank: float | None = None
    ) -> np.ndarray:
        """With `blank`, the field and its cells are optional, and that value stands in."""
        field = self.run.text(parameter)
        if not field and blank is not None:
            return np.full(len(self.features), blank)
        message = tr("“{field}” is not a number.")
        return self._checked(field, numbers(self.features, field), message, low, high, blank)

    def ticked(self, parameter: str) -> np.ndarray:
        """A yes-or-no field, which a CSV file or a spreadsheet holds as text. An empty cell means no."""
        field = self.run.text(parameter)
        words = np.array([each.strip().lower() for each in texts(self.features, field)])
        counts, yes = numbers(self.features, field), np.isin(words, _YES)
        unclear = np.isnan(counts) & ~yes & ~np.isin(words, _NO)
        self.reject(unclear, tr("“{field}” is neither 1 nor 0.").format(field=field))
        return yes | (np.nan_to_num(counts) != 0)

    def length(self, parameter: str, longest: float = math.inf) -> np.ndarray:
        lengths = self.number(parameter, 0, longest)
        self.reject(lengths == 0, tr("“{field}” is zero.").format(field=self.run.text(parameter)))
        return lengths

    def angle(self, parameter: str, low: float = -360, high: float = 360, axis: str = "") -> np.ndarray:
        """Degrees. Text may name a hemisphere only of the given `axis`."""
        field = self.run.text(parameter)
        degrees = numbers(self.features, field)
        for index, value in enumerate(values(self.features, field)):
            if isinstance(value, str) and math.isnan(degrees[index]):
                angle = read_angle(value)
                if angle and angle.axis in ("", axis):
                    degrees[index] = angle.degrees
        message = tr("“{field}” is not an angle of the expected kind.")
        return self._checked(field, degrees, message, low, high, None)

    def zenith(self, parameter: str) -> np.ndarray:
        """Of a sight that has an azimuth. A vertical angle in its place is the usual mistake."""
        zenith = self.angle(parameter, 0, 180)
        reason = tr("“{field}” is within 10° of the vertical. Give zenith distances, not vertical angles.")
        steep = np.abs(zenith - 90) > 80
        self.reject(steep, reason.format(field=self.run.text(parameter)))
        return np.where(steep, np.nan, zenith)

    def deflection(self, xi_parameter: str, eta_parameter: str) -> Deflection:
        limits = -LARGEST_DEFLECTION, LARGEST_DEFLECTION
        return Deflection(self.number(xi_parameter, *limits), self.number(eta_parameter, *limits))

    def _keep(self, rows: np.ndarray, columns: Collection[str]) -> None:
        for column in columns:
            self._kept[column] = rows | self._kept.get(column, False)

    def _checked(
        self, field: str, read: np.ndarray, unreadable: str, low: float, high: float, blank: float | None
    ) -> np.ndarray:
        empty = missing = np.isnan(read)
        if missing.any():
            empty = np.array([not each.strip() for each in texts(self.features, field)])
            self.reject(missing & ~empty, unreadable.format(field=field))
            if blank is None:
                self.reject(empty, tr("“{field}” is empty.").format(field=field))
        for outside, limit, message in (
            (read < low, low, tr("“{field}” is less than {limit:.10g}.")),
            (read > high, high, tr("“{field}” is greater than {limit:.10g}.")),
        ):
            self.reject(outside, message.format(field=field, limit=limit))
            read[outside] = np.nan
        return read if blank is None else np.where(empty, blank, read)
