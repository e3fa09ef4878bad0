"""The parameters that choose a quasigeoid and say which ellipsoid the heights are over."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsRasterLayer

from ...core.heights.labels import Base, HeightSystem, Labels
from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.heights.conversion import HeightConverter
    from ...core.heights.quasigeoid import Quasigeoid
    from ...core.systems.system import System
    from ...formats.layer_settings import LayerSettings
    from ..run import Run

# By the position of the choice.
BASES = (None, Base.WGS84, Base.USK2000)
HEIGHT_SYSTEMS = (HeightSystem.UNSTATED, HeightSystem.BALTIC_1977, HeightSystem.EVRF2019)


def grid_source(run: Run) -> tuple[Path, LayerSettings]:
    """The file of GRID, which must be given, and what is set for it if it is a layer."""
    from ...formats.layer_settings import AS_IN_FILE
    from ...layers.raster import settings_of

    value = run.inputs.layers["GRID"]
    if value is None:
        return run.required_path("GRID"), AS_IN_FILE
    run.outputs.protect(value.source())
    is_open = isinstance(value, QgsRasterLayer) and value.isValid()
    return Path(value.source()), settings_of(value) if is_open else AS_IN_FILE


def base_names() -> list[str]:
    """In the order of `BASES`, after its default."""
    return ["WGS-84/GRS80", tr("USK-2000 (Krasovsky)")]


def base_choice(name: str, label: str, default: str) -> Any:
    return declare.choice(name, label, [default, *base_names()])


def height_system_choice(name: str, label: str, default: str) -> Any:
    return declare.choice(name, label, [default, *(each.label for each in HEIGHT_SYSTEMS[1:])])


def quasigeoid_parameters(*, optional: bool = True) -> list[Any]:
    """GRID; and GRID_ELLIPSOID, GRID_HEIGHT_SYSTEM and GRID_ACCURACY for what its file does not say."""
    label = tr("Quasigeoid grid (the built-in EGM2008 if empty)") if optional else tr("Quasigeoid grid")
    return [
        declare.GridFile("GRID", label, optional=optional),
        *declare.advanced(
            base_choice("GRID_ELLIPSOID", tr("The grid's ellipsoid"), tr("As the file and its values show")),
            height_system_choice("GRID_HEIGHT_SYSTEM", tr("The grid's height system"), tr("As in the file")),
            declare.number(
                "GRID_ACCURACY",
                tr("Standard error of ζ (m), if you know it"),
                minimum=0,
                maximum=10,
                optional=True,
            ),
        ),
    ]


def z_ellipsoid_parameter() -> Any:
    own = tr("The layer's own ellipsoid (Krasovsky's in USK-2000, MSK and SK-63)")
    return base_choice("Z_ELLIPSOID", tr("Ellipsoidal heights are over"), own)


def epoch_parameter() -> Any:
    return declare.number("EPOCH", tr("Epoch of ITRF coordinates (decimal year)"), optional=True)


def direction_parameter() -> Any:
    directions = [tr("Ellipsoidal to normal"), tr("Normal to ellipsoidal")]
    return declare.choice("DIRECTION", tr("Direction"), directions)


def stated_labels(run: Run) -> Labels:
    return Labels(
        BASES[run.choice("GRID_ELLIPSOID")],
        HEIGHT_SYSTEMS[run.choice("GRID_HEIGHT_SYSTEM")],
        accuracy=run.optional_number("GRID_ACCURACY"),
    )


def open_quasigeoid(run: Run) -> Quasigeoid:
    """The quasigeoid that `quasigeoid_parameters` choose."""
    from ...formats.grids.files import load_quasigeoid

    stated = stated_labels(run)
    if run.given("GRID"):
        path, settings = grid_source(run)
        return load_quasigeoid(path, stated, settings)
    if stated.base or stated.height_system is not HeightSystem.UNSTATED:
        run.warn(tr("No grid is given, so the grid's ellipsoid and height system are not used."))
    return load_quasigeoid(None, stated)


def open_converter(
    run: Run, system: System, epoch: float | None = None, like: HeightConverter | None = None
) -> HeightConverter:
    """A converter for heights in this system, with Z_ELLIPSOID if the algorithm has it. It logs itself.

    A run's second converter takes its quasigeoid from the first, given as `like`.
    """
    from ...core.heights.conversion import HeightConverter

    has_choice = run.has("Z_ELLIPSOID")
    base = BASES[run.choice("Z_ELLIPSOID")] if has_choice else None
    converter = HeightConverter(like.quasigeoid if like else open_quasigeoid(run), system, base, epoch)
    run.info(*(line for line in converter.description() if not like or line not in like.description()))
    run.warn(*converter.warnings)
    if has_choice and base is None and converter.base is Base.USK2000:
        run.warn(
            tr(
                "Ellipsoidal heights are taken over the Krasovsky ellipsoid, as the layer's system implies. "
                "Heights straight from a GNSS receiver are over WGS-84, and 14 to 37 m greater. "
                "Set “{label}” to say which you mean."
            ).format(label=run.label("Z_ELLIPSOID"))
        )
    return converter


def layer_converter(run: Run, crs: Any, name: str, like: HeightConverter | None = None) -> HeightConverter:
    """`open_converter` for a layer, at EPOCH or else at the epoch of its CRS."""
    from ...layers.crs import earth_system_of, epoch_of

    epoch = run.optional_number("EPOCH") or epoch_of(crs)
    return open_converter(run, earth_system_of(crs, name), epoch, like)


def warn_of_vertical_system(run: Run, crs: Any, file_wkt: str = "") -> None:
    """For a layer whose Z is about to be read as an ellipsoidal height."""
    from ...layers.vertical import declares_sea_level

    if declares_sea_level(crs, file_wkt):
        run.warn(
            tr(
                "The layer's CRS says that its heights are above sea level, but they are taken as ellipsoidal."
            )
        )
