"""Benchmarks: each module has a `main()` that measures us beside a peer and calls `verdict`."""

from __future__ import annotations

import json
import resource
import subprocess
import sys
import time
from typing import Any, Callable

from scripts import ROOT

missed: list[str] = []


def best_time(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of several runs, in seconds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_fresh_process(module: str, function: str, *arguments: Any) -> tuple[Any, float]:
    """Call a function in a new Python, and return its JSON result and the peak memory in MB."""
    code = (
        f"import os, scripts.bench, {module} as module;"
        f"scripts.bench._print_result(module.{function}(*{arguments!r})); os._exit(0)"
    )
    output = subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    result, megabytes = json.loads(output.splitlines()[-1])
    return result, megabytes


def _print_result(result: Any) -> None:
    # ru_maxrss carries over from the parent through fork and exec; VmHWM does not.
    with open("/proc/self/status") as status:
        own = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
    children = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(json.dumps([result, max(own, children) / 1024]), flush=True)


def verdict(label: str, value: float, *, at_most: float | None = None, at_least: float | None = None) -> None:
    """Print one figure beside its target, and remember a miss."""
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most:g}" if at_most is not None else f"at least {at_least:g}"
    print(f"{'ok    ' if met else 'MISSED'} {label}: {value:.4g} ({target})", flush=True)
    if not met:
        missed.append(label)
