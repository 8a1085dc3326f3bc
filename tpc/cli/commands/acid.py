"""``tpc acid``: liquid properties of fatty acids given by name."""

from argparse import ArgumentParser, Namespace

from tpc.api.acid import acid_properties
from tpc.cli.liquid_options import add_liquid_model, add_temperature
from tpc.cli.options import names_of
from tpc.core.errors import TpcError
from tpc.liquids.conditions import settle
from tpc.liquids.properties import AcidProperties
from tpc.liquids.registry import liquid_model
from tpc.melting.properties import FailedName
from tpc.reports.acid import acid_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="oleic, C18:2n-6, 22:6, …; - reads one name a line from standard input",
    )
    add_liquid_model(parser)
    add_temperature(parser)


def run(args: Namespace) -> Report:
    # A fault in the options is reported once, not once for each name.
    settle(liquid_model(args.model), "acids", args.temperature)
    results: list[AcidProperties | FailedName] = []
    for name in names_of(args.names):
        try:
            results.append(acid_properties(name, model=args.model, temperature_c=args.temperature))
        except TpcError as error:
            results.append(FailedName(name, str(error)))
    return acid_report(results)
