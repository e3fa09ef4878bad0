from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource, QgsProcessingParameterPoint

from ...core.errors import InputError
from ...core.systems.catalogue import familiar_label, find_entry, regions
from ...core.systems.system import Kind
from ...core.text import list_some, tr
from .. import declare
from ..base import GeodesyAlgorithm

if TYPE_CHECKING:
    from ...core.systems.identification import Candidate, Hint
    from ..run import Run

_TABLE = {
    "rank": int,
    "crs": str,
    "name": str,
    "swapped": bool,
    "prefix": int,
    "fit": float,
    "score": float,
    "region": str,
    "latitude": float,
    "longitude": float,
}


class IdentifyCrs(GeodesyAlgorithm):
    ID = "identifycrs"

    def displayName(self) -> str:
        return tr("Identify coordinate system")

    def keywords(self) -> str:
        return tr("identify, unknown, CRS, zone, swapped axes, assign, repair, SK-63, MSK")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the system of a layer from its bare numbers, whatever its label says. Every system used in "
            "Ukraine is tried, also with swapped axes and, for SK-63, with a lost zone prefix. A system fits if "
            "it puts the data in Ukraine and in its own zone or region.\n"
            "The table ranks the systems and shows where each would put the data. The numbers alone cannot tell "
            "one MSK from another, so give the region or click near the site. Nothing in the numbers tells "
            "SK-42 from USK-2000 in the same zone, or one datum's degrees from another's. The log says when "
            "several systems fit.\n"
            "The repaired layer is a copy with the system assigned, the axes put right and the prefix restored. "
            "It is not reprojected. If the likely systems put the data in different places, name the one to "
            "assign. If they differ only in datum, the layer keeps its own. Town systems and other local "
            "coordinates cannot be identified."
        )

    def declare(self) -> list[Any]:
        return [
            declare.source("INPUT", tr("Input layer"), declare.ANY_GEOMETRY),
            declare.choice(
                "REGION", tr("Region of the data"), [tr("Not known"), *(each.name for each in regions())]
            ),
            QgsProcessingParameterPoint(
                "NEAR", tr("A place near the data (click on the map)"), optional=True
            ),
            declare.crs("ASSIGN_CRS", tr("System for the repaired layer, if not the best"), optional=True),
            declare.layer_output("OUTPUT", tr("Ranked systems"), declare.TABLE),
            declare.layer_output("REPAIRED", tr("Repaired layer"), optional=True),
            declare.text_result("BEST", tr("Best system")),
            declare.flag_result("SWAPPED", tr("The axes are swapped")),
            declare.number_result("PREFIX", tr("The zone prefix that is missing, or 0")),
            declare.flag_result("AMBIGUOUS", tr("Several systems fit")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.systems.identification import rank_systems, rivals
        from ...layers.regions import region_outlines
        from ...layers.sampling import Sample

        source, hint, outlines = run.source("INPUT"), _read_hint(run), region_outlines()
        sample = Sample.of_features(source, spread=True)
        if not len(sample.x):
            raise InputError(tr("The layer has no coordinates to identify."))
        if outlines is None:
            run.warn(tr("This QGIS has no map of the regions, so the ranking is rougher than usual."))
        ranking = rank_systems(sample.x, sample.y, sample.z, outlines=outlines, hint=hint)
        run.progress(0.2)
        _write_table(run, ranking)
        _state_verdict(run, ranking, source.sourceCrs())
        run.outputs.describe("OUTPUT", *run.warnings)
        if run.wanted("REPAIRED"):
            _repair(run, source, ranking)
        if not ranking:
            return {"BEST": "", "SWAPPED": False, "PREFIX": 0, "AMBIGUOUS": False}
        best = ranking[0]
        return {
            "BEST": best.entry.definition,
            "SWAPPED": best.swapped,
            "PREFIX": best.prefix,
            "AMBIGUOUS": bool(rivals(ranking)),
        }


def _read_hint(run: Run) -> Hint:
    from ...core.systems.areas import NEAR_UKRAINE, covers
    from ...core.systems.describe import to_geodetic
    from ...core.systems.identification import Hint
    from ...layers.crs import system_of

    region = [None, *regions()][run.choice("REGION")]
    if not run.given("NEAR"):
        return Hint(region)
    point = run.inputs.points["NEAR"]
    system = system_of(run.inputs.systems["NEAR"])
    place = point.x(), point.y()
    # Bare degrees are meant as such, whatever the project's system is.
    if system.kind is not Kind.LOCAL and max(map(abs, place)) > 180:
        longitude, latitude, _ = to_geodetic(system, *place)
        place = float(longitude), float(latitude)
    if not covers(NEAR_UKRAINE, (*place, *place)):
        raise InputError(
            tr("The given place is not in Ukraine. Click on a correct map, or type “longitude, latitude”.")
        )
    return Hint(region, place)


def _write_table(run: Run, ranking: Sequence[Candidate]) -> None:
    from ...layers.regions import region_at

    rows = [
        (
            rank,
            each.entry.definition,
            each.entry.name,
            each.swapped,
            each.prefix,
            round(each.fit, 3),
            round(each.score / ranking[0].score, 3),
            region.name if (region := region_at(each.longitude, each.latitude)) else None,
            round(each.latitude, 4),
            round(each.longitude, 4),
        )
        for rank, each in enumerate(ranking, 1)
    ]
    run.output_layer("OUTPUT", _TABLE).add_rows(None, *zip(*rows))


def _state_verdict(run: Run, ranking: Sequence[Candidate], own_crs: QgsCoordinateReferenceSystem) -> None:
    from ...core.systems.identification import rivals
    from ...layers.crs import system_of

    if not ranking or not ranking[0].fits:
        run.warn(
            tr(
                "No system of Ukraine fits these numbers well. They may be in a town or site system, lie abroad "
                "or at sea, mix several systems, or disagree with the hint."
            )
        )
        return
    best, others = ranking[0], rivals(ranking)
    run.info(tr("The best fit is {system}.").format(system=best.label))
    if others:
        advice = tr("Give the region or click near the site, and compare the places in the table.")
        if all(each.is_same_place_as(best) for each in others):
            advice = tr(
                "They put the data in nearly the same place, so only its documents can tell the datum."
            )
        message = tr("Several systems fit, and the numbers cannot tell them apart: {systems}.")
        run.warn(f"{message.format(systems=_labels([best, *others]))} {advice}")
    if rest := [each for each in ranking[1:] if each.fits and each not in others]:
        run.info(
            tr("These fit too, but are less likely or give the same result: {systems}.").format(
                systems=_labels(rest)
            )
        )
    if best.fit < 0.95:
        run.warn(
            tr(
                "Part of the data lies outside the area of the best system. Check that the layer is all in one."
            )
        )

    own = system_of(own_crs)
    as_labelled = [each for each in ranking if each.fits and not each.swapped and not each.prefix]
    if own.kind is not Kind.LOCAL and _matching(as_labelled, own_crs):
        run.info(tr("The layer's own system, {system}, fits its numbers.").format(system=familiar_label(own)))
    elif not run.wanted("REPAIRED"):
        run.info(
            tr(
                "To get a copy with the system assigned and the axes put right, run again with “Repaired layer”."
            )
        )


def _labels(candidates: Sequence[Candidate]) -> str:
    return list_some((f"“{each.label}”" for each in candidates), 6)


def _matching(ranking: Sequence[Candidate], crs: QgsCoordinateReferenceSystem) -> list[Candidate]:
    from ...layers.crs import system_of

    system = system_of(crs)
    entry = find_entry(system)
    return [
        each for each in ranking if each.entry == entry or (system.code and each.entry.code == system.code)
    ]


def _choose(run: Run, ranking: Sequence[Candidate], own_crs: QgsCoordinateReferenceSystem) -> Candidate:
    """The case to repair by, unless that would be a guess between different places."""
    from ...core.systems.identification import rivals

    if run.given("ASSIGN_CRS"):
        ranking = _matching(ranking, run.crs("ASSIGN_CRS"))
        if not ranking:
            raise InputError(
                tr("The system to assign does not fit these numbers. Choose one from the table.")
            )
    elif not ranking or not ranking[0].fits:
        raise InputError(
            tr("No system fits, so the layer cannot be repaired. Run without the repaired layer.")
        )
    elsewhere = [each for each in rivals(ranking) if not each.is_same_place_as(ranking[0])]
    if elsewhere:
        message = tr(
            "A repair would be a guess, because these put the data in different places: {systems}. "
            "Name the system to assign, or click on the site."
        )
        raise InputError(message.format(systems=_labels([ranking[0], *elsewhere])))
    # The numbers cannot tell the datum, so they are no reason to change the one that the layer has.
    best = ranking[0]
    twins = [each for each in ranking if each.fits and each.is_same_place_as(best)]
    return next(iter(_matching(twins, own_crs)), best)


def _repair(run: Run, source: QgsProcessingFeatureSource, ranking: Sequence[Candidate]) -> None:
    from ...layers.crs import crs_of
    from ...layers.features import batches

    chosen = _choose(run, ranking, source.sourceCrs())
    crs = run.crs("ASSIGN_CRS") if run.given("ASSIGN_CRS") else crs_of(chosen.entry.definition)
    output = run.output_layer("REPAIRED", {}, source.wkbType(), crs, source.fields())
    for features in batches(source, run.progress.part(0.2, 1)):
        for feature in features:
            if feature.hasGeometry() and (chosen.swapped or chosen.prefix):
                geometry = feature.geometry()
                if chosen.swapped:
                    geometry.get().swapXy()
                geometry.translate(chosen.prefix * 1e6, 0)
                feature.setGeometry(geometry)
        output.add(features)
    note = tr("The layer was taken for {system}, and repaired accordingly.").format(system=chosen.label)
    run.outputs.describe("REPAIRED", note, *run.warnings)
    # A restored prefix always gives plausible numbers, even under a wrongly named system.
    (run.warn if chosen.prefix or not chosen.fits else run.info)(note)
