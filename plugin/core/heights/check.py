"""Accepting a user's grid as a quasigeoid, once a comparison with EGM2008 has confirmed its ellipsoid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..gravity.areas import METRES_PER_DEGREE
from ..gravity.egm2008 import egm2008
from ..gravity.synthesis import zeta_at
from ..text import tr
from .conversion import ellipsoid_gap
from .labels import Base, HeightSystem, Labels
from .quasigeoid import GridQuasigeoid, HeightGrid, frame_of

# Metres from EGM2008. Real quasigeoids lie within the first. Past the second, no ellipsoid is assumed.
_AGREES, _DOUBTFUL = 2.0, 10.0
_WILD = 300.0  # no ζ is this large over either ellipsoid
_SIDE, _DEGREE = 5, 360  # the comparison takes 5 × 5 nodes
# Neighbouring nodes differ by less than a metre plus this slope, which is a deflection of 100″.
_STEEPEST = 0.0005
_USUAL_ZEROS = 0.02  # the share of true values that rounding to centimetres may make zero
_STRIP_NODES = 2**20


def accept_grid(source: HeightGrid, stated: Labels | None = None) -> GridQuasigeoid:
    """What the user has `stated` overrides the file's labels. A wrong ellipsoid is refused either way."""
    stated, own = stated or Labels(), source.labels
    _refuse_wild_values(source)
    _refuse_cliffs(source)
    base, warnings = _settle_base(source, stated.base or own.base)
    warnings += _doubt_zeros(source)
    height_system = own.height_system
    if stated.height_system is not HeightSystem.UNSTATED:
        if height_system not in (HeightSystem.UNSTATED, stated.height_system):
            raise InputError(
                tr(
                    "The grid {name} gives its height system as “{own}”, not “{stated}”. "
                    "Leave that option unset: it labels a grid and does not convert it."
                ).format(name=source.name, own=height_system.label, stated=stated.height_system.label)
            )
        height_system = stated.height_system
    if own.on_ellipsoid:
        warnings.append(
            tr(
                "The grid {name} holds ζ on the ellipsoid and not at the terrain, which is up to 14 cm off "
                "in the Carpathians. In mountains, compute it with a DEM."
            ).format(name=source.name)
        )
    accuracy = own.accuracy if stated.accuracy is None else stated.accuracy
    if stated.accuracy is not None:
        source = replace(source, errors=None)
    labels = replace(own, base=base, height_system=height_system, accuracy=accuracy)
    return GridQuasigeoid(source, labels, frame_of(base, source.system), tuple(warnings))


def _refuse_wild_values(source: HeightGrid) -> None:
    values = source.grid.values
    if np.isnan(values).all():
        raise InputError(tr("The grid {name} holds no values.").format(name=source.name))
    # One wild node, such as an undeclared mark for "no value", would spoil every height around it.
    highest, lowest = float(np.nanmax(values)), float(np.nanmin(values))
    if max(highest, -lowest) > _WILD:
        raise InputError(
            tr(
                "The grid {name} holds the value {value:g}, which is not a ζ in metres. "
                "If it marks missing nodes, declare it as the no-data value."
            ).format(name=source.name, value=max(highest, lowest, key=abs))
        )


def _refuse_cliffs(source: HeightGrid) -> None:
    """A mistyped node or a margin filled with zeros may be too small a part to fail the comparison."""
    lattice, values = source.grid.lattice, source.grid.values
    metres = METRES_PER_DEGREE if lattice.in_degrees else 1
    for rows, _, _ in lattice.strips(_STRIP_NODES):
        strip = values[rows.start : rows.stop + 1]
        for axis, step in enumerate((lattice.step_y, lattice.step_x)):
            cliffs = np.argwhere(np.abs(np.diff(strip, axis=axis)) > 1 + _STEEPEST * step * metres)
            if len(cliffs):
                row, column = cliffs[0]
                raise InputError(
                    tr(
                        "The grid {name} jumps from {one:.2f} to {other:.2f} m between neighbouring nodes at "
                        "east {east:.7g}, north {north:.7g}. Correct the value or, if it marks missing nodes, "
                        "declare it as the no-data value."
                    ).format(
                        name=source.name,
                        one=strip[row, column],
                        other=strip[row + 1 - axis, column + axis],
                        east=lattice.x[column],
                        north=lattice.y[rows.start + row],
                    )
                )


