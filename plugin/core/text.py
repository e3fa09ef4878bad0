"""Translation without Qt: the plugin installs its translator here when it loads."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache, wraps
from typing import Callable, TypeVar

Result = TypeVar("Result")

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a literal. Fill its named `{placeholders}` afterwards, with `.format`."""
    return _translate(text)


def use_translator(translate: Callable[[str], str] | None) -> None:
    """Install a translator, or return to English with None."""
    global _translate
    _translate = translate or str


def cached_for_language(function: Callable[[], Result]) -> Callable[[], Result]:
    """Keep a result that holds translated text until the language changes."""
    cached = lru_cache(maxsize=1)(lambda translate: function())
    return wraps(function)(lambda: cached(_translate))


def list_some(items: Iterable[object], limit: int = 10) -> str:
    """Join items for a message, cutting a long list short."""
    texts = [str(item) for item in items]
    shown = ", ".join(texts[:limit])
    if len(texts) <= limit:
        return shown
    return tr("{items} and {count} more").format(items=shown, count=len(texts) - limit)
