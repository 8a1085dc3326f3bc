"""One bad sample fails alone, where the caller is ready to hear of it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from tpc.core.errors import AmbiguousInputError, TpcError
from tpc.tables.options import ReadOptions
from tpc.tables.samples import FailedSample, failure_note

Named = TypeVar("Named", bound=Any)
Computed = TypeVar("Computed", bound=Any)


@dataclass(slots=True)
class _Collector:
    failures: list[FailedSample]
    has_other_sources: bool


_COLLECTOR: ContextVar[_Collector | None] = ContextVar("failures", default=None)


@contextmanager
def failing_alone(*, sources: int = 1) -> Iterator[list[FailedSample]]:
    """Meanwhile, a sample that cannot be read or computed joins this list, and the rest go on.

    Of several ``sources``, one may fail as a whole.
    """
    collector = _Collector([], sources > 1)
    token = _COLLECTOR.set(collector)
    try:
        yield collector.failures
    finally:
        _COLLECTOR.reset(token)


def keeps_going(options: ReadOptions | None) -> bool:
    """Whether a sample may fail alone."""
    return _COLLECTOR.get() is not None or bool(options and options.keep_going)


def report_failures(failures: Sequence[FailedSample], *, survivors: int) -> None:
    """Pass failures on to whoever collects them. If nothing is left to compute, raise the first."""
    collector = _COLLECTOR.get()
    if failures and not survivors and not (collector and collector.has_other_sources):
        raise failures[0].error
    if collector:
        collector.failures += failures


def each_alone(
    samples: Iterable[Named],
    compute: Callable[[Named], Computed],
    options: ReadOptions | None = None,
) -> list[Computed]:
    """``compute`` of each sample. If samples may fail alone, the results' notes name the failed.

    Never use it for the parts of a blend. If every sample fails, the first failure is raised.
    """
    results, failures = [], []
    for sample in samples:
        try:
            results.append(compute(sample))
        except TpcError as error:
            if isinstance(error, AmbiguousInputError) or not keeps_going(options):
                raise
            failures.append(FailedSample(sample.name, error))
    if failures and not results:
        raise failures[0].error
    report_failures(failures, survivors=len(results))
    if not failures:
        return results
    note = failure_note(failures)
    return [replace(each, notes=(note, *each.notes)) for each in results]
