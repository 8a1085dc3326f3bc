"""Long work as a generator, so that a front door can show progress and cancel between steps."""

from collections.abc import Callable, Generator
from typing import TypeAlias, TypeVar

Result = TypeVar("Result")

# Yields the share done, from 0 to 1, and returns the result.
Work: TypeAlias = Generator[float, None, Result]


def finish(work: Work[Result], progress: Callable[[float], object] | None = None) -> Result:
    """Run ``work`` to its end, telling ``progress`` the share done at each step."""
    while True:
        try:
            share = next(work)
        except StopIteration as end:
            result: Result = end.value
            return result
        if progress:
            progress(share)


def portion(work: Work[Result], start: float, end: float) -> Work[Result]:
    """``work``, with its progress running from ``start`` to ``end``."""
    while True:
        try:
            share = next(work)
        except StopIteration as stop:
            result: Result = stop.value
            return result
        yield start + share * (end - start)
