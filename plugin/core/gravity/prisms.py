"""The field of upright prisms of unit G·ρ, at the origin. x is east, y north and z up, in metres.

Each function gives four arrays: the potential, and the attraction downward, northward and eastward.
"""

from __future__ import annotations

import numpy as np

_TINY = 1e-9  # metres; keeps the logarithms finite on a face or an edge, where their factors vanish


def prism_field(
    x: np.ndarray, y: np.ndarray, half_x: np.ndarray, half_y: float, bottom: np.ndarray, top: np.ndarray
) -> np.ndarray:
    """Exact, outside the prism and inside it. `x` and `y` are its centre. A top below the bottom is a deficit."""
    field = np.zeros((4, *np.broadcast(x, y, bottom, top).shape))
    for east_sign in (-1, 1):
        for north_sign in (-1, 1):
            east, north = x + east_sign * half_x, y + north_sign * half_y
            field += east_sign * north_sign * (_corner(east, north, top) - _corner(east, north, bottom))
    return field


def _corner(x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    x, y, z = (np.where(np.abs(each) < _TINY, _TINY, each) for each in (x, y, z))
    radius = np.sqrt(x * x + y * y + z * z)
    # asinh differs from the textbook's ln(x + r) by terms that cancel between corners, and loses no digits.
    log_x = np.copysign(np.log((np.abs(x) + radius) / np.sqrt(y * y + z * z)), x)
    log_y = np.copysign(np.log((np.abs(y) + radius) / np.sqrt(x * x + z * z)), y)
    log_z = np.copysign(np.log((np.abs(z) + radius) / np.sqrt(x * x + y * y)), z)
    product = x * y * z / radius
    down = x * log_y + y * log_x - z * np.arctan(product / (z * z))
    north = y * np.arctan(product / (y * y)) - x * log_z - z * log_x
    east = x * np.arctan(product / (x * x)) - y * log_z - z * log_y
    # The corner function is homogeneous of degree two, so Euler's theorem gives it from its gradient.
    return np.array([(z * down - y * north - x * east) / 2, down, north, east])


def line_field(
    x: np.ndarray, y: np.ndarray, bottom: np.ndarray, top: np.ndarray, roughness: np.ndarray | float = 0.0
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """For each square metre of a prism that is far enough to count as a vertical line.

    `roughness` is the variance of the true heights about the flat top, which adds to the upward pull.
    """
    square = x * x + y * y
    to_top, to_bottom = np.sqrt(square + top * top), np.sqrt(square + bottom * bottom)
    potential = np.log((top + to_top) / (bottom + to_bottom))
    down = 1 / np.sqrt(square + top * top + roughness) - 1 / to_bottom
    sideways = (top / to_top - bottom / to_bottom) / square
    return potential, down, sideways * y, sideways * x
