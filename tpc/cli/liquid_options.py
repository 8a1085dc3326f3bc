"""Arguments that the commands on acids, oils and solvents share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tpc.api.oil import load_oils
from tpc.api.samples import LoadedSamples, load_samples
from tpc.cli.options import source_of
from tpc.cli.reading import add_reading_options, reading_options
from tpc.liquids.model import Temperature
from tpc.liquids.registry import BEST, LIQUID_MODELS
from tpc.liquids.species import BASES


def add_liquid_model(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--model",
        metavar="M",
        help=f"{', '.join(LIQUID_MODELS)} (default: {BEST.name})",
    )


def add_temperature(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--temperature",
        metavar="C",
        type=_temperature,
        help="in °C, or tb for each acid at its boiling point (default: 25)",
    )


def add_oils(parser: ArgumentParser, *, required: bool = True) -> None:
    """The samples, how to read them, and the model and basis to describe them by."""
    parser.add_argument(
        "sources",
        nargs="+" if required else "*",
        metavar="FILE|PRESET|TAG",
        help="a table of fatty acids or TAGs, - for standard input, a name from `tpc presets`, "
        "or one TAG",
    )
    add_liquid_model(parser)
    parser.add_argument(
        "--basis", choices=BASES, help="default: triglycerides, where the model describes them"
    )
    add_reading_options(parser)


def oils_of(args: Namespace) -> LoadedSamples:
    """The samples of every source, in order."""
    options = reading_options(args)
    return load_samples([load_oils(source_of(source), options) for source in args.sources])


def _temperature(text: str) -> Temperature:
    if text.lower() == "tb":
        return "tb"
    try:
        return float(text)
    except ValueError:
        raise ArgumentTypeError(f'give a number of °C, such as 37.5, or tb; not "{text}"') from None
