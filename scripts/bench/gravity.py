"""Synthesis to degree 2190, beside CHarm and GeographicLib's Gravity. Each of ours runs in a fresh process."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

import numpy as np

from scripts.bench import best_time, in_fresh_process, verdict
from scripts.egm_file import write_egm
from uageodesy.plugin.core.ellipsoid import GRS80
from uageodesy.plugin.core.gravity.egm2008 import egm2008
from uageodesy.plugin.core.gravity.normal import GRS80_FIELD, meridian_position
from uageodesy.plugin.core.gravity.quantities import Quantity
from uageodesy.plugin.core.gravity.synthesis import at_points, on_grid, zeta_at
from uageodesy.plugin.core.grid import Lattice

UKRAINE = Lattice.filling((22.0, 44.0, 40.5, 52.5), 1 / 60)
POINTS = 100_000
# CHarm's time is linear in the points and Gravity's in the rows, so samples of them save minutes.
PEER_POINTS, PEER_ROWS = 2000, slice(8, None, 17)


def scatter(area: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Generated points with heights up to 2400 m, in Ukraine's box or evenly over the globe."""
    east, north, up = np.random.default_rng(5).random((3, POINTS))
    if area == "the globe":
        return 360 * east - 180, np.degrees(np.arcsin(2 * north - 1)), 2400 * up
    return 22 + 18.5 * east, 44 + 8.5 * north, 2400 * up


def our_grid() -> tuple[float, list]:
    model, results = egm2008(), []
    seconds = best_time(lambda: results.append(on_grid(model, UKRAINE)[Quantity.ZETA][PEER_ROWS]))
    return seconds, results[0].tolist()


def our_points(area: str, everything: bool) -> tuple[float, list]:
    model, points, start = egm2008(), scatter(area), time.perf_counter()
    fields = at_points(model, *points, list(Quantity) if everything else [Quantity.ZETA])
    return time.perf_counter() - start, fields[Quantity.ZETA][:PEER_POINTS].tolist()


def our_site() -> tuple[float, float]:
    """The first answer includes reading the model."""
    first = best_time(lambda: zeta_at(egm2008(), 30.52, 50.45, 180.0), 1)
    return first, best_time(lambda: zeta_at(egm2008(), 30.6, 50.4, 150.0), 50)


def our_algorithm() -> float:
    from scripts.headless import start_qgis

    start_qgis()
    import processing

    with tempfile.TemporaryDirectory() as folder:
        parameters = {
            "EXTENT": "22,40.5,44,52.5 [EPSG:4326]",
            "RESOLUTION": 1,
            "OUTPUT": f"{folder}/zeta.tif",
        }
        return best_time(lambda: processing.run("uageodesy:quasigeoid", parameters), 1)


def charm(longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray | None) -> tuple[float, np.ndarray]:
    """Its time and ζ, on a grid if there are no heights."""
    import pyharm

    model = egm2008()
    cosine, sine = np.hstack([model.of_order(order) for order in range(model.max_degree + 1)])
    harmonics = pyharm.shc.Shc.from_arrays(
        model.max_degree, cosine, sine, model.harmonics.gm, model.harmonics.radius
    )
    across, along = meridian_position(GRS80, latitude, 0.0 if height is None else height)
    kind = pyharm.crd.PointGrid if height is None else pyharm.crd.PointSctr
    points, results = (
        kind.from_arrays(np.arctan2(along, across), np.radians(longitude), np.hypot(across, along)),
        [],
    )
    seconds = best_time(
        lambda: results.append(pyharm.shs.point(points, harmonics, model.max_degree)),
        3 if height is None else 1,
    )
    gravity = (
        GRS80_FIELD.gravity(latitude[:, None]) if height is None else GRS80_FIELD.gravity(latitude, height)
    )
    return seconds, results[0] / gravity + model.zero_term


