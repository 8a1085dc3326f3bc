"""Arguments that several commands share."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence

from tpc.core.errors import TpcError
from tpc.melting.registry import DEFAULT_MODEL, MODEL_NAMES
from tpc.molecules.letter_schemes import SCHEMES
from tpc.tables.formats.decoding import decode
from tpc.tables.options import DESKTOP_LIMITS, MEGABYTE
from tpc.tables.source import load


def add_melting_model(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--model",
        metavar="M",
        help=f"{', '.join(MODEL_NAMES)}, or a parameter file (default: {DEFAULT_MODEL})",
    )


def add_letters(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--letters",
        choices=tuple(SCHEMES),
        help="tpc: L is lauric, E erucic; common: L is linoleic, E elaidic",
    )


def source_of(argument: str) -> str | bytes:
    """The argument, or for ``-`` the bytes of standard input."""
    if argument != "-":
        return argument
    # One byte past the limit is enough for the reader to refuse an endless stream.
    return sys.stdin.buffer.read(DESKTOP_LIMITS.file_mb * MEGABYTE + 1)


def names_of(arguments: Sequence[str]) -> list[str]:
    """The names given, with ``-`` replaced by the lines of standard input."""
    names = []
    for argument in arguments:
        source = source_of(argument)
        if isinstance(source, bytes):
            lines = decode(load(source, DESKTOP_LIMITS), None).utf8.decode().splitlines()
            names += [line.strip() for line in lines if line.strip()]
        else:
            names.append(source)
    if not names:
        raise TpcError("Standard input is empty.")
    return names
