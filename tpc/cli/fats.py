"""The arguments that name fats and treat them, shared by composition, sfc and blend."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path

from tpc.api.composition import load_fats, treated
from tpc.api.samples import load_samples
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.core.notes import Note
from tpc.fats.fat import Fat
from tpc.fats.formulating import TREATMENTS
from tpc.fats.placing import FEW_TRISATURATED, RULES


def add_fats(parser: ArgumentParser) -> None:
    parser.add_argument(
        "fats",
        nargs="+",
        metavar="FILE|PRESET",
        help="fatty acids or TAGs with their amounts, or a preset such as palm; "
        "hydrogenated:palm or interesterified:palm treats that fat first",
    )
    parser.add_argument(
        "--rule",
        choices=RULES,
        help="how acids are placed without an sn-2 column (default: vegetable, or the preset's)",
    )
    parser.add_argument(
        "--interesterify", action="store_true", help="place all acids at random, after blending"
    )
    add_reading_options(parser)


def add_blending(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--blend", type=numbers, metavar="70,30", help="mix the fats in these parts by mass"
    )


def add_form(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--form", metavar="F", help="alpha, beta_prime or beta (default: the file's, or beta_prime)"
    )


def number(text: str) -> float:
    """A finite number, as the type of an argument."""
    try:
        value = float(text.replace("−", "-"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ArgumentTypeError(f"{text!r} is not a number")
    return value


def numbers(text: str) -> list[float]:
    return [number(part) for part in text.split(",")]


def named_fats(args: Namespace) -> tuple[list[Fat], list[str]]:
    """The fats that the arguments name, and lines that say how their files were read."""
    messages: list[str] = []

    def load(argument: str) -> list[Fat]:
        prefix, _, rest = argument.partition(":")
        if rest and prefix in TREATMENTS and not Path(argument).exists():
            return [TREATMENTS[prefix](fat) for fat in load(rest)]
        loaded = load_samples(source_of(argument), reading_options(args))
        messages.extend(loaded.messages)
        return load_fats(loaded, args.rule, None)

    return [fat for argument in args.fats for fat in load(argument)], messages


def finished_fats(args: Namespace) -> tuple[list[Fat], list[str]]:
    """The same, after ``--blend`` and ``--interesterify``."""
    fats, messages = named_fats(args)
    fats = treated(fats, args.blend, args.interesterify)
    return fats, messages + [line for fat in fats for line in warnings_on(fat.name, fat.notes)]


def warnings_on(sample: str, notes: Sequence[Note]) -> list[str]:
    """The caveat that can cost 20 K goes to standard error too, where no format hides it."""
    text = (
        f"warning: The vegetable rule may make {sample} far too soft (see the notes). "
        "An sn-2 column or --rule random may suit it better."
    )
    return [text] if any(note.code == FEW_TRISATURATED for note in notes) else []
