"""The arguments that name fats and treat them, shared by composition, sfc and blend."""

import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tpc.api.composition import load_fats, treated
from tpc.api.measured import MeasuredCurves
from tpc.api.samples import LoadedSamples, load_samples
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.fats.curves import METHODS
from tpc.fats.fat import Fat
from tpc.fats.placing import RULES
from tpc.tables.options import ReadOptions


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

    def read(argument: str, options: ReadOptions | None) -> LoadedSamples:
        loaded = load_samples(source_of(argument), options)
        messages.extend(loaded.messages)
        return loaded

    fats = load_fats(args.fats, args.rule, reading_options(args), curves, read)
    return fats, list(dict.fromkeys(messages))


def finished_fats(args: Namespace) -> tuple[list[Fat], list[str]]:
    """The same, after ``--blend`` and ``--interesterify``."""
    fats, messages = named_fats(args)
    return treated(fats, args.blend, args.interesterify), messages
