from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._point_files import delimiters, encodings, system_of_points

if TYPE_CHECKING:
    from ..run import Run

_NAME_FIELDS = ("name", "назва", "название", "имя", "номер", "пункт", "№")
_CODE_FIELDS = ("code", "код")


class ExportPoints(GeodesyAlgorithm):
    ID = "exportpoints"

    def displayName(self) -> str:
        return tr("Export points")

    def keywords(self) -> str:
        return tr("export, points, catalogue, coordinates, vertices, text, CSV, Excel, xlsx")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a catalogue of coordinates as CSV, text or xlsx: name, X (north), Y (east), H and code. "
            "The coordinates are the layer's own, so reproject it first for another system. A geographic "
            "layer gives B and L, and a geocentric one X, Y and Z. Lines and polygons give their vertices.\n"
            "Unless you choose others, names and codes come from the fields name and code (or назва and код), "
            "and heights from Z, or else from the field h. Without names, the points are numbered. Dummy heights "
            "are left empty.\n"
            "Text that a spreadsheet would run as a formula gets an apostrophe before it, which “Import points” "
            "removes. Excel drops the zeros of a name such as 007 when it opens a CSV file, so write xlsx for it."
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Input layer"), declare.ANY_GEOMETRY),
            declare.field("NAME_FIELD", tr("Field of names"), optional=True),
            declare.field("HEIGHT_FIELD", tr("Field of heights, in place of Z"), optional=True),
            declare.field("CODE_FIELD", tr("Field of codes"), optional=True),
            declare.choice("DELIMITER", tr("Delimiter"), list(delimiters().values())),
            declare.flag("DECIMAL_COMMA", tr("Decimal comma")),
            declare.flag("DMS", tr("Angles in degrees, minutes and seconds")),
            *declare.advanced(
                declare.number("DECIMALS", tr("Decimals of a metre"), 3, minimum=0, maximum=6, integer=True),
                declare.flag("EAST_FIRST", tr("Put east before north")),
                declare.flag("HEADER", tr("Write a header"), True),
                declare.choice("ENCODING", tr("Encoding"), list(encodings().values())),
            ),
            declare.file_output(
                "OUTPUT", tr("File of points"), f"CSV (*.csv);;Excel (*.xlsx);;{tr('Text')} (*.txt)"
            ),
            declare.number_result("COUNT", tr("Number of points")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.systems.catalogue import familiar_label
        from ...formats.points.writer import Style, write_points
        from ...layers.point_list import PointSource

        source = run.source("INPUT")
        system = system_of_points(source.sourceCrs())

        def field(parameter: str, usual: Sequence[str]) -> str:
            present = {each.lower(): each for each in source.fields().names()}
            return run.text(parameter) or next((present[each] for each in usual if each in present), "")

        has_z = QgsWkbTypes.hasZ(source.wkbType())
        name_field, code_field = field("NAME_FIELD", _NAME_FIELDS), field("CODE_FIELD", _CODE_FIELDS)
        height_field = field("HEIGHT_FIELD", [] if has_z else ["h"])
        points = PointSource(source, system.kind, name_field, height_field, code_field)
        style = Style(
            delimiter=list(delimiters())[run.choice("DELIMITER")],
            encoding=list(encodings())[run.choice("ENCODING")],
            decimal_comma=run.flag("DECIMAL_COMMA"),
            decimals=run.integer("DECIMALS"),
            dms=run.flag("DMS"),
            east_first=run.flag("EAST_FIRST"),
            header=run.flag("HEADER"),
        )
        write_points(run.output_file("OUTPUT"), points.read(run.progress), system.kind, style)
        if not points.count:
            raise InputError(tr("The layer has no coordinates to write."))
        run.info(
            tr("Points written in {system}: {count}.").format(
                system=familiar_label(system), count=points.count
            )
        )
        if name_field:
            run.info(tr("The names come from {origin}.").format(origin=name_field))
        else:
            run.info(tr("No field of names is chosen, so the points are numbered from 1."))
        if height_field or has_z:
            run.info(tr("The heights come from {origin}.").format(origin=height_field or "Z"))
        run.warn(*points.warnings())
        return {"COUNT": points.count}
