"""Baltic 1977 heights to EVRF2019, and back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._points import Tally, benchmark_error_parameter, coordinates, names_of, warn_of_doubts
from ._quasigeoid import grid_source

if TYPE_CHECKING:
    import numpy as np
    from qgis.core import QgsRectangle

    from ...core.heights.height_systems import Shift
    from ...core.systems.system import System
    from ..run import Run


class ConvertHeightSystem(GeodesyAlgorithm):
    ID = "convertheightsystem"

    def displayName(self) -> str:
        return tr("Baltic 1977 ↔ EVRF2019")

    def keywords(self) -> str:
        return tr("Baltic 1977, EVRF2019, EVRS, Amsterdam, Kronstadt, height system, vertical datum")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Converts normal heights between Baltic 1977 and EVRF2019 (zero tide). The height comes from Z or "
            "from a field, in metres. The geometry is not changed.</p>"
            "<p>Give a grid of EVRF2019 − Baltic 1977, such as ua_2019z.asc, or benchmarks with heights in both "
            "systems. With neither, the national mean of +0.151 m is used, which can be 0.13 m off.</p>"
            "<p>The new fields are h_baltic, h_evrf, shift (h_evrf − h_baltic) and shift_err, its standard error. "
            "A point with no height, outside the grid or, for the mean, outside Ukraine's extent gets null.</p>"
        )

    def declare(self) -> list[Any]:
        directions = [tr("Baltic 1977 to EVRF2019"), tr("EVRF2019 to Baltic 1977")]
        return [
            declare.source("INPUT", tr("Points"), declare.POINTS),
            declare.choice("DIRECTION", tr("Direction"), directions),
            declare.field("HEIGHT_FIELD", tr("Height field (Z if empty)"), optional=True),
            declare.GridFile("GRID", tr("Grid of EVRF2019 − Baltic 1977"), optional=True),
            declare.source("BENCHMARKS", tr("Benchmarks with both heights"), declare.POINTS, optional=True),
            declare.field("BALTIC_FIELD", tr("Benchmarks' Baltic 1977 height"), "BENCHMARKS", optional=True),
            declare.field("EVRF_FIELD", tr("Benchmarks' EVRF2019 height"), "BENCHMARKS", optional=True),
            *declare.advanced(
                declare.field("NAME_FIELD", tr("Benchmarks' names"), "BENCHMARKS", optional=True),
                benchmark_error_parameter(0.005),
            ),
            declare.layer_output("OUTPUT", tr("Heights"), declare.POINTS),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...core.systems.real_heights import is_real_height
        from ...layers.features import batches

        source, is_reverse = run.source("INPUT"), run.choice("DIRECTION") == 1
        system = _system(run, source)
        shift, tally = _open_shift(run, system, source.sourceExtent()), Tally()
        run.info(shift.description)
        run.warn(*shift.warnings)
        output = run.output_like(
            "OUTPUT", source, dict.fromkeys(("h_baltic", "h_evrf", "shift", "shift_err"), float)
        )
        for features in batches(source, run.progress.part(0.2, 1)):
            x, y, given = coordinates(features, run.text("HEIGHT_FIELD"))
            values, errors = np.where(is_real_height(given), shift.at(*_place(system, x, y)), np.nan)
            tally.add(x, given, values)
            given = np.where(np.isnan(values), np.nan, given)
            both = (given - values, given) if is_reverse else (given, given + values)
            output.add_columns(features, *both, values, errors)
        run.warn(*tally.warnings())
        run.outputs.describe("OUTPUT", shift.description)
        return {}


def _system(run: Run, source: Any) -> System:
    from ...core.systems.system import Kind
    from ...layers.crs import earth_system_of

    system = earth_system_of(source.sourceCrs(), source.sourceName())
    if system.kind is Kind.GEOCENTRIC:
        raise InputError(tr("Geocentric coordinates hold no normal height to convert."))
    warn_of_doubts(run, source, system)
    return system


def _place(system: System, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """WGS-84 longitudes and latitudes, or NaN."""
    import numpy as np

    from ...core.gravity.positions import has_strayed, route_to_wgs84

    longitude, latitude, _ = route_to_wgs84(system, x, y).apply(x, y)
    lost = has_strayed(system, longitude, latitude) | (np.abs(latitude) > 90)
    return np.where(lost, np.nan, longitude), np.where(lost, np.nan, latitude)


def _open_shift(run: Run, system: System, box: QgsRectangle) -> Shift:
    """For points within this box of this system."""
    import numpy as np

    from ...core.gravity.areas import box_around
    from ...core.heights import height_systems
    from ...core.systems.catalogue import UKRAINE
    from ...core.systems.real_heights import is_real_height
    from ...formats.grids.files import read_grid
    from ...layers.features import all_features, numbers

    if run.given("GRID") and run.given("BENCHMARKS"):
        raise InputError(tr("Both a grid and benchmarks are given. Keep one of them."))
    if run.given("GRID"):
        return height_systems.from_grid(read_grid(*grid_source(run), ("vertical_offset",)))
    if not run.given("BENCHMARKS"):
        return height_systems.national_mean()
    if not (run.given("BALTIC_FIELD") and run.given("EVRF_FIELD")):
        raise InputError(tr("Choose the two fields that hold the benchmarks' heights."))
    source = run.source("BENCHMARKS")
    features = all_features(source)
    x, y, baltic = coordinates(features, run.text("BALTIC_FIELD"))
    evrf = numbers(features, run.text("EVRF_FIELD"))
    differences = np.where(is_real_height(baltic) & is_real_height(evrf), evrf - baltic, np.nan)
    east, north = _place(
        system, *np.meshgrid([box.xMinimum(), box.xMaximum()], [box.yMinimum(), box.yMaximum()])
    )
    is_placed = np.all(np.abs(north) <= 90) and np.all(np.abs(east) <= 360)
    return height_systems.from_benchmarks(
        names_of(features, run.text("NAME_FIELD")),
        _place(_system(run, source), x, y),
        differences,
        box_around(east, north) if is_placed else UKRAINE,
        run.number("BENCHMARK_ERROR"),
        run.progress.part(0, 0.2),
    )
