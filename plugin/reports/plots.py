"""Charts for `Page.figure`. Values that are not finite are left out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

import numpy as np
from numpy.typing import ArrayLike

from ..core.text import tr
from .canvas import COLOURS, Canvas, span
from .page import Figure


@dataclass(frozen=True)
class Series:
    label: str  # empty keeps it out of the legend
    x: ArrayLike
    y: ArrayLike
    dots: bool = False  # instead of a line


def lines(series: Sequence[Series], x_label: str, y_label: str) -> Figure:
    """Lines, and dots for the series that ask for them."""
    limits = span(*(each.x for each in series)), span(*(each.y for each in series))
    canvas = Canvas(*limits, (x_label, y_label))
    for each, colour in zip(series, cycle(COLOURS)):
        across, down = canvas.pixels(each.x, each.y)
        if each.dots:
            canvas.dots(across, down, colour, 6 if across.size < 300 else 2.5)
        else:
            canvas.line(across, down, colour)
    canvas.legend([(each.label, colour) for each, colour in zip(series, cycle(COLOURS))])
    return canvas.figure()


def histogram(values: ArrayLike, x_label: str) -> Figure:
    finite = np.asarray(values, dtype=float).ravel()
    finite = finite[np.isfinite(finite)]
    bins = min(max(round(1.5 * math.sqrt(finite.size)), 5), 60)
    counts, edges = np.histogram(finite, bins, span(finite, margin=0.001))
    canvas = Canvas(span(edges), (0.0, 1.08 * max(int(counts.max()), 5)), (x_label, tr("Count")))
    across, tops = canvas.pixels(edges, counts)
    for left, right, top in zip(across, across[1:], tops):
        canvas.box(left + 0.5, top, right - left - 1, canvas.bottom - top, COLOURS[0])
    return canvas.figure()
