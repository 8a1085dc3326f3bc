"""``tpc blend``: recipes that meet a target curve."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace

from tpc.api.blend import best_blend, read_target
from tpc.cli.fats import add_fats, add_form, add_method, named_fats, number
from tpc.cli.options import add_melting_model, source_of
from tpc.cli.progress import progress_bar
from tpc.cli.reading import reading_options
from tpc.core.errors import TpcError
from tpc.reports.blend import blend_report
from tpc.tables.report import Report

HAS_CHART = True


def add_arguments(parser: ArgumentParser) -> None:
    add_fats(parser)
    group = parser.add_argument_group("the recipe")
    group.add_argument(
        "--target",
        required=True,
        metavar="FILE|10:50,20:23-27,…",
        help="a file of temperatures and SFC, or pairs of °C:percent; either may give a low and "
        "a high in place of one value",
    )
    group.add_argument(
        "--curve", metavar="NAME", help="which curve of the target's file, by name or number"
    )
    group.add_argument(
        "--tolerance", type=number, metavar="POINTS", help="the band on either side of a value"
    )
    for flag, unit, meaning in (
        ("--least", "PERCENT", "a fat's least share by mass"),
        ("--most", "PERCENT", "a fat's greatest share by mass"),
        ("--price", "PRICE", "a fat's price per unit of mass, if My fats gives none or another"),
    ):
        group.add_argument(
            flag,
            type=_setting,
            action="append",
            metavar=f"FAT={unit}",
            help=f"{meaning}; repeatable",
        )
    for kind in ("saturated", "trans"):
        group.add_argument(
            f"--max-{kind}",
            type=number,
            metavar="PERCENT",
            help=f"a cap on {kind} acids, of all acids",
        )
    group.add_argument(
        "--cheapest", action="store_true", help="seek the cheapest recipe inside the bands"
    )
    group.add_argument(
        "--recipes", type=int, default=3, metavar="N", help="how many to look for (default: 3)"
    )
    add_form(parser)
    add_method(parser)
    add_melting_model(parser)


def run(args: Namespace) -> Report:
    fats, messages = named_fats(args)
    target = read_target(source_of(args.target), reading_options(args))
    messages += target.lines
    with progress_bar("Searching") as progress:
        blend = best_blend(
            fats,
            target.points,
            tolerance_points=args.tolerance,
            least_percent=_by_name("--least", args.least),
            most_percent=_by_name("--most", args.most),
            max_saturated_percent=args.max_saturated,
            max_trans_percent=args.max_trans,
            prices=_by_name("--price", args.price),
            cheapest=args.cheapest,
            recipes=args.recipes,
            interesterify=args.interesterify,
            form=args.form,
            method=args.method,
            model=args.model,
            progress=progress,
        )
    blend = replace(blend, notes=(*target.notes, *blend.notes))
    if blend.recipes[1:] and "csv" in (args.format, str(args.output)[-3:].lower()):
        messages.append("CSV holds the best recipe only. For the others, write .xlsx or .json.")
    return blend_report(blend, messages)


def _setting(text: str) -> tuple[str, float]:
    name, _, value = text.rpartition("=")
    if not name.strip():
        raise ArgumentTypeError(f"write {text!r} as a fat's name and a number, such as palm=40")
    return name.strip(), number(value)


def _by_name(flag: str, settings: list[tuple[str, float]] | None) -> dict[str, float]:
    values: dict[str, float] = {}
    for name, value in settings or ():
        if values.setdefault(name, value) != value:
            raise TpcError(f"{flag} is given twice for {name}.")
    return values
