"""The command line: parse, call, present."""

import errno
import os
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import cast

from tpc.cli.arguments import parse_arguments
from tpc.cli.console import prepare_console, tell
from tpc.cli.output import chosen_format, deliver
from tpc.core.errors import TpcError, as_flag, worded
from tpc.tables.report import Report

SOME_ROWS_FAILED = 1
UNUSABLE_INPUT = 2
# What a shell reports for SIGINT and SIGPIPE. Any other signal gives 128 and its number.
INTERRUPTED = 130
PIPE_CLOSED = 141

# The commands that treat each sample on its own, unless they are told to blend.
_SAMPLES_FAIL_ALONE = ("oil", "solvents", "composition", "sfc")
_MOST_FAILURES = 200


class _Terminated(BaseException):
    """Raised by a signal, so that a file half written is removed on the way out."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    prepare_console()
    try:
        with worded(as_flag), _signals_raising():
            return _run(sys.argv[1:] if argv is None else argv)
    except TpcError as error:
        for line in (f"error: {error}", *getattr(error, "__notes__", ())):
            tell(line)
        return UNUSABLE_INPUT
    except MemoryError:
        pass  # Until this block ends, the error holds on to all that filled the memory.
    except _Terminated as stop:
        tell("Terminated.")
        return 128 + int(stop.args[0])
    except KeyboardInterrupt:
        tell("Interrupted.")
        return INTERRUPTED
    except OSError as error:
        _abandon_output()
        if _is_closed_pipe(error):
            return PIPE_CLOSED
        tell(f"error: Cannot read or write {error.filename or 'a stream'}: {error.strerror}.")
        return UNUSABLE_INPUT
    tell("error: Ran out of memory. Split the table into smaller files, or write CSV and not XLSX.")
    return UNUSABLE_INPUT


@contextmanager
def _signals_raising() -> Iterator[None]:
    def stop(number: int, _: object) -> None:
        raise _Terminated(number)

    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    # A signal that is ignored, as under nohup, stays so.
    caught = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in caught:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in caught:
            signal.signal(number, signal.SIG_DFL)


def _run(argv: Sequence[str]) -> int:
    args = parse_arguments(argv)
    # Settled first, so that a mistyped extension does not cost a long run.
    output_format = chosen_format(args.format, args.output)
    report = _report(argv[0], args)
    deliver(report, output_format, args)
    for message in report.messages:
        tell(message)
    for failure in report.failures:
        tell(f"error: {failure}")
    if report.nothing_computed:
        return UNUSABLE_INPUT
    return SOME_ROWS_FAILED if report.failures else 0


def _report(command: str, args: Namespace) -> Report:
    if command not in _SAMPLES_FAIL_ALONE or getattr(args, "blend", None) is not None:
        return cast(Report, args.run(args))
    from tpc.api.failures import failing_alone

    with failing_alone(sources=len(getattr(args, "fats", None) or args.sources)) as failed:
        try:
            report: Report = args.run(args)
        except TpcError:
            for failure in failed[:_MOST_FAILURES]:
                tell(f"error: {failure}")
            raise
    lines = list(dict.fromkeys(map(str, failed)))
    if len(lines) > _MOST_FAILURES:
        lines[_MOST_FAILURES:] = [f"{len(lines) - _MOST_FAILURES:,} more samples failed."]
    return replace(report, failures=(*report.failures, *lines)) if lines else report


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports it as an invalid argument."""
    is_invalid = os.name == "nt" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or is_invalid


def _abandon_output() -> None:
    """Python flushes standard output as it exits, which would fail again, aloud."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
