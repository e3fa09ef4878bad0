"""Which region a place lies in, by outlines that are good to a few kilometres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .catalogue import Region, regions

KILOMETRES_PER_DEGREE = 111.2

_REACH = 1.0  # degrees; a place farther from a region's bounding box counts as infinitely far


class Outlines:
    """Made from each region's closed rings of (longitude, latitude), holes included, by its FIPS code."""

    def __init__(self, rings: Mapping[str, Sequence[np.ndarray]]) -> None:
        self._edges = {
            fips: np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in own]) for fips, own in rings.items()
        }
        self._boxes = {
            fips: (edges[:, :2].min(axis=0) - _REACH, edges[:, :2].max(axis=0) + _REACH)
            for fips, edges in self._edges.items()
        }

    def distance_to(self, fips: str, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
        """Kilometres from each place to a region: 0 inside it, and infinite if far."""
        places = np.column_stack([longitude, latitude])
        distances = np.full(len(places), np.inf)
        low, high = self._boxes[fips]
        near = ((places >= low) & (places <= high)).all(axis=1)
        if near.any():
            distances[near] = _distance_to_edges(self._edges[fips], places[near])
        return distances

    def distance_to_country(self, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
        distances = np.full(len(longitude), np.inf)
        for fips in self._edges:
            outside = distances > 0
            to_region = self.distance_to(fips, longitude[outside], latitude[outside])
            distances[outside] = np.minimum(distances[outside], to_region)
        return distances

    def region_at(self, longitude: float, latitude: float, tolerance: float = 10.0) -> Region | None:
        """The region that holds a place, or else the nearest within `tolerance` kilometres."""
        place = np.array([longitude]), np.array([latitude])
        distance, fips = min((self.distance_to(fips, *place)[0], fips) for fips in self._edges)
        return next(each for each in regions() if each.fips == fips) if distance <= tolerance else None


def _distance_to_edges(edges: np.ndarray, places: np.ndarray) -> np.ndarray:
    longitude, latitude = places[:, :1], places[:, 1:]
    shrink = np.cos(np.radians(latitude))
    x, y = (edges[:, 0] - longitude) * shrink, edges[:, 1] - latitude
    next_y = edges[:, 3] - latitude
    along_x, along_y = (edges[:, 2] - edges[:, 0]) * shrink, edges[:, 3] - edges[:, 1]
    # A ray eastward from a place inside crosses an odd number of edges.
    crosses = ((y > 0) != (next_y > 0)) & ((x * along_y - y * along_x > 0) == (along_y > 0))
    share = np.clip(-(x * along_x + y * along_y) / np.maximum(along_x**2 + along_y**2, 1e-20), 0, 1)
    nearest = np.hypot(x + share * along_x, y + share * along_y).min(axis=1)
    return np.where(crosses.sum(axis=1) % 2, 0.0, nearest * KILOMETRES_PER_DEGREE)
