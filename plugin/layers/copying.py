"""Copying a layer with new columns, quickly: computing and writing go on beside the reading.

All the calls on single features stay on the caller's thread. Each of them releases the GIL, so two threads
that made them would spend their time handing it over.
"""

from __future__ import annotations

from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import compress
from typing import Callable, cast

from qgis.core import QgsFeature, QgsFeatureIterator, QgsFeatureSource

from ..core.progress import Progress
from .features import iterate
from .writer import Writer

_BATCH = 2500


def copy_in_batches(
    source: QgsFeatureSource,
    writer: Writer,
    start: Callable[[list[QgsFeature]], Callable[[], None]],
    progress: Progress,
) -> None:
    """`start` takes each batch. What it returns completes those features, once the next batch is started.

    Neither may keep the features, which are used again to spare the garbage collector.
    """
    features = cast(QgsFeatureIterator, iterate(source))
    total, done = max(source.featureCount(), 1), 0
    started: deque[tuple[list[QgsFeature], Callable[[], None]]] = deque()
    written: deque[tuple[list[QgsFeature], Future[None]]] = deque()
    with ThreadPoolExecutor(1) as writing:
        more = True
        while more or started:
            if more:
                if len(written) > 1:
                    batch, future = written.popleft()
                    future.result()
                else:
                    batch = [QgsFeature() for _ in range(_BATCH)]
                batch = list(compress(batch, map(features.nextFeature, batch)))
                more = len(batch) == _BATCH
                if batch:
                    started.append((batch, start(batch)))
            if len(started) > more:
                batch, complete = started.popleft()
                complete()
                written.append((batch, writing.submit(writer.add, batch)))
                done += len(batch)
                progress(done / total)
        for _, future in written:
            future.result()
