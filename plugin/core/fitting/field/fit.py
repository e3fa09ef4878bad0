"""Fitting a field to common points, and judging it on points that took no part."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...numerics.delaunay import Triangulation, as_complex, as_rows, cross, triangulate
from ...progress import SILENT, Progress
from ...text import list_some, tr
from ..axes import refuse_mirror
from ..common_points import CommonPoints
from ..ends import through
from .options import FieldOptions, Method, Status
from .planes import Planes, choose_planes
from .screening import Screening, screen
from .spline import Spline
from .trend import Trend, fit_trend
from .validation import Assessment, assess, edge_residuals, nearest_weights, triangles_without_each

# Radians. The distortion could turn over a triangle on the outline that is any flatter.
FLATNESS = 4e-4
_FEW_INNER_POINTS = 5
_MANY_BLUNDERS = 0.1


@dataclass(frozen=True)
class FieldFit:
    """Arrays have a row for each common point, but `corrections` and `spread`, which follow `mesh`."""

    options: FieldOptions
    points: CommonPoints
    planes: Planes
    places: np.ndarray  # in the source's plane
    screening: Screening
    mesh: Triangulation  # of the used points, in their order
    trend: Trend
    corrections: np.ndarray  # what the trend leaves
    spline: Spline | None
    # East and north, given minus predicted, by a field in which the point took no part.
    residuals: np.ndarray
    inside: np.ndarray  # False where that prediction is an extrapolation
    spread: np.ndarray  # weighted mean squared distance to the points behind that prediction

    @property
    def status(self) -> np.ndarray:
        return self.screening.status

    @property
    def used(self) -> np.ndarray:
        return self.status == Status.USED

    def strains(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """What each triangle adds to the trend: scale in ppm, a change of bearings in seconds, and shear in ppm."""
        east, north = self.mesh.slopes(self.corrections / self.trend.factor).T
        similar, shear = (east - 1j * north) / 2, (east + 1j * north) / 2
        return 1e6 * similar.real, -3600 * np.degrees(similar.imag), 2e6 * abs(shear)

    def count(self, status: Status) -> int:
        return int((self.status == status).sum())

    @property
    def trend_rms(self) -> float:
        return float(np.sqrt(np.mean(abs(self.corrections) ** 2)))

    @property
    def validated(self) -> np.ndarray:
        """The points that cross-validation counts: the inner ones, or in a tiny network all that are used."""
        inner = self.used & self.inside
        return inner if inner.sum() >= _FEW_INNER_POINTS else self.used

    @property
    def cross_validation(self) -> Assessment:
        return assess(self.residuals[self.validated])

    @property
    def checks(self) -> Assessment | None:
        """On the check points inside the network, if there are any."""
        counted = (self.status == Status.CHECK) & self.inside
        return assess(self.residuals[counted]) if counted.any() else None

    @property
    def accuracy(self) -> float:
        """RMS in position, in metres: the worse of cross-validation and the check points."""
        return max(each.position for each in (self.cross_validation, self.checks) if each)

    def reason(self, point: int) -> str:
        """Why a point was rejected, in words; empty if it was not."""
        screening = self.screening
        if self.status[point] == Status.THINNED:
            twin = screening.twin[point]
            return tr("It lies {distance:.1f} m from “{name}”.").format(
                distance=abs(self.places[point] - self.places[twin]), name=self.points.names[twin]
            )
        if self.status[point] == Status.BLUNDER:
            return tr(
                "It differs from its neighbours by {deviation:.3f} m; the tolerance is {limit:.3f} m."
            ).format(deviation=abs(screening.deviation[point]), limit=screening.limit[point])
        return ""

    @property
    def rejected(self) -> np.ndarray:
        """The blunders, worst first, and then the thinned points."""
        blunders, thinned = (np.flatnonzero(self.status == each) for each in (Status.BLUNDER, Status.THINNED))
        return np.concatenate([blunders[np.argsort(-abs(self.screening.deviation[blunders]))], thinned])

    @property
    def warnings(self) -> list[str]:
        sound = self.count(Status.USED) + self.count(Status.THINNED)
        blunders, found = self.count(Status.BLUNDER), []
        if not self.inside[self.validated].all():
            found.append(
                tr(
                    "The network has too few inner points to show how good the field is, so its accuracy is a "
                    "rough figure. Add points, or fit Helmert parameters instead."
                )
            )
        if self.screening.thinning > self.options.thinning:
            found.append(
                tr(
                    "PROJ can read the triangles of at most {limit} points, so after screening the points were "
                    "thinned to {distance:g} m apart. To use them all, build the field in parts."
                ).format(limit=self.options.most_points, distance=self.screening.thinning)
            )
        if blunders > _MANY_BLUNDERS * (sound + blunders):
            found.append(
                tr(
                    "Screening rejected {count} of {total} points. If they are sound, the distortion is rougher "
                    "than the tolerance allows and the stated accuracy is too good: raise the tolerance."
                ).format(count=blunders, total=sound + blunders)
            )
        first, second, third = (self.trend(self.mesh.places) + self.corrections)[self.mesh.triangles.T]
        if folded := int((cross(second - first, third - first) <= 0).sum()):
            found.append(
                tr(
                    "Triangles that the field turns over: {count}. It has no single reverse there. "
                    "Look for blunders, or thin the points more."
                ).format(count=folded)
            )
        return found

    @property
    def point_warnings(self) -> list[str]:
        """The points that do not count, by name. Unlike `warnings`, these do not go into the file."""
        is_lost = (self.status == Status.OFF) & (self.points.use_plan | self.points.check)
        groups = (
            (self.status == Status.BLUNDER, tr("Points rejected as blunders ({count}): {names}.")),
            (
                self.status == Status.THINNED,
                tr("Points thinned out as too close to others ({count}): {names}."),
            ),
            (is_lost, tr("Points left out as too far from the rest to project ({count}): {names}.")),
            (
                (self.status == Status.CHECK) & ~self.inside,
                tr("Check points that lie outside the network and are not counted ({count}): {names}."),
            ),
        )
        return [
            message.format(count=len(names), names=list_some(names))
            for mask, message in groups
            if (names := self.points.named(mask))
        ]


def fit_field(
    points: CommonPoints, options: FieldOptions | None = None, progress: Progress = SILENT
) -> FieldFit:
    """Heights and weights play no part."""
    options, points = options or FieldOptions(), points.on_surface()
    _require_three(int(points.use_plan.sum()))
    refuse_mirror(points)
    old, new = points.source_xyz[:, :2], points.target_xyz[:, :2]
    planes = choose_planes(points.source, points.target, old, new)
    places = as_complex(through(planes.ends.source_steps, old))
    images = as_complex(through(planes.ends.target_steps, new))
    known = np.isfinite(places) & np.isfinite(images)
    status = np.select(
        [known & points.check, known & points.use_plan], [Status.CHECK, Status.USED], Status.OFF
    )
    _require_three(int((status == Status.USED).sum()))
    if not np.ptp(as_rows(images[status == Status.USED]), axis=0).any():
        raise InputError(tr("All the target points lie in one place. Check their coordinates."))

    screening = screen(places, images, status, options, progress.part(0, 0.4))
    kept = screening.status == Status.USED
    if kept.sum() < 3:
        raise InputError(
            tr(
                "Fewer than three points are left after thinning those closer than {distance:g} m. "
                "Lower the thinning distance."
            ).format(distance=options.thinning)
        )
    mesh = triangulate(as_rows(places[kept]), flatness=FLATNESS)
    progress(0.5)
    trend = fit_trend(places[kept], images[kept])
    corrections = images[kept] - trend(places[kept])
    spline = Spline(mesh, corrections, progress.part(0.5, 0.9)) if options.method == Method.SPLINE else None

    residuals, inside = np.full(len(places), complex(np.nan, np.nan)), np.zeros(len(places), dtype=bool)
    residuals[kept], inside[kept], spread = _cross_validate(mesh, corrections, spline)
    others = known & ~kept
    predicted, inside[others] = _predict(mesh, corrections, spline, places[others])
    residuals[others] = images[others] - trend(places[others]) - predicted
    progress(1)
    return FieldFit(
        options=options,
        points=points,
        planes=planes,
        places=places,
        screening=screening,
        mesh=mesh,
        trend=trend,
        corrections=corrections,
        spline=spline,
        residuals=as_rows(residuals),
        inside=inside,
        spread=spread,
    )


def _require_three(count: int) -> None:
    if count < 3:
        raise InputError(
            tr("A field needs at least three common points, and only {count} can be used.").format(
                count=count
            )
        )


def _cross_validate(
    mesh: Triangulation, corrections: np.ndarray, spline: Spline | None
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    corners, weights = triangles_without_each(mesh)
    residuals = (
        spline.residuals.copy() if spline else corrections - (weights * corrections[corners]).sum(axis=1)
    )
    spread = (weights * abs(mesh.places[corners] - mesh.places[:, None]) ** 2).sum(axis=1)
    edge = np.flatnonzero(np.isnan(spread))
    inside = np.isfinite(spread)
    residuals[edge], spread[edge] = edge_residuals(mesh, corrections, edge)
    return residuals, inside, spread


def _predict(
    mesh: Triangulation, corrections: np.ndarray, spline: Spline | None, places: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    found, weights = mesh.locate(as_rows(places))
    inside, values = found >= 0, (weights * corrections[mesh.triangles[found]]).sum(axis=1)
    if spline:
        values[inside] = spline(places[inside], found[inside])
    if not inside.all():
        indices, weights = nearest_weights(mesh, places[~inside])
        values[~inside] = (weights * corrections[indices]).sum(axis=1)
    return values, inside
