"""Inherited fields in a form that an output can store."""

from __future__ import annotations

import json
from collections.abc import Collection
from typing import Any

from qgis.core import Qgis, QgsFeatureSource, QgsField, QgsFieldConstraints, QgsFields

from .features import is_null
from .fields import MAP_TYPE, make_fields

_LARGEST_KEY = 2**53
_SHAPEFILE_NAME = 10  # bytes


def geopackage_clashes(source: QgsFeatureSource) -> set[str]:
    """The source's fields that a GeoPackage would mistake for its own geometry or key column."""
    return {"geom"} if _suits_as_key(source, source.fields().lookupField("fid")) else {"geom", "fid"}


def _suits_as_key(source: QgsFeatureSource, index: int) -> bool:
    """Merging or splitting features repeats their `fid`."""
    if index < 0:
        return True
    field, kinds = source.fields()[index], QgsFieldConstraints
    origin = field.constraints().constraintOrigin(kinds.Constraint.ConstraintUnique)
    if field.typeName() == "Integer64" and origin == kinds.ConstraintOrigin.ConstraintOriginProvider:
        return True
    # GDAL also takes the real field that a shapefile makes of a GeoPackage's key.
    kind = float if (field.length(), field.precision()) == (20, 0) else int
    keys = source.uniqueValues(index)
    return len(keys) == source.featureCount() and all(
        type(key) in (int, kind) and 0 <= key < _LARGEST_KEY and key == int(key) for key in keys
    )


def storable_fields(
    fields: QgsFields, reserved: Collection[str]
) -> tuple[QgsFields, dict[str, str], list[int]]:
    """The fields, the reserved names that had to change, and where values must pass `as_json`."""
    # Older QGIS reads a JSON field but cannot write one.
    is_old = Qgis.versionInt() < 34000
    nested = [index for index, each in enumerate(fields) if is_old and each.type() == MAP_TYPE]
    plain = QgsFields()
    for index, each in enumerate(fields):
        plain.append(make_fields({each.name(): str})[0][0] if index in nested else QgsField(each))
    return (*make_fields({}, plain, reserved), nested)


def shapefile_fields(fields: QgsFields) -> tuple[QgsFields, dict[str, str]]:
    """Names of at most ten bytes, and those that changed. GDAL would cut a Cyrillic letter in half."""
    result, renamed, taken = QgsFields(), {}, {name.lower() for name in fields.names()}
    for field in map(QgsField, fields):
        name = field.name()
        if len(name.encode()) > _SHAPEFILE_NAME:
            endings = ("", *(f"_{number}" for number in range(1, len(taken) + 1)))
            short = (
                name.encode()[: _SHAPEFILE_NAME - len(end)].decode(errors="ignore") + end for end in endings
            )
            renamed[name] = next(each for each in short if each.lower() not in taken)
            taken.add(renamed[name].lower())
            field.setName(renamed[name])
        result.append(field)
    return result, renamed


def as_json(value: Any) -> str | None:
    if is_null(value):
        return None
    return json.dumps(value, ensure_ascii=False, default=lambda each: None if is_null(each) else str(each))
