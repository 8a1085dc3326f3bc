"""The arguments that name fats and treat them, shared by composition, sfc and blend."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence

from tpc.api.composition import load_fats, split_treatment, treated
from tpc.api.measured import MeasuredCurves
from tpc.api.samples import load_samples
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.core.notes import Note
from tpc.fats.curves import METHODS
from tpc.fats.fat import Fat
from tpc.fats.placing import FEW_TRISATURATED, RULES


def add_fats(parser: ArgumentParser) -> None:
    parser.add_argument(
        "fats",
        nargs="+",
        metavar="FILE|PRESET",
        help="fatty acids or TAGs with their amounts, or a preset such as palm; "
        "hydrogenated:palm or interesterified:palm treats that fat first; olein@20:palm and "
        "stearin@iv35:palm are its fractions at 20 °C and at that iodine value; "
        "a My fats workbook (see tpc my-fats), or some of its fats as FILE#NAME,NAME",
    )
    parser.add_argument(
        "--rule",
        choices=RULES,
        help="how acids are placed without an sn-2 column (default: auto, by the kind of fat)",
    )
    parser.add_argument(
        "--interesterify", action="store_true", help="place all acids at random, after blending"
    )
    parser.add_argument(
        "--measured",
        metavar="CURVES",
        help="a table of SFC curves, each headed by the name of the fat that it anchors",
    )
    add_reading_options(parser)


def add_blending(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--blend", type=numbers, metavar="70,30", help="mix the fats in these parts by mass"
    )


def add_form(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--form",
        metavar="F",
        help="alpha, beta_prime or beta (default: the file's, or beta_prime; nmr tempers a fat "
        "like cocoa butter into beta)",
    )


def add_method(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--method",
        choices=METHODS,
        default="nmr",
        help="nmr estimates what a lab would measure; equilibrium is strict, in one form "
        "(default: nmr)",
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
    curves = MeasuredCurves(args.measured and source_of(args.measured), reading_options(args))
    messages = list(curves.lines)

    def load(argument: str) -> list[Fat]:
        if prefixed := split_treatment(argument):
            treatment, rest = prefixed
            return [treatment(curves.attached(fat)) for fat in load(rest)]
        loaded = load_samples(source_of(argument), reading_options(args))
        messages.extend(loaded.messages)
        return load_fats(loaded, args.rule, None)

    fats = curves.applied([fat for argument in args.fats for fat in load(argument)])
    return fats, list(dict.fromkeys(messages))


def finished_fats(args: Namespace) -> tuple[list[Fat], list[str]]:
    """The same, after ``--blend`` and ``--interesterify``."""
    fats, messages = named_fats(args)
    fats = treated(fats, args.blend, args.interesterify)
    return fats, messages + [line for fat in fats for line in warnings_on(fat.name, fat.notes)]


def warnings_on(sample: str, notes: Sequence[Note]) -> list[str]:
    """The caveat that can cost 20 K goes to standard error too, where no format hides it."""
    text = (
        f"warning: The vegetable rule may make {sample} far too soft (see the notes). "
        "--rule auto or an sn-2 column may suit it better."
    )
    return [text] if any(note.code == FEW_TRISATURATED for note in notes) else []
