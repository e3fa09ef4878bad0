"""The sections of the reports on gridding gravity and on the gravimetric quasigeoid."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..core.gravity.gridding import Gridded
from ..core.gravity.screening import Screening
from ..core.grid import Lattice
from ..core.numerics.collocation import Shape
from ..core.systems.system import Bounds
from ..core.text import tr
from .maps import raster_map
from .page import Page, number
from .plots import Series, histogram, lines

_BLUNDERS_SHOWN = 100


def add_statistics(page: Page, heading: str, rows: Mapping[str, np.ndarray], decimals: int = 2) -> None:
    page.heading(heading)
    header = [tr("Step"), tr("Count"), tr("Minimum"), tr("Maximum"), tr("Mean"), tr("Standard deviation")]
    measures = np.min, np.max, np.mean, np.std
    page.table(
        header,
        [
            [label, values.size, *(number(float(each(values)), decimals) for each in measures)]
            for label, values in rows.items()
            if values.size
        ],
    )


def add_blunders(
    page: Page, screening: Screening, longitude: np.ndarray, latitude: np.ndarray, values: np.ndarray
) -> None:
    page.heading(tr("Rejected stations"))
    rejected = np.flatnonzero(screening.rejected)
    if not len(rejected):
        page.paragraph(tr("No station was rejected."))
        return
    header = [
        tr("Latitude B"),
        tr("Longitude L"),
        tr("Value, mGal"),
        tr("Miss, mGal"),
        tr("Standard deviations"),
    ]
    columns = (latitude, 5), (longitude, 5), (values, 2), (screening.miss, 2), (screening.score, 1)
    worst_first = rejected[np.argsort(-np.abs(screening.miss[rejected]))]
    rows = [[number(column[row], decimals) for column, decimals in columns] for row in worst_first]
    page.table(header, rows, limit=_BLUNDERS_SHOWN)


def add_gridding(page: Page, gridded: Gridded) -> None:
    fit, covariance = gridded.fit, gridded.fit.covariance
    shapes = {
        Shape.EXPONENTIAL: tr("exponential"),
        Shape.MARKOV2: tr("second-order Markov"),
        Shape.MARKOV3: tr("third-order Markov"),
    }
    page.heading(tr("Covariance and gridding"))
    page.facts(
        [
            (tr("Covariance function"), shapes[covariance.shape]),
            (tr("Signal variance, mGal²"), number(covariance.variance, 2)),
            (tr("Correlation length, km"), number(covariance.length / 1000, 1)),
            (tr("Noise of a station, mGal"), number(covariance.noise**0.5, 2)),
            (tr("Cross-validation RMS, mGal"), number(gridded.miss_rms, 2)),
        ]
    )
    shown = fit.lags <= 6 * covariance.length
    lags = np.linspace(0, fit.lags[shown][-1], 100)
    series = [
        Series(tr("Empirical"), fit.lags[shown] / 1000, fit.empirical[shown], dots=True),
        Series(tr("Fitted"), lags / 1000, covariance(lags)),
    ]
    page.figure(
        lines(series, tr("Distance, km"), tr("Covariance, mGal²")), tr("Covariance of the residuals.")
    )
    page.figure(
        histogram(gridded.misses, tr("Miss, mGal")),
        tr("A sample of the stations, each less its prediction from the others."),
    )
    if (gridded.support > 0).any():
        page.figure(
            raster_map(*_supported_means(gridded), tr("mGal"), centred=True),
            tr("Cell means of residual gravity. Blank cells have no station nearby."),
        )


def _supported_means(gridded: Gridded) -> tuple[np.ndarray, Bounds]:
    """Without the blank margin, which would dwarf a small survey."""
    known, cells = gridded.support > 0, gridded.lattice
    rows, columns = np.flatnonzero(known.any(axis=1)), np.flatnonzero(known.any(axis=0))
    means = np.where(known, gridded.means, np.nan)[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    west, north = cells.west + columns[0] * cells.step_x, cells.north - rows[0] * cells.step_y
    return means, Lattice(west, north, cells.step_x, cells.step_y, means.shape[1], len(means)).bounds


def add_coverage(page: Page, coverage: np.ndarray, lattice: Lattice) -> None:
    page.heading(tr("Data coverage"))
    page.facts(
        [
            (tr("Mean share of a cap that has data, %"), number(100 * float(coverage.mean()), 0)),
            (tr("Least share, %"), number(100 * float(coverage.min()), 0)),
        ]
    )
    # The map's colours span its values, so it would make a tenth of a percent look like a gap.
    if coverage.min() < 0.99:
        page.figure(
            raster_map(100 * coverage, lattice.bounds, "%"),
            tr("The share of each pixel's cap that has data. The global model stands in for the rest."),
        )


def add_result(page: Page, parts: Mapping[str, np.ndarray], residual: np.ndarray, lattice: Lattice) -> None:
    """Each of `parts` stacks ζ, ξ and η, and they add up to the result."""
    total = np.sum(list(parts.values()), axis=0)
    headings = tr("Quasigeoid height ζ, m"), tr("Deflection ξ, ″"), tr("Deflection η, ″")
    for band, heading in enumerate(headings):
        rows = {label: values[band] for label, values in {**parts, tr("Result"): total}.items()}
        add_statistics(page, heading, rows, 2 if band else 3)
    page.heading(tr("Maps"))
    page.figure(
        raster_map(residual[0], lattice.bounds, tr("m"), centred=True),
        tr("What the residual gravity adds to ζ."),
    )
    page.figure(raster_map(total[0], lattice.bounds, tr("m")), tr("The quasigeoid height ζ."))
