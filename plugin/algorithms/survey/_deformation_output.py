"""The layers of a deformation analysis: displacements as arrows, and strain as filled triangles."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProperty,
    QgsRenderContext,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.numerics.delaunay import as_rows, triangulate
from ...core.numerics.distributions import chi2_quantile
from ...core.survey.deformation import Displacements
from ...core.survey.plane import bearing_of, to_coordinates
from ...core.survey.strain import smallest_angles, triangle_strain
from ...core.text import tr
from ...layers import vector_styles
from ..run import Run
from ._epochs import Epochs
from ._rows import spread
from ._sheet import Degrees, Sheet

_STATUS = """CASE WHEN "test" > 1 THEN 'moved' WHEN "test_up" > 1 THEN 'height'
WHEN "stable" IN (true, 1) THEN 'stable' WHEN "test" IS NOT NULL THEN 'other' ELSE '' END"""


def write_displacements(
    run: Run, epochs: Epochs, plan: Displacements, height: dict[str, np.ndarray], notes: list[str]
) -> dict[str, Any]:
    vectors = 1000 * plan.vectors
    computed = {
        "d_north": vectors.real,
        "d_east": vectors.imag,
        "d_plan": np.abs(vectors),
        "bearing": bearing_of(vectors),
        "test": plan.ratios,
        "moved": plan.ratios > 1,
        "stable": plan.stable,
        **height,
    }
    columns = {
        **dict.fromkeys(["d_north", "d_east", "d_plan"], float),
        "bearing": Degrees,
        "test": float,
        "moved": bool,
        "stable": bool,
        "d_up": float,
        "test_up": float,
        "moved_up": bool,
    }
    sheet = Sheet(run, epochs.places.source, columns, *notes)
    sheet.write(epochs.rows, {name: spread(values, epochs.rows.good) for name, values in computed.items()})
    classes = {
        "moved": (tr("Moved"), "#000000"),
        "height": (tr("Moved in height only"), vector_styles.RED),
        "stable": (tr("Stable, defines the datum"), vector_styles.GREEN),
        "other": (tr("No significant movement"), vector_styles.BLUE),
    }
    shown = vectors[computed["moved"]] if computed["moved"].any() else vectors
    scale, label = vector_styles.arrow_scale(shown.imag, shown.real), run.text("FIRST_KEY")
    arrows = vector_styles.arrows(
        "d_east", "d_north", scale, tr("mm"), by=_STATUS, classes=classes, label=label
    )
    run.outputs.style("OUTPUT", arrows)
    return sheet.finish()


def write_strain(run: Run, epochs: Epochs, plan: Displacements) -> None:
    try:
        triangles = triangulate(as_rows(epochs.positions[0])).triangles
    except InputError as error:
        run.warn(tr("There is no strain to show. {cause}").format(cause=error))
        triangles = np.empty((0, 3), dtype=int)
    corners = epochs.positions[0][triangles]
    strain = triangle_strain(corners, plan.vectors[triangles], epochs.variances[triangles])
    in_millionths = {
        "e_north": strain.north,
        "e_east": strain.east,
        "e_shear": strain.shear,
        "e_max": strain.principal[0],
        "e_min": strain.principal[1],
        "dilatation": strain.dilatation,
        "dilat_err": strain.dilatation_error,
        "max_shear": strain.largest_shear,
        "rotation": strain.rotation,
    }
    test = strain.statistic / chi2_quantile(run.number("CONFIDENCE") / 100, 3)
    numbers = {
        **{name: 1e6 * values for name, values in in_millionths.items()},
        "e_max_brg": strain.bearing,
        "test": test,
    }
    thin = smallest_angles(corners) < run.number("MIN_ANGLE")
    columns = {"points": str, **dict.fromkeys(numbers, float), "strained": bool, "reason": str}
    writer = run.output_layer("STRAIN", columns, QgsWkbTypes.Type.Polygon, epochs.places.crs)
    rings = np.stack(to_coordinates(epochs.places.system, corners[:, [0, 1, 2, 0]]), axis=-1).tolist()
    writer.add_rows(
        (QgsGeometry.fromPolygonXY([[QgsPointXY(*each) for each in ring]]) for ring in rings),
        [" – ".join(each) for each in epochs.names[triangles]],
        *(np.where(thin, np.nan, each) for each in numbers.values()),
        spread((test > 1)[~thin], ~thin),
        [tr("The triangle is too thin to show strain.") if each else None for each in thin],
    )
    run.outputs.style("STRAIN", _fill_by_dilatation)
    run.outputs.describe(
        "STRAIN",
        tr("Strain and rotation are in millionths (mm/km). The fill shows dilatation."),
        tr("Triangles with significant strain are solid and outlined, and the others are dotted."),
    )


def _fill_by_dilatation(layer: QgsVectorLayer) -> None:
    vector_styles.graduated("dilatation", centred=True)(layer)
    keys = QgsSymbolLayer.Property
    # Noise is pale, and pure shear, which has no dilatation, still shows by its outline.
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        for key, expression in (
            (keys.PropertyFillStyle, "if(\"test\" > 1, 'solid', 'dense6')"),
            (keys.PropertyStrokeWidth, 'if("test" > 1, 0.6, 0.15)'),
        ):
            symbol.symbolLayer(0).setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
