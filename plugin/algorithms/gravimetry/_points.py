"""Point layers as arrays in WGS-84, and back with new fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from qgis.core import QgsProcessingFeatureSource

from ...core.errors import InputError
from ...core.gravity.areas import unwrapped
from ...core.gravity.plausibility import is_no_data_mark
from ...core.gravity.positions import has_strayed, route_to_wgs84
from ...core.progress import Progress
from ...core.systems.real_heights import is_real_height
from ...core.systems.system import System
from ...core.text import list_some, tr
from ...formats.residuals import FIELD, Removal, parse_removal
from ...layers.crs import earth_system_of
from ...layers.features import batches, numbers, point_coordinates, texts
from ..heights._points import warn_of_doubts
from ..run import Run

# In degrees. A cap at the border needs stations well beyond it.
_FARTHEST_ABROAD = 5.0


@dataclass(frozen=True, eq=False)
class Points:
    """The features that have a place and all their numbers. `rows` are their positions in the source."""

    source: QgsProcessingFeatureSource
    system: System
    rows: np.ndarray
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray | None
    values: np.ndarray  # a row for each field
    records: frozenset[str]

    @property
    def known_height(self) -> np.ndarray:
        """Zero where the layer gives no heights."""
        return np.zeros(len(self.rows)) if self.height is None else self.height

    def only(self, chosen: np.ndarray) -> Points:
        return replace(
            self,
            rows=self.rows[chosen],
            longitude=self.longitude[chosen],
            latitude=self.latitude[chosen],
            height=None if self.height is None else self.height[chosen],
            values=self.values[:, chosen],
        )

    def removal(self) -> Removal | None:
        if len(self.records) > 1:
            message = tr(
                "The points mix residuals that were made in different ways: {records}. Make them all alike."
            )
            raise InputError(message.format(records=list_some(sorted(each[:60] for each in self.records), 3)))
        return parse_removal(next(iter(self.records), ""))

    def write(
        self, run: Run, name: str, columns: Mapping[str, np.ndarray | str], *, others: bool = True
    ) -> None:
        """Copy the features with these columns added. The other features get nulls, or are left out."""
        kinds = {field: str if isinstance(values, str) else float for field, values in columns.items()}
        writer, done = run.output_like(name, self.source, kinds), 0
        for features in batches(self.source, run.progress.part(0.99, 0.99)):
            first, last = np.searchsorted(self.rows, [done, done + len(features)])
            own = np.zeros(len(features), dtype=bool)
            own[self.rows[first:last] - done] = True
            done += len(features)
            cells = np.full((len(columns), len(features)), None, dtype=object)
            for row, values in zip(cells, columns.values()):
                row[own] = values if isinstance(values, str) else values[first:last]
            written = own | others
            writer.add_columns(list(compress(features, written)), *cells[:, written])


def read_points(run: Run, fields: Sequence[str], height_field: str, progress: Progress) -> Points:
    """From INPUT. A feature that lacks a place, a number or a believable height is counted in a warning."""
    source = run.source("INPUT")
    system = earth_system_of(source.sourceCrs(), source.sourceName())
    warn_of_doubts(run, source, system)
    names = [*fields, *filter(None, [height_field])]
    has_record = source.fields().lookupField(FIELD) >= 0
    parts, records = [np.empty((3 + len(names), 0))], []
    for features in batches(source, progress):
        parts.append(np.array([*point_coordinates(features), *(numbers(features, each) for each in names)]))
        records += texts(features, FIELD) if has_record else []
    table = np.hstack(parts)
    longitude, latitude, _ = route_to_wgs84(system, *table[:2]).apply(*table[:3])
    usable = (np.abs(latitude) <= 90) & (np.abs(longitude) <= 360) & np.isfinite(table[3:]).all(axis=0)
    usable &= ~has_strayed(system, longitude, latitude, _FARTHEST_ABROAD)
    if height_field:
        usable &= is_real_height(table[-1])
    if not usable.any():
        message = tr(
            "The layer “{layer}” has no point with a place on the Earth and usable numbers in: {fields}."
        )
        raise InputError(message.format(layer=source.sourceName(), fields=list_some(names) or "—"))
    if not usable.all():
        message = tr(
            "Features not used, for lack of a place, a value or a believable height: {count} of {total}."
        )
        run.warn(message.format(count=np.count_nonzero(~usable), total=len(usable)))
    return Points(
        source,
        system,
        np.arange(len(usable)),
        unwrapped(longitude, longitude[usable][0]),
        latitude,
        table[-1] if height_field else None,
        table[3 : 3 + len(fields)],
        frozenset(compress(records, usable)),
    ).only(usable)


def read_gravity(run: Run, progress: Progress, *other_fields: str) -> Points:
    fields = [run.text("VALUE_FIELD"), *other_fields]
    return _without_marks(run, read_points(run, fields, run.text("HEIGHT_FIELD"), progress))


def read_residuals(run: Run, progress: Progress) -> Points:
    """From the fields that the removal wrote, unless others are named."""
    written = "h_normal" if run.source("INPUT").fields().lookupField("h_normal") >= 0 else ""
    fields = [run.text("VALUE_FIELD") or "residual"]
    return _without_marks(run, read_points(run, fields, run.text("HEIGHT_FIELD") or written, progress))


def _without_marks(run: Run, points: Points) -> Points:
    """Many of them would hide one another from the screening."""
    marks = is_no_data_mark(points.values[0])
    if marks.any():
        message = tr("Stations not used, since their values cannot be gravity in mGal: {count}.")
        run.warn(message.format(count=np.count_nonzero(marks)))
    return points.only(~marks)
