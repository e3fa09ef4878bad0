"""A quasigeoid grid for receivers, PROJ and other software."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._quasigeoid import BASES, base_choice, grid_source, quasigeoid_parameters, stated_labels

if TYPE_CHECKING:
    from ..run import Run


class ExportQuasigeoid(GeodesyAlgorithm):
    ID = "exportquasigeoid"

    def displayName(self) -> str:
        return tr("Export quasigeoid grid")

    def keywords(self) -> str:
        return tr("export, GTX, GeoTIFF, ISG, GRAVSOFT, geoid file, receiver, controller, PROJ, vgridshift")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Writes a quasigeoid grid for a GNSS controller, PROJ or other software. The file's ending chooses "
            "the format: .gtx, .tif (PROJ's GeoTIFF), .isg or .gri (GRAVSOFT). The values are ζ in metres, so "
            "H = h − ζ.</p>"
            "<p>A receiver usually needs ζ over WGS-84/GRS80. A grid over USK-2000's ellipsoid is 14 to 37 m "
            "lower, so choose the ellipsoid that the other software expects.</p>"
            "<p>The nodes are copied exactly, unless the ellipsoid changes or the grid is projected. Other software "
            "stops at the outer nodes, so a raster gets one more ring of them, which keeps its whole extent. Labels "
            "that a format cannot hold go in a small .uageodesy.json file beside it.</p>"
        )

    def declare(self) -> list[Any]:
        formats = "GTX (*.gtx);;GeoTIFF (*.tif);;ISG (*.isg);;GRAVSOFT (*.gri)"
        return [
            *quasigeoid_parameters(optional=False),
            base_choice("ELLIPSOID", tr("Count ζ from"), tr("The grid's own ellipsoid")),
            declare.extent("EXTENT", tr("Cut to this extent"), optional=True),
            declare.file_output("OUTPUT", tr("Exported grid"), formats),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.heights.check import accept_grid
        from ...core.heights.export import export_frame, for_export
        from ...core.heights.labels import Base
        from ...formats.grids.files import read_grid, write_grid
        from ._grid import read_bounds

        quasigeoid = accept_grid(read_grid(*grid_source(run)), stated_labels(run))
        run.info(*quasigeoid.description())
        run.warn(*quasigeoid.warnings)
        base = BASES[run.choice("ELLIPSOID")]
        bounds = read_bounds(run, export_frame(quasigeoid, base)) if run.given("EXTENT") else None
        grid, is_resampled = for_export(quasigeoid, base, bounds, run.progress.part(0, 0.7))
        write_grid(run.output_file("OUTPUT"), grid)
        if is_resampled:
            run.info(tr("The grid is resampled to the longitudes and latitudes of the chosen ellipsoid."))
        lattice, base = grid.grid.lattice, grid.labels.base or Base.WGS84
        message = tr("{columns} × {rows} nodes of ζ over {ellipsoid} are written.")
        run.info(message.format(columns=lattice.columns, rows=lattice.rows, ellipsoid=base.label))
        if base is Base.USK2000 and not run.choice("ELLIPSOID"):
            run.warn(
                tr(
                    "The exported ζ is over the USK-2000 ellipsoid. Software that expects WGS-84, as most "
                    "receivers do, would be 14 to 37 m off. Set “{label}” to say which you mean."
                ).format(label=run.label("ELLIPSOID"))
            )
        return {}
