"""ICGEM's .gfc gravity models, in formats 1.0 and 2.0."""

from __future__ import annotations

import calendar
import datetime
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from ..core.errors import FormatError, InputError, LimitError
from ..core.gravity.model import GravityModel, Harmonics, Tide, packed_index, packed_size
from ..core.numbers import parse_number
from ..core.text import tr
from .documents import damaged
from .model_checks import check_harmonics, degree_to_read, unnormalised

VARIABLE_ROW_LIMIT = 2_000_000

_END_OF_HEAD = re.compile(r"^[ \t]*end_of_head.*\n?", re.M | re.I)
_VARIABLE_KEYS = ("gfct", "trnd", "dot", "acos", "asin")
_FORTRAN = str.maketrans("Dd,", "ee.")


@dataclass(frozen=True)
class _Term:
    """One row of a coefficient that varies in time."""

    key: str
    degree: int
    order: int
    value: complex  # C + iS
    start: float | None  # the reference epoch, if the row has one
    end: float | None  # format 2.0 gives each row an interval
    period: float


def read_gfc(blocks: Iterator[str], path: str, max_degree: int | None, epoch: float | None) -> GravityModel:
    """`blocks` are the file's text, in large pieces of whole lines."""
    first = next(blocks, "").lstrip("\ufeff")
    end = _END_OF_HEAD.search(first)
    if end is None:
        raise FormatError(
            tr(
                "The file {path} is neither an ICGEM .gfc model, with its “end_of_head”, nor an .egm model."
            ).format(path=path)
        )
    keys = _read_keys(first[: end.start()], path)
    gm, radius, top = (
        _number(keys, name, path) for name in ("earth_gravity_constant", "radius", "max_degree")
    )
    table = _Table(path, int(top), degree_to_read(int(top), max_degree, path), keys.get("format", ""))
    line = first.count("\n", 0, end.end()) + 1
    for block in chain([first[end.end() :]], blocks):
        table.read(block, line)
        line += block.count("\n")
    used_epoch = table.add_variable_terms(epoch)
    table.check_complete()
    tide = next(
        (each for each in Tide if each.value == keys.get("tide_system", "").replace("-", "_")), Tide.UNKNOWN
    )
    harmonics = Harmonics(gm * table.central_term, radius, table.degree, table.values, tide)
    check_harmonics(harmonics, path)
    return GravityModel.whole(keys.get("modelname", Path(path).stem)[:80], harmonics, epoch=used_epoch)


def _read_keys(header: str, path: str) -> dict[str, str]:
    # Free text comes first, so the last line that starts with a key is the true one.
    rows = (line.split() for line in re.split(r"(?im)^\s*?begin_of_head", header)[-1].splitlines())
    keys = {row[0].lower(): row[1] for row in rows if len(row) > 1}
    keys = {key: value if key == "modelname" else value.lower() for key, value in keys.items()}
    keys.setdefault("earth_gravity_constant", keys.get("gravity_constant", ""))
    if keys.get("product_type", "gravity_field") != "gravity_field":
        raise FormatError(
            tr("The file {path} holds “{product}”, not a gravity field.").format(
                path=path, product=keys["product_type"][:40]
            )
        )
    if keys.get("norm", "fully_normalized") not in ("fully_normalized", "fully_normalised"):
        raise unnormalised(path, keys["norm"])
    return keys


def _number(keys: dict[str, str], name: str, path: str) -> float:
    value = parse_number(keys.get(name, "").translate(_FORTRAN))
    if not 0 < value < 1e18:
        raise damaged(path, tr("“{key}” is missing or is not a number").format(key=name))
    return value


def _decimal_year(text: str) -> float:
    """From yyyymmdd or yyyymmdd.hhmm."""
    date, _, time = text.partition(".")
    if len(date) != 8:
        raise ValueError(text)
    day, time = datetime.date(int(date[:4]), int(date[4:6]), int(date[6:])), time.ljust(4, "0")
    days = day.timetuple().tm_yday - 1 + int(time[:2]) / 24 + int(time[2:4]) / 1440
    return day.year + days / (365 + calendar.isleap(day.year))


