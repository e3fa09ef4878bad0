"""Maps for `Page.figure`. Positions are east and north in metres, or degrees with `geographic`."""

from __future__ import annotations

import base64
import math
import struct
import zlib
from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np
from numpy.typing import ArrayLike

from ..core.text import tr
from .canvas import COLOURS, INK, Canvas, Range, round_step, span, ticks
from .page import Figure

_MOST_ARROWS = 4000
_MOST_NAMES = 60
_MOST_PIXELS = 600
_SEQUENTIAL = ((68, 1, 84), (59, 82, 139), (33, 145, 140), (94, 201, 98), (253, 231, 37))
_DIVERGING = ((33, 102, 172), (146, 197, 222), (247, 247, 247), (244, 165, 130), (178, 24, 43))


def arrow_map(
    x: ArrayLike,
    y: ArrayLike,
    east: ArrayLike,
    north: ArrayLike,
    *,
    unit: str,
    names: Sequence[str] = (),
    groups: Mapping[str, ArrayLike] | None = None,
    geographic: bool = False,
) -> Figure:
    """Vectors at points, with a scale arrow. `groups` maps a legend label to a mask of its points.

    The first group sets the scale; far longer arrows are cut short and dashed. A crowd is thinned evenly.
    """
    canvas = _canvas(span(x, margin=0.14), span(y, margin=0.14), geographic)
    across, down = canvas.pixels(x, y)
    vectors = np.asarray(east, dtype=float) - 1j * np.asarray(north, dtype=float)
    masks = {
        label: np.asarray(mask, dtype=bool) for label, mask in (groups or {"": across == across}).items()
    }
    sizes = np.abs(vectors[next(iter(masks.values())) & np.isfinite(vectors)])
    typical = max(float(np.percentile(sizes, 95)) if sizes.size else 0.0, 1e-4)
    reach = min(max(330 / math.sqrt(max(min(across.size, _MOST_ARROWS), 1)), 9), 48)
    entries = []
    for (label, mask), colour in zip(masks.items(), cycle(COLOURS)):
        chosen = np.flatnonzero(mask & np.isfinite(across + down))
        chosen = chosen[:: max(math.ceil(chosen.size / _MOST_ARROWS), 1)]
        canvas.dots(across[chosen], down[chosen], colour, 5.5 if across.size < 300 else 2)
        _arrows(canvas, across[chosen] + 1j * down[chosen], vectors[chosen] * reach / typical, colour)
        entries += [(label, colour)] if chosen.size else []
    if len(names) <= _MOST_NAMES:
        for name, left, top, vector in zip(names, across, down, vectors):
            if math.isfinite(left + top):
                canvas.text(left, top + (-8 if vector.imag > 0 else 16), name[:24], "middle")
    canvas.legend(entries)
    sample = round_step(typical * 48 / reach)
    length = sample * reach / typical
    _arrows(canvas, np.array([canvas.right - length + 15j]), np.array([length + 0j]), INK)
    canvas.text(canvas.right - length - 6, 19, f"{sample:g} {unit}", "end")
    return canvas.figure()


def raster_map(
    values: ArrayLike,
    bounds: tuple[float, float, float, float],
    label: str,
    *,
    geographic: bool = True,
    centred: bool = False,
    points: tuple[ArrayLike, ArrayLike] | None = None,
) -> Figure:
    """A grid whose first row is the northern one, filling west, south, east, north. NaN is transparent.

    `centred` gives blue and red about zero. `points` are drawn on top.
    """
    grid = np.asarray(values)
    rows, columns = (math.ceil(size / _MOST_PIXELS) for size in grid.shape)
    grid = grid[rows // 2 :: rows, columns // 2 :: columns].astype(float)
    limits = span(grid, -grid, margin=0) if centred else span(grid, margin=0)
    ramp = _DIVERGING if centred else _SEQUENTIAL
    west, south, east, north = bounds
    canvas = _canvas((west, east), (south, north), geographic, right=100)
    (left, right), (top, bottom) = canvas.pixels([west, east], [north, south])
    _image(
        canvas, (left, top, right - left, bottom - top), (grid - limits[0]) / (limits[1] - limits[0]), ramp
    )
    if points is not None:
        across, down = canvas.pixels(*points)
        inside = (across >= left) & (across <= right) & (down >= top) & (down <= bottom)
        if across.size < 300:
            canvas.dots(across[inside], down[inside], "#fff", 6.5)
        canvas.dots(across[inside], down[inside], "#000", 4 if across.size < 300 else 1.2)
    _image(canvas, (canvas.right + 14, canvas.top, 14, canvas.height), np.linspace(1, 0, 128)[:, None], ramp)
    for value, text in ticks(limits, canvas.height / 45):
        share = (value - limits[0]) / (limits[1] - limits[0])
        canvas.text(canvas.right + 33, canvas.bottom - share * canvas.height + 4, text)
    canvas.text(canvas.right + 90, 19, label, "end")
    return canvas.figure()


def _canvas(x: Range, y: Range, geographic: bool, right: int = 24) -> Canvas:
    if not geographic:
        return Canvas(x, y, (tr("East (Y), m"), tr("North (X), m")), aspect=1.0, right=right)
    aspect = max(math.cos(math.radians((y[0] + y[1]) / 2)), 0.1)
    return Canvas(x, y, (tr("Longitude, °"), tr("Latitude, °")), aspect=aspect, right=right)


def _arrows(canvas: Canvas, starts: np.ndarray, vectors: np.ndarray, colour: str) -> None:
    """Starts and vectors are pixels, as complex numbers."""
    longest, whole, cut = 110.0, [""], [""]
    for start, vector in zip(starts.tolist(), vectors.tolist()):
        size = abs(vector)
        if not size > 0.5:
            continue
        tip = start + vector * min(longest / size, 1)
        first, second = (tip - vector / size * min(6, size / 2.5) * (1 + side) for side in (0.45j, -0.45j))
        (cut if size > longest else whole).append(f"M{_pair(start)}L{_pair(tip)}")
        whole.append(f"M{_pair(first)}L{_pair(tip)}L{_pair(second)}")
    width = 1.5 if starts.size < 300 else 0.8
    canvas.path("".join(whole), colour, width)
    canvas.add('<g stroke-dasharray="5 4">')
    canvas.path("".join(cut), colour, width)
    canvas.add("</g>")


def _pair(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"


def _image(canvas: Canvas, box: Sequence[float], shares: np.ndarray, ramp: Sequence[Sequence[int]]) -> None:
    """Draw values from 0 to 1 through a colour ramp."""
    known, stops = np.isfinite(shares), np.linspace(0, 1, len(ramp))
    channels = [np.interp(np.where(known, shares, 0), stops, channel) for channel in zip(*ramp)]
    content = base64.b64encode(_png(np.dstack([*channels, 255 * known]).astype(np.uint8))).decode("ascii")
    canvas.add(
        f'<image x="{box[0]:.1f}" y="{box[1]:.1f}" width="{box[2]:.1f}" height="{box[3]:.1f}" '
        f'preserveAspectRatio="none" xlink:href="data:image/png;base64,{content}"/>'
    )


def _png(pixels: np.ndarray) -> bytes:
    """Rows of RGBA bytes as a PNG file."""
    height, width, _ = pixels.shape
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))  # each row starts with filter type 0
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0),
        b"IDAT" + zlib.compress(rows.tobytes()),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
