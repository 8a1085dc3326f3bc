"""Where a report goes, and in which format."""

import io
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from itertools import islice
from pathlib import Path
from types import ModuleType

from tpc.cli.console import tell
from tpc.core.errors import TpcError
from tpc.core.results import Result
from tpc.tables.report import Report
from tpc.tables.writing import FILE_FORMATS, replacing, save_report, write_report

_MOST_WARNINGS = 5


def add_output_options(parser: ArgumentParser, command: ModuleType) -> None:
    """The flags that every command shares, and ``--plot`` for one that ``HAS_CHART``."""
    group = parser.add_argument_group("output")
    group.add_argument(
        "--format",
        choices=("table", "json", "csv"),
        help="default: table, or the extension of the file after -o",
    )
    if not getattr(command, "DEFINES_OUTPUT", False):
        group.add_argument(
            "-o", "--output", metavar="FILE", help="write to a .csv, .xlsx, .json or .txt file"
        )
    if getattr(command, "HAS_CHART", False):
        group.add_argument(
            "--plot", type=_chart_file, metavar="FILE", help="draw a chart, as .svg, .png or .pdf"
        )
    group.add_argument(
        "--notes", action="store_true", help="in a table, show the notes on sources and methods too"
    )
    parser.set_defaults(output=None, plot=None)


def _chart_file(path: str) -> str:
    """Checked first, so that a wrong extension or a missing extra does not cost a long run."""
    from tpc.charts import chart_format

    try:
        chart_format(path)
    except TpcError as error:
        raise ArgumentTypeError(str(error)) from None
    return path


def chosen_format(flag: str | None, output: str | None) -> str:
    """The format that ``--format`` and the output file's extension agree on."""
    if output in (None, "-"):
        return flag or "table"
    extension = Path(output).suffix.lower().removeprefix(".")
    if extension in FILE_FORMATS:
        if flag not in (None, extension):
            raise TpcError(f'--format {flag} does not match the extension of "{output}".')
        return extension
    if flag is None and extension != "txt":
        raise TpcError(
            f'The format of "{output}" is unclear. '
            "End it in .csv, .xlsx, .json or .txt, or give --format."
        )
    return flag or "table"


def deliver(report: Report, output_format: str, args: Namespace) -> None:
    """Write the report to the file after ``-o`` or to standard output, and draw its chart."""
    output = args.output
    if output_format == "table":
        _deliver_table(report, output, args.notes)
    elif output is None or output == "-":
        write_report(report, output_format, sys.stdout.buffer)
    else:
        save_report(report, output, output_format)
    sys.stdout.flush()
    if output_format != "table" or output not in (None, "-"):
        for line in _warnings_on(report.data):
            tell(line)
    if args.plot and not report.nothing_computed:
        from tpc.charts import save_chart

        save_chart(report.data if report.charted is None else report.charted, args.plot)


def _warnings_on(data: object) -> list[str]:
    """Those that a file or a pipe would keep out of sight."""
    results = data if isinstance(data, tuple | list) else [data]
    lines = (
        f"warning: {f'{result.subject}: ' if results[1:] else ''}{note.text}"
        for result in results
        if isinstance(result, Result)
        for note in getattr(result, "notes", ())
        if note.level == "warning"
    )
    first = list(islice(lines, _MOST_WARNINGS + 1))
    if first[_MOST_WARNINGS:]:
        first[-1] = "warning: There are more warnings in the notes of the results."
    return first


def _deliver_table(report: Report, output: str | None, unfolded: bool) -> None:
    # Rich takes longer to import than a TAG takes to compute; scripts need not wait for it.
    from tpc.cli.screen import print_report

    if output is None or output == "-":
        print_report(report, sys.stdout, unfolded=unfolded)
        return
    with replacing(output) as stream:
        text = io.TextIOWrapper(stream, encoding="utf-8")
        print_report(report, text, unfolded=unfolded)
        text.detach()
