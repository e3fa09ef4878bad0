"""Noticing that inherited times lost their milliseconds or their time zone in a file.

QGIS 3.22 writes neither, and drops the zone already when it reads a file. Shapefiles and sheets hold no zone.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from osgeo import ogr
from qgis.core import Qgis, QgsFeature, QgsFields
from qgis.PyQt.QtCore import QDateTime, Qt, QTime

from ..core.text import tr
from .fields import TIME_TYPES

# These fit both Qt's and GDAL's spelling of a time.
_FRACTION, _ZONE = re.compile(r":\d\d\.\d*[1-9]"), re.compile(r":\d\d(\.\d+)?(Z|[+-]\d\d)")
_INPUT_ROWS = 1000  # searched for a zone, which a file's times have as a rule or not at all


class TimeDetails:
    """What the times sent to one output hold beyond whole seconds."""

    def __init__(self, fields: QgsFields) -> None:
        self._fields = {index: each.name() for index, each in enumerate(fields) if each.type() in TIME_TYPES}
        self._sent: set[re.Pattern[str]] = set()

    def note(self, features: Sequence[QgsFeature]) -> None:
        values = (each.attribute(index) for index in self._fields for each in features)
        times = (each for each in values if isinstance(each, (QDateTime, QTime)))
        texts = (each.toString(Qt.DateFormat.ISODateWithMs) for each in times)
        self._sent |= _found(texts, {_FRACTION, _ZONE} - self._sent)

    def losses(self, written: Path, inputs: Iterable[str], destination: str) -> list[str]:
        """Warnings of what the written file lacks. `inputs` are the paths that the features came from."""
        names, expected = set(self._fields.values()), set(self._sent)
        if names and Qgis.versionInt() < 34000:
            for path in inputs:
                expected |= _found(_stored_texts(Path(path), names, _INPUT_ROWS), {_ZONE})
        lost = expected - _found(_stored_texts(written, names), expected)
        messages = {
            _FRACTION: tr("The times in {path} have lost their milliseconds. QGIS 3.40 keeps them."),
            _ZONE: tr(
                "The times in {path} have lost their time zone, and keep only the clock's reading. "
                "QGIS 3.40 keeps the zone in a GeoPackage."
            ),
        }
        return [message.format(path=destination) for detail, message in messages.items() if detail in lost]


def _found(texts: Iterator[str], details: set[re.Pattern[str]]) -> set[re.Pattern[str]]:
    """The details that some text has. Reads no more texts than it must."""
    missing = set(details)
    while missing and (text := next(texts, None)) is not None:
        missing = {each for each in missing if not each.search(text)}
    return details - missing


def _stored_texts(path: Path, fields: Collection[str], rows: int | None = None) -> Iterator[str]:
    """The values of these fields in any table of a file. Nothing if it is no vector file."""
    try:
        dataset = ogr.Open(str(path)) if path.is_file() else None
    except (RuntimeError, OSError):
        return
    for table in map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ():
        if names := [each.name for each in table.schema if each.name in fields]:
            for feature in islice(table, rows):
                yield from map(feature.GetFieldAsString, names)
