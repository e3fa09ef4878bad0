"""Lets a batch write reports.

QGIS's batch dialog lists each HTML output in the results viewer without the time that the viewer requires.
That raises an error for any algorithm with a report, and leaves the dialog of 3.22 locked.
"""

from __future__ import annotations

import inspect
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def timed_results() -> Iterator[None]:
    """Supplies the time in that one call, and passes on any other as it is."""
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:  # a QGIS that keeps its results elsewhere
        yield
        return
    original = resultsList.addResult
    needs_time = "timestamp" in inspect.signature(original).parameters

    def add(*positional: Any, **named: Any) -> None:
        if not positional and named.keys() == {"icon", "name", "result"} and needs_time:
            named["timestamp"] = time.localtime()
        original(*positional, **named)

    resultsList.addResult = add
    try:
        yield
    finally:
        resultsList.addResult = original
