"""Astronomical and astrogravimetric levelling."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from . import _parameters as parameters

if TYPE_CHECKING:
    from ..run import Run
    from ._rows import Rows


class AstroLevelling(GeodesyAlgorithm):
    ID = "astrolevelling"

    def displayName(self) -> str:
        return tr("Astronomical and astrogravimetric levelling")

    def keywords(self) -> str:
        return tr("astronomical levelling, astrogravimetric, quasigeoid, profile, deflection of the vertical")

    def shortHelpString(self) -> str:
        return parameters.row_help(
            tr(
                "Carries the quasigeoid's height ζ, over the layer's ellipsoid, along a line of points "
                "with astrogeodetic deflections in seconds. Points are taken in the layer's order, or in "
                "that of a field. A line passes over a point that has missing values. Several lines each "
                "start from the same value."
            ),
            tr(
                "Astronomical levelling takes the deflections to change linearly between points, so these "
                "must be close: Δζ = −(ξ cos A + η sin A)·s − (g − γ)/γ·Δh. The anomaly g − γ comes from "
                "a field in mGal, or from the gravity model."
            ),
            tr(
                "Astrogravimetric levelling takes the gravimetric Δζ, and levels only the smooth "
                "difference between the astrogeodetic and the gravimetric deflections, so the points may "
                "be tens of kilometres apart. Gravimetric ζ, ξ and η come from fields, from a raster with "
                "the bands “zeta”, “xi” and “eta”, or else from the model."
            ),
            tr(
                "“chainage” is the distance along the line. “d_zeta” is the change from the point before: "
                "“d_astro” from the deflections plus “d_gravity” from gravity. “zeta” is the running "
                "sum."
            ),
        )

    def declare(self) -> list[Any]:
        return [
            *parameters.points(heights=True),
            declare.field("XI_FIELD", tr("Astrogeodetic ξ (″)")),
            declare.field("ETA_FIELD", tr("Astrogeodetic η (″)")),
            declare.choice("METHOD", tr("Method"), [tr("Astronomical"), tr("Astrogravimetric")]),
            declare.number("START_ZETA", tr("ζ at the first point (m)"), 0),
            declare.field("ORDER_FIELD", tr("Order along the line"), optional=True),
            declare.field("LINE_FIELD", tr("Name of the line"), optional=True),
            declare.field("ANOMALY_FIELD", tr("Free-air anomaly (mGal)"), optional=True),
            *parameters.gravimetric_sources(),
            *declare.advanced(
                *parameters.gravimetric_fields(),
                declare.field("GRAV_ZETA_FIELD", tr("Gravimetric ζ (m)"), optional=True),
            ),
            *parameters.output(angles=False),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.survey.deflections import Deflection
        from ...core.survey.profiles import level_line
        from ...layers.features import all_features
        from ._gravity import Gravity
        from ._places import Heights, Places
        from ._rows import Rows
        from ._sheet import Sheet

        places = Places(run, 1, heights=Heights.OPTIONAL)
        gravity, rows = (
            Gravity(run, places.system, "GRAV_"),
            Rows(run, all_features(places.source, run.progress)),
        )
        (points,) = places.geodetic(rows)
        deflection, notes = rows.deflection("XI_FIELD", "ETA_FIELD"), places.notes
        anomaly = known_zeta = np.zeros(len(rows.good))
        if run.choice("METHOD") == 1:
            deflection = Deflection(*np.subtract(deflection, gravity.deflection(rows, points)))
            known_zeta, notes = gravity.zeta(rows, points), [*notes, gravity.note()]
        elif gravity.from_fields or run.given("RASTER"):
            raise InputError(
                tr(
                    "Only the astrogravimetric method uses gravimetric deflections. Choose it, or remove them."
                )
            )
        elif run.given("ANOMALY_FIELD"):
            anomaly = rows.number("ANOMALY_FIELD", -1000, 1000)
        elif places.has_heights:
            anomaly = gravity.anomaly(points)

        columns = dict.fromkeys(["chainage", "d_astro", "d_gravity", "d_zeta", "zeta"], float)
        table = np.full((len(columns), len(rows.good)), np.nan)
        for line in _lines(run, rows):
            along = Deflection(deflection.xi[line], deflection.eta[line])
            table[:, line] = level_line(
                places.ellipsoid, points.select(line), along, anomaly[line], known_zeta[line]
            )
        table[-1] += run.number("START_ZETA")
        sheet = Sheet(run, places.source, columns, *notes)
        sheet.write(rows, dict(zip(columns, table)))
        return sheet.finish()


def _lines(run: Run, rows: Rows) -> list[list[int]]:
    """The good rows of each line, in order."""
    count = len(rows.good)
    names = rows.names("LINE_FIELD") if run.given("LINE_FIELD") else [""] * count
    order = rows.number("ORDER_FIELD") if run.given("ORDER_FIELD") else range(count)
    lines: dict[str, dict[float, int]] = {}
    for row, (name, place) in enumerate(zip(names, order)):
        if rows.good[row] and lines.setdefault(name, {}).setdefault(place, row) != row:
            message = tr(
                "Two points of a line have the order {order:g}. Renumber them, "
                "or choose the field that names the lines."
            )
            raise InputError(message.format(order=place))
    for name, place, good in zip(names, order, rows.good):
        if not good and name in lines and place < min(lines[name]):
            run.warn(
                tr(
                    "The first point of a line has no result, so the starting ζ is given to the next usable one."
                )
            )
    return [[line[place] for place in sorted(line)] for line in lines.values()]
