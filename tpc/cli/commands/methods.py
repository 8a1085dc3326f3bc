"""``tpc methods``: every liquid model side by side against measurement."""

from argparse import ArgumentParser, Namespace

from tpc.api.methods import compare_methods
from tpc.reports.methods import methods_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--points", action="store_true", help="show each value's deviations too")


def run(args: Namespace) -> Report:
    return methods_report(compare_methods(), points=args.points)
