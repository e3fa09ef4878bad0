"""Between the systems of users' data and WGS-84, where global models live."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..proj.transform import Coordinates
from ..systems.areas import BORDER_MARGIN, bounds_of, contains, is_confined_to_ukraine, positions, widen
from ..systems.catalogue import UKRAINE
from ..systems.datums import HUB_EPOCH, MOVING
from ..systems.describe import describe
from ..systems.route import Route, find_route
from ..systems.system import Datum, System
from .quantities import Quantity


def route_for(source: System, target: System, x: np.ndarray, y: np.ndarray) -> Route:
    """The route for these points. ITRF needs no epoch here, since a metre moves ζ by under 0.1 mm."""
    sample = (np.ravel(each)[:: np.size(each) // 1000 + 1] for each in (x, y))
    longitude, latitude = positions(source, *sample)
    area = bounds_of((longitude + 180) % 360 - 180, latitude)
    moves = bool({source.datum, target.datum} & (set(MOVING) - {Datum.WGS84}))
    return find_route(source, target, area=area, epoch=HUB_EPOCH if moves else None)


def route_to_wgs84(source: System, x: np.ndarray, y: np.ndarray) -> Route:
    """It carries ellipsoidal heights wherever the operation can: see its `transforms_heights`."""
    route = route_for(source, describe("EPSG:4326"), x, y)
    return replace(route, transforms_heights=all(leg.transforms_heights for leg in route.legs))


def on_the_ellipsoid(route: Route, x: np.ndarray, y: np.ndarray) -> Coordinates:
    """Where a route takes points of zero height. NaN for numbers that its source system cannot hold."""
    return route.apply(np.where(np.isnan(positions(route.source, x, y)[0]), np.nan, x), y, 0.0)


def has_strayed(
    system: System, longitude: np.ndarray, latitude: np.ndarray, margin: float = BORDER_MARGIN
) -> np.ndarray:
    """Whether points of a Ukrainian system lie over `margin` degrees outside Ukraine's box.

    Swapped axes or a wrong zone land abroad, where a formula or a global model would still give a number.
    """
    return is_confined_to_ukraine(system) & ~contains(widen(UKRAINE, margin), longitude, latitude)


def over_usk2000(
    fields: dict[Quantity, np.ndarray], longitude: np.ndarray, latitude: np.ndarray
) -> dict[Quantity, np.ndarray]:
    """Count ζ from USK-2000's ellipsoid, and ξ and η from its normals. The positions are WGS-84's."""
    route = find_route(describe("EPSG:4326"), describe("EPSG:5561"), heights=True)
    east, north, up = route.apply(longitude, latitude, 0.0)
    changes = {
        Quantity.ZETA: up,
        Quantity.XI: (latitude - north) * 3600,
        Quantity.ETA: ((longitude - east + 180) % 360 - 180) * 3600 * np.cos(np.radians(latitude)),
    }
    return {quantity: values + changes.get(quantity, 0.0) for quantity, values in fields.items()}
