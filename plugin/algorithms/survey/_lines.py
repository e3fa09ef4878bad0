"""The two ends of a measured line: at the instrument and the target, over the layer's ellipsoid."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...core.errors import InputError
from ...core.heights.conversion import HeightConverter
from ...core.proj.geodesics import Inverse
from ...core.survey.distances import LONGEST_LINE
from ...core.survey.space import Points, geodesic_between
from ...core.systems.describe import from_geodetic
from ...core.systems.system import Datum
from ...core.text import tr
from ...layers.crs import epoch_of
from ..heights._quasigeoid import open_quasigeoid
from ..run import Run
from ._gravity import Gravity
from ._parameters import describe_choice
from ._places import Heights, Places, Surface
from ._rows import Rows

_TALLEST_SIGNAL = 100.0  # metres


class _Given(IntEnum):
    OWN = 0
    NORMAL = 1
    WGS84 = 2


class MeasuredLines:
    def __init__(self, run: Run, surface: Surface) -> None:
        self.places = places = Places(run, 2, surface, Heights.TERRAIN)
        self._run, self._given = run, _Given(run.choice("HEIGHTS"))
        if self._given is not _Given.NORMAL and run.given("GRID"):
            raise InputError(
                tr("A quasigeoid grid is used only with normal heights. Choose them, or remove it.")
            )
        if self._given is not _Given.OWN and places.is_geocentric:
            raise InputError(tr("Geocentric coordinates give heights over their own ellipsoid only."))
        if self._given is _Given.NORMAL:
            self._converter = _open_converter(run, places)
        else:
            places.check_ellipsoidal()
        self.notes = [*places.notes, ": ".join(describe_choice(run, "HEIGHTS"))]

    def read(self, rows: Rows) -> tuple[Points, Points, Inverse]:
        """The instrument, the target, and the geodesic between them that the coordinates give."""
        marks = self.places.geodetic(rows)
        if any((each.height == 0).any() for each in marks):
            self._run.warn(tr("Some lines have the height 0 at an end. Check that these are real heights."))
        start, end = (
            mark.at(
                self._own_heights(rows, mark)
                + rows.number(field, -_TALLEST_SIGNAL, _TALLEST_SIGNAL, blank=0.0)
            )
            for mark, field in zip(marks, ("INSTRUMENT_FIELD", "REFLECTOR_FIELD"))
        )
        line = geodesic_between(self.places.ellipsoid, start, end)
        rows.reject_coincident(line.distance)
        rows.reject(line.distance > LONGEST_LINE, tr("The line is longer than 1000 km."))
        return start, end, line

    def _own_heights(self, rows: Rows, marks: Points) -> np.ndarray:
        if self._given is _Given.OWN:
            return marks.height
        if self._given is _Given.WGS84:
            gap = Gravity(self._run, self.places.system).on_wgs84(marks, heights=True).height - marks.height
            return marks.height - gap
        heights = self._converter.to_ellipsoidal(
            *from_geodetic(self.places.system, *marks)[:2], marks.height
        ).height
        rows.reject(np.isnan(heights), tr("The point lies outside the quasigeoid grid."))
        return heights


def _open_converter(run: Run, places: Places) -> HeightConverter:
    converter = HeightConverter(open_quasigeoid(run), places.system, epoch=epoch_of(places.crs))
    run.info(*converter.description())
    # In SK-42 and SK-63 the converter warns of ellipsoidal heights from old catalogues, and none are given.
    run.warn(*(converter.quasigeoid if places.system.datum == Datum.SK42 else converter).warnings)
    return converter
