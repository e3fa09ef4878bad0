"""Whether gravity values are what they are said to be, judged against the whole of EGM2008."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..numerics.collocation import on_sphere
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from ..text import tr
from .covariance import sample
from .egm2008 import egm2008
from .reduction import GRAVITY_RANGE
from .remove_restore import KnownField, Stations
from .screening import height_gradient

_BOUGUER_GRADIENTS = (-0.2, -0.07)  # mGal/m; a plate of 2670 kg/m³ gives −0.112
_LARGEST_BIAS = 5.0  # mGal
_LARGEST_ANOMALY = 990.0  # mGal
_FEWEST_JUDGED = 10  # a few stations can differ from the model by any amount
_QUIET_FIELD = 8.0  # mGal; a field can be this weak anywhere


def is_observed(values: np.ndarray) -> np.ndarray:
    return (values > GRAVITY_RANGE[0]) & (values < GRAVITY_RANGE[1])


def is_no_data_mark(values: np.ndarray) -> np.ndarray:
    """Such as −999 or 9999. None if the values are large as a rule, since then their unit is at fault."""
    size = np.abs(values)
    return (size > _LARGEST_ANOMALY) & (np.median(size) < _LARGEST_ANOMALY / 5)


def refuse_observed(stations: Stations) -> None:
    if is_observed(stations.values).mean() > 0.5:
        raise InputError(
            tr(
                "The values are near 980 000 mGal, so they are observed gravity and not anomalies or disturbances. "
                "Tick “The values are observed gravity”, or reduce them first."
            )
        )


def doubts(stations: Stations, after_terrain: np.ndarray | None, progress: Progress = SILENT) -> list[str]:
    """Warnings of a wrong unit, of Bouguer anomalies, of a wrong sign, or of an offset.

    Stations in valleys lie below a smooth model too. The residuals after the terrain's removal, if any, clear them.
    """
    some = stations.only(sample(len(stations.values), 3000))
    expected = KnownField(egm2008()).remove(some, progress)
    given, usual = (float(np.median(np.abs(each))) for each in (some.values, expected.model))
    if given > 5 * max(usual, _QUIET_FIELD) or np.percentile(np.abs(some.values), 75) < min(
        usual / 4, _QUIET_FIELD
    ):
        message = tr(
            "The values seem to be in the wrong unit: their usual size is {given:.3g}, where EGM2008 has "
            "{usual:.3g} mGal. They must be in mGal (10⁻⁵ m/s²), or the result is wrong."
        )
        return [message.format(given=given, usual=usual)]
    bias, raised = float(np.median(expected.residual)), expected.normal_height > 30
    if after_terrain is not None and abs(np.median(after_terrain)) < _LARGEST_BIAS:
        return []
    if bias < -_LARGEST_BIAS and raised.mean() > 0.5 and not _follows_relief(some):
        gradient = float(np.median(expected.residual[raised] / expected.normal_height[raised]))
        if _BOUGUER_GRADIENTS[0] < gradient < _BOUGUER_GRADIENTS[1]:
            message = tr(
                "The values look like Bouguer anomalies: they lie below EGM2008 by {gradient:.3f} mGal for each "
                "metre of height. Free-air values are needed, or the result is wrong. Free-air values look like "
                "this only if the stations keep to deep valleys, and then a DEM is needed."
            )
            return [message.format(gradient=-gradient)]
    if len(some.values) < _FEWEST_JUDGED:
        return []
    if _opposes(some.values, expected.model):
        return [
            tr(
                "The values fall where EGM2008 rises. Check their sign and the stations' coordinates, and that "
                "they are not Bouguer anomalies."
            )
        ]
    if abs(bias) > _LARGEST_BIAS:
        message = tr(
            "The values differ from EGM2008 by {bias:+.1f} mGal on the whole. Check the normal gravity formula, "
            "the Potsdam correction (14 mGal), and whether they are anomalies or disturbances. "
            "Stations that keep to the valleys also lie low, which a DEM cures."
        )
        return [message.format(bias=bias)]
    return []


def _opposes(values: np.ndarray, model: np.ndarray) -> bool:
    return bool(min(values.std(), model.std()) > _QUIET_FIELD and np.corrcoef(values, model)[0, 1] < -0.7)


def _follows_relief(stations: Stations) -> bool:
    """Between neighbours, free-air values rise by about 0.1 mGal for each metre, and Bouguer anomalies do not."""
    points = on_sphere(stations.longitude, stations.latitude)
    nearest = Neighbours(points).nearest(points, 2)[1][:, -1]
    gradient = height_gradient(
        stations.values - stations.values[nearest], stations.height - stations.height[nearest]
    )
    return gradient > 0.06
