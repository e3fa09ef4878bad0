"""Styles for result layers. Each function returns what `run.outputs.style` takes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike
from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..core.numbers import nearest_round
from ..core.text import tr

Style = Callable[[QgsVectorLayer], None]
Classes = Mapping[str, tuple[str, str]]  # a stored value to its legend label and colour

BLUE, RED, GREEN, GREY = "#0072b2", "#d55e00", "#009e73", "#7b8490"

_TYPICAL_ARROW = 12.0  # millimetres on the map
_LONGEST_ARROW = 45.0
_GRADES = 7
_FILL_OPACITY = 0.45  # QGIS opens results in any order, so a fill may lie over the arrows


def arrow_scale(east: ArrayLike, north: ArrayLike) -> float:
    """A round value for 10 mm of arrow, at which these vectors read well."""
    sizes = np.hypot(east, north)
    sizes = sizes[np.isfinite(sizes)]
    typical = max(float(np.percentile(sizes, 90)) if sizes.size else 0.0, 1e-3) * 10 / _TYPICAL_ARROW
    return nearest_round(typical)


def arrows(
    east: str,
    north: str,
    scale: float,
    unit: str,
    *,
    by: str = "",
    classes: Classes | None = None,
    label: str = "",
) -> Style:
    """Arrows at points from two fields, at any zoom 10 mm long for the value `scale` (see `arrow_scale`).

    The field `by` picks one of the `classes`. The field `label` names the points.
    """
    note = tr("10 mm of arrow = {value:g} {unit}").format(value=scale, unit=unit)

    def style(layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(value, _arrow(east, north, scale, colour), f"{text} ({note})")
            for value, (text, colour) in (classes or {}).items()
        ]
        if not categories:
            categories = [QgsRendererCategory(1, _arrow(east, north, scale, BLUE), note)]
        layer.setRenderer(QgsCategorizedSymbolRenderer(by or "1", categories))
        if label:
            _label_arrows(layer, label, north)

    return style


def graduated(field: str, *, centred: bool = False) -> Style:
    """Equal classes of a number, for any geometry: yellow to red, or blue to red when `centred` on zero."""

    def style(layer: QgsVectorLayer) -> None:
        request = QgsFeatureRequest().setSubsetOfAttributes([field], layer.fields())
        cells = (each[field] for each in layer.getFeatures(request))
        values = [each for each in cells if isinstance(each, (int, float)) and math.isfinite(each)]
        if not values:
            return
        low, high = min(values), max(values)
        if centred:
            low, high = -max(-low, high), max(-low, high)
        colours = ("#2166ac", "#f7f7f7", "#b2182b") if centred else ("#ffffb2", "#fd8d3c", "#bd0026")
        ramp = QgsGradientColorRamp(QColor(colours[0]), QColor(colours[2]))
        ramp.setStops([QgsGradientStop(0.5, QColor(colours[1]))])
        edges = np.linspace(low, high, _GRADES + 1 if high > low else 2).tolist()
        decimals = min(max(1 - math.floor(math.log10((edges[1] - low) or 1)), 0), 12)
        ranges = [
            QgsRendererRange(
                start,
                end,
                _plain(layer, ramp.color((index + 0.5) / (len(edges) - 1))),
                f"{start:.{decimals}f} … {end:.{decimals}f}",
            )
            for index, (start, end) in enumerate(zip(edges, edges[1:]))
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))

    return style


def categorized(field: str, classes: Classes) -> Style:
    """A colour for each stored value of a field, for any geometry."""

    def style(layer: QgsVectorLayer) -> None:
        categories = [
            QgsRendererCategory(value, _plain(layer, QColor(colour)), text)
            for value, (text, colour) in classes.items()
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))

    return style


def show_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    """Turn these labels on, in small text with a halo."""
    text = settings.format()
    text.setSize(8)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _plain(layer: QgsVectorLayer, colour: QColor) -> QgsSymbol:
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.setColor(colour)
    if isinstance(symbol, QgsFillSymbol):
        symbol.setOpacity(_FILL_OPACITY)
    return symbol


def _arrow(east: str, north: str, scale: float, colour: str) -> QgsMarkerSymbol:
    """Markers turn with the map and need no map units, so one symbol serves every CRS and zoom."""
    across, up = QgsExpression.quotedColumnRef(east), QgsExpression.quotedColumnRef(north)
    length = f"min(sqrt({across}^2 + {up}^2) * {10 / float(scale)!r}, {_LONGEST_ARROW})"
    keys = QgsSymbolLayer.Property
    symbol = QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "white", "size": "2"})
    # The head's shape points right and the line's up; an offset turns with its marker.
    for shape, size, turn, offset in (
        ("line", length, 0, f"array(0, -{length} / 2)"),
        ("filled_arrowhead", f"min(2.8, {length})", -90, f"array({length}, 0)"),
    ):
        part = QgsSimpleMarkerSymbolLayer.create(
            {"name": shape, "color": colour, "outline_color": colour, "outline_width": "0.4"}
        )
        for key, expression in (
            (keys.PropertyLayerEnabled, f"coalesce({length}, 0) > 0.1"),
            (keys.PropertySize, size),
            (keys.PropertyAngle, f"degrees(atan2({across}, {up})) + {turn}"),
            (keys.PropertyOffset, offset),
        ):
            part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
        symbol.insertSymbolLayer(0, part)
    return symbol


def _label_arrows(layer: QgsVectorLayer, field: str, north: str) -> None:
    # Quadrant 7 is below the point and 1 above it: the name stays clear of the arrow.
    quadrant = f"if({QgsExpression.quotedColumnRef(north)} > 0, 7, 1)"
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist = field, 1.5
    settings.placement = getattr(Qgis, "LabelPlacement", QgsPalLayerSettings.Placement).OverPoint
    for key, expression in (
        (QgsPalLayerSettings.Property.OffsetQuad, quadrant),
        (QgsPalLayerSettings.Property.OffsetXY, f"array(0, ({quadrant} - 4) / 3)"),
    ):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    show_labels(layer, settings)
