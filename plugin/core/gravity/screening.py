"""Finding blunders among gravity residuals, by comparing each station with its neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.collocation import on_sphere
from ..numerics.neighbours import Neighbours
from ..progress import SILENT, Progress
from .neighbourhoods import NEIGHBOURS, neighbourhoods

SMALLEST_BLUNDER = 5.0  # mGal; less could be real in any geology, and does little harm

_ROUNDS = 16
_LEAST_CONTRAST = 2.0  # a blunder's miss, in standard deviations of the neighbours' own values
_MEDIAN_TO_SIGMA = 1.4826


@dataclass(frozen=True, eq=False)
class Screening:
    miss: np.ndarray  # each value less its prediction from the neighbours, in mGal
    score: np.ndarray  # the miss in standard deviations of the misses nearby
    rejected: np.ndarray


def screen(
    longitude: np.ndarray,
    latitude: np.ndarray,
    values: np.ndarray,
    heights: np.ndarray | None,
    threshold: float,
    progress: Progress = SILENT,
) -> Screening:
    """Reject the worst station of each neighbourhood, predict the others again, and repeat.

    The scale is local, so rough mountains keep their stations. With heights, the part of a miss that follows
    the station's height is excused, so summits and gorges keep theirs. A threshold of zero rejects nothing.
    """
    points, count = on_sphere(longitude, latitude), len(values)
    heights = np.zeros(count) if heights is None else heights
    value_miss, height_miss, spread, miss, score = np.zeros((5, count))
    around = np.zeros((count, min(NEIGHBOURS, count - 2)), dtype=np.int32)
    rejected, stale = np.zeros(count, dtype=bool), np.ones(count, dtype=bool)
    for number in range(_ROUNDS):
        kept = np.flatnonzero(~rejected)
        own = np.flatnonzero(stale[kept])
        part = progress.part(1 - 0.2**number, 1 - 0.2 ** (number + 1))
        for near in neighbourhoods(Neighbours(points[kept]), points[kept[own]], part, own=own):
            # A cone-shaped basis is stiff, so a blunder spoils the predictions of few neighbours.
            weights, variance = near.multiquadric(flatness=0.0, smoothing=0.02)
            rows, stations = kept[own[near.rows]], kept[near.stations]
            value_miss[rows] = values[rows] - (weights * values[stations]).sum(axis=1)
            height_miss[rows] = heights[rows] - (weights * heights[stations]).sum(axis=1)
            spread[rows] = np.sqrt(variance)
            around[rows] = stations[:, np.arange(around.shape[1]) % stations.shape[1]]
        gradient = height_gradient(value_miss[kept], height_miss[kept])
        miss[kept] = value_miss[kept] - gradient * height_miss[kept]
        size = np.abs(miss) / spread
        usual = np.maximum(np.median(size[around[kept]], axis=1), max(np.median(size[kept]), 1e-12))
        score[kept] = size[kept] / (_MEDIAN_TO_SIGMA * usual)
        suspect = ~rejected & (score > threshold) & (np.abs(miss) > SMALLEST_BLUNDER) & (threshold > 0)
        # At a survey's edge a steep, smooth field is missed by much, but by no more than it varies.
        nearby = (values - gradient * heights)[around[suspect]]
        variation = np.median(np.abs(nearby - np.median(nearby, axis=1, keepdims=True)), axis=1)
        suspect[suspect] = np.abs(miss[suspect]) > _LEAST_CONTRAST * _MEDIAN_TO_SIGMA * variation
        rows = np.flatnonzero(suspect)
        worst = rows[size[rows] >= np.where(rejected, 0, size * suspect)[around[rows]].max(axis=1)]
        if not len(worst) or len(kept) - len(worst) < max(count // 2, 4):
            break
        rejected[worst] = True
        stale = rejected[around].any(axis=1)
    return Screening(miss, score, rejected)


def height_gradient(value_miss: np.ndarray, height_miss: np.ndarray) -> float:
    """In mGal/m: near 0.11 for free-air values in mountains, and near zero once the terrain is removed."""
    telling = np.abs(height_miss) > max(np.median(np.abs(height_miss)), 10.0)
    if telling.sum() < 10:
        return 0.0
    return float(np.clip(np.median(value_miss[telling] / height_miss[telling]), 0.0, 0.13))
