"""A route as commands for GDAL and PostGIS."""

from __future__ import annotations

import os
import shlex

from ..core.systems.route import Route


def commands(route: Route) -> dict[str, str]:
    source, target = route.gdal_systems
    systems = ["-s_srs", route.source.code or source, "-t_srs", route.target.code or target]
    options = [*systems, "-ct", route.gdal_pipeline]
    authority, _, number = route.target.code.partition(":")
    identifier = int(number) if authority == "EPSG" and number.isdigit() else 0
    literal = route.pipeline.replace("'", "''")
    return {
        "OGR2OGR": _command("ogr2ogr", *options, "output.gpkg", "input.gpkg"),
        "GDALWARP": _command("gdalwarp", *options, "input.tif", "output.tif"),
        "POSTGIS": f"ST_TransformPipeline(geom, '{literal}', {identifier})",
    }


def _command(*words: str) -> str:
    if os.name != "nt":
        return shlex.join(words)
    # A doubled quotation mark is a literal one both for the program and for cmd.exe's own count.
    return " ".join('"' + word.replace('"', '""') + '"' if set(word) & set(' "') else word for word in words)
