"""``tpc oil``: the properties of oils and pure triglycerides as liquids."""

from argparse import ArgumentParser, Namespace

from tpc.api.oil import oil_curves, oil_properties
from tpc.cli.liquid_options import add_oils, add_temperature, oils_of
from tpc.core.errors import TpcError
from tpc.liquids.curves import CURVES
from tpc.reports.oil import curves_report, oil_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_oils(parser)
    add_temperature(parser)
    parser.add_argument(
        "--curve", metavar="PROPERTY", help=f"one property against temperature: {', '.join(CURVES)}"
    )


def run(args: Namespace) -> Report:
    loaded = oils_of(args)
    if args.curve is not None:
        if args.temperature is not None:
            raise TpcError("A curve covers every temperature: give --curve or --temperature.")
        curves = oil_curves(loaded, args.curve, model=args.model, basis=args.basis)
        return curves_report(curves, loaded.messages)
    oils = oil_properties(
        loaded, model=args.model, temperature_c=args.temperature, basis=args.basis
    )
    return oil_report(oils, loaded.messages)
