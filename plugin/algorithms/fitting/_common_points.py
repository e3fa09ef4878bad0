"""The parameters through which both fitting algorithms take their common points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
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
    from ...layers.common_points import Choices, Match, read_points

    match = Match(run.choice("MATCH"))
    if match is not Match.TABLE and not run.given("TARGET"):
        raise InputError(tr("Choose the layer of target points, or say that the source is a table of pairs."))
    weighted = run.algorithm.parameterDefinition("WEIGHT_FIELD") is not None
    choices = Choices(
        match,
        run.number("MATCH_DISTANCE"),
        role_field=run.text("ROLE_FIELD"),
        off=run.text("OFF"),
        check=run.text("CHECK"),
        plan_off=run.text("PLAN_OFF") if weighted else "",
        height_off=run.text("HEIGHT_OFF") if weighted else "",
        weight_field=run.text("WEIGHT_FIELD") if weighted else "",
        weights_are_errors=weighted and run.choice("WEIGHT_KIND") == 1,
    )
    source = _read_side(run, "SOURCE", "SOURCE")
    target = _read_side(run, "TARGET", "SOURCE" if match is Match.TABLE else "TARGET")
    points = read_points(source, target, choices, run.warn)
    if source.swap:
        run.warn(
            tr("The result takes east first. Swap the axes of any layer like the source before applying it.")
        )
    run.info(
        tr("Common points: {count}, from {source} to {target}.").format(
            count=len(points), source=familiar_label(points.source), target=familiar_label(points.target)
        )
    )
    return points


def layer_names(run: Run) -> list[str]:
    return [run.source(name).sourceName() for name in ("SOURCE", "TARGET") if run.given(name)]


def _read_side(run: Run, side: str, layer: str) -> Side:
    from qgis.core import QgsCoordinateReferenceSystem

    from ...layers.common_points import Side
    from ...layers.features import all_features

    source = run.source(layer)
    east, north, height = (run.text(f"{side}_{axis}") for axis in ("EAST", "NORTH", "HEIGHT"))
    # In a table of pairs the layer's CRS labels the geometry, and says nothing of the target's columns.
    own_crs = QgsCoordinateReferenceSystem() if side != layer and east else source.sourceCrs()
    return Side(
        source.sourceName(),
        all_features(source, run.progress.part(0, 0.05)),
        run.crs(f"{side}_CRS") if run.given(f"{side}_CRS") else own_crs,
        run.text(f"{layer}_KEY"),
        east,
        north,
        height,
        run.text(f"{side}_ZONE"),
        swap=run.choice("SWAP") in ((1, 3) if side == "SOURCE" else (2, 3)),
    )
