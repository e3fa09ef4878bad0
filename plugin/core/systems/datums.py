"""The legs between datums. Those that we route ourselves form a tree with USK-2000 at its root."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..ellipsoid import GRS80, KRASOVSKY, WGS84, Ellipsoid
from ..errors import InputError
from ..proj.steps import Steps, invert
from ..text import tr
from .helmert import helmert_step, through_geocentric
from .system import Datum

HUB_EPOCH = 2005.0
EPOCH_RANGE = (1988.0, 2100.0)
UKRAINIAN = (Datum.USK2000, Datum.SK42)

_HUB_FRAME = "ITRF2000 (2005.0)"
_USK2000_TO_ITRF2000 = (24.322, -121.372, -75.847)  # EPSG:7817


@dataclass(frozen=True)
class Leg:
    """One datum change, on longitude and latitude in radians."""

    start: str
    end: str
    method: str
    steps: Steps
    accuracy: float | None  # metres
    warnings: tuple[str, ...] = ()
    transforms_heights: bool = True

    def reverse(self) -> Leg:
        return replace(self, start=self.end, end=self.start, steps=invert(self.steps))


@dataclass(frozen=True)
class _MovingHelmert:
    """Position-vector parameters in metres, seconds and ppm, and their rates for a year."""

    code: int
    epoch: float
    values: tuple[float, ...]
    rates: tuple[float, ...]

    def at(self, epoch: float) -> str:
        """Fixed at one epoch, so that the pipeline works in programs that pass PROJ no time."""
        years = epoch - self.epoch
        return helmert_step([round(value + years * rate, 9) for value, rate in zip(self.values, self.rates)])


_EURASIA = (0.000081, 0.00049, -0.000792)
_TO_ETRF2000 = {
    Datum.ITRF2000: _MovingHelmert(
        7941, 2000, (0.054, 0.051, -0.048, 0.000891, 0.00539, -0.008712, 0), (0, 0, 0, *_EURASIA, 0)
    ),
    Datum.ITRF2005: _MovingHelmert(
        7950,
        2000,
        (0.0541, 0.0502, -0.0538, 0.000891, 0.00539, -0.008712, 0.0004),
        (-0.0002, 0.0001, -0.0018, *_EURASIA, 0.00008),
    ),
    Datum.ITRF2008: _MovingHelmert(
        7951,
        2000,
        (0.0521, 0.0493, -0.0585, 0.000891, 0.00539, -0.008712, 0.00134),
        (0.0001, 0.0001, -0.0018, *_EURASIA, 0.00008),
    ),
    Datum.ITRF2014: _MovingHelmert(
        8405,
        2010,
        (0.0547, 0.0522, -0.0741, 0.001701, 0.01029, -0.016632, 0.00212),
        (0.0001, 0.0001, -0.0019, *_EURASIA, 0.00011),
    ),
}
_ITRF2014_TO_ITRF2020 = _MovingHelmert(
    9991, 2015, (0.0014, 0.0009, -0.0014, 0, 0, 0, 0.00042), (0, 0.0001, -0.0002, 0, 0, 0, 0)
)

ROUTED = (*UKRAINIAN, Datum.WGS84, Datum.ETRS89, *_TO_ETRF2000, Datum.ITRF2020)
MOVING = (Datum.WGS84, *_TO_ETRF2000, Datum.ITRF2020)


def datum_title(key: str) -> str:
    """A datum's key as the user's language writes it."""
    return {Datum.USK2000: tr("USK-2000"), Datum.SK42: tr("SK-42")}.get(key, key)


def legs_between(source: str, target: str, epoch: float | None) -> list[Leg]:
    """The way between two of the `ROUTED` datums: up the tree, and down from the first shared node."""
    if source == target:
        return []
    up, down = _legs_to_hub(source, epoch), _legs_to_hub(target, epoch)
    while up and down and up[-1] == down[-1]:
        del up[-1], down[-1]
    return [*up, *(leg.reverse() for leg in reversed(down))]


def _legs_to_hub(datum: str, epoch: float | None) -> list[Leg]:
    if datum == Datum.USK2000:
        return []
    leg = _leg_towards_hub(datum, epoch)
    return [leg, *_legs_to_hub(leg.end, epoch)]


def _leg_towards_hub(datum: str, epoch: float | None) -> Leg:
    if datum == Datum.SK42:
        warning = tr(
            "SK-42 and SK-63 are tied to USK-2000 with no shift, which is good to 3.5 m only. For boundaries, "
            "give a transformation field or parameters fitted to common points."
        )
        return Leg(datum, Datum.USK2000, tr("no shift (EPSG:5586)"), (), 3.5, (warning,))
    if datum == _HUB_FRAME:
        steps = through_geocentric(KRASOVSKY, [helmert_step(_USK2000_TO_ITRF2000)], GRS80)
        return Leg(Datum.USK2000, datum, tr("the defining shift (EPSG:7817)"), steps, 0.0).reverse()
    if datum == Datum.ETRS89:
        steps = through_geocentric(GRS80, [_TO_ETRF2000[Datum.ITRF2000].at(HUB_EPOCH)], GRS80)
        return Leg(
            _HUB_FRAME, datum, tr("EPSG:7941 at 2005.0, with ETRS89 as ETRF2000"), steps, 0.03
        ).reverse()
    if epoch is None:
        return _leg_without_epoch(datum)
    if datum == Datum.WGS84:
        return _same_frame(datum, WGS84, Datum.ITRF2020, tr("taken as the same frame"), 0.02)
    if datum == Datum.ITRF2020:
        return _at_epoch(Datum.ITRF2014, datum, _ITRF2014_TO_ITRF2020, epoch, 0.001).reverse()
    if datum == Datum.ITRF2000 and epoch == HUB_EPOCH:
        return _same_frame(datum, GRS80, _HUB_FRAME, tr("taken as the same frame"), 0.0)
    # The accuracy allows for Ukraine's small motion within the Eurasian plate.
    return _at_epoch(datum, Datum.ETRS89, _TO_ETRF2000[datum], epoch, 0.03)


def _leg_without_epoch(datum: str) -> Leg:
    if datum not in (Datum.WGS84, Datum.ITRF2000):
        raise InputError(
            tr(
                "{frame} coordinates move by 2.5 cm a year in Ukraine, so they need an epoch. "
                "Give the date of the survey as a decimal year, such as 2026.5."
            ).format(frame=datum)
        )
    method = tr("no epoch is given, so taken as ITRF2000 at 2005.0")
    return _same_frame(datum, WGS84 if datum == Datum.WGS84 else GRS80, _HUB_FRAME, method, 1.0)


def _same_frame(start: str, ellipsoid: Ellipsoid, end: str, method: str, accuracy: float) -> Leg:
    return Leg(start, end, method, through_geocentric(ellipsoid, [], GRS80), accuracy)


def _at_epoch(start: str, end: str, helmert: _MovingHelmert, epoch: float, accuracy: float) -> Leg:
    method = tr("EPSG:{code} at epoch {epoch:g}").format(code=helmert.code, epoch=epoch)
    return Leg(start, end, method, through_geocentric(GRS80, [helmert.at(epoch)], GRS80), accuracy)
