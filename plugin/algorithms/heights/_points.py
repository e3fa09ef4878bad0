"""Reading points with their heights, and benchmarks, for the height algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    import numpy as np
    from qgis.core import QgsFeature

    from ...core.heights.fit import Options
    from ...core.heights.quasigeoid import Quasigeoid
    from ...core.systems.system import System
    from ..run import Run


def benchmark_error_parameter(default: float = 0.02) -> Any:
    label = tr("Standard error of one benchmark, both heights together (m)")
    return declare.number("BENCHMARK_ERROR", label, default, minimum=0.0005, maximum=1)


def fit_options(run: Run, quasigeoid: Quasigeoid, **choices: Any) -> Options:
    from ...core.heights.fit import MODEL_DRIFT, Options

    # A quasigeoid's error cannot drift by more than its whole size.
    drift = replace(MODEL_DRIFT, variance=min(MODEL_DRIFT.variance, max(quasigeoid.accuracy, 0.001) ** 2))
    return Options(benchmark_error=run.number("BENCHMARK_ERROR"), drift=drift, **choices)


def coordinates(
    features: Sequence[QgsFeature], height_field: str
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """East, north, and the height from the field or else from Z. NaN unless a feature is one point."""
    from ...layers.features import numbers, point_coordinates

    x, y, z = point_coordinates(features)
    return x, y, numbers(features, height_field) if height_field else z


def names_of(features: Sequence[QgsFeature], name_field: str) -> list[str]:
    """From the given field, or else from one called "name", or else the features' ids."""
    from ...layers.features import texts

    if not name_field and features and features[0].fields().lookupField("name") >= 0:
        name_field = "name"
    names = texts(features, name_field) if name_field else [""] * len(features)
    return [name or f"#{feature.id()}" for name, feature in zip(names, features)]


def warn_of_doubts(run: Run, source: Any, system: System) -> None:
    """Say if the coordinates do not suit their system."""
    from ...layers.sampling import sample_features

    sample = sample_features(source, system, system)
    run.warn(*(doubt.message for doubt in sample.doubts(system, system)))


class Tally:
    """Counts the points that get no result, and those whose height is a suspicious zero."""

    def __init__(self) -> None:
        self._unplaced = self._heightless = self._outside = self._zeros = 0

    def add(self, x: np.ndarray, given: np.ndarray, result: np.ndarray) -> None:
        import numpy as np

        from ...core.systems.real_heights import is_real_height

        placed, failed = np.isfinite(x), np.isnan(result)
        self._unplaced += int(np.sum(~placed))
        self._heightless += int(np.sum(placed & failed & ~is_real_height(given)))
        self._outside += int(np.sum(placed & failed & is_real_height(given)))
        self._zeros += int(np.sum(~failed & (given == 0)))

    def warnings(self) -> list[str]:
        messages = (
            (self._unplaced, tr("{count} feature(s) are not single points, and get null.")),
            (
                self._heightless,
                tr("{count} point(s) have no height, or a dummy such as −9999, and get null."),
            ),
            (self._outside, tr("{count} point(s) lie outside the grid or the area covered, and get null.")),
            (
                self._zeros,
                tr("{count} point(s) have a height of exactly 0. If that means “none”, ignore them."),
            ),
        )
        return [message.format(count=count) for count, message in messages if count]
