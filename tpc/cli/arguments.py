"""The commands, and the parsing of a command line."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module

from tpc.cli.output import add_output_options
from tpc.core.errors import unknown_choice
from tpc.core.version import __version__

COMMANDS = {
    "tag": "melting point and enthalpy of fusion of triglycerides (TAGs), by name",
    "batch": "the same for every row of a file",
    "search": "find the TAGs that melt in a given range",
    "validate": "a melting model's errors against a file of measurements",
    "fit": "fit a melting model to a file of measurements",
    "acid": "properties of liquid fatty acids",
    "oil": "properties of an oil or a pure TAG as a liquid",
    "solvents": "which solvents dissolve an oil",
    "methods": "every liquid-property method against measurement",
    "composition": "the TAGs of a fat, from its fatty acids",
    "sfc": "solid fat content against temperature",
    "blend": "recipes that meet a target curve, within limits",
    "iso-solid": "the iso-solid diagram of two fats, which shows a eutectic",
    "my-fats": "list a workbook of your own fats, or write an example to start from",
    "read": "how a file is read; correct that, and save it as a layout",
    "presets": "list the built-in fats and oils",
}


def parse_arguments(argv: Sequence[str]) -> Namespace:
    """The arguments, with the command's function as ``run``. Only that command is imported."""
    parser = ArgumentParser(
        prog="tpc",
        description="Triglyceride Property Calculator.",
        epilog="Start with: tpc tag POS. For a command's options: tpc COMMAND --help.",
    )
    parser.add_argument("--version", action="version", version=f"tpc {__version__}")
    listing = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        listing.add_parser(name, help=summary)
    if not argv or argv[0].startswith("-"):
        parser.parse_args(argv[:1])
        parser.exit(2, parser.format_help())
    if argv[0] not in COMMANDS:
        raise unknown_choice("command", argv[0], COMMANDS)
    return _command_parser(argv[0]).parse_intermixed_args(_join_negative_values(argv[1:]))


def _command_parser(name: str) -> ArgumentParser:
    command = import_module(f"tpc.cli.commands.{name.replace('-', '_')}")
    summary = COMMANDS[name]
    # An abbreviated flag that works today would break when another flag is added.
    parser = ArgumentParser(
        prog=f"tpc {name}", description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
    )
    command.add_arguments(parser)
    add_output_options(parser, command)
    parser.set_defaults(run=command.run)
    return parser


def _join_negative_values(argv: Sequence[str]) -> list[str]:
    """``--temperatures -10,0`` as one word, which argparse would otherwise take for two flags."""
    words: list[str] = []
    for word in argv:
        if words and re.fullmatch(r"--[a-z-]+", words[-1]) and re.match(r"-\d+[,:]", word):
            words[-1] += f"={word}"
        else:
            words.append(word)
    return words
