"""Fitting one of the six models to common points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..progress import SILENT, Progress
from ..systems.system import Kind
from ..text import list_some, tr
from .adjustment import Adjustment, adjust
from .axes import is_mirror_image, is_mirrored_in_plan, mirror_message
from .blunders import search_blunders
from .common_points import CommonPoints
from .ends import Ends
from .geometry import check_count, check_spread, geometry_warnings, needs_area, spans_area
from .heights import height_remarks, working_rows
from .models import Model
from .outline import outline_around
from .parameters import Parameters
from .planar import PlanarProblem, choose_ends
from .remarks import blunder_warnings, check_point_warnings, flat_layer_warnings, held_notes, result_warnings
from .solution import Solution
from .spatial import SpatialProblem, undetermined


@dataclass(frozen=True)
class Options:
    model: Model = Model.SEVEN_PARAMETERS
    fixed: Mapping[str, float] = field(default_factory=dict)
    with_ellipsoid: bool = False  # estimate Δa and Δe² of the source in place of the scale
    use_heights: bool = True
    height_weight: float = 1.0  # relative to a point's weight in plan
    keep_zones: bool = False  # for plane models: fit projected coordinates as they are
    reject: bool = False  # leave the blunders out, instead of only naming them
    significance: float = 0.01  # of the blunder search; 0 turns it off


def fit_parameters(points: CommonPoints, options: Options, progress: Progress = SILENT) -> Solution:
    model, free = options.model, _free_keys(options)
    check_count(model, free, points.use_plan)
    if needs_area(model, free):
        check_spread(points, model, points.use_plan)
    if not options.use_heights:
        points = replace(points, use_height=np.zeros(len(points), dtype=bool))
    problem: PlanarProblem | SpatialProblem
    notes: list[str] = []
    if model.is_plane:
        points = points.on_surface()
        ends, warnings = choose_ends(points, options.keep_zones)
        problem = PlanarProblem(points, ends, model, options.fixed)
    else:
        notes, warnings = height_remarks(points)
        problem = SpatialProblem(points, model, options.fixed, options.with_ellipsoid)
    warnings += _check_orientation(points, model, problem)

    def solve(weights: np.ndarray) -> Adjustment:
        return _solve(points, model, free, problem, weights)

    in_height = points.use_height & problem.has_height
    shares = np.column_stack([points.use_plan, points.use_plan, options.height_weight * in_height])
    fit = solve(points.weights[:, None] * shares)
    blunders, clean = (
        search_blunders(fit, solve, options.significance, progress) if options.significance else ([], fit)
    )
    fit = clean if options.reject else fit
    solution = Solution(
        points,
        _parameters(points, model, problem, fit),
        fit,
        tuple(free),
        problem.has_height,
        tuple(blunders),
    )
    about_blunders = blunder_warnings(solution, options.reject)
    if solution.parameters.value("scale") <= -1e6:
        message = tr("The points disagree so much that the scale comes out negative. Look for gross errors.")
        raise InputError(" ".join([message, *about_blunders]))
    warnings += geometry_warnings(points, model, free, fit) + result_warnings(solution)
    # Whoever applies the file later must hear of these too.
    about_use = check_point_warnings(solution) + flat_layer_warnings(solution)
    lasting = (*([] if options.reject else about_blunders), *about_use)
    return replace(
        solution,
        parameters=replace(solution.parameters, accuracy=solution.accuracy, warnings=lasting),
        notes=(*notes, *held_notes(fit)),
        warnings=(*warnings, *about_blunders, *about_use),
    )


def compare_models(
    solution: Solution, options: Options, progress: Progress = SILENT
) -> dict[Model, Solution | str]:
    """Each model with all its parameters free, on the points that the solution used; or why it cannot be."""
    points = replace(solution.points, use_plan=solution.used[:, 0])
    if not options.model.is_plane:
        points = replace(points, use_height=solution.used[:, 2])
    else:
        rejected = solution.points.use_plan & ~solution.used[:, 0]
        points = replace(points, use_height=points.use_height & ~rejected)
    results: dict[Model, Solution | str] = {}
    for model in Model:
        progress(model / len(Model))
        try:
            results[model] = fit_parameters(
                points, replace(options, model=model, fixed={}, with_ellipsoid=False, significance=0)
            )
        except InputError as error:
            results[model] = str(error)
    return results


def _free_keys(options: Options) -> list[str]:
    if options.with_ellipsoid and options.model.is_plane:
        raise InputError(tr("Δa and Δe² cannot be estimated with a plane model."))
    keys = options.model.parameters(options.with_ellipsoid)
    if unknown := [key for key in options.fixed if key not in keys]:
        raise InputError(
            tr("The model “{model}” has no parameter {names} to hold fixed. It has: {keys}.").format(
                model=options.model.label, names=list_some(unknown), keys=", ".join(keys)
            )
        )
    if any(abs(value) > 1e12 for value in options.fixed.values()) or options.fixed.get("scale", 0) <= -1e6:
        raise InputError(tr("A fixed parameter is impossibly large. The units are metres, seconds and ppm."))
    return [key for key in keys if key not in options.fixed]


def _check_orientation(
    points: CommonPoints, model: Model, problem: PlanarProblem | SpatialProblem
) -> list[str]:
    """Refuse a mirror image, unless the model can really take one side to the other."""
    if not is_mirrored_in_plan(points):
        return []
    message = mirror_message(points)
    if model is Model.PLANE_AFFINE:
        return [message]
    has_own_axes = {points.source.kind, points.target.kind} & {Kind.LOCAL, Kind.GEOCENTRIC}
    used = points.use_plan
    if model.is_plane or not has_own_axes or is_mirror_image(problem.source[used], problem.target[used]):
        raise InputError(message)
    return [
        tr(
            "The fit turns the points upside down. Unless one frame really is upside down, its axes are "
            "swapped: see “Swap east and north”."
        )
    ]


def _solve(
    points: CommonPoints,
    model: Model,
    free: list[str],
    problem: PlanarProblem | SpatialProblem,
    weights: np.ndarray,
) -> Adjustment:
    used, in_height = weights[:, 0] > 0, weights[:, 2] > 0
    check_count(model, free, used)
    if needs_area(model, free):
        check_spread(points, model, used)
    values = problem.start(used)
    held: tuple[int, ...] = ()
    if not model.is_plane and free and not spans_area(points, model, in_height):
        if Kind.LOCAL not in (points.source.kind, points.target.kind):
            if (used & ~in_height).any():
                held = undetermined(problem.linearize(values), weights)
        elif not in_height.any() or needs_area(model, free):
            raise InputError(
                tr(
                    "Local coordinates need heights for the model “{model}”, and too few points have them. "
                    "Choose a plane model, or give Z on both sides."
                ).format(model=model.label)
            )
    return adjust(problem, weights, values, held)


def _parameters(
    points: CommonPoints, model: Model, problem: PlanarProblem | SpatialProblem, fit: Adjustment
) -> Parameters:
    transforms_heights = bool(fit.weights[:, 2].any()) and not fit.held
    ends = problem.ends
    if not (transforms_heights or model.is_plane):
        # A route keeps the third coordinate of such a link, so that must be a height and not geocentric Z.
        points = points.on_surface()
        ends = Ends(points.source, points.target)
    used = fit.weights.any(axis=1)
    values = dict(zip(problem.keys, fit.values.tolist()))
    return Parameters(
        model,
        ends,
        values,
        problem.pivot,
        transforms_heights,
        outline=outline_around(points.source_xyz[used]),
        point_count=int(used.sum()),
        example=tuple(working_rows(points)[0][used][0].tolist()),
    )
