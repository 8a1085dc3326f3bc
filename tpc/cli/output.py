"""Where a report goes, and in which format."""

import io
import sys
from pathlib import Path

from tpc.core.errors import TpcError
from tpc.tables.report import Report
from tpc.tables.writing import FILE_FORMATS, replacing, save_report, write_report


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


def deliver(report: Report, output_format: str, output: str | None) -> None:
    """Write the report to the file ``output``, or to standard output."""
    if output_format == "table":
        _deliver_table(report, output)
    elif output is None or output == "-":
        write_report(report, output_format, sys.stdout.buffer)
    else:
        save_report(report, output, output_format)
    sys.stdout.flush()


def _deliver_table(report: Report, output: str | None) -> None:
    # Rich takes longer to import than a TAG takes to compute; scripts need not wait for it.
    from tpc.cli.screen import print_report

    if output is None or output == "-":
        print_report(report, sys.stdout)
        return
    with replacing(output) as stream:
        text = io.TextIOWrapper(stream, encoding="utf-8")
        print_report(report, text)
        text.detach()
