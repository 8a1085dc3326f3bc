"""``tpc iso-solid``: the temperatures at which two fats' blends are equally solid."""

from argparse import ArgumentParser, Namespace

from tpc.api.iso_solid import DEFAULT_LEVELS_PERCENT, DEFAULT_STEPS, iso_solid
from tpc.cli.fats import add_fats, add_form, add_method, named_fats, numbers
from tpc.cli.options import add_melting_model
from tpc.cli.progress import progress_bar
from tpc.reports.blend import iso_solid_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_fats(parser)
    parser.add_argument(
        "--levels",
        type=numbers,
        default=DEFAULT_LEVELS_PERCENT,
        metavar="10,25,…",
        help="the SFC of each line, in percent (default: 5, and 10 to 90 in tens)",
    )
    parser.add_argument(
        "--steps",
        type=int,
        default=DEFAULT_STEPS,
        metavar="N",
        help=f"equal steps from one fat to the other (default: {DEFAULT_STEPS})",
    )
    add_form(parser)
    add_method(parser)
    add_melting_model(parser)


def run(args: Namespace) -> Report:
    fats, messages = named_fats(args)
    with progress_bar("Blending") as progress:
        diagram = iso_solid(
            fats,
            levels_percent=args.levels,
            steps=args.steps,
            interesterify=args.interesterify,
            form=args.form,
            method=args.method,
            model=args.model,
            progress=progress,
        )
    return iso_solid_report(diagram, messages)
