"""How often a system is identified from generated sites, and how fast a point file is imported beside QGIS."""

from __future__ import annotations

import tempfile
from collections import Counter
from pathlib import Path

import numpy as np

from scripts.bench import best_time, verdict
from scripts.headless import start_qgis
from uageodesy.plugin.core.systems.catalogue import UKRAINE, Family, catalogue
from uageodesy.plugin.core.systems.describe import describe, from_geodetic
from uageodesy.plugin.core.systems.identification import Hint, rank_systems, rivals
from uageodesy.plugin.layers.regions import region_outlines

SITES = 40
LINES = 100_000


def main() -> None:
    start_qgis()
    identification()
    importing()


def identification() -> None:
    """Each site is given in every usual plane system that serves it, with either order of the axes."""
    outlines, generator = region_outlines(), np.random.default_rng(1)
    right: Counter[tuple[str, str]] = Counter()
    totals: Counter[str] = Counter()
    sites = missed = 0
    while sites < SITES:
        place = generator.uniform(UKRAINE[:2], UKRAINE[2:])
        if not (region := outlines.region_at(*place, tolerance=0)):
            continue
        sites += 1
        click = tuple(place + generator.normal(0, (0.04, 0.03)))
        for entry in catalogue():
            in_zone = (
                entry.half_width and abs(place[0] - entry.projection.central_meridian) <= entry.half_width
            )
            if entry.rare or not (in_zone or entry.region == region):
                continue
            numbers = from_geodetic(describe(entry.definition), *place)[:2][:: generator.choice([1, -1])]
            group = entry.family.name if entry.family in (Family.MSK, Family.SK63) else "other zones"
            totals[group] += 1
            for name, hint in (("no hint", Hint()), ("region", Hint(region)), ("click", Hint(place=click))):
                ranking = rank_systems(*numbers, outlines=outlines, hint=hint)
                is_true = [
                    np.allclose((e.longitude, e.latitude), place, rtol=0, atol=1e-6)
                    for e in (ranking[0], *rivals(ranking))
                ]
                right[group, name] += is_true[0]
                missed += not any(is_true)
    for (group, name), count in right.items():
        print(f"       {group}, {name}: the best system gives the true place in {count} of {totals[group]}")
    verdict("rankings that are wrong and do not say that several systems fit", missed, at_most=0)


def importing() -> None:
    """CSV to GeoPackage. QGIS's reader is told the dialect and the columns, which ours finds and checks."""
    import processing
    from qgis.core import QgsVectorLayer

    with tempfile.TemporaryDirectory() as folder:
        path, output = Path(folder) / "points.csv", Path(folder) / "points.gpkg"
        rows = (f"{i};{5.5e6 + i:.3f};{3e5 + i / 9:.3f};{150 + i % 77 / 3:.3f};межа\n" for i in range(LINES))
        path.write_text("N;X;Y;H;Код\n" + "".join(rows), encoding="cp1251")
        uri = f"{path.as_uri()}?encoding=windows-1251&delimiter=;&xField=Y&yField=X&zField=H&crs=EPSG:9821"

        def save(algorithm: str, **parameters: object) -> None:
            output.unlink(missing_ok=True)
            processing.run(algorithm, {**parameters, "OUTPUT": str(output)})
            if QgsVectorLayer(str(output)).featureCount() != LINES:
                raise RuntimeError(f"{algorithm} lost points")

        theirs = best_time(
            lambda: save("native:savefeatures", INPUT=QgsVectorLayer(uri, "", "delimitedtext"))
        )
        ours = best_time(lambda: save("uageodesy:importpoints", FILE=str(path), CRS="EPSG:9821"))
    verdict(f"importing {LINES} points: {ours:.2f} s over QGIS's {theirs:.2f} s", ours / theirs, at_most=3)
