"""The command line: parse, call, present."""

import os
import sys
from collections.abc import Sequence

from tpc.cli.arguments import parse_arguments
from tpc.cli.console import prepare_console, tell
from tpc.cli.output import chosen_format, deliver
from tpc.core.errors import TpcError, as_flag, worded

SOME_ROWS_FAILED = 1
UNUSABLE_INPUT = 2
# What a shell reports for SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    prepare_console()
    try:
        with worded(as_flag):
            return _run(sys.argv[1:] if argv is None else argv)
    except TpcError as error:
        tell(f"error: {error}")
        return UNUSABLE_INPUT
    except KeyboardInterrupt:
        tell("Interrupted.")
        return INTERRUPTED
    except BrokenPipeError:
        _abandon_output()
        return PIPE_CLOSED
    except OSError as error:
        _abandon_output()
        tell(f"error: Cannot read or write {error.filename or 'a stream'}: {error.strerror}.")
        return UNUSABLE_INPUT


def _run(argv: Sequence[str]) -> int:
    args = parse_arguments(argv)
    # Settled first, so that a mistyped extension does not cost a long run.
    output_format = chosen_format(args.format, args.output)
    report = args.run(args)
    deliver(report, output_format, args)
    for message in report.messages:
        tell(message)
    for failure in report.failures:
        tell(f"error: {failure}")
    if report.nothing_computed:
        return UNUSABLE_INPUT
    return SOME_ROWS_FAILED if report.failures else 0


def _abandon_output() -> None:
    """Python flushes standard output as it exits, which would fail again, aloud."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
