"""Contour lines of a raster, by GDAL."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsGeometry,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..core.errors import InputError, LimitError, OutputError
from ..core.numbers import nearest_round
from ..core.progress import Progress
from ..core.text import tr
from ..formats.geotiff import NODATA, open_raster
from .vector_styles import show_labels

LEVEL_LIMIT = 1000
LEVEL_FIELD = "level"

_USUAL_LEVELS = 20


def choose_interval(span: float, interval: float | None) -> float:
    """Check the user's interval against the values' span, or find a round one."""
    if interval is None:
        return nearest_round(max(span / _USUAL_LEVELS, 1e-3))
    if interval <= 0:
        raise InputError(tr("The contour interval must be above zero."))
    if span > LEVEL_LIMIT * interval:
        raise LimitError(
            tr("The contour interval gives over {limit} levels. Choose one of at least {least:.2g}.").format(
                limit=LEVEL_LIMIT, least=1.05 * span / LEVEL_LIMIT
            )
        )
    return interval


def contours(
    path: os.PathLike[str], interval: float, progress: Progress
) -> Iterator[tuple[QgsGeometry, float]]:
    """The lines and their levels, from the first band of one of our GeoTIFFs."""

    def carry_on(fraction: float, *_: Any) -> bool:
        return not progress.cancelled()

    driver = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"
    store = ogr.GetDriverByName(driver).CreateDataSource("")
    lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    lines.CreateField(ogr.FieldDefn(LEVEL_FIELD, ogr.OFTReal))
    options = [f"LEVEL_INTERVAL={interval!r}", f"NODATA={NODATA}", "ELEV_FIELD=0"]
    dataset = open_raster(path)
    try:
        failed = gdal.ContourGenerateEx(dataset.GetRasterBand(1), lines, options=options, callback=carry_on)
    except RuntimeError:
        failed = True
    del dataset
    progress(0.5)
    if failed:
        raise OutputError(
            tr("GDAL could not draw the contours: {error}").format(error=gdal.GetLastErrorMsg())
        )
    count = lines.GetFeatureCount()
    for done, line in enumerate(lines):
        progress(0.5 + done / count / 2)
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(line.GetGeometryRef().ExportToWkb()))
        yield geometry, round(line.GetField(0), 9)


def style_contours(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#303030", "width": "0.2"}))
    )
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.placement = LEVEL_FIELD, QgsPalLayerSettings.Placement.Line
    show_labels(layer, settings)
