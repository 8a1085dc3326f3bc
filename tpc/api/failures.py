"""One bad sample fails alone, where the caller is ready to hear of it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from typing import Any, TypeVar

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.options import ReadOptions
from tpc.tables.samples import FailedSample, failure_note

Named = TypeVar("Named", bound=Any)
Computed = TypeVar("Computed", bound=Any)

_COLLECTED: ContextVar[list[FailedSample] | None] = ContextVar("failures", default=None)


@contextmanager
def failing_alone() -> Iterator[list[FailedSample]]:
    """Meanwhile, a sample that cannot be read or computed joins this list, and the rest go on."""
    failures: list[FailedSample] = []
    token = _COLLECTED.set(failures)
    try:
        yield failures
    finally:
        _COLLECTED.reset(token)


def keeps_going(options: ReadOptions | None) -> bool:
    """Whether a sample may fail alone."""
    return _COLLECTED.get() is not None or bool(options and options.keep_going)


def report_failures(failures: Iterable[FailedSample]) -> None:
    """Pass failures on to whoever collects them."""
    if (collected := _COLLECTED.get()) is not None:
        collected.extend(failures)


def each_alone(
    samples: Iterable[Named],
    compute: Callable[[Named], Computed],
    options: ReadOptions | None = None,
) -> list[Computed]:
    """``compute`` of each sample. If samples may fail alone, the results' notes name the failed.

    Never use it for the parts of a blend. If no sample is left, the first failure is raised.
    """
    results, failures = [], []
    for sample in samples:
        try:
            results.append(compute(sample))
        except TpcError as error:
            if isinstance(error, AmbiguousInputError) or not keeps_going(options):
                raise
            failures.append(FailedSample(sample.name, error))
    if not results and (every := failures or _COLLECTED.get()):
        raise every[0].error
    report_failures(failures)
    if not failures:
        return results
    return [replace(each, notes=(failure_note(failures), *each.notes)) for each in results]
