"""The residuals of fitted parameters as a layer of arrows, and the colour of each status in any fit."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ..core.fitting.common_points import CommonPoints, map_positions
from ..core.fitting.solution import Solution, status_labels
from ..core.text import tr
from . import vector_styles
from .crs import crs_of
from .vector_styles import BLUE, GREEN, GREY, RED

STATUS_COLOURS = {
    "used": BLUE,
    "plan": BLUE,
    "height": GREY,
    "suspect": RED,
    "rejected": RED,
    "check": GREEN,
    "off": GREY,
    "thinned": GREY,
    "blunder": RED,
}


def columns(solution: Solution) -> dict[str, Any]:
    """v is the residual, w the standardized one, r the redundancy number and loo the leave-one-out residual."""
    fit = solution.adjustment
    table: dict[str, Any] = {"name": list(solution.points.names), "status": solution.statuses}
    groups = {"v": solution.residuals, "w": fit.standardized, "r": fit.redundancy, "loo": fit.left_out}
    for prefix, rows in groups.items():
        table.update(
            {f"{prefix}_north": rows[:, 1], f"{prefix}_east": rows[:, 0], f"{prefix}_up": rows[:, 2]}
        )
        if prefix == "v":
            table["v_plan"] = np.hypot(rows[:, 0], rows[:, 1])
    return {**table, "weight": fit.weights.max(axis=1)}


def places(points: CommonPoints) -> tuple[QgsCoordinateReferenceSystem, list[QgsGeometry]]:
    system, rows = map_positions(points)
    return crs_of(system), [QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in rows.tolist()]


def style(solution: Solution) -> vector_styles.Style:
    used = solution.residuals[solution.used[:, 0]]
    present = set(solution.statuses)
    classes = {key: (label, STATUS_COLOURS[key]) for key, label in status_labels().items() if key in present}
    scale = vector_styles.arrow_scale(used[:, 0], used[:, 1])
    label = "name" if len(solution.points) <= 200 else ""
    return vector_styles.arrows(
        "v_east", "v_north", scale, tr("m"), by="status", classes=classes, label=label
    )
