"""Spheroidal triangles, solved on Gauss's sphere from one side and three measured angles.

Angles are in degrees, as rows A, B and C. Side a is the known one, and lies opposite A.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

LONGEST_SIDE = 500e3  # metres; beyond it one sphere no longer stands for the ellipsoid


class Triangle(NamedTuple):
    excess: np.ndarray
    misclosure: np.ndarray  # the measured sum less 180° and the excess
    angles: np.ndarray  # each corrected by a third of the misclosure
    sides: np.ndarray  # b and c by the spherical sine rule
    legendre: np.ndarray
    additaments: np.ndarray


def solve_triangle(measured: np.ndarray, side: np.ndarray, radius: np.ndarray) -> Triangle:
    surplus = measured.sum(axis=0) - 180
    flat = measured - surplus / 3  # Legendre's plane angles do not depend on the excess
    legendre = sides = side * _sine_ratios(flat)
    angles = flat
    for _ in range(4):
        product, corner = np.prod(np.tan(sides / (2 * radius)), axis=0), np.radians(angles[0])
        excess = 2 * np.degrees(np.arctan2(product * np.sin(corner), 1 + product * np.cos(corner)))
        angles = flat + excess / 3
        sides = radius * np.arcsin(np.sin(side / radius) * _sine_ratios(angles))
    shortened = (side - side**3 / (6 * radius**2)) * _sine_ratios(angles)
    additaments = shortened + shortened**3 / (6 * radius**2)
    return Triangle(excess, surplus - excess, angles, sides, legendre, additaments)


def _sine_ratios(angles: np.ndarray) -> np.ndarray:
    sines = np.sin(np.radians(angles))
    return sines[1:] / sines[0]
