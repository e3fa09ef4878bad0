"""GeographicLib's gravity models: a text file NAME.egm, with its coefficients in NAME.egm.cof."""

from __future__ import annotations

import math
import struct
from typing import IO

import numpy as np

from ..core.errors import FormatError
from ..core.gravity.model import GravityModel, Harmonics, Tide, packed_index, packed_size
from ..core.numbers import parse_number
from ..core.text import tr
from .documents import damaged
from .model_checks import check_harmonics, degree_to_read, unnormalised

SIGNATURE = "EGMF-"
HEADER_LIMIT = 2**16

_HEAD = struct.Struct("<8sii")
_SIZES = struct.Struct("<ii")
# The format has no key for the tide system, so we know it only for the models that GeographicLib publishes.
_TIDES = {"EGM2008A": Tide.FREE, "EGM1996A": Tide.FREE}


def read_egm(
    header: str, coefficients: IO[bytes], size: int, path: str, max_degree: int | None
) -> GravityModel:
    """`header` is the text of the .egm file, and `coefficients` is the .cof file, of `size` bytes."""
    keys = _read_keys(header, path)
    gm, radius, offset = (_number(keys, name, path) for name in ("ModelMass", "ModelRadius", "HeightOffset"))
    identifier, top, last_order = _HEAD.unpack(_read(coefficients, _HEAD.size, path))
    if identifier.decode("latin-1") != keys.get("id"):
        raise damaged(path, tr("its .cof file belongs to another model"))
    rest = size - _HEAD.size - _set_size(top, last_order) - _SIZES.size
    if not 0 <= last_order <= top or rest < 0:
        raise _cut_short(path)
    degree = degree_to_read(top, max_degree, path)
    values = np.zeros((2, packed_size(degree)))
    for row, first_order in zip(values, (0, 1)):
        for order in range(first_order, last_order + 1):
            column = np.frombuffer(_read(coefficients, 8 * (top + 1 - order), path), "<f8")
            if order <= degree:
                start = packed_index(degree, order, order)
                row[start : start + degree + 1 - order] = column[: degree + 1 - order]
    # The second set turns ζ into the geoid's height. We need none of it, but it shows that the file is whole.
    if _set_size(*_SIZES.unpack(_read(coefficients, _SIZES.size, path))) != rest:
        raise _cut_short(path)
    harmonics = Harmonics(gm, radius, degree, values, _TIDES.get(keys["id"], Tide.UNKNOWN))
    check_harmonics(harmonics, path)
    return GravityModel.whole(
        keys.get("name", keys["id"]), harmonics, zero_term=None if math.isnan(offset) else offset
    )


def _read_keys(header: str, path: str) -> dict[str, str]:
    signature, *lines = header.strip().splitlines() or [""]
    if signature.split()[:1] not in (["EGMF-1"], ["EGMF-2"]):
        raise FormatError(
            tr("The file {path} is not a gravity model of the format EGMF-1.").format(path=path)
        )
    pairs = (line.partition("#")[0].split(None, 1) for line in lines)
    keys = {pair[0].lower(): pair[1].strip() for pair in pairs if len(pair) == 2}
    if keys.get("normalization", "full").lower() != "full":
        raise unnormalised(path, keys["normalization"])
    if keys.get("byteorder", "little").lower() != "little":
        raise damaged(path, tr("its byte order is not little-endian"))
    return keys


def _number(keys: dict[str, str], name: str, path: str) -> float:
    """NaN if the key is absent."""
    value = parse_number(keys.get(name.lower(), ""))
    if name.lower() in keys and math.isnan(value):
        raise damaged(path, tr("“{key}” is missing or is not a number").format(key=name))
    return value


def _set_size(degree: int, order: int) -> int:
    """In bytes. S has no order 0."""
    return 8 * ((order + 1) * (2 * degree - order + 2) - (degree + 1))


def _read(file: IO[bytes], count: int, path: str) -> bytes:
    content = file.read(count)
    if len(content) != count:
        raise _cut_short(path)
    return content


def _cut_short(path: str) -> FormatError:
    return damaged(path, tr("its .cof file is cut short or has the wrong length"))
