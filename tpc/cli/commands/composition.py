"""``tpc composition``: the triglycerides of a fat."""

from argparse import ArgumentParser, Namespace

from tpc.api.composition import tag_composition
from tpc.cli.fats import add_blending, add_fats, finished_fats
from tpc.reports.composition import composition_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_fats(parser)
    add_blending(parser)


def run(args: Namespace) -> Report:
    fats, messages = finished_fats(args)
    return composition_report(tag_composition(fats), messages)
