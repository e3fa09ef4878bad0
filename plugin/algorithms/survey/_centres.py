"""The mean latitudes of shapes of any kind, or of the rows of a table."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.angles import LATITUDE
from ...core.ellipsoid import Ellipsoid
from ...core.errors import InputError
from ...core.survey.space import Points
from ...core.systems.describe import to_geodetic
from ...core.text import tr
from ..run import Run
from ._places import Places, chosen_ellipsoid, describe_ellipsoid
from ._rows import Rows


def centre_latitudes(run: Run) -> tuple[Ellipsoid, Callable[[Rows], np.ndarray], list[str]]:
    """The ellipsoid, a reader of latitudes from LATITUDE_FIELD or the shapes' centres, and notes for the log."""

    def from_field(rows: Rows) -> np.ndarray:
        return rows.angle("LATITUDE_FIELD", -90, 90, LATITUDE)

    def from_centres(rows: Rows) -> np.ndarray:
        centres = [feature.geometry().centroid() for feature in rows.features]
        east, north = np.array(
            [(np.nan, np.nan) if each.isEmpty() else tuple(each.asPoint()) for each in centres]
        ).T
        points = Points(*to_geodetic(places.system, east, north))
        places.check_area(points)
        latitude = points.latitude
        rows.reject(~(np.abs(latitude) <= 90), tr("The geometry gives no latitude."))
        return latitude

    source = run.source("INPUT")
    if source.sourceCrs().isValid() and source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        places = Places(run, 0)
        return places.ellipsoid, from_field if run.given("LATITUDE_FIELD") else from_centres, places.notes
    ellipsoid = chosen_ellipsoid(run)
    if ellipsoid is None or not run.given("LATITUDE_FIELD"):
        raise InputError(
            tr("The table has no place on the Earth. Choose the latitude field and the ellipsoid.")
        )
    return ellipsoid, from_field, [describe_ellipsoid(ellipsoid)]