@contextmanager
def gravity_program() -> Iterator[Callable[..., list[str]]]:
    """GeographicLib's `Gravity` on our copy of EGM2008. It takes input and options, and gives words."""
    with tempfile.TemporaryDirectory() as folder:
        write_egm(egm2008(), Path(folder, "copy.egm"))

        def gravity(text: str, *options: str) -> list[str]:
            command = ["Gravity", "-d", folder, "-n", "copy", "-H", "-p", "6", *options]
            done = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
            return done.stdout.split()

        yield gravity


def geographiclib() -> tuple[float, np.ndarray]:
    """Its fast mode does one row for each start. The starts are not counted, and all cores are credited."""
    with gravity_program() as gravity:
        longitudes, seconds, rows = "\n".join(map(str, UKRAINE.x)), [], {}
        for latitude in UKRAINE.y[PEER_ROWS]:
            whole = best_time(
                lambda at=latitude: rows.update({at: gravity(longitudes, "-c", str(at), "0")}), 2
            )
            seconds.append(whole - best_time(lambda: gravity(""), 2))
    return float(np.median(seconds)) * UKRAINE.rows / (os.cpu_count() or 1), np.array(
        list(rows.values()), float
    )


def millimetres(ours: list, theirs: np.ndarray) -> float:
    return 1000 * float(np.abs(np.array(ours) - theirs).max())


def judge_site(first: float, later: float) -> None:
    """The first answer has the grid's bound against compiled code. A table must beat summing the series."""
    with gravity_program() as gravity:
        peer_first = best_time(lambda: gravity("50.45 30.52"))
    # Each point's share of a batch, which spares CHarm the set-up that a call for one point would repeat.
    peer_later = charm(*(each[:PEER_POINTS] for each in scatter("Ukraine")))[0] / PEER_POINTS
    print(f"One site, with reading the model: ours {first:.2f} s, GeographicLib {peer_first:.2f} s")
    print(f"A later point: ours {1000 * later:.2f} ms, CHarm {1000 * peer_later:.2f} ms")
    verdict("one site, our first answer over GeographicLib's", first / peer_first, at_most=2.5)
    verdict("one site, our later answer over a point of CHarm's batch", later / peer_later, at_most=1)


def main() -> None:
    peaks = []

    def measure(function: str, *arguments: object) -> tuple:
        result, megabytes = in_fresh_process(__name__, function, *arguments)
        peaks.append(megabytes)
        return result

    ours, zeta = measure("our_grid")
    first, first_zeta = charm(UKRAINE.x, UKRAINE.y, None)
    second, second_zeta = geographiclib()
    print(f"Ukraine at 1′: ours {ours:.2f} s, CHarm {first:.2f} s, GeographicLib {second:.2f} s")
    verdict("grid, our time over CHarm's", ours / first, at_most=2.5)
    verdict("grid, our time over GeographicLib's", ours / second, at_most=1)
    verdict("grid, largest difference from CHarm (mm)", millimetres(zeta, first_zeta[PEER_ROWS]), at_most=0.1)
    verdict("grid, largest difference from GeographicLib (mm)", millimetres(zeta, second_zeta), at_most=0.5)
    print(f"The whole quasigeoid algorithm, first run: {measure('our_algorithm'):.2f} s")

    for area in ("Ukraine", "the globe"):
        (ours, zeta), (everything, _) = (measure("our_points", area, each) for each in (False, True))
        peer, peer_zeta = charm(*(each[:PEER_POINTS] for each in scatter(area)))
        peer *= POINTS / PEER_POINTS
        print(
            f"{POINTS} points over {area}: ζ {ours:.2f} s, all five {everything:.2f} s, CHarm's ζ {peer:.0f} s"
        )
        verdict(f"{area}, CHarm's time over ours", peer / ours, at_least=10)
        verdict(f"{area}, largest difference from CHarm (mm)", millimetres(zeta, peer_zeta), at_most=0.1)

    judge_site(*min(measure("our_site") for _ in range(3)))
    verdict("peak memory (MB)", max(peaks), at_most=1000)
