"""``tpc fit``: fit a melting model to a file of measurements."""

from argparse import ArgumentParser, Namespace

from tpc.api.fit import DEFAULT_PRIOR, fit
from tpc.cli.commands.validate import FILE_HELP
from tpc.cli.options import source_of
from tpc.cli.progress import progress_bar
from tpc.cli.reading import add_reading_options, reading_options
from tpc.reports.fit import fit_report
from tpc.tables.report import Report

# -o is the parameter file. The errors always go to standard output.
DEFINES_OUTPUT = True
HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=FILE_HELP)
    parser.add_argument(
        "-o", "--output", dest="parameters", metavar="PARAMS.json", help="the file to write"
    )
    parser.add_argument(
        "--model",
        metavar="M",
        help=f"the model or parameter file to start from (default: {DEFAULT_PRIOR})",
    )
    parser.add_argument(
        "--unconstrained", action="store_true", help="do not push the forms into order"
    )
    parser.add_argument(
        "--consistent-only",
        action="store_true",
        help="leave out the TAGs whose own measurements are out of order",
    )
    parser.add_argument("--folds", type=int, metavar="N", help="also cross-validate, by molecule")
    parser.add_argument(
        "--seed", type=int, default=0, metavar="N", help="for starts and folds (default: 0)"
    )
    add_reading_options(parser, samples=False)


def run(args: Namespace) -> Report:
    source = source_of(args.file)
    with progress_bar("Fitting") as progress:
        result = fit(
            source,
            output=args.parameters,
            model=args.model,
            constrained=not args.unconstrained,
            consistent_only=args.consistent_only,
            folds=args.folds,
            seed=args.seed,
            options=reading_options(args),
            progress=progress,
        )
    return fit_report(result, args.parameters)
