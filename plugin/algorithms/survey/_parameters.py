"""The parameters and the help that the survey algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.ellipsoid import GRS80, KRASOVSKY, WGS84
from ...core.text import tr
from .. import declare
from ..heights._model import model_parameters
from ..heights._quasigeoid import quasigeoid_parameters

if TYPE_CHECKING:
    from ..run import Run

ELLIPSOIDS = (KRASOVSKY, GRS80, WGS84)  # in the order of the choice, after "the layer's own"


def given(run: Run, name: str) -> bool:
    """Whether the algorithm has this parameter, and it has a value."""
    return run.has(name) and run.given(name)


def describe_choice(run: Run, name: str) -> tuple[str, str]:
    """The parameter's label and the chosen option."""
    return run.label(name), run.choice_text(name)


def paragraphs(*texts: str) -> str:
    return "".join(f"<p>{each}</p>" for each in texts)


def row_help(*texts: str) -> str:
    """The help of an algorithm that works row by row."""
    return paragraphs(
        *texts,
        tr(
            "Angles are read as decimal degrees, or from text as degrees, minutes and seconds (50°27′12.5″, "
            "50 27 12,5). Lengths are in metres. A row with missing or impossible values gets nulls, with "
            "the cause in “reason”, and the other rows go on."
        ),
    )


def back_azimuth_note() -> str:
    return tr("Azimuths run clockwise from north. “back_az” points from the second point back to the first.")


def points(*, heights: bool = False, label: str = "") -> list[Any]:
    """INPUT as points, or as a table with coordinates in its fields."""
    return [
        declare.source("INPUT", label or tr("Points or table"), declare.TABLE),
        *_coordinate_fields(1, heights),
    ]


def lines(*, heights: bool = False) -> list[Any]:
    """INPUT as lines, or as a table with the coordinates of both ends in its fields."""
    return [declare.source("INPUT", tr("Lines or table"), declare.TABLE), *_coordinate_fields(2, heights)]


def _coordinate_fields(ends: int, heights: bool) -> list[Any]:
    labels = {
        "NORTH_FIELD": tr("Latitude or X (north), instead of the geometry"),
        "EAST_FIELD": tr("Longitude or Y (east), instead of the geometry"),
        "HEIGHT_FIELD": tr("Height, instead of Z"),
        "NORTH2_FIELD": tr("Latitude or X (north) of the second point"),
        "EAST2_FIELD": tr("Longitude or Y (east) of the second point"),
        "HEIGHT2_FIELD": tr("Height of the second point"),
    }
    names = [name for name in list(labels)[: 3 * ends] if heights or not name.startswith("HEIGHT")]
    return declare.advanced(
        *(declare.field(name, labels[name], optional=True) for name in names),
        declare.crs("FIELDS_CRS", tr("System of the coordinate fields, if not the layer's"), optional=True),
    )


def ellipsoid() -> list[Any]:
    options = [tr("The layer's own"), tr("Krasovsky (USK-2000, SK-42)"), "GRS80", "WGS-84", tr("Other")]
    return [
        declare.choice("ELLIPSOID", tr("Ellipsoid"), options),
        *declare.advanced(
            declare.number("SEMI_MAJOR", tr("Other ellipsoid: semi-major axis (m)"), optional=True),
            declare.number("INVERSE_FLATTENING", tr("Other ellipsoid: 1/f (0 for a sphere)"), optional=True),
        ),
    ]


def normal_gravity() -> Any:
    return declare.choice("NORMAL_GRAVITY", tr("Normal gravity"), ["GRS80", "WGS-84", tr("Helmert 1909")])


def gravimetric_sources() -> list[Any]:
    return [
        declare.raster("RASTER", tr("Raster of gravimetric deflections"), optional=True),
        *declare.advanced(*model_parameters()),
    ]


def gravimetric_fields() -> list[Any]:
    return [
        declare.field("GRAV_XI_FIELD", tr("Gravimetric ξ (″)"), optional=True),
        declare.field("GRAV_ETA_FIELD", tr("Gravimetric η (″)"), optional=True),
    ]


def line_heights_help() -> str:
    return tr(
        "Heights are Z, or come from fields. Say which kind they are: in Ukraine, heights over "
        "USK-2000's ellipsoid are 14–37 m less than GNSS heights over WGS-84's, and 6.4 m of "
        "height is 1 mm in a kilometre. Normal heights get ζ from your quasigeoid grid, or from "
        "the built-in EGM2008."
    )


def line_heights() -> list[Any]:
    return [
        declare.choice(
            "HEIGHTS",
            tr("Heights are"),
            [
                tr("Ellipsoidal, over the layer's ellipsoid"),
                tr("Normal (above sea level)"),
                tr("Ellipsoidal, over WGS-84 (from GNSS)"),
            ],
        ),
        *quasigeoid_parameters(),
        declare.field(
            "INSTRUMENT_FIELD", tr("Height of the instrument above the first point"), optional=True
        ),
        declare.field("REFLECTOR_FIELD", tr("Height of the target above the second point"), optional=True),
    ]


def output(kind: Any = declare.TABLE, *, angles: bool = True, label: str = "") -> list[Any]:
    formats = [tr("Decimal degrees"), tr("Degrees, minutes and seconds (text)")]
    return [
        *([declare.choice("ANGLE_FORMAT", tr("Write angles as"), formats)] if angles else []),
        declare.layer_output("OUTPUT", label or tr("Computed"), kind),
        declare.number_result("FAILED", tr("Rows that got a reason instead of a result")),
    ]
