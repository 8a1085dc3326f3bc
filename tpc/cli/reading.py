"""The flags that settle how a file is read, shared by every command that reads one."""

from argparse import ArgumentParser, Namespace
from dataclasses import fields
from typing import Any

from tpc.cli.options import add_letters
from tpc.core.errors import TpcError
from tpc.tables.options import CHOICES, SEPARATORS, ReadOptions

# The flags that name a file of SFC curves beside the fats.
_CURVE_FILES = ("target", "measured")


def add_reading_options(
    parser: ArgumentParser, *, samples: bool = True, numbers: bool = True
) -> None:
    """Add ``--letters`` and the other reading flags.

    ``samples`` adds those for compositions; ``numbers`` the one for the decimal mark.
    """
    add_letters(parser)
    group = parser.add_argument_group("reading a file (an ordinary one needs none of these)")
    group.add_argument(
        "--layout",
        action="append",
        metavar="LAYOUT.json",
        help="read as `tpc read FILE -o LAYOUT.json` saved it; once more for a file of curves",
    )
    group.add_argument("--sheet", help="the workbook's sheet, by name or number")
    group.add_argument(
        "--name-column", metavar="COLUMN", help="the column of names, by heading, letter or number"
    )
    group.add_argument(
        "--orientation",
        choices=CHOICES["orientation"],
        help="whether the names run down a column or across a row",
    )
    group.add_argument("--separator", help=f"{', '.join(SEPARATORS)}, or one character")
    group.add_argument("--encoding", help="a text encoding other than Unicode or Windows-1252")
    if numbers:
        group.add_argument("--decimal", choices=CHOICES["decimal"], help="the decimal mark")
    if not samples:
        return
    group.add_argument("--column", help='the column of amounts, or "all" for a sample from each')
    group.add_argument(
        "--amounts", choices=CHOICES["amounts"], help="default: mass, unless a heading says mol"
    )
    group.add_argument(
        "--ignore",
        action="append",
        metavar="LABEL",
        help="a row that is no part of the sample, such as an internal standard; may be repeated",
    )
    group.add_argument(
        "--allow-left-out",
        action="store_true",
        help="go on although over 10 %% of a sample lies outside the models",
    )


def reading_options(args: Namespace) -> ReadOptions:
    """The choices that the flags made."""
    given = {field.name: getattr(args, field.name, None) for field in fields(ReadOptions)}
    has_curves = any(getattr(args, flag, None) for flag in _CURVE_FILES)
    given |= {"layout": None, **_layouts(given["layout"] or (), has_curves)}
    given["curve"] = given["curve"] if has_curves else None
    return ReadOptions(**{name: value for name, value in given.items() if value is not None})


def _layouts(paths: list[str] | tuple[()], has_curves: bool) -> dict[str, Any]:
    """Each layout under the option for the file that it describes."""
    found = {}
    for path in paths:
        from tpc.tables.layout.stored import load_layout

        layout = load_layout(path)
        option = "curve_layout" if has_curves and layout.kind == "curves" else "layout"
        if option in found:
            raise TpcError("Give one layout for the fats, and at most one for a file of curves.")
        found[option] = layout
    return found