class _Table:
    """The coefficients as they are read. `top` is the file's last degree, and `degree` the last one kept."""

    def __init__(self, path: str, top: int, degree: int, version: str) -> None:
        self.path, self.top, self.degree = path, top, degree
        self.values = np.zeros((2, packed_size(degree)))
        self._has_intervals = version == "icgem2.0"
        self._seen = np.zeros(packed_size(degree), dtype=bool)
        self._reaches_top = False
        self._terms: list[_Term] = []
        self._width = 0  # the number of words in the latest static row

    @property
    def central_term(self) -> float:
        """C̄₀₀, which some files leave out or set to zero."""
        return float(self.values[0, 0]) or 1.0

    def read(self, block: str, first_line: int) -> None:
        if not self._read_static(block):
            self._read_lines(block, first_line)

    def _read_static(self, block: str) -> bool:
        """The fast way, for a block of nothing but well-formed static rows."""
        words, count = block.translate(_FORTRAN).split(), block.count("\n")
        width = len(words) // max(count, 1)
        if (
            not block.endswith("\n")
            or width < 5
            or len(words) != width * count
            or set(words[::width]) != {"gfc"}
        ):
            return False
        try:
            rows = np.array(
                [np.fromiter(map(float, words[column::width]), float, count) for column in range(1, 5)]
            )
        except ValueError:
            return False
        degree, order = rows[:2]
        if not (np.isfinite(rows).all() and np.all((order >= 0) & (order <= degree) & (degree <= self.top))):
            return False
        if np.any(rows[:2] % 1):
            return False
        self._width = width
        self._store(rows)
        return True

    def _read_lines(self, block: str, first_line: int) -> None:
        rows, lines = [], block.rstrip("\x1a").split("\n")
        for index, line in enumerate(lines):
            words = line.split()
            if not words or words[0].startswith("#"):
                continue
            key, numbers = words[0].lower(), [each.translate(_FORTRAN) for each in words[1:]]
            try:
                degree, order, cosine, sine = (
                    int(numbers[0]),
                    int(numbers[1]),
                    float(numbers[2]),
                    float(numbers[3]),
                )
                if not (0 <= order <= degree <= self.top and math.isfinite(cosine + sine)):
                    raise ValueError(line)
                if key != "gfc":
                    self._add_term(key, degree, order, complex(cosine, sine), numbers[4:])
                    continue
                # A last row with no line end may have lost its tail, and with it the exponent of S.
                lost_exponent = len(words) == 5 and sine and "e" not in numbers[3].lower()
                if index == len(lines) - 1 and (len(words) < self._width or lost_exponent):
                    raise ValueError(line)
            except (ValueError, IndexError):
                cause = tr("line {line} is not a row of coefficients").format(line=first_line + index)
                raise damaged(self.path, cause) from None
            self._width = len(words)
            rows.append((degree, order, cosine, sine))
        self._store(np.array(rows, dtype=float).reshape(-1, 4).T)

    def _add_term(self, key: str, degree: int, order: int, value: complex, rest: list[str]) -> None:
        """`rest` holds any number of errors, then the dates, then the period."""
        if key not in _VARIABLE_KEYS:
            raise ValueError(key)
        period = float(rest.pop()) if key in ("acos", "asin") else 1.0
        if not 1e-6 < period < 1e6:
            raise ValueError(period)
        end = _decimal_year(rest.pop()) if self._has_intervals else None
        start = _decimal_year(rest.pop()) if self._has_intervals or key == "gfct" else None
        # Two dates under a header that promises one would make the end of an interval its epoch.
        if rest and float(rest[-1]) > 1:
            raise ValueError(rest)
        self._reaches_top |= degree == self.top
        if degree <= self.degree:
            self._terms.append(_Term(key, degree, order, value, start, end, period))
        if len(self._terms) > VARIABLE_ROW_LIMIT:
            raise LimitError(
                tr("The model {path} has too many time-variable rows. Set a lower highest degree.").format(
                    path=self.path
                )
            )

    def _store(self, rows: np.ndarray) -> None:
        """`rows` stacks degrees, orders, C and S."""
        self._reaches_top |= bool(np.any(rows[0] == self.top))
        rows = rows[:, rows[0] <= self.degree]
        index = np.asarray(packed_index(self.degree, rows[0].astype(int), rows[1].astype(int)))
        _, first = np.unique(index, return_index=True)
        repeated = np.ones(len(index), dtype=bool)
        repeated[first] = self._seen[index[first]]
        if repeated.any():
            degree, order = rows[:2, repeated][:, 0]
            cause = tr("it gives degree {degree:.0f}, order {order:.0f} twice").format(
                degree=degree, order=order
            )
            raise damaged(self.path, cause)
        self.values[:, index], self._seen[index] = rows[2:], True

    def add_variable_terms(self, epoch: float | None) -> float | None:
        """Sum them at `epoch`, or else at the model's latest reference epoch. Return the epoch used."""
        bases = [term for term in self._terms if term.key == "gfct"]
        if not self._terms:
            return None
        when = max((term.start or 0.0 for term in bases), default=0.0) if epoch is None else epoch

        def applies(term: _Term) -> bool:
            return term.start is None or term.end is None or term.start <= when < term.end

        current = [term for term in bases if applies(term)]
        starts = {(term.degree, term.order): term.start for term in current}
        if any((term.degree, term.order) not in starts for term in bases):
            raise InputError(
                tr("The model {path} does not cover the epoch {epoch:.2f}. Give another one.").format(
                    path=self.path, epoch=when
                )
            )
        rows = [(term.degree, term.order, term.value.real, term.value.imag) for term in current]
        self._store(np.array(rows, dtype=float).reshape(-1, 4).T)
        for term in self._terms:
            if term.key != "gfct" and applies(term):
                start = term.start or starts.get((term.degree, term.order))
                if start is None:
                    raise damaged(self.path, tr("a time-variable row has no “gfct” row with its epoch"))
                phase = math.tau * (when - start) / term.period
                change = term.value * {"acos": math.cos(phase), "asin": math.sin(phase)}.get(
                    term.key, when - start
                )
                self.values[:, packed_index(self.degree, term.degree, term.order)] += change.real, change.imag
        return when

    def check_complete(self) -> None:
        """Every row from degree 2 must be there, except that a model past degree 2159 may end at that order."""
        for order in range(self.degree + 1):
            first = max(order, 2)
            seen = self._seen[packed_index(self.degree, first, order) :][: self.degree + 1 - first]
            if order > 2159 and not self._seen[packed_index(self.degree, order, order) :].any():
                break
            if not seen.all():
                cause = tr("it is cut short, or lacks the row of degree {degree}, order {order}")
                raise damaged(self.path, cause.format(degree=first + int(seen.argmin()), order=order))
        if not self._reaches_top:
            raise damaged(self.path, tr("it is cut short before its last degree, {top}").format(top=self.top))
