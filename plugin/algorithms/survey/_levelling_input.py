"""A levelling network from its two layers. Rows that cannot take part get a reason."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.errors import InputError
from ...core.gravity.normal import GRS80_FIELD
from ...core.names import find_names, loose_match_warnings
from ...core.survey.geopotential import NORMAL_FORMULAS, Benchmarks, HeightKind, gravity_in_si
from ...core.survey.network import Network
from ...core.survey.space import Points, geodesic_between
from ...core.systems.real_heights import DUMMY_HEIGHTS
from ...core.text import list_some, tr
from ...layers.features import all_features
from ..run import Run
from ._gravity import Gravity
from ._places import Places
from ._rows import Rows

_LOWEST, _HIGHEST = -3000.0, 9000.0  # metres: from a mine to a summit
_SHORTEST_SECTION = 0.01  # kilometres, for marks on one wall
_LONGEST_SECTION = 2000.0
_FARTHEST_FROM_NORMAL = 0.03  # m/s², as on the highest mountains


@dataclass(frozen=True)
class Levelling:
    places: Places
    marks: Rows
    names: np.ndarray
    points: Points
    benchmarks: Benchmarks
    modelled: np.ndarray  # where gravity comes from the model
    fixed_geopotential: np.ndarray
    sections: Rows  # the good ones are the network's, in order
    differences: np.ndarray
    network: Network


def read_levelling(run: Run) -> Levelling:
    places, kind = Places(run, 1), HeightKind(run.choice("FIXED_KIND"))
    marks = Rows(run, all_features(places.source, run.progress.part(0, 0.05)))
    names = marks.unique_names("NAME_FIELD")
    (points,) = places.geodetic(marks)
    per_metre = 9.8 if kind is HeightKind.GEOPOTENTIAL else 1.0
    given = _read_known(marks, names, per_metre)
    observed = marks.number("GRAVITY_FIELD", blank=np.nan)
    gravity = gravity_in_si(observed)
    possible = np.abs(gravity - GRS80_FIELD.gravity(points.latitude)) < _FARTHEST_FROM_NORMAL
    marks.reject(
        np.isfinite(observed) & ~possible, tr("This is not a full value of gravity in mGal, Gal or m/s².")
    )

    sections = Rows(run, all_features(run.source("SECTIONS"), run.progress.part(0.05, 0.1)))
    pairs = _read_pairs(sections, names, marks.good)
    differences = sections.number("DIFFERENCE_FIELD", -_HIGHEST, _HIGHEST)
    lengths = _read_lengths(run, sections, places, points, pairs)
    used = sections.good
    network = Network(np.isfinite(given) & marks.good, pairs[used], lengths[used])
    _check_ties(network, names, marks, sections)

    heights = network.carry(given / per_metre, differences[used])
    marks.reject(np.isnan(heights), tr("No usable section reaches this benchmark."))
    if (wild := (heights < _LOWEST) | (heights > _HIGHEST)).any():
        message = tr("The height differences lead to impossible heights at {points}. They must be in metres.")
        raise InputError(message.format(points=list_some(names[wild])))
    modelled = marks.good & np.isnan(observed)
    if modelled.any():
        gravity[modelled] = Gravity(run, places.system).gravity(points.at(heights).select(modelled))
        if run.given("GRAVITY_FIELD"):
            message = tr("These benchmarks have no observed gravity, and get the model's: {points}.")
            run.warn(message.format(points=list_some(names[modelled])))
    benchmarks = Benchmarks(points.latitude, gravity, NORMAL_FORMULAS[run.choice("NORMAL_GRAVITY")])
    fixed = benchmarks.geopotential(kind, given)
    return Levelling(
        places, marks, names, points, benchmarks, modelled, fixed, sections, differences[used], network
    )


def _read_known(marks: Rows, names: np.ndarray, per_metre: float) -> np.ndarray:
    """NaN for a new benchmark. Holding a stand-in for an empty cell fixed would bend the whole network."""
    given = marks.number("FIXED_FIELD", blank=np.nan)
    if (dummies := np.isin(given, DUMMY_HEIGHTS)).any():
        message = tr(
            "These benchmarks have a no-data mark for a known height, and are taken as new: {points}."
        )
        marks.run.warn(message.format(points=list_some(names[dummies])))
        given[dummies] = np.nan
    if (zeros := given == 0).sum() > 1:
        message = tr(
            "These benchmarks are held fixed at the height 0: {points}. If they are new, leave their field empty."
        )
        marks.run.warn(message.format(points=list_some(names[zeros])))
    impossible = (given < _LOWEST * per_metre) | (given > _HIGHEST * per_metre)
    marks.reject(impossible, tr("A height is missing or impossible on the Earth's surface."))
    return np.where(impossible, np.nan, given)


def _read_pairs(sections: Rows, names: np.ndarray, usable: np.ndarray) -> np.ndarray:
    ends = np.column_stack([sections.names(field) for field in ("FROM_FIELD", "TO_FIELD")])
    pairs = np.array(find_names(ends.ravel(), names.tolist()), dtype=int).reshape(-1, 2)
    sections.run.warn(*loose_match_warnings(zip(ends[pairs >= 0], names[pairs[pairs >= 0]])))
    sections.reject((pairs < 0).any(axis=1), tr("An end of the section is not among the benchmarks."))
    sections.reject(pairs[:, 0] == pairs[:, 1], tr("The section starts and ends at one benchmark."))
    if not sections.good.any():
        raise InputError(tr("No section joins two of the benchmarks. Check the fields that name them."))
    sections.reject(
        ~usable[pairs].all(axis=1), tr("A benchmark of the section has missing or impossible values.")
    )
    return pairs


def _read_lengths(run: Run, sections: Rows, places: Places, points: Points, pairs: np.ndarray) -> np.ndarray:
    metres = geodesic_between(places.ellipsoid, *map(points.select, pairs.T)).distance
    straight = np.maximum(metres / 1000, _SHORTEST_SECTION)
    if not run.given("LENGTH_FIELD"):
        run.info(tr("No lengths are given, so the straight distances between the benchmarks stand in."))
        return straight
    lengths = sections.length("LENGTH_FIELD")
    if sections.good.any() and np.median((lengths / straight)[sections.good]) > 300:
        raise InputError(tr("The sections' lengths look like metres. Give them in kilometres."))
    sections.reject(lengths > _LONGEST_SECTION, tr("The section is longer than 2000 km."))
    return lengths


def _check_ties(network: Network, names: np.ndarray, marks: Rows, sections: Rows) -> None:
    loose = network.loose_points()
    if len(network.pairs) and not loose:
        return
    causes = []
    if loose:
        message = tr(
            "These benchmarks are not connected to a fixed point: {points}. Give one of them a known "
            "height, or add the missing sections."
        )
        causes.append(message.format(points=list_some(names[loose], 50)))
    if not marks.good.all():
        dropped = (f"{name} ({reason})" for name, reason in zip(names, marks.reasons) if reason)
        causes.append(tr("Benchmarks left out: {points}").format(points=list_some(dropped, 5)))
    if not sections.good.all():
        dropped = (f"{row} ({reason})" for row, reason in enumerate(sections.reasons, 1) if reason)
        causes.append(tr("Sections left out, by row: {rows}").format(rows=list_some(dropped, 5)))
    raise InputError("\n".join(causes))
