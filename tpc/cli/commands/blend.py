"""``tpc blend``: the blend of fats nearest to a target curve."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from tpc.api.blend import best_blend, read_target
from tpc.cli.fats import add_fats, add_form, named_fats, number, warnings_on
from tpc.cli.options import add_melting_model, source_of
from tpc.cli.progress import progress_bar
from tpc.cli.reading import reading_options
from tpc.reports.blend import blend_report
from tpc.tables.report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_fats(parser)
    parser.add_argument(
        "--target",
        required=True,
        type=_target,
        metavar="FILE|10:50,20:25,…",
        help="a file of temperatures and SFC, or pairs of °C:percent",
    )
    add_form(parser)
    add_melting_model(parser)


def run(args: Namespace) -> Report:
    fats, messages = named_fats(args)
    target = args.target
    if isinstance(target, str):
        target, lines = read_target(source_of(target), reading_options(args))
        messages += lines
    with progress_bar("Searching") as progress:
        blend = best_blend(
            fats,
            target,
            interesterify=args.interesterify,
            form=args.form,
            model=args.model,
            progress=progress,
        )
    return blend_report(blend, messages + warnings_on(blend.sample, blend.notes))


def _target(text: str) -> str | dict[float, float]:
    """The pairs, or the text itself if it is a file's name."""
    if not re.match(r"[-−+\d. ]+:", text):
        return text
    points: dict[float, float] = {}
    for pair in text.split(","):
        if pair.count(":") != 1:
            raise ArgumentTypeError(f"write {pair!r} as °C:percent, such as 20:25.5")
        t_c, percent = map(number, pair.split(":"))
        if t_c in points:
            raise ArgumentTypeError(f"{t_c:g} °C is given twice")
        points[t_c] = percent
    return points
