"""Normal heights from ellipsoidal ones, and back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._points import Tally, benchmark_error_parameter, coordinates, fit_options, names_of, warn_of_doubts
from ._quasigeoid import (
    direction_parameter,
    epoch_parameter,
    layer_converter,
    quasigeoid_parameters,
    warn_of_vertical_system,
    z_ellipsoid_parameter,
)

if TYPE_CHECKING:
    from ...core.heights.conversion import HeightConverter
    from ...core.heights.relative import RelativeLevelling
    from ..run import Run

_TIE_COLUMNS = {"benchmark": str, "bench_dist": float, "spread": float}


class NormalHeights(GeodesyAlgorithm):
    ID = "normalheights"

    def displayName(self) -> str:
        return tr("Normal heights from GNSS heights")

    def keywords(self) -> str:
        return tr("normal height, ellipsoidal height, GNSS levelling, quasigeoid, geoid, Baltic, benchmark")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Converts ellipsoidal heights h to normal heights H = h − ζ, or back. The height comes from Z or "
            "from a field, in metres. The geometry is not changed.</p>"
            "<p>An ellipsoidal height is over the layer's own ellipsoid: Krasovsky's in USK-2000, MSK and SK-63. "
            "If it came straight from a GNSS receiver, choose WGS-84/GRS80. The two differ by 14 to 37 m.</p>"
            "<p>With no grid, ζ comes from EGM2008 and is good to decimetres. With benchmarks, each height is "
            "carried from the nearest of them, which cancels most of that error. The benchmarks' ellipsoidal "
            "heights are read in the same way as the points'.</p>"
            "<p>The new fields are h_normal, h_ellips, zeta (h − H) and h_error, the standard error of the result. "
            "Benchmarks add the nearest one's name, the distance to it in metres, and the spread between the "
            "heights that they give singly. A point outside the grid or with no height gets null.</p>"
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Points"), declare.POINTS),
            direction_parameter(),
            declare.field("HEIGHT_FIELD", tr("Height field (Z if empty)"), optional=True),
            z_ellipsoid_parameter(),
            *quasigeoid_parameters(),
            declare.source(
                "BENCHMARKS", tr("Benchmarks, for the relative method"), declare.POINTS, optional=True
            ),
            declare.field("NORMAL_FIELD", tr("Benchmarks' normal height"), "BENCHMARKS", optional=True),
            declare.field(
                "ELLIPSOIDAL_FIELD",
                tr("Benchmarks' ellipsoidal height (Z if empty)"),
                "BENCHMARKS",
                optional=True,
            ),
            *declare.advanced(
                declare.field("NAME_FIELD", tr("Benchmarks' names"), "BENCHMARKS", optional=True),
                declare.number(
                    "NEAREST", tr("Benchmarks for each point"), 3, minimum=1, maximum=12, integer=True
                ),
                benchmark_error_parameter(),
                declare.number(
                    "HEIGHT_ERROR", tr("Standard error of the given heights (m)"), 0.02, minimum=0
                ),
                declare.field(
                    "ERROR_FIELD", tr("Field with each height's standard error (m)"), optional=True
                ),
                epoch_parameter(),
            ),
            declare.layer_output("OUTPUT", tr("Heights"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.numerics.collocation import on_sphere
        from ...layers.features import batches, numbers

        source, is_reverse = run.source("INPUT"), run.choice("DIRECTION") == 1
        converter = layer_converter(run, source.sourceCrs(), source.sourceName())
        warn_of_doubts(run, source, converter.system)
        if not is_reverse and not run.given("HEIGHT_FIELD"):
            warn_of_vertical_system(run, source.sourceCrs())
        relative = _open_benchmarks(run, converter) if run.given("BENCHMARKS") else None
        columns = dict.fromkeys(("h_normal", "h_ellips", "zeta", "h_error"), float)
        output = run.output_like("OUTPUT", source, {**columns, **(_TIE_COLUMNS if relative else {})})
        tally, convert = Tally(), converter.to_ellipsoidal if is_reverse else converter.to_normal
        for features in batches(source, run.progress.part(0.1, 1)):
            x, y, given = coordinates(features, run.text("HEIGHT_FIELD"))
            heights = convert(x, y, given, Progress(cancelled=run.progress.cancelled))
            tally.add(x, given, heights.height)
            # Not `given` itself, which may be a geocentric Z.
            start = heights.height - heights.zeta if is_reverse else heights.height + heights.zeta
            zeta, error = heights.zeta, heights.error
            extra: list[Any] = []
            if relative:
                ties = relative(
                    on_sphere(np.where(np.isnan(zeta), np.nan, heights.longitude), heights.latitude)
                )
                zeta, error = zeta + ties.correction, ties.error
                extra = [[name or None for name in ties.names], ties.distance.round(1), ties.spread]
            own = np.full(len(features), run.number("HEIGHT_ERROR"))
            if run.given("ERROR_FIELD"):
                stated = numbers(features, run.text("ERROR_FIELD"))
                own = np.where(stated >= 0, stated, own)
            both = (start, start + zeta) if is_reverse else (start - zeta, start)
            output.add_columns(features, *both, zeta, np.hypot(error, own), *extra)
        run.warn(*tally.warnings())
        notes = converter.description()
        if relative:
            notes.append(
                tr("The heights are carried from the nearest benchmarks, and are in their height system.")
            )
            run.info(notes[-1])
        run.outputs.describe("OUTPUT", *notes)
        return {}


def _open_benchmarks(run: Run, converter: HeightConverter) -> RelativeLevelling:
    from ...core.heights.benchmarks import compare_benchmarks
    from ...core.heights.relative import RelativeLevelling
    from ...layers.features import all_features, numbers

    if not run.given("NORMAL_FIELD"):
        raise InputError(tr("Choose the field that holds the benchmarks' normal heights."))
    source = run.source("BENCHMARKS")
    features = all_features(source)
    benchmarks = compare_benchmarks(
        layer_converter(run, source.sourceCrs(), source.sourceName(), like=converter),
        names_of(features, run.text("NAME_FIELD")),
        coordinates(features, run.text("ELLIPSOIDAL_FIELD")),
        numbers(features, run.text("NORMAL_FIELD")),
        run.number("BENCHMARK_ERROR"),
    )
    relative = RelativeLevelling(
        benchmarks, run.integer("NEAREST"), fit_options(run, converter.quasigeoid), run.progress.part(0, 0.1)
    )
    run.warn(*relative.warnings)
    if relative.check_rms is not None:
        message = tr("Carried from one another, the benchmarks' heights are missed by {metres:.3f} m RMS.")
        run.info(message.format(metres=relative.check_rms))
    return relative
