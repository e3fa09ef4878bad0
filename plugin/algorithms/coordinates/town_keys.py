"""Entering a town key, and loading one that was shared as a file."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm

from ...core.errors import InputError
from ...core.text import tr
from .. import declare
from ..base import GeodesyAlgorithm

if TYPE_CHECKING:
    from ...core.systems.town_key import TownKey
    from ..run import Run


class EnterTownKey(GeodesyAlgorithm):
    ID = "townkey"

    def displayName(self) -> str:
        return tr("Enter town key")

    def keywords(self) -> str:
        return _keywords()

    def shortHelpString(self) -> str:
        return tr(
            "Defines a town system from its key, saves the key as a file to share, and adds the system to "
            "QGIS's user-defined systems, where every tool can pick it as a source or a target.\n"
            "The origin is one point known in both systems: X is north and Y is east, with the zone prefix. "
            "Give a central meridian if the town has its own. The rotation runs clockwise from grid north on "
            "that meridian to the town's X axis, so a town bearing is the grid bearing less the rotation. "
            "Give either a scale or the height of the reference surface. Angles are in degrees or DMS.\n"
            "Keys differ in their sign conventions, so check the result on a point that you know in both systems."
        )

    def flags(self) -> Any:
        # QGIS's register of user systems belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> list[Any]:
        return [
            declare.text("NAME", tr("Name of the town system")),
            declare.crs("BASE_CRS", tr("State system (a zone of SK-42, SK-63 or USK-2000)")),
            declare.number("BASE_X", tr("Origin in the state system: X (north, m)")),
            declare.number("BASE_Y", tr("Origin in the state system: Y (east, m)")),
            declare.number("LOCAL_X", tr("Origin in the town system: X (north, m)"), 0),
            declare.number("LOCAL_Y", tr("Origin in the town system: Y (east, m)"), 0),
            declare.text("MERIDIAN", tr("Central meridian, if not the zone's"), optional=True),
            declare.text("ROTATION", tr("Rotation, clockwise"), optional=True),
            declare.number("SCALE", tr("Scale factor"), optional=True),
            declare.number("SURFACE_HEIGHT", tr("Height of the reference surface (m)"), optional=True),
            _register_parameter(),
            declare.file_output("OUTPUT", tr("Town key file"), _file_filter()),
            _crs_result(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.systems.town_key import TownKey
        from ...formats.town_key import write_town_key
        from ...layers.crs import system_of

        base = system_of(run.crs("BASE_CRS"))
        if base.projection is None or base.metres_per_unit != 1:
            raise InputError(tr("A town key rests on a Gauss–Krüger zone of SK-42, SK-63 or USK-2000."))
        if run.given("SCALE") and run.given("SURFACE_HEIGHT"):
            raise InputError(tr("Give either the scale or the height of the reference surface, not both."))
        key = TownKey(
            run.text("NAME").strip(),
            base.datum,
            base.projection,
            _angle(run, "MERIDIAN", base.projection.central_meridian),
            base_north=run.number("BASE_X"),
            base_east=run.number("BASE_Y"),
            local_north=run.number("LOCAL_X"),
            local_east=run.number("LOCAL_Y"),
            rotation=_angle(run, "ROTATION", 0.0),
            scale=run.number("SCALE") if run.given("SCALE") else 1.0,
        )
        if run.given("SURFACE_HEIGHT"):
            key = key.with_surface_height(run.number("SURFACE_HEIGHT"))
        write_town_key(run.output_file("OUTPUT"), key)
        return _publish(run, key)


class LoadTownKey(GeodesyAlgorithm):
    ID = "loadtownkey"

    def displayName(self) -> str:
        return tr("Load town key")

    def keywords(self) -> str:
        return _keywords()

    def shortHelpString(self) -> str:
        return tr(
            "Reads a town key that was saved with “Enter town key”, and adds its system to QGIS's user-defined "
            "systems. In a model or a script, pass its result on as a source or target system."
        )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> list[Any]:
        return [
            declare.file("FILE", tr("Town key file"), _file_filter()),
            _register_parameter(),
            _crs_result(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...formats.town_key import read_town_key

        return _publish(run, read_town_key(run.required_path("FILE")))


def _keywords() -> str:
    return tr("town system, local system, key, user CRS")


def _file_filter() -> str:
    return tr("Town keys") + " (*.json)"


def _register_parameter() -> Any:
    return declare.flag("REGISTER", tr("Add to QGIS's user-defined systems"), True)


def _crs_result() -> Any:
    return declare.text_result("CRS", tr("Town system"))


def _angle(run: Run, name: str, default: float) -> float:
    from ...core.angles import parse_angle

    degrees = parse_angle(run.text(name)) if run.text(name).strip() else default
    if math.isnan(degrees):
        raise InputError(
            tr("{label}: “{text}” is not an angle.").format(label=run.label(name), text=run.text(name))
        )
    return degrees


def _publish(run: Run, key: TownKey) -> dict[str, Any]:
    from ...core.systems.datums import datum_title
    from ...layers.crs import register_user_crs

    definition, (longitude, latitude) = key.definition(), key.origin()
    message = tr(
        "{name} rests on {datum}. Its origin is at B = {latitude:.6f}°, L = {longitude:.6f}°; scale {scale:.9f}."
    )
    run.info(
        message.format(
            name=key.name,
            datum=datum_title(key.datum),
            latitude=latitude,
            longitude=longitude,
            scale=key.scale,
        )
    )
    if key.rotation:
        run.info(tr("A shapefile cannot hold a rotated system, so save layers in it as GeoPackage."))
    if run.flag("REGISTER"):
        run.progress(1)
        identifier, name = register_user_crs(definition, key.name)
        run.info(
            tr("QGIS knows the system as “{name}” ({identifier}).").format(name=name, identifier=identifier)
        )
    # The definition itself, since a USER: number means something else on every computer.
    return {"CRS": f"WKT:{definition}"}
