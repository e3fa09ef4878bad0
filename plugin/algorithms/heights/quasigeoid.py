"""A raster of ζ, and of the field's other quantities, from a global model."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm
from ._grid import PIXEL_LIMIT, grid_parameters, read_lattice
from ._model import ellipsoid_parameter, model_parameters, read_ellipsoid, read_model

if TYPE_CHECKING:
    from ..run import Run
    from ._field_raster import FieldRaster


class Quasigeoid(GeodesyAlgorithm):
    ID = "quasigeoid"

    def displayName(self) -> str:
        return tr("Quasigeoid raster")

    def keywords(self) -> str:
        return tr("quasigeoid, geoid, EGM2008, height anomaly, deflection, gravity, raster, contours, ICGEM")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a GeoTIFF of the quasigeoid height ζ in metres, where h = H + ζ. It uses the whole of NGA's "
            "EGM2008, which is built in, or your own .gfc or .egm model. More bands can hold the deflections ξ and "
            "η in seconds, and the gravity anomaly Δg and disturbance δg in mGal.\n"
            "With a DEM of heights above sea level, values are computed at the terrain, and pixels with no height "
            "stay empty. Without one they are computed on the ellipsoid, which puts ζ 14 cm off at Hoverla and "
            "about a centimetre off on the plains.\n"
            "In Ukraine ζ over USK-2000's ellipsoid is 14–37 m less than over WGS-84's. Choose the ellipsoid of "
            "your heights: the output's coordinate system does not change it.\n"
            "Pixels fill the extent, and values hold at their centres. In a plane system a minute counts as "
            "1852 m. The limit is {limit:g} million pixels.\n"
            "A global model is tied to no benchmarks. Expect decimetres against Baltic 1977 until you fit it."
        ).format(limit=PIXEL_LIMIT / 1e6)

    def declare(self) -> list[Any]:
        quantities = [
            tr("Quasigeoid height ζ"),
            tr("Deflection in the meridian ξ"),
            tr("Deflection in the prime vertical η"),
            tr("Gravity anomaly Δg"),
            tr("Gravity disturbance δg"),
        ]
        return [
            *grid_parameters(),
            declare.raster("DEM", tr("DEM, to compute at the terrain"), optional=True),
            declare.choices("QUANTITIES", tr("Bands"), quantities, [0]),
            ellipsoid_parameter(),
            declare.crs(
                "TARGET_CRS", tr("Output system (degrees on that ellipsoid if empty)"), optional=True
            ),
            *model_parameters(min_degree=True),
            *declare.advanced(
                declare.number(
                    "INTERVAL", tr("Contour interval (automatic if empty)"), minimum=0, optional=True
                )
            ),
            declare.raster_output("OUTPUT", tr("Quasigeoid")),
            declare.layer_output("CONTOURS", tr("Contours of the first band"), declare.LINES, optional=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.gravity.quantities import Quantity
        from ...core.heights.labels import HeightSystem, Labels
        from ...core.heights.quasigeoid import truncated_accuracy
        from ...core.systems.system import Kind
        from ...formats.geotiff import write_geotiff
        from ...formats.grid_labels import label_metadata
        from ...layers.crs import crs_of, system_of
        from ...layers.dem import Dem
        from ...layers.raster_styles import colour_ramp
        from ._field_raster import FieldRaster

        quantities = [each for index, each in enumerate(Quantity) if index in run.choices("QUANTITIES")]
        if not quantities:
            raise InputError(tr("Choose at least one band."))
        base, base_note = read_ellipsoid(run)
        crs = run.crs("TARGET_CRS") if run.given("TARGET_CRS") else crs_of(base.code)
        system = system_of(crs)
        if system.kind not in (Kind.GEOGRAPHIC, Kind.PROJECTED):
            raise InputError(tr("A raster needs a geographic or a projected coordinate system."))
        lattice = read_lattice(run, system)
        dem = Dem(run.raster("DEM")) if run.given("DEM") else None
        raster = FieldRaster(read_model(run), quantities, lattice, system, base, dem)
        notes = [raster.model.description(), base_note, _surface_note(run, raster)]

        path, end = run.output_file("OUTPUT"), 0.8 if run.wanted("CONTOURS") else 0.98
        accuracy = truncated_accuracy(raster.model.max_degree)
        labels = Labels(base, HeightSystem.GLOBAL, " ".join(notes), accuracy, on_ellipsoid=dem is None)
        # Without its low degrees ζ is no quasigeoid, and under this name it is not taken for one.
        renamed = {Quantity.ZETA: "zeta_part"} if raster.model.min_degree > 2 else {}
        bands = {renamed.get(each, each.value): each.unit for each in quantities}
        strips = raster.strips(run.progress.part(0, end))
        write_geotiff(path, lattice, system.definition, bands, strips, label_metadata(labels))
        _report(run, raster)
        first = quantities[0]
        run.outputs.style("OUTPUT", colour_ramp(diverging=first is not Quantity.ZETA, unit=first.unit_label))
        run.outputs.describe("OUTPUT", *notes)
        if run.wanted("CONTOURS"):
            _write_contours(run, path, crs, raster)
            run.outputs.describe("CONTOURS", *notes)
        return {}


def _surface_note(run: Run, raster: FieldRaster) -> str:
    if raster.dem:
        note = tr("Computed at the terrain of the DEM “{layer}”.").format(layer=raster.dem.name)
        run.info(note)
    else:
        note = tr(
            "Computed on the ellipsoid, since no DEM was given. In mountains that costs up to decimetres in ζ "
            "(14 cm at Hoverla), and on the plains about a centimetre."
        )
        run.warn(note)
    return note


def _report(run: Run, raster: FieldRaster) -> None:
    run.info(
        tr("{columns} × {rows} pixels. The first band runs from {low:.3f} to {high:.3f} {unit}.").format(
            columns=raster.lattice.columns,
            rows=raster.lattice.rows,
            low=raster.low,
            high=raster.high,
            unit=raster.quantities[0].unit_label,
        )
    )
    if raster.empty:
        message = tr("Pixels left empty, having no height in the DEM or no place on the Earth: {count}.")
        run.warn(message.format(count=raster.empty))
    if raster.below_sea:
        message = tr("Pixels where the DEM is below sea level, computed at sea level: {count}.")
        run.warn(message.format(count=raster.below_sea))


def _write_contours(run: Run, path: Path, crs: QgsCoordinateReferenceSystem, raster: FieldRaster) -> None:
    from ...layers.contours import LEVEL_FIELD, choose_interval, contours, style_contours

    interval = choose_interval(raster.high - raster.low, run.optional_number("INTERVAL"))
    unit = raster.quantities[0].unit_label
    run.info(tr("Contours are drawn every {interval:g} {unit}.").format(interval=interval, unit=unit))
    writer = run.output_layer("CONTOURS", {LEVEL_FIELD: float}, QgsWkbTypes.Type.LineString, crs)
    for line, level in contours(path, interval, run.progress.part(0.8, 0.98)):
        writer.add_rows([line], [level])
    run.outputs.style("CONTOURS", style_contours)
