"""A fitted field as the triangles that PROJ runs, with its stated behaviour outside the network."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...numerics.delaunay import Triangulation, as_rows
from ...progress import SILENT, Progress
from ...proj.steps import invert
from ...systems.catalogue import familiar_label
from ...text import tr
from ..ends import through
from ..outline import Ring
from .fit import FieldFit
from .meshes import add_skirt, refine
from .options import MOST_VERTICES, Outside

# Metres. Without it, rounding would decide whether the outermost common points get a result.
_RIM = 1.0
_OUTLINE_STEP = 4000.0


@dataclass(frozen=True)
class Surface:
    fit: FieldFit
    mesh: Triangulation  # the network's own triangles, or finer ones for a spline
    corrections: np.ndarray
    gap: float  # how far those finer triangles stray from the spline, in metres

    @property
    def margin(self) -> float:
        """How far outside the network there is a result."""
        options = self.fit.options
        return _RIM if options.outside == Outside.NO_RESULT else max(options.margin, _RIM)

    def extended(self, *beyond: float) -> tuple[Triangulation, np.ndarray]:
        """The mesh with its margin, and any rings `beyond` that, and the corrections at all their points."""
        mesh, origins = add_skirt(self.mesh, [self.margin, *beyond])
        corrections = self.corrections[origins]
        if self.fit.options.outside == Outside.FADE:
            corrections[len(self.corrections) :] = 0
        return mesh, corrections

    @property
    def description(self) -> str:
        fit = self.fit
        summary = tr(
            "A transformation field from {source} to {target}. Common points: {count}. Method: {method}. "
            "RMS error in position: {accuracy:.3f} m."
        )
        return summary.format(
            source=familiar_label(fit.points.source),
            target=familiar_label(fit.points.target),
            count=len(fit.mesh.points),
            method=fit.options.method.label,
            accuracy=fit.accuracy,
        )

    @property
    def warnings(self) -> list[str]:
        """What whoever applies the field must hear."""
        if self.gap <= max(self.fit.accuracy, 0.001):
            return self.fit.warnings
        coarse = tr(
            "The file has no room for triangles fine enough to follow the spline, and departs from it by up to "
            "{gap:.3f} m, which the stated accuracy leaves out. Thin the points more, or use triangles."
        )
        return [*self.fit.warnings, coarse.format(gap=self.gap)]

    @property
    def outline(self) -> Ring:
        """The network's edge in the source's own coordinates, as a closed ring."""
        ring = as_rows(ring_around(self.fit.mesh, _RIM))
        rows = through(invert(self.fit.planes.ends.source_steps), np.vstack([ring, ring[:1]]))
        return tuple((east, north) for east, north in rows.tolist())


def ring_around(mesh: Triangulation, margin: float) -> np.ndarray:
    """A ring around the mesh, with points close enough for it to keep its shape in another projection."""
    skirted, _ = add_skirt(mesh, [margin])
    ring = skirted.places[len(mesh.points) :]
    sides = zip(ring, np.roll(ring, -1))
    return np.concatenate(
        [np.linspace(start, end, math.ceil(abs(end - start) / _OUTLINE_STEP), False) for start, end in sides]
    )


def build_surface(fit: FieldFit, progress: Progress = SILENT) -> Surface:
    if fit.spline is None:
        return Surface(fit, fit.mesh, fit.corrections, 0.0)
    # PROJ has no spline. Triangles that stay within a twentieth of its error add nothing to that error.
    tolerance = max(0.0005, fit.accuracy / 20)
    return Surface(fit, *refine(fit.mesh, fit.spline, tolerance, MOST_VERTICES - 5000, progress))
