"""Rotations of any size, in the coordinate frame convention and radians."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

SECOND = math.radians(1 / 3600)
PPM = 1e-6


def rotation_matrix(angles: ArrayLike) -> np.ndarray:
    """About X, then Y, then Z, as PROJ's `+exact +convention=coordinate_frame`."""
    about_x, about_y, about_z = np.asarray(angles, dtype=float)
    return _about(2, about_z) @ _about(1, about_y) @ _about(0, about_x)


def rotation_angles(matrix: np.ndarray) -> np.ndarray:
    """The reverse of `rotation_matrix`. It stays exact where Y turns by 90° and X and Z become one axis."""
    about_z = math.atan2(-matrix[1, 0], matrix[0, 0])
    rest = _about(2, -about_z) @ matrix
    return np.array([math.atan2(rest[1, 2], rest[1, 1]), math.atan2(rest[2, 0], rest[0, 0]), about_z])


def rotation_axes(angles: np.ndarray) -> np.ndarray:
    """Columns are the axes, in the target frame, about which each angle turns."""
    last = _about(2, angles[2])
    return np.column_stack([(last @ _about(1, angles[1]))[:, 0], last[:, 1], last[:, 2]])


def best_similarity(source: np.ndarray, target: np.ndarray) -> tuple[np.ndarray, float, float]:
    """The rotation and scale that best take centred rows of any dimension to others, and the RMS misfit."""
    source, target = source - source.mean(axis=0), target - target.mean(axis=0)
    left, sizes, right = np.linalg.svd(target.T @ source)
    signs = np.ones(len(sizes))
    signs[-1] = np.sign(np.linalg.det(left @ right))
    rotation, spread = (left * signs) @ right, float((source**2).sum())
    scale = float(sizes @ signs) / spread if spread else 1.0
    misfit = math.sqrt(((target - scale * source @ rotation.T) ** 2).sum() / len(source))
    return rotation, scale, misfit


def _about(axis: int, angle: float) -> np.ndarray:
    matrix, first, second = np.eye(3), (axis + 1) % 3, (axis + 2) % 3
    matrix[first, first] = matrix[second, second] = math.cos(angle)
    matrix[first, second], matrix[second, first] = math.sin(angle), -math.sin(angle)
    return matrix
