"""Cubic resampling of smooth fields on regular grids, and the link between point values and cell means."""

from __future__ import annotations

import numpy as np

from ..grid import Lattice


def cubic_weights(fraction: np.ndarray | float) -> np.ndarray:
    """Lagrange's weights for the values at −1, 0, 1 and 2."""
    before, at, after, beyond = (np.asarray(fraction) - node for node in (-1, 0, 1, 2))
    return np.array(
        [
            -at * after * beyond / 6,
            before * after * beyond / 2,
            -before * at * beyond / 2,
            before * at * after / 6,
        ]
    )


def resample(values: np.ndarray, source: Lattice, target: Lattice) -> np.ndarray:
    """From one lattice to another, along the last two axes. The outer values continue past the edges."""
    columns = (target.x - source.west) / source.step_x - 0.5
    rows = (source.north - target.y) / source.step_y - 0.5
    return _along_last(_along_last(values, columns).swapaxes(-1, -2), rows).swapaxes(-1, -2)


def _along_last(values: np.ndarray, positions: np.ndarray) -> np.ndarray:
    first = np.floor(positions).astype(int)
    result = np.zeros((*values.shape[:-1], len(positions)), dtype=values.dtype)
    for offset, weights in enumerate(cubic_weights(positions - first).astype(values.dtype), -1):
        result += weights * values.take(first + offset, axis=-1, mode="clip")
    return result


def cell_means(nodes: np.ndarray) -> np.ndarray:
    """From values at the cells' corners: the average of the four, less the share that curvature adds to it.

    The plain average would lose 4% of a wave that is ten cells long.
    """
    average = (nodes[:-1, :-1] + nodes[:-1, 1:] + nodes[1:, :-1] + nodes[1:, 1:]) / 4
    return average - _curvature(average) / 12


def centre_values(means: np.ndarray) -> np.ndarray:
    """The values at the cells' centres that have these cell means."""
    return means - _curvature(means) / 24


def _curvature(values: np.ndarray) -> np.ndarray:
    padded = np.pad(values, 1, mode="reflect", reflect_type="odd")
    return padded[:-2, 1:-1] + padded[2:, 1:-1] + padded[1:-1, :-2] + padded[1:-1, 2:] - 4 * values


def fade(ratio: np.ndarray) -> np.ndarray:
    """One up to a half, then falling smoothly to zero at one."""
    left = np.clip(2 - 2 * ratio, 0.0, 1.0)
    return left * left * (3 - 2 * left)
