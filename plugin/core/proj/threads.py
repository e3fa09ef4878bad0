"""The threads on which every pyproj object is created, used and dropped.

pyproj 3.7 ties a PROJ context to Python's state for a thread. Qt's worker threads lose that state
between runs, so the second run in one of them uses a freed context and crashes QGIS. Threads that
Python started keep their state. Even `import pyproj` makes a context, so it too happens here.
"""

from __future__ import annotations

import functools
import os
import threading
import traceback
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Callable, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
Result = TypeVar("Result")

THREAD_COUNT = min(os.cpu_count() or 1, 4)

_lock = threading.Lock()
_pool: ThreadPoolExecutor | None = None
_own = threading.local()


def submit(function: Callable[..., Result], *arguments: Any, **options: Any) -> Future[Result]:
    """Start a function on a PROJ thread. It must return plain values, never a pyproj object."""
    global _pool
    with _lock:
        if _pool is None:
            _pool = ThreadPoolExecutor(THREAD_COUNT, "uageodesy-proj", _start_thread)
        return _pool.submit(_call, function, arguments, options)


def on_proj_thread(function: Function) -> Function:
    """Make a function run on a PROJ thread, whichever thread calls it."""

    @functools.wraps(function)
    def wrapper(*arguments: Any, **options: Any) -> Any:
        if hasattr(_own, "cache"):
            return function(*arguments, **options)
        return submit(function, *arguments, **options).result()

    return cast(Function, wrapper)


def thread_cache() -> dict[Any, Any]:
    """Where the current PROJ thread may keep pyproj objects between calls."""
    return _own.cache


def shut_down() -> None:
    """End the threads. The next call starts new ones."""
    global _pool
    with _lock:
        pool, _pool = _pool, None
    if pool is not None:
        pool.shutdown()


def _start_thread() -> None:
    _own.cache = {}


def _call(function: Callable[..., Result], arguments: tuple[Any, ...], options: dict[str, Any]) -> Result:
    try:
        return function(*arguments, **options)
    except BaseException as error:
        # A traceback would carry the frames' pyproj objects over to the caller's thread.
        link: BaseException | None = error
        while link is not None:
            traceback.clear_frames(link.__traceback__)
            link = link.__cause__ or link.__context__
        raise
