"""Residuals drawn over the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...core.fitting.common_points import CommonPoints, map_positions
from ...core.text import tr
from ...layers.crs import crs_of
from ...layers.vector_styles import BLUE, GREY, arrow_scale
from .preview import Preview

_SCALE_LENGTH, _LONGEST = 40.0, 170.0  # pixels
_MOST_ARROWS, _MOST_NAMES = 3000, 60


class ResidualArrows(QgsMapCanvasItem):
    """Arrows keep their size at any zoom. The item covers the whole view, and `remove` takes it away."""

    def __init__(self, canvas: QgsMapCanvas, points: CommonPoints) -> None:
        super().__init__(canvas)
        self._canvas, self._names = canvas, points.names
        system, self._rows = map_positions(points)
        self._crs = crs_of(system)
        self._vectors, self._colours = np.zeros(len(points), dtype=complex), [GREY] * len(points)
        self._scale = 0.0
        self._selected: Sequence[int] = ()
        self._project()
        canvas.destinationCrsChanged.connect(self._project)
        self.setZValue(100)

    def show_residuals(self, preview: Preview | None) -> None:
        """With no preview, only the points are drawn."""
        if preview is None:
            self._vectors, self._colours, self._scale = 0 * self._vectors, [GREY] * len(self._names), 0.0
        else:
            east, north = np.nan_to_num(preview.residuals[:, :2]).T
            used = np.array(preview.colours) == BLUE
            self._scale = arrow_scale(east[used], north[used])
            self._vectors, self._colours = (east - 1j * north) * _SCALE_LENGTH / self._scale, preview.colours
        self.update()

    def select(self, rows: Sequence[int]) -> None:
        self._selected = rows
        self.update()

    def bring_into_view(self, rows: Sequence[int] = ()) -> None:
        """Centre the map on these points, or zoom to all of them."""
        places = self._places[list(rows)] if rows else self._places
        places = places[np.isfinite(places).all(axis=1)]
        if not len(places):
            return
        extent = QgsRectangle(*places.min(axis=0).tolist(), *places.max(axis=0).tolist(), False)
        if rows or len(places) == 1:
            self._canvas.setCenter(extent.center())
        else:
            self._canvas.setExtent(extent.buffered(0.15 * max(extent.width(), extent.height())))
        self._canvas.refresh()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._project)
        self._canvas.scene().removeItem(self)

    def updatePosition(self) -> None:
        self.setRect(self._canvas.extent())

    def paint(self, painter: QPainter, *unused: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.resetTransform()
        pixels = self._pixels()
        width, height = self._canvas.width(), self._canvas.height()
        seen = np.flatnonzero(
            (pixels.real > 0) & (pixels.real < width) & (pixels.imag > 0) & (pixels.imag < height)
        )
        if len(seen) > _MOST_ARROWS:
            seen = seen[np.argsort(-np.abs(self._vectors[seen]))[:_MOST_ARROWS]]
        turn = np.exp(1j * np.radians(self._canvas.rotation()))
        for row in seen.tolist():
            _draw_arrow(
                painter,
                pixels[row],
                self._vectors[row] * turn,
                self._colours[row],
                is_crowded=len(seen) > 300,
            )
            if len(seen) <= _MOST_NAMES:
                side = -8j if (self._vectors[row] * turn).imag > 0 else 17j
                _draw_text(painter, pixels[row] + 5 + side, self._names[row])
        painter.setPen(QPen(QColor("#f0b400"), 3))
        for row in np.intersect1d(self._selected, seen).astype(int).tolist():
            painter.drawEllipse(_point(pixels[row]), 9, 9)
        if self._scale:
            corner = 16 + 1j * (height - 18)
            _draw_arrow(painter, corner, _SCALE_LENGTH + 0j, "#000000", is_crowded=False)
            _draw_text(painter, corner + _SCALE_LENGTH + 8 + 4j, tr("{value:g} m").format(value=self._scale))

    def _pixels(self) -> np.ndarray:
        """Each point's place on the canvas, as a complex number."""
        to_pixels, centre = self._canvas.getCoordinateTransform(), self._canvas.center()
        step = self._canvas.mapUnitsPerPixel()
        origin, east, north = (
            complex(*to_pixels.transform(QgsPointXY(centre.x() + x, centre.y() + y)))
            for x, y in ((0, 0), (step, 0), (0, step))
        )
        offsets = (self._places - (centre.x(), centre.y())) / step
        return origin + offsets[:, 0] * (east - origin) + offsets[:, 1] * (north - origin)

    def _project(self) -> None:
        # QGIS's own operation, not ours: the arrows must stand where QGIS draws the target layer.
        destination = self._canvas.mapSettings().destinationCrs()
        operation = QgsCoordinateTransform(self._crs, destination, QgsProject.instance())
        self._places = np.full((len(self._rows), 2), np.nan)
        for place, row in zip(self._places, self._rows.tolist()):
            try:
                point = operation.transform(QgsPointXY(*row))
            except QgsCsException:
                continue  # it has no place on this map
            place[:] = point.x(), point.y()
        self.updatePosition()


def _draw_arrow(painter: QPainter, start: complex, vector: complex, colour: str, *, is_crowded: bool) -> None:
    """Over a white halo, so that it shows on any map. One that is cut short is dashed."""
    size = abs(vector)
    tip = start + vector * min(_LONGEST / max(size, 1), 1)
    barbs = (
        [tip - vector / size * min(8, size / 2.5) * (1 + side) for side in (0.45j, -0.45j)]
        if size > 1
        else []
    )
    for shade, width in [(colour, 1.0)] if is_crowded else [("#ffffff", 4.0), (colour, 2.0)]:
        pen = QPen(QColor(shade), 3 + width * 1.5, cap=Qt.PenCapStyle.RoundCap)
        painter.setPen(pen)
        painter.drawPoint(_point(start))
        pen.setWidthF(width)
        painter.setPen(pen)
        for barb in barbs:
            painter.drawLine(QLineF(_point(barb), _point(tip)))
        if size > _LONGEST and shade == colour:
            pen.setStyle(Qt.PenStyle.DashLine)
            painter.setPen(pen)
        painter.drawLine(QLineF(_point(start), _point(tip)))


def _draw_text(painter: QPainter, place: complex, text: str) -> None:
    for colour, offsets in (("#ffffff", (1, -1, 1j, -1j)), ("#1c2430", (0,))):
        painter.setPen(QColor(colour))
        for offset in offsets:
            painter.drawText(_point(place + offset), text)


def _point(pixel: complex) -> QPointF:
    return QPointF(pixel.real, pixel.imag)
