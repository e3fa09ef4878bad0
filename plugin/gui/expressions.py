"""Expression functions. They are registered at start, so what they compute with is imported at first use."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from ..core.errors import GeodesyError
from ..core.text import tr

# QGIS does not own the functions, so they must stay referenced while they are registered.
_registered: list[QgsExpressionFunction] = []


class _Function(QgsExpressionFunction):
    """Calls the function of this name, less its prefix, in `layers.expression_values`."""

    def __init__(
        self, name: str, summary: str, required: dict[str, str], optional: dict[str, str], example: str
    ) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(each, each in optional) for each in (*required, *optional)
        ]
        signature = ", ".join(required) + "".join(f"[, {each}]" for each in optional)
        rows = "".join(
            f"<tr><td><i>{key}</i></td><td>{escape(text)}</td></tr>"
            for key, text in {**required, **optional}.items()
        )
        help_text = (
            f"<h3>{name}</h3><p>{escape(summary)}</p><p><code>{name}({signature})</code></p>"
            f"<table cellspacing='4'>{rows}</table><p><code>{escape(example)}</code></p>"
        )
        super().__init__(name, parameters, tr("Ukrainian Geodesy"), help_text, False, True)
        self._target = name[len("ua_") :]

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        from ..layers import expression_values

        try:
            return expression_values.evaluate(self._target, values)
        except (GeodesyError, OSError) as error:
            parent.setEvalErrorString(str(error))
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def register() -> None:
    _registered.extend(each for each in _functions() if QgsExpression.registerFunction(each))


def unregister() -> None:
    while _registered:
        QgsExpression.unregisterFunction(_registered[-1].name())
        _registered.pop()


def _functions() -> list[_Function]:
    crs = tr("its coordinate system, such as @layer_crs or 'EPSG:9821'")
    point = {"point": tr("a point whose Z is its ellipsoidal height"), "crs": crs}
    quasigeoid = {
        "grid": tr("the path of a quasigeoid grid; EGM2008, good to decimetres, if empty"),
        "ellipsoid": tr(
            "'WGS-84' or 'USK-2000': what Z and ζ are counted from; if empty, the system's own ellipsoid, "
            "which is Krasovsky's in USK-2000, MSK and SK-63"
        ),
    }
    return [
        _Function(
            "ua_zeta",
            tr(
                "The quasigeoid height ζ in metres, at the point's Z or else at sea level. NULL outside the grid."
            ),
            point,
            quasigeoid,
            "ua_zeta($geometry, @layer_crs)",
        ),
        _Function(
            "ua_normal_height",
            tr("The normal height Z − ζ in metres. NULL outside the grid, or if the point has no Z."),
            point,
            quasigeoid,
            "ua_normal_height($geometry, @layer_crs, ellipsoid:='WGS-84')",
        ),
        _Function(
            "ua_transform",
            tr(
                "The geometry in another system, by this plugin's route. x() of it is east (the surveyor's Y) and "
                "y() is north (X). NULL where that fails. SK-42 and SK-63 are good to 3.5 m only, unless a "
                "transformation is given. The route and its warnings go to the message log."
            ),
            {
                "geometry": tr("any geometry"),
                "source_crs": crs,
                "target_crs": tr("the system to transform it to"),
            },
            {
                "transformation": tr("the path of a transformation file or an NTv2 grid"),
                "heights": tr("true to carry Z over to the target's ellipsoid; otherwise Z is kept"),
                "epoch": tr("the decimal year of ITRF or WGS-84 coordinates"),
            },
            "y(ua_transform($geometry, @layer_crs, 'EPSG:9821'))",
        ),
    ]
