"""The rasters that the steps write and read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import InputError, LimitError
from ...core.gravity.areas import check_latitudes, unwrapped
from ...core.gravity.gridding import MOST_CELLS, Gridded
from ...core.gravity.quantities import Quantity
from ...core.gravity.remove_restore import RESULTS
from ...core.grid import Grid, Lattice
from ...core.heights.labels import Base, HeightSystem, Labels
from ...core.systems.describe import describe
from ...core.text import tr
from ...formats import residuals
from ...formats.geotiff import write_geotiff
from ...formats.grid_labels import label_metadata
from ...formats.residuals import Removal, read_removal, residual_metadata
from ...layers.raster import Raster
from ...layers.raster_styles import colour_ramp
from ..heights._grid import read_lattice
from ..run import Run

RESIDUAL_NAMES = ("zeta_res", "xi_res", "eta_res")

_SUPPORT, _HEIGHT = "support", "h_normal"
# Beyond this, a value is a no-data mark that the file does not declare.
_LARGEST_RESIDUAL = 2000.0

Bands = Mapping[str, tuple[str, np.ndarray]]  # a name to a unit and values


@dataclass(frozen=True, eq=False)
class Residuals:
    """Gravity as one band, or ζ, ξ and η as three, with what travels beside them."""

    lattice: Lattice
    values: np.ndarray
    support: np.ndarray
    heights: np.ndarray | None
    removal: Removal | None

    @classmethod
    def of(cls, gridded: Gridded, removal: Removal | None, *, has_heights: bool = True) -> Residuals:
        heights = gridded.heights if has_heights else None
        return cls(gridded.lattice, gridded.means[None], gridded.support, heights, removal)

    def beside(self, longitude: float) -> Residuals:
        """The same, counted within half a turn of this longitude."""
        west = float(unwrapped(np.array(self.lattice.west), longitude))
        return replace(self, lattice=replace(self.lattice, west=west))

    @property
    def gravity(self) -> Grid:
        return Grid(self.lattice, self.values[0])


def read_target(run: Run) -> Lattice:
    target = read_lattice(run, limit=MOST_CELLS // 2)
    check_latitudes(target.bounds)
    return target


def read_residual_raster(run: Run, name: str, kind: str) -> Residuals:
    """One of ours of this kind, or any north-up raster in degrees with the values in its first bands."""
    layer, count = run.raster(name), 1 if kind == residuals.GRAVITY else 3
    raster = Raster(layer)
    removal, lattice = read_removal(raster.dataset.GetMetadata(), kind, layer.source()), raster.lattice
    if not lattice.in_degrees:
        message = tr(
            "The raster “{layer}” must be in longitude and latitude, with north up. Reproject it first."
        )
        raise InputError(message.format(layer=layer.name()))
    if len(raster.band_names) < count:
        raise InputError(tr("The raster “{layer}” needs three bands: ζ, ξ and η.").format(layer=layer.name()))
    check_latitudes(lattice.strip(lattice.rows // 2, 1).bounds)
    if lattice.rows * lattice.columns > MOST_CELLS:
        message = tr("The raster “{layer}” has over {limit} pixels. Clip it, or make its pixels larger.")
        raise LimitError(message.format(layer=layer.name(), limit=MOST_CELLS))
    values = np.array([raster.read(band) for band in range(1, count + 1)])
    if (np.abs(values) > _LARGEST_RESIDUAL).any():
        message = tr(
            "The raster “{layer}” holds {value:g}, which is too large for a residual. "
            "Check its unit and its no-data value."
        )
        raise InputError(message.format(layer=layer.name(), value=values.flat[np.nanargmax(np.abs(values))]))
    named = {band: number for number, band in enumerate(raster.band_names, 1)}
    support = raster.read(named[_SUPPORT]) if _SUPPORT in named else np.isfinite(values[0]) * 1.0
    heights = np.nan_to_num(raster.read(named[_HEIGHT])) if _HEIGHT in named else None
    return Residuals(lattice, values, np.nan_to_num(support), heights, removal)


def write_residuals(run: Run, name: str, raster: Residuals, notes: Sequence[str]) -> None:
    if len(raster.values) == 1:
        kind, first = residuals.GRAVITY, Quantity.ANOMALY
        bands = {"residual": (first.unit, raster.values[0]), _SUPPORT: ("", raster.support)}
    else:
        kind, first = residuals.QUASIGEOID, Quantity.ZETA
        bands = {
            band: (each.unit, values) for band, each, values in zip(RESIDUAL_NAMES, RESULTS, raster.values)
        }
    if raster.heights is not None:
        bands[_HEIGHT] = "metre", raster.heights
    _write(run, name, raster.lattice, bands, residual_metadata(kind, raster.removal), notes)
    run.outputs.style(name, colour_ramp(diverging=True, unit=first.unit_label))


def write_coverage(run: Run, raster: Residuals) -> None:
    if run.wanted("COVERAGE"):
        note = tr("The share of each pixel's cap that has data. The global model stands in for the rest.")
        metadata = residual_metadata("uageodesy-gravity-coverage", None)
        _write(run, "COVERAGE", raster.lattice, {"coverage": ("", raster.support.round(3))}, metadata, [note])
        run.outputs.style("COVERAGE", colour_ramp(limits=(0, 1)))


def write_quasigeoid(
    run: Run, lattice: Lattice, values: np.ndarray, notes: Sequence[str], on_ellipsoid: bool
) -> None:
    labels = Labels(Base.WGS84, HeightSystem.GLOBAL, " ".join(notes), on_ellipsoid=on_ellipsoid)
    bands = {each.value: (each.unit, band) for each, band in zip(RESULTS, values)}
    _write(run, "OUTPUT", lattice, bands, label_metadata(labels), notes)
    run.outputs.style("OUTPUT", colour_ramp(unit=Quantity.ZETA.unit_label))


def _write(
    run: Run, name: str, lattice: Lattice, bands: Bands, metadata: Mapping[str, str], notes: Sequence[str]
) -> None:
    units, values = {band: unit for band, (unit, _) in bands.items()}, [each for _, each in bands.values()]
    write_geotiff(run.output_file(name), lattice, describe("EPSG:4326").definition, units, [values], metadata)
    run.outputs.describe(name, *notes)
