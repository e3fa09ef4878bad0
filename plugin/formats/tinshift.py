"""Writing a field as a PROJ tinshift file that is also our transformation file."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np

from ..core.errors import LimitError
from ..core.fitting.field.options import Status
from ..core.fitting.field.surface import Surface
from ..core.numerics.delaunay import Triangulation, as_rows
from ..core.text import tr
from .files import MEGABYTE
from .transformation import NESTED_KEY, field_document

# Later versions of PROJ read more, but the file must work wherever it is sent.
SIZE_LIMIT = 10 * MEGABYTE
_DECIMALS = 4


def write_field(path: Path, surface: Surface) -> None:
    fit, (mesh, corrections) = surface.fit, surface.extended()
    vertices = np.hstack([mesh.points, as_rows(fit.trend(mesh.places) + corrections)])
    planes = {"input_crs": fit.planes.source, "output_crs": fit.planes.target}
    accuracy = float(f"{fit.accuracy:.3g}")
    document = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "name": path.stem,
        "description": f"{surface.description} {fit.options.describe_outside()}",
        **{key: plane.code or plane.definition for key, plane in planes.items() if plane.definition},
        NESTED_KEY: field_document(
            fit.planes.ends, accuracy, surface.outline, fit.count(Status.USED), surface.warnings
        ),
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": vertices.round(_DECIMALS).tolist(),
        "triangles": _without_cracks(mesh).tolist(),
    }
    # One key to a line, so that the head of the file can be read by eye.
    lines = (
        f'"{key}":{json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))}'
        for key, value in document.items()
    )
    content = ("{\n" + ",\n".join(lines) + "\n}\n").encode("utf-8", "replace")
    if len(content) > SIZE_LIMIT:
        raise LimitError(
            tr(
                "The field needs {size:.1f} MB, and PROJ reads at most 10 MB of triangles. "
                "Raise the thinning distance, or build the field in parts."
            ).format(size=len(content) / MEGABYTE)
        )
    path.write_bytes(content)


def _without_cracks(mesh: Triangulation) -> np.ndarray:
    """The triangles, each starting with its side that runs furthest north.

    PROJ allows for rounding on two sides of a triangle, but not on the first. Were that side first in both its
    triangles, a point exactly on it could get no result. It runs south in the other one, so it never is.
    """
    north = mesh.points[mesh.triangles, 1]
    first = (np.roll(north, -1, axis=1) - north).argmax(axis=1)
    return np.take_along_axis(mesh.triangles, (first[:, None] + np.arange(3)) % 3, axis=1)
