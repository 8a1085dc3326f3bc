"""``tpc my-fats``: list a workbook of your own fats, or write an example to start from."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from tpc.api.my_fats import my_fats
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.core.errors import TpcError
from tpc.reports.my_fats import my_fats_report
from tpc.tables.report import Report

_ADVICE = "To start from these: tpc my-fats -o my-fats.xlsx"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="a My fats workbook, to check and list (default: an example, which -o writes)",
    )
    add_reading_options(parser)


def run(args: Namespace) -> Report:
    if args.file is not None:
        _refuse_to_replace_the_source(args.file, args.output)
        return my_fats_report(my_fats(source_of(args.file), options=reading_options(args)))
    if args.output and Path(args.output).is_file():
        raise TpcError(f'"{args.output}" exists, and the example would replace it. Name another.')
    report = my_fats_report(my_fats(), _ADVICE)
    if args.output in (None, "-"):
        return report
    done = f'Wrote the example to "{args.output}". Put your own fats in its place.'
    return replace(report, messages=(*report.messages, done))


def _refuse_to_replace_the_source(file: str, output: str | None) -> None:
    """A workbook may hold other sheets, formulas and formats, which are not written back."""
    if output and Path(file).resolve() == Path(output).resolve():
        raise TpcError(f'"{output}" is the workbook that is being read. Write to another file.')
