from __future__ import annotations

import re
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.errors import InputError
from ...core.systems.system import Kind, System
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._point_files import delimiters, encodings, system_of_points

if TYPE_CHECKING:
    import numpy as np

    from ...formats.points.interpreter import PointList
    from ..run import Run

_BATCH = 5000
_NO_HEIGHT = -9999.0  # for the formats that cannot hold NaN; all our algorithms know it for a dummy
_FORMATS_WITHOUT_NAN = (".shp", ".geojson", ".json", ".geojsonl", ".geojsons", ".kml", ".dxf", ".gml", ".gpx")


class ImportPoints(GeodesyAlgorithm):
    ID = "importpoints"

    def displayName(self) -> str:
        return tr("Import points")

    def keywords(self) -> str:
        return tr("import, points, catalogue, coordinates, text, CSV, Excel, xlsx, DMS")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a list of points from a text, CSV or xlsx file of up to 32 MB. It finds the encoding, the "
            "delimiter, the decimal mark and the columns, with or without a title and a header. The log says "
            "what it found, and a doubtful line stops the run with its number and the cause.\n"
            "X is north and Y is east, unless the header or the numbers say otherwise. Latitude and longitude "
            "may be degrees or DMS, and need a geographic system. Geocentric X, Y, Z need a geocentric or "
            "geographic system on their datum. Leave the system empty for local or unknown coordinates.\n"
            "The result has the fields name, h and code, and any other columns as text. Z is the same as h, "
            "and other algorithms take it for an ellipsoidal height unless you tell them otherwise. Empty and "
            "dummy heights, such as -9999, leave h empty.\n"
            "To set the columns yourself, list them in order, as in “name east north - h code”. A dash marks a "
            "column with no role."
        )

    def declare(self) -> list[Any]:
        detect = tr("Detect")
        angles = [
            tr("Degrees or DMS"),
            tr("Packed: DD.MMSSsss"),
            tr("Packed: DDMMSS.sss"),
            tr("Decimal degrees"),
        ]
        zeros = [tr("A dummy, unless other heights are near it"), tr("A dummy"), tr("A real height")]
        return [
            declare.file(
                "FILE", tr("File of points"), tr("Point files") + " (*.txt *.csv *.tsv *.dat *.xyz *.xlsx)"
            ),
            declare.crs("CRS", tr("System of the coordinates"), optional=True),
            declare.text("COLUMNS", tr("Columns, such as “name north east h code”"), optional=True),
            *declare.advanced(
                declare.text("SHEET", tr("Sheet of a workbook (name or number)"), optional=True),
                declare.choice("DELIMITER", tr("Delimiter"), [detect, *delimiters().values()]),
                declare.choice("ENCODING", tr("Encoding"), [detect, *encodings().values()]),
                declare.choice("ANGLES", tr("Form of angles"), angles),
                declare.choice("ZERO_HEIGHT", tr("A height of 0 is"), zeros),
                declare.flag("SKIP_BAD_LINES", tr("Leave out lines with errors, and list them")),
            ),
            declare.layer_output("OUTPUT", tr("Points"), declare.POINTS),
            declare.number_result("COUNT", tr("Number of points")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ...formats.points.interpreter import Options
        from ...formats.points.packed import AngleStyle
        from ...formats.points.reader import read_points
        from ...formats.points.values import Zeros

        path, crs = run.required_path("FILE"), run.crs("CRS")
        system = system_of_points(crs)
        options = Options(
            columns=run.text("COLUMNS"),
            delimiter=["", *delimiters()][run.choice("DELIMITER")],
            encoding=["", *encodings()][run.choice("ENCODING")],
            sheet=run.text("SHEET"),
            angles=AngleStyle(run.choice("ANGLES")),
            zeros=Zeros(run.choice("ZERO_HEIGHT")),
            skip_bad_lines=run.flag("SKIP_BAD_LINES"),
        )
        points = read_points(path, system, options, run.progress.part(0, 0.6))
        count = len(points.names)
        run.info(*points.notes, tr("Points read: {count}.").format(count=count))
        run.warn(*points.warnings)
        if not crs.isValid():
            run.warn(
                tr("The points have no system. “Identify coordinate system” can find it from the numbers.")
            )
        east, north, z, heights = _coordinates(points, system)

        others = _field_names([title for title, _ in points.others])
        columns = {"name": str, "h": float, "code": str, **dict.fromkeys(others, str)}
        has_z = not np.isnan(z).all()
        kind = QgsWkbTypes.Type.PointZ if has_z else QgsWkbTypes.Type.Point
        output = run.output_layer("OUTPUT", columns, kind, crs)
        run.warn_of_lost_geometry("OUTPUT")
        suffix = PurePath(run.outputs.requested("OUTPUT")).suffix.lower()
        if has_z and np.isnan(z).any() and suffix in _FORMATS_WITHOUT_NAN:
            z = np.nan_to_num(z, nan=_NO_HEIGHT)
            run.warn(tr("This format has no empty Z, so points without a height have Z = -9999."))
        texts = (points.names, points.codes, *(cells for _, cells in points.others))
        table: list[Any] = [[each or None for each in cells] for cells in texts]
        table.insert(1, heights)
        for start in range(0, count, _BATCH):
            run.progress(0.6 + 0.4 * start / count)
            part = slice(start, start + _BATCH)
            places = zip(east[part].tolist(), north[part].tolist(), z[part].tolist())
            geometries = [QgsGeometry(QgsPoint(*place, float("nan"), kind)) for place in places]
            output.add_rows(geometries, *(column[part] for column in table))
        origin = tr("Imported from {file}.").format(file=path.name)
        run.outputs.describe("OUTPUT", origin, *points.notes, *run.warnings)
        return {"COUNT": count}


def _coordinates(points: PointList, system: System) -> tuple[np.ndarray, ...]:
    """The geometry's three coordinates, and the height."""
    from ...core.proj.steps import TO_DEGREES, join
    from ...core.proj.transform import transform

    as_read = points.east, points.north, points.z
    if not points.is_geocentric:
        return (*as_read, points.z)
    if system.kind is Kind.PROJECTED:
        raise InputError(
            tr(
                "The file holds geocentric X, Y and Z. Choose the geocentric or geographic system that they are "
                "in, such as WGS-84, and reproject afterwards."
            )
        )
    if system.kind is Kind.LOCAL:
        return (*as_read, points.z * float("nan"))
    to_geodetic = f"+inv +proj=cart {system.ellipsoid.proj}"
    heights = transform(join([to_geodetic, TO_DEGREES]), *as_read)[2]
    if system.kind is Kind.GEOCENTRIC:
        return (*as_read, heights)
    return (*transform(join([to_geodetic, *system.steps]), *as_read), heights)


def _field_names(titles: list[str]) -> list[str]:
    """Plain and distinct names for the other columns. A GeoPackage keeps fid and geom for itself."""
    taken, names = {"name", "h", "code", "fid", "geom"}, []
    for title in titles:
        name = base = re.sub(r"\W+", "_", title.replace("№", "N")).strip("_")[:40] or "column"
        suffix = 1
        while name.lower() in taken:
            suffix += 1
            name = f"{base}_{suffix}"
        taken.add(name.lower())
        names.append(name)
    return names
