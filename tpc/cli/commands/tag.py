"""``tpc tag``: melting properties of triglycerides given by name."""

from argparse import ArgumentParser, Namespace

from tpc.api.models import resolve_model
from tpc.api.tag import melting_properties
from tpc.cli.options import add_letters, add_melting_model, names_of
from tpc.melting.properties import FailedName, MeltingProperties
from tpc.molecules.name_errors import BadNameError
from tpc.reports.tag import tag_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="POS, 16:0/18:1/18:0, tripalmitin, …; - reads one name a line from standard input",
    )
    add_melting_model(parser)
    add_letters(parser)
    parser.add_argument("--explain", action="store_true", help="show the model's working")


def run(args: Namespace) -> Report:
    model = resolve_model(args.model)
    results: list[MeltingProperties | FailedName] = []
    for name in names_of(args.names):
        try:
            results.append(
                melting_properties(name, model=model, letters=args.letters, explain=args.explain)
            )
        except BadNameError as error:
            results.append(FailedName(name, str(error)))
    return tag_report(results)
