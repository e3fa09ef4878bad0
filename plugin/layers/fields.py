"""The fields of output layers."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt.QtCore import QMetaType, QVariant

Columns = Mapping[str, type]  # name to float, int, str or bool; at most ten letters suit a shapefile

# QGIS 3.38 changed the enum of field types, and QGIS 4 drops the old one.
_ENUM, _TEXT, _MAP, _TIMES = (
    (QMetaType.Type, "QString", "QVariantMap", ("QDateTime", "QTime"))
    if Qgis.versionInt() >= 33800
    else (QVariant, "String", "Map", ("DateTime", "Time"))
)
_TYPES = {float: _ENUM.Double, int: _ENUM.LongLong, str: getattr(_ENUM, _TEXT), bool: _ENUM.Bool}
MAP_TYPE = getattr(_ENUM, _MAP)
TIME_TYPES = [getattr(_ENUM, each) for each in _TIMES]


def make_fields(
    columns: Columns, inherited: QgsFields | None = None, reserved: Collection[str] = ()
) -> tuple[QgsFields, dict[str, str]]:
    """The inherited fields and then the new ones, with the inherited names that had to change.

    A new column always gets its own name, or a model would read last run's values under it.
    """
    old_fields = [QgsField(each) for each in inherited or []]
    new_names = {name.lower() for name in (*columns, *reserved)}
    taken = new_names | {each.name().lower() for each in old_fields}
    fields, renamed = QgsFields(), {}
    for field in old_fields:
        if field.name().lower() in new_names:
            candidates = (f"{field.name()[:8]}_{number}" for number in range(1, len(taken) + 2))
            renamed[field.name()] = name = next(each for each in candidates if each.lower() not in taken)
            taken.add(name.lower())
            field.setName(name)
        fields.append(field)
    for name, kind in columns.items():
        fields.append(QgsField(name, _TYPES[kind]))
    return fields, renamed
