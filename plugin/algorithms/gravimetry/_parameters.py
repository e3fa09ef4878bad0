"""The parameters that the whole chain shares with its single steps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ..run import Run

# Satellites give the degrees up to about this one better than ground surveys, with their datum errors, do.
SATELLITE_DEGREE = 120

WONG_GORE_TO_ZERO, WONG_GORE, PLAIN = range(3)
RESIDUAL_TERRAIN, MOLODENSKY, HEIGHTS_ONLY = range(3)


def kind() -> Any:
    options = [
        tr("Free-air anomalies Δg, with normal heights"),
        tr("Disturbances δg, with ellipsoidal heights"),
    ]
    return declare.choice("KIND", tr("Kind of gravity"), options)


def stations(value_label: str | None = None) -> list[Any]:
    return [
        declare.source("INPUT", tr("Gravity stations"), declare.POINTS),
        declare.field("VALUE_FIELD", value_label or tr("Anomaly or disturbance field (mGal)")),
        declare.field("HEIGHT_FIELD", tr("Station height field (m)")),
        kind(),
    ]


def residuals() -> list[Any]:
    return [
        declare.source("INPUT", tr("Stations with residual gravity"), declare.POINTS),
        declare.field("VALUE_FIELD", tr("Residual field (mGal; residual if empty)"), optional=True),
        declare.field("HEIGHT_FIELD", tr("Normal height field (h_normal if empty)"), optional=True),
    ]


def reduction() -> list[Any]:
    formulas = ["GRS80", "WGS-84", tr("Helmert 1909"), tr("Helmert 1909 less 14 mGal")]
    return [
        declare.choice("NORMAL_GRAVITY", tr("Normal gravity formula"), formulas),
        declare.flag("ATMOSPHERE", tr("Add the atmospheric correction")),
        declare.flag("POTSDAM", tr("Gravity is in the Potsdam system: subtract 14 mGal")),
    ]


def origin_of_values() -> list[Any]:
    return declare.advanced(declare.flag("OBSERVED", tr("The values are observed gravity")), *reduction())


def density() -> list[Any]:
    label = tr("Density of the terrain (kg/m³)")
    return declare.advanced(declare.number("DENSITY", label, 2670, minimum=900, maximum=4000, integer=True))


def threshold() -> Any:
    label = tr("Blunder threshold (standard deviations; 0 keeps every station)")
    return declare.number("THRESHOLD", label, 5, minimum=0)


def gridding() -> list[Any]:
    methods = [tr("Collocation"), tr("Radial basis functions"), tr("Inverse distance")]
    return [
        declare.choice("METHOD", tr("Gridding method"), methods),
        declare.number(
            "CELL_SIZE",
            tr("Gravity cell size (minutes of arc; automatic if empty)"),
            minimum=0.05,
            maximum=60,
            optional=True,
        ),
        declare.number(
            "NOISE",
            tr("Standard error of a station (mGal; estimated if empty)"),
            minimum=0,
            maximum=1000,
            optional=True,
        ),
    ]


def kernel() -> list[Any]:
    kernels = [
        tr("Wong–Gore, brought to zero at the cap's rim"),
        tr("Wong–Gore"),
        tr("Plain Stokes or Hotine"),
    ]
    label = tr("Highest degree left out of the Wong–Gore kernel ({degree} if empty)").format(
        degree=SATELLITE_DEGREE
    )
    return [
        declare.number("CAP", tr("Cap radius (degrees)"), 1.0, minimum=0.05, maximum=10),
        declare.choice("KERNEL", tr("Kernel"), kernels),
        declare.number("KERNEL_DEGREE", label, minimum=2, maximum=3000, optional=True, integer=True),
    ]


def integration() -> list[Any]:
    """All that the two integration steps share, besides their grid."""
    dem = declare.raster("DEM", tr("DEM, for Molodensky's first correction"), optional=True)
    return [kind(), *kernel(), dem]


def coverage_output() -> Any:
    return declare.raster_output("COVERAGE", tr("Data coverage"), optional=True)


def rejected_output() -> Any:
    return declare.layer_output("REJECTED", tr("Rejected stations"), declare.POINTS, optional=True)


def reduction_notes(run: Run) -> list[str]:
    choices = [f"{run.label(name)}: {run.choice_text(name)}." for name in ("KIND", "NORMAL_GRAVITY")]
    return choices + [f"{run.label(name)}." for name in ("ATMOSPHERE", "POTSDAM") if run.flag(name)]
