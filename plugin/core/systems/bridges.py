"""The legs between the datums of any two systems: ours where they apply, and PROJ's elsewhere."""

from __future__ import annotations

from ..ellipsoid import KRASOVSKY
from ..errors import InputError
from ..proj.operations import best_operation
from ..text import tr
from .areas import NEAR_UKRAINE, covers
from .catalogue import lookalikes
from .datums import MOVING, ROUTED, UKRAINIAN, Leg, datum_title, legs_between
from .describe import describe
from .system import Bounds, Datum, Kind, System


def datum_label(system: System) -> str:
    return system.datum or tr("unnamed datum of {system}").format(system=system.name)


def bridge(source: System, target: System, epoch: float | None, area: Bounds | None) -> list[Leg]:
    """`area` is where the data lies, in degrees. It decides between operations that differ by region."""
    if source.is_same_as(target) or source.shares_datum_with(target):
        return []
    if Kind.LOCAL in (source.kind, target.kind):
        raise InputError(
            tr(
                "Local coordinates have no tie to the Earth. Assign the layer its real system, "
                "or give a transformation fitted to common points."
            )
        )
    if _uses_own_shift(source):
        return [_own_leg(source), *bridge(describe("EPSG:4326"), target, epoch, area)]
    if _uses_own_shift(target):
        return [*bridge(source, describe("EPSG:4326"), epoch, area), _own_leg(target).reverse()]
    for system in (source, target):
        if system.datum == Datum.UNKNOWN:
            raise _no_datum(system)

    datums = {source.datum, target.datum}
    at_home = Datum.USK2000 in datums or area is None or _touches_ukraine(area)
    needs_epoch = not datums & set(UKRAINIAN) and bool(
        datums & set(MOVING) if epoch is not None else datums & (set(MOVING) - {Datum.WGS84})
    )
    if datums <= set(ROUTED) and (at_home or needs_epoch):
        return legs_between(source.datum, target.datum, epoch)
    if at_home and target.datum in UKRAINIAN:
        return _into_tree(source, target, epoch, area)
    if at_home and source.datum in UKRAINIAN:
        return [leg.reverse() for leg in reversed(_into_tree(target, source, epoch, area))]
    return [proj_leg(source, target, area)]


def proj_leg(source: System, target: System, area: Bounds | None) -> Leg:
    """PROJ's best operation, and never a ballpark one."""
    operation, missing = best_operation(source.definition, target.definition, area)
    grids = ", ".join(missing)
    if operation is None:
        message = tr(
            "PROJ knows no operation from {source} to {target} for this area, other than a ballpark one "
            "that can be hundreds of metres off. Give parameters or a transformation file."
        ).format(source=datum_title(datum_label(source)), target=datum_title(datum_label(target)))
        if missing:
            message += " " + tr("Or install the missing grid {grids}.").format(grids=grids)
        raise InputError(message)
    warnings = []
    if missing:
        warnings.append(
            tr("The best operation needs the missing grid {grids}, so a less accurate one is used.").format(
                grids=grids
            )
        )
    if area and operation.area and not covers(operation.area, area):
        warnings.append(
            tr("Some data lies outside the area of the operation “{name}”.").format(name=operation.name)
        )
    return Leg(
        datum_label(source),
        datum_label(target),
        tr("PROJ's best operation, {name}").format(name=operation.name),
        operation.steps,
        operation.accuracy,
        tuple(warnings),
        transforms_heights=not any("gridshift" in each or "geogoffset" in each for each in operation.steps),
    )


def _into_tree(foreign: System, ukrainian: System, epoch: float | None, area: Bounds | None) -> list[Leg]:
    """A foreign datum joins at ETRS89 or at WGS-84, whichever PROJ ties it to better."""
    ways, refusal = [], None
    for gateway in (describe("EPSG:4258"), describe("EPSG:4326")):
        try:
            first = proj_leg(foreign, gateway, area)
        except InputError as error:
            refusal = error
            continue
        ways.append([first, *legs_between(gateway.datum, ukrainian.datum, epoch)])
    if not ways:
        raise InputError(str(refusal))
    return min(ways, key=lambda legs: float("inf") if legs[0].accuracy is None else legs[0].accuracy)


def _uses_own_shift(system: System) -> bool:
    """A +towgs84 on a datum that we know is only what older software wrote into every file."""
    return system.own_shift is not None and system.datum not in ROUTED


def _own_leg(system: System) -> Leg:
    warnings: tuple[str, ...] = ()
    if system.ellipsoid == KRASOVSKY and not system.datum:
        warning = tr(
            "{system} names no datum and carries its own shift to WGS-84, which is used as written. "
            "The shifts in circulation are 5 to 10 m off in Ukraine."
        ).format(system=system.name)
        warnings = (f"{warning} {_likely_fix(system)}",)
    steps = system.own_shift or ()
    method = tr("the shift written in the system's definition")
    has_grid = any("gridshift" in each for each in steps)
    return Leg(
        datum_label(system), Datum.WGS84, method, steps, None, warnings, transforms_heights=not has_grid
    )


def _no_datum(system: System) -> InputError:
    if system.ellipsoid == KRASOVSKY:
        message = tr(
            "{system} is on the Krasovsky ellipsoid but names no datum, so it would land about 120 m off."
        ).format(system=system.name)
        return InputError(f"{message} {_likely_fix(system)}")
    return InputError(
        tr(
            "{system} names no datum, so only a ballpark operation exists. Choose a system with a datum, "
            "add +towgs84 to its definition, or give parameters."
        ).format(system=system.name)
    )


def _likely_fix(system: System) -> str:
    names = [entry.label for entry in lookalikes(system)]
    if not names:
        return tr("Choose the SK-42 or USK-2000 system that the data is in, or enter it as a town key.")
    return tr("It is probably {systems}: choose that system instead.").format(systems=tr(" or ").join(names))


def _touches_ukraine(area: Bounds) -> bool:
    west, south, east, north = NEAR_UKRAINE
    return area[0] <= east and area[2] >= west and area[1] <= north and area[3] >= south
