"""Fitted parameters in the forms that other programs take."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..errors import InputError
from ..proj.steps import Steps, invert, join, split
from ..systems.describe import describe, geographic_system
from ..systems.route import find_route
from ..systems.system import Datum, Kind, System
from ..systems.wkt import METRE, PLANE_AXES, parameter, quoted
from .common_points import is_on_earth
from .ends import through
from .heights import working_rows
from .models import ROTATIONS, SHIFTS, Model
from .parameters import Parameters, to_cartesian
from .rotations import PPM, SECOND, rotation_angles, rotation_matrix
from .solution import Solution

_TOWGS84_LIMIT = 0.01  # metres by which the small-angle form may depart from the fit
_SMALL_ROTATION = 2.0  # seconds; below it, the small-angle form is within a millimetre on the Earth
_SWAP = "+proj=axisswap +order=2,1"
_FIRST_AXIS = re.compile(r'\bCS\[.*?AXIS\["(?:[^"]|"")*",\s*(\w+)', re.S)
_SECOND_UNIT = 'ANGLEUNIT["arc-second",4.84813681109536E-06]'
_PPM_UNIT = 'SCALEUNIT["parts per million",1E-06]'


@dataclass(frozen=True)
class ToWgs84:
    text: str
    system: System  # whose definition it belongs in
    departure: float  # metres from the exact fit, at worst among the points
    is_tied: bool  # False if it rests on the target being WGS-84, which its CRS does not say


def position_vector(parameters: Parameters) -> dict[str, float]:
    """The parameters in the other convention. For small rotations only their signs change."""
    if parameters.model.is_plane:
        return {**parameters.values, "rz": -parameters.value("rz")}
    matrix = rotation_matrix([parameters.value(key) * SECOND for key in ROTATIONS])
    angles = dict(zip(ROTATIONS, (rotation_angles(matrix.T) / SECOND).tolist()))
    return {key: angles.get(key, value) for key, value in parameters.values.items()}


def towgs84(solution: Solution) -> ToWgs84 | None:
    """Seven small-angle, position-vector parameters from the less known of the two systems to WGS-84.

    They include the way from the better known one to WGS-84. None if no such parameters reproduce the fit.
    """
    parameters, points = solution.parameters, solution.points
    source_rows, target_rows, _ = working_rows(points)
    on_earth = is_on_earth(points.source, source_rows) and is_on_earth(points.target, target_rows)
    if parameters.model.is_plane or "da" in parameters.values or not on_earth:
        return None
    source, target = points.source, points.target
    steps: Steps = (parameters.space_step,)
    rows = through(to_cartesian(source), source_rows)[solution.used.any(axis=1)]
    if _standing(source) > _standing(target):
        source, target, steps, rows = target, source, invert(steps), through(steps, rows)
    is_tied = bool(_standing(target))
    if is_tied:
        try:
            route = find_route(target, describe("EPSG:4978"))
        except InputError:
            return None
        cartesian = f"+proj=cart {target.ellipsoid.proj}"
        steps = (*steps, *invert([cartesian]), *target.steps, *route.steps)

    # A cube around the points keeps the seven unknowns apart however small the network is.
    centre = rows.mean(axis=0)
    offsets = max(float(np.abs(rows - centre).max()), 10_000.0) * np.array(list(product((-1, 1), repeat=3)))
    changes = through(steps, centre + offsets) - centre - offsets
    if not np.isfinite(changes).all():
        return None
    stretch = (offsets * changes).sum() / (offsets**2).sum()
    turn = 1.5 * np.cross(offsets, changes).sum(axis=0) / (offsets**2).sum()
    shift = changes.mean(axis=0) - stretch * centre - np.cross(turn, centre)
    linear = rows + shift + stretch * rows + np.cross(turn, rows)
    departure = float(np.linalg.norm(linear - through(steps, rows), axis=1).max())
    if not departure <= _TOWGS84_LIMIT:
        return None
    values = [*shift.round(4), *(turn / (1 + stretch) / SECOND).round(6), round(stretch / PPM, 6)]
    text = ",".join(f"{value + 0.0:.6f}".rstrip("0").rstrip(".") for value in values)
    return ToWgs84(f"+towgs84={text}", source, departure, is_tied)


def operation_wkt(parameters: Parameters) -> str:
    """A WKT2 coordinate operation.

    Where one of EPSG's methods reproduces the fit to a millimetre, it uses that, between the geodetic CRSs.
    Otherwise it wraps the PROJ pipeline, between the fit's own CRSs.
    """
    source, target = parameters.ends.source, parameters.ends.target
    is_standard = (
        not parameters.model.is_plane
        and "da" not in parameters.values
        and Kind.LOCAL not in (source.kind, target.kind)
        and max(abs(parameters.value(key)) for key in ROTATIONS) < _SMALL_ROTATION
    )
    if is_standard:
        is_geocentric = source.kind is target.kind is Kind.GEOCENTRIC
        if not is_geocentric:
            source, target = geographic_system(source), geographic_system(target)
        method = _epsg_method(parameters, is_geocentric)
    else:
        pipeline = join([*_axis_order(source), *split(parameters.pipeline), *_axis_order(target)])
        method = [f"METHOD[{quoted('PROJ-based operation method: ' + pipeline)}]"]
    parts = [
        quoted(f"{source.name} - {target.name}"),
        f"SOURCECRS[{_crs_wkt(source, parameters)}]",
        f"TARGETCRS[{_crs_wkt(target, parameters)}]",
        *method,
        *([] if parameters.accuracy is None else [f"OPERATIONACCURACY[{parameters.accuracy!r}]"]),
    ]
    return "COORDINATEOPERATION[" + ",\n  ".join(parts) + "]"


def _standing(system: System) -> int:
    """How well a system is tied to WGS-84 without this fit."""
    if system.datum in (Datum.WGS84, Datum.ITRF2000):
        return 3
    return {Datum.USK2000: 2, Datum.ETRS89: 2, Datum.SK42: 0, Datum.UNKNOWN: 0}.get(system.datum, 1)


def _epsg_method(parameters: Parameters, is_geocentric: bool) -> list[str]:
    name, geocentric_code, geographic_code = {
        Model.THREE_SHIFTS: ("Geocentric translations ({})", 1031, 9603),
        Model.SEVEN_PARAMETERS: ("Coordinate Frame rotation ({})", 1032, 9607),
        Model.MOLODENSKY_BADEKAS: ("Molodensky-Badekas (CF {})", 1034, 9636),
    }[parameters.model]
    domain, code = ("geocentric", geocentric_code) if is_geocentric else ("geog2D", geographic_code)
    parts = [f'METHOD["{name.format(domain + " domain")}",ID["EPSG",{code}]]']
    for index, key in enumerate(SHIFTS):
        parts.append(
            parameter(f"{'XYZ'[index]}-axis translation", 8605 + index, parameters.value(key), METRE)
        )
    if parameters.model is not Model.THREE_SHIFTS:
        for index, key in enumerate(ROTATIONS):
            parts.append(
                parameter(f"{'XYZ'[index]}-axis rotation", 8608 + index, parameters.value(key), _SECOND_UNIT)
            )
        parts.append(parameter("Scale difference", 8611, parameters.value("scale"), _PPM_UNIT))
    if parameters.model is Model.MOLODENSKY_BADEKAS:
        for index, (code, value) in enumerate(zip((8617, 8618, 8667), parameters.pivot)):
            parts.append(parameter(f"Ordinate {index + 1} of evaluation point", code, value, METRE))
    return parts


def _axis_order(system: System) -> list[str]:
    """An operation in WKT takes coordinates in the order of its CRS's axes."""
    first = _FIRST_AXIS.search(system.definition)
    return [_SWAP] if first and first[1] == "north" else []


def _crs_wkt(system: System, parameters: Parameters) -> str:
    axes = PLANE_AXES
    if parameters.transforms_heights:
        axes = axes.replace("Cartesian,2", "Cartesian,3") + f',AXIS["(U)",up,ORDER[3],{METRE}]'
    return system.definition or f'ENGCRS["Local coordinates",EDATUM["Unknown"],{axes}]'
