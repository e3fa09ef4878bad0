"""The parameters through which both fitting algorithms take their common points."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Callable

from ...core.errors import InputError
from ...core.progress import SILENT, Progress
from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.fitting.common_points import CommonPoints
    from ...layers.common_points import Side
    from ..run import Run


def match_options() -> list[str]:
    return [tr("By name"), tr("By nearness"), tr("The source is a table of pairs")]


def swap_options() -> list[str]:
    return [tr("No"), tr("In the source"), tr("In the target"), tr("In both")]


def weight_options() -> list[str]:
    return [tr("Weights"), tr("Standard errors, m")]


def declare_common_points(*, weighted: bool = False) -> list[Any]:
    """`weighted` adds what only a least-squares fit uses: weights and heights."""
    fields = {
        "SOURCE_EAST": tr("Source east (Y, longitude or geocentric X) field"),
        "SOURCE_NORTH": tr("Source north (X, latitude or geocentric Y) field"),
        "TARGET_EAST": tr("Table of pairs: target east (Y, longitude or geocentric X) field"),
        "TARGET_NORTH": tr("Table of pairs: target north (X, latitude or geocentric Y) field"),
        "SOURCE_HEIGHT": tr("Source height (or geocentric Z) field"),
        "TARGET_HEIGHT": tr("Table of pairs: target height (or geocentric Z) field"),
        "SOURCE_ZONE": tr("Source field with each point's zone (EPSG code)"),
        "ROLE_FIELD": tr("Source field with each point's role (use, off, plan, height, check)"),
    }
    weights = [
        declare.text("PLAN_OFF", tr("Points switched off in plan (names)"), optional=True),
        declare.text("HEIGHT_OFF", tr("Points switched off in height (names)"), optional=True),
        declare.field("WEIGHT_FIELD", tr("Source field with each point's weight"), "SOURCE", optional=True),
        declare.choice("WEIGHT_KIND", tr("The weight field holds"), weight_options()),
    ]
    return [
        declare.source("SOURCE", tr("Points in the source system"), declare.TABLE),
        declare.field("SOURCE_KEY", tr("Source name field"), "SOURCE", optional=True),
        declare.source("TARGET", tr("Points in the target system"), declare.POINTS, optional=True),
        declare.field("TARGET_KEY", tr("Target name field"), "TARGET", optional=True),
        declare.choice("MATCH", tr("Match points"), match_options()),
        declare.text("OFF", tr("Points switched off (names, separated by semicolons)"), optional=True),
        declare.text("CHECK", tr("Check points (names, separated by semicolons)"), optional=True),
        *declare.advanced(
            declare.number(
                "MATCH_DISTANCE", tr("Greatest distance for matching by nearness, m"), 10, minimum=0
            ),
            declare.crs("SOURCE_CRS", tr("Source system, if not the layer's"), optional=True),
            declare.crs("TARGET_CRS", tr("Target system, if not the layer's"), optional=True),
            declare.choice("SWAP", tr("Swap east and north"), swap_options()),
            *(declare.field(name, label, "SOURCE", optional=True) for name, label in fields.items()),
            declare.field(
                "TARGET_ZONE", tr("Target field with each point's zone (EPSG code)"), "TARGET", optional=True
            ),
            *(weights if weighted else []),
        ),
    ]


def read_common_points(run: Run) -> CommonPoints:
    from ...core.systems.catalogue import familiar_label

    readers = {"source": run.source, "crs": run.crs, "enum": run.choice, "number": run.number}
    values = {
        each.name(): readers.get(each.type(), run.text)(each.name())
        for each in declare_common_points(weighted=True)
        if run.has(each.name()) and run.given(each.name())
    }
    points = points_from(values, run.warn, run.progress.part(0, 0.05))
    run.info(
        tr("Common points: {count}, from {source} to {target}.").format(
            count=len(points), source=familiar_label(points.source), target=familiar_label(points.target)
        )
    )
    return points


def points_from(
    values: Mapping[str, Any], warn: Callable[[str], None], progress: Progress = SILENT
) -> CommonPoints:
    """From the parameters that are given, by name. The Fit dialog previews through this too."""
    from ...layers.common_points import Choices, Match, read_points

    match = Match(values.get("MATCH", Match.NAME))
    if match is not Match.TABLE and "TARGET" not in values:
        raise InputError(tr("Choose the layer of target points, or say that the source is a table of pairs."))
    texts = ("WEIGHT_FIELD", "ROLE_FIELD", "OFF", "PLAN_OFF", "HEIGHT_OFF", "CHECK")
    choices = Choices(
        match,
        values.get("MATCH_DISTANCE", Choices.distance),
        weights_are_errors=values.get("WEIGHT_KIND") == 1,
        **{name.lower(): values.get(name, "") for name in texts},
    )
    source, target = (_side(values, side, match is Match.TABLE, progress) for side in ("SOURCE", "TARGET"))
    return read_points(source, target, choices, warn)


def is_swapped(values: Mapping[str, Any], side: str) -> bool:
    return values.get("SWAP") in ((1, 3) if side == "SOURCE" else (2, 3))


def layer_names(run: Run) -> list[str]:
    return [run.source(name).sourceName() for name in ("SOURCE", "TARGET") if run.given(name)]


def _side(values: Mapping[str, Any], side: str, is_table: bool, progress: Progress) -> Side:
    from qgis.core import QgsCoordinateReferenceSystem

    from ...layers.common_points import Side
    from ...layers.features import all_features

    holder = "SOURCE" if is_table else side
    layer = values[holder]
    east, north, height, zone = (
        values.get(f"{side}_{each}", "") for each in ("EAST", "NORTH", "HEIGHT", "ZONE")
    )
    # In a table of pairs the layer's CRS labels the geometry, and says nothing of the target's columns.
    own_crs = QgsCoordinateReferenceSystem() if side != holder and east else layer.sourceCrs()
    return Side(
        layer.sourceName(),
        all_features(layer, progress),
        values.get(f"{side}_CRS", own_crs),
        values.get(f"{holder}_KEY", ""),
        east,
        north,
        height,
        zone,
        swap=is_swapped(values, side),
    )
