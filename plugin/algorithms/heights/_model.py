"""The parameters that choose a global gravity model."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.text import tr
from .. import declare

if TYPE_CHECKING:
    from ...core.gravity.model import GravityModel
    from ...core.heights.labels import Base
    from ..run import Run

# Such models are solved in ellipsoidal harmonics, whose spherical terms cancel only if all are kept.
_STRIPED_DEGREES = range(1001, 2190)


def model_parameters(max_degree: int | None = None, *, min_degree: bool = False) -> list[Any]:
    """MODEL and MAX_DEGREE with this default; TIDE_SYSTEM, ZERO_TERM and MODEL_EPOCH; and MIN_DEGREE if asked."""
    files = tr("Gravity models") + " (*.gfc *.egm *.zip *.gz *.tgz *.bz2)"
    tides = [tr("As in the model"), tr("Tide-free"), tr("Zero-tide")]
    lowest = (
        [declare.number("MIN_DEGREE", tr("Lowest degree"), 2, minimum=2, integer=True)] if min_degree else []
    )
    return [
        declare.file("MODEL", tr("Gravity model (the built-in EGM2008 if empty)"), files, optional=True),
        declare.number(
            "MAX_DEGREE", tr("Highest degree"), max_degree, minimum=2, optional=True, integer=True
        ),
        *declare.advanced(
            *lowest,
            declare.choice("TIDE_SYSTEM", tr("Tide system"), tides),
            declare.number(
                "ZERO_TERM", tr("Zero-degree term ζ₀ (m)"), minimum=-10, maximum=10, optional=True
            ),
            declare.number(
                "MODEL_EPOCH",
                tr("Epoch of a time-variable model (decimal year)"),
                minimum=1900,
                maximum=2100,
                optional=True,
            ),
        ),
    ]


def read_model(run: Run) -> GravityModel:
    """The chosen model. Its conventions go to the log."""
    from ...core.gravity.egm2008 import egm2008
    from ...core.gravity.model import Tide
    from ...formats.gravity_models import read_gravity_model

    path, epoch = run.path("MODEL"), run.optional_number("MODEL_EPOCH")
    highest = run.integer("MAX_DEGREE") if run.given("MAX_DEGREE") else None
    lowest = run.integer("MIN_DEGREE") if run.has("MIN_DEGREE") else 2
    model = egm2008() if path is None else read_gravity_model(path, highest, epoch, run.progress.part(0, 0))
    if highest is not None and highest > model.max_degree:
        run.warn(tr("The model {name} ends at degree {last}.").format(name=model.name, last=model.max_degree))
    elif highest in _STRIPED_DEGREES:
        run.warn(
            tr(
                "A model of degree 2190 that is cut between degrees 1000 and 2189 shows stripes, of about 1 cm "
                "and 3 mGal in northern Ukraine. Use all of it, or a lower degree."
            )
        )
    if epoch is not None and model.epoch is None:
        run.warn(
            tr("The model {name} does not vary in time, so the epoch is not used.").format(name=model.name)
        )
    model = model.limited(highest, min_degree=lowest)
    model = model.in_tide_system((model.tide, Tide.FREE, Tide.ZERO)[run.choice("TIDE_SYSTEM")])
    if run.given("ZERO_TERM"):
        model = replace(model, zero_term=run.number("ZERO_TERM"))
    run.info(model.description())
    return model


def ellipsoid_parameter() -> Any:
    return declare.choice(
        "ELLIPSOID", tr("Ellipsoid of ζ, ξ and η"), ["WGS-84 / GRS80", tr("USK-2000 (Krasovsky)")]
    )


def read_ellipsoid(run: Run) -> tuple[Base, str]:
    """The chosen ellipsoid, and the sentence that states it, which also goes to the log."""
    from ...core.heights.labels import Base

    base = (Base.WGS84, Base.USK2000)[run.choice("ELLIPSOID")]
    note = tr("The reference for ζ, ξ and η is {ellipsoid}.").format(ellipsoid=base.label)
    run.info(note)
    return base, note
