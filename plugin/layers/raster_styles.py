"""Styles for result rasters. Each function returns what `run.outputs.style` takes."""

from __future__ import annotations

import math
from typing import Callable

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

# Viridis and ColorBrewer's RdBu, which colour-blind readers can follow.
_SEQUENTIAL = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
_DIVERGING = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")


def colour_ramp(
    band: int = 1, *, diverging: bool = False, unit: str = "", limits: tuple[float, float] | None = None
) -> Callable[[QgsRasterLayer], None]:
    """Colours over `limits` or else the band's whole range; blue to red around zero when `diverging`."""

    def style(layer: QgsRasterLayer) -> None:
        statistics = layer.dataProvider().bandStatistics(band)
        low, high = limits or (statistics.minimumValue, statistics.maximumValue)
        if not (math.isfinite(high - low) and low <= high):
            return
        if diverging:
            low, high = -max(-low, high), max(-low, high)
        high = max(high, low + 1e-3)
        colours = [QColor(each) for each in (_DIVERGING if diverging else _SEQUENTIAL)]
        stops = [QgsGradientStop(index / (len(colours) - 1), each) for index, each in enumerate(colours)]
        decimals = max(2 - math.floor(math.log10(high - low)), 0)
        values = [low + (high - low) * stop.offset for stop in stops]
        function = QgsColorRampShader(
            low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
        )
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, colour, f"{value:.{decimals}f} {unit}".strip())
                for value, colour in zip(values, colours)
            ]
        )
        function.setLegendSettings(_legend(decimals, unit))
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style


def _legend(decimals: int, unit: str) -> QgsColorRampLegendNodeSettings:
    numbers, settings = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
    numbers.setNumberDecimalPlaces(decimals)
    settings.setNumericFormat(numbers)
    settings.setSuffix(f" {unit}".rstrip())
    return settings