def _doubt_zeros(source: HeightGrid) -> list[str]:
    """Over USK-2000's ellipsoid ζ is often under a metre, and then a margin of zeros makes no cliff."""
    values = source.grid.values
    zeros = np.count_nonzero(values == 0)
    if zeros <= max(_USUAL_ZEROS * np.count_nonzero(np.isfinite(values)), 2):
        return []
    message = tr(
        "The grid {name} holds exactly 0 at {count} nodes. If that marks missing nodes, declare it as the "
        "no-data value, or the heights there are wrong."
    )
    return [message.format(name=source.name, count=zeros)]


def _settle_base(source: HeightGrid, claimed: Base | None) -> tuple[Base, list[str]]:
    offsets = _offsets_from_egm2008(source)
    name, expected = source.name, claimed or Base.WGS84
    other = Base.USK2000 if expected is Base.WGS84 else Base.WGS84
    if abs(offsets[expected]) <= _AGREES:
        return expected, []
    finding = tr(
        "Taken as ζ over {ellipsoid}, the grid {name} differs from EGM2008 by {metres:+.1f} m."
    ).format(ellipsoid=expected.label, name=name, metres=offsets[expected])
    if abs(offsets[other]) <= _AGREES:
        if claimed:
            advice = tr("It fits {ellipsoid} instead. Choose that as the grid's ellipsoid.")
            raise InputError(f"{finding} {advice.format(ellipsoid=other.label)}")
        advice = tr("It fits {ellipsoid} and names none, so it is used as a grid over that one.")
        return other, [f"{finding} {advice.format(ellipsoid=other.label)}"]
    advice = tr(
        "It fits neither ellipsoid. Check its sign, its units and the order of latitude and longitude."
    )
    if not claimed and not abs(offsets[expected]) <= min(_DOUBTFUL, abs(offsets[other])):
        raise InputError(" ".join([finding, advice, tr("To use it anyway, choose the grid's ellipsoid.")]))
    return expected, [f"{finding} {advice}"]


def _offsets_from_egm2008(source: HeightGrid) -> dict[Base, float]:
    """The grid less EGM2008, if the grid were over each ellipsoid. Four fifths of the nodes differ by less."""
    lattice, values = source.grid.lattice, source.grid.values
    known = np.isfinite(values)
    filled_rows = np.flatnonzero(known.any(axis=1))
    nodes = [(row, column) for row in _spread(filled_rows) for column in _spread(np.flatnonzero(known[row]))]
    rows, columns = np.array(nodes).T
    longitude, latitude = source.geographic(frame_of(Base.WGS84), lattice.x[columns], lattice.y[rows])
    offsets = values[rows, columns] - zeta_at(egm2008().limited(_DEGREE), longitude, latitude)
    placed = np.isfinite(offsets)
    if not placed.any():
        raise InputError(
            tr("The grid {name} does not lie on the Earth. Check its CRS.").format(name=source.name)
        )
    gap = ellipsoid_gap(longitude[placed], latitude[placed])
    # Not the median: ζ over USK-2000 is near zero on average, and so is a grid of something else.
    both = {Base.WGS84: offsets[placed], Base.USK2000: offsets[placed] + gap}
    return {base: sorted(each.tolist(), key=abs)[int(0.8 * len(each))] for base, each in both.items()}


def _spread(indices: np.ndarray) -> np.ndarray:
    return np.unique(indices[((np.arange(_SIDE) + 0.5) * len(indices) / _SIDE).astype(int)])
