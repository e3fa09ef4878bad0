"""The layers that show how a field was built."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.text import tr

if TYPE_CHECKING:
    import numpy as np

    from ...core.fitting.field.expected import ExpectedError
    from ...core.fitting.field.fit import FieldFit
    from ..run import Run


def write_points(run: Run, name: str, fit: FieldFit, chosen: np.ndarray) -> None:
    """Some of the common points, in the source system and under the source's name field."""
    from ...core.fitting.field.options import Status
    from ...layers import vector_styles as styles
    from ...layers.crs import crs_of
    from ...layers.fields import make_fields
    from ...layers.residuals import STATUS_COLOURS

    key, names = _key_column(run, [fit.points.names[each] for each in chosen])
    columns = {
        "status": str,
        "reason": str,
        "v_north": float,
        "v_east": float,
        "inside": bool,
        "deviation": float,
        "tolerance": float,
    }
    writer = run.output_layer(
        name, columns, QgsWkbTypes.Type.Point, crs_of(fit.points.source), make_fields(key)[0]
    )
    writer.add_rows(
        (QgsGeometry.fromPointXY(QgsPointXY(*row)) for row in fit.points.source_xyz[chosen, :2].tolist()),
        names,
        [Status(each).key for each in fit.status[chosen]],
        [fit.reason(each) for each in chosen],
        *fit.residuals[chosen, ::-1].T.round(4),
        fit.inside[chosen],
        abs(fit.screening.deviation[chosen]).round(4),
        fit.screening.limit[chosen].round(4),
    )
    present = set(fit.status[chosen].tolist()) or {Status.BLUNDER}
    classes = {each.key: (each.label, STATUS_COLOURS[each.key]) for each in Status if each in present}
    scale = styles.arrow_scale(*fit.residuals[chosen].T)
    label = writer.fields[0].name()
    run.outputs.style(
        name, styles.arrows("v_east", "v_north", scale, tr("m"), by="status", classes=classes, label=label)
    )


def _key_column(run: Run, names: list[str]) -> tuple[dict[str, type], list[Any]]:
    """Whole numbers stay numbers, so that the layer joins back to the source."""
    key, fields = run.text("SOURCE_KEY"), run.source("SOURCE").fields()
    if key and fields[fields.lookupField(key)].isNumeric() and all(each.isdecimal() for each in names):
        return {key: int}, [int(each) for each in names]
    return {key or "name": str}, names


def write_triangles(run: Run, name: str, fit: FieldFit, expected: ExpectedError) -> None:
    """The network's triangles in the working plane, each with its strain relative to the trend."""
    from ...layers.crs import crs_of
    from ...layers.vector_styles import graduated

    mesh = fit.mesh
    labels = fit.points.named(fit.used)
    numbers = ("longest", "scale_ppm", "rotation", "shear_ppm", "error")
    columns = {**dict.fromkeys(("point_1", "point_2", "point_3"), str), **dict.fromkeys(numbers, float)}
    writer = run.output_layer(name, columns, QgsWkbTypes.Type.Polygon, crs_of(fit.planes.source))
    corners = [QgsPointXY(*row) for row in mesh.points.tolist()]
    writer.add_rows(
        (QgsGeometry.fromPolygonXY([[corners[each] for each in row]]) for row in mesh.triangles.tolist()),
        *([labels[each] for each in column] for column in mesh.triangles.T.tolist()),
        mesh.edge_lengths[mesh.edges[1]].max(axis=1).round(1),
        *(each.round(3) for each in fit.strains()),
        expected(mesh.places[mesh.triangles].mean(axis=1)).round(4),
    )
    run.outputs.style(name, graduated("error"))
