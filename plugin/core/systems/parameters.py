"""Links from parameters: the sets that older software uses, and those that the user types."""

from __future__ import annotations

import math
import re

from ..errors import InputError
from ..numbers import parse_number
from ..proj.steps import Steps, invert, step
from ..text import tr
from .describe import describe, geographic_system
from .helmert import COORDINATE_FRAME, POSITION_VECTOR, helmert_step, through_geocentric
from .link import Link
from .methods import Method, method_names
from .system import Kind, System

# The geographic system, the coordinate-frame parameters to WGS-84, and the accuracy in Ukraine. For SK-42
# that is how far these sets land from the route through USK-2000, which is more than EPSG states for Russia.
_PUBLISHED = {
    Method.EPSG_5840: ("EPSG:5561", (24, -121, -76), 1.0),
    Method.EPSG_5590: ("EPSG:5561", (25, -141, -78.5, 0, -0.35, -0.736, 0), 10.0),
    Method.EPSG_15865: ("EPSG:4284", (25, -141, -78.5, 0, -0.35, -0.736, 0), 10.0),
    Method.EPSG_5044: ("EPSG:4284", (23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22), 10.0),
    Method.EPSG_1267: ("EPSG:4284", (23.92, -141.27, -80.9, 0, -0.35, -0.82, -0.12), 10.0),
    Method.EPSG_1254: ("EPSG:4284", (28, -130, -95), 16.0),
}
# Shifts in metres, rotations in seconds and scale in ppm beyond which a unit must be wrong.
_LIMITS = (5000,) * 3 + (100,) * 3 + (1000,)


def legacy_warning() -> str:
    return tr("This operation is not the recommended one. Use it only to match or undo data made with it.")


def published_link(method: Method) -> Link:
    code, values, accuracy = _PUBLISHED[method]
    source, target = describe(code), describe("EPSG:4326")
    steps = through_geocentric(source.ellipsoid, [helmert_step(values, COORDINATE_FRAME)], target.ellipsoid)
    return _link(method_names()[method], source, target, steps, accuracy, (legacy_warning(),))


def typed_link(method: Method, text: str, source: System, target: System) -> Link:
    """The parameters lead from the datum of `source` to that of `target`."""
    if Kind.LOCAL in (source.kind, target.kind):
        raise InputError(tr("Typed parameters need a coordinate system at both ends."))
    values = parse_parameters(text)
    first, second = source.ellipsoid, target.ellipsoid
    convention = COORDINATE_FRAME if method is Method.COORDINATE_FRAME else POSITION_VECTOR
    if method is Method.ABRIDGED_MOLODENSKY:
        if len(values) != 3:
            raise InputError(tr("The Molodensky formulas take three shifts and nothing else."))
        changes = {
            "da": second.semi_major_axis - first.semi_major_axis,
            "df": second.flattening - first.flattening,
        }
        shifts = dict(zip(("dx", "dy", "dz"), values))
        steps: Steps = (f"{step('molodensky', **shifts, **changes)} {first.proj} +abridged",)
    else:
        steps = through_geocentric(first, [helmert_step(values, convention)], second)
    description = f"{method_names()[method]}: {'; '.join(f'{each:.12g}' for each in values)}"
    return _link(description, geographic_system(source), geographic_system(target), steps, None, ())


def parse_parameters(text: str) -> list[float]:
    """Three shifts; or also three rotations and a scale; or also the pivot of Molodensky–Badekas."""
    plain = text.strip().removeprefix("+").removeprefix("towgs84=")
    # A comma is a decimal mark only where something else separates the numbers.
    words = [each.rstrip(",") for each in re.split(r"[;\s]+", plain) if each.strip(",")]
    if len(words) == 1 or any(each.count(",") + each.count(".") > 1 for each in words):
        words = [each for each in re.split(r"[;,\s]+", plain) if each]
    values = [parse_number(each) for each in words]
    if len(values) not in (3, 7, 10) or any(math.isnan(each) for each in values):
        raise InputError(
            tr(
                "“{text}” is not a set of parameters. Type 3, 7 or 10 numbers separated by spaces: shifts in "
                "metres, rotations in seconds, scale in ppm, and a pivot in metres."
            ).format(text=text[:100])
        )
    if any(abs(value) > limit for value, limit in zip(values, _LIMITS)):
        raise InputError(
            tr(
                "The parameters “{text}” are too large for a datum change. Check their order and units."
            ).format(text=text[:100])
        )
    if len(values) > 3 and values[6] != 1 and abs(values[6] - 1) < 1e-4:
        raise InputError(
            tr("The scale {scale} looks like a factor. Type its difference from 1 in ppm.").format(
                scale=values[6]
            )
        )
    return values


def _link(
    description: str,
    source: System,
    target: System,
    steps: Steps,
    accuracy: float | None,
    warnings: tuple[str, ...],
) -> Link:
    whole = (*invert(source.steps), *steps, *target.steps)
    return Link(description, source, target, whole, accuracy, transforms_heights=True, warnings=warnings)
