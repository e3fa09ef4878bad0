"""A transformation between two systems that the user supplies or has fitted."""

from __future__ import annotations

from dataclasses import dataclass

from ..proj.steps import Steps
from .system import System


@dataclass(frozen=True)
class Link:
    """`steps` take the source's own coordinates to the target's: degrees if geographic, east first.

    They must be invertible. A route reaches the link from any other system and leaves it for any other.
    """

    description: str  # plain words for the log
    source: System
    target: System
    steps: Steps
    accuracy: float | None  # metres in position; None if unknown
    outline: tuple[tuple[float, float], ...] = ()  # a ring in source coordinates inside which it holds
    transforms_heights: bool = False  # False if the steps' effect on heights means nothing
    warnings: tuple[str, ...] = ()
    names_systems: bool = True  # False if its ends are merely whatever it was asked to link
