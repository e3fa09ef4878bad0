"""The layers and the report of an adjusted levelling network."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ...core.gravity.normal import MILLIGAL
from ...core.numerics.distributions import normal_quantile, significance_of_each
from ...core.survey.geopotential import HeightKind
from ...core.survey.levelling import Adjustment
from ...core.systems.describe import from_geodetic
from ...core.text import list_some, tr
from ...layers import vector_styles
from ...reports.page import Page, number
from ..run import Run
from ._levelling_input import Levelling
from ._parameters import describe_choice
from ._rows import spread
from ._sheet import Sheet

_FALSE_ALARMS = 0.05  # the chance that a sound network has any suspect section


def write_levelling(run: Run, levelling: Levelling, adjustment: Adjustment) -> dict[str, Any]:
    marks, sections = _marks(levelling, adjustment), _sections(levelling, adjustment)
    traverses = _traverses(levelling, adjustment, run.number("TOLERANCE"))
    facts = _facts(run, levelling, adjustment)
    _warn(run, sections, traverses)
    if run.wanted("ADJUSTED"):
        _write_sections(run, levelling, sections)
    if run.wanted("MISCLOSURES"):
        _write_traverses(run, levelling, adjustment, traverses)
    columns = {**dict.fromkeys(marks, float), "fixed": bool, "g_model": bool}
    sheet = Sheet(run, levelling.places.source, columns, *(f"{label}: {value}" for label, value in facts))
    sheet.write(levelling.marks, marks)
    failed = sheet.finish()["FAILED"]
    left_out = levelling.sections.warn_of_rejected(run.source("SECTIONS").sourceName())
    if run.wanted("REPORT"):
        _report(run, levelling, facts, marks, sections, traverses).write(run.output_file("REPORT"))
    return {
        "FAILED": failed + left_out,
        "SIGMA0": None if adjustment.unit_error is None else 1000 * adjustment.unit_error,
        "EXCEEDED": int(traverses["exceeds"].sum()),
    }


def _marks(levelling: Levelling, adjustment: Adjustment) -> dict[str, np.ndarray]:
    kinds = {
        "h_normal": HeightKind.NORMAL,
        "h_dynamic": HeightKind.DYNAMIC,
        "h_ortho": HeightKind.ORTHOMETRIC,
    }
    return {
        "geopot": adjustment.geopotential,
        **{name: levelling.benchmarks.heights(kind, adjustment.geopotential) for name, kind in kinds.items()},
        "error_mm": 1000 * adjustment.errors,
        "g_mgal": levelling.benchmarks.gravity / MILLIGAL,
        "fixed": levelling.network.fixed,
        "g_model": levelling.modelled,
    }


def _sections(levelling: Levelling, adjustment: Adjustment) -> dict[str, np.ndarray]:
    start, end = levelling.network.pairs.T
    heights = levelling.benchmarks.heights(HeightKind.NORMAL, adjustment.geopotential)
    normal = heights[end] - heights[start]
    critical = normal_quantile(1 - significance_of_each(_FALSE_ALARMS, len(start)) / 2)
    return {
        "name": levelling.names[start] + " – " + levelling.names[end],
        "length_km": levelling.network.lengths,
        "d_geopot": adjustment.geopotential[end] - adjustment.geopotential[start],
        "dh_normal": normal,
        "normal_mm": 1000 * (normal - levelling.differences - adjustment.corrections),
        "v_mm": 1000 * adjustment.corrections,
        "w_test": adjustment.standardized,
        "suspect": np.abs(adjustment.standardized) > critical,
    }


def _traverses(levelling: Levelling, adjustment: Adjustment, tolerance: float) -> dict[str, np.ndarray]:
    found = adjustment.misclosures
    length, raw, corrected = np.array([each[1:] for each in found]).reshape(-1, 3).T
    limit = tolerance * np.sqrt(length)
    return {
        "route": np.array([_route(levelling.names[each.traverse.points]) for each in found], dtype=object),
        "is_loop": np.array([each.traverse.is_loop for each in found], dtype=bool),
        "length_km": length,
        "raw_mm": 1000 * raw,
        "misclos_mm": 1000 * corrected,
        "limit_mm": limit,
        "exceeds": 1000 * np.abs(corrected) > limit,
    }


def _route(names: np.ndarray) -> str:
    """A long route shows evenly spaced benchmarks, which still tell it from its neighbours."""
    if len(names) <= 10:
        return " – ".join(names)
    return " … ".join(names[np.linspace(0, len(names) - 1, 7).astype(int)])


def _facts(run: Run, levelling: Levelling, adjustment: Adjustment) -> list[tuple[str, object]]:
    return [
        (tr("Benchmarks"), int(levelling.marks.good.sum())),
        (tr("Fixed benchmarks"), int(levelling.network.fixed.sum())),
        describe_choice(run, "FIXED_KIND"),
        (tr("Benchmarks with gravity from the model"), int(levelling.modelled.sum())),
        describe_choice(run, "NORMAL_GRAVITY"),
        (tr("Sections"), len(levelling.differences)),
        (tr("Independent lines and loops"), adjustment.redundancy),
        (
            tr("Error of 1 km, from the corrections (mm)"),
            number(adjustment.unit_error and 1000 * adjustment.unit_error, 2),
        ),
        (
            tr("Error of 1 km, used for the heights' errors (mm)"),
            number(1000 * adjustment.unit_error_used, 2),
        ),
    ]


def _warn(run: Run, sections: dict[str, np.ndarray], traverses: dict[str, np.ndarray]) -> None:
    if unchecked := int(np.isnan(sections["w_test"]).sum()):
        message = tr("Sections in no closed line or loop, where a blunder would not show: {count}.")
        run.warn(message.format(count=unchecked))
    if traverses["exceeds"].any():
        message = tr("The misclosure is over the tolerance in: {routes}.")
        run.warn(message.format(routes=list_some(traverses["route"][traverses["exceeds"]], 5)))
    if sections["suspect"].any():
        worst = np.argsort(-np.nan_to_num(np.abs(sections["w_test"])))[: sections["suspect"].sum()]
        message = tr(
            "These sections may hold a blunder, the likeliest first: {sections}. All are still used."
        )
        run.warn(message.format(sections=list_some(sections["name"][worst], 5)))


def _write_sections(run: Run, levelling: Levelling, sections: dict[str, np.ndarray]) -> None:
    columns = {name: bool if name == "suspect" else float for name in sections if name != "name"}
    rows = levelling.sections
    sheet = Sheet(run, run.source("SECTIONS"), columns, name="ADJUSTED")
    sheet.write(rows, {name: spread(sections[name], rows.good) for name in columns})


def _write_traverses(
    run: Run, levelling: Levelling, adjustment: Adjustment, traverses: dict[str, np.ndarray]
) -> None:
    places = levelling.places
    columns = {**dict.fromkeys(traverses, float), "route": str, "is_loop": bool, "exceeds": bool}
    kind = QgsWkbTypes.Type.LineStringZ if places.is_geocentric else QgsWkbTypes.Type.LineString
    coordinates = np.array(from_geodetic(places.system, *levelling.points.at(0.0)))[
        : 3 if places.is_geocentric else 2
    ]
    lines = (QgsLineString(*coordinates[:, each.traverse.points].tolist()) for each in adjustment.misclosures)
    run.output_layer("MISCLOSURES", columns, kind, places.crs).add_rows(
        map(QgsGeometry, lines), *traverses.values()
    )
    classes = {
        "0": (tr("Within the tolerance"), vector_styles.BLUE),
        "1": (tr("Over the tolerance"), vector_styles.RED),
    }
    run.outputs.style(
        "MISCLOSURES", vector_styles.categorized('if(abs("misclos_mm") > "limit_mm", 1, 0)', classes)
    )


def _report(
    run: Run,
    levelling: Levelling,
    facts: list[tuple[str, object]],
    marks: dict[str, np.ndarray],
    sections: dict[str, np.ndarray],
    traverses: dict[str, np.ndarray],
) -> Page:
    page = Page(tr("Adjustment of a levelling network"))
    page.warnings(run.warnings)
    page.facts(facts)

    def table(
        title: str, names: np.ndarray, marked: np.ndarray, *columns: tuple[str, np.ndarray, int]
    ) -> None:
        page.heading(title)
        cells = [[number(each, decimals) for each in values.tolist()] for _, values, decimals in columns]
        page.table(
            ["", *(each[0] for each in columns)], zip(names, *cells), marked=set(np.flatnonzero(marked))
        )

    if len(traverses["route"]):
        table(
            tr("Misclosures of lines and loops"),
            traverses["route"],
            traverses["exceeds"],
            (tr("Length (km)"), traverses["length_km"], 2),
            (tr("As measured (mm)"), traverses["raw_mm"], 1),
            (tr("With gravity (mm)"), traverses["misclos_mm"], 1),
            (tr("Tolerance (mm)"), traverses["limit_mm"], 1),
        )
    good = levelling.marks.good
    table(
        tr("Benchmarks"),
        np.where(marks["fixed"], levelling.names + " ▲", levelling.names)[good],
        np.zeros(0),
        (tr("Geopotential number (m²/s²)"), marks["geopot"][good], 3),
        (tr("Normal height (m)"), marks["h_normal"][good], 4),
        (tr("Dynamic height (m)"), marks["h_dynamic"][good], 4),
        (tr("Orthometric height (m)"), marks["h_ortho"][good], 4),
        (tr("Error (mm)"), marks["error_mm"][good], 1),
    )
    page.paragraph(tr("▲ marks a fixed benchmark. Its height is taken as free of error."))
    table(
        tr("Sections"),
        sections["name"],
        sections["suspect"],
        (tr("Length (km)"), sections["length_km"], 2),
        (tr("Measured (m)"), levelling.differences, 4),
        (tr("Normal correction (mm)"), sections["normal_mm"], 1),
        (tr("Adjustment (mm)"), sections["v_mm"], 1),
        (tr("Difference of normal heights (m)"), sections["dh_normal"], 4),
        (tr("Adjustment over its error"), sections["w_test"], 1),
    )
    return page
