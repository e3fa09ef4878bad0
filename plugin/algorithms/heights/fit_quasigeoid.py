"""A quasigeoid fitted to GNSS-levelling benchmarks."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.heights.labels import Base, Labels
from ...core.heights.surfaces import Surface
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._grid import grid_parameters, read_lattice
from ._points import benchmark_error_parameter, coordinates, fit_options, names_of, warn_of_doubts
from ._quasigeoid import (
    HEIGHT_SYSTEMS,
    epoch_parameter,
    height_system_choice,
    layer_converter,
    quasigeoid_parameters,
    warn_of_vertical_system,
    z_ellipsoid_parameter,
)

if TYPE_CHECKING:
    from ...core.heights.fitted_grid import FittedGrid
    from ..run import Run

_PIXEL_LIMIT = 10_000_000


class FitQuasigeoid(GeodesyAlgorithm):
    ID = "fitquasigeoid"

    def displayName(self) -> str:
        return tr("Fit quasigeoid to benchmarks")

    def keywords(self) -> str:
        return tr("GNSS levelling, benchmark, corrector surface, collocation, hybrid geoid, quasigeoid, fit")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Fits EGM2008 or your grid to 1 to 2000 benchmarks that have both an ellipsoidal height h and a "
            "normal height H, in metres. The result gives normal heights in the benchmarks' height system.</p>"
            "<p>Five corrector surfaces are tried, each with and without collocation, and leave-one-out "
            "cross-validation chooses among them. Blunders are found and left out, and the RMS is given both "
            "without and with them. Terms that the benchmarks cannot fix over the extent are dropped, so a "
            "small site or a few benchmarks stay stable.</p>"
            "<p>Band 1 is ζ = h − H, over the same ellipsoid as the benchmarks' h: Krasovsky's in USK-2000, MSK and "
            "SK-63 unless you choose otherwise. Band 2 is the standard error by which it would miss a new "
            "benchmark. Residuals and misses are observed less fitted ζ.</p>"
            "<p>EGM2008 is taken at the terrain, so give a DEM in hilly country. Without one, the terrain is "
            "estimated from the benchmarks, and the errors include what that costs.</p>"
        )

    def declare(self) -> list[Any]:
        automatic = tr("Chosen by cross-validation")
        return [
            declare.source("INPUT", tr("Benchmarks"), declare.POINTS),
            declare.field("NORMAL_FIELD", tr("Benchmarks' normal height")),
            declare.field(
                "ELLIPSOIDAL_FIELD", tr("Benchmarks' ellipsoidal height (Z if empty)"), optional=True
            ),
            declare.field("NAME_FIELD", tr("Benchmarks' names"), optional=True),
            z_ellipsoid_parameter(),
            height_system_choice("HEIGHT_SYSTEM", tr("The benchmarks' height system"), tr("Not stated")),
            *quasigeoid_parameters(),
            declare.raster("DEM", tr("DEM, for EGM2008 at the terrain"), optional=True),
            *grid_parameters(0.5),
            *declare.advanced(
                declare.choice(
                    "SURFACE", tr("Corrector surface"), [automatic, *(each.label for each in Surface)]
                ),
                declare.choice("COLLOCATION", tr("Collocation"), [automatic, tr("Always"), tr("Never")]),
                declare.flag("REJECT_BLUNDERS", tr("Leave out blunders"), True),
                benchmark_error_parameter(),
                epoch_parameter(),
            ),
            declare.raster_output("OUTPUT", tr("Fitted quasigeoid")),
            declare.layer_output("RESIDUALS", tr("Residuals"), declare.POINTS, optional=True),
            declare.report_output(),
            declare.number_result("LOO_RMS", tr("Leave-one-out RMS (m)")),
            declare.number_result("LOO_RMS_ALL", tr("Leave-one-out RMS with the rejected benchmarks (m)")),
            declare.text_result("METHOD", tr("Method")),
            declare.number_result("REJECTED_COUNT", tr("Rejected benchmarks")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.heights.benchmarks import compare_benchmarks
        from ...core.heights.conversion import HeightConverter
        from ...core.heights.fitted_grid import fit_grid
        from ...core.heights.quasigeoid import frame_of
        from ...layers.dem import Dem
        from ...layers.features import all_features, numbers
        from ...reports.quasigeoid_fit import fit_report

        source = run.source("INPUT")
        converter = layer_converter(run, source.sourceCrs(), source.sourceName())
        warn_of_doubts(run, source, converter.system)
        if not run.given("ELLIPSOIDAL_FIELD"):
            warn_of_vertical_system(run, source.sourceCrs())
        base = converter.base or Base.WGS84
        system = frame_of(base, converter.system)
        lattice, features = read_lattice(run, system, _PIXEL_LIMIT), all_features(source)
        benchmarks = compare_benchmarks(
            converter,
            names_of(features, run.text("NAME_FIELD")),
            coordinates(features, run.text("ELLIPSOIDAL_FIELD")),
            numbers(features, run.text("NORMAL_FIELD")),
            run.number("BENCHMARK_ERROR"),
            run.progress.part(0, 0.1),
        )
        options = fit_options(
            run,
            converter.quasigeoid,
            surface=(None, *Surface)[run.choice("SURFACE")],
            collocation=(None, True, False)[run.choice("COLLOCATION")],
            reject_blunders=run.flag("REJECT_BLUNDERS"),
        )
        if run.given("DEM") and run.given("GRID"):
            run.warn(tr("The DEM is not used, because a grid already holds ζ at the terrain."))
        terrain = Dem(run.raster("DEM")).surface_at if run.given("DEM") else None
        on_lattice = HeightConverter(converter.quasigeoid, system, epoch=converter.epoch)
        result = fit_grid(on_lattice, benchmarks, lattice, options, terrain, run.progress.part(0.1, 0.9))
        summary = result.summary(converter.quasigeoid.name)
        run.info(summary)
        run.warn(*result.warnings)

        labels = Labels(base, HEIGHT_SYSTEMS[run.choice("HEIGHT_SYSTEM")], summary)
        _write_raster(run, result, labels, system.definition)
        if run.wanted("RESIDUALS"):
            _write_residuals(run, result, source, features)
        if run.wanted("REPORT"):
            fit_report(result, labels, converter.quasigeoid.name, run.warnings).write(
                run.output_file("REPORT")
            )
        return {
            "LOO_RMS": result.rms if math.isfinite(result.rms) else None,
            "LOO_RMS_ALL": result.rms_of_all if math.isfinite(result.rms) else None,
            "METHOD": result.fit.method.label,
            "REJECTED_COUNT": int((~result.fit.used).sum()),
        }


def _write_raster(run: Run, result: FittedGrid, labels: Labels, wkt: str) -> None:
    from ...formats.geotiff import write_geotiff
    from ...formats.grid_labels import ERROR_BAND, ZETA_BAND, label_metadata
    from ...layers.raster_styles import colour_ramp

    bands, values = {ZETA_BAND: "m", ERROR_BAND: "m"}, [result.zeta.values, result.errors.values]
    write_geotiff(
        run.output_file("OUTPUT"), result.zeta.lattice, wkt, bands, [values], label_metadata(labels)
    )
    run.outputs.style("OUTPUT", colour_ramp(unit=tr("m")))
    run.outputs.describe("OUTPUT", labels.description, *run.warnings)


def _write_residuals(run: Run, result: FittedGrid, source: Any, features: list[Any]) -> None:
    import numpy as np

    from ...layers.vector_styles import graduated

    benchmarks = result.benchmarks
    figures = {
        "zeta_obs": benchmarks.ellipsoidal - benchmarks.normal,
        "offset": benchmarks.offsets,
        "residual": result.residuals,
        "loo_miss": result.misses,
        "loo_error": result.miss_errors,
    }
    table, status = (
        np.full((len(figures), len(features)), np.nan),
        np.full(len(features), "unusable", dtype=object),
    )
    table[:, benchmarks.rows] = list(figures.values())
    status[benchmarks.rows] = np.where(
        result.fit.used, np.where(result.fit.blunders, "suspect", "used"), "rejected"
    )
    status[list(benchmarks.repeats)] = "repeat"
    output = run.output_like("RESIDUALS", source, {**dict.fromkeys(figures, float), "status": str})
    output.add_columns(features, *table, [str(each) for each in status])
    run.outputs.style(
        "RESIDUALS", graduated("loo_miss" if math.isfinite(result.rms) else "residual", centred=True)
    )
