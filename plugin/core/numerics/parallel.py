"""Spreading numpy work over the processor's cores."""

from __future__ import annotations

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

# numpy takes Python's lock between its calls, so more threads than this only wait for each other.
_THREADS = min(os.cpu_count() or 1, 3)


def in_parallel(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Callable[[float], None]
) -> list[Result]:
    """The results in order. `progress` is called on the caller's thread; if it raises, no more work starts."""
    results: list[Result] = []
    with ThreadPoolExecutor(_THREADS, "uageodesy-numpy") as pool:
        futures = [pool.submit(work, each) for each in items]
        try:
            for future in futures:
                progress(len(results) / len(futures))
                results.append(future.result())
        finally:
            for future in futures:
                future.cancel()
    return results
