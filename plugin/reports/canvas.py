"""Axes and shapes in SVG, for `plots` and `maps`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from .page import Figure

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
INK = "#39424e"

Range = tuple[float, float]

_WIDTH, _LEFT, _TOP, _BOTTOM = 760, 84, 30, 46


def round_step(size: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not over the size."""
    power = 10.0 ** math.floor(math.log10(size))
    return power * max(each for each in (1, 2, 5) if each == 1 or each * power <= size * (1 + 1e-9))


def ticks(limits: Range, count: float) -> list[tuple[float, str]]:
    """Round values within the limits, with their labels."""
    step = round_step(2 * (limits[1] - limits[0]) / max(count, 3))
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    indices = range(math.ceil(limits[0] / step), math.floor(limits[1] / step) + 1)
    return [(index * step, f"{index * step:.{decimals}f}") for index in indices]


def span(*arrays: ArrayLike, margin: float = 0.05) -> Range:
    """Limits around all the finite values. They are never equal."""
    values = np.concatenate([np.zeros(0), *(np.asarray(each, dtype=float).ravel() for each in arrays)])
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
    if high - low <= 1e-12 * max(abs(low), 1.0):
        return low - 0.5, high + 0.5
    return low - margin * (high - low), high + margin * (high - low)


class Canvas:
    """A frame with axes. Shapes take pixels, which `pixels` gives."""

    def __init__(
        self, x: Range, y: Range, labels: tuple[str, str], *, aspect: float | None = None, right: int = 24
    ) -> None:
        """With `aspect`, the length of a unit of x in units of y, the drawing keeps true shapes."""
        self.width, self.height = float(_WIDTH - _LEFT - right), 290.0
        if aspect is not None:
            across, up = (x[1] - x[0]) * aspect, y[1] - y[0]
            self.height = min(max(self.width * up / across, 220.0), 540.0)
            unit = max(across / self.width, up / self.height)
            x, y = _widen(x, unit * self.width / aspect), _widen(y, unit * self.height)
        self.x, self.y = x, y
        self.left, self.top = float(_LEFT), float(_TOP)
        self.right, self.bottom = _LEFT + self.width, _TOP + self.height
        self._parts: list[str] = []
        self._draw_axes(*labels)

    def pixels(self, x: ArrayLike, y: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        return (
            self.left + (np.asarray(x, dtype=float) - self.x[0]) * self.width / (self.x[1] - self.x[0]),
            self.bottom - (np.asarray(y, dtype=float) - self.y[0]) * self.height / (self.y[1] - self.y[0]),
        )

    def add(self, element: str) -> None:
        self._parts.append(element)

    def text(self, x: float, y: float, text: str, anchor: str = "start", colour: str = INK) -> None:
        self.add(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">{escape(text)}</text>'
        )

    def path(self, commands: str, colour: str, width: float = 1.0) -> None:
        self.add(
            f'<path d="{commands}" stroke="{colour}" stroke-width="{width:g}" fill="none" '
            'stroke-linecap="round" stroke-linejoin="round"/>'
        )

    def line(self, x: ArrayLike, y: ArrayLike, colour: str, width: float = 1.6) -> None:
        """A NaN breaks the line."""
        commands, pen = [], "M"
        for across, down in zip(np.asarray(x).tolist(), np.asarray(y).tolist()):
            is_drawn = math.isfinite(across + down)
            if is_drawn:
                commands.append(f"{pen}{across:.1f} {down:.1f}")
            pen = "L" if is_drawn else "M"
        self.path("".join(commands), colour, width)

    def dots(self, x: ArrayLike, y: ArrayLike, colour: str, size: float = 5.0) -> None:
        points = np.column_stack([x, y]).round(1)
        distinct = np.unique(points[np.isfinite(points).all(axis=1)], axis=0)
        self.path("".join(f"M{across:g} {down:g}h.01" for across, down in distinct.tolist()), colour, size)

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.add(f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>')

    def legend(self, entries: Sequence[tuple[str, str]]) -> None:
        """Labels with their colours, in a row above the frame."""
        x = self.left
        for label, colour in entries:
            if label:
                self.box(x, 10, 10, 10, colour)
                self.text(x + 15, 19, label)
                x += 32 + 6.8 * len(label)

    def figure(self) -> Figure:
        height = round(self.bottom + _BOTTOM)
        frame = (
            f'<rect x="{self.left:g}" y="{self.top:g}" width="{self.width:.1f}" height="{self.height:.1f}" '
            f'fill="none" stroke="{INK}"/>'
        )
        return Figure(
            f'<svg width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}" font-size="12" '
            f'role="img">{"".join(self._parts)}{frame}</svg>'
        )

    def _draw_axes(self, x_label: str, y_label: str) -> None:
        for value, label in ticks(self.x, self.width / 75):
            across = float(self.pixels(value, 0)[0])
            self.path(f"M{across:.1f} {self.top:g}V{self.bottom:.1f}", "#e3e7ec")
            self.text(across, self.bottom + 16, label, "middle")
        for value, label in ticks(self.y, self.height / 45):
            down = float(self.pixels(0, value)[1])
            self.path(f"M{self.left:g} {down:.1f}H{self.right:.1f}", "#e3e7ec")
            self.text(self.left - 6, down + 4, label, "end")
        self.text(self.left + self.width / 2, self.bottom + 37, x_label, "middle")
        self.add('<g transform="rotate(-90)">')
        self.text(-self.top - self.height / 2, 14, y_label, "middle")
        self.add("</g>")


def _widen(limits: Range, size: float) -> Range:
    middle = (limits[0] + limits[1]) / 2
    return middle - size / 2, middle + size / 2
