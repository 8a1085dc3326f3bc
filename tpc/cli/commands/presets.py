"""``tpc presets``: the built-in fats and oils."""

from argparse import ArgumentParser, Namespace

from tpc.api.presets import list_presets
from tpc.reports.presets import presets_report
from tpc.tables.report import Report


def add_arguments(parser: ArgumentParser) -> None:
    """The command has none of its own."""


def run(args: Namespace) -> Report:
    return presets_report(list_presets())
