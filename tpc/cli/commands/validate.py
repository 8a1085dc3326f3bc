"""``tpc validate``: a melting model's errors against a file of measurements."""

from argparse import ArgumentParser, Namespace

from tpc.api.validate import validate
from tpc.cli.options import add_melting_model, source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.reports.validate import validation_report
from tpc.tables.report import Report

FILE_HELP = "measurements, with columns tag, form, tm_c and dh_kj_mol; - reads standard input"

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=FILE_HELP)
    add_melting_model(parser)
    add_reading_options(parser, samples=False)


def run(args: Namespace) -> Report:
    return validation_report(
        validate(source_of(args.file), model=args.model, options=reading_options(args))
    )
