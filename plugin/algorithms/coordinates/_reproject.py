"""The steps that reprojecting a vector layer, a raster and many layers have in common."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from ...core.errors import InputError
from ...core.systems.system import Kind
from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.progress import Progress
    from ...core.systems.route import Route
    from ...core.systems.system import System
    from ...layers.reprojection import Reprojection
    from ...layers.sampling import Sample
    from ..run import Run


def strict_parameter() -> Any:
    return declare.flag("STRICT", tr("Refuse doubtful coordinates"), True)


def plan(run: Run, sample: Sample, source: System, target: System, find: Callable[..., Route]) -> Route:
    """Find the route, refusing or warning of doubtful input."""
    from ...layers.sampling import checked_route

    route, warnings = checked_route(sample, source, target, find, strict=run.flag("STRICT"))
    run.warn(*warnings)
    if route.target.kind is Kind.LOCAL and target.kind is not Kind.LOCAL:
        run.warn(
            tr("The transformation leads to bare local coordinates, so the result has no coordinate system.")
        )
    return route


def raster_sample(layer: Any) -> Sample:
    """Points all over a raster. One that cannot be warped is refused first, as its extent means nothing."""
    from ...layers.sampling import Sample
    from ...layers.warping import raster_path

    raster_path(layer)
    return Sample.of_extent(layer.extent())


def conclude(run: Run, reprojection: Reprojection) -> None:
    """Warn of the features that had an issue, and refuse a result that has nothing in it."""
    warnings = reprojection.warnings()
    if reprojection.counts and not reprojection.moved and not reprojection.rejected:
        raise InputError(" ".join([tr("Nothing could be transformed."), *warnings]))
    run.warn(*warnings)
    if reprojection.check_areas:
        change, share = reprojection.largest_area_change
        message = tr("The largest change of area is {change:.2f} m² ({share:.0f} ppm).")
        run.info(message.format(change=change, share=share * 1e6))


def warp_raster(
    run: Run, layer: Any, destination: Path, route: Route, progress: Progress, **options: Any
) -> None:
    """Warp a raster, after a look at which parts of it the route serves."""
    from ...core.systems.transfer import Issue, Transfer
    from ...layers.sampling import Sample
    from ...layers.warping import warp

    sample, transfer = Sample.of_extent(layer.extent()), Transfer(route, strict=False)
    for issue, marked in transfer(sample.x, sample.y, sample.z).issues.items():
        reason = transfer.explain(issue)
        if issue is Issue.FAILED and marked.all():
            raise InputError(tr("The whole raster is {reason}.").format(reason=reason))
        if issue is Issue.FAILED and marked.any():
            run.warn(tr("Part of the raster is left out, as it is {reason}.").format(reason=reason))
        elif marked.any():
            run.warn(tr("Part of the raster is {reason}.").format(reason=reason))
    run.warn(*warp(layer, destination, route, progress, **options))
