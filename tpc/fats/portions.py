"""Work as one part of larger work."""

from tpc.core.progress import Result, Work


def portion(work: Work[Result], start: float, end: float) -> Work[Result]:
    """``work``, with its progress running from ``start`` to ``end``."""
    while True:
        try:
            share = next(work)
        except StopIteration as stop:
            result: Result = stop.value
            return result
        yield start + share * (end - start)
