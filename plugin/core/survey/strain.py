"""Uniform infinitesimal strain in triangles. Positions and displacements are north + i·east, in metres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Strain(NamedTuple):
    """Extension is positive, and rotation is clockwise, in radians."""

    north: np.ndarray
    east: np.ndarray
    shear: np.ndarray  # the tensor's component: half the change of the right angle between north and east
    rotation: np.ndarray
    dilatation_error: np.ndarray
    statistic: np.ndarray  # χ² with three degrees of freedom if there is no strain

    @property
    def dilatation(self) -> np.ndarray:
        return self.north + self.east

    @property
    def largest_shear(self) -> np.ndarray:
        """The greatest principal strain less the least."""
        return np.hypot(self.north - self.east, 2 * self.shear)

    @property
    def principal(self) -> tuple[np.ndarray, np.ndarray]:
        return (self.dilatation + self.largest_shear) / 2, (self.dilatation - self.largest_shear) / 2

    @property
    def bearing(self) -> np.ndarray:
        """Of the greatest principal strain, from 0° to 180°."""
        return np.degrees(np.arctan2(2 * self.shear, self.north - self.east)) / 2 % 180


def triangle_strain(corners: np.ndarray, displacements: np.ndarray, variances: np.ndarray) -> Strain:
    """Each argument is indexed [triangle, corner]. The variances are those of one displacement component."""
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    gradients = 1j * (behind - ahead) / (ahead.conj() * behind).imag  # of each corner's linear weight
    north, east, zero = gradients.real, gradients.imag, np.zeros(corners.shape)
    design = np.array([[north, zero], [zero, east], [east / 2, north / 2]])
    strain = np.einsum("iktc,ktc->ti", design, np.array([displacements.real, displacements.imag]))
    covariance = np.einsum("iktc,tc,jktc->tij", design, variances, design)
    return Strain(
        strain[:, 0],
        strain[:, 1],
        strain[:, 2],
        (displacements * gradients.conj()).imag.sum(axis=1) / 2,
        np.sqrt((variances * np.abs(gradients) ** 2).sum(axis=1)),
        np.einsum("ti,tij,tj->t", strain, np.linalg.pinv(covariance, hermitian=True), strain),
    )


def smallest_angles(corners: np.ndarray) -> np.ndarray:
    """In degrees."""
    turns = (np.roll(corners, 1, axis=1) - corners) / (np.roll(corners, -1, axis=1) - corners)
    return np.degrees(np.abs(np.angle(turns)).min(axis=1))
