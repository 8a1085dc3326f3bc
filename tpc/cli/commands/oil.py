"""``tpc oil``: the properties of oils from their fatty acids."""

from argparse import ArgumentParser, Namespace

from tpc.api.oil import oil_properties
from tpc.cli.liquid_options import add_oils, add_temperature, oils_of
from tpc.reports.oil import oil_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_oils(parser)
    add_temperature(parser)


def run(args: Namespace) -> Report:
    loaded = oils_of(args)
    oils = oil_properties(
        loaded, model=args.model, temperature_c=args.temperature, basis=args.basis
    )
    return oil_report(oils, loaded.messages)
